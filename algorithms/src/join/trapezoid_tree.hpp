#pragma once

#include <functional>

#include "join/shape_table.hpp"

namespace geomlib::detail::join {

/// The part of the plane between two edges of one polygon, from one of its points rightwards to another. A point lies
/// in the polygon if it is on one of these edges, or between the edges of an odd number of its trapezoids.
///
/// Without a second edge, it stands for an edge or vertex that bounds nothing, and `from` and `to` are unused.
struct Trapezoid {
  Cell one, other;
  Index from, to;
  Index owner;  ///< The polygon; for an edge or vertex alone, its feature.
};

/// Cuts a polygon with n edges into O(n) trapezoids, in O(n log n) time. They do not overlap unless it crosses itself.
void cut_into_trapezoids(const ShapeTable& shapes, Index polygon, const std::function<void(const Trapezoid&)>& take);

/// Answers where the grid cannot thin out the edges: in fans, among long slivers and identical polygons, and at far
/// outliers. It is a bounding volume hierarchy of linear size over trapezoids that may overlap in any way.
///
/// Boxes would not do, since all of a bundle of diagonals have nearly the same box. So each node also has two strips,
/// along the least and the greatest direction of its trapezoids. Those fit a bundle of parallels as well as the wedge
/// of a fan. Beyond its matches, a query then visits O(log n) nodes among parallels, about √n near the hub of an uneven
/// fan, and up to about n^(3/4) among long slivers that cross, as in a kd-tree of four dimensions.
///
/// Trapezoids of the same shape are stored once, with a list of their owners, so copies of a polygon cost no search.
///
/// The tree is complete and has no pointers: node i has the children 2i + 1 and 2i + 2, which halve its trapezoids.
class TrapezoidTree {
 public:
  /// The points p for which normal · p is in the range.
  struct Strip {
    XY normal;
    Interval range;

    Interval offset_of(const Box& box) const { return Interval(normal.x) * box.x + Interval(normal.y) * box.y; }
  };
  struct Node {
    Box box;
    std::array<Strip, 2> strips;

    bool may_meet(const Box& other) const;
    /// At most the distance from any point of the box.
    double distance_from(const Box& other) const;
  };
  /// A node with the range of its trapezoids.
  struct Subtree {
    std::size_t node, first, last;

    std::array<Subtree, 2> children() const {
      const std::size_t middle = first + (last - first) / 2;
      return {{{2 * node + 1, first, middle}, {2 * node + 2, middle, last}}};
    }
  };

  void build(const ShapeTable& shapes, std::span<const Trapezoid> unsorted);
  bool is_valid(const ShapeTable& shapes, std::size_t num_features) const;

  Subtree root() const { return {0, 0, trapezoids.size()}; }
  bool is_leaf(Subtree subtree) const { return 2 * subtree.node + 1 >= nodes.size(); }
  /// The owners of the i-th trapezoid and of its copies, ascending. In the tree, `owner` says where they end.
  std::span<const Index> owners_of(std::size_t i) const {
    const Index first = i == 0 ? 0 : trapezoids[i - 1].owner;
    return owners.subspan(first, trapezoids[i].owner - first);
  }
  static Index feature_of(const ShapeTable& shapes, const Trapezoid& trapezoid, Index owner) {
    return trapezoid.other ? shapes.chains[owner].feature : owner;
  }
  /// Appends the features that cover the point, ascending.
  void append_covering(const ShapeTable& shapes, const Point2D& point, std::vector<Index>& features) const;

  /// The number of nodes over so many trapezoids. A leaf has up to four.
  static std::size_t nodes_for(std::size_t count) { return count == 0 ? 0 : 2 * std::bit_ceil((count + 3) / 4) - 1; }

  FlatArray<Node> nodes;
  FlatArray<Trapezoid> trapezoids;
  FlatArray<Index> owners;
};

/// At most the distance between a point of one box and a point of the other.
double box_distance(const Box& a, const Box& b);

}  // namespace geomlib::detail::join
