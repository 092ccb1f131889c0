#include "triangulation/walk_status.hpp"

#include <array>
#include <bit>

#include "geomlib/algorithms/location/sketch.hpp"

namespace geomlib::detail {

void WalkStatus::prepare(const TriMesh& mesh, Index dart, WalkRule rule) {
  mesh_ = &mesh;
  rule_ = rule;
  dart_ = mesh.num_darts() == 0 ? no_index : dart;
  visited_ = mesh.num_darts() == 0 ? 0 : 1;
  checkpoint_ = ~std::uint64_t{0};
}

const Region& WalkStatus::first_region() {
  if (mesh_->is_flat()) {
    const MeshPlace place = walk_along_path(*mesh_, *point_, dart_, visited_);
    dart_ = place.dart;
    return found(place.cell);
  }
  test_ = Test::first_edge;
  return split_by(side_.through(mesh_->points(), mesh_->tail(dart_), mesh_->head(dart_)));
}

const Region& WalkStatus::next_region(Discrimination outcome) {
  const Sign left = -outcome.side;
  if (test_ == Test::onext) {
    onext_side_ = left;
    if (left == Sign::zero && dart_side_ == Sign::zero) return found(Vertex(mesh_->tail(dart_)));
    if (left == Sign::positive && rule_ == WalkRule::guibas_stolfi) return step(true);
    test_ = Test::dprev;
    return split_by(side_.through(mesh_->points(), mesh_->apex(dart_), mesh_->head(dart_)));
  }
  if (test_ == Test::dprev) return choose(left);
  if (test_ == Test::closer) {
    // At most one of the two sides has a point that is closer than c, so a test of either finds the closer side.
    const bool to_onext = examines_onext_ == (outcome.side == Sign::positive);
    examines_onext_ = !examines_onext_;
    return step(to_onext);
  }
  if (left == Sign::negative) dart_ ^= 1;
  dart_side_ = left * left;
  return enter_triangle();
}

const Region& WalkStatus::enter_triangle() {
  if (mesh_->face(dart_) == TriMesh::outside) {
    if (dart_side_ == Sign::positive) return found(Face(TriMesh::outside));
    dart_ ^= 1;  // the point is on the line of an edge of the hull, and the walk goes on inside
  }
  test_ = Test::onext;
  return split_by(side_.through(mesh_->points(), mesh_->tail(dart_), mesh_->apex(dart_)));
}

const Region& WalkStatus::choose(Sign dprev_side) {
  dprev_side_ = dprev_side;
  if (dprev_side == Sign::zero && dart_side_ == Sign::zero) return found(Vertex(mesh_->head(dart_)));
  if (dprev_side == Sign::negative && onext_side_ == Sign::negative) {
    return found(dart_side_ == Sign::zero ? Cell(Edge(dart_ / 2)) : Face(mesh_->face(dart_)));
  }
  if (dprev_side == Sign::negative) return step(true);
  if (onext_side_ == Sign::negative) return step(false);

  if (rule_ == WalkRule::guibas_stolfi) return step(true);
  if (rule_ == WalkRule::heckbert_garland) return step(toss_coin());
  test_ = Test::closer;  // the two sides are examined in turn, so that ties favour neither
  const Index far_end = examines_onext_ ? mesh_->tail(dart_) : mesh_->head(dart_);
  return split_by(perpendicular_.through(mesh_->points(), far_end, mesh_->apex(dart_)));
}

const Region& WalkStatus::step(bool to_onext) {
  dart_ = (to_onext ? mesh_->previous(dart_) : mesh_->next(dart_)) ^ 1;
  dart_side_ = to_onext ? onext_side_ : dprev_side_;
  ++visited_;
  if (listener_ != nullptr) listener_->visit(mesh_->handle<Dart>(dart_));
  return has_cycled() ? found(Cell()) : enter_triangle();
}

// Brent's method: the state after each power of two of steps is compared with those that follow.
bool WalkStatus::has_cycled() {
  if (rule_ == WalkRule::heckbert_garland) return false;
  const std::uint64_t state = std::uint64_t{dart_} << 1 | static_cast<std::uint64_t>(examines_onext_);
  if (state == checkpoint_) return true;
  if (std::has_single_bit(visited_)) checkpoint_ = state;
  return false;
}

// The top bit of a linear congruential generator, with Knuth's constants. Its state is small enough for each query.
bool WalkStatus::toss_coin() {
  coins_ = coins_ * 6364136223846793005U + 1442695040888963407U;
  return coins_ >> 63 != 0;
}

std::string WalkStatus::describe(const SearchQuery& /*query*/) const {
  if (test_ == Test::first_edge) return "The walk starts at an edge, and turns it to have the point on its left.";
  if (test_ == Test::closer) return "The point is beyond both other sides, so the walk takes the closer one.";
  return "The point is in this triangle, unless it is beyond one of the other two sides.";
}

void WalkStatus::sketch(const SearchQuery& /*query*/, Sketch& sketch) const {
  if (test_ == Test::first_edge) return;
  const PointTable& points = mesh_->points();
  sketch.polygon(
      std::array{points.xy(mesh_->tail(dart_)), points.xy(mesh_->head(dart_)), points.xy(mesh_->apex(dart_))}, 0);
}

std::string TriangleSide::name(const SearchQuery& /*query*/) const { return "this side of a triangle"; }
std::string_view TriangleSide::side_name(Sign side) const {
  if (side == Sign::zero) return "in line with";
  return side == Sign::negative ? "left of" : "right of";
}
void TriangleSide::sketch(const SearchQuery& /*query*/, Sketch& sketch) const {
  sketch.segment(points_->xy(from_), points_->xy(to_), 0);
}

std::string SidePerpendicular::name(const SearchQuery& /*query*/) const {
  return "the perpendicular at the end of this side";
}
std::string_view SidePerpendicular::side_name(Sign side) const {
  if (side == Sign::zero) return "on";
  return side == Sign::positive ? "short of" : "past";
}
void SidePerpendicular::sketch(const SearchQuery& /*query*/, Sketch& sketch) const {
  const XY from = points_->xy(from_), to = points_->xy(to_);
  const XY across{(from.y - to.y) / 2, (to.x - from.x) / 2};
  sketch.segment(from, to, 0);
  sketch.segment({to.x - across.x, to.y - across.y}, {to.x + across.x, to.y + across.y}, 1);
}

}  // namespace geomlib::detail
