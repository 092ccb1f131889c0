#include "triangulation/walk_status.hpp"

#include <array>
#include <bit>
#include <type_traits>

namespace geomlib::detail {

template <class Mesh>
void MeshWalk<Mesh>::prepare(const Mesh& mesh, Index dart, AnyWalkRule rule) {
  mesh_ = &mesh;
  rule_ = rule;
  dart_ = mesh.num_darts() == 0 ? no_index : dart;
  visited_ = mesh.num_darts() == 0 ? 0 : 1;
  checkpoint_ = ~std::uint64_t{0};
}

template <class Mesh>
const Region& MeshWalk<Mesh>::first_region() {
  if constexpr (std::is_same_v<Mesh, HalfEdgeArrays>) {
    if (dart_ == no_index) {
      const Index only = mesh_->last_vertex();
      test_ = Test::only_vertex;
      return only == no_index ? found(Face(HalfEdgeArrays::outside)) : split_by(only_.through(*mesh_, only, only));
    }
  }
  test_ = Test::first_edge;
  return split_by(side_.through(*mesh_, mesh_->tail(dart_), mesh_->head(dart_)));
}

template <class Mesh>
const Region& MeshWalk<Mesh>::next_region(Discrimination outcome) {
  const Sign left = -outcome.side;
  if (test_ == Test::onext) {
    onext_side_ = left;
    if (left == Sign::zero && dart_side_ == Sign::zero) return found(Vertex(mesh_->tail(dart_)));
    if (left == Sign::positive && rule_.is(WalkRule::guibas_stolfi)) return step(true);
    test_ = Test::dprev;
    return split_by(side_.through(*mesh_, mesh_->apex(dart_), mesh_->head(dart_)));
  }
  if (test_ == Test::dprev) return choose(left);
  if (test_ == Test::closer) {
    // At most one of the two sides has a point that is closer than c, so a test of either finds the closer side.
    const bool to_onext = examines_onext_ == (outcome.side == Sign::positive);
    examines_onext_ = !examines_onext_;
    return step(to_onext);
  }
  if (test_ != Test::first_edge) return follow_path(outcome.side);
  if (left == Sign::negative) dart_ ^= 1;
  dart_side_ = left * left;
  return enter_triangle();
}

template <class Mesh>
const Region& MeshWalk<Mesh>::enter_triangle() {
  if (mesh_->is_outside(dart_)) {
    if (dart_side_ == Sign::positive) return found(Face(mesh_->face(dart_)));
    if (mesh_->is_outside(dart_ ^ 1)) return follow_path(Sign::zero);
    dart_ ^= 1;  // the point is on the line of an edge of the hull, and the walk goes on inside
  }
  if constexpr (std::is_same_v<Mesh, TriangleView>) mesh_->require_triangle(dart_);
  test_ = Test::onext;
  return split_by(side_.through(*mesh_, mesh_->tail(dart_), mesh_->apex(dart_)));
}

template <class Mesh>
const Region& MeshWalk<Mesh>::choose(Sign dprev_side) {
  dprev_side_ = dprev_side;
  if (dprev_side == Sign::zero && dart_side_ == Sign::zero) return found(Vertex(mesh_->head(dart_)));
  if (dprev_side == Sign::negative && onext_side_ == Sign::negative) {
    return found(dart_side_ == Sign::zero ? Cell(Edge(dart_ / 2)) : Face(mesh_->face(dart_)));
  }
  if (dprev_side == Sign::negative) return step(true);
  if (onext_side_ == Sign::negative) return step(false);

  if (rule_.is(WalkRule::guibas_stolfi)) return step(true);
  if (rule_.is(WalkRule::heckbert_garland)) return step(random_bits() >> 31 != 0);
  if (const WalkStrategy* strategy = rule_.strategy()) {
    const auto& points = mesh_->points();
    const AnyPoint a = points.point(mesh_->tail(dart_)), b = points.point(mesh_->head(dart_));
    const AnyPoint c = points.point(mesh_->apex(dart_));
    return step(strategy->choose({*point_->point, *a, *b, *c, *point_->tester, visited_, random_bits()}) ==
                WalkStep::onext);
  }
  test_ = Test::closer;  // the two sides are examined in turn, so that ties favour neither
  const Index far_end = examines_onext_ ? mesh_->tail(dart_) : mesh_->head(dart_);
  return split_by(perpendicular_.through(*mesh_, far_end, mesh_->apex(dart_)));
}

template <class Mesh>
const Region& MeshWalk<Mesh>::step(bool to_onext) {
  dart_ = (to_onext ? mesh_->previous(dart_) : mesh_->next(dart_)) ^ 1;
  dart_side_ = to_onext ? onext_side_ : dprev_side_;
  ++visited_;
  if (listener_ != nullptr) listener_->visit(mesh_->dart(dart_));
  return has_cycled() ? found(Cell()) : enter_triangle();
}

// The point is on the line of the path. The perpendicular at the first dart's tail tells which way to go, and the one
// at each head whether to go on.
template <class Mesh>
const Region& MeshWalk<Mesh>::follow_path(Sign side) {
  if constexpr (std::is_same_v<Mesh, TriangleView>) {
    return found(Face(mesh_->face(dart_)));  // a loose edge need not be a part of a straight path
  } else {
    const Face outside(HalfEdgeArrays::outside);
    if (test_ == Test::only_vertex) return found(side == Sign::zero ? Cell(Vertex(mesh_->last_vertex())) : outside);
    if (test_ == Test::first_edge) {
      test_ = Test::path_tail;
      return split_by(perpendicular_.through(*mesh_, mesh_->head(dart_), mesh_->tail(dart_)));
    }
    if (test_ == Test::path_tail) {
      if (side == Sign::zero) return found(Vertex(mesh_->tail(dart_)));
      if (side == Sign::negative) dart_ ^= 1;
    } else if (side == Sign::positive) {
      return found(Edge(dart_ / 2));
    } else if (side == Sign::zero || mesh_->next(dart_) == (dart_ ^ 1)) {
      dart_ ^= 1;
      return found(side == Sign::zero ? Cell(Vertex(mesh_->tail(dart_))) : outside);
    } else {
      dart_ = mesh_->next(dart_);
      ++visited_;
    }
    test_ = Test::path_head;
    return split_by(perpendicular_.through(*mesh_, mesh_->tail(dart_), mesh_->head(dart_)));
  }
}

// Brent's method: the state after each power of two of steps is compared with those that follow.
template <class Mesh>
bool MeshWalk<Mesh>::has_cycled() {
  if (rule_.is(WalkRule::heckbert_garland)) return false;
  if (rule_.strategy() != nullptr) return visited_ > std::size_t{8} * mesh_->num_darts();
  const std::uint64_t state = std::uint64_t{dart_} << 1 | static_cast<std::uint64_t>(examines_onext_);
  if (state == checkpoint_) return true;
  if (std::has_single_bit(visited_)) checkpoint_ = state;
  return false;
}

// The top bits of a linear congruential generator, with Knuth's constants. Its state is small enough for each query.
template <class Mesh>
std::uint32_t MeshWalk<Mesh>::random_bits() {
  coins_ = coins_ * 6364136223846793005U + 1442695040888963407U;
  return static_cast<std::uint32_t>(coins_ >> 32);
}

template <class Mesh>
std::string MeshWalk<Mesh>::describe(const SearchQuery& /*query*/) const {
  if (test_ == Test::first_edge) return "The walk starts at an edge, and turns it to have the point on its left.";
  if (test_ == Test::closer) return "The point is beyond both other sides, so the walk takes the closer one.";
  if (test_ == Test::only_vertex) return "There is one vertex and no edge.";
  if (test_ > Test::only_vertex)
    return "All vertices are on one line with the point, so the walk goes along that line.";
  return "The point is in this triangle, unless it is beyond one of the other two sides.";
}

template <class Mesh>
void MeshWalk<Mesh>::sketch(const SearchQuery& /*query*/, Sketch& sketch) const {
  if (test_ == Test::first_edge || test_ >= Test::only_vertex) return;
  const auto& points = mesh_->points();
  sketch.polygon(
      std::array{points.xy(mesh_->tail(dart_)), points.xy(mesh_->head(dart_)), points.xy(mesh_->apex(dart_))}, 0);
}

template class MeshWalk<HalfEdgeArrays>;
template class MeshWalk<TriangleView>;

}  // namespace geomlib::detail
