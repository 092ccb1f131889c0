// The public edits and their checks.
#include "geomlib/geometric/planar_subdivision.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "editing/editor.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

using detail::EditContext;

/// The edges that meet at a vertex, if it has one on each side and no others.
struct EdgePair {
  Edge left, right;
};

EdgePair edges_through(const InspectablePlanarSubdivision& plane, Vertex v) {
  const Dart one = plane.first_dart(v);
  if (!one || v == plane.infinite_vertex()) return {};
  const Dart other = plane.next_dart(one);
  if (plane.next_dart(other) != one || is_forward(one) == is_forward(other)) return {};
  return is_forward(one) ? EdgePair{edge_of(other), edge_of(one)} : EdgePair{edge_of(one), edge_of(other)};
}

/// Whether the curve runs along the whole of both edges.
bool carries_both(const EditContext& context, const MonotoneCurve2D& curve, EdgePair pair) {
  const auto& [plane, tester, rings] = context;
  const auto reaches = [&](Vertex v, Direction side, Sign short_of) {
    const AnyPoint end = curve.end(side), p = context.plane.point(v);
    return !end || (p && context.tester.compare_xy(*end, *p) != short_of);
  };
  const AnyPoint middle = plane.point(plane.origin(pair.right));
  return reaches(plane.origin(pair.left), Direction::left, Sign::positive) &&
         reaches(plane.destination(pair.right), Direction::right, Sign::negative) &&
         tester.above_below(*middle, curve) == Sign::zero &&
         tester.compare_near(curve, *plane.curve(pair.left), *middle, Direction::left) == Sign::zero &&
         tester.compare_near(curve, *plane.curve(pair.right), *middle, Direction::right) == Sign::zero;
}

/// The union of two straight curves on one line, of which neither holds the other; else nothing. It is made from their
/// ends, not from the vertices, so that numbers do not grow.
AnyMonotoneCurve straight_union(const GeomTester2D& tester, const GeomConstructor2D& constructor,
                                const MonotoneCurve2D& left, const MonotoneCurve2D& right) {
  if (left.as_linear() == nullptr || right.as_linear() == nullptr) return {};
  for (const Direction which : {Direction::left, Direction::right}) {
    if (tester.above_below(*right.as_linear()->defining_point(which), left) != Sign::zero) return {};
  }
  const auto point = [](const AnyPoint& p) { return p ? detached_copy(*p) : p; };
  const AnyPoint a = point(left.end(Direction::left)), b = point(right.end(Direction::right));
  if (a && b) return constructor.segment(a, b);
  if (a) return Ray2D(a, point(left.end(Direction::right)));
  if (b) return Ray2D(b, point(right.end(Direction::left)));
  const LinearCurve2D& line = *left.as_linear();
  return Line2D(point(line.defining_point(Direction::left)), point(line.defining_point(Direction::right)));
}

/// A curve for two merged edges: that of `donor`, or else `made`, or else there is none.
struct MergedCurve {
  Edge donor{};
  AnyMonotoneCurve made{};
};

MergedCurve merged_curve(const EditContext& context, const GeomConstructor2D& constructor, EdgePair pair) {
  for (const Edge e : {pair.left, pair.right}) {
    if (carries_both(context, *context.plane.curve(e), pair)) return {e};
  }
  return {
      {},
      straight_union(context.tester, constructor, *context.plane.curve(pair.left), *context.plane.curve(pair.right))};
}

}  // namespace

void PlanarSubdivision::require_idle() const {
  if (edit_state_ && edit_state_->busy) throw InvalidEdit("the subdivision is in the middle of another edit");
}

Vertex PlanarSubdivision::existing(Vertex v) const {
  detail::require_handle(*this, v, "vertex");
  return vertex_at(v.index());
}

Edge PlanarSubdivision::existing(Edge e) const {
  detail::require_handle(*this, e, "edge");
  return edge_at(e.index());
}

PlanarSubdivision::PlanarSubdivision(const GeomTester2D& tester, const GeomConstructor2D& constructor)
    : tester_(&tester), constructor_(&constructor) {}
PlanarSubdivision::PlanarSubdivision(PlanarSubdivision&& other) noexcept
    : tester_(other.tester_), constructor_(other.constructor_), edit_state_(std::move(other.edit_state_)) {}
PlanarSubdivision::PlanarSubdivision(const PlanarSubdivision& other)
    : InspectablePlanarSubdivision(other), tester_(other.tester_), constructor_(other.constructor_) {
  if (!other.edit_state_) return;
  edit_state_ = std::make_unique<EditState>();  // its index of rings starts empty, and fills as it is needed
  edit_state_->points = other.edit_state_->points;
  edit_state_->curves = other.edit_state_->curves;
}
PlanarSubdivision::~PlanarSubdivision() = default;

Vertex PlanarSubdivision::insert_point(const AnyPoint& point, const StartLocator& locator) {
  return insert_all({point}, {}, locator).vertices.front();
}

std::vector<Edge> PlanarSubdivision::insert_curve(const AnyCurve& curve, const StartLocator& locator) {
  return std::move(insert_all({}, {curve}, locator).edges.front());
}

Edge PlanarSubdivision::split_edge(Edge e, const AnyPoint& point) {
  detail::Editor editor(*this);
  e = existing(e);
  detail::SharedPoint copy = detail::share_foreign_point(point);
  if (!is_inside_edge(editor.context(), *copy, e)) throw InvalidEdit("the point is not inside " + to_string(Cell(e)));
  return editor.split_edge(e, std::move(copy));
}

bool PlanarSubdivision::can_merge_edges(Vertex v) const {
  const EdgePair pair = edges_through(*this, v);
  if (!pair.left) return false;
  const MergedCurve merged = merged_curve({*this, *tester_}, *constructor_, pair);
  return merged.donor || merged.made;
}

Edge PlanarSubdivision::merge_edges(Vertex v, const AnyMonotoneCurve& whole) {
  detail::Editor editor(*this);
  const EdgePair pair = edges_through(*this, existing(v));
  if (!pair.left)
    throw InvalidEdit(to_string(Cell(v)) + " does not have just one edge to its left and one to its right");

  const MergedCurve merged = merged_curve(editor.context(), *constructor_, pair);
  AnyMonotoneCurve chosen = merged.donor ? curve(merged.donor) : merged.made;
  if (!chosen && whole && carries_both(editor.context(), *whole, pair)) chosen = whole;
  if (!chosen) throw InvalidEdit("no one curve runs along both edges at " + to_string(Cell(v)));

  detail::SharedCurve owner = merged.donor ? editor.shared_curve(merged.donor) : nullptr;
  if (!owner && !chosen.is_borrowed()) owner = detail::share_curve(chosen);
  editor.merge_edges(pair.left, pair.right, owner ? *owner : *chosen, owner);
  return pair.left;
}

bool PlanarSubdivision::merge_edges_along(Vertex v, const detail::SharedCurve& whole) {
  detail::Editor editor(*this);
  const EdgePair pair = edges_through(*this, v);
  if (!pair.left || !carries_both(editor.context(), *whole, pair)) return false;
  editor.merge_edges(pair.left, pair.right, *whole, whole);
  return true;
}

Face PlanarSubdivision::remove_edge(Edge e) { return detail::Editor(*this).remove_edge(existing(e)); }

void PlanarSubdivision::remove_vertex(Vertex v) {
  detail::Editor editor(*this);
  v = existing(v);
  if (first_dart(v)) throw InvalidEdit(to_string(Cell(v)) + " is not isolated");
  editor.remove_vertex(v);
}

void PlanarSubdivision::clear() {
  replace_all([this] {
    topology().clear();
    set_infinite_vertex({});
  });
}

void PlanarSubdivision::replace_all(const std::function<void()>& load) { detail::Editor(*this).replace_all(load); }

void PlanarSubdivision::replace_all(PlanarSubdivision&& other, const std::function<void()>& load) {
  require_idle();
  if (!other.edit_state_) other.edit_state_ = std::make_unique<EditState>();
  const detail::Editor refuses_nested_edits(*this);
  const Edit edit{.kind = Edit::Kind::replace_all};
  notify_before(edit);
  tester_ = other.tester_;
  constructor_ = other.constructor_;
  std::swap(*edit_state_, *other.edit_state_);
  edit_state_->busy = true;
  load();
  notify_after(edit);
}

void PlanarSubdivision::changed(const Edit& /*edit*/) {}

std::size_t PlanarSubdivision::memory_bytes() const {
  if (!edit_state_) return 0;
  constexpr std::size_t counts = 16;  // of a shared object
  std::unordered_set<const MonotoneCurve2D*> curves;
  for (const detail::SharedCurve& curve : edit_state_->curves) {
    if (curve) curves.insert(curve.get());
  }
  const std::size_t points = std::ranges::count_if(edit_state_->points, [](const auto& p) { return p != nullptr; });
  return (edit_state_->points.capacity() + edit_state_->curves.capacity()) * sizeof(detail::SharedPoint) +
         points * (counts + sizeof(AnyPoint) + 2 * sizeof(detail::SharedCurve)) +
         curves.size() * (counts + sizeof(AnyCurve) + sizeof(AnyMonotoneCurve)) + edit_state_->rings.memory_bytes();
}

}  // namespace geomlib
