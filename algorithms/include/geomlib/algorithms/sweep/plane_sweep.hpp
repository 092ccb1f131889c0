#pragma once

#include <span>
#include <vector>

#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "geomlib/algorithms/sweep/sweep_order.hpp"

namespace geomlib {

/// The sweep line passes a vertex. Edges are listed in their order along the line.
struct VertexEvent {
  Vertex vertex;                   ///< Never the infinite one.
  std::span<const Edge> ending;    ///< The edges that leave the line.
  std::span<const Edge> starting;  ///< The edges that take their place.
  Edge before;                     ///< The edge that passes just before the vertex, or none.
  Edge after;                      ///< The edge that passes just after the vertex, or none.
};

/// The sweep line passes one of the extra points.
struct PointEvent {
  Index number;  ///< The point's place in the list that was given.
  Cell cell;     ///< The face, edge or vertex that holds it.
  Edge before;   ///< The nearest edge that passes before the point, or none.
  Edge after;    ///< The nearest edge that passes after the point, or none.
};

/// The plane-sweep pattern, over a subdivision. The base class moves the line and keeps the edges on it in order; a
/// subclass overrides the hooks that it needs.
///
///     struct Peaks : PlaneSweep {
///       using PlaneSweep::PlaneSweep;
///       void visit_vertex(const VertexEvent& event) override { count += event.starting.empty(); }
///       int count = 0;
///     };
///     SweepOrder upwards(subdivision, SweepAxis::y);
///     Peaks peaks(upwards);
///     peaks.run();
class PlaneSweep {
 public:
  /// Refers to the order.
  explicit PlaneSweep(const SweepOrder& order) : order_(&order) {}
  /// A temporary would be gone before the sweep.
  explicit PlaneSweep(SweepOrder&&) = delete;
  virtual ~PlaneSweep() = default;

  /// Sweeps the whole plane, and stops at each vertex and each of the m extra points, in O((n + m) log (n + m)) time.
  void run(std::span<const Point2D* const> points = {});

 protected:
  /// Called first, when the line holds the edges that come from infinity.
  virtual void start(std::span<const Edge> edges);
  /// Called for each vertex, when the line has just passed it.
  virtual void visit_vertex(const VertexEvent& event);
  /// Called for each end where an edge falls along a vertical asymptote, when the line has just met or left the edge.
  virtual void visit_asymptote(const AsymptoteEnd& end);
  /// Called for each extra point. One that is a vertex comes just after that vertex.
  virtual void visit_point(const PointEvent& event);
  /// Called last, when the line holds the edges that go to infinity.
  virtual void finish(std::span<const Edge> edges);

  /// The order that the sweep follows.
  const SweepOrder& order() const { return *order_; }
  /// The edges on the line now, in order, in time linear in their number.
  std::vector<Edge> edges_on_line() const;

 private:
  using Slot = SweepLine::Slot;

  Edge edge_in(Slot slot) const;
  Slot first_slot_not_before(const Point2D& point) const;
  void collect_starting(Vertex v);
  VertexEvent pass_vertex(Vertex v);
  void pass_asymptotes(const Point2D* until);
  PointEvent pass_point(Index number, const Point2D& point) const;

  const SweepOrder* order_;
  SweepLine line_;
  std::vector<Slot> slots_;  // by edge
  std::vector<Edge> ending_, starting_;
  Face face_of_empty_line_;
  std::size_t asymptotes_passed_ = 0;
  std::span<const AsymptoteEnd> next_right_end_;  // from the first right end among them that is still ahead
};

}  // namespace geomlib
