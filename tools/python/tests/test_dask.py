"""The example dask_join.py, on two worker processes."""
import os
from pathlib import Path

import numpy as np
import pandas
import pytest
from distributed import Client

import dask_join
import geomlib


def test_files_are_joined_and_the_index_is_sent_once(world: Path, tmp_path: Path,
                                                     monkeypatch: pytest.MonkeyPatch) -> None:
    index = geomlib.FeatureIndex(world, "sphere")
    points = np.random.default_rng(1).uniform((-180, -90), (180, 90), (8, 500, 2))
    parts = [tmp_path / f"part{i}.csv" for i in range(8)]
    for part, xy in zip(parts, points):
        pandas.DataFrame(xy, columns=["x", "y"]).to_csv(part, index=False)
    out = tmp_path / "out"
    out.mkdir()
    pickled = []
    to_bytes = geomlib.FeatureIndex.to_bytes

    def counted(self: geomlib.FeatureIndex) -> bytes:
        pickled.append(self)
        return to_bytes(self)

    monkeypatch.setattr(geomlib.FeatureIndex, "to_bytes", counted)
    with dask_join.local_cluster() as cluster, Client(cluster) as client:
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        counts = dask_join.join_parts(client, index, parts, out)

    assert len(pickled) == 1
    assert counts.sum() > 1000 and np.array_equal(counts, index.counts(points))
    for part, xy in zip(parts, points):
        rows, features = index.query(xy)
        written = pandas.read_csv(out / part.name, float_precision="round_trip")
        assert np.array_equal(written[["x", "y"]], xy[rows]) and np.array_equal(written["feature"], features)
