#include "voronoi/buckets/site_buckets.hpp"

#include <algorithm>
#include <boost/container/static_vector.hpp>
#include <cmath>
#include <numeric>

#include "voronoi/delaunay_graph.hpp"

namespace geomlib::detail {
namespace {

/// The block of squares within `radius` columns and rows of the square at these grid coordinates.
struct Neighbourhood {
  const SquareGrid& grid;
  XY at;
  Index radius;

  Index column() const { return static_cast<Index>(at.x); }
  Index row() const { return static_cast<Index>(at.y); }
  XY within() const { return {at.x - column(), at.y - row()}; }
  bool is_inside_grid() const {
    const double r = radius;
    return at.x >= r && at.x < grid.columns - r && at.y >= r && at.y < grid.rows - r;
  }
  /// Every site outside the block is farther from the point than the square root of this.
  double squared_clearance() const {
    const auto [x, y] = within();
    const double to_border = radius + std::min(std::min(x, 1 - x), std::min(y, 1 - y));
    const double clearance = (to_border - 2 * SquareGrid::error) / grid.scale;
    return clearance * clearance;
  }
};

}  // namespace

// A counting sort. The sites that are in no square are counted as if in one more.
SiteBuckets::SiteBuckets(std::span<const XY> sites, std::vector<Index>& exposed)
    : tiling_(sites), first_(std::size_t{tiling_.num_squares()} + 2) {
  const Index nowhere = tiling_.num_squares();
  ScratchVector<Index> squares(sites.size());
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const auto& [grid, first_square] = tiling_.tile_of(sites[i]);
    const std::size_t square = grid.square_of(sites[i]);
    squares[i] = square == grid.size() ? nowhere : first_square + static_cast<Index>(square);
  }
  for (const Index square : squares) ++first_[square];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());

  // Each square is filled from its end, so that the ends turn into the beginnings.
  places_.resize(sites.size());
  numbers_.resize(sites.size());
  for (auto i = static_cast<Index>(sites.size()); i-- > 0;) {
    const Index place = --first_[squares[i]];
    places_[place] = sites[i];
    numbers_[place] = i;
  }

  const std::vector<std::uint8_t> is_exposed = exposed_squares();
  exposed.clear();
  for (Index i = 0; i < sites.size(); ++i) {
    if (is_exposed[squares[i]] != 0) exposed.push_back(i);
  }
}

std::vector<std::uint8_t> SiteBuckets::exposed_squares() const {
  std::vector<std::uint8_t> all(std::size_t{tiling_.num_squares()} + 1, 1);
  for (const auto& [grid, first_square] : tiling_.tiles()) {
    if (std::min(grid.columns, grid.rows) <= 2 * max_radius) continue;
    const std::span flags = std::span(all).subspan(first_square, grid.size());
    const Index* first = &first_[first_square];
    for (std::size_t i = 0; i < flags.size(); ++i) flags[i] = first[i + 1] != first[i] ? 1 : 0;
    grid.dilate(flags, 1);
    for (std::uint8_t& flag : flags) flag ^= 1;  // now it says whether the square is remote
    grid.dilate(flags, max_radius);
    for (std::size_t i = 0; i < flags.size(); ++i) flags[i] |= first[i + 1] - first[i] > Tiling::max_sites ? 1 : 0;
    for (Index row = 0; row < grid.rows; ++row) {
      const std::span line = flags.subspan(std::size_t{row} * grid.columns, grid.columns);
      const bool is_at_rim = row < max_radius || row >= grid.rows - max_radius;
      std::ranges::fill(line.first(is_at_rim ? line.size() : max_radius), 1);
      std::ranges::fill(line.last(max_radius), 1);
    }
  }
  return all;
}

void SiteBuckets::Candidate::consider(const Probe& point, Index other, XY other_place) {
  if (number != no_index) {
    Sign gain = Sign::zero;
    if (place.x != other_place.x || place.y != other_place.y) {
      gain = point.plain
                 ? distance_sign(point.xy.x, point.xy.y, place.x, place.y, other_place.x, other_place.y)
                 : point.tester->compare_distances(*point.point, DoublePoint2D(place), DoublePoint2D(other_place));
    }
    if (gain == Sign::negative || (gain == Sign::zero && number < other)) return;
  }
  number = other;
  place = other_place;
}

SiteBuckets::Candidate SiteBuckets::search(const Probe& point) const {
  const XY p = point.plain ? point.xy : round_closely(*point.point);
  const auto& [grid, first_square] = tiling_.tile_of(p);
  Neighbourhood block{grid, grid.to_grid(p), 0};
  Candidate best;
  if (!grid.holds(block.at)) return best;

  bool is_complete = true;  // whether it has seen every site in the block
  bool is_remote = true;
  for (; block.radius <= max_radius && !(is_remote && block.radius > 1); ++block.radius) {
    const auto r = static_cast<int>(block.radius);
    for (int up = -r; up <= r; ++up) {
      // The squares inside this ring were tried before.
      for (int right = -r; right <= r; right += up == -r || up == r ? 1 : 2 * r) {
        const Index column = block.column() + right, row = block.row() + up;  // below 0 they wrap round
        if (column >= grid.columns || row >= grid.rows) continue;
        const Index* first = &first_[first_square + row * grid.columns + column];
        is_remote = is_remote && first[0] == first[1];
        if (first[1] - first[0] > Tiling::max_sites) {
          is_complete = false;
          continue;
        }
        for (Index i = first[0]; i < first[1]; ++i) best.consider(point, numbers_[i], places_[i]);
      }
    }
    if (point.plain && best.number != no_index && r > 0 &&
        surely_closer(rounded_squared_distance(p, best.place), block.squared_clearance())) {
      best.is_final = is_complete && block.is_inside_grid();
      break;
    }
  }
  return best;
}

// The best site of the point's own square tells which of the eight others can have a better one. The sites of squares
// in a row lie side by side. Each pass asks for the memory that the next one reads, so that the misses of a block
// overlap.
void SiteBuckets::search_block(Coordinates points, std::span<Index> found) const {
  struct Query {
    XY point, within;  // the second is its place within its square, from 0 to 1
    double squared_clearance;
    const SquareGrid* grid;
    const Index* first;  // in `first_`: at the point's square, and later at the lower left one of those to try
    Index number, columns, rows;
  };
  const XY* places = places_.data();
  const auto prefetch_sites = [&](const Index* first, Index squares) {
    __builtin_prefetch(places + first[0]);
    __builtin_prefetch(places + first[squares]);
  };
  boost::container::static_vector<Query, block_size> active;
  for (Index i = 0; i < points.size(); ++i) {
    found[i] = no_index;
    const XY p = points[i];
    const auto& [grid, first_square] = tiling_.tile_of(p);
    const Neighbourhood block{grid, grid.to_grid(p), 1};
    if (!block.is_inside_grid()) continue;
    const Index* own = &first_[first_square + block.row() * grid.columns + block.column()];
    active.push_back({p, block.within(), block.squared_clearance(), &grid, own, i, 0, 0});
    for (const Index* row : {own - grid.columns, own, own + grid.columns}) __builtin_prefetch(row);
  }
  for (const Query& query : active) {
    prefetch_sites(query.first, 1);
    __builtin_prefetch(numbers_.data() + query.first[0]);  // the likeliest answer
  }

  for (Query& query : active) {
    double least = HUGE_VAL;
    for (Index i = query.first[0], end = std::min(query.first[1], i + Tiling::max_sites); i < end; ++i) {
      least = std::min(least, rounded_squared_distance(query.point, places[i]));
    }
    const double reach = std::sqrt(least + 0x1p-1000) * query.grid->scale + 2 * SquareGrid::error;
    const Index left = query.within.x < reach ? 1 : 0, below = query.within.y < reach ? 1 : 0;
    query.columns = left + (1 - query.within.x < reach ? 2 : 1);
    query.rows = below + (1 - query.within.y < reach ? 2 : 1);
    const std::size_t pitch = query.grid->columns;
    query.first -= left + below * pitch;
    for (const Index row : {Index{0}, query.rows / 2, query.rows - 1}) {
      prefetch_sites(query.first + row * pitch, query.columns);
    }
  }

  for (const Query& query : active) {
    Index best = 0;
    double least = HUGE_VAL, second = query.squared_clearance;
    for (std::size_t row = 0; row < query.rows; ++row) {
      const Index* first = query.first + row * query.grid->columns;
      const Index begin = first[0], end = first[query.columns];
      if (end - begin > 3 * Tiling::max_sites) {
        second = 0;
        break;
      }
      for (Index i = begin; i < end; ++i) {
        const double distance = rounded_squared_distance(query.point, places[i]);
        second = std::min(second, std::max(least, distance));
        best = distance < least ? i : best;
        least = std::min(least, distance);
      }
    }
    if (!surely_closer(least, second)) continue;
    found[query.number] = best;
    __builtin_prefetch(&numbers_[best]);
  }
  for (Index& site : found) site = site == no_index ? no_index : numbers_[site];
}

}  // namespace geomlib::detail
