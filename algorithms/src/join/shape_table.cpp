#include "join/shape_table.hpp"

#include <cmath>
#include <limits>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail::join {
namespace {

constexpr XY no_source{std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};

bool is_segment(const AnyMonotoneCurve& piece) {
  return piece->as_linear() != nullptr && piece->end(Direction::left) && piece->end(Direction::right);
}

}  // namespace

/// Fills the arrays of a table.
class ShapeTable::Writer {
 public:
  explicit Writer(ShapeTable& table) : table_(table) {}

  LargeVector<grid::BoxWidth> write(const Map& map) {
    reserve(map);
    for (feature_ = 0; feature_ < map.size(); ++feature_) add(map[feature_]);
    if (corners_.size() + table_.pieces.size() > most_numbers) throw too_large();
    if (!sources_.empty()) sources_.resize(corners_.size(), no_source);
    if (!widths_.empty()) widths_.resize(corners_.size());
    table_.corners.own(std::move(corners_));
    table_.chains.own(std::move(chains_));
    table_.sources.own(std::move(sources_));
    table_.exact_places.own(std::move(exact_places_));
    return std::move(widths_);
  }

 private:
  static LimitExceeded too_large() { return LimitExceeded("the map has more than 500 million points or features"); }

  void reserve(const Map& map) {
    std::size_t points = 0, chains = 0;
    for (const Feature& feature : map) {
      for (const Rings& rings : feature.polygons) {
        for (const PointList& ring : rings) points += ring.size() + 1;
        chains += rings.size();
      }
      for (const PointList& line : feature.polylines) points += line.size();
      points += feature.points.size();
      chains += feature.polylines.size() + feature.points.size();
    }
    if (std::max(points, map.size()) > most_numbers) throw too_large();
    corners_.reserve(points);
    chains_.reserve(chains);
  }

  void add(const Feature& feature) {
    for (const Rings& rings : feature.polygons) {
      const auto polygon = static_cast<Index>(chains_.size());
      for (const PointList& ring : rings) add_chain(ring, 0, ring.size(), polygon);
    }
    for (const PointList& line : feature.polylines) add_chain(line, 0, line.size(), polyline);
    for (std::size_t i = 0; i < feature.points.size(); ++i) add_chain(feature.points, i, 1, single_point);
    for (const AnyCurve& curve : feature.curves) add_any_curve(curve);
  }

  void add_any_curve(const AnyCurve& curve) {
    if (!curve) throw InvalidArgument("a feature has an empty AnyCurve");
    std::vector<AnyMonotoneCurve> parts;
    curve->monotone_pieces(parts);
    if (!std::ranges::all_of(parts, is_segment)) return table_.add_curve(curve, feature_);
    for (const AnyMonotoneCurve& part : parts) {
      PointList ends;
      for (const Direction which : {Direction::left, Direction::right}) ends.push_back(detached_copy(part->end(which)));
      add_chain(ends, 0, 2, polyline);
    }
  }

  void add_chain(const PointList& list, std::size_t first, std::size_t count, Index polygon) {
    if (count == 0) return;
    const Chain chain{static_cast<Index>(corners_.size()), feature_, polygon};
    chains_.push_back(chain);
    if (list.all_doubles()) {
      XY last = no_source;
      for (const XY xy : list.coordinates().subspan(first, count)) {
        if (xy != last) corners_.push_back(xy);
        last = xy;
      }
      if (chain.is_ring() && last != list.coordinates()[first]) corners_.push_back(list.coordinates()[first]);
      return;
    }
    AnyPoint last;
    for (std::size_t i = 0; i < count + (chain.is_ring() ? 1 : 0); ++i) {
      const AnyPoint point = list[i < count ? first + i : first];
      if (!last || !is_repeat(last, point)) add_point(point);
      last = point;
    }
  }

  /// Two directions may differ and have the same rounded longitude and latitude.
  bool is_repeat(const Point2D& last, const Point2D& point) const {
    return table_.tester.compare_xy(last, point) == Sign::zero && !is_direction(last) && !is_direction(point);
  }
  static bool is_direction(const Point2D& point) { return dynamic_cast<const Direction3D*>(&point) != nullptr; }

  void add_point(const AnyPoint& point) {
    const Box box = point->box();
    const auto place = static_cast<Index>(corners_.size());
    corners_.push_back({box.x.lo, box.y.lo});
    if (box.is_exact()) return;
    append_at(widths_, place, grid::BoxWidth(box), {});
    if (const std::optional<XY> source =
            table_.surface != nullptr ? table_.surface->exact_preimage(point) : std::nullopt) {
      return append_at(sources_, place, *source, no_source);
    }
    exact_places_.push_back(place);
    table_.exact_points.push_back(point);
  }

  template <class Value>
  void append_at(LargeVector<Value>& values, Index place, Value value, Value filler) const {
    values.reserve(corners_.capacity());
    values.resize(place, filler);
    values.push_back(value);
  }

  ShapeTable& table_;
  Index feature_ = 0;
  LargeVector<XY> corners_, sources_;
  LargeVector<grid::BoxWidth> widths_;
  LargeVector<Chain> chains_;
  LargeVector<Index> exact_places_;
};

LargeVector<grid::BoxWidth> ShapeTable::fill(const Map& map) { return Writer(*this).write(map); }

void ShapeTable::add_curve(const AnyCurve& curve, Index feature) {
  std::vector<AnyMonotoneCurve> parts;
  curves.emplace_back(curve, feature).first->monotone_pieces(parts);
  for (const AnyMonotoneCurve& part : parts) {
    require_supported_ends(part);
    pieces.emplace_back(part, feature);
    if (part->as_linear() == nullptr) first_curved_feature = std::min(first_curved_feature, feature);
  }
}

void ShapeTable::copy_into(Map& map) const {
  for (Index i = 0; i < chains.size(); ++i) {
    const Chain chain = chains[i];
    Feature& feature = map[chain.feature];
    if (chain.polygon == i) feature.polygons.emplace_back();
    PointList& list = chain.is_ring()             ? feature.polygons.back().emplace_back()
                      : chain.polygon == polyline ? feature.polylines.emplace_back()
                                                  : feature.points;
    for (Index place = chain.first; place < chain_end(i); ++place) list.push_back(point(place));
  }
  for (const auto& [curve, feature] : curves) map[feature].curves.push_back(curve);
}

bool ShapeTable::is_valid(std::size_t num_features) const {
  if (corners.size() + pieces.size() > most_numbers || num_features > most_numbers) return false;
  if (chains.empty() ? !corners.empty() : chains.front().first != 0) return false;
  for (Index i = 0; i < chains.size(); ++i) {
    const Chain chain = chains[i];
    if (chain.first >= chain_end(i) || chain.feature >= num_features) return false;
    if (i > 0 && chains[i - 1].feature > chain.feature) return false;
    const bool continues = i > 0 && chains[i - 1].polygon == chain.polygon && chains[i - 1].feature == chain.feature;
    if (chain.is_ring() && chain.polygon != i && !continues) return false;
  }
  return (sources.empty() || (sources.size() == corners.size() && surface != nullptr)) &&
         exact_places.size() == exact_points.size() && std::ranges::is_sorted(exact_places) &&
         std::ranges::all_of(curves, [&](const auto& curve) { return curve.second < num_features; });
}

AnyPoint ShapeTable::point(Index place) const {
  if (!sources.empty() && !std::isnan(sources[place].x)) return surface->image(DoublePoint2D(sources[place]));
  const auto found = std::ranges::lower_bound(exact_places, place);
  if (found == exact_places.end() || *found != place) return DoublePoint2D(corners[place]);
  return exact_points[static_cast<std::size_t>(found - exact_places.begin())];
}

Sign ShapeTable::compare_exactly(Index a, Index b) const { return tester.compare_xy(point(a), point(b)); }

Index ShapeTable::feature_of(Cell cell) const {
  if (is_piece(cell)) return pieces[cell.index() - num_points()].second;
  return std::prev(std::ranges::upper_bound(chains, cell.index(), {}, &Chain::first))->feature;
}

bool ShapeTable::holds(Cell cell, const Point2D& query) const {
  if (cell.vertex()) return tester.compare_xy(query, point(cell.index())) == Sign::zero;
  const AnyMonotoneCurve piece = curve(cell.edge());
  for (const auto& [which, beyond] :
       {std::pair(Direction::left, Sign::negative), std::pair(Direction::right, Sign::positive)}) {
    const AnyPoint limit = piece->end(which);
    if (limit && tester.compare_xy(query, limit) == beyond) return false;
  }
  return tester.above_below(query, piece) == Sign::zero;
}

AnyPoint ShapeTable::end(Edge e, Direction which) const {
  if (is_piece(e)) return pieces[e.index() - num_points()].first->end(which);
  const bool runs_right = compare(e.index(), e.index() + 1) == Sign::negative;
  return point(runs_right == (which == Direction::left) ? e.index() : e.index() + 1);
}

AnyMonotoneCurve ShapeTable::curve(Edge e) const {
  if (is_piece(e)) return AnyMonotoneCurve::borrow(pieces[e.index() - num_points()].first);
  if (all_doubles()) return Segment2D(corners[e.index()], corners[e.index() + 1]);
  return Segment2D(point(e.index()), point(e.index() + 1));
}

}  // namespace geomlib::detail::join
