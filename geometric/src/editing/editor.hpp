#pragma once

#include <memory>
#include <vector>

#include "editing/corners.hpp"
#include "editing/ring_index.hpp"
#include "geomlib/geometric/observer.hpp"
#include "geomlib/geometric/planar_subdivision.hpp"

namespace geomlib {
namespace detail {

/// An x-monotone curve that an edit brought, with all that it borrows from.
using SharedCurve = std::shared_ptr<const MonotoneCurve2D>;
/// A point that an edit brought, with the curves that it refers to.
using SharedPoint = std::shared_ptr<const Point2D>;

/// The x-monotone pieces of a copy of the curve.
std::vector<SharedCurve> share_pieces(const AnyCurve& curve);
/// A copy of the curve.
SharedCurve share_curve(const AnyMonotoneCurve& curve);
/// A copy of a point that refers to nothing but these curves, and to those that the subdivision was loaded with.
SharedPoint share_point(const AnyPoint& point, SharedCurve a = {}, SharedCurve b = {});
/// A copy of a point that may refer to anything.
SharedPoint share_foreign_point(const AnyPoint& point);

}  // namespace detail

/// Owns the geometry that edits brought. A crossing keeps its curves, so a curve goes with its last edge or crossing.
struct PlanarSubdivision::EditState {
  std::vector<detail::SharedPoint> points;  ///< By vertex; null for one that was loaded.
  std::vector<detail::SharedCurve> curves;  ///< By edge; null for one that was loaded.
  detail::RingIndex rings;                  ///< For the vertices of high degree where curves were inserted.
  bool busy = false;                        ///< An edit is under way.
};

namespace detail {

/// Refuses an edit that an inexact tester or a wrong locator has led astray.
[[noreturn]] void throw_contradiction();

/// The elementary changes, unchecked: each updates topology and geometry and tells the observers. An Editor lives for
/// one public edit, and refuses to start inside another.
class Editor {
 public:
  explicit Editor(PlanarSubdivision& subdivision);
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;
  ~Editor() { edit_state_.busy = false; }

  const EditContext& context() const { return context_; }
  const GeomConstructor2D& constructor() const { return subdivision_.edit_constructor(); }

  /// The cells of distinct points, sorted from left to right. Throws InvalidEdit if the locator is another
  /// subdivision's.
  std::vector<Cell> locate(const std::vector<const Point2D*>& points, const StartLocator& locator) const;
  /// The edge's curve, if an edit brought it.
  SharedCurve shared_curve(Edge e) const;

  Vertex insert_vertex(Face f, SharedPoint point);
  void remove_vertex(Vertex v);
  /// From one corner rightwards to another. A corner with no vertex is at infinity, and has no edge yet.
  Edge insert_edge(const SharedCurve& curve, Corner from, Corner to);
  Face remove_edge(Edge e);
  Edge split_edge(Edge e, SharedPoint point);
  /// The left edge takes in the right one, and gets the curve.
  void merge_edges(Edge left, Edge right, const MonotoneCurve2D& curve, SharedCurve owner);
  void replace_all(const std::function<void()>& load);

 private:
  void finish(Edit& edit);
  void give_point(Vertex v, SharedPoint point);
  void give_curve(Edge e, const MonotoneCurve2D& curve, SharedCurve owner);
  Edge link_reversed_loop(Corner corner, NewFace side);

  PlanarSubdivision& subdivision_;
  PlanarSubdivision::EditState& edit_state_;
  EmbeddedPlanarGraph& graph_;
  EditContext context_;
};

}  // namespace detail
}  // namespace geomlib
