#include "geomlib/algorithms/partition/fractional_cascade.hpp"
#include "location/monotone/chains.hpp"
#include "location/monotone/looks.hpp"
#include "location/monotone/monotone_index.hpp"

namespace geomlib {

using namespace detail;

namespace {

/// The order of horizontal lines, which the sweep has already found.
struct IsLower {
  const SeparatorTable* table = nullptr;
  bool operator()(Height a, Height b) const { return table->level(Vertex(a.vertex)) < table->level(Vertex(b.vertex)); }
};

/// The tree of chains, with the horizontal lines between each chain's edges as its catalogue.
class LayeredDag : public FractionalCascade<Height, IsLower, HugePageAllocator<Height>> {
 public:
  LayeredDag(const Chains& chains, const SeparatorTable& table) {
    reserve(chains.edges().size(), chains.all_faces().last);
    root = add_subtree(chains.all_faces(), chains, lines_between_edges(chains, table), IsLower{&table});
    shrink_to_fit();
  }

  Node root;

 private:
  /// Each call takes off a bit of the faces' numbers, so the depth is at most 32.
  Node add_subtree(FaceInterval faces, const Chains& chains, std::span<const Height> lines, IsLower is_lower) {
    if (faces.is_single()) return {};
    const Index chain = faces.highest_chain();
    const Node left = add_subtree({faces.first, chain - 1}, chains, lines, is_lower);
    const Node right = add_subtree({chain, faces.last}, chains, lines, is_lower);
    const std::size_t edges = chains.stored_in(chain).size();
    return add_node(lines.subspan(chains.start(chain), edges == 0 ? 0 : edges - 1), left, right, is_lower);
  }
};

/// A search in the layered DAG. It differs from the chain method in how it finds the edge at the point's height: the
/// place in one chain leaves at most two in the next. So it visits every chain on its path, also those with a gap.
class CascadeStatus final : public SearchStatus {
 public:
  CascadeStatus(const Chains& chains, const LayeredDag& dag)
      : chains_(chains), dag_(dag), faces_(chains.all_faces()), subtree_(faces_) {}

  const Region& first_region() override {
    enter(dag_.window(dag_.root));
    return search_chain();
  }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    if (gaps_.is_done()) {
      faces_.narrow(edge_.edge(), outcome.side);
    } else {
      gaps_.narrow(outcome.side);
    }
    return search_chain();
  }

  std::string describe(const SearchQuery& /*query*/) const override {
    return describe_cascade_search(faces_, subtree_.highest_chain(), gaps_.last - gaps_.first + 1);
  }
  void sketch(const SearchQuery& query, Sketch& sketch) const override {
    sketch_faces(query.subdivision(), chains_, faces_, sketch);
    sketch_edges(query.subdivision(), chains_.stored_in(subtree_.highest_chain()), sketch);
  }

 private:
  void enter(LayeredDag::Window window) { gaps_ = {window.first, window.last}; }

  const Region& search_chain() {
    if (faces_.is_single()) return found(chains_.original_face(faces_.first));
    while (gaps_.is_done()) {
      const Index chain = subtree_.highest_chain();
      const bool to_right = chain <= faces_.first;
      if (!to_right && chain <= faces_.last) {
        for (bool side : {false, true}) __builtin_prefetch(&dag_.key(dag_.descend(gaps_.first, side).first));
        return split_by(edge_.become(chains_.edges()[chains_.start(chain) + dag_.rank(gaps_.first)]));
      }
      // All faces that remain are on one side of this chain.
      subtree_ = to_right ? FaceInterval{chain, subtree_.last} : FaceInterval{subtree_.first, chain - 1};
      enter(dag_.descend(gaps_.first, to_right));
    }
    line_ = dag_.key(gaps_.middle()).line();
    return split_by(line_);
  }

  const Chains& chains_;
  const LayeredDag& dag_;
  FaceInterval faces_;    // those that may hold the point
  FaceInterval subtree_;  // those below the current chain in the tree
  HeightSearch gaps_;
  HorizontalLine line_;
  MonotoneEdgeSeparator edge_;
};

class CascadeIndex final : public MonotoneIndex {
 public:
  explicit CascadeIndex(const SeparatorTable& table) : chains_(table), dag_(chains_, table) {}

  Cell search(const SearchQuery& query) const override {
    CascadeStatus status(chains_, dag_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return chains_.edges().size() + dag_.size(); }
  std::size_t memory_bytes() const override { return chains_.memory_bytes() + dag_.memory_bytes(); }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    sketch_chains(original, chains_, 0, sketch);
  }

 private:
  Chains chains_;
  LayeredDag dag_;
};

}  // namespace

CascadeLocator::CascadeLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<CascadeIndex>(subdivision, tester)) {}

}  // namespace geomlib
