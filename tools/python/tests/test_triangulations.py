"""Triangulations, meshes and nearest sites, against SciPy."""
import numpy as np
import pytest
from scipy.spatial import Delaunay, cKDTree

import geomlib

SITES = np.random.default_rng(1).random((300, 2))
POINTS = np.random.default_rng(2).uniform(-0.1, 1.1, (3000, 2))


def test_delaunay() -> None:
    ours = geomlib.DelaunayTriangulation(SITES)
    assert set(map(frozenset, ours.triangles.tolist())) == set(map(frozenset, Delaunay(SITES).simplices.tolist()))
    faces = ours.locator("ric").query_all(SITES[ours.triangles].mean(axis=1))[1]
    assert np.array_equal(faces, np.arange(len(ours.triangles)) + 1)
    assert repr(ours.locator()) == "<Locator jump-and-walk>"
    assert geomlib.DelaunayTriangulation([0, 1, 2, 2], [0, 1, 2, 2]).triangles.shape == (0, 3)
    with pytest.raises(geomlib.InvalidArgument, match="point 1 is not finite"):
        geomlib.DelaunayTriangulation([0, np.nan], [0, 0])


def test_mesh_location_and_interpolation() -> None:
    theirs = Delaunay(SITES)
    mesh = geomlib.TriangleMesh(SITES, theirs.simplices)
    triangles, weights = mesh.locate(POINTS)
    assert np.array_equal(triangles, theirs.find_simplex(POINTS)) and np.array_equal(triangles, mesh.find(POINTS))
    on = triangles >= 0
    assert np.allclose((weights[on, :, None] * SITES[theirs.simplices[triangles[on]]]).sum(axis=1), POINTS[on])
    assert np.isnan(weights[~on]).all() and mesh.locate(np.nan, 0)[0] == -1
    assert np.allclose(mesh.interpolate(SITES @ [2, 3], POINTS), np.where(on, POINTS @ [2, 3], np.nan), equal_nan=True)
    assert np.allclose(mesh.interpolate(SITES, 0.5, 0.25), [0.5, 0.25])


def test_bad_meshes() -> None:
    square = [(0, 0), (1, 0), (1, 1), (0, 1)]
    with pytest.raises(geomlib.OverlappingTriangles) as caught:
        geomlib.TriangleMesh(square, [(0, 1, 2), (0, 1, 3)])
    assert caught.value.triangles == (0, 1)
    for triangles in np.array([(0, 1, 4)]), np.array([(0, 1)]), np.array([(0, 1, 2.5)]):
        with pytest.raises(geomlib.InvalidArgument):
            geomlib.TriangleMesh(square, triangles)


@pytest.mark.parametrize("method", geomlib.nearest_methods())
def test_nearest_sites(method: str) -> None:
    nearest = geomlib.NearestSite(SITES, method=method)
    distances, sites = cKDTree(SITES).query(POINTS)
    assert np.array_equal(nearest.query(POINTS), sites)
    assert np.allclose(nearest.nearest(POINTS)[1], distances)
    assert np.stack(nearest.nearest(np.nan, 0)).tolist() == [-1, np.inf]
