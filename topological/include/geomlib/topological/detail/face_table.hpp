#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/combinatorial/detail/slots.hpp"
#include "geomlib/combinatorial/detail/tight_vector.hpp"

namespace geomlib::detail {

/// The faces of an embedded graph, and the parts that each has: boundaries and isolated vertices. A part changes its
/// face in O(1), and a merge moves the parts of the face that has fewer. The usual face, with one boundary, takes 16
/// bytes and no allocation.
class FaceTable {
 public:
  enum class Kind { boundary, vertex };
  struct Part {
    Index item;   ///< A dart of the boundary, or the vertex.
    Index owner;  ///< Its face, or `in_overflow` plus the number of its face's overflow if there is one.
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
  static constexpr Index no_part = in_overflow - 1;

  /// The parts of a face that has ever had more than one boundary, or an isolated vertex.
  struct Overflow {
    std::vector<Index> boundaries;
    std::vector<Index> vertices;
    Index face = no_index;  // kept once for all of them, so that they can change it together

    std::vector<Index>& of(Kind kind) { return kind == Kind::boundary ? boundaries : vertices; }
    const std::vector<Index>& of(Kind kind) const { return kind == Kind::boundary ? boundaries : vertices; }
  };

  void give_overflow(Index face);
  void swap_parts(Index a, Index b);
  void attach(Index part, Kind kind, Index face);
  void detach(Index part, Kind kind);

  Slots slots_{"face"};
  TightVector<Index> records_;  // by face: its one boundary, `no_part`, or `in_overflow` plus its overflow's number
  std::vector<Overflow> overflows_;
  TightVector<Part> parts_;
  std::vector<Index> free_parts_;
};

}  // namespace geomlib::detail
