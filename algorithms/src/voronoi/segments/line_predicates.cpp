#include <algorithm>

#include "voronoi/segments/predicates.hpp"

namespace geomlib::detail::segments {
namespace {

/// Whether the boxes of two point sites, and so the piece between them, are clear of a site.
bool is_clear_of(const Site& from, const Site& to, const Site& site) {
  // Twice the slack, so that rounding cannot take a sum back across the true bound.
  const Box piece = hull(from.box(), to.box());
  const double slack = 2 * site.slack;
  return std::min(site.a.x, site.b.x) - piece.x.hi > slack || piece.x.lo - std::max(site.a.x, site.b.x) > slack ||
         std::min(site.a.y, site.b.y) - piece.y.hi > slack || piece.y.lo - std::max(site.a.y, site.b.y) > slack;
}

}  // namespace

bool Predicates::is_at(Index point, const Position& position) const {
  const Box box = sites[point].box();
  if (!box.meets(position.box)) return by_bounds(false);
  if (box.is_exact() && position.box.is_exact()) return by_bounds(true);
  return sign_beyond_intervals([&](const auto& f) { return squared(f.point(point) - f.point(position)); }) ==
         Sign::zero;
}

Sign Predicates::side(Index support, const Position& position) const {
  return sign_of([&](const auto& f) { return cross(f.span(support), f.point(position) - f.anchor(support)); });
}

Sign Predicates::side(Index support, Index point) const {
  return sites.known_on(point, support) ? by_construction(Sign::zero) : side(support, sites.position(point));
}

Sign Predicates::compare_along(Index support, const Position& p, const Position& q) const {
  return sign_of([&](const auto& f) { return dot(f.span(support), f.point(p) - f.point(q)); });
}

bool Predicates::is_inside(const Piece& piece, Index point, Sign side_of_point) const {
  if (side_of_point != Sign::zero || piece.ends_at(point)) return false;
  const Position position = sites.position(point);
  return compare_along(piece.support, position, sites.position(piece.ends[0])) == Sign::positive &&
         compare_along(piece.support, position, sites.position(piece.ends[1])) == Sign::negative;
}

Obstacle Predicates::obstacle(const Piece& piece, Index site) const {
  if (site == infinite_site || piece.ends_at(site)) return {};
  const Site& s = sites[site];
  if (is_clear_of(sites[piece.ends[0]], sites[piece.ends[1]], s)) return by_bounds(Obstacle());
  const auto side_of = [&](Index point) { return piece.ends_at(point) ? Sign::zero : side(piece.support, point); };
  if (s.is_point()) return is_inside(piece, site, side_of(site)) ? Obstacle{Obstacle::Kind::point, site} : Obstacle();

  const auto [from, to] = s.piece.ends;
  if (piece.ends_at(from) && piece.ends_at(to)) return by_construction(Obstacle{Obstacle::Kind::twin, site});
  const Sign from_side = side_of(from), to_side = side_of(to);
  if (is_inside(piece, from, from_side)) return {Obstacle::Kind::point, from};
  if (is_inside(piece, to, to_side)) return {Obstacle::Kind::point, to};
  if (from_side * to_side == Sign::negative &&
      side(s.piece.support, piece.ends[0]) * side(s.piece.support, piece.ends[1]) == Sign::negative) {
    return {Obstacle::Kind::crossing, site};
  }
  return {};
}

Index Predicates::nearest_part(Index site, const Position& x) const {
  if (!sites[site].is_segment()) return site;
  const Piece& piece = sites[site].piece;
  if (compare_along(piece.support, x, sites.position(piece.ends[0])) != Sign::positive) return piece.ends[0];
  if (compare_along(piece.support, x, sites.position(piece.ends[1])) != Sign::negative) return piece.ends[1];
  return site;
}

bool Predicates::faces(Index site, const Position& x) const {
  if (!sites[site].is_segment()) return true;
  const Piece& piece = sites[site].piece;
  return compare_along(piece.support, x, sites.position(piece.ends[0])) != Sign::negative &&
         compare_along(piece.support, x, sites.position(piece.ends[1])) != Sign::positive;
}

Sign Predicates::compare_distances(const Position& x, Index first, Index second) const {
  if (sites[first].is_segment() && sites[second].is_segment() && sites.support_of(first) == sites.support_of(second)) {
    return by_construction(Sign::zero);
  }
  return sign_of([&](const auto& f) {
    const auto a = squared_distance(f, sites, first, x), b = squared_distance(f, sites, second, x);
    return a[0] * b[1] - b[0] * a[1];
  });
}

}  // namespace geomlib::detail::segments
