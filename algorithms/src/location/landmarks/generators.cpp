#include <algorithm>
#include <cmath>
#include <limits>

#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/algorithms/location/landmark_generators.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {
namespace {

// Maps the unit square to the subdivision's box.
class LandmarkFrame {
 public:
  explicit LandmarkFrame(const InspectablePlanarSubdivision& subdivision) : box_(subdivision.box()) {
    if (box_.is_empty()) box_ = {};
  }
  XY at(double u, double v) const { return {along(box_.x, u), along(box_.y, v)}; }

 private:
  static double along(Interval range, double share) {
    constexpr double most = std::numeric_limits<double>::max();
    return std::lerp(std::clamp(range.lo, -most, most), std::clamp(range.hi, -most, most), share);
  }
  Box box_;
};

std::size_t count_or_vertices(std::size_t count, const InspectablePlanarSubdivision& subdivision) {
  if (count >= Cell::index_limit) throw LimitExceeded("a locator takes fewer than 2^30 landmarks");
  return count != 0 ? count : std::max<std::size_t>(subdivision.num_vertices(), 1);
}

// Whether the i-th of `total` things is among `count` evenly spaced ones, where 0 means all.
bool is_sampled(std::uint64_t i, std::uint64_t count, std::uint64_t total) {
  return count == 0 || count >= total || i * count % total < count;
}

double radical_inverse(std::size_t i, std::size_t base) {
  double value = 0;
  for (double weight = 1; i > 0; i /= base) {
    weight /= static_cast<double>(base);
    value += weight * static_cast<double>(i % base);
  }
  return value;
}

}  // namespace

void LandmarkGenerator::generate_for(const InspectablePlanarSubdivision& /*subdivision*/, Cell /*cell*/,
                                     std::vector<Landmark>& /*landmarks*/) const {}

void VertexLandmarks::generate(const InspectablePlanarSubdivision& subdivision,
                               std::vector<Landmark>& landmarks) const {
  const Vertex infinite = subdivision.infinite_vertex();
  const std::size_t total = subdivision.num_vertices() - (infinite ? 1 : 0);
  std::size_t i = 0;
  for (const Vertex v : subdivision.vertices()) {
    if (v != infinite && is_sampled(i++, count_, total)) landmarks.emplace_back(v);
  }
}

void VertexLandmarks::generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                                   std::vector<Landmark>& landmarks) const {
  if (cell.vertex() && is_sampled(cell.index(), count_, subdivision.num_vertices())) {
    landmarks.emplace_back(cell.vertex());
  }
}

void MidpointLandmarks::generate(const InspectablePlanarSubdivision& subdivision,
                                 std::vector<Landmark>& landmarks) const {
  const std::size_t total = subdivision.num_edges();
  std::size_t i = 0;
  for (const Edge e : subdivision.edges()) {
    if (is_sampled(i++, count_, total)) landmarks.emplace_back(e);
  }
}

void MidpointLandmarks::generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                                     std::vector<Landmark>& landmarks) const {
  if (cell.edge() && is_sampled(cell.index(), count_, subdivision.num_edges())) landmarks.emplace_back(cell.edge());
}

void RandomLandmarks::generate(const InspectablePlanarSubdivision& subdivision,
                               std::vector<Landmark>& landmarks) const {
  const LandmarkFrame frame(subdivision);
  // Not the seed itself, or the landmarks would be the very points that a user draws with it for queries.
  const PointList shares =
      generate_points({{0, 1}, {0, 1}}, count_or_vertices(count_, subdivision), seed_ ^ 0x5EED0000);
  for (const XY share : shares.coordinates()) landmarks.emplace_back(frame.at(share.x, share.y));
}

void GridLandmarks::generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const {
  const LandmarkFrame frame(subdivision);
  const auto count = static_cast<double>(count_or_vertices(count_, subdivision));
  const auto side = static_cast<std::size_t>(std::ceil(std::sqrt(count)));
  const auto centre = [&](std::size_t i) { return (static_cast<double>(i) + 0.5) / static_cast<double>(side); };
  for (std::size_t i = 0; i < side * side; ++i) landmarks.emplace_back(frame.at(centre(i % side), centre(i / side)));
}

void HaltonLandmarks::generate(const InspectablePlanarSubdivision& subdivision,
                               std::vector<Landmark>& landmarks) const {
  const LandmarkFrame frame(subdivision);
  for (std::size_t i = 0, count = count_or_vertices(count_, subdivision); i < count; ++i) {
    landmarks.emplace_back(frame.at(radical_inverse(i, 2), radical_inverse(i, 3)));
  }
}

LandmarkUnion::LandmarkUnion(std::vector<AnyLandmarkGenerator> parts) : parts_(std::move(parts)) {
  for (const AnyLandmarkGenerator& part : parts_) {
    if (!part) throw InvalidArgument("a part of a union of landmarks holds no generator");
  }
}

void LandmarkUnion::generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const {
  for (const AnyLandmarkGenerator& part : parts_) part->generate(subdivision, landmarks);
}

void LandmarkUnion::generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                                 std::vector<Landmark>& landmarks) const {
  for (const AnyLandmarkGenerator& part : parts_) part->generate_for(subdivision, cell, landmarks);
}

}  // namespace geomlib
