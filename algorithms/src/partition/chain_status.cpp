#include "geomlib/algorithms/partition/chain_status.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

std::string HeightSearch::describe() const { return {}; }
void HeightSearch::sketch(const SearchQuery& /*query*/, Sketch& /*sketch*/) const {}

std::string BinaryHeightSearch::describe() const {
  if (ranks_.is_single()) return "One of its edges is at the point's height.";
  return std::to_string(ranks_.last - ranks_.first + 1) + " of its edges may be at the point's height.";
}

void BinaryHeightSearch::sketch(const SearchQuery& query, Sketch& sketch) const {
  for (Index i = ranks_.first; i <= ranks_.last; ++i) edges_[i].sketch(query.subdivision(), sketch);
}

std::string detail::describe_chain_search(FaceInterval faces, const HeightSearch& search) {
  const std::string within = search.describe();
  return std::to_string(faces.last - faces.first + 1) + " monotone faces remain, and chain " +
         std::to_string(faces.highest_chain()) + " runs between them." + (within.empty() ? "" : " " + within);
}

void detail::throw_no_such_rank(Index rank, Index chain, std::size_t edges) {
  throw InvalidArgument("the search by height gives the rank " + std::to_string(rank) + ", but chain " +
                        std::to_string(chain) + " stores " + std::to_string(edges) + " edges");
}

}  // namespace geomlib
