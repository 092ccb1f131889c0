#include "picture/shapes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "geomlib/arithmetic/detail/elementary.hpp"

namespace geomlib::detail::drawing {

namespace {

bool is_number(XY p) { return !std::isnan(p.x) && !std::isnan(p.y); }

}  // namespace

void Shapes::point(XY at, int group) {
  if (is_number(at)) viewport_.add_dot(at, paths_[{Shape::Kind::dot, group}]);
}

void Shapes::segment(XY from, XY to, int group) {
  if (!is_number(from) || !is_number(to)) return;
  Outline line;
  viewport_.add_segment(from, to, line);
  add_line(line, {Shape::Kind::line, group});
}

void Shapes::box(const Box& box, int group) {
  const std::array<XY, 4> corners{
      {{box.x.lo, box.y.lo}, {box.x.hi, box.y.lo}, {box.x.hi, box.y.hi}, {box.x.lo, box.y.hi}}};
  Sketch::polygon(corners, group);
}

void Shapes::cell(Cell cell, int group) {
  if (cell.face()) add_area(outlines_.of_face(cell.face()), group);
  if (cell.edge()) {
    Outline line;
    outlines_.add_dart(forward_dart(cell.edge()), line);
    if (!stroke_.empty() && stroke_.back() == line.back()) std::ranges::reverse(line);
    add_line(line, {Shape::Kind::edge, group});
  }
  if (cell.vertex() && outlines_.subdivision().point(cell.vertex())) point(outlines_.place(cell.vertex()), group);
}

void Shapes::polygon(std::span<const XY> corners, int group) {
  if (!std::ranges::all_of(corners, is_number)) return;
  Outline ring;
  for (std::size_t i = 0; i < corners.size(); ++i)
    viewport_.add_segment(corners[i], corners[(i + 1) % corners.size()], ring);
  add_area({&ring, 1}, group);
}

// The part of the border's rectangle that is on the left.
void Shapes::half_plane(XY from, XY to, int group) {
  const double dx = to.x / 2 - from.x / 2, dy = from.y / 2 - to.y / 2, length = detail::hypot(dx, dy);
  if (!(length > 0 && std::isfinite(length))) return;
  const XY origin = viewport_.pixel(from);
  const auto leftness = [&](XY p) { return dy / length * (p.x - origin.x) - dx / length * (p.y - origin.y); };
  Outline ring;
  for (int i = 0; i < 4; ++i) {
    const XY a = viewport_.corner(i), b = viewport_.corner(i + 1);
    if (leftness(a) > 0) ring.push_back(a);
    if ((leftness(a) > 0) == (leftness(b) > 0)) continue;
    const double t = leftness(a) / (leftness(a) - leftness(b));
    ring.push_back({a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)});
  }
  add_area({&ring, 1}, group);
}

void Shapes::beyond(Edge edge, Sign side, int group) {
  Outline ring;
  outlines_.add_dart(forward_dart(edge), ring);
  const double y = viewport_.corner(side == Sign::positive ? 1 : 0).y;
  ring.insert(ring.end(), {{ring.back().x, y}, {ring.front().x, y}});
  add_area({&ring, 1}, group);
}

void Shapes::add_area(std::span<const Outline> rings, int group) {
  std::string path;
  for (const Outline& ring : rings) viewport_.add_path(ring, true, path);
  if (!path.empty()) areas_.push_back({Shape::Kind::area, group, std::move(path)});
}

void Shapes::add_line(const Outline& line, Pen pen) {
  if (pen != stroke_pen_ || (!stroke_.empty() && stroke_.back() != line.front())) end_stroke();
  stroke_pen_ = pen;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const auto clamped = [&](XY p) {
      return XY{std::clamp(p.x, 0.0, viewport_.width()), std::clamp(p.y, 0.0, viewport_.height())};
    };
    const XY a = clamped(line[i - 1]), b = clamped(line[i]);
    const bool is_on_border = (a.x == b.x && a.x != line[i].x) || (a.y == b.y && a.y != line[i].y);
    if (!is_on_border) lengths_[pen] += detail::hypot(b.x - a.x, b.y - a.y);
  }
  stroke_.insert(stroke_.end(), line.begin(), line.end());
}

void Shapes::end_stroke() {
  viewport_.add_path(stroke_, false, paths_[stroke_pen_]);
  stroke_.clear();
}

std::vector<Shape> Shapes::take() {
  end_stroke();
  std::vector<Shape> shapes = std::exchange(areas_, {});
  for (auto& [pen, path] : std::exchange(paths_, {})) {
    shapes.push_back({pen.first, pen.second, std::move(path), std::exchange(lengths_[pen], 0)});
  }
  std::ranges::stable_sort(shapes, {}, [](const Shape& shape) { return std::pair(shape.kind, ~shape.group); });
  std::erase_if(shapes, [](const Shape& shape) { return shape.path.empty(); });
  return shapes;
}

}  // namespace geomlib::detail::drawing
