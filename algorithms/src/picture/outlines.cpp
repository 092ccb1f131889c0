#include "picture/outlines.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "geomlib/arithmetic/detail/elementary.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail::drawing {

namespace {

/// The coordinates on a surface along a straight dart of its flat arrangement.
std::vector<XY> course_on_surface(const SurfaceArrangement& arrangement, Dart dart) {
  const Arrangement& flat = arrangement.flat();
  std::vector<XY> course;
  arrangement.surface().preimage_path(flat.point(flat.tail(dart))->approximate(),
                                      flat.point(flat.head(dart))->approximate(), course);
  return course;
}

}  // namespace

Box box_on_surface(const SurfaceArrangement& arrangement) {
  const Arrangement& flat = arrangement.flat();
  if (flat.infinite_vertex() || !flat.is_straight()) return flat.box();  // only the plane carries those
  Box box = Box::empty();
  const auto add = [&box](XY xy) { box = hull(box, {xy.x, xy.y}); };
  for (const Vertex v : arrangement.vertices()) add(arrangement.coordinates(v));
  for (const Edge e : flat.edges()) {
    const Cell whole = arrangement.cell_of(e);
    if (whole.edge() || !arrangement.features(whole).empty()) {
      std::ranges::for_each(course_on_surface(arrangement, forward_dart(e)), add);
    }
  }
  return box;
}

XY Outlines::place(Vertex v) const {
  const XY xy = subdivision_.point(v)->approximate();
  return surface_ != nullptr ? surface_->surface().preimage(xy) : xy;
}

void Outlines::add_dart(Dart dart, Outline& outline) const {
  const Dart rightward = subdivision_.rightward_dart(edge_of(dart));
  const AnyPoint left = subdivision_.point(subdivision_.tail(rightward));
  const AnyPoint right = subdivision_.point(subdivision_.head(rightward));
  const AnyMonotoneCurve curve = subdivision_.curve(edge_of(dart));

  Outline course;
  if (curve->as_linear() == nullptr && !(left && right)) {
    add_unbounded_arc(curve, left, right, course);
  } else if (curve->as_linear() == nullptr) {
    add_arc(curve, left->approximate(), right->approximate(), course);
  } else if (left && right && surface_ != nullptr) {
    const std::vector<XY> way = course_on_surface(*surface_, rightward);
    for (std::size_t i = 1; i < way.size(); ++i) viewport_.add_segment(way[i - 1], way[i], course);
  } else if (left && right) {
    viewport_.add_segment(left->approximate(), right->approximate(), course);
  } else {
    const auto [tail, head] = curve->as_linear()->defining_boxes();
    const XY source = left ? left->approximate() : right ? right->approximate() : tail.middle();
    if (!left) viewport_.add_ray(source, head.middle(), tail.middle(), course);
    std::ranges::reverse(course);
    if (!right) viewport_.add_ray(source, tail.middle(), head.middle(), course);
  }
  if (dart != rightward) std::ranges::reverse(course);
  outline.insert(outline.end(), course.begin(), course.end());
}

// Halves the range of x until each chord is close to the curve or out of sight.
void Outlines::add_arc(const MonotoneCurve2D& curve, XY left, XY right, Outline& outline) const {
  struct End {
    XY point;
    int depth;
  };
  for (std::vector<End> ends{{right, 0}}; !ends.empty();) {
    const End end = ends.back();
    const double x = left.x / 2 + end.point.x / 2;
    if (x > left.x && x < end.point.x && end.depth < 40) {
      const XY middle{x, curve.y_range(x).middle()};
      const XY a = viewport_.pixel(left), b = viewport_.pixel(end.point), m = viewport_.pixel(middle);
      const double chord = detail::hypot(b.x - a.x, b.y - a.y);
      const double bulge = std::fabs((b.x - a.x) * (m.y - a.y) - (b.y - a.y) * (m.x - a.x)) / chord;
      const double away = detail::hypot(m.x, m.y) - 4 * (viewport_.width() + viewport_.height());
      if (std::isfinite(middle.y) && (end.depth < 2 || (bulge > viewport_.tolerance() && away < chord + bulge))) {
        ++ends.back().depth;
        ends.push_back({middle, end.depth + 1});
        continue;
      }
    }
    viewport_.add_segment(left, end.point, outline);
    left = end.point;
    ends.pop_back();
  }
}

// Draws the curve from border to border. Towards an asymptote, it halves the distance until the curve has left the view
// or doubles cannot get closer, and then goes straight to the border.
void Outlines::add_unbounded_arc(const MonotoneCurve2D& curve, const AnyPoint& left, const AnyPoint& right,
                                 Outline& outline) const {
  const Box reach = viewport_.reach();
  const auto stop_of = [&](const AnyPoint& end, Direction which) { return end ? end : curve.asymptote(which).through; };
  const AnyPoint first = stop_of(left, Direction::left), last = stop_of(right, Direction::right);
  Interval x = reach.x;
  for (const AnyPoint& stop : {first, last}) {
    if (stop) x = hull(x, stop->approximate().x + Interval(-1, 1) * (reach.x.hi / 2 - reach.x.lo / 2));
  }
  x = {first ? first->approximate().x : x.lo, last ? last->approximate().x : x.hi};
  const auto point_at = [&](double at) { return XY{at, curve.y_range(at).middle()}; };

  // The points from the middle outwards.
  const auto half = [&](const AnyPoint& end, Direction which, double goal) {
    const VerticalAsymptote line = end ? VerticalAsymptote() : curve.asymptote(which);
    if (!line) return std::vector{end ? end->approximate() : point_at(goal)};
    std::vector<XY> points;
    for (double at = x.middle(); points.size() < 64;) {
      at = at / 2 + goal / 2;
      const XY point = point_at(at);
      if (!is_finite(point)) break;
      points.push_back(point);
      const bool is_out = line.way == Sign::positive ? point.y > reach.y.hi : point.y < reach.y.lo;
      if (is_out && std::fabs(viewport_.pixel(point).x - viewport_.pixel({goal, 0}).x) < 1) break;
    }
    if (!points.empty()) points.push_back({goal, points.back().y});
    points.push_back({goal, line.way == Sign::positive ? HUGE_VAL : -HUGE_VAL});
    return points;
  };
  std::vector<XY> points = half(left, Direction::left, x.lo);
  std::ranges::reverse(points);
  std::ranges::copy(half(right, Direction::right, x.hi), std::back_inserter(points));
  for (XY& point : points) {
    if (std::isnan(point.y)) point.y = reach.y.hi;  // the curve is beyond the range of doubles there
  }
  for (std::size_t i = 1; i < points.size(); ++i) add_arc(curve, points[i - 1], points[i], outline);
}

/// The side of the border on which a dart that goes to infinity ends: 0 is the right, 1 the top, and so on.
int Outlines::place_at_infinity(Dart out) const {
  const Direction which = out == subdivision_.rightward_dart(edge_of(out)) ? Direction::right : Direction::left;
  const Sign way = vertical_limit(subdivision_.curve(edge_of(out)), which).way;
  return way != Sign::zero ? 2 - static_cast<int>(way) : which == Direction::right ? 0 : 2;
}

// A boundary that leaves by one dart and comes back by another goes counterclockwise round the border between them.
void Outlines::add_way_round_infinity(Dart out, Dart in, Outline& outline) const {
  const int from = place_at_infinity(out);
  int to = place_at_infinity(twin(in));
  if (to < from || (to == from && compare_round_infinity(subdivision_, in, twin(out)) != Sign::negative)) to += 4;
  for (int corner = from + 1; corner <= to; ++corner) outline.push_back(viewport_.corner(corner));
}

std::vector<Outline> Outlines::of_face(Face face) const {
  std::vector<Outline> outlines;
  const Vertex infinite = subdivision_.infinite_vertex();
  if (!infinite && face == subdivision_.outer_face()) {
    outlines.push_back({viewport_.corner(0), viewport_.corner(1), viewport_.corner(2), viewport_.corner(3)});
  }
  for (Dart first : subdivision_.boundaries(face)) {
    Outline& outline = outlines.emplace_back();
    for (Dart dart : subdivision_.boundary_darts(first)) {
      add_dart(dart, outline);
      if (subdivision_.head(dart) == infinite) add_way_round_infinity(dart, subdivision_.next_in_face(dart), outline);
    }
  }
  return outlines;
}

/// The dart opposite this one at its head, if the head has two or four.
Dart Outlines::straight_on(Dart dart) const {
  const Vertex head = subdivision_.head(dart);
  if (head == subdivision_.infinite_vertex()) return {};
  // On the outline, one place may have many coordinates, as a pole has, and a stroke must not join them.
  if (surface_ != nullptr &&
      std::ranges::any_of(subdivision_.darts(head), [&](Dart d) { return !whole(subdivision_.left_face(d)); }))
    return {};
  const Dart back = twin(dart), first = subdivision_.next_dart(back), second = subdivision_.next_dart(first);
  if (second == back) return first;
  return subdivision_.next_dart(subdivision_.next_dart(second)) == back ? second : Dart();
}

std::string Outlines::all_edges() const {
  std::string path;
  std::vector<bool> is_drawn(subdivision_.edge_bound());
  for (Edge edge : subdivision_.edges()) is_drawn[edge.index()] = !whole(edge).edge();  // a seam
  for (Edge edge : subdivision_.edges()) {
    if (is_drawn[edge.index()]) continue;
    is_drawn[edge.index()] = true;
    Outline stroke;
    const auto go_on = [&](Dart dart) {
      while ((dart = straight_on(dart)) && !is_drawn[edge_of(dart).index()]) {
        is_drawn[edge_of(dart).index()] = true;
        add_dart(dart, stroke);
      }
    };
    add_dart(backward_dart(edge), stroke);
    go_on(backward_dart(edge));
    std::ranges::reverse(stroke);
    go_on(forward_dart(edge));
    viewport_.add_path(stroke, false, path);
  }
  return path;
}

}  // namespace geomlib::detail::drawing
