#pragma once

#include "voronoi/segments/formulas.hpp"
#include "voronoi/segments/rough_view.hpp"

namespace geomlib::detail::segments {

/// A ray that leaves a site at a right angle. Every point of the site's cell is on one, so the rays order the cell's
/// nodes counterclockwise.
struct Spoke {
  Index site;
  Position through;        ///< For a point site, another point. For a segment, any point with the ray's foot.
  Sign side = Sign::zero;  ///< For a segment, positive for its left side.
};

/// What keeps a piece from being inserted as it is.
struct Obstacle {
  enum class Kind { none, point, crossing, twin };
  Kind kind = Kind::none;
  Index site = no_index;  ///< A point inside the piece, a segment that crosses it, or the same segment.
};

/// Every geometric test of the diagram. All are exact.
///
/// **Ties.** A new site is in conflict only with the circles whose *open* disc it meets. So it never takes a node
/// that it merely touches, and ties become edges of length zero. Where segments share an end, the tests answer as if
/// each began a hair away from it: the end keeps a cell, however thin, with one edge to each of its segments.
class Predicates : public FilteredSigns {
 public:
  using FilteredSigns::FilteredSigns;

  /// \name Points and lines (line_predicates.cpp)
  /// @{
  bool is_at(Index point, const Position& position) const;
  /// Positive if the point is left of the support.
  Sign side(Index support, const Position& position) const;
  Sign side(Index support, Index point) const;
  /// Positive if p is farther along the support than q.
  Sign compare_along(Index support, const Position& p, const Position& q) const;
  /// What the site, or an end of it, is to a piece whose ends are sites already.
  Obstacle obstacle(const Piece& piece, Index site) const;
  /// @}

  /// \name Distances (line_predicates.cpp)
  /// @{
  /// The site that holds the point of a closed site that is nearest to x: itself, or one of its ends.
  Index nearest_part(Index site, const Position& x) const;
  /// Whether the site is a point, or the foot of x is on the segment or at an end of it.
  bool faces(Index site, const Position& x) const;
  /// Positive if x is farther from the first site than from the second. A segment stands for its line.
  Sign compare_distances(const Position& x, Index first, Index second) const;
  /// @}

  /// \name Conflicts (conflict_predicates.cpp)
  /// @{
  /// Whether a new point site is in the node's disc.
  bool conflicts(const VoronoiNode& node, Index point) const;
  /// Whether a new piece, whose ends are sites, meets the node's disc.
  bool conflicts(const VoronoiNode& node, const Piece& piece) const;
  /// Whether a part of an edge is free of a new site that is in conflict with both its nodes. The edge is between
  /// the sites of `first` other than the one at `place`.
  bool survives(const VoronoiNode& first, int place, const VoronoiNode& second, Index point) const;
  bool survives(const VoronoiNode& first, int place, const VoronoiNode& second, const Piece& piece) const;
  /// @}

  /// \name The order round a cell (spoke_predicates.cpp)
  /// The spokes of a site are cut into two halves at a given spoke. The half *ahead* starts with that spoke. It is half
  /// a turn round a point, and reaches to the end of a segment's left side.
  /// @{
  bool is_ahead(const VoronoiNode& node, const Spoke& spoke) const;
  /// For nodes of the site that are in one half: negative if u comes first, counterclockwise.
  Sign compare_spokes(Index site, const VoronoiNode& u, const VoronoiNode& v) const;
  /// Whether two nodes of the site are on one spoke.
  bool same_spoke(Index site, const VoronoiNode& u, const VoronoiNode& v) const;
  /// Whether two finite nodes are at one place.
  bool same_centre(const VoronoiNode& u, const VoronoiNode& v) const;
  /// @}

 private:
  bool is_inside(const Piece& piece, Index point, Sign side_of_point) const;
  bool conflicts_at_infinity(const VoronoiNode& node, Index point) const;
  bool conflicts_at_end(const VoronoiNode& node, const Piece& piece, Index end) const;
  bool apex_survives(const VoronoiNode& first, const VoronoiNode& second, Index focus, Index directrix,
                     Index point) const;
  bool are_twins(const VoronoiNode& u, const VoronoiNode& v) const;
  Index end_in(const VoronoiNode& node, Index segment) const;
};

/// The square of the distance from x to a point site or to a segment's line, as a numerator and a denominator.
template <class Number>
std::array<Number, 2> squared_distance(const Formulas<Number>& f, const SiteTable& sites, Index site,
                                       const Position& x) {
  if (!sites[site].is_segment()) return {squared(f.point(x) - f.point(site)), Number(1.0)};
  const Index support = sites.support_of(site);
  const Vec<Number> span = f.span(support);
  const Number area = cross(span, f.point(x) - f.anchor(support));
  return {area * area, squared(span)};
}

}  // namespace geomlib::detail::segments
