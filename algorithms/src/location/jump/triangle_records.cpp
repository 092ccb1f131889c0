#include "location/jump/triangle_records.hpp"

#include <cmath>
#include <cstdlib>
#include <vector>

namespace geomlib::detail {

// A square is at least 2^8 units wide, so `slack` stays below a 32nd of it.
void TriangleRecords::lay_units(const Box& box, Index vertices, bool all_doubles) {
  const double wanted = std::max<double>(vertices, std::min(8.0 * vertices, 0x1p19));
  const double longer = std::max(box.x.hi - box.x.lo, box.y.hi - box.y.lo);
  const double side = std::max({SquareGrid::side_for(box, wanted), longer * 0x1p-21, 0x1p-980});
  if (!(side < 0x1p1000)) return;
  square_bits_ = 29 - std::ilogb(longer / side + 1);
  units_ = {{box.x.lo - side / 4, box.y.lo - side / 4}, std::ldexp(1 / side, square_bits_)};
  const XY high = units_.to_grid({box.x.hi + side / 4, box.y.hi + side / 4});
  units_.columns = static_cast<Index>(high.x);
  units_.rows = static_cast<Index>(high.y);
  // Cutting off the fractions changes a difference by less than 1, and the roundings of `to_grid` by far less. A corner
  // that is no double was off by 2^-48 of its size before. Queries that are no doubles take no rough walk.
  const double size = std::max(box.x.magnitude(), box.y.magnitude());
  if (!all_doubles) slack_ += static_cast<std::int32_t>(std::ceil(size * units_.scale * 0x1p-48));
}

TriangleRecords::TriangleRecords(const HalfEdgeArrays& mesh, Index stride)
    : stride_(stride), records_(1 + (mesh.num_faces() - 1 + stride - 1) / stride) {
  records_[HalfEdgeArrays::outside] = {};
  if (mesh.is_flat()) return;
  const PointTable& points = mesh.points();
  std::vector<XY> rounded(points.all_doubles() ? 0 : points.size());
  for (Index v = 0; v < rounded.size(); ++v) {
    if (mesh.spoke(v) != no_index) rounded[v] = round_closely(points.point(v));
  }
  const std::span<const XY> places = rounded.empty() ? points.coordinates() : rounded;
  Box box = Box::empty();
  for (Index v = 0; v < places.size(); ++v) {
    if (mesh.spoke(v) != no_index) box = hull(box, Box{places[v].x, places[v].y});
  }
  lay_units(box, mesh.num_vertices(), points.all_doubles());

  // A triangle's first side leads to the other two, and those to its corners, all of which may lie anywhere. So a block
  // of triangles goes through in passes, each of which asks for the memory that the next one reads.
  constexpr Index block = 128;
  std::array<std::array<Index, 3>, block> corners{};
  for (Index first = 1; first < size(); first += block) {
    const std::span part = std::span(records_).subspan(first, std::min(block, size() - first));
    const auto first_side = [&](Index i) { return mesh.side(1 + (first + i - 1) * stride); };
    for (Index i = 0; i < part.size(); ++i) mesh.prefetch(first_side(i));
    for (Index i = 0; i < part.size(); ++i) {
      mesh.prefetch(mesh.next(first_side(i)));
      mesh.prefetch(mesh.previous(first_side(i)));
    }
    for (Index i = 0; i < part.size(); ++i) {
      const Index d = first_side(i);
      const std::array sides{d, mesh.next(d), mesh.previous(d)};
      for (int k = 0; k < 3; ++k) {
        corners[i][k] = mesh.tail(sides[k]);
        part[i].neighbours[k] = mesh.face(sides[k] ^ 1);
        __builtin_prefetch(&places[corners[i][k]]);
      }
    }
    for (Index i = 0; i < part.size(); ++i) {
      const auto fixed = [&](Index v) {
        const XY at = units_.to_grid(places[v]);
        return FixedXY{static_cast<std::int32_t>(at.x), static_cast<std::int32_t>(at.y)};
      };
      const FixedXY a = fixed(corners[i][0]), b = fixed(corners[i][1]), c = fixed(corners[i][2]);
      part[i].corners = {a, b, c};
      // The greatest less the least, in a form that compiles without branches.
      const auto spread = [](int p, int q, int r) { return (std::abs(p - q) + std::abs(q - r) + std::abs(r - p)) / 2; };
      part[i].extent = std::max(spread(a.x, b.x, c.x), spread(a.y, b.y, c.y)) + slack_;
    }
  }
}

}  // namespace geomlib::detail
