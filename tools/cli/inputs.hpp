#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "command.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surface_arrangement.hpp"
#include "geomlib/io/point_reader.hpp"

namespace geomlib::cli {

/// The files that a command reads, with the options that say how.
class Inputs {
 public:
  /// Whether the command takes POINTS after its map.
  enum class Points { none, optional, required };

  /// Whether the command may compute the crossings of its map, and so takes --max-crossings.
  enum class Crossings { computed, not_needed };

  /// Declares the map, under a name such as "MAP" or "SITES", the points, and all their options.
  void declare(Arguments& arguments, const std::string& map_name, Points points = Points::none,
               Crossings crossings = Crossings::computed);

  const std::string& map_path() const { return map_path_; }
  /// Empty if no points were given.
  const std::string& points_path() const { return points_path_; }
  Numbers numbers() const;
  /// Makes decimals exact, unless --numbers was given.
  void prefer_exact_numbers() {
    if (numbers_.empty()) numbers_ = "exact";
  }
  /// An option that was given and says how to read the map's file, if there is one.
  std::string option_for_reading_map() const;
  /// The value of --max-crossings.
  std::size_t max_crossings() const { return max_crossings_; }

  ReadOptions map_options() const;
  ReadOptions point_options() const;

  /// Whether features keep their fields, which only commands that copy them need.
  enum class Fields { dropped, kept };

  /// The features of the map; of a table, its rows. It notes their system.
  Map read_map(Fields fields = Fields::dropped);
  /// The same for use with another map in this system, which the flag `target_flag` could name.
  Map read_map_in(const CoordinateSystem& target, const std::string& target_flag);
  /// The system of the map that has been read.
  const CoordinateSystem& map_system() const { return map_system_.value(); }
  /// The arrangement of a map, within --max-crossings.
  std::unique_ptr<Arrangement> arrange(const Map& map) const;
  /// The same on a surface.
  std::unique_ptr<SurfaceArrangement> arrange(const Map& map, std::shared_ptr<const Surface> surface) const;

  /// A test of each point, whose Error makes the row bad.
  using PointCheck = decltype(ReadOptions::check_point);
  /// Opens the points for a map in this system, or in that of --map-crs if it is given. They are transformed if need
  /// be.
  PointReader open_points(const CoordinateSystem& map_system, PointCheck check = {}) const;
  /// All points at once, likewise; none if none were given.
  PointList read_points(const CoordinateSystem& map_system, PointCheck check = {}) const;

 private:
  ReadOptions shared_options() const;
  /// The options of the points and the system to bring them into, given that of the map.
  std::pair<ReadOptions, CoordinateSystem> points_for(const CoordinateSystem& map_system, PointCheck check) const;

  bool takes_points_ = false;
  std::string map_path_, points_path_;
  std::string numbers_;  // empty unless it is given
  std::string label_, layer_, format_, map_x_, map_y_, map_geometry_, map_crs_;
  std::string points_layer_, points_crs_, x_, y_, geometry_, delimiter_, decimal_, encoding_;
  std::optional<CoordinateSystem> map_system_;
  std::uint64_t max_crossings_ = ArrangementOptions().max_crossings;
};

/// Declares --locator, which takes the names in the registry, and sets the default.
void declare_locator(Arguments& arguments, std::string& name);

/// The locator that --locator names. Throws UsageError, which lists the names.
LocatorEntry require_locator(const std::string& name);

}  // namespace geomlib::cli
