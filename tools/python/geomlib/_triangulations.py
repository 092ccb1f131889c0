"""Delaunay triangulations, meshes and nearest sites."""
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._errors import InvalidArgument
from ._points import Doubles, Indices, as_points
from ._subdivision import Subdivision


class DelaunayTriangulation(Subdivision):
    """The exact Delaunay triangulation of some points, which it takes as FeatureIndex's queries do.

    Vertex i is point i, unless that repeats an earlier one. Face 0 is the outside, and face i + 1 is `triangles[i]`.
    Where four points lie on an empty circle, the seed decides which of the possible triangulations it is.
    """

    def __init__(self, x: Any, y: Any = None, *, seed: int = 1) -> None:
        points = as_points(x, y)
        super().__init__(_core.triangulate(points.x, points.y, seed))

    @cached_property
    def triangles(self) -> Indices:
        """The numbers of each triangle's corners, counterclockwise, as an n × 3 array."""
        return _core.corners(self)


class TriangleMesh(Subdivision):
    """Your own mesh, for location and interpolation. It need not be Delaunay, convex, connected or conforming.

    `nodes` has two columns, and `triangles` has three, of numbers of nodes. Raises OverlappingTriangles. As a
    subdivision it fills its whole convex hull. `locator` is as the name for `Subdivision.locator`.
    """

    def __init__(self, nodes: Any, triangles: ArrayLike, *, locator: str | None = None) -> None:
        points = as_points(nodes)
        corners = np.asarray(triangles)
        if corners.size and corners.dtype.kind not in "iu":
            raise InvalidArgument("the numbers of nodes must be integers")
        self.triangles: NDArray[np.int64] = corners.astype(np.int64) if corners.size else np.empty((0, 3), np.int64)
        self._num_nodes = len(points.x)
        super().__init__(_core.build_mesh(points.x, points.y, self.triangles))
        self._locator = _core.Locator(self, locator or _core.suggested_locator(self), _core.Tester(), 1)

    def find(self, x: Any, y: Any = None, *, threads: int = 1) -> Indices:
        """For each point, the lowest number of a triangle that holds it, boundaries included, or -1."""
        points = as_points(x, y)
        return points.shaped(_core.find_in_mesh(self._locator, points.x, points.y, threads))

    def locate(self, x: Any, y: Any = None, *, threads: int = 1) -> tuple[Indices, Doubles]:
        """The same triangles, and the barycentric weights of their nodes, which are NaN off the mesh."""
        points = as_points(x, y)
        triangles, weights = _core.locate_in_mesh(self._locator, points.x, points.y, threads)
        return points.shaped(triangles), points.shaped(weights)

    def interpolate(self, values: ArrayLike, x: Any, y: Any = None, *, threads: int = 1) -> NDArray[Any]:
        """Interpolates linearly at each point from one value, or one row, for each node. Off the mesh it gives NaN."""
        at_nodes = np.asarray(values)
        if at_nodes.shape[:1] != (self._num_nodes,):
            raise InvalidArgument(f"values of the shape {at_nodes.shape} do not fit {self._num_nodes} nodes")
        points = as_points(x, y)
        triangles, weights = _core.locate_in_mesh(self._locator, points.x, points.y, threads)
        result = np.full(triangles.shape + at_nodes.shape[1:], np.nan, np.result_type(at_nodes, weights))
        on = triangles >= 0
        result[on] = np.einsum("ij,ij...->i...", weights[on], at_nodes[self.triangles[triangles[on]]])
        return points.shaped(result)


class NearestSite:
    """Tells exactly which of some sites is nearest to each point. `method` is one of `geomlib.nearest_methods()`."""

    def __init__(self, x: Any, y: Any = None, *, method: str = _core.default_nearest_method) -> None:
        sites = as_points(x, y)
        self._x, self._y = sites.x.copy(), sites.y.copy()
        self._nearest = _core.NearestSite(self._x, self._y, method)

    def query(self, x: Any, y: Any = None, *, threads: int = 1) -> Indices:
        """For each point, the number of the nearest site, the lowest among equals; -1 for NaN."""
        points = as_points(x, y)
        return points.shaped(self._nearest.query(points.x, points.y, threads))

    def nearest(self, x: Any, y: Any = None, *, threads: int = 1) -> tuple[Indices, Doubles]:
        """The same numbers, and the distances, which are infinite for NaN."""
        points = as_points(x, y)
        sites = self._nearest.query(points.x, points.y, threads)
        distances = np.where(sites < 0, np.inf, np.hypot(self._x[sites] - points.x, self._y[sites] - points.y))
        return points.shaped(sites), points.shaped(distances)


def nearest_methods() -> list[str]:
    """The names of NearestSite's methods, the default first."""
    return _core.nearest_methods()
