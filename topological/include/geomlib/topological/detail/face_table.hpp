#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/combinatorial/detail/slots.hpp"

namespace geomlib::detail {

/// The faces of an embedded graph, and the parts that each has: boundaries and isolated vertices. A part changes its
/// face in O(1), and a merge moves the parts of the face that has fewer. The usual face, with one boundary, takes 20
/// bytes and no allocation.
class FaceTable {
 public:
  enum class Kind { boundary, vertex };
  struct Part {
    Index item;   ///< A dart of the boundary, or the vertex.
    Index owner;  ///< Its face if it is the first boundary, else `in_overflow` plus the number of its face's overflow.
    Index place;  ///< Its number among that face's parts of its kind.
  };

  FaceTable() { reset(1, 0); }
  /// Makes so many empty faces, with room for so many parts.
  void reset(Index num_faces, std::size_t num_parts);

  const Slots& faces() const { return slots_; }
  Index add_face();
  /// Gives all parts of one face to another, and removes the first.
  void merge_face(Index from, Index into);

  const Part& operator[](Index part) const { return parts_[part]; }
  /// The face that has the part.
  Index face_of(Index part) const {
    const Index owner = parts_[part].owner;
    return owner < in_overflow ? owner : overflows_[owner - in_overflow].face;
  }
  Index count(Index face, Kind kind) const;
  /// The face's part with this place.
  Index part_at(Index face, Kind kind, Index place) const;

  Index add(Index face, Kind kind, Index item);
  void remove(Index part, Kind kind);
  void move(Index part, Kind kind, Index face);
  void set_item(Index part, Index item) { parts_[part].item = item; }

  std::size_t memory_bytes() const;

 private:
  static constexpr Index in_overflow = Index{1} << 31;

  struct Record {
    Index first = no_index;     // the boundary with place 0
    Index overflow = no_index;  // where the other parts are, if there ever were any
  };
  struct Overflow {
    std::vector<Index> boundaries;  // from place 1 on
    std::vector<Index> vertices;
    Index face = no_index;  // kept once for all of them, so that they can change it together
  };

  std::vector<Index>& overflow(Index face, Kind kind);
  void swap_parts(Index a, Index b);
  void attach(Index part, Kind kind, Index face);
  void detach(Index part, Kind kind);

  Slots slots_{"face"};
  std::vector<Record> records_;
  std::vector<Overflow> overflows_;
  std::vector<Part> parts_;
  std::vector<Index> free_parts_;
};

}  // namespace geomlib::detail
