#pragma once

#include <functional>
#include <memory>
#include <string>

#include "command.hpp"
#include "geomlib/algorithms/surface/surface.hpp"

namespace geomlib::cli {

/// The options that say on which surface a map lies.
class SurfaceOptions {
 public:
  /// Declares --surface and --period.
  void declare(Arguments& arguments);

  /// Whether --surface was given. One who names the plane needs no warning that a sphere may be meant.
  bool is_given() const { return !name_.empty(); }
  /// The surface, or null for the plane. Throws UsageError.
  std::shared_ptr<const Surface> surface() const;

 private:
  std::string name_, period_;
};

/// Writes a surface's warnings about a map to standard error, under the name of its file.
SurfaceWarning warn_about(const std::string& map_path);

/// For ReadOptions::check_point: makes a row bad if it is no point of the surface, which may be null.
std::function<void(const Point2D&)> point_check(std::shared_ptr<const Surface> surface);

}  // namespace geomlib::cli
