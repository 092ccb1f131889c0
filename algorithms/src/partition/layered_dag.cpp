#include "geomlib/algorithms/partition/layered_dag.hpp"

namespace geomlib {

LayeredDag::LayeredDag(const MonotoneSubdivision& monotone, const ChainTree& chains) : chains_(&chains) {
  cascade_.reserve(chains.edges().size(), chains.all_faces().last);
  root_ = add_subtree(chains.all_faces(), ChainLines(monotone, chains), {&monotone.order()});
  cascade_.shrink_to_fit();
}

// Each call takes off a bit of the faces' numbers, so the depth is at most 32.
LayeredDag::Cascade::Node LayeredDag::add_subtree(FaceInterval faces, const ChainLines& lines,
                                                  detail::IsLowerLine is_lower) {
  if (faces.is_single()) return {};
  const Index chain = faces.highest_chain();
  const Cascade::Node left = add_subtree({faces.first, chain - 1}, lines, is_lower);
  const Cascade::Node right = add_subtree({chain, faces.last}, lines, is_lower);
  return cascade_.add_node(lines.stored_in(chain), left, right, is_lower);
}

std::string CascadedHeightSearch::describe() const {
  if (gaps_.is_single()) return "Its edge at the point's height is known.";
  return std::to_string(gaps_.last - gaps_.first + 1) + " ranges of height remain in chain " +
         std::to_string(subtree_.highest_chain()) + ".";
}

void CascadedHeightSearch::sketch(const SearchQuery& query, Sketch& sketch) const {
  for (const StoredEdge& edge : dag_->chains().stored_in(subtree_.highest_chain()))
    edge.sketch(query.subdivision(), sketch);
}

}  // namespace geomlib
