#include "conics/cutting.hpp"

#include <algorithm>
#include <utility>

#include "conics/conic_at_infinity.hpp"
#include "conics/conic_piece.hpp"
#include "conics/exact_conic.hpp"

namespace geomlib::detail {
namespace {

Sign compare_abscissas(const Point2D& p, const Point2D& q) {
  return filtered_sign([](const auto& u, const auto& v) { return u.x - v.x; }, p, q);
}

/// A point with the x at which a piece stops on one side, or nothing if it never does.
const AnyPoint& stop_of(const PieceEnd& end) { return end.point ? end.point : end.asymptote.through; }

/// Positive if p is right of the end. `missing` is the answer for an end that is infinitely far to the side.
Sign side_of_end(const Point2D& p, const PieceEnd& end, Sign missing) {
  return stop_of(end) ? compare_abscissas(p, stop_of(end)) : missing;
}

void add_peaks(const Equation<Real>& equation, std::vector<PieceExtent>& extents) {
  for (const auto& [y, x] : vertical_tangents(equation.mirrored())) {
    const ExactPoint2D peak(x, y);
    const Sign facing = sign(equation.by_y(x, y));
    for (PieceExtent& extent : extents) {
      if (extent.facing == facing && side_of_end(peak, extent.left, Sign::positive) == Sign::positive &&
          side_of_end(peak, extent.right, Sign::negative) == Sign::negative) {
        extent.peak = peak.box();
      }
    }
  }
}

std::vector<AnyMonotoneCurve> pieces_of(const Conic& conic, std::vector<PieceExtent> extents) {
  const Equation<Real> equation = equation_of(conic);
  add_peaks(equation, extents);
  Box box = Box::empty();
  for (const PieceExtent& extent : extents) box = hull(box, extent.box());
  const LocalFrame frame(box.is_bounded() || conic.kind() == ConicKind::ellipse ? box : box_of_bend(equation));
  const Equation<Interval> local = frame.local(equation);
  std::vector<AnyMonotoneCurve> pieces;
  pieces.reserve(extents.size());
  for (const PieceExtent& extent : extents) pieces.emplace_back(ConicPiece(conic, extent, frame, local));
  return pieces;
}

/// The pieces between successive stops of a counterclockwise walk that has no vertical tangent between its stops.
std::vector<AnyMonotoneCurve> pieces_between(const Conic& conic, const std::vector<AnyPoint>& stops) {
  std::vector<PieceExtent> extents;
  for (std::size_t i = 0; i + 1 < stops.size(); ++i) {
    // The inside is on the left of the walk, so it is above while the walk goes right.
    const Sign facing = compare_abscissas(stops[i], stops[i + 1]);
    const bool rightwards = facing == Sign::negative;
    extents.push_back(
        {PieceEnd::at(stops[rightwards ? i : i + 1]), PieceEnd::at(stops[rightwards ? i + 1 : i]), facing});
  }
  return pieces_of(conic, std::move(extents));
}

}  // namespace

std::vector<AnyMonotoneCurve> cut_ellipse(const Conic& ellipse) {
  const Equation<Real> equation = equation_of(ellipse);
  const std::vector<ExactXY> extremes = vertical_tangents(equation);
  const AnyPoint leftmost = point_at(extremes.front());
  return pieces_between(ellipse, {leftmost, point_at(extremes.back()), leftmost});
}

std::vector<AnyMonotoneCurve> cut_arc(const Conic& conic, const AnyPoint& source, const AnyPoint& target) {
  const Equation<Real> equation = equation_of(conic);
  const ExactXY from = source->exact(), to = target->exact();
  std::vector<ExactXY> extremes = vertical_tangents(equation);
  if (sign(equation.by_y(from.x, from.y)) == Sign::negative) std::ranges::reverse(extremes);  // it sets out rightwards
  std::vector<AnyPoint> stops{source};
  for (const ExactXY& extreme : extremes) {
    if (is_on_arc(conic, from, to, extreme)) stops.push_back(point_at(extreme));
  }
  stops.push_back(target);
  return pieces_between(conic, stops);
}

std::vector<AnyMonotoneCurve> cut_unbounded(const Conic& conic) {
  return pieces_of(conic, unbounded_extents(equation_of(conic)));
}

// The ray is the rest of the whole conic's piece that it sets out on. If that ends at a vertical tangent, the ray turns
// there into the other piece with that end.
std::vector<AnyMonotoneCurve> cut_ray(const Conic& conic, const AnyPoint& source, bool counterclockwise) {
  const Equation<Real> equation = equation_of(conic);
  const ExactXY from = source->exact();
  const Sign facing = sign(equation.by_y(from.x, from.y));
  const std::vector<PieceExtent> whole = unbounded_extents(equation);
  std::vector<PieceExtent> extents;
  for (std::size_t i = 0; i < whole.size() && extents.empty(); ++i) {
    PieceExtent first = whole[i];
    const bool rightwards = (first.facing == Sign::negative) == counterclockwise;
    const Sign onward = rightwards ? Sign::positive : Sign::negative;
    PieceEnd &start = rightwards ? first.left : first.right, &finish = rightwards ? first.right : first.left;
    if (facing == -first.facing || side_of_end(source, start, onward) == -onward ||
        side_of_end(source, finish, -onward) != -onward) {
      continue;
    }
    start = PieceEnd::at(source);
    extents.push_back(first);
    if (finish.point) extents.push_back(whole[i ^ 1]);
  }
  return pieces_of(conic, std::move(extents));
}

// A chord of one part runs inside; one between the two parts of a hyperbola runs outside.
bool are_connected(const Conic& conic, const ExactXY& p, const ExactXY& q) {
  return conic.kind() != ConicKind::hyperbola ||
         sign(equation_of(conic).value((p.x + q.x) / 2, (p.y + q.y) / 2)) == Sign::negative;
}

// The arc is all of its part of the conic that is right of its chord.
bool is_on_arc(const Conic& conic, const ExactXY& source, const ExactXY& target, const ExactXY& p) {
  return sign(line_equation(source, target).value(p.x, p.y)) == Sign::negative && are_connected(conic, source, p);
}

Box box_of_pieces(const std::vector<AnyMonotoneCurve>& pieces) {
  Box box = Box::empty();
  for (const AnyMonotoneCurve& piece : pieces) box = hull(box, piece->box());
  return box;
}

}  // namespace geomlib::detail
