#include "picture/layers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "support/svg/markup.hpp"

namespace geomlib::detail::drawing {

namespace {

constexpr std::array<std::string_view, 11> face_colours{"#fbd9b5", "#c3e2c0", "#c4dcf3", "#f6c9cf",
                                                        "#f7edb2", "#dacdee", "#b9e4df", "#e6d5c0",
                                                        "#dfeab0", "#f3d0ea", "#cfd6e6"};
constexpr std::string_view ink = "#2b3440";

}  // namespace

std::string labels_of(const Arrangement* features, Cell cell) {
  std::string text;
  if (features == nullptr) return text;
  for (Index feature : features->features(cell)) {
    if (!text.empty() && !features->label(feature).empty()) text += " | ";
    text += features->label(feature);
  }
  return text;
}

void Layers::begin() {
  out_ << "<g transform=\"scale(" << rounded(1.0 / outlines_.viewport().units(), 12)
       << R"svg()" fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">)svg" << '\n';
}

void Layers::end() { out_ << "</g>\n"; }

void Layers::stroke(const std::string& path, std::string_view colour, double pixels) {
  if (path.empty()) return;
  out_ << "<path stroke=\"" << colour << "\" stroke-width=\"" << rounded(pixels * pixel_) << "\" d=\"" << path
       << "\"/>\n";
}

void Layers::fill(const std::string& path, std::string_view colour, double opacity, std::string_view tooltip) {
  if (path.empty()) return;
  out_ << "<path fill=\"" << colour << (opacity < 1 ? "\" fill-opacity=\"" + rounded(opacity) : "") << "\" d=\""
       << path;
  out_ << (tooltip.empty() ? "\"/>\n" : "\"><title>" + escaped(tooltip) + "</title></path>\n");
}

std::vector<Layers::Patch> Layers::faces() {
  std::map<std::vector<Index>, std::vector<Face>> covered;
  if (features_ != nullptr) {
    for (Face face : features_->faces()) covered[features_->features(face)].push_back(face);
    covered.erase(std::vector<Index>{});
  }
  if (covered.empty()) faces_by_number();

  std::vector<Patch> patches;
  for (const auto& [features, faces] : covered) {
    Patch patch{labels_of(features_, faces.front()), {}};
    std::string path;
    for (Face face : faces) {
      for (Outline& ring : outlines_.of_face(face)) {
        outlines_.viewport().add_path(ring, true, path);
        patch.rings.push_back(std::move(ring));
      }
    }
    std::size_t colour = features.size() - 1;
    for (Index feature : features) colour = 2 * colour + feature;
    fill(path, face_colours[colour % face_colours.size()], 1, patch.label);
    if (!patch.label.empty()) patches.push_back(std::move(patch));
  }
  return patches;
}

void Layers::faces_by_number() {
  const InspectablePlanarSubdivision& subdivision = outlines_.subdivision();
  if (subdivision.num_faces() > 20'000) return;
  std::array<std::string, face_colours.size()> paths;
  for (Face face : subdivision.faces()) {
    if (face == subdivision.outer_face() && !subdivision.infinite_vertex()) continue;
    for (const Outline& ring : outlines_.of_face(face)) {
      outlines_.viewport().add_path(ring, true, paths[outlines_.whole(face).index() % paths.size()]);
    }
  }
  for (std::size_t i = 0; i < paths.size(); ++i) fill(paths[i], face_colours[i], 0.6);
}

void Layers::edges_and_vertices() {
  const InspectablePlanarSubdivision& subdivision = outlines_.subdivision();
  const bool few = subdivision.num_vertices() <= 400;
  stroke(outlines_.all_edges(), ink, few ? 1.5 : is_small(subdivision) ? 0.8 : 0.4);
  std::string dots;
  for (Vertex v : subdivision.vertices()) {
    if (v == subdivision.infinite_vertex() || !outlines_.whole(v).vertex()) continue;
    if (few || outlines_.is_isolated(v)) outlines_.viewport().add_dot(outlines_.place(v), dots);
  }
  stroke(dots, ink, few ? 4.5 : 2);
}

// An edge of the map gets a wide band, which shows beside its ink. The more there is to draw, the finer the pen, so
// that the map still shows.
void Layers::structure(const std::vector<Shape>& shapes) {
  double line_ink = 1, dots = 1;
  for (const Shape& shape : shapes) {
    line_ink += shape.length * (shape.kind == Shape::Kind::edge ? 5 : 1);
    if (shape.kind == Shape::Kind::dot) dots += static_cast<double>(std::ranges::count(shape.path, 'M'));
  }
  const double area = outlines_.viewport().width() * outlines_.viewport().height();
  const double pen = std::clamp(0.06 * area / line_ink, 0.005, 0.9);
  const double dot = std::clamp(0.12 * std::sqrt(area / dots), 0.3, 4.5);
  for (const Shape& shape : shapes) {
    const std::string_view colour = line_colour(shape.group);
    if (shape.kind == Shape::Kind::area) fill(shape.path, colour, 0.2);
    if (shape.kind == Shape::Kind::edge) stroke(shape.path, colour, 5 * pen);
    if (shape.kind == Shape::Kind::line) stroke(shape.path, colour, pen);
    if (shape.kind == Shape::Kind::dot) stroke(shape.path, colour, dot);
  }
}

}  // namespace geomlib::detail::drawing
