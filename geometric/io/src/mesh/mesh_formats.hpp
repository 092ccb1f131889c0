#pragma once

#include <string>
#include <vector>

#include "geomlib/io/mesh_file.hpp"
#include "text/text_input.hpp"

namespace geomlib::io {

/// A mesh, with what the file says about its items besides their shape.
struct TaggedMesh {
  MeshFile mesh;
  /// The numbers that the file gives to its first vertex, and to its first face or segment.
  std::size_t first_vertex = 0, first_item = 0;
  /// For each vertex, and each face or segment, the first number after its coordinates or corners; or none at all.
  std::vector<std::string> vertex_tags, item_tags;
};

TaggedMesh read_off(TextInput& input);
/// Reads a .node, .ele or .poly file, and the .node file beside it if that is needed.
TaggedMesh read_triangle(TextInput& input);

}  // namespace geomlib::io
