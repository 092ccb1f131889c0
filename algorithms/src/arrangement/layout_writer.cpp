#include "arrangement/layout_writer.hpp"

#include <algorithm>

#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

/// The arrays are lengthened by so many entries at a time, which stay in the cache until they are written.
constexpr std::size_t extension = 256;

}  // namespace

void LayoutWriter::reserve(std::size_t vertices, std::size_t edges) {
  Embedding& embedding = layout_.embedding;
  for (auto* darts : {&embedding.tail, &embedding.next_dart, &embedding.left_face}) reserve_large(*darts, 2 * edges);
  reserve_large(layout_.curves, edges);
  coverage_.edges.reserve(edges);
  reserve_large(layout_.points, vertices);
  coverage_.vertices.reserve(vertices);
}

void LayoutWriter::extend_edges() {
  const std::size_t count = num_edges_;
  if (count + extension >= Cell::index_limit) throw LimitExceeded("the arrangement has over a billion edges");
  if (count == layout_.curves.capacity()) reserve(0, 2 * count + 8);
  resize_edges(std::min(count + extension, layout_.curves.capacity()));
}

void LayoutWriter::extend_vertices() {
  const std::size_t count = layout_.points.size();
  if (count == layout_.points.capacity()) reserve(2 * count + 8, 0);
  resize_vertices(std::min(count + extension, layout_.points.capacity()));
}

void LayoutWriter::resize_edges(std::size_t count) {
  Embedding& embedding = layout_.embedding;
  for (auto* darts : {&embedding.tail, &embedding.next_dart, &embedding.left_face}) darts->resize(2 * count);
  layout_.curves.resize(count);
  coverage_.edges.resize(count);
}

void LayoutWriter::resize_vertices(std::size_t count) {
  layout_.points.resize(count);
  coverage_.vertices.resize(count);
}

Index LayoutWriter::add_gap(Index below, KeySet crossed) {
  gap_polygons_.push_back(coverage_.sets.toggle(gap_polygons_[below], crossed));
  gap_parent_.push_back(static_cast<Index>(gap_parent_.size()));
  return gap_parent_.back();
}

Index LayoutWriter::root_gap(Index gap) {
  while (gap_parent_[gap] != gap) gap = gap_parent_[gap] = gap_parent_[gap_parent_[gap]];
  return gap;
}

void LayoutWriter::unite_gaps(Index a, Index b) {
  a = root_gap(a);
  b = root_gap(b);
  gap_parent_[std::max(a, b)] = std::min(a, b);
}

void LayoutWriter::finish(Index outer_gap) {
  resize_edges(num_edges_);
  resize_vertices(layout_.embedding.num_vertices);
  // A parent is below its children, so one pass from the bottom can turn each parent into a face number.
  LargeVector<Index>& face_of = gap_parent_;
  for (Index gap = 0; gap < face_of.size(); ++gap) {
    if (face_of[gap] == gap) {
      face_of[gap] = static_cast<Index>(coverage_.faces.size());
      coverage_.faces.push_back(gap_polygons_[gap]);
    } else {
      face_of[gap] = face_of[face_of[gap]];
    }
  }
  if (const Index outer = face_of[outer_gap]; outer != 0) {  // both are unbounded, so neither is in a polygon
    for (Index& face : face_of) face = face == outer ? 0 : face == 0 ? outer : face;
  }
  Embedding& embedding = layout_.embedding;
  embedding.num_faces = static_cast<Index>(coverage_.faces.size());
  for (Index& gap : embedding.left_face) gap = face_of[gap];
  for (auto& [vertex, gap] : embedding.isolated) gap = face_of[gap];
  [](auto&... vectors) { (trim_large(vectors), ...); }(embedding.tail, embedding.next_dart, embedding.left_face,
                                                       layout_.points, layout_.curves, coverage_.faces, coverage_.edges,
                                                       coverage_.vertices);
}

}  // namespace geomlib::detail
