#include <algorithm>
#include <numeric>
#include <span>

#include "4-landmarks/assignment.hpp"
#include "geomlib/geometric/counting_tester.hpp"

namespace coursework {
namespace {

class MedianLandmarks final : public LandmarkGenerator {
 public:
  explicit MedianLandmarks(std::size_t count) : count_(count) {}

  void generate(const InspectablePlanarSubdivision& plane, std::vector<Landmark>& landmarks) const override {
    std::vector<XY> points;
    for (const Vertex v : plane.vertices()) {
      if (v != plane.infinite_vertex()) points.push_back(plane.point(v)->approximate());
    }
    place(points, std::min(count_, points.size()), landmarks);
  }

 private:
  /// There are at least `count` points. Each call halves the count, so the recursion is at most 64 deep.
  static void place(std::span<XY> points, std::size_t count, std::vector<Landmark>& landmarks) {
    if (count == 0) return;
    Box box = Box::empty();
    for (const XY p : points) box = hull(box, Box{p.x, p.y});
    if (count == 1) {
      landmarks.emplace_back(XY{std::midpoint(box.x.lo, box.x.hi), std::midpoint(box.y.lo, box.y.hi)});
      return;
    }
    const bool wide = box.x.hi - box.x.lo >= box.y.hi - box.y.lo;
    const std::size_t half = count / 2, cut = points.size() * half / count;
    std::nth_element(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(cut), points.end(),
                     [&](XY a, XY b) { return wide ? a.x < b.x : a.y < b.y; });
    place(points.first(cut), half, landmarks);
    place(points.subspan(cut), count - half, landmarks);
  }

  std::size_t count_;
};

}  // namespace

AnyLandmarkGenerator make_median_landmarks(std::size_t count) { return MedianLandmarks(count); }

Measurement measure(const InspectablePlanarSubdivision& plane, const AnyLandmarkGenerator& generator,
                    const std::vector<XY>& queries) {
  CountingTester2D counter;
  const LandmarkLocator locator(plane, generator, counter);
  const auto build_tests = static_cast<double>(counter.total());
  counter.reset();
  for (const XY query : queries) locator.query(DoublePoint2D(query));
  return {build_tests,
          queries.empty() ? 0 : static_cast<double>(counter.total()) / static_cast<double>(queries.size())};
}

std::size_t cheapest(const std::vector<Measurement>& measurements, std::size_t num_queries) {
  const auto total = [&](const Measurement& m) {
    return m.build_tests + m.tests_per_query * static_cast<double>(num_queries);
  };
  return static_cast<std::size_t>(std::ranges::min_element(measurements, {}, total) - measurements.begin());
}

}  // namespace coursework
