"""Times the module beside the C++ call, GeoPandas, SciPy and Matplotlib, on one thread, and checks that they agree.

usage: python compare.py BENCH_FIRST MAP [LAYER]    The script `run` builds what this needs.
"""
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from subprocess import PIPE, Popen
from typing import Any

import geopandas
import matplotlib
import matplotlib.tri
import numpy as np
import scipy
import scipy.spatial
import shapely

import geomlib

RANDOM = np.random.default_rng(1)
MILLION = 1_000_000


def timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The least of some times, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def report(work: str, peer: str, ours: float, theirs: float, points: int = 0) -> None:
    """Prints a row of a table, with times for each point if there are points."""
    times = (f"{seconds / points * 1e9:,.1f} ns" if points else f"{seconds:.3f} s" for seconds in (ours, theirs))
    print(f"| {work} | {peer} | {' | '.join(times)} | {theirs / ours:.2f} |", flush=True)


def uniform(bounds: Any, count: int) -> Any:
    """Two rows, x and y."""
    return np.array([RANDOM.uniform(bounds[axis], bounds[axis + 2], count) for axis in (0, 1)])


def against_cpp(program: str, polygons: Any) -> None:
    """Both sides open the same file, and take turns. The C++ side uses its array of answers again."""
    xy = uniform(polygons.total_bounds, MILLION)
    with tempfile.TemporaryDirectory() as folder:
        saved, points = Path(folder, "map.glx"), Path(folder, "points")
        geomlib.FeatureIndex(polygons).save(saved)
        xy.tofile(points)
        index = geomlib.FeatureIndex(saved)
        with Popen([program, saved, points], stdin=PIPE, stdout=PIPE, bufsize=0) as cpp:
            assert cpp.stdin and cpp.stdout
            ours, theirs = [], []
            for _ in range(31):
                cpp.stdin.write(b"\n")
                theirs.append(float(cpp.stdout.readline()))
                ours.append(timed(lambda: index.first(xy[0], xy[1]))[0])
    report("`first`", "C++ `first_all`", float(np.median(ours)), float(np.median(theirs)), MILLION)


def against_geopandas(polygons: Any) -> None:
    count = 50_000
    xy = uniform(polygons.total_bounds, count)
    points = geopandas.GeoDataFrame({"row": range(count)}, geometry=geopandas.points_from_xy(*xy), crs=polygons.crs)
    peer = f"GeoPandas {geopandas.__version__}, shapely {shapely.__version__}"
    ours, our_rows = timed(lambda: geomlib.sjoin(points, polygons))
    theirs, their_rows = timed(lambda: geopandas.sjoin(points, polygons))
    report("`sjoin`, with the build", peer, ours, theirs)
    differing = set(zip(our_rows.row, our_rows.index_right)) ^ set(zip(their_rows.row, their_rows.index_right))
    print(f"{len(differing)} of {len(our_rows)} rows differ from those of GeoPandas", file=sys.stderr)
    # GeoPandas has kept its tree from the first call.
    index = geomlib.FeatureIndex(polygons)
    report("`sjoin`, index built", peer, timed(lambda: geomlib.sjoin(points, polygons, index=index), 2)[0],
           timed(lambda: geopandas.sjoin(points, polygons))[0], count)


def query_orders() -> dict[str, Any]:
    """SciPy's walk starts where the last one ended, so the order of the points matters."""
    axis = np.linspace(0, 1, 1000)
    return {"random": RANDOM.random((MILLION, 2)), "raster": np.dstack(np.meshgrid(axis, axis)).reshape(-1, 2)}


def against_mesh_locators() -> None:
    nodes = RANDOM.random((100_000, 2))
    delaunay = scipy.spatial.Delaunay(nodes)
    delaunay.find_simplex(nodes[:1])  # builds its barycentric transforms
    ours, mesh = timed(lambda: geomlib.TriangleMesh(nodes, delaunay.simplices))
    theirs, finder = timed(lambda: matplotlib.tri.Triangulation(*nodes.T, delaunay.simplices).get_trifinder())
    trifinder = f"Matplotlib {matplotlib.__version__} trifinder"
    report("`TriangleMesh`, build", trifinder, ours, theirs)
    for order, points in query_orders().items():
        ours, (triangles, _) = timed(lambda: mesh.locate(points), 3)
        alone = timed(lambda: mesh.find(points), 3)[0]
        peers: dict[str, Callable[[], Any]] = {
            f"SciPy {scipy.__version__} `find_simplex`": lambda: delaunay.find_simplex(points),
            trifinder: lambda: finder(*points.T)}
        for peer, find in peers.items():
            theirs, found = timed(find)
            assert np.array_equal(found, triangles)
            report(f"`find`, {order}", peer, alone, theirs, MILLION)
            report(f"`locate`, with weights, {order}", peer, ours, theirs, MILLION)


def against_kd_tree() -> None:
    sites = RANDOM.random((MILLION, 2))
    peer = f"SciPy {scipy.__version__} `cKDTree`"
    ours, nearest = timed(lambda: geomlib.NearestSite(sites))
    theirs, tree = timed(lambda: scipy.spatial.cKDTree(sites))
    report("`NearestSite`, build", peer, ours, theirs)
    for order, points in query_orders().items():
        ours, found = timed(lambda: nearest.query(points), 3)
        theirs, (_, expected) = timed(lambda: tree.query(points), 2)
        assert np.array_equal(found, expected)
        report(f"`NearestSite.query`, {order}", peer, ours, theirs, MILLION)


def main(program: str, map_path: str, layer: str | None = None) -> None:
    polygons = geopandas.read_file(map_path, layer=layer)
    print("| Work | Peer | GeomLib | Peer's time | Ratio |\n| --- | --- | --- | --- | --- |")
    against_cpp(program, polygons)
    against_geopandas(polygons)
    against_mesh_locators()
    against_kd_tree()


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    main(*sys.argv[1:])
