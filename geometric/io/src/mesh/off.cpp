// The Object File Format of Geomview, as text.
#include <ostream>

#include "faults.hpp"
#include "formats.hpp"
#include "geomlib/io/detail/text.hpp"
#include "mesh_formats.hpp"
#include "text/ascii.hpp"
#include "text/word_lines.hpp"

namespace geomlib {
namespace io {
namespace {

/// The parts of the keyword [ST][C][N][4][n]OFF. Some programs put the first count right after it.
struct OffKeyword {
  std::size_t extras;  // the numbers after a vertex's coordinates
  bool homogeneous, has_dimension;
  std::string_view rest;
};

std::optional<OffKeyword> read_off_keyword(std::string_view word) {
  std::size_t extras = strip_prefix(word, "ST") ? 2 : 0;
  extras += strip_prefix(word, "C") ? 4 : 0;
  extras += strip_prefix(word, "N") ? 3 : 0;
  const bool homogeneous = strip_prefix(word, "4"), has_dimension = strip_prefix(word, "n");
  if (!same_word(word.substr(0, 3), "OFF") || !std::all_of(word.begin() + 3, word.end(), is_digit)) return std::nullopt;
  return OffKeyword{extras, homogeneous, has_dimension, word.substr(3)};
}

struct OffHeader {
  std::size_t vertices, faces;
  std::size_t width;  // the numbers of one vertex
};

OffHeader read_off_header(WordLines& lines) {
  lines.require("the header", 1);
  std::vector<std::size_t> counts;
  const auto keyword = read_off_keyword(lines.words()[0]);
  if (keyword && keyword->homogeneous) lines.fail("OFF with homogeneous coordinates is not read");
  if (keyword && lines.words().back() == "BINARY") lines.fail("binary OFF is not read; save it as text");
  if (keyword && !keyword->rest.empty()) counts.push_back(lines.count(keyword->rest));
  const std::size_t skipped = keyword && keyword->has_dimension ? 1 : 0;
  for (std::size_t first = keyword ? 1 : 0;; first = 0) {
    for (std::size_t i = first; i < lines.words().size(); ++i) counts.push_back(lines.count(lines.words()[i]));
    if (counts.size() >= skipped + 2) break;
    lines.require("the counts of vertices and faces", 1);
  }
  if (counts.size() > skipped + 3) lines.fail("the header has more than the counts of vertices, faces and edges");
  const std::size_t dimension = skipped > 0 ? std::max<std::size_t>(counts[0], 2) : 3;
  return {counts[skipped], counts[skipped + 1], dimension + (keyword ? keyword->extras : 0)};
}

// Nothing is reserved by a count, so a false one costs no memory.
MeshFile read_off_text(std::string_view text, const TextInput& origin, bool several_a_line) {
  TextInput input(text, origin.name(), origin.options());
  WordLines lines(input);
  const auto [vertices, faces, width] = read_off_header(lines);
  if (several_a_line && faces == 0) lines.fail("without faces, nothing tells two vertices from one with a colour");
  MeshFile mesh;
  while (mesh.points.size() < vertices) {
    lines.require("a vertex", 2);
    const std::size_t count = several_a_line ? lines.words().size() / width : 1;
    if (several_a_line && (count * width != lines.words().size() || count > vertices - mesh.points.size())) {
      lines.fail("the line is not made of whole vertices");
    }
    for (std::size_t i = 0; i < count; ++i) lines.append_point_at(i * width, mesh.points);
  }
  for (std::size_t i = 0; i < faces; ++i) {
    lines.require("a face", 1);
    const std::size_t size = lines.count(lines.words()[0]);
    if (size >= lines.words().size()) lines.fail("the face has fewer than its " + counted(size, "corner"));
    std::vector<Index>& corners = mesh.faces.emplace_back();
    corners.reserve(size);
    for (std::size_t k = 1; k <= size; ++k) corners.push_back(lines.index(lines.words()[k], 0, vertices));
  }
  lines.require_end();
  return mesh;
}

}  // namespace

bool starts_off(std::string_view line) {
  std::vector<std::string_view> words;
  split_words(line, words);
  return !words.empty() && read_off_keyword(words[0]) && (words.size() == 1 || looks_numeric(words[1]));
}

// Six numbers on a line are two vertices by the specification, but more often one with a colour that the header does
// not declare. Only one of the two readings can fit the counts. If neither does, the one that got farther is likelier.
TaggedMesh read_off(TextInput& input) {
  const std::string text = input.take_all_lines();
  try {
    return {read_off_text(text, input, false), 0, 0, {}, {}};
  } catch (const ReadError& first) {
    try {
      return {read_off_text(text, input, true), 0, 0, {}, {}};
    } catch (const ReadError& second) {
      throw second.line() >= first.line() ? second : first;
    }
  }
}

}  // namespace io

void write_off(std::ostream& out, const PointList& points, std::span<const std::array<Index, 3>> triangles) {
  using std::to_string;  // unlike the stream, it does not group digits by the locale
  out << "OFF\n" << to_string(points.size()) << ' ' << to_string(triangles.size()) << " 0\n";
  for (const XY xy : points.coordinates())
    out << detail::number_text(xy.x) << ' ' << detail::number_text(xy.y) << " 0\n";
  for (const auto& [a, b, c] : triangles)
    out << "3 " << to_string(a) << ' ' << to_string(b) << ' ' << to_string(c) << '\n';
}

}  // namespace geomlib
