#include <atomic>

#include "faults.hpp"
#include "row_source.hpp"
#include "text/number.hpp"

namespace geomlib::io {
namespace {

/// It reads the first batch ahead, since the size of the numbers is evidence of their system.
class FittedRows final : public detail::RowSource {
 public:
  FittedRows(std::unique_ptr<detail::RowSource> rows, SystemEvidence evidence, const CoordinateSystem* map_system,
             std::string file, ReadOptions options)
      : rows_(std::move(rows)), file_(std::move(file)), options_(std::move(options)) {
    columns = rows_->columns;
    system = rows_->system;
    if (map_system == nullptr) return;
    has_first_ = rows_->read(first_, &first_lines_);
    evidence.sample = first_.points.coordinates();
    transform_ = find_transform(evidence, *map_system, file_, options_);
    map_name_ = map_system->name();
  }

  bool read(PointBatch& batch, std::vector<std::size_t>* /*lines*/) override {
    const bool changes = transform_ || options_.check_point;
    std::vector<std::size_t> lines;
    if (has_first_.exchange(false)) {
      std::swap(batch, first_);
      lines.swap(first_lines_);
    } else if (!rows_->read(batch, changes ? &lines : nullptr)) {
      return false;
    }
    if (changes) fit(batch, lines);
    return true;
  }

 private:
  void fit(PointBatch& batch, const std::vector<std::size_t>& lines) const {
    const PointList given = std::exchange(batch.points, {});
    std::vector<XY> moved;
    if (transform_) {
      moved.assign(given.coordinates().begin(), given.coordinates().end());
      transform_->apply(moved);
    }
    const std::vector<BadRow> bad = std::exchange(batch.bad_rows, {});
    auto next_bad = bad.begin();
    for (std::size_t row = 0, i = 0; row < batch.size(); ++row) {
      if (next_bad != bad.end() && next_bad->row == row) {
        batch.bad_rows.push_back(*next_bad++);
        continue;
      }
      try {
        if (transform_ && !is_finite(moved[i])) {
          const XY xy = given.coordinates()[i];
          throw InvalidArgument("(" + detail::number_text(xy.x) + ", " + detail::number_text(xy.y) +
                                ") has no place in " + map_name_);
        }
        if (options_.check_point) options_.check_point(transform_ ? AnyPoint(DoublePoint2D(moved[i])) : given[i]);
        transform_ ? batch.points.push_back(moved[i]) : append_point(batch.points, given, i);
      } catch (const Error& error) {
        batch.bad_rows.push_back({row, ReadError(file_, lines[row], error.what())});
      }
      ++i;
    }
  }

  std::unique_ptr<detail::RowSource> rows_;
  std::string file_, map_name_;
  ReadOptions options_;
  std::optional<PointTransform> transform_;
  PointBatch first_;
  std::vector<std::size_t> first_lines_;
  std::atomic<bool> has_first_ = false;
};

}  // namespace

std::unique_ptr<detail::RowSource> fit_to_map(std::unique_ptr<detail::RowSource> rows, SystemEvidence evidence,
                                              const CoordinateSystem* map_system, const std::string& file,
                                              const ReadOptions& options) {
  return std::make_unique<FittedRows>(std::move(rows), std::move(evidence), map_system, file, options);
}

}  // namespace geomlib::io
