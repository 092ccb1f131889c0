"""The partition-search pattern of Tamassia and Vismara, for locators that are written in Python.

A Separator tests the point, and from the outcome a SearchStatus names the next one, until it knows the cell. The loop
between them is the library's, so the search can be traced and shown in the explorer.
"""
from abc import ABC, abstractmethod
from typing import ClassVar

from ._cells import Cell, Edge, Vertex
from ._core import Point
from ._locators import Locator


class Separator:
    """Something that divides a region in two. A subclass implements `which_side`."""

    _built_in: ClassVar[str] = ""

    def which_side(self, point: Point) -> int | Cell:
        """-1 if the point is left or below, and 1 if it is right or above. On the separator it is 0, or the cell."""
        raise NotImplementedError(f"{type(self).__name__} must implement which_side")

    def name(self) -> str:
        """What it is, to end the sentence "The point is left of ..."."""
        return type(self).__name__

    def side_name(self, side: int) -> str:
        """The words for a side in that sentence."""
        return ("left of", "on", "right of")[side + 1]


class _BuiltIn(Separator):
    """Names one of the library's separators, which makes the test and draws itself when a status returns this."""

    def __init__(self, cell: Cell) -> None:
        self.cell = cell


class VertexRegion(_BuiltIn):
    """A vertex, which separates the points left of it from those right of it, by x and then by y."""

    _built_in = "VertexRegion"

    def __init__(self, vertex: Vertex) -> None:
        super().__init__(vertex)


class HorizontalLine(_BuiltIn):
    """The horizontal line through a vertex, which separates below from above, by y and then by x."""

    _built_in = "HorizontalLine"

    def __init__(self, vertex: Vertex) -> None:
        super().__init__(vertex)


class CurveRegion(_BuiltIn):
    """An edge, which separates below from above. The point must be strictly between its ends, by x and then by y."""

    _built_in = "CurveRegion"

    def __init__(self, edge: Edge) -> None:
        super().__init__(edge)


class EdgeRegion(_BuiltIn):
    """A straight edge, which separates left from right. The point must be between its ends, by y and then by x."""

    _built_in = "EdgeRegion"

    def __init__(self, edge: Edge) -> None:
        super().__init__(edge)


class SearchStatus(ABC):
    """Where one search stands in a data structure. It knows no geometry, and never sees the point."""

    @abstractmethod
    def first_region(self) -> Separator | Cell:
        """The separator to test first, or the answer."""

    @abstractmethod
    def next_region(self, side: int, on: Cell | None) -> Separator | Cell:
        """The separator to test next, or the answer, given the side of the last one: -1, 0 or 1.

        For the side 0, `on` is the cell that holds the point, if the separator knows it.
        """

    def describe(self) -> str:
        """One sentence for the explorer on what remains possible."""
        return ""


class PartitionLocator(Locator, ABC):
    """A locator on the partition pattern. A subclass builds its index in its constructor, and implements `status`."""

    @abstractmethod
    def status(self) -> SearchStatus:
        """A new status, for one search."""

    def locate(self, point: Point) -> Cell:
        return self.query(point)
