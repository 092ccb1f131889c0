#pragma once

#include <cstdint>
#include <string>

#include "geomlib/algorithms/triangulation/triangle_walk.hpp"
#include "triangulation/half_edge_arrays.hpp"
#include "triangulation/triangle_view.hpp"
#include "triangulation/walk_separators.hpp"

namespace geomlib::detail {

/// One walk in one mesh, a HalfEdgeArrays or a TriangleView. It stands on a dart from a to b that has the point to its
/// left or on its line, and tests the other two sides of the triangle abc: `onext`, from a to c, and `dprev`, from c to
/// b. It ends in a cell of the mesh, or in none if it cycles. It takes the outline to be convex.
///
/// Brown and Faigle's rule as published cycles for a point on the hull. It steps onto an edge that has the point on its
/// line, even if the outer face is to the left, and then treats that face as a triangle. So all walks add one rule: on
/// a dart with the outer face to its left, stop if the point is strictly to the left, and otherwise turn to `sym`.
///
/// Ties in distance need no further rule. Where both `onext` and `dprev` qualify, at most one of them comes closer to
/// the point than their shared corner c, and it is the one that makes an acute angle with the point at c. So one exact
/// angle test decides, and a right angle may go either way. The distance from the point to the current edge never
/// grows, and stays equal only while the walk turns round one vertex. It cannot do so for a full turn, since it
/// examines the two sides in alternation.
///
/// A HalfEdgeArrays of collinear points is a path. There the walk tests the path's line, and then goes along it.
template <class Mesh>
class MeshWalk final : public SearchStatus {
 public:
  MeshWalk(const Probe& point, std::uint64_t seed, WalkStart* listener = nullptr)
      : point_(&point), listener_(listener), side_(point), perpendicular_(point), only_(point), coins_(seed) {}

  /// Sets what `first_region` begins. The dart is ignored if a HalfEdgeArrays has no edge; a TriangleView must have
  /// one.
  void prepare(const Mesh& mesh, Index dart, AnyWalkRule rule);
  const Region& first_region() override;
  const Region& next_region(Discrimination outcome) override;
  std::string describe(const SearchQuery& query) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;

  Index dart() const { return dart_; }
  std::size_t edges_visited() const { return visited_; }

 private:
  enum class Test { first_edge, onext, dprev, closer, only_vertex, path_tail, path_head };

  const Region& enter_triangle();
  const Region& choose(Sign dprev_side);
  const Region& step(bool to_onext);
  const Region& follow_path(Sign side);
  bool has_cycled();
  std::uint32_t random_bits();

  const Probe* point_;
  WalkStart* listener_;
  TriangleSide<Mesh> side_;
  SidePerpendicular<Mesh> perpendicular_;
  OnlyVertex<Mesh> only_;
  std::uint64_t coins_;

  const Mesh* mesh_ = nullptr;
  AnyWalkRule rule_ = WalkRule::brown_faigle;
  Index dart_ = no_index;
  Test test_ = Test::first_edge;
  Sign dart_side_ = Sign::zero, onext_side_ = Sign::zero, dprev_side_ = Sign::zero;  // positive is left
  bool examines_onext_ = true;
  std::size_t visited_ = 0;
  std::uint64_t checkpoint_ = 0;
};

using WalkStatus = MeshWalk<HalfEdgeArrays>;

}  // namespace geomlib::detail
