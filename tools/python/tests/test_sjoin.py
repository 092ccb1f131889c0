"""sjoin against that of GeoPandas, whose order of rows differs between its versions."""
from typing import Any

import geopandas
import numpy as np
import pandas
import pytest
from geopandas.testing import assert_geodataframe_equal
from shapely.geometry import Point, Polygon

import geomlib


@pytest.fixture
def points(grid: Any) -> Any:
    geometry = [Point(*xy) for xy in grid[::5]] + [None, Point(), Point(6, 6), Point(0, 5), Point(2, 6)]
    numbers = np.arange(len(geometry))
    return geopandas.GeoDataFrame({"p": numbers, "geometry": geometry, "name": numbers.astype(str)},
                                  index=pandas.Index(1000 - numbers // 2, name="id"), crs=3857)


@pytest.fixture
def polygons(shapes: list[Any]) -> Any:
    return geopandas.GeoDataFrame({"name": list("abcdefghi"), "f": range(9), "geometry": shapes + [None, Polygon()]},
                                  index=list("ABCDEFGHI"), crs=3857)


def assert_same_rows(points: Any, polygons: Any, *arguments: Any, **keywords: Any) -> None:
    ours = geomlib.sjoin(points, polygons, *arguments, **keywords)
    theirs = geopandas.sjoin(points, polygons, *arguments, **keywords)
    order = ["f", "p"] if "right" in arguments else ["p", "f"]
    assert_geodataframe_equal(ours, theirs.sort_values(order), check_index_type=len(ours) > 0)


@pytest.mark.parametrize("how", ["inner", "left", "right"])
@pytest.mark.parametrize("predicate", ["intersects", "within", "touches"])
def test_rows_are_those_of_geopandas(points: Any, polygons: Any, how: str, predicate: str) -> None:
    assert_same_rows(points, polygons, how, predicate)


@pytest.mark.parametrize("how", ["inner", "left", "right"])
def test_other_frames(points: Any, polygons: Any, how: str) -> None:
    assert_same_rows(points, polygons, how, lsuffix="a", rsuffix="b")
    assert_same_rows(points.set_index("name", append=True), polygons.set_index("name", append=True), how)
    assert_same_rows(points.rename_geometry("place"), polygons.rename_geometry("area"), how)
    assert_same_rows(points, polygons.iloc[6:7], how)
    assert_same_rows(points.iloc[:0], polygons, how)


def test_distance_and_a_given_index(points: Any, polygons: Any) -> None:
    before = points.copy(), polygons.copy()
    joined = geomlib.sjoin(points, polygons, predicate="dwithin", distance=0.7, index=geomlib.FeatureIndex(polygons))
    expected = [(p, f) for p, point in enumerate(points.geometry) for f, shape in enumerate(polygons.geometry)
                if point and shape and point.distance(shape) <= 0.7]
    assert list(zip(joined["p"], joined["f"])) == expected
    assert_geodataframe_equal(points, before[0])
    assert_geodataframe_equal(polygons, before[1])


def test_mistakes(points: Any, polygons: Any) -> None:
    with pytest.warns(geomlib.GeomLibWarning, match="EPSG:4326"):
        geomlib.sjoin(points.set_crs(4326, allow_override=True), polygons)
    with pytest.raises(ValueError, match="not a Point"):
        geomlib.sjoin(polygons, points)
    with pytest.raises(ValueError, match="index_right"):
        geomlib.sjoin(geomlib.sjoin(points, polygons), polygons)
    with pytest.raises(ValueError, match="has 0 features"):
        geomlib.sjoin(points, polygons, index=geomlib.FeatureIndex([]))
    with pytest.raises(ValueError, match="needs a distance"):
        geomlib.sjoin(points, polygons, predicate="dwithin")
