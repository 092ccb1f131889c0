// Copies of points and curves that own all they refer to.
#include <utility>

#include "editing/editor.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "ray_along.hpp"

namespace geomlib::detail {
namespace {

/// A borrowed object cannot be copied, but a straight curve can be made again.
AnyMonotoneCurve remade(const LinearCurve2D& curve) {
  const AnyPoint left = curve.end(Direction::left), right = curve.end(Direction::right);
  const AnyPoint a = detached_copy(left ? *left : *curve.defining_point(Direction::left));
  const AnyPoint b = detached_copy(right ? *right : *curve.defining_point(Direction::right));
  if (left && right) return Segment2D(a, b);
  if (!left && !right) return Line2D(a, b);
  return left ? ray_along(curve, *left, Direction::right) : ray_along(curve, *right, Direction::left);
}

}  // namespace

std::vector<SharedCurve> share_pieces(const AnyCurve& curve) {
  if (!curve) throw InvalidArgument("there is no curve to insert");
  struct Whole {
    AnyCurve curve;
    std::vector<AnyMonotoneCurve> pieces{};
  };
  const auto whole = std::make_shared<Whole>(Whole{curve});
  whole->curve->monotone_pieces(whole->pieces);
  std::vector<SharedCurve> pieces;
  for (AnyMonotoneCurve& piece : whole->pieces) {
    require_supported_ends(*piece);
    if (curve.is_borrowed() && piece->as_linear() != nullptr) piece = remade(*piece->as_linear());
    pieces.emplace_back(whole, &*piece);
  }
  return pieces;
}

SharedCurve share_curve(const AnyMonotoneCurve& curve) {
  const bool remake = curve.is_borrowed() && curve->as_linear() != nullptr;
  const auto copy = std::make_shared<const AnyMonotoneCurve>(remake ? remade(*curve->as_linear()) : curve);
  return {copy, &**copy};
}

SharedPoint share_point(const AnyPoint& point, SharedCurve a, SharedCurve b) {
  struct Site {
    Site(const AnyPoint& p, SharedCurve a, SharedCurve b) : first(std::move(a)), second(std::move(b)), point(p) {}
    SharedCurve first, second;
    AnyPoint point;
  };
  auto site = std::make_shared<const Site>(point, std::move(a), std::move(b));
  const Point2D* address = &*site->point;
  return {std::move(site), address};
}

SharedPoint share_foreign_point(const AnyPoint& point) {
  if (!point) throw InvalidArgument("there is no point to insert");
  const bool stands_alone = !point.is_borrowed() && point->degree() == 1;
  return share_point(stands_alone ? point : detached_copy(*point));
}

}  // namespace geomlib::detail
