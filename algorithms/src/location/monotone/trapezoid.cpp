#include "location/monotone/looks.hpp"
#include "location/monotone/monotone_index.hpp"
#include "location/monotone/trapezoid_status.hpp"

namespace geomlib {

using namespace detail;

namespace {

LargeVector<StoredEdge> all_stored_edges(const SeparatorTable& table) {
  LargeVector<StoredEdge> edges;
  edges.reserve(table.monotone().edges().size());
  for (const MonotoneEdge& edge : table.monotone().edges()) edges.push_back(table.stored(edge));
  return edges;
}

class TrapezoidIndex final : public MonotoneIndex {
 public:
  explicit TrapezoidIndex(const SeparatorTable& table)
      : edges_(all_stored_edges(table)), trapezoids_(table, edges_, face_bits(table.monotone())) {}

  Cell search(const SearchQuery& query) const override {
    TrapezoidStatus status(trapezoids_, edges_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return trapezoids_.size(); }
  std::size_t memory_bytes() const override {
    return edges_.capacity() * sizeof(StoredEdge) + trapezoids_.memory_bytes();
  }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    sketch_trapezoids(original, trapezoids_, edges_, nullptr, sketch);
  }

 private:
  LargeVector<StoredEdge> edges_;
  Trapezoids trapezoids_;
};

}  // namespace

TrapezoidLocator::TrapezoidLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<TrapezoidIndex>(subdivision, tester)) {}

}  // namespace geomlib
