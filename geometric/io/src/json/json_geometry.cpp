#include "json_geometry.hpp"

#include "faults.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {

bool has_type(Json object, std::string_view type) {
  const auto member = object.find("type");
  return member && same_word(member->scalar(), type);
}

std::array<Number, 2> JsonGeometry::read_pair(Json position) const {
  std::array<Number, 2> pair;
  Json::Iterator next = position.array("a position").begin();
  for (Number& number : pair) {
    if (next == position.end()) position.fail("a position needs two numbers");
    number = (*next).number(layer_.options().numbers);
    ++next;
  }
  return pair;
}

void JsonGeometry::read_system(Json object) {
  layer_.speak_of_degrees();
  const auto crs = object.find("crs");
  if (!crs || !layer_.options().crs.empty()) return;
  const auto member = [](std::optional<Json> parent, std::string_view key) {
    return parent && parent->kind() == Json::Kind::object ? parent->find(key) : std::nullopt;
  };
  std::optional<Json> name = crs->kind() == Json::Kind::string ? crs : member(member(crs, "properties"), "name");
  if (!name) name = member(member(crs, "properties"), "code");
  CoordinateSystem system;
  try {
    if (!name) throw InvalidArgument("it has no name, and links are not followed");
    system = CoordinateSystem(name->scalar());
  } catch (const InvalidArgument& error) {
    return layer_.warn_once(
        "crs",
        {std::string("its 'crs' is ignored, since ") + error.what() + "; to name the system,", {ReadOption::crs}});
  }
  try {
    layer_.declare_system(system);
  } catch (const Error&) {
    file_.rethrow_at_offset(crs->offset());
  }
}

void JsonGeometry::add_feature(Json owner, std::optional<Json> geometry) {
  read_system(owner);
  if (geometry && geometry->kind() == Json::Kind::object) read_system(*geometry);
  Attributes attributes{.line = file_.line_at(owner.offset())};
  if (const auto id = owner.find("id")) attributes.id = id->field();
  Feature feature;
  if (geometry) add_geometry(*geometry, feature);
  // PHP writes an empty object as [].
  if (const auto properties = owner.find("properties"); properties && !properties->empty()) {
    for (const Json property : properties->object("'properties'")) attributes.fields.push_back(property.field());
  } else if (!properties && !has_type(owner, "Feature") &&
             owner.find("geometry")) {  // a record with a GeoJSON geometry
    for (const Json member : owner) {
      if (member.key() != "geometry") attributes.fields.push_back(member.field());
    }
  }
  layer_.add(std::move(feature), std::move(attributes));
}

Rings JsonGeometry::read_rings(Json polygon) {
  Rings rings;
  for (const Json ring : polygon.array("a polygon")) rings.push_back(read_line(ring));
  return rings;
}

// The limit on nesting bounds the depth of the recursion.
void JsonGeometry::add_geometry(Json geometry, Feature& feature) {
  if (geometry.is_null()) return;
  const auto type = geometry.object("a geometry").find("type");
  if (!type) {
    if (geometry.find("coordinates") || geometry.find("arcs") || geometry.find("geometries")) {
      geometry.fail("a geometry has no 'type'");
    }
    // A null type is TopoJSON's way to say that there is no geometry.
    if (lines_key_ != "arcs" && !geometry.empty()) geometry.fail("a geometry has no 'type'");
    return;
  }
  const std::string name = to_lower(type->scalar());
  const auto parts = [&](std::string_view key) { return geometry.at(key).array("the content of a geometry"); };
  if (name == "point") {
    if (const Json position = parts("coordinates"); !position.empty()) append_position(position, feature.points);
  } else if (name == "multipoint") {
    for (const Json position : parts("coordinates")) append_position(position, feature.points);
  } else if (name == "linestring") {
    add_polyline(feature, read_line(parts(lines_key_)));
  } else if (name == "multilinestring") {
    for (const Json line : parts(lines_key_)) add_polyline(feature, read_line(line));
  } else if (name == "polygon") {
    add_polygon(feature, read_rings(parts(lines_key_)));
  } else if (name == "multipolygon") {
    for (const Json polygon : parts(lines_key_)) add_polygon(feature, read_rings(polygon));
  } else if (name == "geometrycollection") {
    for (const Json part : parts("geometries")) add_geometry(part, feature);
  } else {
    type->fail(excerpt(type->text()) + " is not a type of geometry");
  }
}

}  // namespace geomlib::io
