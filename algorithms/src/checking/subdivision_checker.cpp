// A sweep from left to right that believes the subdivision, and verifies the belief at each vertex: the vertex lies
// strictly between the edges below and above it, and its own edges are in strict order. So any two neighbours on the
// sweep line are in order both where they become neighbours and where they cease to be. Straight edges then cannot meet
// in between; curved ones are asked for their crossings. An end that falls along an asymptote is passed like a vertex.
#include <algorithm>
#include <iterator>
#include <set>
#include <vector>

#include "checking/fault.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/topological/face_map.hpp"

namespace geomlib {
namespace checking {
namespace {

class SubdivisionCheck {
 public:
  SubdivisionCheck(const InspectablePlanarSubdivision& s, const GeomTester2D& tester,
                   const GeomConstructor2D& constructor)
      : s_(s),
        tester_(tester),
        constructor_(constructor),
        infinite_(s.infinite_vertex()),
        points_(s),
        line_(Order{this}),
        place_(s),
        opening_(s) {}

  void run() {
    require(s_.has(s_.outer_face()), "the outer face, ", s_.outer_face(), ", is not in the subdivision");
    require(!infinite_ || (s_.has(infinite_) && s_.first_dart(infinite_)), "the infinite ", infinite_, " has no edge");
    const std::vector<Vertex> order = sorted_vertices();
    bool straight = true;
    for (const Edge e : s_.edges()) {
      check_edge(e);
      straight = straight && s_.curve(e)->as_linear() != nullptr;
    }
    require(s_.is_straight() == straight, "is_straight disagrees with the curves");

    if (infinite_) start_from_infinity();
    for (const Vertex v : order) {
      pass_falling_ends(&point(v));
      pass(v);
    }
    if (infinite_) {
      pass_falling_ends(nullptr);
      read_far_edges();
      remove_ending(infinite_);
    }
    for (const Face f : s_.faces()) check_outer_boundary(f);
  }

 private:
  /// Edges all count as equivalent, so each stays where it is inserted. Only a search for a point asks the tester.
  struct Order {
    using is_transparent = void;
    const SubdivisionCheck* check;
    bool operator()(Edge /*a*/, Edge /*b*/) const { return false; }
    bool operator()(Edge e, const Point2D& p) const { return check->side(p, e) == Sign::positive; }
  };
  using Line = std::multiset<Edge, Order>;

  const Point2D& point(Vertex v) const { return *points_[v]; }
  std::string at(Vertex v) const { return v == infinite_ ? " at infinity" : " at " + text(point(v)); }
  Sign side(const Point2D& p, Edge e) const { return detail::side_of_place(tester_, p, s_.curve(e)); }

  std::vector<Vertex> sorted_vertices() {
    const Box all = s_.box();
    std::vector<Vertex> order;
    for (const Vertex v : s_.vertices()) {
      const AnyPoint p = s_.point(v);
      require(!p == (v == infinite_), v, p ? " is infinite but has a point" : " has no point");
      if (!p) continue;
      points_[v] = &store_.add(p);
      if (!all.meets(p->box())) fail(v, at(v), " is outside the subdivision's box");
      order.push_back(v);
    }
    const auto precedes = [&](Vertex a, Vertex b) { return tester_.compare_xy(point(a), point(b)) == Sign::negative; };
    std::stable_sort(order.begin(), order.end(), precedes);
    for (std::size_t i = 1; i < order.size(); ++i) {
      if (!precedes(order[i - 1], order[i])) fail(order[i - 1], " and ", order[i], " are both", at(order[i]));
    }
    return order;
  }

  /// Whether a is strictly left of b. A missing point is at infinity on the side where it would make this true.
  bool is_left(const Point2D* a, const Point2D* b) const {
    return a == nullptr || b == nullptr || tester_.compare_xy(*a, *b) == Sign::negative;
  }

  void check_edge(Edge e) const {
    const Dart d = s_.rightward_dart(e);
    require(edge_of(d) == e, "the rightward dart of ", e, " is ", d);
    require(is_left(points_[s_.tail(d)], points_[s_.head(d)]), "the rightward dart of ", e, " does not run rightwards");
    const AnyMonotoneCurve curve = s_.curve(e);
    require(static_cast<bool>(curve), e, " has no curve");
    const AnyPoint left = curve->end(Direction::left), right = curve->end(Direction::right);
    require((s_.tail(d) != infinite_ || !left) && (s_.head(d) != infinite_ || !right), e,
            " runs to infinity, but its curve does not");
    if (s_.tail(d) == infinite_ || s_.head(d) == infinite_) detail::require_supported_ends(curve);
    for (const Vertex v : {s_.tail(d), s_.head(d)}) {
      if (v == infinite_) continue;
      const bool beyond = (left && is_left(&point(v), &*left)) || (right && is_left(&*right, &point(v)));
      if (beyond || side(point(v), e) != Sign::zero) fail("the curve of ", e, " misses its end, ", v, at(v));
    }
  }

  /// Lists the edges that start and that end at v, each from bottom to top, and checks that order.
  void read_star(Vertex v) {
    const auto starts = [&](Dart d) { return d == s_.rightward_dart(edge_of(d)); };
    const auto rises = [&](Edge a, Edge b, Direction way) {
      return tester_.compare_near(s_.curve(a), s_.curve(b), point(v), way) == Sign::negative;
    };
    // Counterclockwise come the starting edges upwards and then the ending ones downwards.
    const auto in_order = [&](Dart a, Dart b) {
      if (v == infinite_) return compare_round_infinity(s_, a, b, tester_) == Sign::negative;
      if (starts(a) != starts(b)) return starts(a);
      return starts(a) ? rises(edge_of(a), edge_of(b), Direction::right)
                       : rises(edge_of(b), edge_of(a), Direction::left);
    };
    Dart lowest = s_.first_dart(v);
    for (const Dart d : s_.darts(v)) {
      if (d != lowest && in_order(d, lowest)) lowest = d;
    }
    starting_.clear();
    ending_.clear();
    for (Dart d = lowest, next; d && next != lowest; d = next) {
      (starts(d) ? starting_ : ending_).push_back(edge_of(d));
      next = s_.next_dart(d);
      if (next != lowest && !in_order(d, next)) {
        fail(edge_of(d), " and ", edge_of(next), " overlap or are not in counterclockwise order round ", v, at(v));
      }
    }
    std::reverse(ending_.begin(), ending_.end());
    if (v != infinite_) return;
    require(s_.right_face(lowest) == s_.outer_face(), "the outer face is not the one before ", edge_of(lowest),
            ", the first edge round infinity");
  }

  /// The edges that are on the line at the far left, and at the far right.
  void read_far_edges() {
    read_star(infinite_);
    std::erase_if(starting_, [&](Edge e) { return detail::falls_at(s_, e, Direction::left); });
    std::erase_if(ending_, [&](Edge e) { return detail::falls_at(s_, e, Direction::right); });
  }

  void start_from_infinity() {
    read_far_edges();
    for (const Dart d : s_.darts(infinite_)) opening_[s_.left_face(d)] = d;
    insert_starting(line_.end());
    falling_ = detail::falling_edges(s_, tester_);
    std::reverse(falling_.begin(), falling_.end());
    for (const auto& [edge, end] : falling_) {
      if (end.which() == Direction::right) falling_right_.push_back(edge);
    }
  }

  /// Passes those that are left of a point, or all if there is none.
  void pass_falling_ends(const Point2D* until) {
    for (; !falling_.empty(); falling_.pop_back()) {
      const auto& [edge, end] = falling_.back();
      if (until != nullptr && detail::compare_places(tester_, end, *until) != Sign::negative) return;
      auto above = line_.lower_bound(end);
      if (end.which() == Direction::left) {
        starting_ = {edge};
        insert_starting(above);
      } else {
        require(above != line_.end() && *above == edge, edge, " crosses an edge on its way to its asymptote");
        above = line_.erase(above);
        falling_right_.pop_back();
      }
      if (above != line_.begin() && above != line_.end()) require_apart(*std::prev(above), *above);
    }
  }

  void pass(Vertex v) {
    read_star(v);
    const auto above = ending_.empty() ? line_.lower_bound(point(v)) : remove_ending(v);
    const Edge below = above == line_.begin() ? Edge() : *std::prev(above);
    if (below) require_side(v, below, Sign::positive);
    if (above != line_.end()) require_side(v, *above, Sign::negative);
    if (ending_.empty()) {
      const Face actual =
          detail::face_over(s_, tester_, below, falling_right_.empty() ? Edge() : falling_right_.back());
      const Face claimed = starting_.empty() ? s_.surrounding_face(v) : s_.face_below(starting_.front());
      if (claimed != actual) fail(v, at(v), " borders on ", actual, ", but the embedding says ", claimed);
    }
    insert_starting(above);
    if (above != line_.begin() && above != line_.end()) require_apart(*std::prev(above), *above);
  }

  void require_side(Vertex v, Edge e, Sign expected) const {
    const Sign found = side(point(v), e);
    if (found == Sign::zero) fail(v, at(v), " lies inside ", e);
    if (found != expected) fail(e, " crosses an edge of ", v, at(v), ", or another edge left of there");
  }

  /// Returns the place above the removed edges.
  Line::iterator remove_ending(Vertex v) {
    auto place = ending_.empty() ? line_.end() : place_[ending_.front()];
    for (const Edge e : ending_) {
      if (place == line_.end() || *place != e) fail(e, " crosses or touches an edge on its way to ", v, at(v));
      place = line_.erase(place);
    }
    return place;
  }

  void insert_starting(Line::iterator above) {
    for (const Edge e : starting_) {
      place_[e] = line_.insert(above, e);
      if (place_[e] != line_.begin()) require_apart(*std::prev(place_[e]), e);
      const Face f = s_.face_above(e);
      if (!opening_[f] && f != s_.outer_face()) opening_[f] = s_.rightward_dart(e);
    }
  }

  void require_apart(Edge a, Edge b) const {
    const AnyMonotoneCurve first = s_.curve(a), second = s_.curve(b);
    if (first->as_linear() != nullptr && second->as_linear() != nullptr) return;
    std::vector<AnyPoint> crossings;
    constructor_.crossings(first, second, crossings);
    const auto spans = [&](Edge e, const Point2D& p) {
      return is_left(points_[s_.end_vertex(e, Direction::left)], &p) &&
             is_left(&p, points_[s_.end_vertex(e, Direction::right)]);
    };
    for (const AnyPoint& p : crossings) require(!spans(a, p) || !spans(b, p), a, " meets ", b, " at ", *p);
  }

  void check_outer_boundary(Face f) const {
    const Dart claimed = s_.outer_boundary(f);
    const auto outer = s_.boundary_darts(opening_[f]);
    require(opening_[f] ? std::find(outer.begin(), outer.end(), claimed) != outer.end() : !claimed,
            "outer_boundary of ", f, " gives ", claimed, ", but should give the boundary of ", opening_[f]);
  }

  const InspectablePlanarSubdivision& s_;
  const GeomTester2D& tester_;
  const GeomConstructor2D& constructor_;
  Vertex infinite_;
  GeometryStore store_;
  VertexMap<const Point2D*> points_;  // null for the infinite vertex
  Line line_;                         // the edges that the sweep line meets, from bottom to top
  EdgeMap<Line::iterator> place_;
  FaceMap<Dart> opening_;  // a dart where the sweep first met the face, and so one of its outer boundary
  std::vector<Edge> starting_, ending_;
  std::vector<detail::FallingEdge> falling_;  // those ahead, the next one last
  std::vector<Edge> falling_right_;           // the edges of the right ends among them
};

}  // namespace
}  // namespace checking

Verdict check_subdivision(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester,
                          const GeomConstructor2D& constructor) {
  return checking::verdict_of([&] {
    checking::require(check_embedding(subdivision));
    checking::SubdivisionCheck(subdivision, tester, constructor).run();
  });
}

}  // namespace geomlib
