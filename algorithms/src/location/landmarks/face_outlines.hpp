#pragma once

#include <memory>
#include <span>
#include <vector>

#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/observer.hpp"
#include "location/landmarks/kd_tree.hpp"

namespace geomlib::detail {

/// What bounds each face, in the form that a walk reads fastest. A face with one short boundary of segments and nothing
/// inside is a *ring* of rounded corners. Any other has a tree of the boxes of its darts and isolated vertices.
///
/// An edit costs the size of the rings that it touches, and O(log^2 n) for each dart that changes face. When two
/// faces merge, the darts of the smaller one count as changing, whichever of the two keeps its number.
class FaceOutlines {
 public:
  /// A corner of a ring, and the dart that leaves it.
  struct RingCorner {
    XY at;
    float radius;
    Index vertex;
    Index dart;
    Index beyond;    ///< The face on the other side of the dart, until the first edit.
    Index shortcut;  ///< The shortcut to that face.
    Index size;      ///< In a ring's first corner, the number of corners.
    RoundedPoint rounded() const { return {at, radius}; }
  };

  /// Its items are numbered as their darts are, or as `isolated_flag` plus the vertex.
  using Tree = KdTree<Box>;
  static constexpr Index isolated_flag = Index{1} << 31;

  /// Keeps a reference to the subdivision. Call `build` before use.
  explicit FaceOutlines(const InspectablePlanarSubdivision& subdivision) : subdivision_(&subdivision) {}
  void build();

  /// Where the face's ring is. Until the next edit, it saves `ring` a wait for memory.
  Index shortcut(Face f) const { return outlines_[f.index()].size == 0 ? no_index : outlines_[f.index()].first; }
  /// The face's ring, which is empty if it has a tree. The shortcut may be `no_index`.
  std::span<const RingCorner> ring(Face f, Index shortcut) const {
    const Index first = is_as_built_ && shortcut != no_index ? shortcut : this->shortcut(f);
    if (first == no_index) return {};
    prefetch(first);
    return {&corners_[first], corners_[first].size};
  }
  /// The face on the other side of a corner's dart.
  Face beyond(const RingCorner& corner) const {
    return is_as_built_ ? Face(corner.beyond) : subdivision_->right_face(Dart(corner.dart));
  }
  /// Starts to fetch a ring, and those around it in memory, which are likely its neighbours.
  void prefetch(Index shortcut) const {
    if (shortcut >= corners_.size()) return;
    const std::size_t first = shortcut - std::min<Index>(shortcut, 9);
    prefetch_all(std::span(corners_).subspan(first, std::min<std::size_t>(21, corners_.size() - first)));
  }
  /// The tree of a face that has no ring.
  const Tree& tree(Face f) const { return trees_[outlines_[f.index()].first]; }

  /// \name Following edits other than `replace_all`
  /// @{
  void before(const Edit& edit);
  void after(const Edit& edit);
  /// @}

  std::size_t memory_bytes() const;

 private:
  static constexpr Index longest_ring = 48;

  struct Outline {
    Index first = no_index;  // a corner, a tree if the size is 0, or none
    Index size = 0;
  };
  struct ItemOfFace {
    Face face;
    Tree::Item item;
  };

  Tree::Item item(Dart d) const { return {subdivision_->edge_box(edge_of(d)), d.index()}; }
  Tree::Item item(Vertex v) const { return {subdivision_->point(v)->box(), isolated_flag | v.index()}; }
  std::vector<Tree::Item> items(Face f) const;

  void make(Face f);
  bool make_ring(Face f);
  void drop(Face f);
  void pack(std::span<const Index> faces);

  Tree* tree_to_edit(Face f);
  void add(Face f, const Tree::Item& item);
  void remove(Face f, const Tree::Item& item);
  void add(Edge e);
  std::size_t size_of(Face f) const;
  void after_insertion(const Edit& edit);
  void after_removal(const Edit& edit);

  const InspectablePlanarSubdivision* subdivision_;
  LargeVector<Outline> outlines_;
  LargeVector<RingCorner> corners_;
  std::size_t unused_corners_ = 0;
  bool is_as_built_ = true;
  std::vector<Tree> trees_;
  std::vector<Index> free_trees_;

  // Of the edit under way.
  std::vector<ItemOfFace> leaving_;
  std::vector<Tree::Item> moving_;
  bool keeps_other_outline_ = false;  // the face that goes is the larger
  std::vector<Vertex> loose_ends_;
  std::vector<Face> outdated_;
};

}  // namespace geomlib::detail
