"""FeatureIndex's queries, against shapely, and the ways to give them points."""
import tracemalloc
import warnings
from typing import Any

import geopandas
import numpy as np
import pandas
import pytest
from shapely.geometry import Point, box

import geomlib


def test_queries_agree_with_shapely(shapes: list[Any], grid: Any) -> None:
    index = geomlib.FeatureIndex(shapes)
    covers = np.array([[shape.intersects(point) for shape in shapes] for point in map(Point, grid)])
    assert index.query(grid).dtype == np.int64
    assert np.array_equal(index.query(grid), np.nonzero(covers))
    assert np.array_equal(index.first(grid), np.where(covers.any(axis=1), covers.argmax(axis=1), -1))
    assert np.array_equal(index.counts(grid), covers.sum(axis=0))


def test_distances_agree_with_shapely(shapes: list[Any], grid: Any) -> None:
    index = geomlib.FeatureIndex(shapes)
    expected = np.array([[shape.distance(point) for shape in shapes] for point in map(Point, grid)])
    pairs, distances = index.within(grid, distance=1.3)
    assert np.array_equal(pairs, np.nonzero(expected <= 1.3))
    assert np.allclose(distances, expected[expected <= 1.3])
    features, distances = index.nearest(grid)
    assert np.allclose(distances, expected.min(axis=1))
    assert np.allclose(expected[np.arange(len(grid)), features], distances)
    assert np.stack(index.nearest(15, 15, max_distance=1)).tolist() == [-1, np.inf]
    with pytest.raises(geomlib.InvalidArgument):
        index.within([], [], distance=-1)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("first_bad", [0, 250_000])
def test_points_that_are_not_finite_match_nothing(shapes: list[Any], threads: int, first_bad: int) -> None:
    index = geomlib.FeatureIndex(shapes)
    x, y = np.random.default_rng(1).uniform(0, 10, (2, 300_000))
    bad_x, bad_y = x.copy(), y.copy()
    bad_x[first_bad::7], bad_y[first_bad + 1::11], bad_x[first_bad:first_bad + 100] = np.nan, -np.inf, np.nan
    good = np.isfinite(bad_x + bad_y)
    assert np.array_equal(index.first(bad_x, bad_y, threads=threads), np.where(good, index.first(x, y), -1))
    pairs = index.query(x, y)
    assert np.array_equal(index.query(bad_x, bad_y, threads=threads), pairs[:, good[pairs[0]]])
    assert np.array_equal(index.counts(bad_x, bad_y, threads=threads), index.counts(x[good], y[good]))


def test_nan_has_no_distance(shapes: list[Any]) -> None:
    index = geomlib.FeatureIndex(shapes)
    x, y = [np.nan, 23, np.nan], [0, 21, 0]
    assert np.stack(index.nearest(x, y)).tolist() == [[-1, 6, -1], [np.inf, 2, np.inf]]
    assert np.vstack(index.within(x, y, distance=2)).tolist() == [[1], [6], [2]]


def test_every_layout_gives_the_same(shapes: list[Any], grid: Any) -> None:
    index = geomlib.FeatureIndex(shapes)
    x, y = grid.T.copy()
    expected = index.first(x, y)
    packed = np.zeros(len(x), [("flag", "u1"), ("x", "f8"), ("y", "f8")])
    packed["x"], packed["y"] = x, y
    points = [Point(*xy) for xy in grid]
    series = geopandas.GeoSeries(points)
    layouts: list[tuple[Any, ...]] = [
        (np.ascontiguousarray(grid),), (grid.tolist(),), (x, np.repeat(y, 2)[::2]), (packed["x"], packed["y"]),
        (x.astype("f4"), y.astype(">f8")), (pandas.Series(x), pandas.Series(y, dtype="Float64")), (points,), (series,),
        (series.values,), (np.asarray(series.values),), (geopandas.GeoDataFrame(geometry=series),),
        ([Point(*xy, 7) for xy in grid],), (pandas.DataFrame({"x": x, "y": y}),)]
    for arguments in layouts:
        assert np.array_equal(index.first(*arguments), expected)
    assert np.array_equal(index.first(x[::-1], y[::-1]), expected[::-1])
    axis = np.arange(-1, 11, 0.5)
    assert np.array_equal(index.first(axis[:, None], axis), expected.reshape(24, 24))
    assert index.first(5, 1) == index.first((5, 1)) == index.first(Point(5, 1)) == 1
    assert index.query([], []).shape == index.query([]).shape == (2, 0)


def test_missing_points_match_nothing() -> None:
    index = geomlib.FeatureIndex(box(0, 0, 2, 2))
    assert index.first([None, Point(1, 1), Point()]).tolist() == [-1, 0, -1]
    assert index.first([None, None]).tolist() == [-1, -1]
    assert index.first([Point(1, 1), Point()]).tolist() == [0, -1]
    assert index.first(np.ma.MaskedArray([1, 1], [True, False]), 1).tolist() == [-1, 0]  # type: ignore[no-untyped-call]
    assert index.first(pandas.Series([None, 1], dtype="Int64"), 1).tolist() == [-1, 0]


def test_bad_points_are_refused() -> None:
    index = geomlib.FeatureIndex(box(0, 0, 2, 2))
    with pytest.raises(ValueError):
        index.first([1, 2], [1, 2, 3])
    with pytest.raises(geomlib.InvalidArgument, match="two columns"):
        index.first([1, 2, 3])
    with pytest.raises(geomlib.InvalidArgument, match="geometry 1 is a Polygon"):
        index.first([Point(1, 1), box(0, 0, 1, 1)])


def test_arrays_are_not_copied(shapes: list[Any]) -> None:
    index = geomlib.FeatureIndex(shapes)
    xy = np.ones((200_000, 2))
    xy.flags.writeable = False
    for arguments in (xy,), (xy[:, 0], xy[:, 1]), (xy[::-1, 0], xy[:, 1]):
        tracemalloc.start()
        answers = index.first(*arguments)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert answers.nbytes <= peak < 1.1 * answers.nbytes


def test_surfaces(world: Any) -> None:
    earth = geomlib.FeatureIndex(world, surface="sphere")
    assert [earth.label(f) for f in earth.first([33.08, 179.9, 0], [68.97, 67, -90])] == ["Russia"] * 2 + ["Antarctica"]
    assert earth.first(np.nan, 100) == -1
    with pytest.raises(geomlib.InvalidArgument, match="latitude"):
        earth.first([np.nan, 0], [0, 100])
    assert geomlib.FeatureIndex(Point(0, 0), "sphere").nearest(0, 90)[1] == pytest.approx(1e7, rel=1e-3)
    assert geomlib.FeatureIndex(box(1, 1, 2, 2), "torus", periods=(10, 10)).first(11.5, -8.5) == 0
    with pytest.raises(geomlib.InvalidArgument, match="moon"):
        geomlib.FeatureIndex(world, "moon")


def test_degrees_in_the_plane_get_a_warning_unless_the_plane_is_named(world: Any) -> None:
    towns = geopandas.GeoSeries([Point(2, 48)], crs=4258)
    for build in geomlib.FeatureIndex, geomlib.Arrangement:
        with pytest.warns(geomlib.GeomLibWarning, match="jumps from x"):
            build(world)
    with pytest.warns(geomlib.GeomLibWarning, match="in degrees"):
        geomlib.FeatureIndex(towns).nearest(0, 0)
    with warnings.catch_warnings():
        warnings.simplefilter("error", geomlib.GeomLibWarning)
        geomlib.FeatureIndex(world, "plane")
        geomlib.FeatureIndex(towns, "plane").nearest(0, 0)
