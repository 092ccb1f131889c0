#pragma once

#include <string>
#include <string_view>

#include "geomlib/algorithms/partition/monotone_subdivision.hpp"
#include "geomlib/algorithms/partition/separators.hpp"

/// \file
/// The two things that the chain and trapezoid methods test, horizontal lines and the edges of a MonotoneSubdivision,
/// in the compact forms that an index stores, and the separator for such an edge. They serve a query on the *original*
/// subdivision, and refer to nothing else, so the MonotoneSubdivision is not needed once they are made.

namespace geomlib {

/// The horizontal line through a vertex, in 12 bytes.
struct StoredLine {
  /// No line.
  StoredLine() = default;
  /// The line through a finite vertex of the subdivision.
  StoredLine(const InspectablePlanarSubdivision& subdivision, Vertex through);

  /// The separator that tests a point against it.
  HorizontalLine separator() const { return HorizontalLine(Vertex(vertex), {low, high}); }

  float low = 0;            ///< Not above the vertex's y. It may be infinite.
  float high = 0;           ///< Not below the vertex's y. It may be infinite.
  Index vertex = no_index;  ///< The vertex's index.
};

/// An edge of a MonotoneSubdivision, original or helper, with all that a test reads in one cache line.
struct alignas(64) StoredEdge : MonotoneEdge {
  /// No edge.
  StoredEdge() = default;
  /// One of `monotone.edges()`.
  StoredEdge(const MonotoneSubdivision& monotone, const MonotoneEdge& source);

  /// Draws it.
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch, int group = 0) const;

  LineFilter filter;  ///< Positive to its right. It decides nothing for an escape.
  Face face;          ///< The original face on its left, which is the one that a helper runs in.
};

/// An edge of a MonotoneSubdivision, original or helper, which separates left from right. The point must be below its
/// top and not below its bottom, by y and then by x. A point on it gets a cell of the original subdivision: on a
/// helper, that is the face which the helper runs in.
class MonotoneEdgeSeparator final : public Separator {
 public:
  /// Not ready for a test until `become` is called.
  MonotoneEdgeSeparator() = default;
  /// Refers to the edge.
  explicit MonotoneEdgeSeparator(const StoredEdge& edge) { become(edge); }
  /// A temporary would be gone before the test.
  explicit MonotoneEdgeSeparator(const StoredEdge&&) = delete;

  /// Makes it the separator of another edge, which it refers to.
  const Separator& become(const StoredEdge& edge) {
    edge_ = &edge;
    bottom_.become(edge.bottom);
    top_.become(edge.top);
    inside_.become(edge.edge ? Cell(edge.edge) : Cell(edge.face));
    return *this;
  }
  /// The edge that it tests.
  const StoredEdge& edge() const { return *edge_; }

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  Discrimination ask_tester(const SearchQuery& query) const;
  bool is_at_bottom(const SearchQuery& query) const;

  const StoredEdge* edge_ = nullptr;
  CellRegion bottom_, top_, inside_;  // where a point on it can be
};

}  // namespace geomlib
