#pragma once

#include <utility>
#include <vector>

#include "geomlib/geometric/cell.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// Names for faces that stay good when faces merge, so that a merge need not visit all who hold one. It is a union-find
/// structure with union by size. Paths are not compressed, since queries must not write, so a look-up takes O(log n).
///
/// Until the first edit, a face's label is its index, and nothing is stored.
class FaceLabels {
 public:
  Face face_of(Index label) const {
    if (label >= sets_.size()) return Face(label);
    while (sets_[label].parent != label) label = sets_[label].parent;
    return Face(sets_[label].face);
  }
  Index label_of(Face f) const { return labels_.empty() ? f.index() : labels_[f.index()]; }

  /// Call it before each edit, with the subdivision's `face_bound`.
  void prepare(Index face_bound) {
    for (auto i = static_cast<Index>(labels_.size()); i < face_bound; ++i) add(Face(i));
  }
  /// Gives a new face a label that nobody holds.
  void add(Face f) {
    if (f.index() >= labels_.size()) labels_.resize(f.index() + 1);
    labels_[f.index()] = static_cast<Index>(sets_.size());
    sets_.push_back({labels_[f.index()], 1, f.index()});
  }
  /// From now on, the labels of both stand for the survivor.
  void merge(Face survivor, Face other) {
    Index large = labels_[survivor.index()], small = labels_[other.index()];
    if (sets_[large].size < sets_[small].size) std::swap(large, small);
    sets_[small].parent = labels_[survivor.index()] = large;
    sets_[large].size += sets_[small].size;
    sets_[large].face = survivor.index();
  }

  std::size_t memory_bytes() const { return capacity_bytes(sets_, labels_); }

 private:
  struct Set {
    Index parent, size, face;
  };
  std::vector<Set> sets_;      // by label
  std::vector<Index> labels_;  // by face
};

}  // namespace geomlib::detail
