#pragma once

#include <array>

#include "json.hpp"
#include "layer.hpp"

namespace geomlib::io {

/// What GeoJSON and TopoJSON share: the types of geometry, properties and ids. They differ in how a position and a
/// line are written.
class JsonGeometry {
 public:
  virtual ~JsonGeometry() = default;

 protected:
  /// `lines_key` names the member that holds lines and rings.
  JsonGeometry(JsonFile& file, Layer& layer, std::string_view lines_key)
      : file_(file), layer_(layer), lines_key_(lines_key) {}

  virtual void append_position(Json position, PointList& points) const = 0;
  virtual PointList read_line(Json line) = 0;

  /// The first two numbers of a position.
  std::array<Number, 2> read_pair(Json position) const;
  /// Declares the system in the member `crs`, of the GeoJSON of 2008, if the object has one.
  void read_system(Json object);
  /// Adds a feature with the properties and the id of `owner`.
  void add_feature(Json owner, std::optional<Json> geometry);

  JsonFile& file_;
  Layer& layer_;

 private:
  void add_geometry(Json geometry, Feature& feature);
  Rings read_rings(Json polygon);

  std::string_view lines_key_;
};

/// Whether the object's type is this one, in any letter case.
bool has_type(Json object, std::string_view type);

void read_topology(JsonFile& file, Json topology, Layer& layer);

}  // namespace geomlib::io
