#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/geometric/point_list.hpp"
#include "geomlib/io/coordinate_system.hpp"
#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib {

namespace detail {
class RowSource;
}

/// A row without usable coordinates.
struct BadRow {
  std::size_t row;  ///< Its place in its batch.
  ReadError error;  ///< The file, the line and the cause.
};

/// Some rows that follow each other in a file of points.
struct PointBatch {
  std::size_t number = 0;           ///< Counts the batches of a file from 0.
  PointList points{};               ///< One for each row that is not bad, in order.
  std::vector<BadRow> bad_rows{};   ///< The other rows, in order.
  std::string text{};               ///< All rows, one after another.
  std::vector<std::size_t> ends{};  ///< Where each row ends in `text`.

  /// The number of rows.
  std::size_t size() const { return ends.size(); }
  /// A row as comma-separated UTF-8, with one field for each column and no line end.
  std::string_view row(std::size_t i) const {
    const std::size_t begin = i == 0 ? 0 : ends[i - 1];
    return {text.data() + begin, ends[i] - begin};
  }
};

/// Reads points, each with the row that it came in. A table streams through in constant memory. A file of any other
/// format is read whole, and gives rows of x, y and the features' fields.
///
///     PointReader reader("stops.csv");
///     for (PointBatch batch; reader.read(batch);) use(batch.points);
class PointReader {
 public:
  /// Opens the file, or standard input for "-", and finds its columns. Throws ReadError or LimitExceeded.
  explicit PointReader(const std::filesystem::path& path, const ReadOptions& options = {});
  /// The same for a map in this system. If the points are known to be in another, they are transformed, with a warning.
  /// They are known by ReadOptions::crs, by what the file declares, or by being plainly longitude and latitude. The
  /// rows stay as they came, and one whose point has no place in the map's system is bad. Throws ReadError, which names
  /// both systems, if they are far apart and there is no GDAL.
  PointReader(const std::filesystem::path& path, const ReadOptions& options, const CoordinateSystem& map_system);
  /// What was moved from may only be destroyed.
  PointReader(PointReader&& other) noexcept;
  ~PointReader();

  /// What ReadOptions::crs says, else what the file declares; unknown if neither does.
  const CoordinateSystem& system() const;

  /// The names of the columns. A table without a header gets x, y, column3 and so on.
  const std::vector<std::string>& columns() const;

  /// Replaces the batch by the next one; false at the end. Threads may call it at once, and then parse in parallel.
  /// Throws ReadError or LimitExceeded if the file cannot be read any further.
  bool read(PointBatch& batch);

 private:
  std::unique_ptr<detail::RowSource> source_;
};

/// All points of a file, in order. Throws ReadError at the first row without usable coordinates.
PointList read_points(const std::filesystem::path& path, const ReadOptions& options = {});
/// The same in the system of a map, as PointReader gives them.
PointList read_points(const std::filesystem::path& path, const ReadOptions& options,
                      const CoordinateSystem& map_system);

}  // namespace geomlib
