#pragma once

// The names that the examples in the public headers take for granted. `check` includes this file after all those
// headers, and compiles the examples of x.hpp in the namespace given::in_x, where a name can have another type.

#include <algorithm>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <fstream>
#include <iostream>

namespace given {

using namespace geomlib;

void use(const auto&...);
void visit(const auto&...);
void draw(const auto&...);
void print(const auto&...);
void CHECK(const Verdict&);

extern std::ofstream file;
extern Map map;
extern Arrangement arrangement;
extern const InspectablePlanarSubdivision& subdivision;
extern Graph& graph;
extern std::unique_ptr<PointLocation> locator;
extern DoublePoint2D point;
extern std::vector<XY> points;
extern std::vector<Cell> cells;
extern PointList sites;
extern Vertex v, start;
extern Face f, face;
extern int key;
extern const SearchQuery& query;
extern const Triangulation& triangulation;
extern const DelaunayTriangulation& delaunay;
extern Interval a, b, c, d;
extern Rings rings;
extern Box view;
extern LinkedBinaryTree<int> tree;
extern HashDictionary<int, int> dictionary, container;
extern LinkedSequence<int> sequence;
extern LinkedCircularSequence<int> cycle;
extern SequencePosition p;
extern Eigen::MatrixX2d nodes;
extern Eigen::MatrixX3i triangles;
extern std::vector<double> xs, ys;
extern LocatorEntry mine;
extern ChainLocator my_locator;
extern LineFilter filter;
extern Segment2D curve;
extern Arrangement s, small, large;
extern std::vector<LocatorResult> small_results, large_results;

// The library's classes stand in for the reader's.
using T = int;
template <class Element>
using MySequence = LinkedSequence<Element>;
template <class Key, class Value>
using MySkipList = TreeDictionary<Key, Value>;
using MyWingedEdgeGraph = HalfEdgeGraph;
using MyTester = CountingTester2D;
using MyLocator = ChainLocator;
const InspectablePlanarSubdivision& MyGrid(int, int);

struct MyStatus : SearchStatus {
  explicit MyStatus(const auto&);
  const Region& first_region() override;
  const Region& next_region(Discrimination) override;
};
using SlabStatus = MyStatus;
extern int index;

namespace in_chain_status {
extern ChainLines lines;
}
namespace in_layered_dag {
extern LayeredDag dag;
}
namespace in_trapezoid_status {
extern TrapezoidTree trapezoids;
}
namespace in_boost_graph {
extern std::vector<UndirectedBoostGraph::Descriptor> tree;
}
namespace in_segment_voronoi_checker {
extern SegmentVoronoiDiagram diagram;
}
namespace in_clipped_cells {
extern VoronoiDiagram diagram;
}
namespace in_polygon_writer {
extern CoordinateSystem system;
}
namespace in_read_hint {
extern ReadError error;
}
namespace in_untangle {
extern Arrangement circles;
}
namespace in_wkb {
extern std::string bytes;
}
namespace in_compare {
extern Arrangement map;
}
namespace in_coordinates {
extern PointLocation& locator;
}
namespace in_embedded_planar_graph {
extern EmbeddedPlanarGraph& graph;
}
namespace in_exact_point {
extern DoublePoint2D a, b;
}
namespace in_surface {
extern Map world;
}
namespace in_surface_arrangement {
extern Map world;
}
namespace in_surface_locator {
extern SurfaceArrangement countries;
}
namespace in_surfaces {
extern PointList ring;
}
namespace in_holder {
struct Base : InspectablePlanarSubdivision {
  std::vector<DoublePoint2D> points_;
  Index width_;
};
}  // namespace in_holder
namespace in_integer_point {
extern PointLocation& locator;
}
namespace in_partition_locator {
struct Base : PartitionLocator {
  int slabs_;
};
}  // namespace in_partition_locator
namespace in_separators {
extern EdgeRegion edge_;
extern struct Node {
  Edge edge;
} node;
const Region* split_by(const Separator&);
}  // namespace in_separators

}  // namespace given
