#include "geomlib/geometric/geometry_store.hpp"

#include <algorithm>
#include <vector>

#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace detail {

/// Objects in blocks that never move. A block adds a quarter or one huge page, so little room is unused.
template <class Object>
class StablePool {
 public:
  template <class... Arguments>
  const Object& add(const Arguments&... arguments) {
    if (blocks_.empty() || blocks_.back().size() == blocks_.back().capacity()) {
      const std::size_t count = capacity_ * sizeof(Object) < huge_page ? capacity_ / 4 + 8 : huge_page / sizeof(Object);
      blocks_.emplace_back().reserve(count);
      capacity_ += count;
    }
    auto& block = blocks_.back();
    __builtin_prefetch(block.data() + std::min(block.size() + 16, block.capacity()), 1);
    return block.emplace_back(arguments...);
  }
  std::size_t memory_bytes() const { return capacity_ * sizeof(Object); }

 private:
  std::vector<std::vector<Object, HugePageAllocator<Object>>> blocks_;
  std::size_t capacity_ = 0;
};

}  // namespace detail

struct GeometryStore::Pools {
  detail::StablePool<DoublePoint2D> double_points;
  detail::StablePool<Segment2D> segments;
  detail::StablePool<AnyPoint> points;
  detail::StablePool<AnyMonotoneCurve> curves;
  detail::StablePool<AnyCurve> whole_curves;
};

GeometryStore::GeometryStore() : pools_(std::make_unique<Pools>()) {}
GeometryStore::GeometryStore(GeometryStore&& other) noexcept = default;
GeometryStore& GeometryStore::operator=(GeometryStore&& other) noexcept = default;
GeometryStore::~GeometryStore() = default;

const Point2D& GeometryStore::add(XY point) { return pools_->double_points.add(point); }

const Point2D& GeometryStore::add(const AnyPoint& point) {
  return point.is_borrowed() ? *point : *pools_->points.add(point);
}

const MonotoneCurve2D& GeometryStore::add_segment(XY a, XY b) { return pools_->segments.add(a, b); }

const MonotoneCurve2D& GeometryStore::add(const AnyMonotoneCurve& curve) {
  return curve.is_borrowed() ? *curve : *pools_->curves.add(curve);
}

const Curve2D& GeometryStore::add_whole(const AnyCurve& curve) {
  return curve.is_borrowed() ? *curve : *pools_->whole_curves.add(curve);
}

std::size_t GeometryStore::memory_bytes() const {
  return pools_->double_points.memory_bytes() + pools_->segments.memory_bytes() + pools_->points.memory_bytes() +
         pools_->curves.memory_bytes() + pools_->whole_curves.memory_bytes();
}

}  // namespace geomlib
