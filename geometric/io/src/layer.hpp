#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib::io {

/// What a file says about a feature besides its shape.
struct Attributes {
  std::vector<Field> fields{};
  std::optional<Field> id{};           ///< Where the format has one beside the fields.
  std::optional<std::string> label{};  ///< If it is not among the fields.
  std::size_t line = 0;                ///< Where the feature starts, if known.
};

/// Collects the features that a reader finds, and gives each its label.
class Layer {
 public:
  /// The attributes are kept only if the features are to become rows.
  Layer(std::string file, ReadOptions options, bool keep_attributes = false);

  const std::string& file() const { return file_; }
  const ReadOptions& options() const { return options_; }

  /// Notes that a field exists, even if it has no value.
  void declare_field(const std::string& name);
  void add(Feature feature, Attributes attributes = {});

  std::size_t size() const { return map_.size(); }
  /// All fields, in order of appearance.
  const std::vector<std::string>& field_names() const { return names_; }
  std::size_t field_number(const std::string& name) const { return numbers_.at(name); }
  const Feature& feature(std::size_t i) const { return map_[i]; }
  const Attributes& attributes(std::size_t i) const { return kept_[i]; }

  /// The features so far, for a reader that finishes them at its end.
  Map& features() { return map_; }

  /// Gives up the features. Throws ReadError if the field that was asked for as the label does not exist.
  Map take_map();

 private:
  const std::string* find_label(const Attributes& attributes) const;

  std::string file_;
  ReadOptions options_;
  bool keep_attributes_;
  Map map_;
  std::vector<Attributes> kept_;
  std::vector<std::string> names_;
  std::map<std::string, std::size_t, std::less<>> numbers_;
  bool any_label_ = false;
};

/// Whether the feature has no geometry.
bool is_empty(const Feature& feature);
/// Whether the feature has points and nothing else.
bool is_points(const Feature& feature);

/// Adds a polyline or a polygon, without what is empty in it.
void add_polyline(Feature& feature, PointList points);
void add_polygon(Feature& feature, Rings rings);

}  // namespace geomlib::io
