"""The spatial join of GeoPandas, for points."""
from typing import Any

import numpy as np

from ._errors import InvalidArgument, Unsupported, warn
from ._index import PLANE, FeatureIndex
from ._points import Pairs, Points, as_points, is_instance

PREDICATES = ("intersects", "covered_by", "within", "touches", "dwithin")


def sjoin(points: Any, polygons: Any, how: str = "inner", predicate: str = "intersects", lsuffix: str = "left",
          rsuffix: str = "right", *, distance: float | None = None, surface: str = PLANE,
          index: FeatureIndex | None = None, threads: int = 1) -> Any:
    """The rows and columns of `geopandas.sjoin(points, polygons, ...)`, as a GeoDataFrame.

    Both are GeoDataFrames. The first has points alone, and the second any geometries. `how` is "inner", "left" or
    "right". `predicate` is "intersects" or "covered_by", which include the boundary; "within", which does not;
    "touches", which is the boundary alone; or "dwithin", with a `distance`. Rows come in the order of the points and
    then of the polygons, and the other way round for a right join.

    `index`, if given, is a FeatureIndex of these polygons, which saves building one for each call.
    """
    for name, frame in ("points", points), ("polygons", polygons):
        if not is_instance(frame, "geopandas", "GeoDataFrame"):
            raise InvalidArgument(f"the {name} must be a GeoDataFrame, and not {type(frame).__name__}")
    if how not in ("inner", "left", "right"):
        raise InvalidArgument(f"how must be 'inner', 'left' or 'right', and not {how!r}")
    if predicate not in PREDICATES:
        raise InvalidArgument(f"the predicate must be one of {', '.join(PREDICATES)}, and not {predicate!r}")
    if (distance is not None) != (predicate == "dwithin"):
        raise InvalidArgument("the predicate 'dwithin' needs a distance, and no other takes one")
    if points.crs != polygons.crs:
        warn(f"the points are in {points.crs}, but the polygons are in {polygons.crs}; transform one with to_crs")
    xy = as_points(points)
    if index is None:
        index = FeatureIndex(polygons.geometry.values, surface, crs=polygons.crs)
    elif len(index) != len(polygons):
        raise InvalidArgument(f"the index has {len(index)} features, but there are {len(polygons)} polygons")
    elif surface is not PLANE and surface != index.surface:
        raise InvalidArgument(f"the index is on the {index.surface}, and not on the {surface}")

    if distance is not None:
        pairs = index.within(xy.x, xy.y, distance=distance, threads=threads)[0]
    else:
        pairs = index.query(xy.x, xy.y, threads=threads)
    if predicate in ("within", "touches"):
        pairs = pairs[:, _on_boundary(pairs, xy, polygons, index, threads) == (predicate == "touches")]
    return _joined(points, polygons, pairs, how, lsuffix, rsuffix)


def _on_boundary(pairs: Pairs, xy: Points, polygons: Any, index: FeatureIndex, threads: int) -> Any:
    """For each pair, whether the point is on the feature's boundary: a polygon's rings, or the ends of a line."""
    if index.surface != "plane":
        raise Unsupported("'within' and 'touches' need the plane: elsewhere a ring along a seam is no boundary")
    if ((polygons.geom_type == "GeometryCollection") & ~polygons.is_empty).any():
        raise Unsupported("'within' and 'touches' take no GeometryCollection, whose boundary is not defined")
    boundaries = FeatureIndex((shape.boundary if shape else None for shape in polygons.geometry), "plane")
    touching = boundaries.query(xy.x, xy.y, threads=threads)
    return np.isin(pairs[0] * len(index) + pairs[1], touching[0] * len(index) + touching[1])


def _joined(left: Any, right: Any, pairs: Pairs, how: str, lsuffix: str, rsuffix: str) -> Any:
    """One row for each pair. One side keeps its index and geometry; the other's index becomes columns."""
    import geopandas
    import pandas

    if how == "right":
        kept, other, kept_suffix, other_suffix, pairs = right, left, rsuffix, lsuffix, pairs[::-1]
    else:
        kept, other, kept_suffix, other_suffix = left, right, lsuffix, rsuffix
    if how != "inner":
        alone = np.flatnonzero(np.bincount(pairs[0], minlength=len(kept)) == 0)
        pairs = np.hstack([pairs, np.vstack([alone, np.full_like(alone, -1)])])
        pairs = pairs[:, np.argsort(pairs[0], kind="stable")]

    names = _index_columns(other.index, other_suffix, keep_names=int(geopandas.__version__.split(".")[0]) >= 1)
    for name in names:
        if name in other.columns or (name in kept.columns and name not in other.index.names):
            raise InvalidArgument(f"{name!r} cannot be the name of a column, since the join adds one")
    columns = pandas.DataFrame(other).drop(columns=other.geometry.name).rename_axis(names).reset_index()
    shared = set(columns.columns) & set(kept.columns)
    geometry = kept.geometry.name

    def with_suffix(frame: Any, suffix: str, but: object = None) -> Any:
        frame.columns = [f"{name}_{suffix}" if name in shared and name != but else name for name in frame.columns]
        frame.index = pandas.RangeIndex(len(frame))
        return frame

    # A row number of -1 is missing, and gives NaN.
    added = with_suffix(columns.reindex(pairs[1]), other_suffix)
    rows = with_suffix(pandas.DataFrame(kept).take(pairs[0]), kept_suffix, but=geometry)
    joined = pandas.concat([added, rows] if how == "right" else [rows, added], axis=1)
    joined.index = kept.index.take(pairs[0])
    return geopandas.GeoDataFrame(joined, geometry=geometry)


def _index_columns(index: Any, suffix: str, keep_names: bool) -> list[Any]:
    """What GeoPandas calls the columns that it makes of an index. Since version 1, named levels keep their names."""
    made_up = [f"index_{suffix}{level if index.nlevels > 1 else ''}" for level in range(index.nlevels)]
    return [name if keep_names and name is not None else default for name, default in zip(index.names, made_up)]
