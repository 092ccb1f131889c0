// A variant of the chain method, made by replacing one piece: within a chain, interpolation search takes the place of
// binary search. Where heights are spread evenly it needs fewer tests. Every third step halves the range, so a query
// still takes O(log² n) tests on any map.

#include <algorithm>
#include <iostream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/chain_status.hpp"
#include "geomlib/geometric/counting_tester.hpp"

using namespace geomlib;

class InterpolationSearch final : public HeightSearch {
 public:
  InterpolationSearch(const ChainLines& lines, double y) : all_lines_(lines), y_(y) {}

  void enter(Index chain) override {
    lines_ = all_lines_.stored_in(chain);
    ranks_ = {0, static_cast<Index>(lines_.size())};
    steps_ = 0;
  }
  // Rounded heights only choose which line to test, so they cannot make an answer wrong.
  const Separator* next_line() override {
    if (ranks_.is_single()) return nullptr;
    const Index lowest = ranks_.first, highest = ranks_.last - 1;
    const double share = (y_ - lines_[lowest].low) / (double{lines_[highest].low} - lines_[lowest].low);
    tested_ = lowest + static_cast<Index>((share > 0 ? std::min(share, 1.0) : 0) * (highest - lowest));
    if (++steps_ % 3 == 0) tested_ = ranks_.middle();
    line_ = lines_[tested_].separator();
    return &line_;
  }
  void narrow(Sign side) override { ranks_.narrow(tested_, side); }
  Index rank() const override { return ranks_.first; }

 private:
  const ChainLines& all_lines_;
  double y_;
  std::span<const StoredLine> lines_;
  BinarySearchRange ranks_;
  Index tested_ = 0, steps_ = 0;
  HorizontalLine line_;
};

class InterpolatedChains final : public PartitionLocator {
 public:
  InterpolatedChains(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
      : InterpolatedChains(MonotoneSubdivision(subdivision, tester), tester) {}

 private:
  InterpolatedChains(const MonotoneSubdivision& monotone, const GeomTester2D& tester)
      : PartitionLocator(monotone.original(), tester), chains_(monotone), lines_(monotone, chains_) {}

  Cell search(const SearchQuery& query) const override {
    InterpolationSearch by_height(lines_, query.point().approximate().y);
    ChainStatus status(chains_, by_height);
    return partition_search(status, query);
  }

  ChainTree chains_;
  ChainLines lines_;
};

int main() {
  register_locator(locator_entry<InterpolatedChains>("interpolated", "Chains with interpolation", {.unbounded = true}));
  const Verdict verdict = certify_locator(find_locator("interpolated"));

  PointList river;
  for (int i = 0; i < 10'000; ++i) river.push_back(XY{i % 2 * 1.0, i * 1.0});
  const Arrangement banks({{.polylines = {river}}});
  const auto tests_made = [&](const char* name) {
    const CountingTester2D counter;
    const auto locator = make_locator(banks, name, {.tester = &counter});
    const auto before = counter.total();
    for (int i = 0; i < 1000; ++i) locator->query(XY{0.25, i * 9.99 + 0.001});
    return counter.total() - before;
  };
  const auto binary = tests_made("chain"), interpolated = tests_made("interpolated");
  std::cout << verdict << "; " << binary << " tests by binary search, " << interpolated << " by interpolation\n";
  return verdict && 2 * interpolated < binary ? 0 : 1;
}
