#include "layer.hpp"

#include "faults.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

/// The value of the field with this name or, failing that, with this name in another letter case.
const std::string* find_field(const Attributes& attributes, std::string_view name) {
  const std::string* found = nullptr;
  for (const auto& field : attributes.fields) {
    if (field.type == FieldType::null) continue;
    if (field.name == name) return &field.text;
    if (found == nullptr && same_word(field.name, name)) found = &field.text;
  }
  return found;
}

}  // namespace

Layer::Layer(std::string file, ReadOptions options, bool keep_attributes)
    : file_(std::move(file)), options_(std::move(options)), keep_attributes_(keep_attributes) {}

void Layer::declare_field(const std::string& name) {
  if (!numbers_.try_emplace(name, names_.size()).second) return;
  names_.push_back(name);
  if (keep_attributes_ && names_.size() > read_limits::columns) {
    throw LimitExceeded("the features are past the limit of " + counted(read_limits::columns, "different field"));
  }
}

const std::string* Layer::find_label(const Attributes& attributes) const {
  if (attributes.label) return &*attributes.label;
  const std::string& wanted = options_.label;
  if (const std::string* value = find_field(attributes, wanted.empty() ? "name" : wanted)) return value;
  if (!wanted.empty() && !same_word(wanted, "id")) return nullptr;
  return attributes.id ? &attributes.id->text : find_field(attributes, "id");
}

void Layer::add(Feature feature, Attributes attributes) {
  for (const auto& field : attributes.fields) declare_field(field.name);
  if (const std::string* label = find_label(attributes)) {
    feature.label = *label;
    any_label_ = true;
  }
  if (keep_attributes_) {
    detail::push_large(kept_, std::move(attributes));
  } else if (options_.keep_fields) {
    feature.fields = std::move(attributes.fields);
    if (attributes.id && feature.field("id") == nullptr) feature.fields.insert(feature.fields.begin(), *attributes.id);
  }
  detail::push_large(map_, std::move(feature));
}

Map Layer::take_map() {
  const std::string& wanted = options_.label;
  const std::string fields = names_.empty() ? "it has no fields" : "the fields are " + listing(names_);
  if (map_.empty()) {
    warn(options_, file_, "there are no features");
  } else if (!any_label_ && !wanted.empty() && !is_one_of(wanted, names_)) {
    throw ReadError(file_, 0, "there is no field " + excerpt(wanted) + " for --label; " + fields);
  } else if (!any_label_ && wanted.empty() && !names_.empty()) {
    warn(options_, file_, "no feature has a name or an id, so labels are empty; for --label, " + fields);
  }
  if (const auto empty = std::count_if(map_.begin(), map_.end(), is_empty); empty > 0) {
    warn(options_, file_, "no geometry in " + counted(static_cast<std::size_t>(empty), "feature"));
  }
  return std::move(map_);
}

bool is_empty(const Feature& feature) {
  return feature.points.empty() && feature.polygons.empty() && feature.polylines.empty() && feature.curves.empty();
}

bool is_points(const Feature& feature) {
  return !feature.points.empty() && feature.polygons.empty() && feature.polylines.empty() && feature.curves.empty();
}

void add_polyline(Feature& feature, PointList points) {
  if (!points.empty()) feature.polylines.push_back(std::move(points));
}

void add_polygon(Feature& feature, Rings rings) {
  std::erase_if(rings, [](const PointList& ring) { return ring.empty(); });
  if (!rings.empty()) feature.polygons.push_back(std::move(rings));
}

}  // namespace geomlib::io
