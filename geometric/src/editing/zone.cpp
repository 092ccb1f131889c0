#include "editing/zone.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace geomlib::detail {
namespace {

/// Faces to read, each once.
class FaceQueue {
 public:
  void offer(Face f) {
    if (read_.try_emplace(f.index(), false).second) waiting_.push_back(f);
  }
  /// The next face, which then counts as read, or none.
  Face take() {
    if (waiting_.empty()) return {};
    const Face f = waiting_.back();
    waiting_.pop_back();
    read_[f.index()] = true;
    return f;
  }
  /// Whether the edge of d, a dart of the face being read, is met here and not through its twin.
  bool is_first_visit(const InspectablePlanarSubdivision& plane, Face reading, Dart d) const {
    const Face beyond = plane.right_face(d);
    if (beyond == reading) return is_forward(d);
    const auto found = read_.find(beyond.index());
    return found == read_.end() || !found->second;
  }

 private:
  std::unordered_map<Index, bool> read_;
  boost::container::small_vector<Face, 8> waiting_;
};

/// Wherever the curve meets the boundary of a face of its zone, the face that it goes on into is in the zone too. Where
/// it runs along an edge it is in no face, and only that edge is followed: the faces beside it may be large.
class ZoneSearch {
 public:
  ZoneSearch(const EditContext& context, const GeomConstructor2D& constructor, const MonotoneCurve2D& curve)
      : context_(context),
        plane_(context.plane),
        constructor_(constructor),
        curve_(curve),
        left_(curve.end(Direction::left)),
        right_(curve.end(Direction::right)),
        box_(curve.box()),
        straight_(curve.as_linear() != nullptr) {}

  std::optional<std::vector<ZoneEvent>> through_zone(Cell start, std::size_t& budget) {
    follows_faces_ = true;
    if (start.face()) faces_.offer(start.face());
    if (start.edge()) leave(start.edge(), *left_);
    if (start.vertex()) {
      met_.insert(start.index());
      leave(start.vertex());
    }
    while (true) {
      while (!overlapped_.empty()) {
        const Edge e = overlapped_.back();
        overlapped_.pop_back();
        note_end_inside(e);
        visit(plane_.destination(e));
      }
      const Face f = faces_.take();
      if (!f) return sorted_events();
      if (!read(f, budget)) return std::nullopt;
    }
  }

  std::vector<ZoneEvent> among(const std::vector<Cell>& cells) {
    for (const Cell cell : cells) {
      if (const Edge e = cell.edge()) {
        const std::optional<Sign> left_side = visit(plane_.origin(e));
        visit({}, forward_dart(e), left_side, visit(plane_.destination(e)));
      } else {
        visit(cell.vertex());
      }
    }
    return sorted_events();
  }

 private:
  bool read(Face f, std::size_t& budget) {
    const std::size_t isolated = plane_.num_isolated_vertices(f);
    if (isolated > budget) return false;
    budget -= isolated;
    for (const Vertex v : plane_.isolated_vertices(f)) visit(v);
    for (const Dart first : plane_.boundaries(f)) {
      const std::optional<Sign> first_side = visit(plane_.tail(first));
      std::optional<Sign> tail_side = first_side;
      for (Dart d = first, next; next != first; d = next) {
        if (budget == 0) return false;
        --budget;
        next = plane_.next_in_face(d);
        const std::optional<Sign> head_side = next == first ? first_side : visit(plane_.tail(next));
        visit(f, d, tail_side, head_side);
        tail_side = head_side;
      }
    }
    return true;
  }

  /// Records the vertex if it is an event. Returns its side of the curve's line, if there is such a thing.
  std::optional<Sign> visit(Vertex v) {
    const AnyPoint p = plane_.point(v);
    if (!p) return std::nullopt;
    std::optional<Sign> side;
    if (straight_) side = context_.tester.above_below(*p, curve_);
    if (side ? *side != Sign::zero : !p->box().meets(box_)) return side;

    if (met_.contains(v.index()) || (left_ && context_.tester.compare_xy(*p, *left_) != Sign::positive)) return side;
    const Sign to_end = right_ ? context_.tester.compare_xy(*p, *right_) : Sign::negative;
    if (to_end == Sign::positive || (!side && context_.tester.above_below(*p, curve_) != Sign::zero)) return side;
    met_.insert(v.index());
    events_.push_back({v, p, to_end == Sign::zero});
    if (to_end == Sign::negative && follows_faces_) leave(v);
    return side;
  }

  void visit(Face f, Dart d, std::optional<Sign> tail_side, std::optional<Sign> head_side) {
    const Edge e = edge_of(d);
    const AnyMonotoneCurve carrier = plane_.curve(e);
    // The inside of a segment meets a line only if its ends are on opposite sides, or both on the line.
    const bool sides_decide = tail_side && head_side && carrier->as_linear() != nullptr;
    if (sides_decide ? *tail_side != -*head_side : !carrier->box().meets(box_)) return;
    if (follows_faces_ && !faces_.is_first_visit(plane_, f, d)) return;

    note_end_inside(e);
    for (const AnyPoint& p : crossings_with(carrier)) {
      if (!sides_decide &&
          !is_between(context_.tester, plane_.point(plane_.origin(e)), *p, plane_.point(plane_.destination(e)))) {
        continue;
      }
      events_.push_back({e, carrier.is_borrowed() ? p : detached_copy(*p)});
      if (!follows_faces_) continue;
      if (straight_ && carrier->as_linear() != nullptr) {
        faces_.offer(plane_.right_face(d));  // straight curves truly cross, so both sides are in the zone
      } else {
        leave(e, *p);
      }
    }
  }

  /// Many edges share a carrier, and crossings are dear unless both curves are straight.
  const std::vector<AnyPoint>& crossings_with(const AnyMonotoneCurve& carrier) {
    if (carrier.is_borrowed() && !(straight_ && carrier->as_linear() != nullptr)) {
      const auto [entry, is_new] = known_crossings_.try_emplace(&*carrier);
      if (is_new) constructor_.crossings(curve_, *carrier, entry->second);
      return entry->second;
    }
    crossings_.clear();
    constructor_.crossings(curve_, *carrier, crossings_);
    return crossings_;
  }

  void note_end_inside(Edge e) {
    if (ends_inside_edge_ || !right_ || !is_inside_edge(context_, *right_, e)) return;
    ends_inside_edge_ = true;
    events_.push_back({e, right_, true});
  }

  void leave(Vertex v) {
    const Departure onward = departure(context_, v, curve_, Direction::right);
    onward.overlaps ? overlapped_.push_back(edge_of(onward.corner.dart)) : faces_.offer(plane_.face_of(onward.corner));
  }

  /// From a point inside an edge.
  void leave(Edge e, const Point2D& p) {
    const Sign side = context_.tester.compare_near(curve_, *plane_.curve(e), p, Direction::right);
    if (side == Sign::zero) return overlapped_.push_back(e);
    faces_.offer(side == Sign::positive ? plane_.face_above(e) : plane_.face_below(e));
  }

  std::vector<ZoneEvent> sorted_events() {
    const auto is_left = [&](const ZoneEvent& a, const ZoneEvent& b) {
      return context_.tester.compare_xy(*a.point, *b.point) == Sign::negative;
    };
    if (std::is_sorted(events_.begin(), events_.end(), is_left)) return std::move(events_);
    std::vector<Index> order(events_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return is_left(events_[a], events_[b]); });
    std::vector<ZoneEvent> sorted;
    sorted.reserve(order.size());
    for (const Index i : order) sorted.push_back(events_[i]);
    return sorted;
  }

  const EditContext& context_;
  const InspectablePlanarSubdivision& plane_;
  const GeomConstructor2D& constructor_;
  const MonotoneCurve2D& curve_;
  const AnyPoint left_, right_;
  const Box box_;
  const bool straight_;

  bool follows_faces_ = false;
  bool ends_inside_edge_ = false;
  FaceQueue faces_;
  std::vector<Edge> overlapped_;   // still to be followed
  std::unordered_set<Index> met_;  // vertices
  std::vector<ZoneEvent> events_;
  std::vector<AnyPoint> crossings_;
  std::unordered_map<const MonotoneCurve2D*, std::vector<AnyPoint>> known_crossings_;
};

}  // namespace

std::optional<std::vector<ZoneEvent>> events_in_zone(const EditContext& context, const GeomConstructor2D& constructor,
                                                     const MonotoneCurve2D& curve, Cell start, std::size_t& budget) {
  return ZoneSearch(context, constructor, curve).through_zone(start, budget);
}

std::vector<ZoneEvent> events_among(const EditContext& context, const GeomConstructor2D& constructor,
                                    const MonotoneCurve2D& curve, const std::vector<Cell>& cells) {
  return ZoneSearch(context, constructor, curve).among(cells);
}

}  // namespace geomlib::detail
