#pragma once

#include <memory>
#include <vector>

#include "geomlib/geometric/forwarding_subdivision.hpp"
#include "geomlib/geometric/geometry_store.hpp"

namespace geomlib {

namespace detail {
class PackedGeometry;
}

/// A whole subdivision as plain arrays, for loading one in nearly linear time. Every edge runs forward from left to
/// right.
struct SubdivisionLayout {
  Embedding embedding;                         ///< The topology. Face 0 is the outer face.
  GeometryStore store;                         ///< Owns the points and curves.
  std::vector<const Point2D*> points;          ///< For each vertex; null for the infinite one.
  std::vector<const MonotoneCurve2D*> curves;  ///< For each edge.
};

/// The library's subdivision: geometry on top of any representation of an embedded planar graph, with all the edits.
///
///     Subdivision plane(std::make_unique<QuadEdgeGraph>());
///     plane.insert_curve(Segment2D({0, 0}, {4, 4}));
///
/// It is a value. A copy has the same cells under the same numbers, and is edited independently. A move takes O(1)
/// time and leaves the empty plane behind. Locators and observers stay with the object that they were made for: after
/// a move its locators throw StaleLocator, and an assignment to it is one edit, of the kind `replace_all`.
class Subdivision : public ForwardingSubdivision {
 public:
  /// The empty plane, on the given representation, or on a HalfEdgeGraph. Edits use the tester and the constructor,
  /// which must outlive it.
  explicit Subdivision(std::unique_ptr<EmbeddedPlanarGraph> topology = nullptr,
                       const GeomTester2D& tester = exact_tester(),
                       const GeomConstructor2D& constructor = exact_constructor());

  /// Copies the graph, with `EmbeddedPlanarGraph::clone_graph`, and shares the points and curves, which never change.
  /// The copy uses the same tester and constructor, and borrows the curves that the original borrows. O(size).
  Subdivision(const Subdivision& other) = default;
  /// Takes everything, the representation included, but the locators and the observers.
  Subdivision(Subdivision&& other) noexcept = default;
  /// Becomes what a copy or a move would make.
  Subdivision& operator=(Subdivision other);
  ~Subdivision() override = default;

  /// Replaces everything. The layout's geometry must agree with its embedding; malformed arrays throw InvalidEdit.
  void assign(SubdivisionLayout layout);
  void clear() override;
  std::size_t memory_bytes() const override;

  /// \cond
  AnyPoint point(Vertex v) const final;
  AnyMonotoneCurve curve(Edge e) const final;
  /// \endcond

 private:
  friend class Arrangement;  // which builds packed geometry, and whose assignment has more tables
  void take_over(Subdivision&& other, const std::function<void()>& move_tables);
  void set_point(Vertex v, const Point2D& point) final;
  void set_curve(Edge e, const MonotoneCurve2D& curve) final;

  // What `assign` loaded, and what an Arrangement was built with. Copies share them, and either may be null.
  std::shared_ptr<const GeometryStore> store_;
  std::shared_ptr<const detail::PackedGeometry> packed_;
  // By vertex and by edge. Where a pointer is null or missing, the packed geometry holds.
  std::vector<const Point2D*> points_;
  std::vector<const MonotoneCurve2D*> curves_;
};

}  // namespace geomlib
