#include "location/grid/grid_frame.hpp"

#include <algorithm>
#include <cmath>

#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::detail::grid {

Axis Axis::covering(Interval range, double cell_width, double blur) {
  // The error bounds of a leaf have 1/256 of a local step to spare, and a cell is 2^15 steps wide.
  const double least_for_blur = blur * 0x1p23;
  // The limits keep the scale finite, the cells few enough, and a root cell 2^12 doubles wide.
  const double least = std::max(
      {(range.hi - range.lo) / (max_root_cells * 0.5), range.magnitude() * 0x1p-39, 0x1p-900, 2 * least_for_blur});
  const int exponent = std::ilogb(std::max(cell_width, least) * std::sqrt(2.0));
  const double width = std::ldexp(1.0, exponent);

  Axis axis;
  axis.scale = std::ldexp(1.0, root_bits - exponent);
  // No double within the grid is coarser than `grain`, in units. The origin is a multiple of it, and so is each centre.
  const int grain_bits = std::ilogb(range.magnitude() + 4 * width) - 52 + root_bits - exponent;
  const double grain = std::ldexp(1.0, grain_bits), step = std::max(grain, 1.0);
  // An odd fraction of a cell keeps the centres off the round coordinates that maps are fond of.
  axis.offset = std::floor((range.lo * axis.scale - 1.381966011250105 * units(root_bits)) / step) * step;
  axis.cells = static_cast<Index>(axis.to_grid(range.hi) / units(root_bits) + 0.25) + 2;
  axis.min_bits = std::max(finest_bits, grain_bits + 7);
  if (blur > 0) axis.min_bits = std::max(axis.min_bits, std::ilogb(least_for_blur * axis.scale) + 1);
  // Snapping moves a query by 0.51 units. One that is not a double is looked up by an enclosure a few doubles wide.
  axis.margin = 2 + 16 * grain + blur * axis.scale;
  return axis;
}

Frame frame_around(const Box& box, double cells, double blur) {
  const Interval x = box.x, y = box.y;
  const double width = x.hi - x.lo, height = y.hi - y.lo;
  // Square cells, unless the map is so flat that they would leave too few rows or columns.
  const double side = std::sqrt(width) * std::sqrt(height) / std::sqrt(cells);
  const double least_across = std::min(std::sqrt(cells), std::max(16.0, 4 * cells / max_root_cells));
  const auto cell_width = [&](double own, double other) {
    if (own == 0) return other / 16;
    return std::clamp(side, own / (cells / least_across), own / (least_across * (1 - 0x1p-20)));
  };
  return {Axis::covering(x, cell_width(width, height), blur), Axis::covering(y, cell_width(height, width), blur)};
}

XY nearby_doubles(const Frame& frame, const Point2D& point) {
  const Box box = point.box(), within = frame.to_grid(box);
  if (box.is_exact() ||
      (within.x.hi - within.x.lo < frame.x.margin - 1 && within.y.hi - within.y.lo < frame.y.margin - 1)) {
    return {box.x.lo, box.y.lo};
  }
  const ExactXY exact = point.exact();
  return {enclose(exact.x).lo, enclose(exact.y).lo};
}

}  // namespace geomlib::detail::grid
