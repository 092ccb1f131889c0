#pragma once

#include <cstdint>
#include <string>

#include "geomlib/algorithms/partition/search.hpp"
#include "geomlib/algorithms/triangulation/triangle_walk.hpp"
#include "triangulation/tri_mesh.hpp"

namespace geomlib::detail {

/// A separator that two vertices of a mesh define.
class MeshSeparator : public Separator {
 public:
  explicit MeshSeparator(const Probe& point) : point_(&point) {}
  const Separator& through(const PointTable& points, Index from, Index to) {
    points_ = &points;
    from_ = from;
    to_ = to;
    return *this;
  }

 protected:
  const Probe* point_;
  const PointTable* points_ = nullptr;
  Index from_ = 0, to_ = 0;
};

/// The directed line of a side of a triangle. Negative is to its left.
class TriangleSide final : public MeshSeparator {
 public:
  using MeshSeparator::MeshSeparator;
  Discrimination which_side(const SearchQuery& /*query*/) const override {
    return {-points_->turn(from_, to_, *point_)};
  }
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
};

/// The line across a side of a triangle at its end. Positive where the side has a point that is closer than that end.
class SidePerpendicular final : public MeshSeparator {
 public:
  using MeshSeparator::MeshSeparator;
  Discrimination which_side(const SearchQuery& /*query*/) const override {
    return {points_->angle(from_, to_, *point_)};
  }
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
};

/// One walk in one mesh. It stands on a dart from a to b that has the point to its left or on its line, and tests the
/// other two sides of the triangle abc: `onext`, from a to c, and `dprev`, from c to b. It ends in a cell of the mesh,
/// or in none if it cycles.
class WalkStatus final : public SearchStatus {
 public:
  WalkStatus(const Probe& point, std::uint64_t seed, WalkStart* listener = nullptr)
      : point_(&point), listener_(listener), side_(point), perpendicular_(point), coins_(seed) {}

  /// Sets what `first_region` begins. The dart is ignored if the mesh has no edge.
  void prepare(const TriMesh& mesh, Index dart, WalkRule rule);
  const Region& first_region() override;
  const Region& next_region(Discrimination outcome) override;
  std::string describe(const SearchQuery& query) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;

  Index dart() const { return dart_; }
  std::size_t edges_visited() const { return visited_; }

 private:
  enum class Test { first_edge, onext, dprev, closer };

  const Region& enter_triangle();
  const Region& choose(Sign dprev_side);
  const Region& step(bool to_onext);
  bool has_cycled();
  bool toss_coin();

  const Probe* point_;
  WalkStart* listener_;
  TriangleSide side_;
  SidePerpendicular perpendicular_;
  std::uint64_t coins_;

  const TriMesh* mesh_ = nullptr;
  WalkRule rule_ = WalkRule::brown_faigle;
  Index dart_ = no_index;
  Test test_ = Test::first_edge;
  Sign dart_side_ = Sign::zero, onext_side_ = Sign::zero, dprev_side_ = Sign::zero;  // positive is left
  bool examines_onext_ = true;
  std::size_t visited_ = 0;
  std::uint64_t checkpoint_ = 0;
};

}  // namespace geomlib::detail
