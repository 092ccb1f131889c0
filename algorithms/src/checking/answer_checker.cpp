#include <algorithm>

#include "checking/fault.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib {
namespace checking {
namespace {

/// One point against one cell. For a face it follows a ray that comes up to the point from far below: the ray starts
/// in the outer face, enters the face at each rightward dart of it and leaves at each leftward one. It gets there
/// along the bottom of the plane from the right, so it crosses an edge that falls along an asymptote the other way, and
/// only for points left of that. `above_below` counts such an edge for the points beyond it; one less everywhere is
/// right.
class AnswerCheck {
 public:
  AnswerCheck(const InspectablePlanarSubdivision& s, const GeomTester2D& tester, const Point2D& p, Cell cell)
      : s_(s), tester_(tester), p_(p), cell_(cell), infinite_(s.infinite_vertex()) {}

  /// `visit_face(*this)` must pass on all darts and isolated vertices of the face whose x-range holds the point's x.
  template <class VisitFace>
  void run(VisitFace visit_face) {
    require(s_.has(cell_), "the answer for ", p_, " is ", cell_, ", which is not in the subdivision");
    bool holds = false;
    if (const Vertex v = cell_.vertex()) {
      holds = is_at(v);
    } else if (const Edge e = cell_.edge()) {
      holds = spans(e) && tester_.above_below(p_, s_.curve(e)) == Sign::zero;
    } else {
      entries_ = cell_.face() == s_.outer_face() ? 1 : 0;
      visit_face(*this);
      holds = entries_ == 1;
    }
    require(holds, cell_, " does not hold ", p_);
  }

  void operator()(Vertex v) const { require(!is_at(v), cell_, " does not hold ", p_, ", which is ", v); }

  void operator()(Dart d) {
    (*this)(s_.tail(d));
    const Edge e = edge_of(d);
    const int entry = d == s_.rightward_dart(e) ? 1 : -1;
    if (infinite_ && detail::falls_at(s_, e, Direction::right)) entries_ -= entry;
    if (!spans(e)) return;
    const Sign side = tester_.above_below(p_, s_.curve(e));
    require(side != Sign::zero, cell_, " does not hold ", p_, ", which is on ", e);
    if (side == Sign::positive) entries_ += entry;
  }

 private:
  bool is_at(Vertex v) const { return v != infinite_ && tester_.compare_xy(p_, s_.point(v)) == Sign::zero; }

  bool spans(Edge e) const {
    const Dart d = s_.rightward_dart(e);
    return (s_.tail(d) == infinite_ || tester_.compare_xy(p_, s_.point(s_.tail(d))) == Sign::positive) &&
           (s_.head(d) == infinite_ || tester_.compare_xy(p_, s_.point(s_.head(d))) == Sign::negative);
  }

  const InspectablePlanarSubdivision& s_;
  const GeomTester2D& tester_;
  const Point2D& p_;
  Cell cell_;
  Vertex infinite_;
  long entries_ = 0;
};

template <class Visit>
void for_each_part(const InspectablePlanarSubdivision& s, Face f, Visit& visit) {
  for (const Dart d : s.darts(f)) visit(d);
  for (const Vertex v : s.isolated_vertices(f)) visit(v);
}

}  // namespace
}  // namespace checking

Verdict check_answer(const InspectablePlanarSubdivision& subdivision, const Point2D& point, Cell cell,
                     const GeomTester2D& tester) {
  return checking::verdict_of([&] {
    checking::AnswerCheck(subdivision, tester, point, cell).run([&](checking::AnswerCheck& check) {
      checking::for_each_part(subdivision, cell.face(), check);
    });
  });
}

AnswerChecker::AnswerChecker(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : subdivision_(&subdivision), tester_(&tester), first_item_{0} {
  const auto x_of = [&](Vertex v) {
    return v == subdivision.infinite_vertex() ? Interval::whole() : subdivision.point(v)->box().x;
  };
  const auto add = [&]<class Part>(Part part) {
    if constexpr (std::is_same_v<Part, Dart>) {
      items_.push_back({hull(x_of(subdivision.tail(part)), x_of(subdivision.head(part))), {}, part, {}});
    } else {
      items_.push_back({x_of(part), {}, {}, part});
    }
  };
  items_.reserve(2 * subdivision.num_edges());
  for (Index i = 0; i < subdivision.face_bound(); ++i) {
    const std::size_t begin = items_.size();
    if (const Face f = subdivision.face_at(i)) checking::for_each_part(subdivision, f, add);
    std::sort(items_.begin() + static_cast<std::ptrdiff_t>(begin), items_.end(),
              [](const Item& a, const Item& b) { return a.x.lo < b.x.lo; });
    summarise(begin, items_.size());
    first_item_.push_back(items_.size());
  }
}

// These two recursions halve their range, so they are at most 32 deep.

Interval AnswerChecker::summarise(std::size_t begin, std::size_t end) {
  if (begin == end) return Box::empty().x;
  const std::size_t root = (begin + end) / 2;
  return items_[root].subtree = hull(items_[root].x, hull(summarise(begin, root), summarise(root + 1, end)));
}

template <class Visit>
void AnswerChecker::visit_over(Interval x, std::size_t begin, std::size_t end, Visit& visit) const {
  const std::size_t root = (begin + end) / 2;
  if (begin == end || !items_[root].subtree.meets(x)) return;
  if (const Item& item = items_[root]; item.x.meets(x)) item.dart ? visit(item.dart) : visit(item.vertex);
  visit_over(x, begin, root, visit);
  visit_over(x, root + 1, end, visit);
}

Verdict AnswerChecker::check(const Point2D& point, Cell cell) const {
  return checking::verdict_of([&] {
    checking::AnswerCheck(*subdivision_, *tester_, point, cell).run([&](checking::AnswerCheck& check) {
      visit_over(point.box().x, first_item_.at(cell.index()), first_item_.at(cell.index() + 1), check);
    });
  });
}

}  // namespace geomlib
