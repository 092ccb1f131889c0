"""FeatureIndex."""
import math
import os
import sys
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from . import _core
from ._errors import InvalidArgument, InvalidHandle, warn
from ._points import Doubles, Indices, Pairs, Points, as_points
from ._sources import from_field, open_saved_index, read_map


class _Default(str):
    """A default argument, which can be told from the same text given on purpose."""


PLANE = _Default("plane")


def surface_of_saved(index: _core.FeatureIndex, surface: str, periods: Sequence[float]) -> tuple[str, list[float]]:
    """The surface of a saved index. Raises InvalidArgument if another is asked for."""
    if (surface is not PLANE and surface != index.surface()) or (periods and list(periods) != index.periods()):
        raise InvalidArgument(f"the saved index is on the {index.surface()}"
                              + (f" with the periods {index.periods()}" if index.periods() else "")
                              + ", and not on the surface that is asked for")
    return index.surface(), index.periods()


def warn_of_jumps(features: _core.Map, surface: str) -> None:
    """Warns if no surface is named for a map that seems to cross longitude 180."""
    if surface is PLANE and (jump := features.describe_jump()):
        warn(f"{jump} For longitudes and latitudes, pass surface='sphere' or surface='cylinder'; surface='plane' turns "
             "this warning off.")


class FeatureIndex:
    """Tells exactly which features of a map cover each of many points, boundaries included, or are near them.

    `source` is one of these:

    - the path of a map in any format that GeomLib reads, or the bytes of one
    - the path or the bytes of a saved index, which brings its own surface
    - a GeoDataFrame or a GeoSeries
    - a shapely geometry, WKB, a GeoJSON mapping, or anything with `__geo_interface__`
    - a sequence of those last, of WKT, of hexadecimal WKB and of None, each of which is one feature

    `surface` is "plane", "sphere", "cylinder" or "torus", the last two with their `periods`. The `options` say how to
    read the source: label, layer, exact, keep_fields, crs, encoding, delimiter, decimal, x, y and geometry.

    Features are numbered from 0 in the source's order. Each query takes its points as two arrays `x` and `y`, or as
    `x` alone: an array with two columns, shapely points, or a GeoSeries of points. A point that is missing or not
    finite matches nothing. Queries release the GIL, and use up to `threads` threads, 0 meaning one for each core. An
    index never changes, and it pickles.
    """

    _is_planar_by_default = False

    def __init__(self, source: Any, surface: str = PLANE, *, periods: Sequence[float] = (), **options: Any) -> None:
        saved = open_saved_index(source, options)
        if saved is not None:
            surface_of_saved(saved, surface, periods)
            self._index = saved
        else:
            features = read_map(source, options)
            warn_of_jumps(features, surface)
            self._is_planar_by_default = surface is PLANE
            self._index = _core.FeatureIndex(features, surface, list(periods), bool(options.get("exact")))

    def query(self, x: Any, y: Any = None, *, threads: int = 1) -> Pairs:
        """All matches as a 2 × n array: the numbers of points in row 0, and those of features in row 1, ascending."""
        points = self._points(x, y)
        return self._index.pairs(points.x, points.y, None, threads)[0]

    def first(self, x: Any, y: Any = None, *, threads: int = 1) -> Indices:
        """For each point, the lowest number of a feature that covers it, or -1."""
        points = self._points(x, y)
        return points.shaped(self._index.first(points.x, points.y, threads))

    def counts(self, x: Any, y: Any = None, *, threads: int = 1) -> Pairs:
        """For each feature, how many of the points it covers."""
        points = self._points(x, y)
        return self._index.counts(points.x, points.y, threads)

    def within(self, x: Any, y: Any = None, *, distance: float, threads: int = 1) -> tuple[Pairs, Doubles]:
        """The pairs, as from `query`, of a point and a feature that are at most `distance` apart; and their distances.

        Distances are in the map's units, and in metres on the sphere. A feature that covers a point is at 0.
        """
        self._warn_of_degrees()
        points = self._points(x, y)
        return self._index.pairs(points.x, points.y, float(distance), threads)

    def nearest(self, x: Any, y: Any = None, *, max_distance: float = math.inf,
                threads: int = 1) -> tuple[Indices, Doubles]:
        """For each point, the nearest feature, the lowest among equals, and its distance; or -1 and infinity."""
        self._warn_of_degrees()
        points = self._points(x, y)
        features, distances = self._index.nearest(points.x, points.y, max_distance, threads)
        return points.shaped(features), points.shaped(distances)

    def __len__(self) -> int:
        """The number of features."""
        return len(self._index)

    def label(self, feature: int) -> str:
        """A feature's label. Raises InvalidHandle if there is no such feature, as for the -1 of `first`."""
        return self._index.label(self._checked(feature))

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """The labels of all features."""
        return tuple(map(self._index.label, range(len(self))))

    def fields(self, feature: int) -> dict[str, Any]:
        """A feature's fields by name."""
        return {name: from_field(kind, text) for name, kind, text in self._index.fields(self._checked(feature))}

    @property
    def surface(self) -> str:
        """The name of the surface."""
        return self._index.surface()

    @property
    def crs(self) -> str | None:
        """The coordinate system that the source declared, in a form that pyproj takes; else None."""
        definition = self._index.crs()
        return None if definition in ("", "degrees") else definition

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """(xmin, ymin, xmax, ymax) of the map."""
        return self._index.bounds()

    def memory_bytes(self) -> int:
        """Its memory, mapped or on the heap."""
        return self._index.memory_bytes()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file atomically, which `FeatureIndex(path)` maps into memory and `geomlib join` takes as its map."""
        self._index.save(os.fsencode(path))

    def to_bytes(self) -> bytes:
        """The bytes that `save` writes."""
        return self._index.to_bytes()

    def __getstate__(self) -> bytes:
        return self.to_bytes()

    def __setstate__(self, saved: bytes) -> None:
        self._index = _core.open_index_bytes(saved)

    def __repr__(self) -> str:
        return f"<FeatureIndex of {len(self)} features on the {self.surface}>"

    def _checked(self, feature: int) -> int:
        if not 0 <= feature < len(self):
            raise InvalidHandle(f"there is no feature {feature} among {len(self)}")
        return feature

    def _warn_of_degrees(self) -> None:
        if not self._is_planar_by_default or self.crs is None:
            return
        pyproj = sys.modules.get("pyproj")
        if self.crs == "EPSG:4326" or (pyproj is not None and pyproj.CRS(self.crs).is_geographic):
            warn("the map is in longitude and latitude, so distances in the plane are in degrees. For metres, pass "
                 "surface='sphere'; surface='plane' turns this warning off.")

    def _points(self, x: Any, y: Any) -> Points:
        crs = getattr(x, "crs", None) if y is None else None
        if crs is not None and self.crs is not None and not crs.equals(self.crs, ignore_axis_order=True):
            warn(f"the points are in {crs.name}, but the map is in {self.crs[:60]}; transform them with to_crs")
        return as_points(x, y)
