#include "geomlib/algorithms/picture/explorer.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/geometric/constructor.hpp"
#include "picture/explorer_page.hpp"
#include "picture/layers.hpp"
#include "support/svg/markup.hpp"

namespace geomlib {

using namespace detail::drawing;

namespace {

constexpr std::size_t most_steps = 2000;
constexpr std::size_t most_structure_bytes = 2'000'000;

/// The shapes of all steps, each stored once.
class ShapeStore {
 public:
  /// Their numbers, with blanks between.
  std::string numbers_of(std::vector<Shape> shapes) {
    std::string text;
    for (Shape& shape : shapes) {
      const std::size_t number =
          numbers_.try_emplace({shape.kind, std::move(shape.path)}, numbers_.size()).first->second;
      if (!text.empty()) text += ' ';
      text += std::to_string(number);
    }
    return text;
  }

  void write(std::ostream& out) const {
    for (const auto& [shape, number] : numbers_) {
      const char* kind = shape.first == Shape::Kind::area ? "area" : shape.first == Shape::Kind::dot ? "dot" : "line";
      out << "<path id=\"shape" << std::to_string(number) << "\" class=\"" << kind << "\" d=\"" << shape.second
          << "\"/>\n";
    }
  }

 private:
  std::map<std::pair<Shape::Kind, std::string>, std::size_t> numbers_;
};

/// Writes one search as list items: the start, then one for each test.
class Recorder final : public SearchTracer {
 public:
  Recorder(const Outlines& outlines, const Arrangement* features, ShapeStore& store)
      : shapes_(outlines), features_(features), store_(store) {}

  void tested(const SearchQuery& query, const Separator& separator, Discrimination outcome) override {
    ++tests_;
    step_ = {separator.name(query), std::string(separator.side_name(outcome.side)), {}, {}};
    if (tests_ >= most_steps) return;
    separator.sketch(query, shapes_);
    step_.shapes = store_.numbers_of(shapes_.take());
    for (Sign side : {Sign::negative, Sign::positive}) {
      if (outcome.side == -side) separator.sketch_side(query, side, shapes_);
    }
    step_.ruled_out = store_.numbers_of(shapes_.take());
  }

  void enter(const SearchQuery& query, const Region& region) override {
    if (tests_ >= most_steps && region.separator() != nullptr) return;
    region.sketch(query, shapes_);
    std::string remains = region.describe(query);
    if (region.separator() == nullptr) {
      const std::string labels = labels_of(features_, region.cell());
      remains = "The answer is " + to_string(region.cell()) + (labels.empty() ? "." : ": " + labels);
    }
    items_ += "<li data-tests=\"" + std::to_string(tests_) + "\" data-separator=\"" + escaped(step_.separator);
    items_ += "\" data-outcome=\"" + escaped(step_.outcome) + "\" data-remains=\"" + escaped(remains);
    items_ += "\" data-tested=\"" + step_.shapes + "\" data-out=\"" + step_.ruled_out;
    items_ += "\" data-region=\"" + store_.numbers_of(shapes_.take()) + "\"></li>\n";
  }

  const std::string& items() const { return items_; }

 private:
  struct Step {
    std::string separator, outcome, shapes, ruled_out;
  };

  Shapes shapes_;
  const Arrangement* features_;
  ShapeStore& store_;
  std::size_t tests_ = 0;
  Step step_;
  std::string items_;
};

/// Points spread evenly over the view, those in bounded faces first; the middle of a straight edge; and a vertex.
std::vector<AnyPoint> sample_queries(const PointLocation& locator, const Box& view) {
  const InspectablePlanarSubdivision& map = locator.subdivision();
  std::vector<AnyPoint> points;
  for (int i = 0; i < 40; ++i) {
    const auto across = [&](Interval range, double step) {
      return std::lerp(range.lo, range.hi, 0.1 + 0.8 * std::fmod(0.56 + i * step, 1));
    };
    points.emplace_back(DoublePoint2D(across(view.x, 0.7548776662), across(view.y, 0.5698402910)));
  }
  std::ranges::stable_partition(points, [&](const AnyPoint& p) { return locator.query(p) != Cell(map.outer_face()); });
  points.resize(6);

  for (Index i = map.edge_bound() / 2; i < map.edge_bound(); ++i) {
    const Edge e = map.edge_at(i);
    if (!e || map.curve(e)->as_linear() == nullptr) continue;
    const AnyPoint from = map.point(map.origin(e)), to = map.point(map.destination(e));
    if (!from || !to || !view.meets(from->box()) || !view.meets(to->box())) continue;
    points.insert(points.end(), {exact_constructor().midpoint(from, to), from});
    break;
  }
  return points;
}

void write_structure(const PointLocation& locator, const Outlines& outlines, Layers& layers, std::ostream& out) {
  Shapes sketch(outlines);
  locator.sketch(sketch);
  const std::vector<Shape> shapes = sketch.take();
  std::size_t bytes = 0;
  for (const Shape& shape : shapes) bytes += shape.path.size();
  out << "<g class=\"structure\">";
  if (bytes <= most_structure_bytes) layers.structure(shapes);
  out << "</g>\n";
}

/// Copies the page to a stream, and stops at each of its slots in turn.
class PageWriter {
 public:
  explicit PageWriter(std::ostream& out) : out_(out) {}

  /// Writes the page up to this slot, and returns the stream for what goes into it.
  std::ostream& at(std::string_view slot) {
    const std::size_t place = rest_.find(slot);
    if (place == std::string_view::npos) throw Error("the explorer's page has no slot " + std::string(slot));
    out_ << rest_.substr(0, place);
    rest_.remove_prefix(place + slot.size());
    return out_;
  }
  void finish() { out_ << rest_; }

 private:
  std::ostream& out_;
  std::string_view rest_ = explorer_page;
};

}  // namespace

Explorer::Explorer(const InspectablePlanarSubdivision& subdivision, PictureOptions options)
    : picture_(subdivision, std::move(options)) {}

Explorer::Explorer(const Arrangement& arrangement, PictureOptions options)
    : picture_(arrangement, std::move(options)) {}

void Explorer::add_locator(std::string name, const PointLocation& locator) {
  picture_.add_locator(locator);
  locators_.emplace_back(std::move(name), &locator);
}

void Explorer::add_point(const Point2D& point) {
  picture_.add_point(point);
  queries_.push_back(detached_copy(point));
}

void Explorer::write_html(std::ostream& out) const {
  if (locators_.empty()) throw InvalidArgument("the explorer needs at least one locator");
  const InspectablePlanarSubdivision& map = *picture_.subdivision_;
  const Box view = picture_.view();
  const int size = picture_.options_.size;
  const Viewport viewport(view, size, std::max(1, (is_small(map) ? 250'000 : 32'000) / size), 2.0 * size);
  const Outlines outlines(map, viewport);
  const std::vector<AnyPoint> queries = queries_.empty() ? sample_queries(*locators_[0].second, view) : queries_;

  std::string searches;
  ShapeStore store;
  for (const auto& [name, locator] : locators_) {
    const auto* traceable = dynamic_cast<const PartitionLocator*>(locator);
    searches += "<div data-name=\"" + escaped(name) + (traceable != nullptr ? "\" data-traced>\n" : "\">\n");
    for (const AnyPoint& point : queries) {
      Recorder recorder(outlines, picture_.features_, store);
      if (traceable != nullptr) {
        traceable->trace(point, recorder);
      } else {
        recorder.enter({point, map, locator->tester()}, CellRegion(locator->query(point)));
      }
      searches += "<ol>" + recorder.items() + "</ol>\n";
    }
    searches += "</div>\n";
  }

  const std::string title = escaped(picture_.options_.title.empty() ? "Point location" : picture_.options_.title);
  PageWriter page(out);
  page.at("{{title}}") << title;
  page.at("{{width}}") << rounded(viewport.width());
  page.at("{{height}}") << rounded(viewport.height());
  page.at("{{map}}") << "<defs>\n";
  store.write(out);
  out << "</defs>\n";
  Layers layers(outlines, picture_.features_, 1, out);
  layers.begin();
  layers.faces();
  for (const auto& [name, locator] : locators_) write_structure(*locator, outlines, layers, out);
  out << R"(<g id="region"></g><g pointer-events="none">)" << '\n';
  layers.edges_and_vertices();
  out << R"(</g><g id="out"></g><g id="tested"></g>)" << '\n';
  layers.end();
  out << "<g id=\"queries\">\n";
  for (const AnyPoint& point : queries) {
    const XY at = point->approximate(), pixel = viewport.pixel(at);
    out << "<path data-x=\"" << rounded(pixel.x, 10) << "\" data-y=\"" << rounded(pixel.y, 10) << "\" data-name=\"("
        << rounded(at.x) << ", " << rounded(at.y) << ")\"/>\n";
  }
  out << "</g>\n";
  page.at("{{title}}") << title;
  page.at("{{searches}}") << searches;
  page.finish();
}

}  // namespace geomlib
