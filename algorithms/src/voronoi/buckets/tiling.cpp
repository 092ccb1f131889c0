#include "voronoi/buckets/tiling.hpp"

#include <algorithm>

namespace geomlib::detail {
namespace {

/// The sample has one site in this many. It is a prime, so that it seldom falls in step with the rows of a lattice.
constexpr std::size_t sample_stride = 11;

/// As many whole squares as fit into the box, with about `mean_sites` of its points in each.
SquareGrid grid_within(const Box& box, std::size_t points) {
  const double side = SquareGrid::side_for(box, static_cast<double>(points) / Tiling::mean_sites);
  if (!(side < 0x1p1000)) return {};
  return {{box.x.lo, box.y.lo},
          1 / side,
          static_cast<Index>((box.x.hi - box.x.lo) / side),
          static_cast<Index>((box.y.hi - box.y.lo) / side)};
}

/// Whether one grid would leave many points in crowded squares, or in a region of mostly empty ones.
bool is_uneven(std::span<const XY> sample, const Box& box) {
  SquareGrid grid = grid_within(box, sample.size());
  ++grid.columns;
  ++grid.rows;
  std::vector<Index> counts(grid.size() + 1);
  for (const XY p : sample) ++counts[grid.square_of(p)];
  std::size_t crowded = 0, alone = 0;
  for (const Index count : counts) {
    crowded += count > Tiling::max_sites * 2 / 3 ? count : 0;
    alone += count == 1 ? 1 : 0;
  }
  // Of uniform points, one in e^2, or about 7, is alone in its square.
  return crowded > sample.size() / 32 || alone > sample.size() / 4 + 16;
}

}  // namespace

Tiling::Tiling(std::span<const XY> sites) {
  std::vector<XY> sample;
  sample.reserve(sites.size() / sample_stride + 1);
  for (std::size_t i = 0; i < sites.size(); i += sample_stride) sample.push_back(sites[i]);
  divide(0, sample, 0);
}

void Tiling::divide(Index node, std::span<XY> sample, int depth) {
  constexpr int max_depth = 32;
  Box box = Box::empty();
  for (const XY p : sample) box = hull(box, Box{p.x, p.y});

  if (depth < max_depth && is_uneven(sample, box)) {
    const Index axis = box.x.hi - box.x.lo >= box.y.hi - box.y.lo ? 0 : 1;
    const double split = (axis == 0 ? box.x : box.y).middle();
    const auto upper = std::ranges::partition(sample, [&](XY p) { return (axis == 0 ? p.x : p.y) < split; });
    if (!upper.empty() && upper.size() < sample.size()) {
      const auto children = static_cast<Index>(nodes_.size());
      nodes_[node] = {split, axis, children};
      nodes_.resize(children + 2);
      divide(children, sample.first(sample.size() - upper.size()), depth + 1);
      divide(children + 1, sample.last(upper.size()), depth + 1);
      return;
    }
  }
  nodes_[node].next = static_cast<Index>(tiles_.size());
  tiles_.push_back({grid_within(box, sample.size() * sample_stride), num_squares_});
  num_squares_ += static_cast<Index>(tiles_.back().grid.size());
}

}  // namespace geomlib::detail
