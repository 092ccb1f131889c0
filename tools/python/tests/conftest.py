from pathlib import Path
from typing import Any

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box


@pytest.fixture
def world() -> Path:
    return Path(__file__).resolve().parents[3] / "docs/data/world.topojson"


@pytest.fixture
def shapes() -> list[Any]:
    """Features that touch, overlap and have holes, on whole numbers, where GEOS is exact too."""
    return [box(0, 0, 4, 4), box(4, 0, 8, 4), Polygon(box(2, 2, 9, 9).exterior, [box(5, 5, 7, 7).exterior]),
            MultiPolygon([box(0, 6, 1, 7), Polygon([(0, 8), (2, 10), (0, 10)])]), LineString([(0, 5), (10, 10)]),
            Point(6, 6), box(20, 20, 21, 21)]


@pytest.fixture
def grid() -> Any:
    """Points as two columns, many of which are on the edges and corners of those."""
    return np.mgrid[-2:22, -2:22].reshape(2, -1).T / 2
