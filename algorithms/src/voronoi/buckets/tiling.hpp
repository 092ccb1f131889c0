#pragma once

#include <array>
#include <span>
#include <vector>

#include "support/large_vector.hpp"
#include "support/square_grid.hpp"

namespace geomlib::detail {

/// Some grids that do not overlap, each fitted to the density of the sites in its part of the plane. Evenly spread
/// sites get one grid. Clusters are first set apart by a shallow kd-tree, whose leaves are the *tiles*. All is
/// estimated from a sample of the sites, so no answer may depend on its being a good fit.
class Tiling {
 public:
  /// A square has about this many sites. More than `max_sites` make it *crowded*.
  static constexpr Index mean_sites = 2, max_sites = 48;

  /// A grid, which may have no squares. The squares of all tiles are numbered one after the other.
  struct Tile {
    SquareGrid grid;
    Index first_square = 0;
  };

  explicit Tiling(std::span<const XY> sites);

  /// The only tile whose grid can hold the point.
  const Tile& tile_of(XY p) const {
    const std::array at{p.x, p.y};
    const Node* node = nodes_.data();
    while (node->axis != leaf) node = &nodes_[node->next + (at[node->axis] >= node->split ? 1 : 0)];
    return tiles_[node->next];
  }
  std::span<const Tile> tiles() const { return tiles_; }
  Index num_squares() const { return num_squares_; }
  std::size_t memory_bytes() const { return capacity_bytes(nodes_, tiles_); }

 private:
  static constexpr Index leaf = 2;
  struct Node {
    double split = 0;
    Index axis = leaf;
    Index next = 0;  // the first of two children, or a leaf's tile
  };

  void divide(Index node, std::span<XY> sample, int depth);

  std::vector<Node> nodes_{1};
  std::vector<Tile> tiles_;
  Index num_squares_ = 0;
};

}  // namespace geomlib::detail
