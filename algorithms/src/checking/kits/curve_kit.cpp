// The checks of pairs of curves. Each curve has passed the checks in curve_samples.cpp, so `side_of` and the points
// over a given x can be believed, and tell which of two curves is the higher there. The order can change only at a
// crossing, and the order just beside a common point is what `compare_near` must give.
#include <algorithm>
#include <array>
#include <deque>
#include <optional>
#include <typeinfo>

#include "checking/kits/curve_samples.hpp"
#include "checking/kits/promises.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace checking {
namespace {

bool is_left_of(const Point2D& p, const Point2D& q) { return exact_tester().compare_xy(p, q) == Sign::negative; }

class CurvePairCheck {
 public:
  CurvePairCheck(const SampledCurve& a, const SampledCurve& b) : a_(a), b_(b), names_(a.name + ", and " + b.name) {}

  void run() {
    std::vector<AnyPoint> found;
    a_.curve->crossings(*b_.curve, found);
    for (const AnyPoint& p : found) add_crossing(p);
    require_crossings_at_changes();

    std::vector<AnyPoint> common = crossings_;
    for (const AnyPoint& end : {a_.left, a_.right, b_.left, b_.right}) {
      if (end && is_on(end, a_) && is_on(end, b_)) common.push_back(end);
    }
    for (const AnyPoint& p : common) {
      for (const Direction side : {Direction::left, Direction::right}) check_near(p, side);
    }
    for (const Direction side : {Direction::left, Direction::right}) check_at_infinity(side);
  }

 private:
  static bool goes_on(const SampledCurve& c, const Point2D& p, Direction side) {
    return side == Direction::left ? !c.left || is_left_of(c.left, p) : !c.right || is_left_of(p, c.right);
  }
  static bool is_on(const Point2D& p, const SampledCurve& c) {
    return !(c.left && is_left_of(p, c.left)) && !(c.right && is_left_of(c.right, p)) &&
           c.curve->side_of(p) == Sign::zero;
  }

  void add_crossing(const AnyPoint& given) {
    const AnyPoint p = detached_copy(given);
    const auto require_that = [&](bool holds, const char* expected) {
      require(holds, "crossings gives ", *p, " for ", names_, "; expected ", expected);
    };
    require_that(encloses(given->box(), p->exact()), "a point whose box holds it");
    require_that(a_.spans(p) && b_.spans(p), "only points strictly between the ends of both");
    require_that(is_on(p, a_) && is_on(p, b_), "a point on both, but side_of does not give 0 there");
    require_that(crossings_.empty() || is_left_of(crossings_.back(), p), "each point once, from left to right");
    crossings_.push_back(p);
  }

  void require_crossing_between(const Point2D& p, const Point2D& q, const char* reason) const {
    const auto is_between = [&](const AnyPoint& c) { return !is_left_of(c, p) && !is_left_of(q, c); };
    require(std::ranges::any_of(crossings_, is_between), "crossings gives no point from ", p, " to ", q, " for ",
            names_, "; expected one, since ", reason);
  }

  void require_crossings_at_changes() const {
    if (a_.is_vertical()) return;
    std::vector<AnyPoint> points = a_.points;
    if (b_.is_vertical()) points.clear();  // those crossings are how the points were found
    for (const AnyPoint& p : b_.points) {
      if (is_within(p->exact().x, a_)) points.push_back(a_.point_over(p->exact().x.rational()));
    }
    for (const AnyPoint& end : {a_.left, a_.right}) {
      if (end && !b_.is_vertical()) points.push_back(end);
    }
    std::erase_if(points, [&](const AnyPoint& p) { return !b_.spans(p); });
    std::ranges::sort(points, [](const AnyPoint& p, const AnyPoint& q) { return is_left_of(p, q); });

    std::vector<Sign> sides;
    sides.reserve(points.size());
    for (const AnyPoint& p : points) sides.push_back(b_.curve->side_of(p));
    const auto is_zero = [](Sign s) { return s == Sign::zero; };
    const bool may_overlap = std::ranges::all_of(sides, is_zero);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (is_zero(sides[i]) && !may_overlap && a_.spans(points[i]) && !overlaps_at(points[i])) {
        require_crossing_between(points[i], points[i], "both pass through it");
      }
      if (i > 0 && sides[i - 1] * sides[i] == Sign::negative && !overlaps_between(points[i - 1], points[i])) {
        require_crossing_between(points[i - 1], points[i], "they change order there");
      }
    }
  }

  /// Curves of a piecewise family may run together for a while, which adds no crossing.
  bool overlaps_at(const Point2D& p) const {
    return order_beside(p, Direction::left) == Sign::zero || order_beside(p, Direction::right) == Sign::zero;
  }
  bool overlaps_between(const Point2D& p, const Point2D& q) const {
    const Rational x = (Rational(p.approximate().x) + q.approximate().x) / 2;
    if (!is_within(x, a_) || !is_within(x, b_)) return false;
    const AnyPoint middle = a_.point_over(x);
    return b_.curve->side_of(middle) == Sign::zero && overlaps_at(middle);
  }

  static bool is_within(const Real& x, const SampledCurve& c) {
    const AnyPoint left = c.stop(Direction::left), right = c.stop(Direction::right);
    return (!left || left->exact().x < x) && (!right || x < right->exact().x);
  }

  /// The sign of a's height minus b's, a short step to one side of p; nothing if there is no room for that step.
  std::optional<Sign> order_beside(const Point2D& p, Direction side) const {
    const Sign way = side == Direction::right ? Sign::positive : Sign::negative;
    if (a_.is_vertical() || b_.is_vertical()) {
      return a_.is_vertical() == b_.is_vertical() ? Sign::zero : a_.is_vertical() ? way : -way;
    }
    const Box box = p.box();
    if (!box.is_bounded()) return {};
    const Rational start = side == Direction::right ? box.x.hi : box.x.lo;
    Rational room = abs(start) + 1;
    std::vector<AnyPoint> obstacles = crossings_;
    obstacles.insert(obstacles.end(), {a_.stop(Direction::left), a_.stop(Direction::right), b_.stop(Direction::left),
                                       b_.stop(Direction::right)});
    for (const AnyPoint& q : obstacles) {
      if (!q || exact_tester().compare_x(q, p) != way || !q->box().is_bounded()) continue;
      const Interval x = q->box().x;
      room = std::min(room, side == Direction::right ? Rational(x.lo - start) : Rational(start - x.hi));
    }
    if (room <= 0) return {};
    return b_.curve->side_of(a_.point_over(start + static_cast<int>(way) * room / 65536));
  }

  void check_near(const Point2D& p, Direction side) const {
    if (!goes_on(a_, p, side) || !goes_on(b_, p, side)) return;
    const std::optional<Sign> expected = order_beside(p, side);
    if (!expected) return;
    const Sign found = a_.curve->compare_near(*b_.curve, p, side);
    require(found == *expected, "compare_near gives ", found, side == Direction::left ? " left of " : " right of ", p,
            " for ", names_, "; expected ", *expected);
  }

  /// Beyond the last crossing, the order is that at a's far point.
  void check_at_infinity(Direction side) const {
    const AnyPoint& far = a_.far_points[side == Direction::right ? 1 : 0];
    if (!far || b_.curve->end(side) || b_.is_vertical() || !b_.spans(far)) return;
    const VerticalAsymptote first = a_.curve->asymptote(side), second = b_.curve->asymptote(side);
    if (first.way != second.way || (first && exact_tester().compare_x(first.through, second.through) != Sign::zero))
      return;
    if (!crossings_.empty() &&
        (side == Direction::right ? !is_left_of(crossings_.back(), far) : !is_left_of(far, crossings_.front())))
      return;
    const Sign expected = b_.curve->side_of(far);
    const char* where = side == Direction::left ? " on the left for " : " on the right for ";
    const Sign found = a_.curve->compare_at_infinity(*b_.curve, side);
    require(found == expected, "compare_at_infinity gives ", found, where, names_, "; expected ", expected);
  }

  const SampledCurve &a_, &b_;
  std::string names_;
  std::vector<AnyPoint> crossings_;
};

}  // namespace

void require_sound_pair(const SampledCurve& a, const SampledCurve& b) {
  CurvePairCheck(a, b).run();
  if (&a != &b) CurvePairCheck(b, a).run();
}

void require_sound_with_lines(const SampledCurve& piece, Dice& dice, int count) {
  require_sound_pair(piece, piece);
  std::vector<AnyPoint> anchors = piece.points;
  for (const AnyPoint& end : {piece.left, piece.right}) {
    if (end) anchors.push_back(end);
  }
  std::erase_if(anchors, [](const AnyPoint& p) { return !p->box().is_bounded(); });
  // A family need only take rational lines, so an irrational point gives way to a double beside it.
  const auto rational = [](const AnyPoint& p) {
    const ExactXY xy = p->exact();
    return xy.x.is_rational() && xy.y.is_rational() ? xy : DoublePoint2D(p->approximate()).exact();
  };
  const auto try_line = [&](const ExactXY& p, const ExactXY& q, int ends) {
    const AnyPoint from = detail::point_at(p), to = detail::point_at(q);
    if (exact_tester().compare_xy(from, to) == Sign::zero) return;
    const AnyMonotoneCurve line = ends == 0   ? AnyMonotoneCurve(Line2D(from, to))
                                  : ends == 1 ? AnyMonotoneCurve(Ray2D(from, to))
                                              : AnyMonotoneCurve(Segment2D(from, to));
    const std::string name = std::array{"the line through ", "the ray through ", "the segment between "}[ends] +
                             text(*from) + " and " + text(*to);
    require_sound_pair(piece, {&*line, name, line->end(Direction::left), line->end(Direction::right)});
  };
  // Lines of simple slopes through points with a round x are often tangents.
  for (const AnyPoint& anchor : anchors) {
    const ExactXY p = rational(anchor);
    if (count > 0) try_line(p, {p.x + 1, p.y}, 0);
  }
  for (int i = 0; i < count && !anchors.empty(); ++i) {
    const ExactXY p = rational(dice.pick(anchors));
    const Real dx = dice.between(0, 2), dy = dice.between(-4, 4);
    const ExactXY q = i % 2 == 0 ? rational(dice.pick(anchors)) : ExactXY{p.x + dx, p.y + dy};
    try_line(p, q, dice.between(0, 2));
  }
}

}  // namespace checking

Verdict certify_curve(const std::vector<AnyCurve>& curves, const KitOptions& options) {
  return checking::verdict_of([&] {
    using checking::require;
    checking::Dice dice(options.seed);
    std::deque<std::vector<AnyMonotoneCurve>> owners;
    std::vector<checking::SampledCurve> pieces;
    require(!curves.empty(), "the kit needs at least one curve");
    for (std::size_t i = 0; i < curves.size(); ++i) {
      const std::string name = "curve " + checking::text(i);
      require(static_cast<bool>(curves[i]), name, " holds nothing");
      curves[i]->monotone_pieces(owners.emplace_back());
      require(!owners.back().empty(), "monotone_pieces gives nothing for ", name, "; expected at least one piece");
      for (const AnyMonotoneCurve& piece : owners.back()) {
        const std::string piece_name = owners.back().size() == 1 ? name : "a piece of " + name;
        pieces.push_back(checking::sample_curve(piece, piece_name, dice, 2 + std::clamp(options.rounds / 4, 0, 30)));
        for (const AnyPoint& p : pieces.back().points) {
          require(checking::encloses(curves[i]->box(), p->exact()), "box gives ", curves[i]->box(), " for ", name,
                  "; expected a box that holds its point ", *p);
        }
      }
    }
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      checking::require_sound_with_lines(pieces[i], dice, options.rounds);
      for (std::size_t j = 0; j < i; ++j) {
        const MonotoneCurve2D &a = *pieces[j].curve, &b = *pieces[i].curve;
        try {
          checking::require_sound_pair(pieces[j], pieces[i]);
        } catch (const Unsupported&) {
          const bool may_refuse = typeid(a) != typeid(b) && a.as_linear() == nullptr && b.as_linear() == nullptr;
          if (!may_refuse) throw;
        }
      }
    }
  });
}

}  // namespace geomlib
