#include "arrangement/coverage.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

void store_set(LargeVector<KeySet>& sets, Index i, KeySet set) {
  if (i >= sets.size()) sets.resize(i + 1);
  sets[i] = set;
}

}  // namespace

Index Coverage::feature_of(Index key) const {
  if (is_by_owner()) return key;
  return static_cast<Index>(std::upper_bound(first_key.begin(), first_key.end(), key) - first_key.begin() - 1);
}

void Coverage::features(const InspectablePlanarSubdivision& subdivision, Cell cell, std::vector<Index>& numbers) const {
  numbers.clear();
  if (!subdivision.has(cell)) throw InvalidHandle("the arrangement has no " + to_string(cell));
  // One face beside an edge or vertex is enough: a polygon that holds only another has a piece there.
  Face face = cell.face();
  if (const Edge e = cell.edge()) {
    sets.append(edges[e.index()], numbers);
    face = subdivision.left_face(forward_dart(e));
  } else if (const Vertex v = cell.vertex()) {
    sets.append(vertices[v.index()], numbers);
    for (const Edge incident : subdivision.incident_edges(v)) sets.append(edges[incident.index()], numbers);
    face = subdivision.face_of({v, subdivision.first_dart(v)});
  }
  sets.append(faces[face.index()], numbers);

  std::erase(numbers, unlabelled);
  for (Index& key : numbers) key = feature_of(key);
  if (numbers.size() < 2) return;
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

void Coverage::prepare_for_edit(const InspectablePlanarSubdivision& subdivision) {
  if (is_by_owner()) {
    if (sets.num_nodes() > 2 * nodes_in_use_ + faces.size() + edges.size() + vertices.size()) rebuild_sets();
    return;
  }
  // A piece that passes through a vertex is on two of its edges, and one that ends there on one.
  for (const Vertex v : subdivision.vertices()) {
    KeySet& here = vertices[v.index()];
    for (const Edge e : subdivision.incident_edges(v)) here = sets.toggle(here, edges[e.index()]);
  }
  if (const Vertex infinite = subdivision.infinite_vertex()) vertices[infinite.index()] = KeySet::empty;
  rebuild_sets();
  first_key = std::vector<Index>();
}

void Coverage::rebuild_sets() {
  KeySets fresh;
  std::vector<KeySet> copies;
  const std::function<Index(Index)> rename = [this](Index key) { return feature_of(key); };
  for (LargeVector<KeySet>* cells : {&faces, &edges, &vertices}) {
    for (KeySet& set : *cells) set = fresh.copy_from(sets, set, rename, copies);
  }
  sets = std::move(fresh);
  nodes_in_use_ = sets.num_nodes();
}

// The slots of cells that go are emptied, so a slot that is used again starts empty.
void Coverage::follow(const InspectablePlanarSubdivision& subdivision, const Edit& edit) {
  switch (edit.kind) {
    case Edit::Kind::insert_vertex:
    case Edit::Kind::remove_vertex:
      store_set(vertices, edit.vertex.index(), KeySet::empty);
      break;
    case Edit::Kind::insert_edge:
      store_set(edges, edit.edge.index(), KeySet::empty);
      if (edit.other_face) store_set(faces, edit.other_face.index(), faces[edit.face.index()]);
      vertices.resize(subdivision.vertex_bound());  // for the infinite vertex
      break;
    case Edit::Kind::remove_edge:
      edges[edit.edge.index()] = KeySet::empty;
      if (edit.other_face) faces[edit.other_face.index()] = KeySet::empty;
      break;
    case Edit::Kind::split_edge:
      store_set(vertices, edit.vertex.index(), KeySet::empty);
      store_set(edges, edit.other_edge.index(), edges[edit.edge.index()]);
      break;
    case Edit::Kind::merge_edges:
      edges[edit.edge.index()] = sets.unite(edges[edit.edge.index()], edges[edit.other_edge.index()]);
      edges[edit.other_edge.index()] = vertices[edit.vertex.index()] = KeySet::empty;
      break;
    case Edit::Kind::replace_all:
      *this = Coverage();
      first_key.clear();
      faces.resize(subdivision.face_bound());
      edges.resize(subdivision.edge_bound(), KeySets::single(unlabelled));
      vertices.resize(subdivision.vertex_bound(), KeySets::single(unlabelled));
      if (const Vertex infinite = subdivision.infinite_vertex()) vertices[infinite.index()] = KeySet::empty;
      break;
  }
}

std::size_t Coverage::memory_bytes() const {
  return sets.memory_bytes() + first_key.capacity() * sizeof(Index) +
         (faces.capacity() + edges.capacity() + vertices.capacity()) * sizeof(KeySet);
}

}  // namespace geomlib::detail
