// The slab method of Dobkin and Lipton, on the partition pattern: O(n²) space and O(log n) a query. The program
// certifies it, ranks it beside built-in locators and, if it is given a file name, writes an explorer page there.

#include <fstream>
#include <iostream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/compare.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/algorithms/picture/explorer.hpp"
#include "geomlib/algorithms/sweep/plane_sweep.hpp"

using namespace geomlib;

/// The room between two neighbouring lines. Face i is left of edge i.
struct Slab {
  std::vector<EdgeRegion> edges;
  std::vector<Face> faces;
};

/// A horizontal line through each vertex. Slab i is below line i.
struct Slabs {
  std::vector<HorizontalLine> lines;
  std::vector<Slab> slabs;
};

class SlabSweep final : public PlaneSweep {
 public:
  using PlaneSweep::PlaneSweep;
  Slabs result;

 private:
  void start(std::span<const Edge> /*edges*/) override { add_slab(); }

  void visit_vertex(const VertexEvent& event) override {
    result.lines.emplace_back(event.vertex);
    add_slab();
  }

  void add_slab() {
    Slab slab{{}, {order().subdivision().outer_face()}};
    for (Edge edge : edges_on_line()) {
      slab.edges.emplace_back(edge);
      slab.faces.push_back(order().face_after(edge));
    }
    result.slabs.push_back(std::move(slab));
  }
};

/// Two binary searches: for the slab among the lines, then for the face among the slab's edges.
class SlabStatus final : public SearchStatus {
 public:
  explicit SlabStatus(const Slabs& index) : index_(index), last_(index.lines.size()) {}

  const Region& first_region() override { return halve(); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    if (outcome.side == Sign::negative) last_ = middle();
    if (outcome.side == Sign::positive) first_ = middle() + 1;
    return halve();
  }

 private:
  std::size_t middle() const { return (first_ + last_) / 2; }

  const Region& halve() {
    if (slab_ == nullptr) {
      if (first_ < last_) return split_by(index_.lines[middle()]);
      slab_ = &index_.slabs[first_];
      first_ = 0;
      last_ = slab_->edges.size();
    }
    return first_ < last_ ? split_by(slab_->edges[middle()]) : found(slab_->faces[first_]);
  }

  const Slabs& index_;
  const Slab* slab_ = nullptr;
  std::size_t first_ = 0, last_;  // the slabs that remain, and later the faces
};

class SlabLocator final : public PartitionLocator {
 public:
  SlabLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
      : PartitionLocator(subdivision, tester) {
    const SweepOrder upwards(subdivision, SweepAxis::y, tester);
    SlabSweep sweep(upwards);
    sweep.run();
    index_ = std::move(sweep.result);
  }

  std::size_t memory_bytes() const override {
    std::size_t bytes = index_.lines.size() * (sizeof(HorizontalLine) + sizeof(Slab));
    for (const Slab& slab : index_.slabs) bytes += slab.edges.size() * (sizeof(EdgeRegion) + sizeof(Face));
    return bytes;
  }

 private:
  Cell search(const SearchQuery& query) const override {
    SlabStatus status(index_);
    return partition_search(status, query);
  }

  Slabs index_;
};

int main(int argc, char** argv) {
  const LocatorEntry slabs = locator_entry<SlabLocator>("slabs");
  const LocatorVerdict verdict = certify_locator(slabs);
  std::cout << "The kit says: " << verdict << "\n\n";

  const Arrangement map(generate_map(MapKind::random, 100));
  const std::vector<LocatorResult> results =
      compare_locators(map, generate_points(map.box(), 20'000),
                       {slabs, find_locator("chain"), find_locator("cascade"), find_locator("trapezoid"),
                        find_locator(default_locator)});
  std::cout << comparison_table(results);

  if (argc > 1) {
    const Arrangement small(generate_map(MapKind::random, 14));
    const SlabLocator locator(small, exact_tester());
    Explorer explorer(small);
    explorer.add_locator("slabs", locator);
    std::ofstream file(argv[1]);
    explorer.write_html(file);
  }
  return verdict && results[0].disagreements == 0 ? 0 : 1;
}
