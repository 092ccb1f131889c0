"""The slab method of Dobkin and Lipton, as a locator in Python: certified, ranked and watched.

usage: python slab_locator.py OUT.html
"""
import sys
from collections.abc import Callable, Iterable
from functools import cmp_to_key
from typing import TypeVar

import geomlib
from geomlib import Cell, CurveRegion, Edge, Face, Separator, Subdivision, Tester, VertexRegion

Item = TypeVar("Item")


def ordered(items: Iterable[Item], compare: Callable[[Item, Item], int]) -> list[Item]:
    return sorted(items, key=cmp_to_key(compare))


class Slabs(geomlib.PartitionLocator):
    """A wall through each vertex cuts the plane into slabs, each of which lists its edges from bottom to top."""

    def __init__(self, subdivision: Subdivision, tester: Tester | None = None) -> None:
        super().__init__(subdivision, tester)
        points = {v: subdivision.point(v) for v in subdivision.vertices()}
        self.walls = ordered(points, lambda u, v: self.tester.compare_xy(points[u], points[v]))
        self.slabs: list[list[Edge]] = [[]]
        for v in self.walls:
            point, curve = points[v], subdivision.curve
            darts = subdivision.darts(v)
            starting = ordered((d.edge for d in darts if d == subdivision.rightward_dart(d.edge)),
                               lambda e, f: self.tester.compare_near(curve(e), curve(f), point, "right"))
            passing = [e for e in self.slabs[-1] if e not in {d.edge for d in darts}]
            below = sum(self.tester.above_below(point, curve(e)) > 0 for e in passing)
            self.slabs.append(passing[:below] + starting + passing[below:])

    def status(self) -> "SlabStatus":
        return SlabStatus(self)


class SlabStatus(geomlib.SearchStatus):
    """A binary search among the walls, and then one among the edges of a slab."""

    def __init__(self, index: Slabs) -> None:
        self.index = index
        self.edges: list[Edge] | None = None
        self.low, self.high = 0, len(index.walls)

    def first_region(self) -> Separator | Cell:
        return self.middle()

    def next_region(self, side: int, on: Cell | None) -> Separator | Cell:
        if on is not None:
            return on
        middle = (self.low + self.high) // 2
        self.low, self.high = (middle + 1, self.high) if side > 0 else (self.low, middle)
        return self.middle()

    def middle(self) -> Separator | Face:
        if self.edges is None:
            if self.low < self.high:
                return VertexRegion(self.index.walls[(self.low + self.high) // 2])
            self.edges = self.index.slabs[self.low]
            self.low, self.high = 0, len(self.edges)
        if self.low < self.high:
            return CurveRegion(self.edges[(self.low + self.high) // 2])
        plane = self.index.subdivision
        return plane.face_above(self.edges[self.low - 1]) if self.low > 0 else plane.outer_face


def main(page: str) -> None:
    print(geomlib.certify(Slabs))
    plane = geomlib.Arrangement(["POLYGON ((0 0, 6 0, 3 5, 0 0))", "POLYGON ((0 3, 6 3, 3 -2, 0 3))"])
    print(geomlib.rank(plane, Slabs, "chain", "adaptive-grid"))
    print(*Slabs(plane).trace((3, 1)), sep="\n")
    plane.explore(Slabs, "chain").save(page)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
