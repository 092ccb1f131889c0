#pragma once

/// \file
/// Maps for tests, benchmarks and lessons. A kind, a size and a seed give the same map on every platform.
///
///     Arrangement arrangement(generate_map(MapKind::random, 2450));

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// A family of maps. Those with random coordinates lie in [0, 1000]², unless said otherwise.
enum class MapKind {
  random,     ///< Segments with uniform ends, which cross about n² / 8.6 times.
  disjoint,   ///< Short segments that do not meet.
  points,     ///< Uniform points.
  lattice,    ///< Segments between points of a lattice with about √n + 2 rows: full of degeneracies.
  grid,       ///< The unit edges of a square grid.
  spiral,     ///< One square spiral.
  comb,       ///< The sides of one ring with long thin teeth.
  fan,        ///< Segments that leave one point in all directions.
  parallels,  ///< Long diagonals, very close together.
  cluster,    ///< Disjoint segments in the unit square, and one 10^15 away.
  squares,    ///< The sides of equal squares in rows and columns.
  conics      ///< Of each five, one random segment, two circles and two ellipses, with radii up to 250.
};

/// A kind of map, as the command knows it.
struct MapKindEntry {
  MapKind kind;           ///< The kind.
  std::string_view name;  ///< Its name in the enumeration.
};

/// All kinds.
std::span<const MapKindEntry> map_kinds();

/// A map of n features, each one point, segment or curve.
Map generate_map(MapKind kind, std::size_t n, std::uint64_t seed = 1);

/// n uniform points in a bounded box that is not empty. Throws InvalidArgument for any other.
PointList generate_points(const Box& box, std::size_t n, std::uint64_t seed = 1);

}  // namespace geomlib
