#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "geomlib/arithmetic/detail/ball.hpp"
#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/point.hpp"
#include "support/large_vector.hpp"

/// The sites of a segment Voronoi diagram, as in section 5.1 of Karavelas's paper: a crossing is the two input segments
/// that make it, and a piece is its two ends and the input segment that it lies on. So every number in a test has a
/// bounded degree in the input.
namespace geomlib::detail::segments {

/// The site whose cell is all that is infinitely far away. No real site has this number.
inline constexpr Index infinite_site = 0;

/// A point or a vector in any number type.
template <class Number>
struct Vec {
  Number x, y;
};

/// The coordinates of an input point that are not both doubles.
struct Fractions {
  Vec<Rational> exact;
  Vec<Ball> near;
};

/// Where a point is, be it a site or a query.
struct Position {
  Box box;                                               ///< Exact if the coordinates are doubles.
  const Fractions* fractions = nullptr;                  ///< For other input points.
  std::array<Index, 2> crossing = {no_index, no_index};  ///< For a crossing, its two supports.
};

/// The position of a user's point. Throws Unsupported if a coordinate is irrational.
class InputPosition {
 public:
  explicit InputPosition(const Point2D& point);
  operator Position() const { return {box_, fractions_.get()}; }

 private:
  Box box_;
  std::unique_ptr<const Fractions> fractions_;
};

/// An input segment, as the directed line that carries pieces.
struct Support {
  Index from, to;           ///< Point sites that are not stored as crossings.
  Vec<Interval> direction;  ///< Of length 1.
};

/// An open segment between two point sites, directed like its support.
struct Piece {
  std::array<Index, 2> ends;
  Index support;

  bool ends_at(Index site) const { return ends[0] == site || ends[1] == site; }
  Index other_end(Index site) const { return ends[0] == site ? ends[1] : ends[0]; }
};

/// A point or an open segment, in one cache line.
struct alignas(64) Site {
  enum class Kind : std::uint8_t { infinite, input, crossing, segment };

  XY a, b;           ///< Opposite corners of a point's box, or the rounded ends of a segment.
  double slack = 0;  ///< The site and the segment from a to b are within this distance of each other.
  /// A segment's piece. A crossing keeps its supports in `ends`, and an input point its fractions' number in `support`.
  Piece piece{{infinite_site, infinite_site}, no_index};
  Index lowest_feature = no_index;  ///< Of all that cover the site.
  Index feature_list = no_index;    ///< For a point, without those that come from its segments.
  Kind kind = Kind::infinite;
  std::int8_t height = -1;  ///< The highest level of the hierarchy that holds the site.

  bool is_segment() const { return kind == Kind::segment; }
  bool is_point() const { return kind == Kind::input || kind == Kind::crossing; }
  /// Whether this is a segment, and the point site one of its ends.
  bool ends_at(Index site) const { return is_segment() && piece.ends_at(site); }
  /// The box of a point.
  Box box() const { return {{a.x, b.x}, {a.y, b.y}}; }
};

/// Some features, as a value that is cheap to give to many sites.
struct FeatureGroup {
  Index lowest = no_index;  ///< Of all of them; `no_index` if there is none.
  Index list = no_index;    ///< The others, in a SiteTable. It may hold the lowest too.
};

/// All sites, shared by the levels of the hierarchy.
class SiteTable {
 public:
  SiteTable() : sites_(1) {}

  /// Every site's number is below this.
  Index bound() const { return static_cast<Index>(sites_.size()); }
  const Site& operator[](Index site) const { return sites_[site]; }
  const Support& support(Index number) const { return supports_[number]; }
  /// The support of a segment site.
  Index support_of(Index site) const { return sites_[site].piece.support; }

  std::size_t memory_bytes() const {
    return capacity_bytes(sites_, supports_, feature_links_) + fractions_.size() * sizeof(Fractions);
  }

  /// Where a point site is.
  Position position(Index site) const {
    const Site& s = sites_[site];
    if (s.kind == Site::Kind::crossing) return {s.box(), nullptr, s.piece.ends};
    return {s.box(), s.piece.support == no_index ? nullptr : &fractions_[s.piece.support]};
  }
  /// The point where two supports cross.
  Position crossing(Index first, Index second) const;
  /// Whether the way the point site was made shows that it is on the support's line.
  bool known_on(Index site, Index support) const {
    const Site& s = sites_[site];
    return supports_[support].from == site || supports_[support].to == site ||
           (s.kind == Site::Kind::crossing && s.piece.ends_at(support));
  }

  void reserve(std::size_t more_sites);
  Index add_point(const Position& position);
  /// Stores a point site in the form of an input point that is at the same place, so that it can end a support.
  void restate(Index site, const Position& input);
  Index add_support(Index from, Index to);
  Index add_segment(const Piece& piece);
  /// Cuts a segment at a point site on it. The part at the end with the given number (0 or 1) becomes a new site.
  Index split_segment(Index site, Index point, int moved_end);
  void set_height(Index site, int height) { sites_[site].height = static_cast<std::int8_t>(height); }

  /// The group with one more feature, in O(1) time and memory.
  FeatureGroup extended(FeatureGroup group, Index feature);
  /// Notes that some features cover the site and, if that is a segment, its ends.
  void add_features(Index site, FeatureGroup group);
  /// Appends the site's `feature_list`, which is in no order and may hold repeats.
  void append_features(Index site, std::vector<Index>& features) const;

 private:
  /// The halves of a segment share the tail of their lists.
  struct FeatureLink {
    Index feature, next;
    Index group = no_index;  ///< The list of a FeatureGroup, which has no such lists itself.
  };

  Index add_site();
  void set_position(Index site, const Position& position);
  void set_piece(Index site, const Piece& piece);

  LargeVector<Site> sites_;
  std::vector<Support> supports_;
  std::deque<Fractions> fractions_;
  std::vector<FeatureLink> feature_links_;
};

}  // namespace geomlib::detail::segments
