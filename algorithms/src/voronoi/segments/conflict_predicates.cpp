#include "voronoi/segments/predicates.hpp"

namespace geomlib::detail::segments {
namespace {

/// The two sites of an edge, with a point first if there is one.
struct EdgeSites {
  Index a, b;
  EdgeSites(const SiteTable& sites, const VoronoiNode& node, int place)
      : a(node.sites[next_place(place)]), b(node.sites[previous_place(place)]) {
    if (!sites[a].is_point()) std::swap(a, b);
  }
};

/// Positive if the closed site surely meets the node's open disc, negative if it surely does not.
Sign rough_conflict(const VoronoiNode& node, const Site& site) {
  // The centre is off by at most the error in each coordinate, and the radius by that again; 4 leaves room for
  // rounding.
  const Interval distance = RoughView(site, {node.rough.centre.x, node.rough.centre.y}).distance();
  const double error = 4 * node.error * node.scale();
  if (distance.hi + error < node.rough.radius) return Sign::positive;
  return distance.lo - error > node.rough.radius ? Sign::negative : Sign::zero;
}

}  // namespace

bool Predicates::conflicts(const VoronoiNode& node, Index point) const {
  if (node.is_infinite()) return conflicts_at_infinity(node, point);
  if (const Sign rough = rough_conflict(node, sites[point]); rough != Sign::zero) {
    return by_bounds(rough == Sign::positive);
  }
  return Sign::positive == sign_beyond_intervals([&](const auto& f) {
           const auto q = f.point(point);
           if (node.has_only_points()) {  // the determinant has no division, so it proves more ties
             const auto a = f.point(node.sites[0]) - q, b = f.point(node.sites[1]) - q;
             const auto c = f.point(node.sites[2]) - q;
             return squared(a) * cross(b, c) + squared(b) * cross(c, a) + squared(c) * cross(a, b);
           }
           const auto circle = f.circle(node);
           return circle.radius * circle.radius - squared(circle.centre - q);
         });
}

/// The limit of discs through two points is an open half-plane together with the open chord.
bool Predicates::conflicts_at_infinity(const VoronoiNode& node, Index point) const {
  const int first = next_place(node.place_of(infinite_site)), second = next_place(first);
  for (const int place : {first, second}) {
    if (node.sides[place] == Sign::zero) continue;
    return side(sites.support_of(node.sites[place]), point) == node.sides[place];
  }
  const Index a = node.sites[first], b = node.sites[second];
  const Sign turn = sign_of([&](const auto& f) { return cross(f.point(b) - f.point(a), f.point(point) - f.point(a)); });
  if (turn != Sign::zero) return turn == Sign::positive;
  return Sign::negative ==
         sign_of([&](const auto& f) { return dot(f.point(a) - f.point(point), f.point(b) - f.point(point)); });
}

bool Predicates::conflicts(const VoronoiNode& node, const Piece& piece) const {
  const bool has_from = node.has(piece.ends[0]), has_to = node.has(piece.ends[1]);
  if (has_from && has_to) return by_construction(true);   // it is a chord
  if (node.is_infinite()) return by_construction(false);  // both ends are in the convex hull
  if (has_from || has_to) return conflicts_at_end(node, piece, piece.ends[has_from ? 0 : 1]);

  const Site &from = sites[piece.ends[0]], &to = sites[piece.ends[1]];
  const Sign rough = rough_conflict(node, {.a = from.a, .b = to.a, .slack = from.slack + to.slack});
  if (rough != Sign::zero) return by_bounds(rough == Sign::positive);
  for (const Index site : node.sites) {
    if (!sites[site].is_segment()) continue;
    if (sites.support_of(site) == piece.support) return by_construction(false);  // it is on a tangent
  }
  // Neither end is in the disc, so the piece meets it only if the foot of the centre is inside both.
  const auto foot_beyond = [&](Index end) {
    return sign_of([&](const auto& f) { return dot(f.span(piece.support), f.circle(node).centre - f.point(end)); });
  };
  return foot_beyond(piece.ends[0]) == Sign::positive && foot_beyond(piece.ends[1]) == Sign::negative &&
         Sign::positive == sign_beyond_intervals([&](const auto& f) {
           const auto circle = f.circle(node);
           const auto span = f.span(piece.support);
           const auto area = cross(span, circle.centre - f.anchor(piece.support));
           return circle.radius * circle.radius * squared(span) - area * area;
         });
}

/// A piece that starts on the circle is in conflict if it heads inwards.
bool Predicates::conflicts_at_end(const VoronoiNode& node, const Piece& piece, Index end) const {
  // A segment at the same end is the tangent there. Two of them enclose the angle of a node of radius zero.
  bool has_tangent = false;
  for (int place = 0; place < 3; ++place) {
    const Site& site = sites[node.sites[place]];
    if (!site.ends_at(end)) continue;
    if (site.piece.support == piece.support) return by_construction(false);
    if (side(site.piece.support, piece.other_end(end)) != node.sides[place]) return false;
    has_tangent = true;
  }
  if (has_tangent) return true;
  const Sign inwards = end == piece.ends[0] ? Sign::positive : Sign::negative;
  return inwards ==
         sign_of([&](const auto& f) { return dot(f.span(piece.support), f.circle(node).centre - f.point(end)); });
}

/// Along a parabola, the discs that hold a given point are an interval, unless the point is farther from the directrix
/// than the focus is. Then those that do not hold it are an interval, and the disc at the apex is among them.
bool Predicates::apex_survives(const VoronoiNode& first, const VoronoiNode& second, Index focus, Index directrix,
                               Index point) const {
  const Index support = sites.support_of(directrix);
  const Sign rise = sign_of([&](const auto& f) { return cross(f.span(support), f.point(point) - f.point(focus)); });
  if (rise != first.sides[first.place_of(directrix)]) return false;
  const auto past_apex = [&](const VoronoiNode& end) {
    return sign_of([&](const auto& f) { return dot(f.span(support), f.circle(end).centre - f.point(focus)); });
  };
  return past_apex(first) * past_apex(second) == Sign::negative;
}

bool Predicates::survives(const VoronoiNode& first, int place, const VoronoiNode& second, Index point) const {
  const auto [a, b] = EdgeSites(sites, first, place);
  // At infinity, only the last of a row of collinear points has two half-planes that share a point: on their chord.
  if (a == infinite_site || b == infinite_site) return by_construction(second.has(first.sites[place]));
  // Between two points or two lines, the discs that hold a point are an interval.
  if (sites[a].is_segment() == sites[b].is_segment()) return by_construction(false);
  if (sites[b].ends_at(a)) return by_construction(true);  // the edge passes through a itself
  return apex_survives(first, second, a, b, point);
}

bool Predicates::survives(const VoronoiNode& first, int place, const VoronoiNode& second, const Piece& piece) const {
  const EdgeSites edge(sites, first, place);
  const Index a = edge.a, b = edge.b;
  if (a == infinite_site || b == infinite_site || sites[b].ends_at(a)) return by_construction(true);
  if (sites[a].is_segment()) return by_construction(false);  // the discs fill a convex set, and change linearly
  if (piece.ends_at(a) || piece.ends_at(b)) {
    // The piece acts like a point on it that is close to that end.
    return sites[b].is_point() ? by_construction(false) : apex_survives(first, second, a, b, piece.other_end(a));
  }
  const Sign towards = side(piece.support, a);
  if (sites[b].is_point() && side(piece.support, b) != towards) return false;  // the piece crosses every disc's chord

  // The gap between a disc and the piece's line is a concave function along the edge, and positive at its peak. So the
  // peak is on the edge if the slope has different signs at the ends. That sign is the orientation of the three unit
  // vectors that point to the centre from a, from b and from the line.
  const auto slope = [&](const VoronoiNode& end) {
    return sign_of([&](const auto& f) {
      const auto circle = f.circle(end);
      const auto from_a = circle.centre - f.point(a);
      const auto from_b = sites[b].is_point()
                              ? circle.centre - f.point(b)
                              : f.normal(sites.support_of(b), end.sides[end.place_of(b)]) * circle.radius;
      return cross(from_b - from_a, f.normal(piece.support, towards) * circle.radius - from_a);
    });
  };
  return slope(first) != slope(second);
}

}  // namespace geomlib::detail::segments
