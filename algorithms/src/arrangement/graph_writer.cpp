#include "arrangement/graph_writer.hpp"

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

/// The arrays are lengthened by so many entries at a time, which stay in the cache until they are written.
constexpr std::size_t extension = 256;

/// Joins two trees of a union-find forest in which every parent is below its children.
template <class Nodes>
void unite_trees(Nodes& nodes, Index a, Index b) {
  for (Index* node : {&a, &b}) {
    while (nodes[*node].parent != *node) *node = nodes[*node].parent = nodes[nodes[*node].parent].parent;
  }
  nodes[std::max(a, b)].parent = std::min(a, b);
}

/// Makes room for at least so many, and for all that the last huge page has room for.
template <class T>
void reserve_pages(TightVector<T>& array, std::size_t count) {
  array.reserve(TightAllocator<T>::bytes_for(count) / sizeof(T));
}

}  // namespace

void GraphWriter::reserve(std::size_t vertices, std::size_t edges, std::size_t gaps) {
  reserve_pages(graph_.links, 2 * edges);
  reserve_pages(graph_.labels, 2 * edges);
  curves_.reserve(edges);
  reserve_pages(graph_.first, vertices);
  points_.reserve(vertices);
  gaps_.reserve(gaps);
  fragments_.reserve(gaps);
}

void GraphWriter::extend_edges() {
  const std::size_t count = num_edges_;
  if (count + extension >= Cell::index_limit) throw LimitExceeded("the arrangement has over a billion edges");
  if (count == curves_.capacity()) reserve(0, count + count / 2 + 8, 0);
  resize_edges(std::min(count + extension, curves_.capacity()));
}

void GraphWriter::extend_vertices() {
  const std::size_t count = num_vertices_;
  if (count == points_.capacity()) reserve(count + count / 2 + 8, 0, 0);
  resize_vertices(std::min(count + extension, points_.capacity()));
}

void GraphWriter::resize_edges(std::size_t count) {
  graph_.links.resize(2 * count);
  graph_.labels.resize(2 * count);
  curves_.resize(count);
}

void GraphWriter::resize_vertices(std::size_t count) {
  graph_.first.resize(count);
  points_.resize(count);
}

void GraphWriter::unite_gaps(Index a, Index b) { unite_trees(gaps_, a, b); }

void GraphWriter::start_at_infinity(Edge e) {
  for (const Dart d : {forward_dart(e), backward_dart(e)}) label(d) = add_fragment(label(d));
}

Vertex GraphWriter::link_round(Index point, std::span<const Dart> darts) {
  const Index vertex = new_vertex(point, std::ranges::min(darts).index());
  Index previous = darts.back().index();
  for (std::size_t i = 0; i < darts.size(); ++i) {
    link(darts[i].index(), {vertex, darts[i + 1 < darts.size() ? i + 1 : 0].index(), previous});
    previous = darts[i].index();
  }
  return Vertex(vertex);
}

// Between two neighbouring darts a boundary arrives along the later and leaves along the earlier. The edges that start
// here are those of the forward darts. Their sides carry on the fragments of the edges that end.
Vertex GraphWriter::add_vertex(Index point, std::span<const Dart> darts, Index gap) {
  if (darts.empty()) return Vertex(graph_.isolated.emplace_back(new_vertex(point, no_index), gap).first);
  Dart earlier = darts.back();
  for (const Dart later : darts) {
    Index &leaving = label(earlier), &arriving = label(twin(later));
    if (is_forward(earlier)) {
      leaving = arriving = is_forward(later) ? add_fragment(leaving) : arriving;
    } else if (is_forward(later)) {
      arriving = leaving;
    } else if (arriving != leaving) {
      unite_trees(fragments_, arriving, leaving);
    }
    earlier = later;
  }
  return link_round(point, darts);
}

Vertex GraphWriter::add_infinite_vertex(std::span<const Dart> darts) {
  for (std::size_t i = 0; i < darts.size(); ++i)
    unite_trees(fragments_, label(darts[i]), label(twin(darts[(i + 1) % darts.size()])));
  return link_round(0, darts);
}

void GraphWriter::record(LargeVector<Index>& sets, std::size_t room, Index cell, KeySet keys) {
  sets.reserve(room);
  sets.resize(cell + 1);
  sets[cell] = static_cast<Index>(keys);
}

void GraphWriter::finish(Index outer_gap, const std::shared_ptr<SweptGeometry>& geometry,
                         std::span<const Index> curve_keys) {
  if (num_linked_ != std::size_t{2} * num_edges_)
    throw InvalidEdit("cannot make an arrangement: the answers of the tester contradict each other");
  resize_edges(num_edges_);
  resize_vertices(num_vertices_);
  number_faces(outer_gap);
  number_boundaries();
  for (auto& [vertex, gap] : graph_.isolated) gap = gaps_[gap].parent;
  trim_tight(graph_.links);
  trim_tight(graph_.labels);
  trim_tight(graph_.first);
  geometry->finish(points_, curves_);
  coverage_.sets.trim();
  coverage_.packed = std::make_shared<const PackedKeys>(
      PackedKeys{geometry, RunTable<0>(curve_keys), RunTable<0>(overlaps_), RunTable<0>(lone_points_)});
}

// A parent is below its children, so one pass from the bottom can turn each parent into a face number.
void GraphWriter::number_faces(Index outer_gap) {
  Index count = 0;
  for (Index gap = 0; gap < gaps_.size(); ++gap) count += static_cast<Index>(gaps_[gap].parent == gap);
  coverage_.faces.resize(count);
  graph_.num_faces = 0;
  for (Index gap = 0; gap < gaps_.size(); ++gap) {
    Index& face = gaps_[gap].parent;
    if (face == gap) coverage_.faces[graph_.num_faces] = gaps_[gap].polygons;
    face = face == gap ? graph_.num_faces++ : gaps_[face].parent;
  }
  if (const Index outer = gaps_[outer_gap].parent; outer != 0) {  // both are unbounded, so neither is in a polygon
    for (Gap& gap : gaps_) gap.parent = gap.parent == outer ? 0 : gap.parent == 0 ? outer : gap.parent;
  }
}

void GraphWriter::number_boundaries() {
  std::size_t count = 0;
  for (Index i = 0; i < fragments_.size(); ++i) {
    fragments_[i].parent = fragments_[fragments_[i].parent].parent;
    count += static_cast<std::size_t>(fragments_[i].parent == i);
  }
  graph_.boundaries.resize(count);
  // Once a root has the number of its boundary, it keeps that in place of its gap.
  constexpr Index is_numbered = Index{1} << 31;
  Index number = 0;
  for (Index dart = 0; dart < graph_.labels.size(); ++dart) {
    Fragment &own = fragments_[graph_.labels[dart]], &root = fragments_[own.parent];
    if (root.gap < is_numbered) {
      graph_.boundaries[number] = {dart, gaps_[own.gap].parent};
      root.gap = is_numbered + number++;
    }
    graph_.labels[dart] = root.gap - is_numbered;
  }
}

}  // namespace geomlib::detail
