// The lower envelope of random triangles, in rounded arithmetic: it only has to look like one.
#include <algorithm>
#include <cmath>
#include <random>

#include "paper_maps.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// The function a x + b y + c.
struct Ramp {
  double a, b, c;
  double at(XY p) const { return a * p.x + b * p.y + c; }
  Ramp operator-(const Ramp& other) const { return {a - other.a, b - other.b, c - other.c}; }
};

/// The part of a segment between two shares of the way.
struct Part {
  XY from, to;
  double first = 0, last = 1;

  bool is_empty() const { return first >= last; }
  XY at(double share) const { return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)}; }
  Part where_positive(const Ramp& ramp) const {
    const double start = ramp.at(from), end = ramp.at(to), zero = start / (start - end);
    if (start == end) return {from, to, first, start > 0 ? last : first};
    return start < end ? Part{from, to, std::max(first, zero), last} : Part{from, to, first, std::min(last, zero)};
  }
};

struct Facet {
  std::array<XY, 3> corners;  // counterclockwise
  Ramp height;

  Part over(Part part) const {
    for (std::size_t i = 0; i < 3 && !part.is_empty(); ++i) {
      const XY p = corners[i], q = corners[(i + 1) % 3];
      part = part.where_positive({p.y - q.y, q.x - p.x, p.x * q.y - p.y * q.x});
    }
    return part;
  }
};

/// In [0, 1000]², of such a size that about five lie over each point.
std::vector<Facet> random_facets(std::size_t n) {
  std::mt19937_64 random(6);
  std::uniform_real_distribution<double> unit(-1, 1);
  const double reach = 4000 / std::sqrt(static_cast<double>(n));
  std::vector<Facet> facets(n);
  for (auto& [corners, height] : facets) {
    const XY centre{500 + 500 * unit(random), 500 + 500 * unit(random)};
    for (XY& corner : corners) corner = {centre.x + reach * unit(random), centre.y + reach * unit(random)};
    const auto [p, q, r] = corners;
    if ((q.x - p.x) * (r.y - p.y) < (q.y - p.y) * (r.x - p.x)) std::swap(corners[1], corners[2]);
    height = {unit(random), unit(random), reach * unit(random)};
    height.c -= height.a * centre.x + height.b * centre.y;
  }
  return facets;
}

/// Adds what no other facet hides of a part that lies in the facets i and j.
void add_visible(std::vector<Part>& visible, Part part, const std::vector<Facet>& facets, std::size_t i,
                 std::size_t j) {
  if (part.is_empty()) return;
  std::vector<Part> hidden;
  for (std::size_t k = 0; k < facets.size(); ++k) {
    if (k == i || k == j) continue;
    const Part behind = facets[k].over(part).where_positive(facets[i].height - facets[k].height);
    if (!behind.is_empty()) hidden.push_back(behind);
  }
  std::ranges::sort(hidden, {}, &Part::first);
  for (const Part& gap : hidden) {
    if (part.first < gap.first) visible.push_back({part.at(part.first), part.at(gap.first)});
    part.first = std::max(part.first, gap.last);
  }
  if (!part.is_empty()) visible.push_back({part.at(part.first), part.at(part.last)});
}

/// Rounds the ends to a fine grid, and leads each part through the ends that lie on it, so that the faces close.
Map joined(const std::vector<Part>& parts) {
  Map map;
  for (const Part& part : parts) {
    const double dx = part.to.x - part.from.x, dy = part.to.y - part.from.y;
    const auto share = [&](XY p) {
      return ((p.x - part.from.x) * dx + (p.y - part.from.y) * dy) / (dx * dx + dy * dy);
    };
    std::vector<XY> stops;
    for (const Part& other : parts) {
      for (const XY end : {other.from, other.to}) {
        const XY foot = part.at(std::clamp(share(end), 0.0, 1.0));
        if (std::fabs(foot.x - end.x) + std::fabs(foot.y - end.y) < 1e-7) stops.push_back(end);
      }
    }
    std::ranges::sort(stops, {}, share);
    for (XY& stop : stops) stop = {std::round(stop.x * 4096) / 4096, std::round(stop.y * 4096) / 4096};
    map.push_back({.polylines = {stops}});
  }
  return map;
}

}  // namespace

Workload lower_envelope(std::size_t n) {
  const std::vector<Facet> facets = random_facets(n);
  std::vector<Part> visible;
  for (std::size_t i = 0; i < n; ++i) {
    const auto& [corners, height] = facets[i];
    for (std::size_t k = 0; k < 3; ++k) add_visible(visible, {corners[k], corners[(k + 1) % 3]}, facets, i, i);
    for (std::size_t j = 0; j < i; ++j) {
      // The line where the two planes meet, far enough each way to cross the whole square.
      const auto [a, b, c] = height - facets[j].height;
      const double norm = std::hypot(a, b), foot = -c / (norm * norm), far = 1e4 / norm;
      const Part line{{a * foot - b * far, b * foot + a * far}, {a * foot + b * far, b * foot - a * far}};
      add_visible(visible, facets[j].over(facets[i].over(line)), facets, i, j);
    }
  }
  return {joined(visible)};
}

}  // namespace bench
