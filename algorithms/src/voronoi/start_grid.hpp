#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "geomlib/geometric/geom_object.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// A uniform grid over some sites that knows, for each cell, where a walk to the nearest site should start. That reads
/// a fraction of the memory that a descent of a hierarchy does. No answer depends on it, so its rounding does not
/// matter.
template <class Start>
class StartGrid {
 public:
  /// One cell.
  StartGrid() : starts_(1) {}

  /// About this many square cells over the sites `place(0)` to `place(count - 1)`, of which there is at least one.
  template <class Place>
  StartGrid(Index count, Place place, double cells) {
    std::vector<double> xs, ys;
    for (Index i = 0; i < count; i += count / 4096 + 1) {
      xs.push_back(place(i).x);
      ys.push_back(place(i).y);
    }
    const Interval x = bulk_range(xs), y = bulk_range(ys);
    const double aspect = (x.hi - x.lo) / (y.hi - y.lo);
    const double columns = std::isnan(aspect) ? 1 : std::clamp(std::sqrt(cells * aspect), 1.0, cells);
    x_ = Axis(x, columns);
    y_ = Axis(y, std::isnan(aspect) ? 1 : cells / columns);
    starts_.resize(std::size_t{x_.size} * y_.size);
  }

  /// Sets the start of each cell to `choose(cell, box)`. Each cell is next to the one before.
  template <class Choose>
  void fill(Choose choose) {
    for (Index row = 0; row < y_.size; ++row) {
      for (Index step = 0; step < x_.size; ++step) {
        const Index column = row % 2 == 0 ? step : x_.size - 1 - step;
        const std::size_t cell = std::size_t{row} * x_.size + column;
        starts_[cell] = choose(cell, Box{x_.range(column), y_.range(row)});
      }
    }
  }

  std::size_t size() const { return starts_.size(); }
  /// The cell that holds a point, or the nearest one.
  std::size_t cell_of(XY p) const { return std::size_t{y_.step_of(p.y)} * x_.size + x_.step_of(p.x); }
  const Start& start(XY p) const { return starts_[cell_of(p)]; }
  std::size_t memory_bytes() const { return capacity_bytes(starts_); }

 private:
  /// Equal steps along one axis.
  struct Axis {
    Axis() = default;
    Axis(Interval whole, double steps)
        : size(static_cast<Index>(steps)),
          low(whole.lo),
          step((whole.hi - whole.lo) / size),
          scale(step > 0 ? 1 / step : 0) {}

    /// NaN gives 0.
    Index step_of(double value) const {
      const double steps = (value - low) * scale;
      return static_cast<Index>(std::min(steps > 0 ? steps : 0, size - 1.0));
    }
    Interval range(Index i) const { return {low + i * step, low + (i + 1) * step}; }

    Index size = 1;
    double low = 0, step = 0, scale = 0;
  };

  /// The range of some values, without those far outliers that would make a grid coarse.
  static Interval bulk_range(std::vector<double>& values) {
    std::sort(values.begin(), values.end());
    const double low = values[values.size() / 100], high = values[values.size() - 1 - values.size() / 100];
    const auto margin = [width = high - low](double rest) { return rest < width / 4 ? rest : width / 32; };
    const Interval range{low - margin(low - values.front()), high + margin(values.back() - high)};
    return std::isfinite(2 * (range.hi - range.lo) + range.magnitude()) ? range : 0.0;
  }

  Axis x_, y_;
  LargeVector<Start> starts_;
};

}  // namespace geomlib::detail
