"""Joins partitioned CSV files of points to a map, on a Dask cluster.

usage: python dask_join.py MAP OUT_FOLDER PART.csv...    The files have the columns x and y.

The index is built once and sent to each worker once. Each task then reads one file and writes one, so no point passes
through this process. To use more machines, give Client the address of a scheduler whose workers have geomlib and see
the same folders.
"""
import sys
from pathlib import Path

import numpy as np
import pandas
from distributed import Client, LocalCluster
from numpy.typing import NDArray

import geomlib


def join_part(part: Path, index: geomlib.FeatureIndex, out_folder: Path) -> NDArray[np.int64]:
    """Writes one row for each match, and returns the number of matches of each feature."""
    points = pandas.read_csv(part, float_precision="round_trip")
    rows, features = index.query(points["x"], points["y"])
    matches = points.take(rows).assign(feature=features, label=[index.label(feature) for feature in features])
    matches.to_csv(out_folder / part.name, index=False)
    return np.bincount(features, minlength=len(index))


def join_parts(client: Client, index: geomlib.FeatureIndex, parts: list[Path], out_folder: Path) -> NDArray[np.int64]:
    """Joins all files, and returns the number of points in each feature."""
    if len({part.name for part in parts}) < len(parts) or any(out_folder.samefile(part.parent) for part in parts):
        raise ValueError("the files need different names, and the output a folder of its own")
    # An index that is passed as a plain argument would be pickled again for every task.
    [shared] = client.scatter([index], broadcast=True, hash=False)
    counts = client.map(join_part, parts, index=shared, out_folder=out_folder, pure=False)
    return sum(client.gather(counts), np.zeros(len(index), np.int64))


def local_cluster() -> LocalCluster:
    """Two worker processes, which only this machine can reach."""
    return LocalCluster(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1", dashboard_address=None,
                        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
                        worker_dashboard_address=None)


def main(map_path: str, out_folder: str, *parts: str) -> None:
    index = geomlib.FeatureIndex(map_path)  # or a saved one, which brings its surface
    Path(out_folder).mkdir(exist_ok=True)
    with local_cluster() as cluster, Client(cluster) as client:
        counts = join_parts(client, index, [Path(part) for part in parts], Path(out_folder))
    for label, count in zip(index.labels, counts):
        print(f"{count}\t{label}")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
