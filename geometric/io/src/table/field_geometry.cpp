#include "field_geometry.hpp"

#include "column_choice.hpp"

namespace geomlib::io {
namespace {

SampleRow row_of_fields(const Feature& feature, const Layer& layer) {
  std::vector<std::string> texts(layer.field_names().size());
  for (const Field& field : feature.fields) {
    if (layer.has_field(field.name)) texts[layer.field_number(field.name)] = field.text;
  }
  return SampleRow(std::move(texts));
}

/// Nothing if the features have their own geometry, and no fields of the names that were given.
std::optional<RowGeometry> choose_fields(Layer& layer, const std::vector<std::size_t>& numbers, bool any_record) {
  if (layer.field_names().size() > read_limits::columns) {
    throw LimitExceeded("the features are past the limit of " + counted(read_limits::columns, "different field"));
  }
  std::vector<SampleRow> rows;
  for (std::size_t i = 0; i < std::min(numbers.size(), sample_rows); ++i)
    rows.push_back(row_of_fields(layer.features()[numbers[i]], layer));
  const NamedRows sample{layer.field_names(), rows};
  const std::vector<Candidate> candidates = find_candidates(sample, layer.options(), layer.purpose());
  if (!candidates.empty()) return accept_candidate(sample, candidates, ',', layer.options(), layer.file());
  if (any_record)
    throw Fault(cause_of(Fault(why_no_candidate(sample.names, layer.options())), "this record has no geometry, and "));
  warn(layer.options(), layer.file(), "it has no fields like the columns that were given, so its own geometry is read");
  return std::nullopt;
}

}  // namespace

FieldGeometry take_geometry_from_fields(Layer& layer) {
  std::vector<std::size_t> numbers;
  bool any_record = false;
  for (std::size_t i = 0; i < layer.size(); ++i) {
    any_record = any_record || layer.origin(i).is_record;
    if (layer.origin(i).is_record || layer.wants_columns()) numbers.push_back(i);
  }
  if (numbers.empty()) return {};
  std::optional<RowGeometry> reader;
  try {
    reader = choose_fields(layer, numbers, any_record);
  } catch (const Error&) {
    rethrow_at(layer.options(), layer.file(), layer.origin(numbers[0]).line);
  }
  if (reader && numbers.size() == layer.size()) layer.forget_system(reader->at.says_degrees);
  FieldGeometry result{reader && numbers.size() == layer.size(), {}};
  Record record;
  for (const std::size_t i : numbers) {
    Feature& feature = layer.features()[i];
    const auto is_geometry = [&](const Field& field) {
      return reader && layer.has_field(field.name) && reader->at.has(layer.field_number(field.name));
    };
    record.fields.assign(layer.field_names().size(), {});
    for (const Field& field : feature.fields) {
      if (is_geometry(field)) record.fields[layer.field_number(field.name)].text = field.text;
    }
    try {
      if (reader) layer.reshape(i, reader->read(record));
    } catch (const InvalidArgument& error) {
      const ReadError fault = read_error(layer.options(), layer.file(), layer.origin(i).line,
                                         cause_of(error, "feature " + std::to_string(i) + ": "));
      if (layer.purpose() == Purpose::map) throw ReadError(fault);
      result.faults.emplace(i, fault);
    }
    if (layer.purpose() == Purpose::points) continue;
    std::erase_if(feature.fields, is_geometry);
    if (!layer.options().keep_fields) feature.fields = std::vector<Field>();
  }
  return result;
}

}  // namespace geomlib::io
