#include "support/hilbert_order.hpp"

#include <algorithm>
#include <array>
#include <boost/sort/spreadsort/integer_sort.hpp>
#include <cstdint>
#include <numeric>
#include <tuple>

#include "geomlib/combinatorial/detail/huge_pages.hpp"

namespace geomlib::detail {
namespace {

/// For each way that the curve can lie in a square (bit 0: transposed, bit 1: turned by half) and four bits each of x
/// and y: eight bits of the place along the curve, and above them the way that it lies in the small square.
constexpr auto hilbert_steps = [] {
  std::array<std::uint16_t, 1024> steps{};
  for (unsigned i = 0; i < steps.size(); ++i) {
    unsigned way = i >> 8, place = 0;
    for (int bit = 3; bit >= 0; --bit) {
      unsigned x = ((i >> (4 + bit)) & 1) ^ (way >> 1), y = ((i >> bit) & 1) ^ (way >> 1);
      if ((way & 1) != 0) std::swap(x, y);
      place = place << 2 | ((3 * x) ^ y);
      if (y == 0) way ^= 1 | x << 1;
    }
    steps[i] = static_cast<std::uint16_t>(way << 8 | place);
  }
  return steps;
}();

/// The place of a cell along the Hilbert curve through a grid of 2^16 by 2^16.
std::uint64_t hilbert_place(unsigned x, unsigned y) {
  unsigned way = 0;
  std::uint64_t place = 0;
  for (int shift = 12; shift >= 0; shift -= 4) {
    const unsigned step = hilbert_steps[way | ((x >> shift) & 15) << 4 | ((y >> shift) & 15)];
    place = place << 8 | (step & 255);
    way = step & ~255U;
  }
  return place;
}

/// Sorts by the cells of a grid over the points' bounding square, and lists the runs that share a cell.
void sort_by_cell(std::span<const XY> points, std::span<Index> numbers, std::vector<std::span<Index>>& runs) {
  Box box = Box::empty();  // of the halved coordinates, whose differences cannot overflow
  for (const Index i : numbers) box = hull(box, {points[i].x / 2, points[i].y / 2});
  const double extent = std::max(box.x.hi - box.x.lo, box.y.hi - box.y.lo);
  if (numbers.size() <= 8 || extent == 0) {
    const auto key = [&](Index i) { return std::tuple(points[i].x, points[i].y, i); };
    std::sort(numbers.begin(), numbers.end(), [&](Index a, Index b) { return key(a) < key(b); });
    return;
  }

  const auto cell = [&](double value, double low) { return static_cast<unsigned>((value / 2 - low) / extent * 65535); };
  std::vector<std::uint64_t> keys;
  reserve_large(keys, numbers.size());
  for (const Index i : numbers) {
    keys.push_back(hilbert_place(cell(points[i].x, box.x.lo), cell(points[i].y, box.y.lo)) << 32 | i);
  }
  boost::sort::spreadsort::integer_sort(keys.begin(), keys.end());

  for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
    for (; last < keys.size() && keys[last] >> 32 == keys[first] >> 32; ++last) {
      numbers[last] = static_cast<Index>(keys[last]);
    }
    if (last - first > 1) runs.push_back(numbers.subspan(first, last - first));
  }
}

}  // namespace

void sort_along_hilbert_curve(std::span<const XY> points, std::span<Index> numbers) {
  for (std::vector<std::span<Index>> runs{numbers}; !runs.empty();) {
    const std::span<Index> run = runs.back();
    runs.pop_back();
    sort_by_cell(points, run, runs);
  }
}

std::vector<Index> hilbert_order(std::span<const XY> points) {
  std::vector<Index> order(points.size());
  std::iota(order.begin(), order.end(), Index{0});
  sort_along_hilbert_curve(points, order);
  return order;
}

}  // namespace geomlib::detail
