"""Exact planar point location, and joins of points to polygons.

    index = geomlib.FeatureIndex("countries.geojson")
    countries = index.first(longitudes, latitudes)

The manual is docs/python.md in GeomLib's source tree.
"""
from importlib.metadata import version

from ._cells import Cell, Dart, Edge, Face, Vertex
from ._checking import Measurement, Ranking, Verdict, certify, rank
from ._core import CountingTester, Curve, Point, Tester
from ._errors import (BadIndexFile, Error, GeomLibWarning, InvalidArgument, InvalidHandle, LimitExceeded,
                      OverlappingTriangles, ReadError, StaleLocator, Unsupported)
from ._index import FeatureIndex
from ._locators import Locator, locators
from ._partition import (CurveRegion, EdgeRegion, HorizontalLine, PartitionLocator, SearchStatus, Separator,
                         VertexRegion)
from ._pictures import Explorer, Picture
from ._sjoin import sjoin
from ._subdivision import Arrangement, Subdivision
from ._triangulations import DelaunayTriangulation, NearestSite, TriangleMesh, nearest_methods

__version__ = version("geomlib")
__all__ = [
    "Arrangement", "BadIndexFile", "Cell", "CountingTester", "Curve", "CurveRegion", "Dart", "DelaunayTriangulation",
    "Edge", "EdgeRegion", "Error", "Explorer", "Face", "FeatureIndex", "GeomLibWarning", "HorizontalLine",
    "InvalidArgument", "InvalidHandle", "LimitExceeded", "Locator", "Measurement", "NearestSite",
    "OverlappingTriangles", "PartitionLocator", "Picture", "Point", "Ranking", "ReadError", "SearchStatus", "Separator",
    "StaleLocator", "Subdivision", "Tester", "TriangleMesh", "Unsupported", "Verdict", "Vertex", "VertexRegion",
    "certify", "locators", "nearest_methods", "rank", "sjoin",
]

# Tracebacks and pickles then name each class by its public place, which will not move.
for _name in __all__:
    globals()[_name].__module__ = __name__
