#include "voronoi/segments/site_table.hpp"

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "voronoi/segments/formulas.hpp"

namespace geomlib::detail::segments {
namespace {

// A site has two triangles of four corner numbers each, and those must fit an Index.
constexpr Index most_sites = Index{1} << 28;

Ball ball_around(const Rational& value) {
  const Interval range = enclose(value);
  if (!std::isfinite(range.magnitude())) return {0, 0, range.magnitude()};
  const Rational rest = value - range.lo;
  const double tail = enclose(rest).lo;
  return {range.lo, tail, enclose(Rational(rest - tail)).magnitude()};
}

}  // namespace

InputPosition::InputPosition(const Point2D& point) : box_(point.box()) {
  if (box_.is_exact()) return;
  const ExactXY xy = point.exact();
  if (!xy.x.is_rational() || !xy.y.is_rational()) {
    throw Unsupported("the Voronoi diagram of segments takes no point with an irrational coordinate");
  }
  const Rational &x = xy.x.rational(), &y = xy.y.rational();
  box_ = {enclose(x), enclose(y)};
  if (box_.is_exact()) return;
  fractions_ = std::make_unique<const Fractions>(Fractions{{x, y}, {ball_around(x), ball_around(y)}});
}

// The box only serves the filters, so any box round the crossing is right, but one much wider than a unit in the last
// place would make them fail often. Nearly parallel segments give such a box, and are intersected exactly instead.
Position SiteTable::crossing(Index first, Index second) const {
  const Vec<Ball> near = Formulas<Ball>(*this).crossing(first, second);
  Box box{enclose(near.x), enclose(near.y)};
  const double size = std::max(std::fabs(near.x.head), std::fabs(near.y.head));
  if (!(near.x.radius + near.y.radius <= size * 0x1p-52 && std::isfinite(size))) {
    const Vec<Real> exact = Formulas<Real>(*this).crossing(first, second);
    const double x = approximate(exact.x), y = approximate(exact.y);
    box = {Interval::around(x, x), Interval::around(y, y)};
  }
  return {box, nullptr, {first, second}};
}

void SiteTable::reserve(std::size_t more_sites) {
  if (more_sites > sites_.size()) sites_.reserve(sites_.size() + more_sites);
}

Index SiteTable::add_site() {
  if (bound() == most_sites) throw LimitExceeded("the Voronoi diagram of segments holds at most 268,435,455 sites");
  sites_.emplace_back();
  return bound() - 1;
}

Index SiteTable::add_point(const Position& position) {
  const Index site = add_site();
  set_position(site, position);
  return site;
}

void SiteTable::restate(Index site, const Position& input) {
  if (sites_[site].kind == Site::Kind::crossing) set_position(site, input);
}

void SiteTable::set_position(Index site, const Position& position) {
  Site& s = sites_[site];
  s.a = {position.box.x.lo, position.box.y.lo};
  s.b = {position.box.x.hi, position.box.y.hi};
  s.slack = 2 * ((s.b.x - s.a.x) + (s.b.y - s.a.y));  // twice, for the rounding
  s.kind = position.crossing[0] == no_index ? Site::Kind::input : Site::Kind::crossing;
  s.piece = {position.crossing, no_index};
  if (position.fractions != nullptr) {
    s.piece.support = static_cast<Index>(fractions_.size());
    fractions_.push_back(*position.fractions);
  }
}

Index SiteTable::add_support(Index from, Index to) {
  const Formulas<Interval> f(*this);
  supports_.push_back({from, to, unit(f.point(to) - f.point(from))});
  return static_cast<Index>(supports_.size() - 1);
}

Index SiteTable::add_segment(const Piece& piece) {
  const Index site = add_site();
  set_piece(site, piece);
  return site;
}

void SiteTable::set_piece(Index site, const Piece& piece) {
  Site& s = sites_[site];
  s.kind = Site::Kind::segment;
  s.piece = piece;
  s.a = sites_[piece.ends[0]].a;
  s.b = sites_[piece.ends[1]].a;
  s.slack = sites_[piece.ends[0]].slack + sites_[piece.ends[1]].slack;
}

Index SiteTable::split_segment(Index site, Index point, int moved_end) {
  const Index moved = add_site();
  sites_[moved] = sites_[site];
  Piece part = sites_[site].piece, rest = part;
  part.ends[1 - moved_end] = point;
  rest.ends[moved_end] = point;
  set_piece(moved, part);
  set_piece(site, rest);
  sites_[point].lowest_feature = std::min(sites_[point].lowest_feature, sites_[site].lowest_feature);
  return moved;
}

FeatureGroup SiteTable::extended(FeatureGroup group, Index feature) {
  feature_links_.push_back({feature, group.list});
  return {std::min(group.lowest, feature), static_cast<Index>(feature_links_.size() - 1)};
}

void SiteTable::add_features(Index site, FeatureGroup group) {
  const Index feature = group.lowest;
  Site& s = sites_[site];
  feature_links_.push_back({feature, s.feature_list, group.list});
  s.feature_list = static_cast<Index>(feature_links_.size() - 1);
  s.lowest_feature = std::min(s.lowest_feature, feature);
  if (!s.is_segment()) return;
  for (const Index end : s.piece.ends) sites_[end].lowest_feature = std::min(sites_[end].lowest_feature, feature);
}

void SiteTable::append_features(Index site, std::vector<Index>& features) const {
  for (Index link = sites_[site].feature_list; link != no_index; link = feature_links_[link].next) {
    features.push_back(feature_links_[link].feature);
    for (Index member = feature_links_[link].group; member != no_index; member = feature_links_[member].next) {
      features.push_back(feature_links_[member].feature);
    }
  }
}

}  // namespace geomlib::detail::segments
