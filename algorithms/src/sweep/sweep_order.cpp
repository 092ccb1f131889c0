#include "geomlib/algorithms/sweep/sweep_order.hpp"

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

SweepOrder::SweepOrder(const InspectablePlanarSubdivision& subdivision, SweepAxis axis, const GeomTester2D& tester)
    : subdivision_(&subdivision), tester_(&tester), axis_(axis) {
  if (axis == SweepAxis::y && !subdivision.is_straight()) {
    throw Unsupported("a sweep from bottom to top needs straight edges, and this subdivision has curved ones");
  }
  detail::require_supported_ends(subdivision);
  for (const auto& [edge, end] : detail::falling_edges(subdivision, tester))
    asymptote_ends_.push_back({edge, end.which()});
  sort_vertices();
  direct_edges();
  sort_first_edges();
}

std::vector<Index> SweepOrder::sorted(std::span<const Point2D* const> points) const {
  // Boxes that lie apart tell what the exact tester would say. Any other tester is asked every time.
  struct Key {
    Interval range;
    Index number;
  };
  const bool boxes_decide = detail::may_filter(*tester_);
  std::vector<Key> keys(points.size());
  for (Index i = 0; i < keys.size(); ++i) {
    const Box box = boxes_decide ? points[i]->box() : Box{};
    keys[i] = {axis_ == SweepAxis::x ? box.x : box.y, i};
  }
  std::sort(keys.begin(), keys.end(), [&](const Key& a, const Key& b) {
    if (!a.range.meets(b.range)) return a.range.lo < b.range.lo;
    return a.number != b.number && compare(*points[a.number], *points[b.number]) == Sign::negative;
  });
  std::vector<Index> numbers(keys.size());
  std::ranges::transform(keys, numbers.begin(), &Key::number);
  return numbers;
}

void SweepOrder::sort_vertices() {
  GeometryStore store;
  std::vector<Vertex> finite;
  std::vector<const Point2D*> points;
  const Vertex infinite = subdivision_->infinite_vertex();
  for (Vertex v : subdivision_->vertices()) {
    if (v == infinite) continue;
    finite.push_back(v);
    points.push_back(&store.add(subdivision_->point(v)));
  }
  ranks_.assign(subdivision_->vertex_bound(), no_index);
  vertices_.reserve(finite.size());
  for (Index number : sorted(points)) {
    ranks_[finite[number].index()] = static_cast<Index>(vertices_.size());
    vertices_.push_back(finite[number]);
  }
}

void SweepOrder::direct_edges() {
  const Vertex infinite = subdivision_->infinite_vertex();
  runs_forward_.resize(subdivision_->edge_bound());
  for (Edge e : subdivision_->edges()) {
    const Vertex origin = subdivision_->origin(e), destination = subdivision_->destination(e);
    if (origin != infinite && destination != infinite) {
      runs_forward_[e.index()] = rank(origin) < rank(destination);
      continue;
    }
    const bool leftward = axis_ == SweepAxis::y && subdivision_->curve(e)->as_linear()->slope_sign() == Sign::negative;
    runs_forward_[e.index()] = is_forward(subdivision_->rightward_dart(e)) != leftward;
    if (subdivision_->tail(onward_dart(e)) == infinite && !detail::falls_at(*subdivision_, e, Direction::left)) {
      first_edges_.push_back(e);
    }
  }
}

// Far down and from left to right come the edges from the far left, top to bottom, then those from the far right,
// bottom to top.
void SweepOrder::sort_first_edges() {
  std::ranges::sort(first_edges_, [&](Edge a, Edge b) {
    const Direction way = heading(a);
    if (way != heading(b)) return way == Direction::right;
    const Direction source = way == Direction::right ? Direction::left : Direction::right;
    const Sign height = tester_->compare_at_infinity(subdivision_->curve(a), subdivision_->curve(b), source);
    return height == (axis_ == SweepAxis::y && way == Direction::right ? Sign::positive : Sign::negative);
  });
}

// Just above a vertex and from left to right come the edges that head left, bottom to top, then those that head
// right, top to bottom.
bool SweepOrder::starts_before(Edge a, Edge b) const {
  const Direction way = heading(a);
  if (way != heading(b)) return way == Direction::left;
  const AnyPoint start = subdivision_->point(subdivision_->tail(onward_dart(a)));
  const Sign height = tester_->compare_near(subdivision_->curve(a), subdivision_->curve(b), start, way);
  return height == (axis_ == SweepAxis::y && way == Direction::right ? Sign::positive : Sign::negative);
}

Direction SweepOrder::heading(Edge e) const {
  return axis_ == SweepAxis::x || onward_dart(e) == subdivision_->rightward_dart(e) ? Direction::right
                                                                                    : Direction::left;
}

Face SweepOrder::face_before(Edge e) const {
  return axis_ == SweepAxis::x ? subdivision_->right_face(onward_dart(e)) : subdivision_->left_face(onward_dart(e));
}

Face SweepOrder::face_after(Edge e) const {
  return axis_ == SweepAxis::x ? subdivision_->left_face(onward_dart(e)) : subdivision_->right_face(onward_dart(e));
}

Sign SweepOrder::compare(const Point2D& p, const Point2D& q) const {
  if (axis_ == SweepAxis::x) return tester_->compare_xy(p, q);
  const Sign height = tester_->compare_y(p, q);
  return height != Sign::zero ? height : tester_->compare_x(p, q);
}

Sign SweepOrder::side(const Point2D& p, Edge e) const {
  const AnyMonotoneCurve curve = subdivision_->curve(e);
  return axis_ == SweepAxis::x ? tester_->above_below(p, curve) : tester_->left_right(p, *curve->as_linear());
}

std::size_t SweepOrder::memory_bytes() const {
  return vertices_.capacity() * sizeof(Vertex) + ranks_.capacity() * sizeof(Index) + runs_forward_.capacity() / 8 +
         first_edges_.capacity() * sizeof(Edge) + asymptote_ends_.capacity() * sizeof(AsymptoteEnd);
}

}  // namespace geomlib
