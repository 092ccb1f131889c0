#include "geomlib/algorithms/partition/regular_subdivision.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

/// Makes the locators of a view stale when what it shows is edited.
class OutdatingObserver final : public SubdivisionObserver {
 public:
  explicit OutdatingObserver(InspectablePlanarSubdivision& view) : view_(view) {}
  void before(const Edit& /*edit*/) override { detail::outdate_locators(view_); }

 private:
  InspectablePlanarSubdivision& view_;
};

/// The ray from a point, upward if `way` is 1 and downward if it is -1, parallel to a line or else vertical.
Ray2D ray_parallel_to(const LinearCurve2D* line, const Point2D& source, int way) {
  ExactXY step{0, way};
  if (line != nullptr) {
    const ExactXY left = line->defining_point(Direction::left)->exact();
    const ExactXY right = line->defining_point(Direction::right)->exact();
    const int rightward = line->slope_sign() == Sign::negative ? -way : way;
    step = {(right.x - left.x) * rightward, (right.y - left.y) * rightward};
  }
  const ExactXY from = source.exact();
  return {detached_copy(source), detail::point_at({from.x + step.x, from.y + step.y})};
}

}  // namespace

RegularSubdivision::RegularSubdivision(const InspectablePlanarSubdivision& original, const GeomTester2D& tester)
    : monotone_(original, tester), watcher_(std::make_unique<OutdatingObserver>(*this)) {
  if (!monotone_.edges().empty()) {
    infinite_ = Vertex(original.infinite_vertex() ? original.infinite_vertex().index() : original.vertex_bound());
  }
  first_darts_.resize(std::max(original.vertex_bound(), infinite_ ? infinite_.index() + 1 : 0));
  link_faces();
  draw_helpers();
  // From left to right, the edges from below come first from the far left and then from the far right. The outer face
  // lies between the two groups.
  for (const Edge e : edges()) {
    if (!source(e).bottom && rises_[e.index()]) outer_ = std::max(outer_, Face(source(e).right));
  }
  watcher_->attach(original);
}

// A face's boundary goes up its right side and down its left side. The edges come from bottom to top, so each one is
// added to both ends of a path that grows from the face's bottom, and at last the path is closed.
void RegularSubdivision::link_faces() {
  next_in_face_.resize(std::size_t{2} * edge_bound());
  previous_in_face_.resize(next_in_face_.size());
  boundaries_.resize(face_bound());
  std::vector<Dart> ends(face_bound());
  const auto join = [&](Dart d, Dart next) {
    next_in_face_[d.index()] = next;
    previous_in_face_[next.index()] = d;
  };
  for (Index i = 0; i < next_in_face_.size(); ++i) {
    const Dart d(i);
    first_darts_[tail(d).index()] = d;
    Dart &first = boundaries_[left_face(d).index()], &last = ends[left_face(d).index()];
    if (!first) {
      first = last = d;
    } else if (is_forward(d)) {
      join(std::exchange(last, d), d);
    } else {
      join(d, std::exchange(first, d));
    }
  }
  for (Index f = 0; f < face_bound(); ++f) {
    if (boundaries_[f]) join(ends[f], boundaries_[f]);
  }
}

// An escape lies in a gap between two edges that go to infinity without meeting, with no vertex beyond it. The gap
// never narrows, so a ray that is parallel to either side stays in it.
void RegularSubdivision::draw_helpers() {
  const InspectablePlanarSubdivision& original = monotone_.original();
  std::array<Edge, 2> leftmost;  // of the original edges that go down, and up, to infinity
  std::array<Index, 2> their_faces{no_index, no_index};
  for (const MonotoneEdge& edge : monotone_.edges()) {
    for (const std::size_t up : {0, 1}) {
      if (edge.kind != MonotoneEdge::Kind::original || (up == 1 ? edge.top : edge.bottom)) continue;
      if (edge.left < their_faces[up]) std::tie(leftmost[up], their_faces[up]) = std::pair(edge.edge, edge.left);
    }
  }

  helpers_.resize(edge_bound());
  rises_.resize(edge_bound());
  for (const Edge e : edges()) {
    const MonotoneEdge& edge = source(e);
    if (edge.kind == MonotoneEdge::Kind::diagonal) {
      helpers_[e.index()] = &store_.add(Segment2D::borrowing(original.point(edge.bottom), original.point(edge.top)));
    } else if (edge.kind == MonotoneEdge::Kind::escape) {
      const bool up = !edge.top;
      const Edge guide = edge.edge ? edge.edge : leftmost[up ? 1 : 0];
      const AnyMonotoneCurve line = guide ? original.curve(guide) : AnyMonotoneCurve();
      const AnyPoint start = original.point(up ? edge.bottom : edge.top);
      helpers_[e.index()] = &store_.add(ray_parallel_to(line ? line->as_linear() : nullptr, start, up ? 1 : -1));
    }
    rises_[e.index()] = curve(e)->as_linear()->slope_sign() != Sign::negative;
  }
}

Cell RegularSubdivision::original_cell(Cell cell) const {
  if (const Face f = cell.face()) return monotone_.original_face(f.index());
  const Edge e = cell.edge();
  if (!e) return cell;
  return is_helper(e) ? Cell(monotone_.original_face(source(e).left)) : Cell(source(e).edge);
}

Vertex RegularSubdivision::tail(Dart d) const {
  const Vertex end = is_forward(d) ? source(edge_of(d)).bottom : source(edge_of(d)).top;
  return end ? Vertex(end.index()) : infinite_;
}

Face RegularSubdivision::left_face(Dart d) const {
  return Face(is_forward(d) ? source(edge_of(d)).left : source(edge_of(d)).right);
}

AnyPoint RegularSubdivision::point(Vertex v) const {
  return v == infinite_ ? AnyPoint() : monotone_.original().point(v);
}

AnyMonotoneCurve RegularSubdivision::curve(Edge e) const {
  const MonotoneCurve2D* helper = helpers_[e.index()];
  return helper != nullptr ? AnyMonotoneCurve::borrow(*helper) : monotone_.original().curve(source(e).edge);
}

}  // namespace geomlib
