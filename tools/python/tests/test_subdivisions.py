"""Arrangements, their traversal, the library's locators, the tester and pictures."""
import gc
import html
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pytest

import geomlib
from geomlib import Edge, Face, Point, Vertex


@pytest.mark.parametrize("name", geomlib.locators())
def test_every_locator_agrees_with_the_index(shapes: list[Any], grid: Any, name: str) -> None:
    plane = geomlib.Arrangement(shapes)
    locator = plane.locator(name)
    cells = [locator.query(point) for point in grid]
    pairs = [[row, feature] for row, cell in enumerate(cells) for feature in plane.features(cell)]
    assert pairs == geomlib.FeatureIndex(shapes).query(grid).T.tolist()
    dimensions, indices = locator.query_all(np.vstack([grid, [np.nan, 0]]))
    assert list(zip(dimensions, indices)) == [(cell.dimension, cell.index) for cell in cells] + [(-1, -1)]


def test_traversal_gives_exact_areas() -> None:
    plane = geomlib.Arrangement(["POLYGON ((0 0, 1 0, 0 1, 0 0))", "LINESTRING (0 0, 2 4)", "POINT (0.5 0.25)"])

    def area(face: Face) -> Fraction:
        sides = [(plane.point(plane.tail(d)).exact(), plane.point(plane.head(d)).exact()) for d in plane.darts(face)]
        return sum((a[0] * b[1] - a[1] * b[0] for a, b in sides), Fraction()) / 2

    assert sorted(map(area, plane.faces())) == [Fraction(-1, 2), Fraction(1, 6), Fraction(1, 3)]
    assert (plane.num_vertices, plane.num_edges, plane.num_faces) == (6, 6, 3)
    for face in plane.faces():
        [walk] = plane.boundaries(face)
        assert [plane.next_in_face(d) for d in walk] == walk[1:] + walk[:1]
        assert {plane.right_face(d.twin) for d in walk} == {face}
        assert (plane.outer_boundary(face) is None) == (face == plane.outer_face)
    locator = plane.locator()
    crossing, lone = locator.query((Fraction(1, 3), Fraction(2, 3))), locator.query((0.5, 0.25))
    assert isinstance(crossing, Vertex) and isinstance(lone, Vertex) and len(plane.darts(crossing)) == 4
    assert plane.isolated_vertices(plane.surrounding_face(lone)) == [lone]


def test_wrong_handles_are_refused(shapes: list[Any]) -> None:
    plane = geomlib.Arrangement(shapes)
    for index in 1000, -1, 2**30, 2**32 - 1, 2**70:
        with pytest.raises(geomlib.InvalidHandle):
            plane.tail(geomlib.Dart(index))
        with pytest.raises(geomlib.InvalidHandle):
            plane.features(Face(index))
    with pytest.raises(TypeError):
        plane.point(Edge(0))  # type: ignore[arg-type]
    with pytest.raises(geomlib.InvalidArgument, match="adaptive-grid"):
        plane.locator("nonesuch")
    with pytest.raises(geomlib.LimitExceeded):
        geomlib.Arrangement(shapes, max_crossings=1)


def test_what_is_taken_from_a_subdivision_keeps_it_alive() -> None:
    plane = geomlib.Arrangement(["LINESTRING (0 0, 2 2)"])
    curve, point = plane.curve(Edge(0)), plane.point(Vertex(1))
    del plane
    gc.collect()
    assert point == Point(2, 2) and geomlib.Tester().above_below((0, 1), curve) == 1


def test_the_tester_is_exact() -> None:
    tester = geomlib.CountingTester()
    assert tester.left_right_turn((0.5 + 2**-53, 0.5), (12, 12), (24, 24)) == -1
    assert tester.left_right_turn((0, 0), (Fraction(1, 10), Fraction(3, 10)), (10**5000, 3 * 10**5000)) == 0
    assert tester.compare_x((2**53 + 1, 0), (2.0**53, 0)) == 1
    assert [tester.in_circle((5, 0), (0, 5), (-5, 0), (3, y)) for y in (3, 4, 5)] == [1, 0, -1]
    assert tester.total == 6 and "in_circle" in tester.report()
    with pytest.raises(geomlib.InvalidArgument):
        Point(float("nan"), 0)


def test_curves_and_unbounded_edges() -> None:
    plane = geomlib.Arrangement(b"circle 0 0 5\nline 0 3 1 3\n")
    assert "chain" not in geomlib.locators(plane)
    assert isinstance(plane.locator().query((4, 3)), Vertex) and plane.infinite_vertex is not None
    with pytest.raises(geomlib.Unsupported):
        plane.locator("chain")
    with pytest.raises(geomlib.InvalidArgument):
        plane.point(plane.infinite_vertex)
    arc = next(curve for curve in map(plane.curve, plane.edges()) if not curve.is_straight)
    with pytest.raises(geomlib.InvalidArgument, match="beyond"):
        geomlib.Tester().above_below((9, 0), arc)


def test_an_arrangement_on_the_sphere(world: Path) -> None:
    earth = geomlib.Arrangement(geomlib.FeatureIndex(world, "sphere").to_bytes())
    locator = earth.locator("walk")
    assert locator.query((179.9, 67)) == locator.query((-179.9, 67))
    assert [earth.labels[f] for f in earth.features(locator.query((179.9, 67)))] == ["Russia"]
    assert "Russia" in earth.picture().svg
    with pytest.raises(geomlib.Unsupported):
        earth.curve(Edge(0))


def test_pictures_show_in_a_notebook(shapes: list[Any], tmp_path: Path) -> None:
    plane = geomlib.Arrangement(shapes)
    assert ElementTree.fromstring(plane._repr_svg_()).tag.endswith("svg")
    picture = plane.picture({"A & B": (1, 1)}, highlight=[Face(1)], locator="ric", view=(0, 0, 10, 10))
    assert "A & B" in ElementTree.fromstring(picture._repr_svg_()).itertext()
    assert len(plane.picture(locator="ric").svg) > len(plane.picture().svg)
    explorer = plane.explore("chain", plane.locator("ric"), points=[(1, 1)])
    explorer.save(tmp_path / "page.html")
    assert html.unescape(explorer._repr_html_().split('"')[5]) == (tmp_path / "page.html").read_text("utf-8")
    with pytest.raises(geomlib.InvalidArgument):
        plane.explore(geomlib.Arrangement(shapes).locator())
