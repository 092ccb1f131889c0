#include "geomlib/algorithms/location/sweep.hpp"

#include <optional>

#include "geomlib/algorithms/sweep/plane_sweep.hpp"
#include "location/edit_follower.hpp"

namespace geomlib {
namespace {

class LocatingSweep final : public PlaneSweep {
 public:
  LocatingSweep(const SweepOrder& order, std::span<Cell> cells) : PlaneSweep(order), cells_(cells) {}

 private:
  void visit_point(const PointEvent& event) override { cells_[event.number] = event.cell; }
  std::span<Cell> cells_;
};

}  // namespace

SweepLocator::SweepLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : PointLocation(subdivision, tester),
      order_(std::make_unique<SweepOrder>(subdivision, SweepAxis::x, tester)),
      follower_(std::make_unique<detail::EditFollower>(subdivision, [this] {
        order_.reset();
        mark_current();
      })) {}

SweepLocator::~SweepLocator() = default;

std::size_t SweepLocator::memory_bytes() const { return order_ ? order_->memory_bytes() : 0; }

Cell SweepLocator::locate(const Point2D& point) const {
  const Point2D* const address = &point;
  Cell cell;
  locate_points({&address, 1}, {&cell, 1});
  return cell;
}

void SweepLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  std::vector<DoublePoint2D> objects;
  std::vector<const Point2D*> addresses;
  objects.reserve(points.size());
  addresses.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) addresses.push_back(&objects.emplace_back(points[i]));
  if (!addresses.empty()) locate_points(addresses, cells);
}

void SweepLocator::locate_points(std::span<const Point2D* const> points, std::span<Cell> cells) const {
  std::optional<SweepOrder> fresh;
  LocatingSweep(order_ ? *order_ : fresh.emplace(subdivision(), SweepAxis::x, tester()), cells).run(points);
}

}  // namespace geomlib
