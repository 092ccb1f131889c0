"""The handles of a subdivision's parts. The extension converts them to the library's own."""
from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True, order=True, repr=False)
class Cell:
    """A Face, an Edge or a Vertex: the answer to a query. `index` is its number among those of its kind."""

    index: int
    dimension: ClassVar[int]

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.index})"


class Face(Cell):
    """A face, without its boundary."""

    dimension = 2


class Edge(Cell):
    """An edge, without its ends."""

    dimension = 1


class Vertex(Cell):
    """A vertex."""

    dimension = 0


@dataclass(frozen=True, order=True)
class Dart:
    """An edge seen from one of its ends, also known as a half-edge. Edge i has the darts 2i and 2i + 1."""

    index: int

    @property
    def edge(self) -> Edge:
        """Its edge."""
        return Edge(self.index // 2)

    @property
    def twin(self) -> "Dart":
        """The other dart of the same edge."""
        return Dart(self.index ^ 1)
