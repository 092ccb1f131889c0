#pragma once

#include "geomlib/algorithms/partition/search.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"
#include "triangulation/half_edge_arrays.hpp"

/// What the locators share that search a constrained triangulation in place of the map that is its source.
namespace geomlib::detail {

/// A search in a constrained triangulation that ends in the cell of its source.
template <class Search>
class SourceStatus final : public SearchStatus {
 public:
  SourceStatus(const ConstrainedTriangulation& triangulation, Search& search)
      : triangulation_(&triangulation), search_(&search) {}

  const Region& first_region() override { return in_source(search_->first_region()); }
  const Region& next_region(Discrimination outcome) override { return in_source(search_->next_region(outcome)); }

 private:
  const Region& in_source(const Region& region) {
    return region.separator() != nullptr ? region : found(triangulation_->source_cell(region.cell()));
  }

  const ConstrainedTriangulation* triangulation_;
  Search* search_;
};

/// Draws the edges that are no constraints.
inline void sketch_free_edges(const detail::HalfEdgeArrays& mesh, int group, Sketch& sketch) {
  for (Index d = 0; d < mesh.num_darts(); d += 2) {
    if (!mesh.is_constrained(d)) sketch.segment(mesh.points().xy(mesh.tail(d)), mesh.points().xy(mesh.head(d)), group);
  }
}

}  // namespace geomlib::detail
