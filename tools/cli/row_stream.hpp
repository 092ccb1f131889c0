#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "geomlib/io/point_reader.hpp"

namespace geomlib::cli {

/// Takes the added fields of each point of a batch, in order, and joins them to the rows.
class Answers {
 public:
  /// What is wrong with a row besides its coordinates.
  struct Complaint {
    std::size_t row;  ///< In the batch.
    std::string file, cause;
  };

  /// A bad row gets so many empty fields, or is left out if that is 0. `spill` empties the text when that is long.
  Answers(const PointBatch& batch, std::size_t bad_row_columns, std::string& text, std::function<void()> spill);

  /// The row of the current point.
  std::string_view row() const { return batch_.row(row_); }
  /// Writes that row with further fields, which are comma-separated text.
  void write(std::string_view fields);
  /// Goes on to the next point.
  void next();
  /// Both at once, for a point that gets one row.
  void add(std::string_view fields) {
    write(fields);
    next();
  }
  /// Makes the current row a bad one, which stops the run unless --keep-going is given.
  void complain(const std::string& file, const std::string& cause) { complaints_.push_back({row_, file, cause}); }
  const std::vector<Complaint>& complaints() const { return complaints_; }

 private:
  void pass_bad_rows();

  const PointBatch& batch_;
  std::size_t bad_row_columns_;
  std::string& text_;
  std::function<void()> spill_;
  std::size_t row_ = 0, bad_ = 0;
  std::vector<Complaint> complaints_;
};

/// Calls `add` or `next` once for each point. Each thread works with its own copy, so what it holds by value is scratch
/// space.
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

  /// The header, in which an added name that is taken gets a suffix. Added names are guarded as labels are.
  std::string header_line(std::vector<std::string> names, const std::vector<std::string>& added) const;

  /// Whether --keep-going writes a row without usable coordinates.
  enum class BadRows { kept, dropped };
  /// Writes the header and all rows, and commits the output.
  void run(PointReader& reader, const std::vector<std::string>& added_columns, const Answerer& answerer,
           BadRows bad_rows = BadRows::kept) const;
  /// Shows all rows to an answerer that writes nothing, and then commits what `summary` writes.
  void summarise(PointReader& reader, const Answerer& answerer,
                 const std::function<void(std::ostream&)>& summary) const;

 private:
  void stream(PointReader& reader, const std::string& header, std::size_t bad_row_columns, const Answerer& answerer,
              const std::function<void(std::ostream&)>& summary) const;

  std::string output_path_;
  std::uint64_t threads_ = 0;
  bool keep_going_ = false;
  bool raw_labels_ = false;
};

}  // namespace geomlib::cli
