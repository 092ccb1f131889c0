#include "geomlib/algorithms/location/walk.hpp"

#include <algorithm>
#include <numeric>

#include "geomlib/geometric/detail/vertical_walk.hpp"
#include "location/edit_follower.hpp"
#include "location/first_hit.hpp"

namespace geomlib {

WalkLocator::WalkLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : PointLocation(subdivision, tester),
      follower_(std::make_unique<detail::EditFollower>(subdivision, [this] { mark_current(); })) {}

WalkLocator::~WalkLocator() = default;

Cell WalkLocator::locate(const Point2D& point) const {
  const Point2D* const address = &point;
  return detail::locate_from_below(subdivision(), tester(), {&address, 1})[0];
}

void WalkLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  std::vector<DoublePoint2D> objects;
  objects.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) objects.emplace_back(points[i]);
  std::vector<std::size_t> order(points.size()), place(points.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  const auto is_left = [&](std::size_t i, std::size_t j) {
    return tester().compare_xy(objects[i], objects[j]) == Sign::negative;
  };
  std::ranges::stable_sort(order, is_left);
  std::vector<const Point2D*> distinct;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || is_left(order[i - 1], order[i])) distinct.push_back(&objects[order[i]]);
    place[order[i]] = distinct.size() - 1;
  }
  const std::vector<Cell> found = detail::locate_from_below(subdivision(), tester(), distinct);
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = found[place[i]];
}

Cell WalkLocator::shoot(const Point2D& point, Sign way) const { return detail::shoot_through_face(*this, point, way); }

}  // namespace geomlib
