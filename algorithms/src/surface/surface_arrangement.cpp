#include "geomlib/algorithms/surface/surface_arrangement.hpp"

#include "surface/gluing.hpp"

namespace geomlib {

SurfaceArrangement::SurfaceArrangement(std::shared_ptr<const Surface> surface, const Map& map,
                                       ArrangementOptions options, const SurfaceWarning& warn)
    : surface_(std::move(surface)), num_features_(map.size()) {
  if (!surface_) throw InvalidArgument("an arrangement on a surface needs a surface");
  const SurfaceOutline outline = surface_->outline(map);
  window_ = outline.window;
  detail::FlatteningLog log;
  Map flat_map = detail::Flattener(*surface_, outline, warn, &log).flatten(map);
  detail::add_seam_features(outline, log, flat_map);
  flat_ = std::make_unique<Arrangement>(flat_map, std::move(options));
  flat_map = Map();
  Embedding embedding;
  gluing_ = std::make_unique<detail::Gluing>(detail::glue(*surface_, map, *flat_, outline, log, embedding));
  graph_.assign(std::move(embedding));
}

SurfaceArrangement::~SurfaceArrangement() = default;

const std::string& SurfaceArrangement::label(Index feature) const {
  if (feature >= num_features_) throw InvalidHandle("the arrangement has no feature " + std::to_string(feature));
  return flat_->label(feature);
}

std::vector<Index> SurfaceArrangement::features(Cell cell) const {
  if (!has(cell)) throw InvalidHandle("the arrangement has no " + to_string(cell));
  const Cell part = cell.face()   ? Cell(gluing_->flat_faces[cell.index()])
                    : cell.edge() ? Cell(edge_of(flat_darts(cell.edge()).front()))
                                  : Cell(gluing_->flat_vertices[cell.index()]);
  std::vector<Index> numbers = flat_->features(part);
  while (!numbers.empty() && numbers.back() >= num_features_) numbers.pop_back();
  return numbers;
}

XY SurfaceArrangement::coordinates(Vertex v) const {
  detail::require_handle(*this, v, "vertex");
  const AnyPoint place = flat_->point(gluing_->flat_vertices[v.index()]);
  if (!place) throw InvalidArgument("the infinite vertex has no coordinates");
  const std::optional<XY> source = surface_->exact_preimage(place);
  return source ? *source : surface_->preimage(place->approximate());
}

Cell SurfaceArrangement::cell_of(Cell flat_cell) const {
  const auto kind = static_cast<std::size_t>(flat_cell.kind());
  if (!flat_cell || flat_cell.index() >= gluing_->cells[kind].size()) {
    throw InvalidHandle("the flat arrangement has no " + to_string(flat_cell));
  }
  return gluing_->cells[kind][flat_cell.index()];
}

std::span<const Dart> SurfaceArrangement::flat_darts(Edge e) const {
  detail::require_handle(*this, e, "edge");
  const Index first = gluing_->first_flat_dart[e.index()];
  return std::span(gluing_->flat_darts).subspan(first, gluing_->first_flat_dart[e.index() + 1] - first);
}

std::size_t SurfaceArrangement::memory_bytes() const {
  const auto bytes = [](const auto&... lists) { return ((lists.capacity() * sizeof(lists[0])) + ...); };
  const detail::Gluing& gluing = *gluing_;
  return flat_->memory_bytes() + graph_.memory_bytes() +
         bytes(gluing.cells[0], gluing.cells[1], gluing.cells[2], gluing.flat_faces, gluing.flat_vertices,
               gluing.flat_darts, gluing.first_flat_dart);
}

}  // namespace geomlib
