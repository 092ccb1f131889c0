#include "geomlib/io/point_reader.hpp"

#include <mutex>

#include "faults.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/detail/text.hpp"
#include "table/table.hpp"
#include "text/ascii.hpp"

namespace geomlib {

class detail::RowSource {
 public:
  virtual ~RowSource() = default;
  virtual const std::vector<std::string>& columns() const = 0;
  /// Fills an empty batch.
  virtual bool read(PointBatch& batch) = 0;
};

namespace io {
namespace {

/// The rows of a table. Only cutting off a block needs the lock.
class TableRows final : public detail::RowSource {
 public:
  explicit TableRows(std::unique_ptr<TextInput> input)
      : input_(std::move(input)), layout_(take_layout(*input_, Purpose::points)) {}

  const std::vector<std::string>& columns() const override { return layout_.columns; }

  bool read(PointBatch& batch) override {
    TableBlock block;
    if (!take(block, batch.number)) return false;
    warn_of_total(block, layout_, *input_);
    for_each_record(block, layout_.delimiter, [&](const Record& record, std::size_t line) {
      try {
        append_row_point(record, layout_, batch.points);
      } catch (const Error& error) {
        batch.bad_rows.push_back({batch.size(), ReadError(input_->name(), line, error.what())});
      }
      append_as_csv(record, layout_, batch.text);
      batch.ends.push_back(batch.text.size());
    });
    return true;
  }

 private:
  bool take(TableBlock& block, std::size_t& number) {
    const std::lock_guard lock(mutex_);
    if (failure_) std::rethrow_exception(failure_);
    try {
      if (!take_block(*input_, layout_.delimiter, block)) return false;
    } catch (...) {
      failure_ = std::current_exception();
      throw;
    }
    number = batches_++;
    return true;
  }

  std::unique_ptr<TextInput> input_;
  TableLayout layout_;
  std::mutex mutex_;
  std::size_t batches_ = 0;
  std::exception_ptr failure_;
};

/// A row for each point of each feature, and a bad row for each feature that is not made of points.
class FeatureRows final : public detail::RowSource {
 public:
  explicit FeatureRows(Layer layer) : layer_(std::move(layer)) {
    for (std::size_t i = 0; i < layer_.size(); ++i) has_ids_ = has_ids_ || layer_.attributes(i).id;
    columns_ = layer_.field_names();
    for (std::string name : has_ids_ ? std::vector{"id", "y", "x"} : std::vector{"y", "x"}) {
      while (is_one_of(name, columns_)) name += '_';
      columns_.insert(columns_.begin(), name);
    }
  }

  const std::vector<std::string>& columns() const override { return columns_; }

  bool read(PointBatch& batch) override {
    const std::lock_guard lock(mutex_);
    if (feature_ == layer_.size()) return false;
    batch.number = batches_++;
    while (feature_ < layer_.size() && batch.text.size() < (128U << 10)) add_row(batch);
    return true;
  }

 private:
  void add_row(PointBatch& batch) {
    const Feature& feature = layer_.feature(feature_);
    const Attributes& attributes = layer_.attributes(feature_);
    if (is_points(feature)) {
      append_point(batch.points, feature.points, point_);
      batch.text += coordinates_text(feature.points[point_]);
    } else {
      const std::string cause = is_empty(feature) ? " has no geometry" : " is not a point";
      batch.bad_rows.push_back(
          {batch.size(), ReadError(layer_.file(), attributes.line, "feature " + std::to_string(feature_) + cause)});
      batch.text += ',';
    }
    if (has_ids_) batch.text.append(",").append(detail::csv_field(attributes.id ? attributes.id->text : ""));
    std::vector<std::string_view> values(layer_.field_names().size());
    for (const auto& field : attributes.fields) values[layer_.field_number(field.name)] = field.text;
    for (const std::string_view value : values) batch.text.append(",").append(detail::csv_field(value));
    batch.ends.push_back(batch.text.size());
    if (!is_points(feature) || ++point_ == feature.points.size()) ++feature_, point_ = 0;
  }

  std::string coordinates_text(const Point2D& point) const {
    if (layer_.options().numbers != Numbers::exact) {
      return detail::number_text(point.approximate().x) + ',' + detail::number_text(point.approximate().y);
    }
    const ExactXY xy = point.exact();
    return exact_text(xy.x.rational()) + ',' + exact_text(xy.y.rational());
  }

  Layer layer_;
  std::vector<std::string> columns_;
  bool has_ids_ = false;
  std::mutex mutex_;
  std::size_t batches_ = 0, feature_ = 0, point_ = 0;
};

std::unique_ptr<detail::RowSource> open_rows(const std::filesystem::path& path, const ReadOptions& options) {
  if (is_shapefile(path, options)) {
    Layer layer(path.string(), options, true);
    read_shapefile(path, layer);
    return std::make_unique<FeatureRows>(std::move(layer));
  }
  auto input = std::make_unique<TextInput>(path, options);
  const FileFormat format = find_format(*input, Purpose::points);
  if (format == FileFormat::table) return std::make_unique<TableRows>(std::move(input));
  Layer layer(input->name(), options, true);
  read_features(*input, format, Purpose::points, layer);
  return std::make_unique<FeatureRows>(std::move(layer));
}

}  // namespace
}  // namespace io

PointReader::PointReader(const std::filesystem::path& path, const ReadOptions& options)
    : source_(io::open_rows(path, options)) {}

PointReader::~PointReader() = default;

const std::vector<std::string>& PointReader::columns() const { return source_->columns(); }

bool PointReader::read(PointBatch& batch) {
  batch.points.clear();
  batch.bad_rows.clear();
  batch.text.clear();
  batch.ends.clear();
  return source_->read(batch);
}

PointList read_points(const std::filesystem::path& path, const ReadOptions& options) {
  PointReader reader(path, options);
  PointList points;
  for (PointBatch batch; reader.read(batch);) {
    if (!batch.bad_rows.empty()) throw ReadError(batch.bad_rows.front().error);
    for (std::size_t i = 0; i < batch.points.size(); ++i) io::append_point(points, batch.points, i);
  }
  return points;
}

}  // namespace geomlib
