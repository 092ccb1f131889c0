#pragma once

#include <string>
#include <string_view>

#include "geomlib/algorithms/partition/search.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "triangulation/point_table.hpp"

namespace geomlib::detail {

/// A separator that two vertices of a mesh define. Those need not be vertices of the query's subdivision.
template <class Mesh>
class MeshSeparator : public Separator {
 public:
  explicit MeshSeparator(const Probe& point) : point_(&point) {}
  const Separator& through(const Mesh& mesh, Index from, Index to) {
    mesh_ = &mesh;
    from_ = from;
    to_ = to;
    return *this;
  }

 protected:
  const auto& points() const { return mesh_->points(); }

  const Probe* point_;
  const Mesh* mesh_ = nullptr;
  Index from_ = 0, to_ = 0;
};

/// The directed line of a side of a triangle. Negative is to its left.
template <class Mesh>
class TriangleSide final : public MeshSeparator<Mesh> {
 public:
  using MeshSeparator<Mesh>::MeshSeparator;
  Discrimination which_side(const SearchQuery& /*query*/) const override {
    return {-this->points().turn(this->from_, this->to_, *this->point_)};
  }
  std::string name(const SearchQuery& /*query*/) const override { return "this side of a triangle"; }
  std::string_view side_name(Sign side) const override {
    if (side == Sign::zero) return "in line with";
    return side == Sign::negative ? "left of" : "right of";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override {
    sketch.segment(this->points().xy(this->from_), this->points().xy(this->to_), 0);
  }
};

/// The line across a side of a triangle at its end. Positive where the side has a point that is closer than that end.
template <class Mesh>
class SidePerpendicular final : public MeshSeparator<Mesh> {
 public:
  using MeshSeparator<Mesh>::MeshSeparator;
  Discrimination which_side(const SearchQuery& /*query*/) const override {
    return {this->points().angle(this->from_, this->to_, *this->point_)};
  }
  std::string name(const SearchQuery& /*query*/) const override { return "the perpendicular at the end of this side"; }
  std::string_view side_name(Sign side) const override {
    if (side == Sign::zero) return "on";
    return side == Sign::positive ? "short of" : "past";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override {
    const XY from = this->points().xy(this->from_), to = this->points().xy(this->to_);
    const XY across{(from.y - to.y) / 2, (to.x - from.x) / 2};
    sketch.segment(from, to, 0);
    sketch.segment({to.x - across.x, to.y - across.y}, {to.x + across.x, to.y + across.y}, 1);
  }
};

/// The vertex of a mesh that has only one, given as both vertices. Negative is left of it, by x and then by y.
template <class Mesh>
class OnlyVertex final : public MeshSeparator<Mesh> {
 public:
  using MeshSeparator<Mesh>::MeshSeparator;
  Discrimination which_side(const SearchQuery& /*query*/) const override {
    return {this->points().order(*this->point_, this->to_)};
  }
  std::string name(const SearchQuery& /*query*/) const override { return "the only vertex"; }
  std::string_view side_name(Sign side) const override {
    if (side == Sign::zero) return "at";
    return side == Sign::negative ? "left of" : "right of";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override {
    sketch.point(this->points().xy(this->to_), 0);
  }
};

}  // namespace geomlib::detail
