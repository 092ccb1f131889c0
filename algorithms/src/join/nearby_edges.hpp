#pragma once

#include <unordered_set>

#include "join/index_data.hpp"

namespace geomlib::detail::join {

/// A branch-and-bound search of an index for the edges and vertices in a disc round a point. It goes down the grid and
/// the tree of crowded cells, nearer parts first, and leaves out what the disc does not reach. A subclass takes what it
/// finds, and may shrink the disc meanwhile. An edge may be found more than once, and some that are too far as well.
class NearbyEdges {
 public:
  NearbyEdges(const IndexData& data, const Point2D& point, double radius);
  virtual ~NearbyEdges() = default;

 protected:
  /// Of features that have the same edge in the tree, it takes all, or else the lowest.
  void search(bool all_owners);
  /// Returns false if the edge is outside the disc.
  virtual bool take(Cell cell, Index feature) = 0;

  double radius() const { return radius_; }
  void shrink_to(double radius);

  const IndexData& data_;
  const ShapeTable& shapes_;
  const Point2D& point_;
  const XY coordinates_;  ///< Rounded, on the surface.
  const Box place_;       ///< In the plane.

 private:
  /// 2^level by 2^level cells of a window, whose entries start at `first`.
  struct Square {
    const grid::Window* window;
    std::size_t first;
    int level;
    Index column, row;
  };

  bool reaches(const Box& box, double planar_distance) const;
  Box box_of(const Square& square) const;
  void visit(const Square& square);
  void visit(const Leaf& leaf);
  void visit(TrapezoidTree::Subtree subtree);
  bool reaches(Cell cell) const;

  OccupancyPyramid pyramid_;
  std::size_t lanes_reached_ = 0;
  std::unordered_set<Index> taken_;  // the cells of lanes, once there have been many
  double radius_;
  bool all_owners_ = true;
  std::vector<Box> disc_;  // on a surface, what covers the disc's places
};

}  // namespace geomlib::detail::join
