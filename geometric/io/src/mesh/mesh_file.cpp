#include "geomlib/io/mesh_file.hpp"

#include "formats.hpp"
#include "mesh_formats.hpp"
#include "text/ascii.hpp"
#include "text/number.hpp"

namespace geomlib {
namespace io {
namespace {

TaggedMesh read_tagged(TextInput& input, FileFormat format) {
  return format == FileFormat::triangle ? read_triangle(input) : read_off(input);
}

Attributes mesh_attributes(std::size_t i, std::size_t first, const std::vector<std::string>& tags) {
  Attributes attributes{.id = Field::integer("id", static_cast<std::int64_t>(first + i))};
  if (tags.empty()) return attributes;
  const std::string tag = i < tags.size() ? tags[i] : "";
  attributes.fields.push_back({"attribute", tag.empty() ? FieldType::null : type_of_number(tag), tag});
  return attributes;
}

}  // namespace

// The faces or segments come first, then the vertices that none of them uses.
void read_mesh_features(TextInput& input, FileFormat format, Layer& layer) {
  const TaggedMesh tagged = read_tagged(input, format);
  const MeshFile& mesh = tagged.mesh;
  std::vector<bool> used(mesh.points.size());
  const auto chain = [&](const auto& corners) {
    PointList points;
    for (const Index corner : corners) {
      append_point(points, mesh.points, corner);
      used[corner] = true;
    }
    return points;
  };
  for (std::size_t i = 0; layer.purpose() == Purpose::map && i < mesh.faces.size() + mesh.segments.size(); ++i) {
    Feature feature;
    if (mesh.segments.empty()) {
      add_polygon(feature, Rings(1, chain(mesh.faces[i])));
    } else {
      add_polyline(feature, chain(mesh.segments[i]));
    }
    layer.add(std::move(feature), mesh_attributes(i, tagged.first_item, tagged.item_tags));
  }
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    if (used[i]) continue;
    Feature feature;
    append_point(feature.points, mesh.points, i);
    layer.add(std::move(feature), mesh_attributes(i, tagged.first_vertex, tagged.vertex_tags));
  }
}

}  // namespace io

MeshFile read_mesh(const std::filesystem::path& path, const ReadOptions& options) {
  io::TextInput input(path, options);
  return io::read_tagged(input, io::find_format(input, io::Purpose::map)).mesh;
}

}  // namespace geomlib
