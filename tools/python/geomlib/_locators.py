"""Locators: the library's own, and the base class of yours."""
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._cells import Cell
from ._core import Point, Tester
from ._points import Indices, as_points

if TYPE_CHECKING:
    from ._subdivision import Subdivision


class Locator:
    """Tells which face, edge or vertex of a subdivision holds a point. `Subdivision.locator` builds the library's own.

    A subclass builds its index in a constructor that takes a subdivision and a tester, as this one does, and implements
    `locate`. It says what it takes besides bounded straight edges by setting `curves`, `unbounded` and `asymptotes`.
    """

    curves: ClassVar[bool] = False
    unbounded: ClassVar[bool] = False
    asymptotes: ClassVar[bool] = False

    def __init__(self, subdivision: "Subdivision", tester: Tester | None = None) -> None:
        self.subdivision = subdivision
        self.tester = tester or Tester()

    def locate(self, point: Point) -> Cell:
        """Answers one query. A subclass implements this, and callers use `query`."""
        raise NotImplementedError(f"{type(self).__name__} must implement locate")

    def query(self, point: Any) -> Cell:
        """The cell that holds a Point or a pair of numbers, which may be Fractions."""
        return self._native().query(point)

    def query_all(self, x: Any, y: Any = None, *, threads: int = 1) -> tuple[NDArray[np.int8], Indices]:
        """The dimension of each point's cell, which is 2 for a face, and the cell's index. Both are -1 for NaN.

        It takes points as FeatureIndex does.
        """
        points = as_points(x, y)
        dimensions, indices = self._native().query_all(points.x, points.y, threads)
        return points.shaped(dimensions), points.shaped(indices)

    def trace(self, point: Any) -> list[str]:
        """One sentence for each test of a search. Raises Unsupported unless it is on the partition pattern."""
        return self._native().trace(point)

    def memory_bytes(self) -> int:
        """The size of the index, without the subdivision; 0 if it is unknown."""
        return 0

    def _native(self) -> _core.Locator:
        return _core.adapt_locator(self, self.subdivision, self.tester)


class BuiltInLocator(Locator):
    """One of the library's locators."""

    def __init__(self, subdivision: "Subdivision", name: str, tester: Tester | None, seed: int) -> None:
        super().__init__(subdivision, tester)
        self.name = name
        self._locator = _core.Locator(subdivision, name, self.tester, seed)

    def locate(self, point: Point) -> Cell:
        return self.query(point)

    def memory_bytes(self) -> int:
        return self._locator.memory_bytes()

    def _native(self) -> _core.Locator:
        return self._locator

    def __repr__(self) -> str:
        return f"<Locator {self.name}>"


LocatorKind = str | type[Locator]


def name_of(locator: Locator | LocatorKind) -> str:
    if isinstance(locator, BuiltInLocator):
        return locator.name
    if isinstance(locator, Locator):
        return type(locator).__name__
    return locator if isinstance(locator, str) else locator.__name__


def locators(subdivision: "Subdivision | None" = None) -> dict[str, str]:
    """The names of all locators, or of those that take a subdivision, each with a summary. The default is first."""
    return _core.locators(subdivision)
