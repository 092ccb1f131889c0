"""From the ways in which users hold features to a map of the library, whose readers do all the parsing."""
import json
import os
import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

import numpy as np

from . import _core
from ._errors import InvalidArgument
from ._points import has_old_shapely, is_geometry, is_instance

INDEX_SIGNATURE = b"\x89GLX"
READ_OPTIONS = ("label", "layer", "exact", "keep_fields", "crs", "encoding", "delimiter", "decimal", "x", "y",
                "geometry")
BYTES = (bytes, bytearray, memoryview)
HEX_WKB = re.compile(r"0[01](?:[0-9a-fA-F]{2}){8,}")
# The values of the library's FieldType.
NULL, BOOLEAN, INTEGER, REAL, TEXT, JSON = range(6)


def open_saved_index(source: Any, options: dict[str, Any]) -> _core.FeatureIndex | None:
    """The index, if the source is the path or the bytes of a saved one."""
    index = None
    if isinstance(source, (str, os.PathLike)):
        with_name = os.fsdecode(source).lower().endswith(".glx") and os.stat(source)
        if with_name or _core.is_saved_index(os.fsencode(source)):
            index = _core.open_index(os.fsencode(source))
    elif isinstance(source, BYTES) and bytes(source[:len(INDEX_SIGNATURE)]) == INDEX_SIGNATURE:
        index = _core.open_index_bytes(bytes(source))
    if index is not None and options:
        raise InvalidArgument(f"a saved index takes no {', '.join(options)}: that is settled when it is built")
    return index


def read_map(source: Any, options: dict[str, Any]) -> _core.Map:
    """The features of any source that FeatureIndex takes, other than a saved index."""
    for name in options:
        if name not in READ_OPTIONS:
            raise TypeError(f"unexpected keyword argument {name!r}; a source takes {', '.join(READ_OPTIONS)}")
    options = {name: value for name, value in options.items() if value is not None}
    if crs := options.pop("crs", None):
        crs = _definition_of(crs)
    if isinstance(source, (str, os.PathLike)):
        if source != "-":
            os.stat(source)  # raises FileNotFoundError and its kin
        return _core.read_map(os.fsencode(source), {**options, "crs": crs or ""})

    features = _core.Map()
    if is_instance(source, "geopandas", "GeoDataFrame") or is_instance(source, "geopandas", "GeoSeries"):
        _append_frame(features, source, options)
        crs = crs or source.crs and _definition_of(source.crs)
    elif is_geometry(source) or isinstance(source, BYTES) and bytes(source[:1]) in (b"\0", b"\1"):
        _append_all(features, [source], options)
    elif isinstance(source, BYTES):
        features.append_text(bytes(source), options, "the bytes", None)
    elif _is_geojson(source):
        features.append_text(_to_json(source), options, "the GeoJSON", None)
    elif isinstance(source, Iterable) and not is_instance(source, "pandas", "DataFrame"):
        _append_all(features, source, options)
    else:
        raise TypeError(f"a map cannot be made from {type(source).__name__}")
    if crs:
        features.set_crs(crs)
    return features


def _definition_of(crs: Any) -> str:
    """A code, a text or a pyproj.CRS as text."""
    if not hasattr(crs, "to_wkt"):
        return str(crs)
    code = crs.to_authority(min_confidence=100)
    return ":".join(code) if code else str(crs.to_wkt())


def _append_all(features: _core.Map, items: Iterable[Any], options: dict[str, Any]) -> None:
    """Appends one feature for each item."""
    for is_geojson, run in groupby(enumerate(items), lambda numbered: _is_geojson(numbered[1])):
        if is_geojson:
            # They are read as one array, which is quicker, and gives each warning once.
            numbers, mappings = zip(*run)
            features.append_text(_to_json(mappings), options, f"the GeoJSON from item {numbers[0]} on", len(numbers))
        else:
            for number, item in run:
                _append_one(features, number, item, options)


def _append_one(features: _core.Map, number: int, item: Any, options: dict[str, Any]) -> None:
    if item is None or (isinstance(item, float) and np.isnan(item)):
        features.append_wkb(None)
    elif is_geometry(item):
        features.append_wkb(None if item.is_empty else item.wkb)
    elif isinstance(item, BYTES):
        features.append_wkb(bytes(item))
    elif isinstance(item, str) and HEX_WKB.fullmatch(item):
        features.append_wkb(bytes.fromhex(item))
    elif isinstance(item, str):
        features.append_text(item.encode(), options, f"geometry {number}", 1)
    else:
        raise TypeError(f"item {number} is of the type {type(item).__name__}, which is no geometry")


def _is_geojson(value: Any) -> bool:
    """A shapely geometry has the interface too, but its WKB is quicker."""
    return not is_geometry(value) and (isinstance(value, Mapping) or hasattr(value, "__geo_interface__"))


def _append_frame(features: _core.Map, frame: Any, options: dict[str, Any]) -> None:
    """Appends a GeoSeries or a GeoDataFrame, whose other columns become fields."""
    geometries = np.asarray(frame.geometry.values, dtype=object)
    if not has_old_shapely():
        import shapely
        geometries = shapely.to_wkb(np.where(shapely.is_empty(geometries), np.array(None), geometries))
    _append_all(features, geometries, options)

    columns = [(str(name), values) for name, values in frame.items() if str(values.dtype) != "geometry"
               ] if frame.ndim == 2 else []
    label = str(options.get("label", "name"))
    labels = next((values for name, values in columns if name == label), None)
    if labels is not None:
        features.set_labels([text for _, text in _fields_of(labels)])
    elif "label" in options:
        raise InvalidArgument(f"there is no column {label!r} for the labels")
    else:
        features.set_labels([str(key) for key in frame.index])
    if options.get("keep_fields", True):
        for name, values in columns:
            features.add_field(name, _fields_of(values))


def _fields_of(column: Any) -> list[tuple[int, str]]:
    return [(NULL, "") if missing else _to_field(value) for value, missing in zip(column.tolist(), column.isna())]


def _to_field(value: Any) -> tuple[int, str]:
    if isinstance(value, (bool, np.bool_)):
        return BOOLEAN, "true" if value else "false"
    if isinstance(value, (int, np.integer)):
        return INTEGER, str(value)
    if isinstance(value, (float, np.floating)):
        text = json.dumps(float(value))
        return REAL, text if "." in text else text.replace("e", ".0e")
    if isinstance(value, (list, tuple, dict, np.ndarray)):
        return JSON, json.dumps(value, default=_plain)
    return TEXT, str(value)


def from_field(kind: int, text: str) -> Any:
    """The value of one of the library's fields."""
    if kind in (BOOLEAN, JSON):
        return json.loads(text)
    return None if kind == NULL else int(text) if kind == INTEGER else float(text) if kind == REAL else text


def _to_json(value: Any) -> bytes:
    return json.dumps(getattr(value, "__geo_interface__", value), default=_plain).encode()


def _plain(value: Any) -> Any:
    """What JSON can hold of an object that it does not know."""
    if hasattr(value, "__geo_interface__"):
        return value.__geo_interface__
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    return list(value) if isinstance(value, Iterable) and not isinstance(value, BYTES) else str(value)
