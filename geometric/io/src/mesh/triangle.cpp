// The .node, .ele and .poly files of Shewchuk's Triangle. Nothing is reserved by a count, so a false one costs no
// memory.
#include "faults.hpp"
#include "mesh_formats.hpp"
#include "text/word_lines.hpp"

namespace geomlib::io {
namespace {

/// Reads so many lines that each start with their own number and have `words` more. Returns the number of
/// the first.
template <class ReadItem>
std::size_t read_section(WordLines& lines, std::size_t count, const std::string& what, std::size_t words,
                         ReadItem read_item) {
  std::size_t first = 0;
  for (std::size_t i = 0; i < count; ++i) {
    lines.require(what, 1 + words);
    const std::size_t number = lines.count(lines.words()[0]);
    if (i == 0) first = number;
    if (number != first + i) lines.fail("expected " + what + " with the number " + std::to_string(first + i));
    read_item();
  }
  return first;
}

void keep_tag(const WordLines& lines, std::size_t word, std::size_t item, std::vector<std::string>& tags) {
  if (word >= lines.words().size()) return;
  tags.resize(item);
  tags.emplace_back(lines.words()[word]);
}

std::size_t read_count(WordLines& lines, const std::string& what) {
  lines.require("the count of " + what, 1);
  return lines.count(lines.words()[0]);
}

void read_nodes(WordLines& lines, TaggedMesh& tagged) {
  const std::size_t count = read_count(lines, "vertices");
  if (lines.words().size() > 1 && lines.words()[1] != "2") lines.fail("the dimension must be 2");
  tagged.first_vertex = read_section(lines, count, "a vertex", 2, [&] {
    keep_tag(lines, 3, tagged.mesh.points.size(), tagged.vertex_tags);
    lines.append_point_at(1, tagged.mesh.points);
  });
}

void read_nodes_beside(const TextInput& input, TaggedMesh& tagged) {
  const auto path = input.is_file() ? sibling(input.name(), ".node") : std::nullopt;
  if (!path) throw ReadError(input.name(), 0, "its vertices are in a .node file of the same name, which is missing");
  TextInput nodes(*path, input.options());
  WordLines lines(nodes);
  read_nodes(lines, tagged);
  lines.require_end();
}

Index read_corner(const WordLines& lines, std::size_t word, const TaggedMesh& tagged) {
  return lines.index(lines.words()[word], tagged.first_vertex, tagged.mesh.points.size());
}

void read_elements(WordLines& lines, TaggedMesh& tagged) {
  const std::size_t count = read_count(lines, "triangles");
  // Of six nodes, the first three are the corners.
  const std::size_t nodes = lines.words().size() > 1 ? lines.count(lines.words()[1]) : 3;
  if (nodes != 3 && nodes != 6) lines.fail("a triangle has 3 or 6 nodes, not " + std::to_string(nodes));
  tagged.first_item = read_section(lines, count, "a triangle", nodes, [&] {
    keep_tag(lines, 1 + nodes, tagged.mesh.faces.size(), tagged.item_tags);
    tagged.mesh.faces.push_back(
        {read_corner(lines, 1, tagged), read_corner(lines, 2, tagged), read_corner(lines, 3, tagged)});
  });
}

void read_segments_and_holes(WordLines& lines, TaggedMesh& tagged) {
  tagged.first_item = read_section(lines, read_count(lines, "segments"), "a segment", 2, [&] {
    keep_tag(lines, 3, tagged.mesh.segments.size(), tagged.item_tags);
    tagged.mesh.segments.push_back({read_corner(lines, 1, tagged), read_corner(lines, 2, tagged)});
  });
  if (!lines.next()) return;
  if (lines.words().size() > 1) lines.fail("expected the count of holes; the count of segments may be too low");
  read_section(lines, lines.count(lines.words()[0]), "a hole", 2, [&] { lines.append_point_at(1, tagged.mesh.holes); });
  if (lines.next()) read_section(lines, lines.count(lines.words()[0]), "a region", 3, [] {});
}

}  // namespace

TaggedMesh read_triangle(TextInput& input) {
  const std::string extension = input.extension();
  WordLines lines(input);
  TaggedMesh tagged;
  if (extension == ".ele") {
    read_nodes_beside(input, tagged);
    read_elements(lines, tagged);
  } else {
    read_nodes(lines, tagged);
  }
  if (extension == ".poly") {
    if (tagged.mesh.points.empty()) read_nodes_beside(input, tagged);
    read_segments_and_holes(lines, tagged);
  }
  lines.require_end();
  return tagged;
}

}  // namespace geomlib::io
