#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "geomlib/io/point_reader.hpp"

namespace geomlib::cli {

/// Takes the added fields of each point of a batch, in order, and joins them to the rows.
class Answers {
 public:
  Answers(const PointBatch& batch, std::size_t columns, std::string& text)
      : batch_(batch), columns_(columns), text_(text) {}

  /// The fields of the next point, as comma-separated text.
  void add(std::string_view fields);
  /// Writes the bad rows that come next, with empty fields.
  void pass_bad_rows();

 private:
  const PointBatch& batch_;
  std::size_t columns_;
  std::string& text_;
  std::size_t row_ = 0, bad_ = 0;
};

/// Calls `add` once for each point. Each thread works with its own copy, so what it holds by value is scratch space.
using Answerer = std::function<void(const PointList& points, Answers& answers)>;

/// Copies rows of points to the output with further columns, in order, on several threads and in constant memory.
///
///     PointReader reader = inputs.open_points(inputs.map_system());
///     rows.run(reader, {"feature", "label"}, [&](const PointList& points, Answers& answers) { ... });
class RowStream {
 public:
  /// Declares -o, --threads, --keep-going and --raw-labels.
  void declare(Arguments& arguments);

  /// A label as one field: quoted, and made harmless to spreadsheets.
  std::string label_field(std::string_view label) const;

  /// Writes the header and all rows, and commits the output.
  void run(PointReader& reader, const std::vector<std::string>& added_columns, const Answerer& answerer) const;

 private:
  std::string output_path_;
  std::uint64_t threads_ = 0;
  bool keep_going_ = false;
  bool raw_labels_ = false;
};

}  // namespace geomlib::cli
