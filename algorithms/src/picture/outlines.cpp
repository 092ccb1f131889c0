#include "picture/outlines.hpp"

#include <algorithm>
#include <cmath>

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
  if (curve->as_linear() == nullptr) {
    add_arc(curve, left->approximate(), right->approximate(), course);
  } else if (left && right && surface_ != nullptr) {
    const std::vector<XY> way = course_on_surface(*surface_, rightward);
    for (std::size_t i = 1; i < way.size(); ++i) frame_.add_segment(way[i - 1], way[i], course);
  } else if (left && right) {
    frame_.add_segment(left->approximate(), right->approximate(), course);
  } else {
    const auto [tail, head] = curve->as_linear()->defining_boxes();
    const XY source = left ? left->approximate() : right ? right->approximate() : tail.middle();
    if (!left) frame_.add_ray(source, head.middle(), tail.middle(), course);
    std::ranges::reverse(course);
    if (!right) frame_.add_ray(source, tail.middle(), head.middle(), course);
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
      const XY a = frame_.pixel(left), b = frame_.pixel(end.point), m = frame_.pixel(middle);
      const double chord = std::hypot(b.x - a.x, b.y - a.y);
      const double bulge = std::fabs((b.x - a.x) * (m.y - a.y) - (b.y - a.y) * (m.x - a.x)) / chord;
      const double away = std::hypot(m.x, m.y) - 4 * (frame_.width() + frame_.height());
      if (std::isfinite(middle.y) && (end.depth < 2 || (bulge > frame_.tolerance() && away < chord + bulge))) {
        ++ends.back().depth;
        ends.push_back({middle, end.depth + 1});
        continue;
      }
    }
    frame_.add_segment(left, end.point, outline);
    left = end.point;
    ends.pop_back();
  }
}

/// Where a dart that goes to infinity ends on the border: 0 is the bottom right corner, 1 the right side, and so on.
int Outlines::place_at_infinity(Dart out) const {
  const AnyMonotoneCurve curve = subdivision_.curve(edge_of(out));
  const LinearCurve2D& line = *curve->as_linear();
  const int on_the_right = line.is_vertical() ? 3 : 1 + static_cast<int>(line.slope_sign());
  return out == subdivision_.rightward_dart(edge_of(out)) ? on_the_right : on_the_right + 4;
}

// A boundary that leaves by one dart and comes back by another goes counterclockwise round the border between them.
void Outlines::add_way_round_infinity(Dart out, Dart in, Outline& outline) const {
  const int from = place_at_infinity(out);
  int to = place_at_infinity(twin(in));
  const auto is_further_round = [&] {
    const Direction side = from < 4 ? Direction::right : Direction::left;
    const Sign height =
        exact_tester().compare_at_infinity(subdivision_.curve(edge_of(in)), subdivision_.curve(edge_of(out)), side);
    return height == (from < 4 ? Sign::positive : Sign::negative);
  };
  if (to < from || (to == from && !is_further_round())) to += 8;
  for (int corner = (from + 1) / 2; 2 * corner <= to; ++corner) outline.push_back(frame_.corner(corner));
}

std::vector<Outline> Outlines::of_face(Face face) const {
  std::vector<Outline> outlines;
  const Vertex infinite = subdivision_.infinite_vertex();
  if (!infinite && face == subdivision_.outer_face()) {
    outlines.push_back({frame_.corner(0), frame_.corner(1), frame_.corner(2), frame_.corner(3)});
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
    frame_.add_path(stroke, false, path);
  }
  return path;
}

}  // namespace geomlib::detail::drawing
