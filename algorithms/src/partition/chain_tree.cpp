#include "geomlib/algorithms/partition/chain_tree.hpp"

#include <numeric>

namespace geomlib {

// A counting sort by chain. It is stable, and the edges come in the order of their upper ends.
ChainTree::ChainTree(const MonotoneSubdivision& monotone) {
  const auto chain_of = [](const MonotoneEdge& edge) { return FaceInterval{edge.left, edge.right}.highest_chain(); };

  starts_.resize(monotone.num_faces() + 1);
  for (const MonotoneEdge& edge : monotone.edges()) ++starts_[chain_of(edge) + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

  std::vector<Index> next = starts_;
  edges_.resize(monotone.edges().size());
  for (const MonotoneEdge& edge : monotone.edges()) edges_[next[chain_of(edge)]++] = {monotone, edge};

  faces_.resize(monotone.num_faces());
  for (Index number = 0; number < faces_.size(); ++number) faces_[number] = monotone.original_face(number);
}

std::size_t ChainTree::memory_bytes() const {
  return edges_.capacity() * sizeof(StoredEdge) + starts_.capacity() * sizeof(Index) + faces_.capacity() * sizeof(Face);
}

ChainLines::ChainLines(const MonotoneSubdivision& monotone, const ChainTree& chains)
    : chains_(&chains), lines_(chains.edges().size()) {
  for (std::size_t i = 1; i < lines_.size(); ++i) {
    if (const Vertex bottom = chains.edges()[i].bottom) lines_[i - 1] = {monotone.original(), bottom};
  }
}

}  // namespace geomlib
