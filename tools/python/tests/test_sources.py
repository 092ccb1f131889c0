"""What an index is made from, and how it is saved and pickled."""
import json
import pickle
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import geopandas
import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box, mapping

import geomlib


def test_every_source_gives_the_same(shapes: list[Any], grid: Any, tmp_path: Path) -> None:
    index = geomlib.FeatureIndex(shapes)
    frame = geopandas.GeoDataFrame(geometry=shapes)
    path = tmp_path / "größe.geojson"
    path.write_text(frame.to_json())
    index.save(tmp_path / "saved")
    sources = [frame, frame.geometry, frame.geometry.values, iter(shapes), path, str(path), path.read_bytes(),
               [shape.wkb for shape in shapes], [shape.wkb_hex for shape in shapes], [shape.wkt for shape in shapes],
               [mapping(shape) for shape in shapes], frame.__geo_interface__, frame.__geo_interface__["features"],
               SimpleNamespace(__geo_interface__=frame.__geo_interface__), frame.to_wkb().geometry,
               [SimpleNamespace(__geo_interface__=mapping(shape)) for shape in shapes],
               tmp_path / "saved", index.to_bytes()]
    for source in sources:
        assert np.array_equal(geomlib.FeatureIndex(source).query(grid), index.query(grid))


def test_one_geometry_is_one_feature(shapes: list[Any]) -> None:
    with_arrays = {"type": "Polygon", "coordinates": np.array([[[0, 6], [1, 6], [1, 7], [0, 6]]])}
    for source in shapes[3], shapes[3].wkb, mapping(shapes[3]), with_arrays:
        index = geomlib.FeatureIndex(source)
        assert len(index) == 1 and index.first(1, 7) == 0


def test_missing_geometries_keep_their_numbers() -> None:
    shapes = [None, Polygon(), Point(), box(0, 0, 2, 2)]
    for source in shapes, geopandas.GeoSeries(shapes):
        assert geomlib.FeatureIndex(source).first(1, 1) == 3
    empty = {"type": "Feature", "id": 1, "geometry": None, "properties": {}}
    with pytest.warns(geomlib.GeomLibWarning):
        assert geomlib.FeatureIndex([np.nan, empty, mapping(shapes[1]), mapping(shapes[3])]).first(1, 1) == 3
    assert geomlib.FeatureIndex([]).first(1, 1) == -1


def test_a_frame_keeps_its_labels_fields_and_system_through_a_pickle() -> None:
    fields = {"name": "Zürich", "code": "007", "people": 2**62, "area": 1e22, "capital": False, "tags": [1, "a"]}
    frame = geopandas.GeoDataFrame([fields, {"people": 0}], geometry=[box(0, 0, 1, 1)] * 2, crs=2056, index=["a", "b"])
    index = pickle.loads(pickle.dumps(geomlib.FeatureIndex(frame)))
    assert (index.labels, index.crs, index.bounds) == (("Zürich", ""), "EPSG:2056", (0, 0, 1, 1))
    assert index.fields(0) == fields
    assert index.fields(1) == {name: 0 if name == "people" else None for name in fields}
    assert geomlib.FeatureIndex(frame, label="code").label(0) == "007"
    assert geomlib.FeatureIndex(frame.geometry).labels == ("a", "b")
    assert geomlib.FeatureIndex(frame, keep_fields=False).fields(0) == {}
    with pytest.raises(geomlib.InvalidHandle):
        index.label(index.first(5, 5))
    with pytest.warns(geomlib.GeomLibWarning, match="EPSG:2056") as caught:
        index.first(geopandas.GeoSeries([Point(8, 47)], crs=4326))
    assert caught[0].filename == __file__


def test_a_saved_index_keeps_its_surface(world: Path, tmp_path: Path) -> None:
    index = geomlib.FeatureIndex(world, "sphere")
    index.save(tmp_path / "world.glx")
    assert (tmp_path / "world.glx").read_bytes() == index.to_bytes()
    for again in geomlib.FeatureIndex(tmp_path / "world.glx"), pickle.loads(pickle.dumps(index)):
        assert (again.surface, again.label(int(again.first(0, -90)))) == ("sphere", "Antarctica")
    with pytest.raises(geomlib.InvalidArgument, match="on the sphere"):
        geomlib.FeatureIndex(tmp_path / "world.glx", "plane")
    with pytest.raises(geomlib.InvalidArgument, match="takes no label"):
        geomlib.FeatureIndex(tmp_path / "world.glx", label="id")


def test_exact_decimals() -> None:
    line = b"LINESTRING (0.1 0.3, 1.1 3.3)"
    assert geomlib.FeatureIndex(line, exact=True).first(1, 3) == 0
    assert geomlib.FeatureIndex(line).first(1, 3) == -1


def test_errors_become_pythons(tmp_path: Path) -> None:
    for name in "missing.json", "missing.glx":
        with pytest.raises(FileNotFoundError):
            geomlib.FeatureIndex(tmp_path / name)
    (tmp_path / "bad.wkt").write_text("POINT (1 2)\nPOINT (1 oops)\n")
    with pytest.raises(geomlib.ReadError, match="bad.wkt:2") as caught:
        geomlib.FeatureIndex(tmp_path / "bad.wkt")
    assert pickle.loads(pickle.dumps(caught.value)).line == 2
    index = geomlib.FeatureIndex(box(0, 0, 1, 1))
    with pytest.raises(geomlib.BadIndexFile):
        geomlib.FeatureIndex(index.to_bytes()[:-9])
    with pytest.raises(geomlib.Error, match="nowhere"):
        index.save(tmp_path / "nowhere" / "index.glx")
    with pytest.raises(geomlib.InvalidArgument, match="geometry 1"):
        geomlib.FeatureIndex([Point(0, 0).wkb, Point(0, 0).wkb[:-1]])
    with pytest.raises(geomlib.InvalidArgument, match="geometry 0 has 2"):
        geomlib.FeatureIndex(["POINT (0 0) POINT (1 1)"])
    with pytest.raises(geomlib.Error):
        geomlib.FeatureIndex([geopandas.GeoSeries([Point(0, 0)] * 2)])
    with pytest.raises(TypeError, match="item 0"):
        geomlib.FeatureIndex([3])
    with pytest.raises(TypeError, match="lable"):
        geomlib.FeatureIndex([], lable="name")


def test_hints_name_keywords() -> None:
    layers = {name: {"type": "Point", "coordinates": [x, 0]} for x, name in enumerate(["wells", "towers"])}
    topology = json.dumps({"type": "Topology", "arcs": [], "objects": layers}).encode()
    with pytest.raises(geomlib.ReadError, match="the keyword layer"):
        geomlib.FeatureIndex(topology)
    assert geomlib.FeatureIndex(topology, layer="towers").first(1, 0) == 0
