"""From the ways in which users hold many points to two arrays of doubles."""
import sys
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidArgument

Doubles = NDArray[np.float64]
Indices = NDArray[np.int32]
Pairs = NDArray[np.int64]
Scalar = TypeVar("Scalar", bound=np.generic)

# A point of the plane as well-known binary, on a little-endian machine.
WKB_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("x", "<f8"), ("y", "<f8")])
WKB_COLLECTION_HEADER = 9


class Points(NamedTuple):
    """Flat coordinates, and the shape in which they were given."""

    x: Doubles
    y: Doubles
    shape: tuple[int, ...]

    def shaped(self, answers: NDArray[Scalar]) -> NDArray[Scalar]:
        """One answer or one row for each point, in the points' shape. That of a single point is a scalar."""
        result: NDArray[Scalar] = answers.reshape(self.shape + answers.shape[1:])[()]
        return result


def as_points(x: Any, y: Any = None) -> Points:
    """From two arrays that broadcast; or from one of pairs, or of shapely points. Doubles are viewed where they are."""
    if y is not None:
        x, y = np.broadcast_arrays(_as_doubles(x), _as_doubles(y))
    elif (geometries := _as_geometries(x)) is not None:
        x, y = (values.reshape(geometries.shape) for values in _coordinates_of(geometries.reshape(-1)))
    else:
        pairs = _as_doubles(x)
        if pairs.shape == (0,):
            pairs = pairs.reshape(0, 2)
        if pairs.shape[-1:] != (2,):
            raise InvalidArgument(f"points need x and y, or two columns, but their shape is {pairs.shape}")
        x, y = pairs[..., 0], pairs[..., 1]
    return Points(x.reshape(-1), y.reshape(-1), x.shape)


def _as_doubles(values: Any) -> Doubles:
    """What is missing, as in a masked array or a nullable column of pandas, becomes NaN."""
    if isinstance(values, np.ma.MaskedArray):
        values = np.where(values.mask, np.nan, values.data)
    elif hasattr(values, "isna") and not isinstance(getattr(values, "dtype", None), np.dtype):
        values = values.to_numpy(dtype=np.float64, na_value=np.nan)
    return np.asarray(values, dtype=np.float64)


def is_instance(value: object, module: str, name: str) -> bool:
    """isinstance for a class of an optional package. If that has not been imported, nothing is of its classes."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_geometry(value: object) -> bool:
    return is_instance(value, "shapely.geometry.base", "BaseGeometry")


def has_old_shapely() -> bool:
    """Whether shapely is of version 1, which has no functions on arrays."""
    return not hasattr(sys.modules["shapely"], "get_x")


def _as_geometries(values: Any) -> NDArray[np.object_] | None:
    """An array of the shapely geometries that the values are; None if they are something else."""
    if is_instance(values, "geopandas", "GeoDataFrame"):
        values = values.geometry
    if str(getattr(values, "dtype", "")) == "geometry":
        return np.asarray(getattr(values, "values", values), dtype=object)
    # Shapely 1 presents a geometry to NumPy as its coordinates, so these arrays are filled by hand.
    if is_geometry(values):
        single = np.empty((), dtype=object)
        single[()] = values
        return single
    if isinstance(values, np.ndarray):
        return values if values.dtype == object and _are_geometries(values.flat) else None
    if (isinstance(values, (list, tuple)) or getattr(values, "dtype", None) == object) and _are_geometries(values):
        geometries = np.empty(len(values), dtype=object)
        for i, value in enumerate(values):
            geometries[i] = value
        return geometries
    return None


def _are_geometries(values: Any) -> bool:
    """Whether the first value that is not missing is a geometry. If all are missing, whether shapely is in use."""
    first = next((value for value in values if value is not None), None)
    return is_geometry(first) or (first is None and "shapely.geometry" in sys.modules)


def _coordinates_of(geometries: NDArray[np.object_]) -> tuple[Doubles, Doubles]:
    """The x and y of shapely points, which are NaN for an empty or missing one."""
    import shapely

    if has_old_shapely():
        xy = np.empty((len(geometries), 2))
        for first in range(0, len(geometries), 1024):
            _copy_coordinates(geometries[first:first + 1024].tolist(), first, xy[first:first + 1024])
    else:
        # The bounds of a point are its coordinates, and those of an empty or missing geometry are NaN.
        xy = shapely.bounds(geometries)
        for row in np.flatnonzero(shapely.get_type_id(geometries) > 0):
            _require_point(geometries[row], int(row))
    return xy[:, 0], xy[:, 1]


def _copy_coordinates(points: list[Any], first_row: int, xy: Doubles) -> None:
    """For shapely 1, where asking each point for x and y is five times slower than writing all as one collection."""
    from shapely.geometry import GeometryCollection, Point

    # An empty point has no coordinates, so it shares the geometry of all empty objects.
    if all(type(point) is Point and not point._is_empty for point in points):
        body = GeometryCollection(points).wkb[WKB_COLLECTION_HEADER:]
        if len(body) == len(points) * WKB_POINT.itemsize and sys.byteorder == "little":
            records = np.frombuffer(body, WKB_POINT)
            xy[:, 0], xy[:, 1] = records["x"], records["y"]
            return
    for i, point in enumerate(points):
        _require_point(point, first_row + i)
        xy[i] = np.nan if point is None or point.is_empty else point.coords[0][:2]


def _require_point(geometry: Any, row: int) -> None:
    if geometry is not None and not geometry.is_empty and geometry.geom_type != "Point":
        raise InvalidArgument(f"geometry {row} is a {geometry.geom_type}, and not a Point")
