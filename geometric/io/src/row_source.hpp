#pragma once

#include <memory>

#include "geomlib/io/point_reader.hpp"
#include "systems/systems.hpp"

namespace geomlib {

/// What a PointReader reads from.
class detail::RowSource {
 public:
  virtual ~RowSource() = default;
  /// Fills an empty batch, and appends the line of each row to `lines` unless that is null. Thread-safe.
  virtual bool read(PointBatch& batch, std::vector<std::size_t>* lines) = 0;

  std::vector<std::string> columns;
  CoordinateSystem system;
};

namespace io {

/// The same rows with their points in the map's system, if one is given, and passed by ReadOptions::check_point.
std::unique_ptr<detail::RowSource> fit_to_map(std::unique_ptr<detail::RowSource> rows, SystemEvidence evidence,
                                              const CoordinateSystem* map_system, const std::string& file,
                                              const ReadOptions& options);

}  // namespace io
}  // namespace geomlib
