#include "arrangement/coverage.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "arrangement/match_writer.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

void store_set(TightVector<KeySet>& sets, Index i, KeySet set) { grown_at(sets, i) = set; }

}  // namespace

Index Coverage::feature_of(Index key) const {
  if (is_by_owner()) return key;
  return static_cast<Index>(std::upper_bound(first_key.begin(), first_key.end(), key) - first_key.begin() - 1);
}

KeySet Coverage::pieces_along(Edge e) const {
  if (!packed) return edges[e.index()];
  const Index overlap = packed->overlaps[e.index()];
  return static_cast<KeySet>(overlap != 0 ? overlap : packed->curves[packed->geometry->curve_number(e.index())]);
}

KeySet Coverage::points_at(Vertex v) const {
  return packed ? static_cast<KeySet>(packed->points[v.index()]) : vertices[v.index()];
}

// The features that have a piece along the edge, in any order and perhaps with repeats.
void Coverage::append_features(const InspectablePlanarSubdivision& subdivision, Edge e,
                               std::vector<Index>& numbers) const {
  const std::size_t first = numbers.size();
  if (const KeySet pieces = pieces_along(e); pieces != KeySet::empty) {
    sets.append(pieces, numbers);
    for (Index& key : std::span(numbers).subspan(first)) key = feature_of(key);
    return;
  }
  sets.append_difference(faces[subdivision.face_above(e).index()], faces[subdivision.face_below(e).index()], numbers);
  for (Index& key : std::span(numbers).subspan(first)) key = feature_of_polygon(key);
}

void Coverage::features(const InspectablePlanarSubdivision& subdivision, Cell cell, std::vector<Index>& numbers) const {
  numbers.clear();
  if (const KeySet* polygons = polygons_of(cell)) [[likely]] {
    if (*polygons == KeySet::empty) return;
    if (KeySets::is_single(*polygons)) return numbers.push_back(feature_of_polygon(KeySets::only_key(*polygons)));
    sets.append(*polygons, numbers);
    return turn_into_features(numbers);
  }
  if (!subdivision.has(cell)) throw InvalidHandle("the arrangement has no " + to_string(cell));
  // One face beside an edge or vertex is enough: a polygon that holds only another has a piece there.
  Face face = cell.face();
  if (const Edge e = cell.edge()) {
    append_features(subdivision, e, numbers);
    face = subdivision.left_face(forward_dart(e));
  } else if (const Vertex v = cell.vertex()) {
    sets.append(points_at(v), numbers);
    for (Index& key : numbers) key = feature_of(key);
    for (const Edge incident : subdivision.incident_edges(v)) append_features(subdivision, incident, numbers);
    face = subdivision.face_of({v, subdivision.first_dart(v)});
  }
  std::erase(numbers, unlabelled);
  const std::size_t first_polygon = numbers.size();
  sets.append(faces[face.index()], numbers);
  for (Index& key : std::span(numbers).subspan(first_polygon)) key = feature_of_polygon(key);
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

// Keys ascend with their features.
void Coverage::turn_into_features(std::vector<Index>& polygons) const {
  for (Index& key : polygons) key = feature_of_polygon(key);
  polygons.erase(std::unique(polygons.begin(), polygons.end()), polygons.end());
}

void Coverage::features(const InspectablePlanarSubdivision& subdivision, std::span<const Cell> cells,
                        Matches& matches) const {
  MatchWriter writer(matches, cells.size());
  std::vector<Index> numbers;
  std::size_t* const ends = writer.ends();
  // Whether a face has one polygon or none is as good as random, so that is counted and not branched on.
  const bool has_table = !polygon_features.empty();
  for (std::size_t i = 0; i < cells.size(); ++i) {
    std::size_t size = writer.features.size;
    const std::size_t last = std::min(cells.size(), i + 1024);
    Index* const found = writer.features.room_for(last - i) - size;
    for (; i < last && has_table; ++i) {
      if (const auto coming = std::bit_cast<Index>(cells[std::min(i + 32, cells.size() - 1)]); coming < faces.size()) {
        __builtin_prefetch(&faces[coming]);
      }
      const KeySet* polygons = polygons_of(cells[i]);
      if (polygons == nullptr || KeySets::has_several(*polygons)) break;
      found[size] = polygon_features[KeySets::only_key(*polygons)];
      ends[i] = size += static_cast<std::size_t>(*polygons != KeySet::empty);
    }
    writer.features.size = size;
    if (i == cells.size()) break;
    features(subdivision, cells[i], numbers);
    writer.features.append(numbers);
    ends[i] = writer.features.size;
  }
  writer.finish();
}

void Coverage::unpack() {
  if (!packed) return;
  edges.resize(packed->geometry->num_edges());
  vertices.resize(packed->geometry->num_vertices());
  for (Index e = 0; e < edges.size(); ++e) edges[e] = pieces_along(Edge(e));
  for (Index v = 0; v < vertices.size(); ++v) vertices[v] = points_at(Vertex(v));
  packed.reset();
}

void Coverage::prepare_for_edit(const InspectablePlanarSubdivision& subdivision) {
  if (is_by_owner()) {
    if (sets.num_nodes() > 2 * nodes_in_use_ + faces.size() + edges.size() + vertices.size()) rebuild_sets();
    return;
  }
  unpack();
  // The edges without keys get their owners from their faces, while those still have polygons and not features.
  std::vector<std::pair<Edge, Index>> sides;
  std::vector<Index> owners;
  for (const Edge e : subdivision.edges()) {
    if (edges[e.index()] != KeySet::empty) continue;
    owners.clear();
    append_features(subdivision, e, owners);
    for (const Index owner : owners) sides.emplace_back(e, owner);
  }
  // A piece that passes through a vertex is on two of its edges, and one that ends there on one.
  for (const Vertex v : subdivision.vertices()) {
    KeySet& here = vertices[v.index()];
    for (const Edge e : subdivision.incident_edges(v)) here = sets.toggle(here, edges[e.index()]);
  }
  if (const Vertex infinite = subdivision.infinite_vertex()) vertices[infinite.index()] = KeySet::empty;
  rebuild_sets();
  for (const auto& [e, owner] : sides) {
    add(edges[e.index()], owner);
    for (const Vertex end : {subdivision.origin(e), subdivision.destination(e)}) add(vertices[end.index()], owner);
  }
  first_key = std::vector<Index>();
  polygon_features = std::vector<Index>();
}

void Coverage::rebuild_sets() {
  KeySets fresh;
  std::vector<KeySet> copies;
  const std::function<Index(Index)> of_polygon = [this](Index key) { return feature_of_polygon(key); };
  for (KeySet& set : faces) set = fresh.copy_from(sets, set, of_polygon, copies);
  copies.clear();  // the same numbers now mean other things
  const std::function<Index(Index)> of_piece = [this](Index key) { return feature_of(key); };
  for (TightVector<KeySet>* cells : {&edges, &vertices}) {
    for (KeySet& set : *cells) set = fresh.copy_from(sets, set, of_piece, copies);
  }
  sets = std::move(fresh);
  nodes_in_use_ = sets.num_nodes();
}

// The slots of cells that go are emptied, so a slot that is used again starts empty.
void Coverage::follow(const InspectablePlanarSubdivision& subdivision, const Edit& edit) {
  if (edit.kind != Edit::Kind::replace_all) unpack();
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
  const std::size_t packed_bytes =
      packed ? packed->curves.memory_bytes() + packed->overlaps.memory_bytes() + packed->points.memory_bytes() : 0;
  return sets.memory_bytes() + spares.memory_bytes() + capacity_bytes(first_key, polygon_features) +
         allocated_bytes(faces, edges, vertices) + packed_bytes;
}

}  // namespace geomlib::detail
