#include "geomlib/io/point_reader.hpp"

#include <mutex>

#include "faults.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/detail/text.hpp"
#include "row_source.hpp"
#include "table/field_geometry.hpp"
#include "table/table.hpp"
#include "text/ascii.hpp"

namespace geomlib {
namespace io {
namespace {

/// The rows of a table. Only cutting off a block needs the lock.
class TableRows final : public detail::RowSource {
 public:
  TableRows(std::unique_ptr<TextInput> input, Layer& layer)
      : input_(std::move(input)), layout_(take_layout(*input_, Purpose::points)) {
    layer.declare_system(layout_.system);
    if (layer.options().crs.empty()) rows_system_ = layer.system();
    if (layout_.at.says_degrees) layer.speak_of_degrees();
    columns = layout_.columns;
  }

  bool read(PointBatch& batch, std::vector<std::size_t>* lines) override {
    TableBlock block;
    if (!take(block, batch.number)) return false;
    warn_of_total(block, layout_, *input_);
    const bool has_quotes = block.text.find('"') != std::string::npos;
    for_each_record(block, layout_.delimiter, [&](const Record& record, std::size_t line) {
      try {
        if (record.open_quote || record.fields.size() > columns.size()) check_shape(record, layout_);
        layout_.append_point_of(record, rows_system_, batch.points);
      } catch (const Error& error) {
        batch.bad_rows.push_back({batch.size(), read_error(input_->options(), input_->name(), line, cause_of(error))});
      }
      append_as_csv(record, layout_, has_quotes, batch.text);
      batch.ends.push_back(batch.text.size());
      if (lines != nullptr) lines->push_back(line);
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
  CoordinateSystem rows_system_;  // that any SRID in a row must agree with
  std::mutex mutex_;
  std::size_t batches_ = 0;
  std::exception_ptr failure_;
};

/// A row for each point of each feature, and a bad row for each feature that is not made of points. It starts with x
/// and y, unless those came from the fields.
class FeatureRows final : public detail::RowSource {
 public:
  FeatureRows(Layer layer, FieldGeometry from_fields) : layer_(std::move(layer)), from_fields_(std::move(from_fields)) {
    columns = layer_.field_names();
    const auto prepend = [&](std::string name) {
      while (is_one_of(name, columns)) name += '_';
      columns.insert(columns.begin(), name);
    };
    if (!layer_.ids().empty()) prepend("id");
    if (!from_fields_.used) prepend("y"), prepend("x");
  }

  bool read(PointBatch& batch, std::vector<std::size_t>* lines) override {
    const std::lock_guard lock(mutex_);
    if (feature_ == layer_.size()) return false;
    batch.number = batches_++;
    while (feature_ < layer_.size() && batch.text.size() < (128U << 10)) {
      if (lines != nullptr) lines->push_back(layer_.origin(feature_).line);
      add_row(batch);
    }
    return true;
  }

 private:
  void add_row(PointBatch& batch) {
    const Feature& feature = layer_.features()[feature_];
    const auto fault = from_fields_.faults.find(feature_);
    const bool good = is_points(feature) && fault == from_fields_.faults.end();
    if (good) {
      append_point(batch.points, feature.points, point_);
    } else if (fault != from_fields_.faults.end()) {
      batch.bad_rows.push_back({batch.size(), fault->second});
    } else {
      const std::string cause = is_empty(feature) ? " has no geometry" : " is not a point";
      batch.bad_rows.push_back({batch.size(), ReadError(layer_.file(), layer_.origin(feature_).line,
                                                        "feature " + std::to_string(feature_) + cause)});
    }
    if (!from_fields_.used) batch.text += good ? coordinates_text(feature.points[point_]) + ',' : ",,";
    const std::vector<std::string>& ids = layer_.ids();
    if (!ids.empty()) batch.text.append(feature_ < ids.size() ? detail::csv_field(ids[feature_]) : "").append(",");
    std::vector<std::string_view> values(layer_.field_names().size());
    for (const Field& field : feature.fields) values[layer_.field_number(field.name)] = field.text;
    for (const std::string_view value : values) batch.text.append(detail::csv_field(value)).append(",");
    batch.text.pop_back();
    batch.ends.push_back(batch.text.size());
    if (!good || ++point_ == feature.points.size()) ++feature_, point_ = 0;
  }

  std::string coordinates_text(const Point2D& point) const {
    if (layer_.options().numbers != Numbers::exact) {
      return detail::number_text(point.approximate().x) + ',' + detail::number_text(point.approximate().y);
    }
    const ExactXY xy = point.exact();
    return exact_text(xy.x.rational()) + ',' + exact_text(xy.y.rational());
  }

  Layer layer_;
  FieldGeometry from_fields_;
  std::mutex mutex_;
  std::size_t batches_ = 0, feature_ = 0, point_ = 0;
};

std::unique_ptr<detail::RowSource> open_rows(const std::filesystem::path& path, const ReadOptions& options,
                                             const CoordinateSystem* map_system) {
  Layer layer(input_name(path), options, Purpose::points);
  std::unique_ptr<TextInput> input = open_input(path, layer);
  const FileFormat format = input ? find_format(*input, Purpose::points) : FileFormat::automatic;
  std::unique_ptr<detail::RowSource> rows;
  FieldGeometry from_fields;
  if (format == FileFormat::table) {
    rows = std::make_unique<TableRows>(std::move(input), layer);
  } else {
    if (input) read_features(*input, format, layer);
    from_fields = take_geometry_from_fields(layer);
  }
  layer.warn_of_unused_layer();
  const SystemEvidence evidence{layer.system(), layer.says_degrees()};
  if (!rows) rows = std::make_unique<FeatureRows>(std::move(layer), std::move(from_fields));
  rows->system = evidence.declared;
  if (map_system == nullptr && !options.check_point) return rows;
  return fit_to_map(std::move(rows), evidence, map_system, input_name(path), options);
}

PointList all_points(PointReader reader) {
  PointList points;
  for (PointBatch batch; reader.read(batch);) {
    if (!batch.bad_rows.empty()) throw ReadError(batch.bad_rows.front().error);
    for (std::size_t i = 0; i < batch.points.size(); ++i) append_point(points, batch.points, i);
  }
  return points;
}

}  // namespace
}  // namespace io

PointReader::PointReader(const std::filesystem::path& path, const ReadOptions& options)
    : source_(io::open_rows(path, options, nullptr)) {}

PointReader::PointReader(const std::filesystem::path& path, const ReadOptions& options,
                         const CoordinateSystem& map_system)
    : source_(io::open_rows(path, options, &map_system)) {}

PointReader::PointReader(PointReader&& other) noexcept = default;
PointReader::~PointReader() = default;

const std::vector<std::string>& PointReader::columns() const { return source_->columns; }
const CoordinateSystem& PointReader::system() const { return source_->system; }

bool PointReader::read(PointBatch& batch) {
  batch.points.clear();
  batch.bad_rows.clear();
  batch.text.clear();
  batch.ends.clear();
  return source_->read(batch, nullptr);
}

PointList read_points(const std::filesystem::path& path, const ReadOptions& options) {
  return io::all_points(PointReader(path, options));
}

PointList read_points(const std::filesystem::path& path, const ReadOptions& options,
                      const CoordinateSystem& map_system) {
  return io::all_points(PointReader(path, options, map_system));
}

}  // namespace geomlib
