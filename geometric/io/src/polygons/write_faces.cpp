#include "geomlib/io/write_faces.hpp"

#include "geomlib/geometric/snap_rounding.hpp"
#include "geomlib/io/polygon_writer.hpp"

namespace geomlib {
namespace {

void write_faces_with(PolygonWriter writer, const InspectablePlanarSubdivision& subdivision,
                      const FaceProperties& properties) {
  const std::vector<std::vector<Rings>> polygons = face_polygons(subdivision);
  for (const Face face : subdivision.faces()) {
    if (polygons[face.index()].empty()) continue;
    std::vector<Field> fields;
    for (auto& [name, value] : properties ? properties(face) : FaceProperties::result_type()) {
      fields.push_back(Field::string(std::move(name), std::move(value)));
    }
    writer.write(polygons[face.index()], fields, face.index());
  }
  writer.finish();
}

}  // namespace

void write_faces_geojson(std::ostream& out, const InspectablePlanarSubdivision& subdivision,
                         const FaceProperties& properties) {
  write_faces_with({out, PolygonFormat::geojson}, subdivision, properties);
}

void write_faces_wkt(std::ostream& out, const InspectablePlanarSubdivision& subdivision) {
  write_faces_with({out, PolygonFormat::wkt}, subdivision, {});
}

std::string face_wkt(const InspectablePlanarSubdivision& subdivision, Face face) {
  const std::vector<Rings> polygons = face_polygons(subdivision, face);
  return polygons.empty() ? "" : polygons_wkt(polygons);
}

}  // namespace geomlib
