#include "support/svg/viewport.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

#include "geomlib/arithmetic/detail/elementary.hpp"

namespace geomlib::detail::drawing {

namespace {

double squared_distance_to_segment(XY p, XY a, XY b) {
  const double dx = b.x - a.x, dy = b.y - a.y, length = dx * dx + dy * dy;
  const double t = length > 0 ? std::clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / length, 0.0, 1.0) : 0;
  const double x = a.x + t * dx - p.x, y = a.y + t * dy - p.y;
  return x * x + y * y;
}

/// Douglas and Peucker's method, on runs that are short enough for its quadratic worst case not to matter.
Outline simplified(std::span<const XY> outline, double tolerance) {
  constexpr std::size_t run = 256;
  Outline kept{outline.front()};
  std::vector<std::size_t> ends;
  for (std::size_t first = 0; first + 1 < outline.size();) {
    if (ends.empty()) ends.push_back(std::min(first + run, outline.size() - 1));
    std::size_t worst = first;
    double worst_distance = tolerance * tolerance;
    for (std::size_t i = first + 1; i < ends.back(); ++i) {
      const double distance = squared_distance_to_segment(outline[i], outline[first], outline[ends.back()]);
      if (distance > worst_distance) std::tie(worst, worst_distance) = std::pair(i, distance);
    }
    if (worst != first) {
      ends.push_back(worst);
    } else {
      kept.push_back(outline[first = ends.back()]);
      ends.pop_back();
    }
  }
  return kept;
}

void add_pair(long x, long y, std::string& path) {
  if (x >= 0 && path.back() <= '9') path += ' ';
  path += std::to_string(x);
  if (y >= 0) path += ' ';
  path += std::to_string(y);
}

}  // namespace

Viewport::Viewport(const Box& view, int size, int units, double margin)
    : top_left_{view.x.lo, view.y.hi}, size_(size), margin_(margin), units_(units) {
  const double across = view.x.hi / 2 - view.x.lo / 2, down = view.y.hi / 2 - view.y.lo / 2;
  extent_ = std::max({across, down, std::numeric_limits<double>::denorm_min()});
  width_ = std::max(1.0, std::round(across / extent_ * size_));
  height_ = std::max(1.0, std::round(down / extent_ * size_));
}

double Viewport::tolerance() const { return std::max(0.7 / units_, 0.005); }

Box Viewport::reach() const {
  const auto moved = [&](double from, double pixels) {
    constexpr double most = std::numeric_limits<double>::max();
    return std::clamp(from + pixels / size_ * 2 * extent_, -most, most);
  };
  const double margin = 2 * margin_;
  return {{moved(top_left_.x, -margin), moved(top_left_.x, width_ + margin)},
          {moved(top_left_.y, -height_ - margin), moved(top_left_.y, margin)}};
}

XY Viewport::pixel(XY point) const {
  const auto scaled = [&](double from, double to, double side) {
    if (std::isinf(from) || std::isinf(to)) return to > from ? side + margin_ : -margin_;
    return std::clamp((to / 2 - from / 2) / extent_ * size_, -1e150, 1e150);
  };
  return {scaled(top_left_.x, point.x, width_), scaled(point.y, top_left_.y, height_)};
}

XY Viewport::pressed(XY pixel) const {
  return {std::clamp(pixel.x, -margin_, width_ + margin_), std::clamp(pixel.y, -margin_, height_ + margin_)};
}

bool Viewport::shows(XY pixel) const {
  return pixel.x > -margin_ && pixel.x < width_ + margin_ && pixel.y > -margin_ && pixel.y < height_ + margin_;
}

XY Viewport::corner(int number) const {
  return {number % 4 < 2 ? width_ + margin_ : -margin_, (number + 1) % 4 < 2 ? height_ + margin_ : -margin_};
}

// A pressed line bends where the line crosses one of the four lines of the border.
void Viewport::add_course(XY start, XY step, double steps, Outline& outline) const {
  std::array bends{(-margin_ - start.x) / step.x, (width_ + margin_ - start.x) / step.x, (-margin_ - start.y) / step.y,
                   (height_ + margin_ - start.y) / step.y};
  for (double& t : bends) t = t > 0 && t < steps ? t : 0;
  std::ranges::sort(bends);
  outline.push_back(pressed(start));
  for (double t : bends) {
    if (t > 0) outline.push_back(pressed({start.x + t * step.x, start.y + t * step.y}));
  }
}

void Viewport::add_segment(XY from, XY to, Outline& outline) const {
  XY a = pixel(from), b = pixel(to);
  if (shows(a) && shows(b)) {
    if (outline.empty() || outline.back() != a) outline.push_back(a);
    outline.push_back(b);
    return;
  }
  const bool backwards = detail::hypot(a.x, a.y) > detail::hypot(b.x, b.y);  // the nearer end is the more precise
  if (backwards) std::swap(a, b);
  const auto first = std::ssize(outline);
  add_course(a, {b.x - a.x, b.y - a.y}, 1, outline);
  outline.push_back(pressed(b));
  if (backwards) std::reverse(outline.begin() + first, outline.end());
}

void Viewport::add_ray(XY source, XY tail, XY head, Outline& outline) const {
  const double dx = head.x / 2 - tail.x / 2, dy = tail.y / 2 - head.y / 2;
  const double length = std::max({std::fabs(dx), std::fabs(dy), std::numeric_limits<double>::denorm_min()});
  add_course(pixel(source), {dx / length, dy / length}, std::numeric_limits<double>::max(), outline);
}

void Viewport::add_path(std::span<const XY> outline, bool closed, std::string& path) const {
  if (outline.empty()) return;
  std::vector<std::pair<long, long>> corners;
  for (XY p : simplified(outline, tolerance()))
    corners.emplace_back(std::lround(p.x * units_), std::lround(p.y * units_));
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  if (closed && corners.back() == corners.front()) corners.pop_back();
  if (corners.size() < (closed ? 3U : 2U)) return;
  add_pair(corners[0].first, corners[0].second, path += 'M');
  path += 'l';
  for (std::size_t i = 1; i < corners.size(); ++i) {
    add_pair(corners[i].first - corners[i - 1].first, corners[i].second - corners[i - 1].second, path);
  }
  if (closed) path += 'z';
}

void Viewport::add_dot(XY point, std::string& path) const {
  const XY p = pixel(point);
  if (!shows(p)) return;
  add_pair(std::lround(p.x * units_), std::lround(p.y * units_), path += 'M');
  path += "h0";
}

}  // namespace geomlib::detail::drawing
