#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "geomlib/geometric/constructor.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

namespace detail {
class Editor;
}

/// The locator that tells an insertion where to start. Pass any PointLocation, which need not follow edits: it is asked
/// before anything changes. Pass nothing, and the insertion looks through the faces below its starting point.
class StartLocator {
 public:
  /// None.
  StartLocator() = default;
  /// Refers to a locator.
  template <class Locator>
    requires requires(const Locator& locator, const Point2D& p) { Cell(locator.query(p)); }
  StartLocator(const Locator& locator)
      : subdivision_(&locator.subdivision()), query_([&locator](const Point2D& p) { return locator.query(p); }) {}

 private:
  friend class detail::Editor;
  const InspectablePlanarSubdivision* subdivision_ = nullptr;
  std::function<Cell(const Point2D&)> query_;
};

/// A planar subdivision with the edits that keep it one.
///
///     Subdivision plane;
///     plane.insert_curve(Line2D({0, 0}, {1, 1}));
///     auto locator = make_locator(plane, "ric");
///     for (Edge e : plane.insert_curve(Segment2D({0, 4}, {4, 0}), *locator)) plane.remove_edge(e);
///
/// A refused edit throws InvalidEdit, or InvalidHandle for a cell that does not exist, and leaves the subdivision as it
/// was. Observers hear of each elementary change. Handles of other cells stay valid, and those of removed cells are
/// used again. Every edge runs forward from left to right, and face 0 is the outer face. No other thread may read the
/// subdivision during an edit.
///
/// A representation implements the read-only interface and four protected methods, and gets all the edits.
/// ForwardingSubdivision does most of that. If a representation lends curves of its own, they must stay where they are
/// until everything is replaced, since new crossings refer to them.
class PlanarSubdivision : public virtual InspectablePlanarSubdivision, public virtual Container {
 public:
  ~PlanarSubdivision() override;

  /// Makes the point a vertex: a new isolated one, one that splits an edge, or the one that is there already.
  virtual Vertex insert_point(const AnyPoint& point, const StartLocator& locator = {});

  /// Inserts any curve, and splits it and the edges wherever they meet. Returns the edges that then run along it,
  /// old ones that it overlaps included, from left to right for each x-monotone piece.
  ///
  /// The time is about the total size of the faces that the curve passes through. The curve is copied, unless it is
  /// borrowed and not straight. Throws Unsupported if it meets a family of curves that it does not know; pieces that
  /// are in by then are taken out again, which observers hear and which may renumber a face.
  virtual std::vector<Edge> insert_curve(const AnyCurve& curve, const StartLocator& locator = {});

  /// Puts a vertex at a point strictly inside the edge, which keeps its left part. Returns the right part. O(1).
  virtual Edge split_edge(Edge e, const AnyPoint& point);

  /// Removes a vertex where two edges continue each other along one curve. Returns the left one, which takes in the
  /// other and may get another `curve`. O(1).
  ///
  /// If the edges are not straight and neither one's curve reaches along both, `whole` must be a curve that does.
  virtual Edge merge_edges(Vertex v, const AnyMonotoneCurve& whole = {});

  /// Removes an edge but not its ends. Of two faces that merge, the lower index survives. Returns the face left over.
  virtual Face remove_edge(Edge e);

  /// Removes an isolated vertex.
  void remove_vertex(Vertex v);

  /// Leaves the empty plane.
  void clear() override;

  /// The heap memory in use, in bytes.
  virtual std::size_t memory_bytes() const;

 protected:
  /// Edits decide with this tester and build with this constructor. Both must outlive the subdivision.
  explicit PlanarSubdivision(const GeomTester2D& tester = exact_tester(),
                             const GeomConstructor2D& constructor = exact_constructor());
  /// Observers stay with the object that they are attached to.
  PlanarSubdivision(PlanarSubdivision&& other) noexcept;
  /// The copy shares the points and curves that edits brought, which never change, so pointers to them can be copied.
  PlanarSubdivision(const PlanarSubdivision& other);

  /// The graph that the read-only methods answer from.
  virtual EmbeddedPlanarGraph& topology() = 0;
  /// Records the point of a new vertex. The point stays where it is while the vertex exists.
  virtual void set_point(Vertex v, const Point2D& point) = 0;
  /// Records the curve of an edge. The curve stays where it is while the edge has it.
  virtual void set_curve(Edge e, const MonotoneCurve2D& curve) = 0;
  /// Records which vertex is the infinite one, or that none is.
  virtual void set_infinite_vertex(Vertex v) = 0;

  /// Called after each elementary change, before the observers hear of it. By default it does nothing.
  virtual void changed(const Edit& edit);

  /// Announces one change, in which `load` replaces the graph and all geometry, or throws and replaces nothing.
  void replace_all(const std::function<void()>& load);
  /// Assignment, announced as one change: this takes the other's tester, constructor, and the points and curves that
  /// its edits brought, and `load`, which must not throw, takes the rest. The other is then fit only to be destroyed.
  void replace_all(PlanarSubdivision&& other, const std::function<void()>& load);

 private:
  friend class Arrangement;  // whose edits of features are made of these parts
  friend class detail::Editor;
  struct EditState;

  /// The cells that some points and curves have become.
  struct Inserted {
    std::vector<Vertex> vertices;          ///< Those of the points, and of the ends of all x-monotone pieces.
    std::vector<std::vector<Edge>> edges;  ///< For each curve, as from `insert_curve`.
  };
  /// Inserts many points and curves, or none of them. The locator is asked before the first change.
  Inserted insert_all(const std::vector<AnyPoint>& points, const std::vector<AnyCurve>& curves,
                      const StartLocator& locator);
  /// Whether `merge_edges(v)` would find a curve for the two edges.
  bool can_merge_edges(Vertex v) const;
  /// Merges the two edges along a curve that it then keeps alive. False, with no change, if that is not their curve.
  bool merge_edges_along(Vertex v, const std::shared_ptr<const MonotoneCurve2D>& whole);

  /// Throws InvalidEdit if an edit is under way, as it is while observers are told.
  void require_idle() const;
  /// The vertex itself. Throws InvalidHandle if it does not exist.
  Vertex existing(Vertex v) const;
  /// The edge itself. Throws InvalidHandle if it does not exist.
  Edge existing(Edge e) const;

  /// The tester that edits ask.
  const GeomTester2D& edit_tester() const { return *tester_; }
  /// The constructor that edits build with.
  const GeomConstructor2D& edit_constructor() const { return *constructor_; }

  const GeomTester2D* tester_;
  const GeomConstructor2D* constructor_;
  std::unique_ptr<EditState> edit_state_;  // made by the first edit
};

}  // namespace geomlib
