#include "voronoi/segments/predicates.hpp"

namespace geomlib::detail::segments {
namespace {

/// A point that has the same foot on a segment as a node: the segment's end if that is one of its sites.
template <class Number>
Vec<Number> foot_witness(const Formulas<Number>& f, const VoronoiNode& node, Index end) {
  return end == no_index ? f.circle(node).centre : f.point(end);
}

}  // namespace

Index Predicates::end_in(const VoronoiNode& node, Index segment) const {
  const auto [from, to] = sites[segment].piece.ends;
  return node.has(from) ? from : node.has(to) ? to : no_index;
}

/// Two pieces of one support leave their common end a cell without width, whose far nodes come in equal pairs.
bool Predicates::are_twins(const VoronoiNode& u, const VoronoiNode& v) const {
  for (int i = 0; i < 3; ++i) {
    const Index piece = u.sites[i], a = u.sites[next_place(i)], b = u.sites[previous_place(i)];
    if (!sites[piece].is_segment() || v.has(piece) || !v.has(a) || !v.has(b)) continue;
    const int j = 3 - v.place_of(a) - v.place_of(b);
    const Site &first = sites[piece], &second = sites[v.sites[j]];
    const auto is_common_end = [&](Index site) { return first.ends_at(site) && second.ends_at(site); };
    if (!is_common_end(a) && !is_common_end(b)) return false;
    const Index end = is_common_end(a) ? a : b, third = is_common_end(a) ? b : a;
    return first.piece.support == second.piece.support && u.sides[i] == v.sides[j] && !sites[third].ends_at(end);
  }
  return false;
}

bool Predicates::is_ahead(const VoronoiNode& node, const Spoke& spoke) const {
  const int place = node.place_of(spoke.site);
  if (sites[spoke.site].is_segment()) {
    // Counterclockwise is forwards along the right side, then backwards along the left.
    const Sign side = node.sides[place];
    if (side != spoke.side) return by_construction(side == Sign::positive);
    const Index end = end_in(node, spoke.site), support = sites.support_of(spoke.site);
    return side != sign_of([&](const auto& f) {
             return dot(f.span(support), foot_witness(f, node, end) - f.point(spoke.through));
           });
  }
  const auto target = [&](const auto& f) { return f.point(spoke.through) - f.point(spoke.site); };
  const Sign turn = sign_of([&](const auto& f) { return cross(target(f), f.spoke(node, place)); });
  if (turn != Sign::zero) return turn == Sign::positive;
  return sign_of([&](const auto& f) { return dot(target(f), f.spoke(node, place)); }) == Sign::positive;
}

Sign Predicates::compare_spokes(Index site, const VoronoiNode& u, const VoronoiNode& v) const {
  const int i = u.place_of(site), j = v.place_of(site);
  if (u.sides[i] != v.sides[j]) return by_construction(u.sides[i]);
  if (are_twins(u, v)) return by_construction(Sign::zero);
  if (sites[site].is_point()) return sign_of([&](const auto& f) { return cross(f.spoke(v, j), f.spoke(u, i)); });

  const Index u_end = end_in(u, site), v_end = end_in(v, site), support = sites.support_of(site);
  if (u_end == v_end && u_end != no_index) return by_construction(Sign::zero);
  return u.sides[i] * sign_of([&](const auto& f) {
           return dot(f.span(support), foot_witness(f, v, v_end) - foot_witness(f, u, u_end));
         });
}

bool Predicates::same_spoke(Index site, const VoronoiNode& u, const VoronoiNode& v) const {
  if (compare_spokes(site, u, v) != Sign::zero) return false;
  return sites[site].is_segment() || Sign::positive == sign_of([&](const auto& f) {
                                       return dot(f.spoke(u, u.place_of(site)), f.spoke(v, v.place_of(site)));
                                     });
}

bool Predicates::same_centre(const VoronoiNode& u, const VoronoiNode& v) const {
  if (are_twins(u, v)) return by_construction(true);
  return Sign::zero == sign_of([&](const auto& f) { return f.circle(u).centre.x - f.circle(v).centre.x; }) &&
         Sign::zero == sign_of([&](const auto& f) { return f.circle(u).centre.y - f.circle(v).centre.y; });
}

}  // namespace geomlib::detail::segments
