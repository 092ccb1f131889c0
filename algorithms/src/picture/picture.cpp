#include "geomlib/algorithms/picture/picture.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "picture/layers.hpp"
#include "support/svg/markup.hpp"

namespace geomlib {

using namespace detail::drawing;

namespace {

constexpr double letter_width = 6.6, bold_letter_width = 8.2, letter_height = 12;

/// A box that shows the shape of an unbounded curved edge: a point of it, its asymptotes and its extreme heights, with
/// some room round them.
Box box_of_bends(const InspectablePlanarSubdivision& subdivision, Edge e) {
  Box box = detail::point_inside_edge(subdivision, e)->box();
  const Box all = subdivision.edge_box(e);
  for (const auto axis : {&Box::x, &Box::y}) {
    for (const double limit : {(all.*axis).lo, (all.*axis).hi}) {
      if (std::isfinite(limit)) box.*axis = hull(box.*axis, limit);
    }
  }
  const double size = std::max(box.x.hi - box.x.lo, box.y.hi - box.y.lo);
  const Interval room = Interval(-1, 1) * (size > 0x1p-40 * box.y.magnitude() + 0x1p-1000 ? size : 1);
  return {box.x + room, box.y + room};
}

/// Writes labels where they do not run into each other.
class Lettering {
 public:
  Lettering(const Viewport& viewport, std::ostream& out) : viewport_(viewport), out_(out) {}

  /// Keeps labels off a marked point.
  void avoid(XY at) { taken_.push_back({{at.x - 4, at.x + 4}, {at.y - 4, at.y + 4}}); }

  /// Beside a point, on the side with more room, and raised off any level edge through it; failing that, above or
  /// below.
  void beside(XY at, const std::string& label) {
    const double half = width_of(label, true) / 2, offset = at.x < viewport_.width() / 2 ? half + 6 : -half - 6;
    const double centred = std::min(std::max(at.x, half + 1), viewport_.width() - half - 1);
    for (const double x : {at.x + offset, at.x - offset, centred}) {
      if (write({x, at.y - letter_height}, label, true) || write({x, at.y + letter_height}, label, true)) return;
    }
  }

  /// In the widest stretch of a few lines across a patch, if it fits there.
  void inside(const Layers::Patch& patch) {
    Interval best;
    double best_y = 0;
    for (const Outline& ring : patch.rings) {
      const auto [top, bottom] = std::ranges::minmax(ring, {}, &XY::y);
      if (bottom.y - top.y < 1.5 * letter_height) continue;
      for (double share : {0.5, 0.4, 0.6, 0.25, 0.75}) {
        const double y = top.y + share * (bottom.y - top.y);
        const Interval stretch = widest_stretch(patch.rings, y);
        if (stretch.hi - stretch.lo > 1.3 * (best.hi - best.lo)) std::tie(best, best_y) = std::pair(stretch, y);
      }
    }
    if (best.hi - best.lo < width_of(patch.label, false)) return;
    for (double shift : {0.0, letter_height, -letter_height}) {
      if (write({best.middle(), best_y + shift}, patch.label, false)) return;
    }
  }

 private:
  static double width_of(const std::string& label, bool bold) {
    const auto letters = std::ranges::count_if(label, [](char c) { return (c & 0xC0) != 0x80; });
    return (bold ? bold_letter_width : letter_width) * static_cast<double>(letters);
  }

  static Interval widest_stretch(const std::vector<Outline>& rings, double y) {
    std::vector<double> crossings;
    for (const Outline& ring : rings) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const XY a = ring[i], b = ring[(i + 1) % ring.size()];
        if ((a.y < y) != (b.y < y)) crossings.push_back(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y));
      }
    }
    std::ranges::sort(crossings);
    Interval widest;
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
      if (crossings[i] - crossings[i - 1] > widest.hi - widest.lo) widest = {crossings[i - 1], crossings[i]};
    }
    return widest;
  }

  /// False if there is no room.
  bool write(XY centre, const std::string& label, bool bold) {
    const double half = width_of(label, bold) / 2;
    const Box room{{centre.x - half, centre.x + half}, {centre.y - letter_height / 2, centre.y + letter_height / 2}};
    const bool fits =
        room.x.lo >= 0 && room.x.hi <= viewport_.width() && room.y.lo >= 0 && room.y.hi <= viewport_.height();
    if (!fits || std::ranges::any_of(taken_, [&](const Box& other) { return other.meets(room); })) return false;
    taken_.push_back(room);
    out_ << "<text x=\"" << rounded(centre.x) << "\" y=\"" << rounded(centre.y + 4) << '"'
         << (bold ? " font-weight=\"bold\"" : "") << '>' << escaped(label) << "</text>\n";
    return true;
  }

  const Viewport& viewport_;
  std::ostream& out_;
  std::vector<Box> taken_;
};

/// The range, reaching at least `half` from its middle, and then a little further.
Interval widened(Interval range, double half, double margin) {
  constexpr double largest = std::numeric_limits<double>::max();
  return {std::max(std::min(range.lo, range.middle() - half) - margin, -largest),
          std::min(std::max(range.hi, range.middle() + half) + margin, largest)};
}

}  // namespace

Picture::Picture(const InspectablePlanarSubdivision& subdivision, PictureOptions options)
    : subdivision_(&subdivision), options_(std::move(options)) {
  if (options_.size < 16 || options_.size > 16'384) {
    throw InvalidArgument("the size of a picture must be from 16 to 16384 pixels, not " +
                          std::to_string(options_.size));
  }
  const auto is_proper = [](Interval range) { return range.lo < range.hi && std::isfinite(range.magnitude()); };
  if (options_.view && !(is_proper(options_.view->x) && is_proper(options_.view->y))) {
    throw InvalidArgument("the view of a picture must be finite, with each lower bound below the upper one");
  }
}

Picture::Picture(const Arrangement& arrangement, PictureOptions options)
    : Picture(static_cast<const InspectablePlanarSubdivision&>(arrangement), std::move(options)) {
  features_ = &arrangement;
}

Picture::Picture(const SurfaceArrangement& arrangement, PictureOptions options)
    : Picture(arrangement.flat(), std::move(options)) {
  surface_ = &arrangement;
}

void Picture::add_point(const Point2D& point, std::string label) {
  XY at = point.approximate();
  if (surface_ != nullptr) at = surface_->surface().preimage(surface_->surface().image(point)->approximate());
  marks_.push_back({at, std::move(label)});
}

void Picture::highlight(Cell cell) {
  if (!(surface_ != nullptr ? surface_->has(cell) : subdivision_->has(cell))) {
    throw InvalidHandle("the subdivision of this picture has no " + to_string(cell));
  }
  if (surface_ == nullptr) return highlights_.push_back(cell);
  const auto add_parts = [&](auto flat_cells) {
    for (const Cell part : flat_cells) {
      if (part.kind() == cell.kind() && surface_->cell_of(part) == cell) highlights_.push_back(part);
    }
  };
  add_parts(subdivision_->faces());
  add_parts(subdivision_->edges());
  add_parts(subdivision_->vertices());
}

void Picture::add_locator(const PointLocation& locator) {
  if (&locator.subdivision() != subdivision_ || surface_ != nullptr)
    throw InvalidArgument("the locator is for another subdivision");
  locators_.push_back(&locator);
}

Box Picture::view() const {
  if (options_.view) return *options_.view;
  Box box = surface_ != nullptr ? box_on_surface(*surface_) : subdivision_->box();
  for (const Mark& mark : marks_) box = hull(box, {mark.at.x, mark.at.y});
  const Vertex infinite = subdivision_->infinite_vertex();
  if (infinite) {
    // Lines, and rays from one point, have no vertices to go by.
    const bool is_bare = box.is_empty() || box.is_exact();
    for (Edge e : subdivision_->incident_edges(infinite)) {
      if (subdivision_->curve(e)->as_linear() == nullptr) {
        box = hull(box, box_of_bends(*subdivision_, e));
        continue;
      }
      if (!is_bare && subdivision_->origin(e) != subdivision_->destination(e)) continue;
      for (const Box& point : subdivision_->curve(e)->as_linear()->defining_boxes()) box = hull(box, point);
    }
  }
  if (box.is_empty()) box = {};
  box = {widened(box.x, 0, 0), widened(box.y, 0, 0)};
  double half = std::max(box.x.hi / 2 - box.x.lo / 2, box.y.hi / 2 - box.y.lo / 2);
  if (half == 0) half = std::max({1.0, box.x.magnitude(), box.y.magnitude()});
  half = std::max(half, std::max(box.x.magnitude(), box.y.magnitude()) * 0x1p-48);
  const double margin = half * (infinite ? 0.2 : 0.05);
  return {widened(box.x, half / 4, margin), widened(box.y, half / 4, margin)};
}

void Picture::write_svg(std::ostream& out) const {
  const Viewport viewport(view(), options_.size, is_small(*subdivision_) ? 32 : 8, 8);
  const Outlines outlines(*subdivision_, viewport, surface_);
  Layers layers(outlines, features_, viewport.units(), out);
  Shapes shapes(outlines);

  out << svg_start(viewport.width(), viewport.height(), options_.title);
  layers.begin();
  const std::vector<Layers::Patch> patches = layers.faces();
  for (const PointLocation* locator : locators_) {
    locator->sketch(shapes);
    layers.structure(shapes.take());
  }
  layers.edges_and_vertices();
  for (Cell cell : highlights_) shapes.cell(cell, 0);
  for (const Shape& shape : shapes.take()) {
    if (shape.kind == Shape::Kind::area) layers.fill(shape.path, "#ffc400", 0.45);
    layers.stroke(shape.path, "#e08a00", shape.kind == Shape::Kind::dot ? 15 : 3);
  }
  std::string dots;
  for (const Mark& mark : marks_) viewport.add_dot(mark.at, dots);
  const double dot_size = marks_.size() <= 100 ? 7 : marks_.size() <= 3000 ? 4 : 1.5;
  if (marks_.size() <= 3000) layers.stroke(dots, "#fff", dot_size + 2.5);
  layers.stroke(dots, "#d7191c", dot_size);
  layers.end();

  out << R"(<g font-size="12" text-anchor="middle" fill="#1c2430" stroke="#fff" stroke-opacity=".7" stroke-width="2.5")"
      << R"( stroke-linejoin="round" paint-order="stroke" pointer-events="none">)" << '\n';
  Lettering lettering(viewport, out);
  if (marks_.size() <= 100) {
    for (const Mark& mark : marks_) lettering.avoid(viewport.pixel(mark.at));
  }
  for (const Mark& mark : marks_) {
    if (!mark.label.empty()) lettering.beside(viewport.pixel(mark.at), mark.label);
  }
  for (const Layers::Patch& patch : patches) lettering.inside(patch);
  out << "</g>\n</svg>\n";
}

}  // namespace geomlib
