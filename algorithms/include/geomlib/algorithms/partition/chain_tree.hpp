#pragma once

#include <bit>
#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/algorithms/partition/monotone_separators.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"

/// \file
/// The data structure of Lee and Preparata's chain method. chain_status.hpp has the search.
///
///     const MonotoneSubdivision monotone(subdivision);
///     const ChainTree chains(monotone);
///     for (const StoredEdge& edge : chains.stored_in(chains.all_faces().highest_chain())) use(edge.bottom, edge.top);

namespace geomlib {

/// The faces of a MonotoneSubdivision that may still hold the point, by their numbers.
///
/// Chain k runs from bottom to top with the faces below k to its left and the others to its right. The chains form a
/// balanced tree without pointers: the more factors of two k has, the higher it stands.
struct FaceInterval {
  Index first;  ///< The leftmost face.
  Index last;   ///< The rightmost face.

  /// Whether only one face remains.
  bool is_single() const { return first == last; }
  /// The highest of the chains that run between these faces. There must be two faces at least.
  Index highest_chain() const { return last & ~(std::bit_floor(first ^ last) - 1); }
  /// Keeps the faces on one side of an edge.
  void narrow(const MonotoneEdge& edge, Sign side) {
    first = side == Sign::positive ? edge.right : first;
    last = side == Sign::negative ? edge.left : last;
  }
};

/// The tree of chains, which the literature calls the separator tree. An edge is on every chain between its two faces,
/// but is stored only in the highest of them, so the tree takes O(n) space. The other chains have a gap there, which no
/// search meets: the edge was tested further up, and that ruled those chains out.
class ChainTree {
 public:
  /// Sorts the edges into their chains, in O(n) time. It keeps no reference.
  explicit ChainTree(const MonotoneSubdivision& monotone);

  /// All faces. The chains are numbered from 1 to `all_faces().last`.
  FaceInterval all_faces() const { return {0, static_cast<Index>(faces_.size() - 1)}; }
  /// The original face that the face with this number is a part of.
  Face original_face(Index number) const { return faces_[number]; }

  /// All edges, chain by chain, and from bottom to top in each.
  std::span<const StoredEdge> edges() const { return edges_; }
  /// The place in `edges` of the first that a chain stores. The number after the last chain gives the end.
  Index start(Index chain) const { return starts_[chain]; }
  /// The edges that a chain stores, from bottom to top. There may be none, but not in a chain that a search enters.
  std::span<const StoredEdge> stored_in(Index chain) const {
    return edges().subspan(starts_[chain], starts_[chain + 1] - starts_[chain]);
  }

  /// The heap memory in use, in bytes.
  std::size_t memory_bytes() const;
  /// Draws the chains but for the lowest levels of the tree, with one colour for each level.
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch, unsigned levels_left_out = 0) const;
  /// Draws the area of an interval of faces.
  void sketch_faces(const InspectablePlanarSubdivision& original, FaceInterval faces, Sketch& sketch) const;

 private:
  std::vector<StoredEdge, detail::HugePageAllocator<StoredEdge>> edges_;
  std::vector<Index> starts_;
  std::vector<Face> faces_;
};

/// The horizontal lines between the edges that each chain stores: the keys of a search by height.
class ChainLines {
 public:
  /// O(n) time. It refers to the chains, which must stay where they are.
  ChainLines(const MonotoneSubdivision& monotone, const ChainTree& chains);

  /// The chains that the lines belong to.
  const ChainTree& chains() const { return *chains_; }
  /// A chain's lines from bottom to top. Line i lies between the chain's stored edges i and i + 1, so there is one
  /// fewer than edges. It goes through the upper edge's bottom.
  std::span<const StoredLine> stored_in(Index chain) const {
    const std::size_t edges = chains_->stored_in(chain).size();
    return {lines_.data() + chains_->start(chain), edges == 0 ? 0 : edges - 1};
  }

  /// The number of lines that it has room for, which is one for each edge.
  std::size_t size() const { return lines_.size(); }
  /// The heap memory in use, in bytes.
  std::size_t memory_bytes() const { return lines_.capacity() * sizeof(StoredLine); }

 private:
  const ChainTree* chains_;
  std::vector<StoredLine, detail::HugePageAllocator<StoredLine>> lines_;
};

}  // namespace geomlib
