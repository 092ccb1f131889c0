// Navigation, loading and the checks of arguments. The edits are in euler_edits.cpp.
#include "geomlib/topological/detail/euler_graph.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <string>
#include <utility>

#include "corner.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

[[noreturn]] void refuse_embedding(const char* what) {
  throw InvalidEdit(std::string("the embedding is not valid: ") + what);
}

void require_embedding(bool holds, const char* what) {
  if (!holds) refuse_embedding(what);
}

/// Checks all that loading relies on, in linear time. Planarity is left to `check_embedding`.
void require_well_formed(const Embedding& e) {
  const std::size_t darts = e.tail.size();
  require_embedding(darts % 2 == 0 && e.next_dart.size() == darts && e.left_face.size() == darts,
                    "tail, next_dart and left_face need two entries for each edge");
  require_embedding(e.num_faces > 0, "it has no face");
  enum class Mark : char { no, yes };  // unlike a char, it aliases nothing
  std::vector<Mark, HugePageAllocator<Mark>> marks(darts + e.num_vertices);
  const std::span<Mark> entered = std::span(marks).first(darts), placed = std::span(marks).subspan(darts);
  for (std::size_t d = 0; d < darts; ++d) {
    const Index next = e.next_dart[d];
    require_embedding(e.tail[d] < e.num_vertices && e.left_face[d] < e.num_faces && next < darts,
                      "an index is out of range");
    require_embedding(e.tail[next] == e.tail[d], "next_dart does not go round the vertices");
    require_embedding(e.left_face[next ^ 1U] == e.left_face[d], "left_face changes along a boundary");
    entered[next] = placed[e.tail[d]] = Mark::yes;
  }
  const auto all_marked = [](std::span<Mark> some) { return std::ranges::count(some, Mark::no) == 0; };
  require_embedding(all_marked(entered), "next_dart does not go round the vertices");
  for (const auto& [vertex, face] : e.isolated) {
    require_embedding(vertex < e.num_vertices && face < e.num_faces, "an index is out of range");
    require_embedding(placed[vertex] == Mark::no, "an isolated vertex has an edge or is listed twice");
    placed[vertex] = Mark::yes;
  }
  require_embedding(all_marked(placed), "a vertex without edges is not listed as isolated");
}

/// For each dart a lower one on its boundary, or itself if it is the lowest: a union-find forest with path halving.
/// Uniting neighbours in the order of their numbers reads the memory in order, where a walk round each boundary would
/// jump at every step.
auto earlier_on_boundary(const std::vector<Index>& next) {
  std::vector<Index, HugePageAllocator<Index>> earlier(next.size());
  std::iota(earlier.begin(), earlier.end(), 0);
  const auto lowest = [&](Index d) {
    Index up = earlier[earlier[d]];
    while (earlier[up] != up) up = earlier[up] = earlier[earlier[up]];
    return earlier[d] = up;
  };
  for (Index d = 0; d < next.size(); ++d) {
    const Index a = lowest(d), b = lowest(next[d] ^ 1U);
    earlier[std::max(a, b)] = std::min(a, b);
  }
  return earlier;
}

}  // namespace

Index EulerGraph::num_boundaries(Face f) const {
  return table_.count(table_.faces().check(f), FaceTable::Kind::boundary);
}

Dart EulerGraph::boundary(Face f, Index i) const {
  if (GEOMLIB_CHECKED && i >= num_boundaries(f)) throw InvalidArgument("the face has no such boundary");
  const Index dart = table_[table_.part_at(f.index(), FaceTable::Kind::boundary, i)].item;
  return Dart(dart, GEOMLIB_CHECKED ? edge_at(dart / 2).stamp() : 0);
}

Index EulerGraph::boundary_starting_at(Dart d) const {
  const FaceTable::Part& part = table_[label(d)];
  return part.item == d.index() ? part.place : no_index;
}

Index EulerGraph::num_isolated_vertices(Face f) const {
  return table_.count(table_.faces().check(f), FaceTable::Kind::vertex);
}

Vertex EulerGraph::isolated_vertex(Face f, Index i) const {
  if (i >= num_isolated_vertices(f)) throw InvalidArgument("the face has no such isolated vertex");
  return vertex_at(table_[table_.part_at(f.index(), FaceTable::Kind::vertex, i)].item);
}

Face EulerGraph::surrounding_face(Vertex v) const {
  if (first_dart(v)) throw InvalidArgument("vertex " + std::to_string(v.index()) + " is not isolated");
  return face_at(table_.face_of(part_of(v)));
}

void EulerGraph::assign(Embedding embedding) {
  require_well_formed(embedding);

  // Each dart's face is overwritten with its boundary.
  std::vector<Index>& labels = embedding.left_face;
  TightVector<Boundary> boundaries;
  boundaries.reserve(embedding.num_faces);
  const auto earlier = earlier_on_boundary(embedding.next_dart);
  for (Index d = 0; d < labels.size(); ++d) {
    if (earlier[d] == d) boundaries.push_back({d, labels[d]});
    labels[d] = earlier[d] == d ? static_cast<Index>(boundaries.size() - 1) : labels[earlier[d]];
  }
  load_faces(embedding.num_faces, boundaries, embedding.isolated);
  load_links(std::move(embedding));
}

void EulerGraph::load_faces(Index num_faces, std::span<const Boundary> boundaries,
                            std::span<const std::pair<Index, Index>> isolated) {
  table_.reset(num_faces, boundaries.size() + isolated.size());
  for (const auto [dart, face] : boundaries) table_.add(face, FaceTable::Kind::boundary, dart);
  parts_of_isolated_.clear();
  for (const auto& [vertex, face] : isolated) isolate(Vertex(vertex), face);
}

// Loading uses every index below the bounds. So the unused edges are loaded as loops at one more vertex, and then they,
// the unused vertices and the unused faces are taken out again.
void EulerGraph::load_copy(const InspectableEmbeddedPlanarGraph& source) {
  const Index spare = source.vertex_bound();
  const std::size_t darts = std::size_t{2} * source.edge_bound();
  Embedding links{spare + (source.num_edges() < source.edge_bound() ? 1 : 0),
                  source.face_bound(),
                  std::vector<Index>(darts, spare),
                  std::vector<Index>(darts),
                  std::vector<Index>(darts),
                  {}};
  table_.reset(source.face_bound(), source.num_faces());
  parts_of_isolated_.clear();
  for (const Face f : source.faces()) {
    for (const Dart first : source.boundaries(f)) {
      const Index part = table_.add(f.index(), FaceTable::Kind::boundary, first.index());
      for (const Dart d : source.boundary_darts(first)) {
        links.tail[d.index()] = source.tail(d).index();
        links.next_dart[d.index()] = source.next_dart(d).index();
        links.left_face[d.index()] = part;
      }
    }
    for (const Vertex v : source.isolated_vertices(f)) isolate(Vertex(v.index()), f.index());
  }
  std::vector<Index> unused;
  for (Index d = 0; d < darts; ++d) {
    if (links.tail[d] == spare) unused.push_back(d);
  }
  for (std::size_t i = 0; i < unused.size(); ++i) links.next_dart[unused[i]] = unused[(i + 1) % unused.size()];
  load_links(std::move(links));

  for (std::size_t i = 0; i < unused.size(); i += 2) unlink_edge(Edge(unused[i] / 2));
  for (Index v = 0; v < vertex_bound(); ++v) {
    if (v == spare || !source.vertex_at(v)) drop_vertex(Vertex(v));
  }
  const Index some_face = (*source.faces().begin()).index();
  for (Index f = 0; f < source.face_bound(); ++f) {
    if (!source.face_at(f)) table_.merge_face(f, some_face);
  }
}

std::size_t EulerGraph::memory_bytes() const {
  std::size_t bytes = table_.memory_bytes() + capacity_bytes(parts_of_isolated_);
  for (const std::vector<Index>& block : parts_of_isolated_) bytes += capacity_bytes(block);
  return bytes;
}

void EulerGraph::isolate(Vertex v, Index face) {
  std::vector<Index>& block = grown_at(parts_of_isolated_, v.index() / block_size);
  grown_at(block, v.index() % block_size) = table_.add(face, FaceTable::Kind::vertex, v.index());
}

void EulerGraph::require(Vertex v) const { require_handle(*this, v, "vertex"); }

void EulerGraph::require(Edge e) const { require_handle(*this, e, "edge"); }

void EulerGraph::require(Corner c) const {
  require(c.vertex);
  if (c.dart) require(edge_of(c.dart));
  require_corner(*this, c);
}

void EulerGraph::require_isolated(Vertex v) const {
  require(v);
  if (first_dart(v)) throw InvalidEdit("vertex " + std::to_string(v.index()) + " is not isolated");
}

}  // namespace geomlib::detail
