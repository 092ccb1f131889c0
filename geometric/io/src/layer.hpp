#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "faults.hpp"
#include "geomlib/io/read_map.hpp"
#include "geomlib/io/wkb.hpp"

namespace geomlib::io {

/// Whether a file is wanted for its features or for its points. A mesh gives its faces or its vertices, and a table
/// with both a geometry and coordinates gives the one or the other.
enum class Purpose { map, points };

/// What a file says about a feature besides its shape.
struct Attributes {
  std::vector<Field> fields{};
  std::optional<Field> id{};           ///< Where the format has one beside the fields.
  std::optional<std::string> label{};  ///< If it is not among the fields.
  std::size_t line = 0;                ///< Where the feature starts, if known.
  bool is_record = false;              ///< It has no place for a geometry, which must be among its fields.
};

/// Collects the features that a reader finds, and gives each its label.
class Layer {
 public:
  /// What is kept of a feature beside it.
  struct Origin {
    std::size_t line;
    bool is_record;
  };

  Layer(std::string file, ReadOptions options, Purpose purpose);

  const std::string& file() const { return file_; }
  const ReadOptions& options() const { return options_; }
  Purpose purpose() const { return purpose_; }

  /// Notes that a field exists, even if it has no value.
  void declare_field(const std::string& name);
  /// Notes what the file says of its system, unless the options say otherwise. Throws Fault if it has named another.
  void declare_system(const CoordinateSystem& system);
  /// Notes the system of a .prj file beside a text. It may be another file's, so it yields to what the text declares,
  /// and as a projection also to a text that speaks of degrees.
  void note_system_beside(const CoordinateSystem& system);
  /// Notes that the format or the names of the columns speak of longitude and latitude.
  void speak_of_degrees() { says_degrees_ = true; }
  /// Notes that the coordinates come from fields, of which the file's system says nothing.
  void forget_system(bool says_degrees) {
    if (options_.crs.empty()) system_ = {};
    says_degrees_ = says_degrees;
  }
  /// Notes that a reader has followed the options x, y and geometry.
  void found_geometry_column() { wants_columns_ = false; }
  /// Notes that a reader has followed the option layer.
  void found_layer() { wants_layer_ = false; }
  /// Replaces that option, once a part of it has chosen a member of an archive.
  void ask_for_layer(const std::string& name) {
    options_.layer = name;
    wants_layer_ = !name.empty();
  }
  /// Warns, unless it has done so with the same `topic`.
  void warn_once(const std::string& topic, const Cause& cause);

  void add(Feature feature, Attributes attributes = {});
  void add(ParsedGeometry geometry, Attributes attributes);
  /// Gives a feature another shape.
  void reshape(std::size_t i, ParsedGeometry geometry);

  std::size_t size() const { return map_.size(); }
  /// All fields, in order of appearance.
  const std::vector<std::string>& field_names() const { return names_; }
  bool has_field(const std::string& name) const { return numbers_.contains(name); }
  std::size_t field_number(const std::string& name) const { return numbers_.at(name); }
  /// The features so far. They have their fields if those are wanted, or may hold their geometry.
  Map& features() { return map_; }
  const Origin& origin(std::size_t i) const { return origins_[i]; }
  /// For points, the ids are kept apart from the fields. They end with the last feature that has one.
  const std::vector<std::string>& ids() const { return ids_; }
  CoordinateSystem system() const;
  bool says_degrees() const { return says_degrees_; }
  /// Whether the options name columns that no reader has used.
  bool wants_columns() const { return wants_columns_; }

  /// Warns if the options name a layer that no reader has used.
  void warn_of_unused_layer() const;
  /// Gives up the features. Throws ReadError if the field that was asked for as the label does not exist.
  Map take_map();

 private:
  const std::string* find_label(const Attributes& attributes) const;
  void note(const ParsedGeometry& geometry, std::size_t feature);

  std::string file_;
  ReadOptions options_;
  Purpose purpose_;
  Map map_;
  std::vector<Origin> origins_;
  std::vector<std::string> ids_, names_;
  std::map<std::string, std::size_t, std::less<>> numbers_;
  std::set<std::string> warned_;
  CoordinateSystem system_, beside_;
  bool any_label_ = false, says_degrees_ = false, wants_columns_, wants_layer_;
};

/// The fault of a file that changes its system.
Fault mixed_systems(const CoordinateSystem& found, const CoordinateSystem& earlier);

/// Whether the options name any column of geometry or coordinates.
bool names_columns(const ReadOptions& options);

/// The place of the wanted name, or of the only one if none is wanted. Throws Fault.
std::size_t choose_layer(const std::vector<std::string>& names, const std::string& wanted);

/// Whether the feature has no geometry.
bool is_empty(const Feature& feature);
/// Whether the feature has points and nothing else.
bool is_points(const Feature& feature);

/// Adds a polyline or a polygon, without what is empty in it.
void add_polyline(Feature& feature, PointList points);
void add_polygon(Feature& feature, Rings rings);

}  // namespace geomlib::io
