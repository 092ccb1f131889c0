#include "location/landmarks/face_outlines.hpp"

#include <numeric>

#include "location/edit_follower.hpp"
#include "support/hilbert_order.hpp"

namespace geomlib::detail {

void FaceOutlines::build() {
  *this = FaceOutlines(*subdivision_);
  outlines_.resize(subdivision_->face_bound());
  corners_.reserve(2 * subdivision_->num_edges());
  std::vector<Index> ringed;
  std::vector<XY> places;
  for (const Face f : subdivision_->faces()) {
    make(f);
    if (shortcut(f) == no_index) continue;
    ringed.push_back(f.index());
    places.push_back(corners_[shortcut(f)].rounded().finite_xy());
  }
  std::vector<Index> order = hilbert_order(places);
  for (Index& i : order) i = ringed[i];
  pack(order);
  for (RingCorner& corner : corners_) corner.shortcut = shortcut(Face(corner.beyond));
}

std::vector<FaceOutlines::Tree::Item> FaceOutlines::items(Face f) const {
  std::vector<Tree::Item> items;
  for (const Dart d : subdivision_->darts(f)) items.push_back(item(d));
  for (const Vertex v : subdivision_->isolated_vertices(f)) items.push_back(item(v));
  return items;
}

void FaceOutlines::make(Face f) {
  drop(f);
  if (make_ring(f)) return;
  if (free_trees_.empty()) {
    outlines_[f.index()].first = static_cast<Index>(trees_.size());
    trees_.emplace_back(items(f));
  } else {
    outlines_[f.index()].first = free_trees_.back();
    trees_[free_trees_.back()] = Tree(items(f));
    free_trees_.pop_back();
  }
}

bool FaceOutlines::make_ring(Face f) {
  const InspectablePlanarSubdivision& map = *subdivision_;
  if (map.num_boundaries(f) != 1 || map.num_isolated_vertices(f) != 0) return false;
  const std::size_t first = corners_.size();
  for (const Dart d : map.boundary_darts(map.boundary(f, 0))) {
    const Vertex v = map.tail(d);
    const AnyPoint point = map.point(v);
    if (!point || corners_.size() - first == longest_ring || map.curve(edge_of(d))->as_linear() == nullptr) {
      corners_.resize(first);
      return false;
    }
    const RoundedPoint at(point->box());
    corners_.push_back(
        {at.xy(), error_as_float(at.radius), v.index(), d.index(), map.right_face(d).index(), no_index, 0});
  }
  corners_[first].size = static_cast<Index>(corners_.size() - first);
  outlines_[f.index()] = {static_cast<Index>(first), corners_[first].size};
  return true;
}

void FaceOutlines::drop(Face f) {
  const Outline old = std::exchange(outlines_[f.index()], {});
  unused_corners_ += old.size;
  if (old.size == 0 && old.first != no_index) {
    trees_[old.first] = Tree();
    free_trees_.push_back(old.first);
  }
}

// Stores the rings without gaps, in the order of these faces, which must include all that have one.
void FaceOutlines::pack(std::span<const Index> faces) {
  LargeVector<RingCorner> corners;
  corners.reserve(corners_.size() - unused_corners_);
  for (const Index face : faces) {
    Outline& outline = outlines_[face];
    if (outline.size == 0) continue;
    const auto first = corners_.begin() + std::exchange(outline.first, static_cast<Index>(corners.size()));
    corners.insert(corners.end(), first, first + outline.size);
  }
  corners_ = std::move(corners);
  unused_corners_ = 0;
}

// The face's tree if that is large. Otherwise null, and the outline is made anew at the end of the edit.
FaceOutlines::Tree* FaceOutlines::tree_to_edit(Face f) {
  const Outline outline = outlines_[f.index()];
  if (outline.first == no_index) return nullptr;
  if (outline.size == 0 && trees_[outline.first].size() > longest_ring) return &trees_[outline.first];
  drop(f);
  outdated_.push_back(f);
  return nullptr;
}

void FaceOutlines::add(Face f, const Tree::Item& item) {
  if (Tree* tree = tree_to_edit(f)) tree->insert(item);
}

void FaceOutlines::remove(Face f, const Tree::Item& item) {
  if (Tree* tree = tree_to_edit(f)) tree->erase(item);
}

void FaceOutlines::add(Edge e) {
  for (const Dart d : {forward_dart(e), backward_dart(e)}) add(subdivision_->left_face(d), item(d));
}

std::size_t FaceOutlines::size_of(Face f) const {
  const Outline outline = outlines_[f.index()];
  return outline.size != 0 ? outline.size : trees_[outline.first].size();
}

void FaceOutlines::before(const Edit& edit) {
  using Kind = Edit::Kind;
  leaving_.clear();
  moving_.clear();
  loose_ends_.clear();
  if (edit.kind == Kind::remove_vertex) leaving_.push_back({edit.face, item(edit.vertex)});
  for (const Edge e : cells_leaving(edit).edges) {
    for (const Dart d : {forward_dart(e), backward_dart(e)}) leaving_.push_back({subdivision_->left_face(d), item(d)});
  }
  if (edit.kind != Kind::remove_edge) return;
  for (const Dart d : {forward_dart(edit.edge), backward_dart(edit.edge)}) {
    const Vertex v = subdivision_->tail(d);
    if (subdivision_->next_dart(d) == d && v != subdivision_->infinite_vertex()) loose_ends_.push_back(v);
  }
  if (!edit.other_face) return;
  keeps_other_outline_ = size_of(edit.other_face) > size_of(edit.face);
  moving_ = items(keeps_other_outline_ ? edit.face : edit.other_face);
  for (ItemOfFace& entry : leaving_) entry.face = edit.face;
}

void FaceOutlines::after(const Edit& edit) {
  using Kind = Edit::Kind;
  is_as_built_ = false;
  outlines_.resize(std::max<std::size_t>(outlines_.size(), subdivision_->face_bound()));
  if (edit.kind == Kind::remove_edge && edit.other_face) {
    if (keeps_other_outline_) std::swap(outlines_[edit.face.index()], outlines_[edit.other_face.index()]);
    drop(edit.other_face);
  }
  for (const auto& [face, item] : leaving_) remove(face, item);

  if (edit.kind == Kind::insert_vertex) add(edit.face, item(edit.vertex));
  if (edit.kind == Kind::insert_edge) after_insertion(edit);
  if (edit.kind == Kind::remove_edge) after_removal(edit);
  if (edit.kind == Kind::split_edge || edit.kind == Kind::merge_edges) add(edit.edge);
  if (edit.kind == Kind::split_edge) add(edit.other_edge);

  for (const Face f : std::exchange(outdated_, {})) make(f);
  if (unused_corners_ > corners_.size() / 2 + outlines_.size()) {
    std::vector<Index> faces(outlines_.size());
    std::iota(faces.begin(), faces.end(), Index{0});
    pack(faces);
  }
}

void FaceOutlines::after_insertion(const Edit& edit) {
  for (const Dart d : {forward_dart(edit.edge), backward_dart(edit.edge)}) {
    const Vertex v = subdivision_->tail(d);
    if (subdivision_->next_dart(d) == d && v != subdivision_->infinite_vertex()) remove(edit.face, item(v));
  }
  add(edit.edge);
  if (!edit.other_face) return;
  outdated_.push_back(edit.other_face);
  for (const Tree::Item& moved : items(edit.other_face)) remove(edit.face, moved);
}

void FaceOutlines::after_removal(const Edit& edit) {
  for (const Vertex v : loose_ends_) add(edit.face, item(v));
  for (const Tree::Item& moved : moving_) {
    if (moved.number / 2 != edit.edge.index()) add(edit.face, moved);
  }
}

std::size_t FaceOutlines::memory_bytes() const {
  std::size_t bytes = capacity_bytes(outlines_, corners_, trees_, free_trees_);
  for (const Tree& tree : trees_) bytes += tree.memory_bytes();
  return bytes;
}

}  // namespace geomlib::detail
