#include "surface/flattener.hpp"

#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {
namespace {

/// False if the ring's signed area is too large to be a zero that the rounding of its points has blurred.
///
/// The shoelace formula's terms are each off by a few u = 2^-53 of their share of `blur`, and 2^-44 allows 512 u. That
/// is an estimate and not a proven bound, since it leaves out the rounding of a very long sum. Only a warning depends
/// on it, and never an answer.
bool may_lack_area(const PointList& ring) {
  const std::span<const XY> points = ring.coordinates();
  const XY origin = points[0];
  double area = 0, blur = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const XY p{points[i - 1].x - origin.x, points[i - 1].y - origin.y};
    const XY q{points[i].x - origin.x, points[i].y - origin.y};
    area += p.x * q.y - p.y * q.x;
    blur += (std::fabs(q.x) + std::fabs(q.y)) *
            (std::fabs(q.x) + std::fabs(q.y) + std::fabs(origin.x) + std::fabs(origin.y));
  }
  return !(std::fabs(area) > blur * 0x1p-44);
}

bool lacks_area(const Rings& rings) {
  if (!std::ranges::all_of(rings, may_lack_area)) return false;
  const Arrangement cells(Map{{.polygons = {rings}}});
  return std::ranges::all_of(cells.faces(), [&](Face f) { return cells.features(f).empty(); });
}

std::string name_of_feature(const Map& map, std::size_t i) {
  return "feature " + std::to_string(i) + (map[i].label.empty() ? "" : " (" + map[i].label + ")");
}

}  // namespace

Map Flattener::flatten(const Map& map) const {
  Map flat;
  flat.reserve(map.size());
  std::vector<std::size_t> lost;
  for (std::size_t i = 0; i < map.size(); ++i) {
    bool has_lost_ring = false;
    try {
      flat.push_back(flatten(map[i], has_lost_ring));
    } catch (const InvalidArgument& error) {
      throw InvalidArgument(name_of_feature(map, i) + ": " + error.what());
    }
    if (has_lost_ring) lost.push_back(i);
  }
  if (!lost.empty()) {
    const std::string others = lost.size() > 1 ? ", as in " + std::to_string(lost.size() - 1) + " more" : "";
    warn_("in " + name_of_feature(map, lost[0]) + others + ", a ring has no area on the " + surface_.name() +
          ", since each edge takes the shorter way round; put points along its long edges");
  }
  return flat;
}

Feature Flattener::flatten(const Feature& feature, bool& has_lost_ring) const {
  Feature flat{.label = feature.label, .fields = feature.fields};
  for (const Rings& polygon : feature.polygons) {
    std::vector<SurfacePath> paths;
    bool holds_corner = false;
    for (const PointList& ring : polygon) {
      if (ring.empty()) continue;
      paths.push_back(follow(ring, true));
      holds_corner ^= surface_.encloses_corner(paths.back());
      has_lost_ring = has_lost_ring || (warn_ && has_lost_area(ring, paths.back()));
    }
    flat.polygons.push_back(perimeter_.close(std::move(paths), holds_corner));
  }
  const auto add_polyline = [&](const PointList& chain) {
    if (!chain.empty()) std::ranges::move(follow(chain, false).pieces(), std::back_inserter(flat.polylines));
  };
  std::ranges::for_each(feature.polylines, add_polyline);
  flat.points.reserve(feature.points.size());
  for (const AnyPoint& point : feature.points) flat.points.push_back(surface_.image(point));
  if (log_ != nullptr) log_contacts(flat.points, false);

  for (const AnyCurve& curve : feature.curves) {
    if (!curve) throw InvalidArgument("an AnyCurve is empty");
    const LinearCurve2D* straight = curve->as_linear();
    if (straight == nullptr || !straight->end(Direction::left) || !straight->end(Direction::right)) {
      flat.curves.push_back(surface_.curve_image(curve));
      continue;
    }
    PointList ends;
    ends.push_back(straight->end(Direction::left));
    ends.push_back(straight->end(Direction::right));
    add_polyline(ends);
  }
  return flat;
}

SurfacePath Flattener::follow(const PointList& chain, bool is_ring) const {
  SurfacePath path(surface_.image(chain[0]), chain.size() + chain.size() / 64 + 1);  // some room for bends
  const auto trace = [&](const Point2D& from, const Point2D& to) {
    const std::size_t piece = path.pieces().size() - 1, point = path.pieces().back().size();
    surface_.trace(from, to, path);
    if (log_ != nullptr) log_bends(path, piece, point);
  };
  const std::span<const XY> xy = chain.coordinates();
  for (std::size_t i = 1; i < chain.size() + (is_ring ? 1 : 0); ++i) {
    const std::size_t next = i < chain.size() ? i : 0;
    if (!chain.all_doubles()) {
      trace(chain[i - 1], chain[next]);
    } else if (xy[i - 1] != xy[next]) {
      trace(DoublePoint2D(xy[i - 1]), DoublePoint2D(xy[next]));
    }
  }
  if (log_ != nullptr) {
    for (const PointList& piece : path.pieces()) log_contacts(piece, true);
  }
  return path;
}

// The edge's points start at this piece and point.
void Flattener::log_bends(const SurfacePath& path, std::size_t piece, std::size_t point) const {
  const std::vector<PointList>& pieces = path.pieces();
  for (; piece < pieces.size(); ++piece, point = 0) {
    for (; point < pieces[piece].size(); ++point) {
      const bool is_last = piece + 1 == pieces.size() && point + 1 == pieces[piece].size();
      if (!is_last) log_->bends.push_back(pieces[piece][point]);
    }
  }
}

void Flattener::log_contacts(const PointList& points, bool is_polyline) const {
  for (std::size_t i = 0; i < points.size(); ++i) {
    const AnyPoint place = points[i];
    const Index home = perimeter_.side_of(place);
    if (home == no_index) continue;
    log_->contacts.push_back(place);
    if (perimeter_.glued_to(home) != no_index) log_->contacts.push_back(perimeter_.across(home, place));
    for (Index side = 0; is_polyline && i > 0 && side < perimeter_.num_sides(); ++side) {
      if (!perimeter_.is_on(side, place) || !perimeter_.is_on(side, points[i - 1])) continue;
      log_->along.emplace_back().push_back(points[i - 1]);
      log_->along.back().push_back(place);
    }
  }
}

bool Flattener::has_lost_area(const PointList& ring, const SurfacePath& path) const {
  if (path.pieces().size() == 1 && !may_lack_area(path.pieces()[0])) return false;
  return !may_lack_area(ring) && lacks_area(perimeter_.close({path}, false));
}

}  // namespace geomlib::detail
