#include "layer.hpp"

#include <array>

#include "faults.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "systems/systems.hpp"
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

/// Whether a definition names a grid or a list of systems by a path, which PROJ would open.
bool links_to_file(const CoordinateSystem& system) {
  const std::string text = to_lower(system.definition());
  return std::ranges::any_of(std::array{"grids=", "init=", "file=", "proj4_grids", "parameterfile["},
                             [&](const char* key) {
                               const std::size_t at = text.find(key);
                               return at != std::string::npos && text.find('/', at) != std::string::npos;
                             });
}

}  // namespace

Layer::Layer(std::string file, ReadOptions options, Purpose purpose)
    : file_(std::move(file)),
      options_(std::move(options)),
      purpose_(purpose),
      wants_columns_(names_columns(options_)),
      wants_layer_(!options_.layer.empty()) {
  try {
    system_ = CoordinateSystem(options_.crs);
  } catch (const Error&) {
    rethrow_at(options_, file_, 0);
  }
}

void Layer::declare_field(const std::string& name) {
  if (!numbers_.try_emplace(name, names_.size()).second) return;
  names_.push_back(name);
  if (purpose_ == Purpose::points && names_.size() > read_limits::columns) {
    throw LimitExceeded("the features are past the limit of " + counted(read_limits::columns, "different field"));
  }
}

void Layer::declare_system(const CoordinateSystem& system) {
  if (!system.is_known() || system == system_ || !options_.crs.empty()) return;
  if (links_to_file(system))
    return warn_once("link",
                     {"its coordinate system links to a file, and is ignored; to name the system,", {ReadOption::crs}});
  if (system_.is_known() && (system.code().empty() || system.code() != system_.code()))
    throw mixed_systems(system, system_);
  system_ = system;
}

void Layer::note_system_beside(const CoordinateSystem& system) {
  if (!links_to_file(system)) beside_ = system;
}

CoordinateSystem Layer::system() const {
  return system_.is_known() || (says_degrees_ && kind_by_definition(beside_) != SystemKind::geographic) ? system_
                                                                                                        : beside_;
}

void Layer::warn_once(const std::string& topic, const Cause& cause) {
  if (warned_.insert(topic).second) warn(options_, file_, cause);
}

void Layer::warn_of_unused_layer() const {
  if (!wants_layer_ || same_word(std::filesystem::path(file_).stem().string(), options_.layer)) return;
  warn(options_, file_,
       "the layer " + excerpt(options_.layer) + " was asked for, but this file has no layers, and is read whole");
}

const std::string* Layer::find_label(const Attributes& attributes) const {
  if (!options_.keep_labels) return nullptr;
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
  const bool as_rows = purpose_ == Purpose::points;
  if (as_rows || options_.keep_fields || wants_columns_ || attributes.is_record)
    feature.fields = std::move(attributes.fields);
  if (attributes.id && as_rows) {
    ids_.resize(map_.size());
    ids_.push_back(attributes.id->text);
  } else if (attributes.id && options_.keep_fields && feature.field("id") == nullptr) {
    feature.fields.insert(feature.fields.begin(), *attributes.id);
  }
  detail::push_large(map_, std::move(feature));
  origins_.push_back({attributes.line, attributes.is_record});
}

void Layer::note(const ParsedGeometry& geometry, std::size_t feature) {
  declare_system(geometry.system);
  if (!geometry.approximated) return;
  warn_once("arcs", "feature " + std::to_string(feature) +
                        " is the first polygon with circular arcs; they are read as chords of at most one degree, "
                        "which stay within 0.00004 of the radius");
}

void Layer::add(ParsedGeometry geometry, Attributes attributes) {
  note(geometry, size());
  add(std::move(geometry.feature), std::move(attributes));
}

void Layer::reshape(std::size_t i, ParsedGeometry geometry) {
  note(geometry, i);
  geometry.feature.label = std::move(map_[i].label);
  geometry.feature.fields = std::move(map_[i].fields);
  map_[i] = std::move(geometry.feature);
}

Map Layer::take_map() {
  const std::string& wanted = options_.label;
  const bool lacks_labels = options_.keep_labels && !any_label_;
  warn_of_unused_layer();
  if (map_.empty()) {
    warn(options_, file_, "there are no features");
  } else if (lacks_labels && !wanted.empty() && !is_one_of(wanted, names_)) {
    const std::string cause = "there is no field " + excerpt(wanted) + " for the labels;";
    throw read_error(options_, file_, 0,
                     names_.empty() ? Cause(cause + " it has no fields") : Cause(cause, {ReadOption::label, names_}));
  } else if (lacks_labels && wanted.empty() && !names_.empty()) {
    warn(options_, file_, {"no feature has a name or an id, so labels are empty;", {ReadOption::label, names_}});
  }
  if (const auto empty = std::count_if(map_.begin(), map_.end(), is_empty); empty > 0) {
    warn(options_, file_, "no geometry in " + counted(static_cast<std::size_t>(empty), "feature"));
  }
  return std::move(map_);
}

Fault mixed_systems(const CoordinateSystem& found, const CoordinateSystem& earlier) {
  return {
      "this is in " + found.name() + ", but what came before is in " + earlier.name() + "; to read all as one system,",
      {ReadOption::crs}};
}

bool names_columns(const ReadOptions& options) {
  return !options.x.empty() || !options.y.empty() || !options.geometry.empty();
}

std::size_t choose_layer(const std::vector<std::string>& names, const std::string& wanted) {
  auto found = std::ranges::find(names, wanted);
  if (found == names.end())
    found = std::ranges::find_if(names, [&](const std::string& name) { return same_word(name, wanted); });
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  if (wanted.empty() && names.size() == 1) return 0;
  throw Fault(wanted.empty() ? "there are several layers;" : "there is no layer " + excerpt(wanted) + ";",
              {ReadOption::layer, names});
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
