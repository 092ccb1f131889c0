"""Locators, statuses and separators that are written in Python."""
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import geomlib
import slab_locator
from geomlib import Cell, Face, Point, Separator, Subdivision
from slab_locator import Slabs, SlabStatus


class Delegate(geomlib.Locator):
    curves = unbounded = True

    def __init__(self, subdivision: Subdivision, tester: geomlib.Tester | None = None) -> None:
        super().__init__(subdivision, tester)
        self.naive = subdivision.locator("naive", tester=tester)

    def locate(self, point: Point) -> Cell:
        return self.naive.query(point)


class MissesEdges(Delegate):
    def locate(self, point: Point) -> Cell:
        cell = super().locate(point)
        return self.subdivision.face_above(cell) if isinstance(cell, geomlib.Edge) else cell


def test_the_example(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    slab_locator.main(str(tmp_path / "page.html"))
    out = capsys.readouterr().out
    assert out.startswith("ok\n") and "The point is above" in out and "It is found in face" in out
    assert "Slabs" in (tmp_path / "page.html").read_text("utf-8")


def test_python_locators_agree_with_the_library(shapes: list[Any], grid: Any) -> None:
    plane = geomlib.Arrangement(shapes)
    points = np.tile(grid, (12, 1))
    expected = np.stack(plane.locator().query_all(points))
    for kind in Slabs, Delegate:
        assert np.array_equal(np.stack(kind(plane).query_all(points, threads=2)), expected)


def test_certify_finds_a_fault_and_its_case() -> None:
    assert geomlib.certify(Delegate, rounds=6) and geomlib.certify("chain", rounds=6)
    verdict = geomlib.certify(MissesEdges)
    assert not verdict and verdict.arrangement is not None
    assert isinstance(verdict.arrangement.locator().query(verdict.point), geomlib.Edge)


def test_rank_puts_the_wrong_last(shapes: list[Any], grid: Any) -> None:
    ranking = geomlib.rank(geomlib.Arrangement(shapes), MissesEdges, Slabs, "ric", points=grid, seconds=5)
    assert [(row.name, row.disagreements > 0) for row in ranking] == [
        ("ric", False), ("Slabs", False), ("MissesEdges", True)]
    assert 3 < (ranking[1].tests_per_query or 0) < 10 and "Slabs" in repr(ranking)


@pytest.mark.parametrize("answer, error", [(None, TypeError), (Face(99), geomlib.InvalidHandle)])
def test_a_bad_answer_is_an_error(answer: Any, error: type[Exception]) -> None:
    class Bad(geomlib.Locator):
        def locate(self, point: Point) -> Any:
            return answer

    with pytest.raises(error):
        Bad(geomlib.Arrangement([])).query((0, 0))
    assert not geomlib.certify(Bad)


def test_exceptions_pass_through_the_library() -> None:
    raised: type[BaseException] = ZeroDivisionError

    class Raises(geomlib.Locator):
        def locate(self, point: Point) -> Cell:
            raise raised()

    with pytest.raises(ZeroDivisionError):
        Raises(geomlib.Arrangement([])).query_all([0], [0])
    assert "ZeroDivisionError" in geomlib.certify(Raises).message
    raised = KeyboardInterrupt
    with pytest.raises(KeyboardInterrupt):
        geomlib.certify(Raises)


def test_a_search_that_never_ends_is_reported() -> None:
    class Stuck(SlabStatus):
        def next_region(self, side: int, on: Cell | None) -> Separator | Cell:
            return self.middle()

    class StuckSlabs(Slabs):
        def status(self) -> SlabStatus:
            return Stuck(self)

    assert not geomlib.certify(StuckSlabs, rounds=2)


def test_what_certify_lends_is_refused_afterwards() -> None:
    kept = []

    class Keeper(Delegate):
        def locate(self, point: Point) -> Cell:
            kept.append(self)
            return super().locate(point)

    assert geomlib.certify(Keeper, rounds=2)
    with pytest.raises(geomlib.StaleLocator):
        kept[0].subdivision.faces()
    with pytest.raises(geomlib.StaleLocator):
        kept[0].tester.compare_x((0, 0), (1, 1))
    with pytest.raises(geomlib.StaleLocator):
        kept[0].naive.query((0, 0))


def test_a_separator_of_ones_own() -> None:
    plane = geomlib.Arrangement(b"line 0 0 1 0\n")
    [edge] = plane.edges()

    class Axis(Separator):
        def which_side(self, point: Point) -> int | Cell:
            return geomlib.Tester().compare_y(point, (0, 0)) or edge

        def side_name(self, side: int) -> str:
            return ("south of", "on", "north of")[side + 1]

    class Status(geomlib.SearchStatus):
        def first_region(self) -> Separator:
            return Axis()

        def next_region(self, side: int, on: Cell | None) -> Cell:
            return on or (plane.face_above(edge) if side > 0 else plane.face_below(edge))

    class Halves(geomlib.PartitionLocator):
        def status(self) -> Status:
            return Status()

    for y in -1, 0, 1:
        assert Halves(plane).query((3, y)) == plane.locator().query((3, y))
    assert Halves(plane).trace((0, 1))[0] == "The point is north of Axis."
    assert "north of" in plane.explore(Halves, points=[(0, 1)]).html
