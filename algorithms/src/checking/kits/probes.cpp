#include "checking/kits/probes.hpp"

#include <array>
#include <cmath>
#include <limits>

#include "checking/kits/shapes.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::checking {
namespace {

template <class Cells>
auto some_of(const Cells& cells, Dice& dice, std::size_t limit) {
  std::vector all(cells.begin(), cells.end());
  for (std::size_t i = 0; i < limit && i < all.size(); ++i) std::swap(all[i], all[i + dice.below(all.size() - i)]);
  all.resize(std::min(limit, all.size()));
  return all;
}

class Prober {
 public:
  Prober(const InspectablePlanarSubdivision& s, Dice& dice) : s_(s), dice_(dice) {}

  void add(XY xy) {
    if (is_finite(xy)) points.emplace_back(DoublePoint2D(xy));
  }

  /// The point, its rounded form and a neighbouring double.
  void add_around(const AnyPoint& p) {
    points.push_back(p);
    const XY xy = p->approximate();
    if (!p->box().is_exact()) add(xy);
    add({nudged(xy.x), nudged(xy.y)});
  }

  void probe(Vertex v) {
    if (v == s_.infinite_vertex()) return;
    const AnyPoint p = s_.point(v);
    add_around(p);
    const XY xy = p->approximate();
    add({xy.x, last_.y});
    add({last_.x, xy.y});
    add({xy.x / 2 + last_.x / 2, xy.y / 2 + last_.y / 2});
    last_ = xy;
  }

  void probe(Edge e) {
    const AnyMonotoneCurve curve = s_.curve(e);
    const AnyPoint left = s_.point(s_.end_vertex(e, Direction::left));
    const AnyPoint right = s_.point(s_.end_vertex(e, Direction::right));
    const LinearCurve2D* line = curve->as_linear();
    if (line == nullptr && !(left && right)) {
      add_around(detail::point_inside_edge(s_, e));
      for (const Direction which : {Direction::left, Direction::right}) probe(curve->asymptote(which));
    } else if (line == nullptr) {
      const double x = left->approximate().x / 2 + right->approximate().x / 2;
      if (curve->box().x.meets(x)) add({x, nudged(curve->y_range(x).middle())});
    } else if (left && right) {
      add_on_line(left, right, Rational(1, 2));
      if (dice_.one_in(3)) add_on_line(left, right, dice_.one_in(2) ? -1 : 2);
    } else {
      for (const int t : {-1000, -1, 2, 1000}) {
        add_on_line(line->defining_point(Direction::left), line->defining_point(Direction::right), t);
      }
    }
  }

  void probe(const VerticalAsymptote& line) {
    if (!line) return;
    for (const double y : {-1e30, 0.0, 1e30}) add_around(detail::point_at({line.through->exact().x, y}));
  }

  std::vector<AnyPoint> points;

 private:
  double nudged(double value) {
    const int way = dice_.between(-1, 1);
    return way == 0 ? value : std::nextafter(value, way * std::numeric_limits<double>::max());
  }

  void add_on_line(const Point2D& a, const Point2D& b, const Rational& t) {
    const ExactXY p = a.exact(), q = b.exact();
    if (p.x.is_rational() && p.y.is_rational() && q.x.is_rational() && q.y.is_rational()) {
      add_around(detail::point_at({p.x + t * (q.x - p.x), p.y + t * (q.y - p.y)}));
    } else {
      add(hull(a.box(), b.box()).middle());
    }
  }

  const InspectablePlanarSubdivision& s_;
  Dice& dice_;
  XY last_;
};

/// Ends a search that breaks the rules of the partition pattern, by a Fault.
class TraceGuard final : public SearchTracer {
 public:
  // The longest honest searches are random walks in a triangulation of the map.
  explicit TraceGuard(const InspectablePlanarSubdivision& s)
      : limit_(100'000 + 200 * (s.num_vertices() + s.num_edges())) {}

  void enter(const SearchQuery& query, const Region& region) override {
    require(region.separator() != nullptr || region.cell(), "the search for ", query.point(),
            " comes to a region that has neither a separator nor a cell");
  }
  void tested(const SearchQuery& query, const Separator& separator, Discrimination /*outcome*/) override {
    if (++tests_ <= limit_) return;
    fail("the search for ", query.point(), " has made ", limit_, " tests, the last against ", separator.name(query),
         "; expected the status to reach a cell");
  }

 private:
  std::size_t limit_, tests_ = 0;
};

/// The locator's answer, once it is seen to be right. A trace comes first, since it can be stopped.
Cell checked_answer(const PointLocation& locator, const AnswerChecker& checker, const Point2D& p) {
  const auto checked = [&](const char* call, auto ask) {
    Cell cell;
    try {
      cell = ask();
    } catch (const std::exception& error) {
      fail(call, " of ", p, " ended in an unexpected exception: ", error.what());
    }
    if (const Verdict verdict = checker.check(p, cell); !verdict) {
      fail(call, " gives ", cell, " instead of ", NaiveLocator(locator.subdivision()).query(p), ": ", verdict.message);
    }
    return cell;
  };
  if (const auto* partition = dynamic_cast<const PartitionLocator*>(&locator)) {
    TraceGuard guard(locator.subdivision());
    checked("trace", [&] { return partition->trace(p, guard); });
  }
  return checked("query", [&] { return locator.query(p); });
}

}  // namespace

std::vector<AnyPoint> probes(const InspectablePlanarSubdivision& subdivision, Dice& dice, std::size_t limit) {
  Prober prober(subdivision, dice);
  for (const Vertex v : some_of(subdivision.vertices(), dice, limit)) prober.probe(v);
  for (const Edge e : some_of(subdivision.edges(), dice, limit)) prober.probe(e);
  const double far = dice.pick(std::array{50.0, 1e18, std::numeric_limits<double>::max()});
  for (const double x : {-far, -0.0, far}) {
    for (const double y : {-far, 0.0, far}) prober.add({x, y});
  }
  return std::move(prober.points);
}

void require_right_answers(const PointLocation& locator, const std::vector<AnyPoint>& points, AnyPoint& culprit) {
  const AnswerChecker checker(locator.subdivision());
  std::vector<XY> batch;
  std::vector<Cell> expected;
  for (const AnyPoint& p : points) {
    Cell cell;
    const Verdict verdict = verdict_of([&] { cell = checked_answer(locator, checker, p); });
    if (!verdict) culprit = detached_copy(p);
    require(verdict);
    if (!p->box().is_exact()) continue;
    batch.push_back(p->approximate());
    expected.push_back(cell);
  }

  std::vector<Cell> cells(batch.size());
  locator.query_all(batch, cells);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (cells[i] == expected[i]) continue;
    culprit = DoublePoint2D(batch[i]);
    fail("query_all gives ", cells[i], " for ", *culprit, ", which is in ", expected[i]);
  }

  locator.query_all(std::vector<XY>(), {});
  batch.back().y = std::numeric_limits<double>::quiet_NaN();
  require_refusal<InvalidArgument>("a batch with NaN", [&] { locator.query_all(batch, cells); });
  batch.back() = {std::numeric_limits<double>::infinity(), 0};
  require_refusal<InvalidArgument>("a batch with infinity", [&] { locator.query_all(batch, cells); });
}

}  // namespace geomlib::checking
