"""Subdivisions and arrangements."""
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from . import _core
from ._cells import Cell
from ._core import Tester
from ._index import PLANE, surface_of_saved, warn_of_jumps
from ._locators import BuiltInLocator, Locator, LocatorKind, name_of
from ._pictures import Bounds, Explorer, Picture
from ._sources import open_saved_index, read_map


class Subdivision(_core.Subdivision):
    """A partition into faces, edges and vertices, which never changes. It is all that a locator sees.

    Left and right are by x and, where x is equal, by y. A handle that it does not have raises InvalidHandle.
    """

    def locator(self, name: str | None = None, *, tester: Tester | None = None, seed: int = 1) -> Locator:
        """Builds the locator with this name, which is one of `geomlib.locators()`.

        Without a name, it is "jump-and-walk" for evenly spread triangles, and "adaptive-grid" for anything else.
        """
        return BuiltInLocator(self, name or _core.suggested_locator(self), tester, seed)

    def picture(self, points: Iterable[Any] | Mapping[str, Any] = (), *, highlight: Iterable[Cell] = (),
                locator: Locator | str | None = None, view: Bounds | None = None, size: int = 960,
                title: str = "") -> Picture:
        """Draws it, with some points, which a mapping gives by their labels, some cells, and a locator's index.

        `view` is (xmin, ymin, xmax, ymax), and `size` is the longer side in pixels.
        """
        marks = ([(point, str(label)) for label, point in points.items()] if isinstance(points, Mapping)
                 else [(point, "") for point in points])
        native = None if locator is None else self._built(locator)._native()
        return Picture(_core.draw(self, marks, list(highlight), native, view, size, title))

    def explore(self, *locators: Locator | LocatorKind, points: Iterable[Any] = (), view: Bounds | None = None,
                size: int = 960, title: str = "") -> Explorer:
        """A page on which to step through the searches for some points, test by test.

        Each locator is a name, a subclass of Locator, or one that is built on this subdivision. Without points, the
        page gets a few in faces, one on an edge and one at a vertex.
        """
        natives: dict[str, _core.Locator] = {}
        for locator in locators or (_core.default_locator,):
            name = name_of(locator)
            while name in natives:
                name += "'"
            natives[name] = self._built(locator)._native()
        return Explorer(_core.explore(self, natives, list(points), view, size, title))

    def _built(self, locator: Locator | LocatorKind) -> Locator:
        if isinstance(locator, Locator):
            return locator
        return self.locator(locator) if isinstance(locator, str) else locator(self, Tester())

    def _repr_svg_(self) -> str:
        return self.picture(size=480).svg

    def __repr__(self) -> str:
        sizes = f"{self.num_vertices} vertices, {self.num_edges} edges and {self.num_faces} faces"
        return f"<{type(self).__name__} of {sizes}>"


class Arrangement(Subdivision):
    """The exact subdivision that a map's points and curves cut a surface into, with the features that cover each cell.

    It takes the sources, surfaces and options of FeatureIndex. With more than `max_crossings` crossings, by default
    eight million, it raises LimitExceeded. Off the plane, what needs left, right or the tester raises Unsupported.
    """

    def __init__(self, source: Any, surface: str = PLANE, *, periods: Sequence[float] = (),
                 max_crossings: int | None = None, **options: Any) -> None:
        saved = open_saved_index(source, options)
        if saved is not None:
            features = saved.map()
            surface, periods = surface_of_saved(saved, surface, periods)
        else:
            features = source if isinstance(source, _core.Map) else read_map(source, options)
            warn_of_jumps(features, surface)
        super().__init__(_core.arrange(features, surface, list(periods), max_crossings))

    def features(self, cell: Cell) -> list[int]:
        """The numbers of the features that cover the cell, ascending."""
        return _core.features(self, cell)

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """The labels of all features."""
        return tuple(_core.labels(self))
