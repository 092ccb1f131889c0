#include <cmath>
#include <numeric>
#include <tuple>

#include "join/trapezoid_tree.hpp"

// Only the bounds of a node must be right. Its directions and its split are guesses, which cost time if they are poor.
// They use no library function that may round differently elsewhere, and break all ties, so that a saved index has the
// same bytes on every machine.
namespace geomlib::detail::join {
namespace {

XY minus(XY a, XY b) { return {a.x - b.x, a.y - b.y}; }
double dot(XY a, XY b) { return a.x * b.x + a.y * b.y; }
double size_of(XY v) { return std::max(std::fabs(v.x), std::fabs(v.y)); }
XY turned_left(XY v) { return {-v.y, v.x}; }

XY unit(XY v) {
  const double size = size_of(v);
  if (!(size > 0 && size < Interval::whole().hi)) return {1, 0};
  const XY scaled{v.x / size, v.y / size};
  const double length = std::sqrt(dot(scaled, scaled));
  return {scaled.x / length, scaled.y / length};
}

/// A trapezoid in doubles: it lies in the convex hull of four boxes, two at the ends of each of its edges.
struct Hull {
  explicit Hull(const std::array<Box, 4>& boxes) {
    for (std::size_t i = 0; i < 4; ++i) {
      box = hull(box, boxes[i]);
      const auto near = [](double t) { return std::clamp(t, -0x1p1000, 0x1p1000); };
      corners[i] = {near(boxes[i].x.lo), near(boxes[i].y.lo)};
      const auto reach = [](Interval range, double from) { return (range - from).magnitude(); };
      error = {std::max(error.x, reach(boxes[i].x, corners[i].x)), std::max(error.y, reach(boxes[i].y, corners[i].y))};
    }
    axis = {corners[0], corners[1]};
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (size_of(minus(corners[i], corners[j])) > length()) axis = {corners[i], corners[j]};
      }
    }
    for (std::size_t i = 0; i < 2; ++i) {
      const XY edge = minus(corners[2 * i + 1], corners[2 * i]);
      directions[i] = unit(size_of(edge) >= length() / 4 ? edge : minus(axis[1], axis[0]));
    }
  }

  double length() const { return size_of(minus(axis[1], axis[0])); }

  Box box = Box::empty();
  std::array<XY, 4> corners;
  XY error;                      ///< How far a box reaches from its corner.
  std::array<XY, 2> axis;        ///< The two corners that are farthest apart.
  std::array<XY, 2> directions;  ///< Of its edges, or of the axis in place of a short one.
};

Hull hull_of(const ShapeTable& shapes, const Trapezoid& trapezoid) {
  if (trapezoid.other) {
    const Interval from = shapes.box_of(trapezoid.from).x, to = shapes.box_of(trapezoid.to).x;
    const AnyMonotoneCurve one = shapes.curve(trapezoid.one.edge()), other = shapes.curve(trapezoid.other.edge());
    return Hull({Box{from, one->y_range(from)},
                 {to, one->y_range(to)},
                 {from, other->y_range(from)},
                 {to, other->y_range(to)}});
  }
  const Index place = trapezoid.one.index();
  if (shapes.is_piece(trapezoid.one)) {
    const Box box = shapes.curve(trapezoid.one.edge())->box();
    return Hull({box, box, box, box});
  }
  const Box from = shapes.box_of(place), to = shapes.box_of(trapezoid.one.edge() ? place + 1 : place);
  return Hull({from, to, from, to});
}

class TreeBuilder {
 public:
  TreeBuilder(const ShapeTable& shapes, std::span<const Trapezoid> trapezoids)
      : nodes(TrapezoidTree::nodes_for(trapezoids.size())), order(trapezoids.size()) {
    hulls_.reserve(trapezoids.size());
    for (const Trapezoid& trapezoid : trapezoids) hulls_.push_back(hull_of(shapes, trapezoid));
    std::iota(order.begin(), order.end(), 0);
    if (!nodes.empty()) build({0, 0, order.size()});
  }

  LargeVector<TrapezoidTree::Node> nodes;
  std::vector<Index> order;

 private:
  void build(TrapezoidTree::Subtree subtree) {
    const std::span<Index> members = std::span(order).subspan(subtree.first, subtree.last - subtree.first);
    const XY along = direction_of(members);
    nodes[subtree.node] = bounds(members, along);
    if (2 * subtree.node + 1 >= nodes.size()) return;
    split(members, along);
    for (const TrapezoidTree::Subtree child : subtree.children()) build(child);
  }

  TrapezoidTree::Node bounds(std::span<const Index> members, XY along) const {
    TrapezoidTree::Node node{Box::empty(), {}};
    std::array<XY, 2> extremes{along, along};
    Interval sines = 0.0;
    for (const Index i : members) {
      node.box = hull(node.box, hulls_[i].box);
      for (const XY direction : hulls_[i].directions) {
        const double sine = dot(turned_left(along), direction) * (dot(along, direction) < 0 ? -1 : 1);
        if (sine < sines.lo) extremes[0] = direction;
        if (sine > sines.hi) extremes[1] = direction;
        sines = hull(sines, sine);
      }
    }
    for (std::size_t k = 0; k < 2; ++k) node.strips[k] = strip(members, turned_left(extremes[k]), node.box);
    return node;
  }

  // An offset takes two products and a sum, and the error term as many and one more sum. With M the sum of the box's
  // two magnitudes, no value exceeds 4M, so those seven roundings add up to less than 2^-48 M. The other half of the
  // margin is for the rounded offset of a query in the box.
  TrapezoidTree::Strip strip(std::span<const Index> members, XY normal, const Box& box) const {
    const double magnitude = box.x.magnitude() + box.y.magnitude();
    if (!(magnitude < 0x1p1000)) return {normal, Interval::whole()};
    Interval range = Box::empty().x;
    for (const Index i : members) {
      const double error = dot({std::fabs(normal.x), std::fabs(normal.y)}, hulls_[i].error);
      for (const XY corner : hulls_[i].corners)
        range = hull(range, {dot(normal, corner) - error, dot(normal, corner) + error});
    }
    const double rounding = magnitude * 0x1p-47 + 0x1p-1000;
    return {normal, range + Interval(-rounding, rounding)};
  }

  /// What the members may be sorted by, in the frame of a node: where the axis starts and ends along it, how high the
  /// axis's line is at the node's middle, and its slope. The last two are the line as a point of the dual plane.
  static std::array<double, 4> keys_of(const Hull& shape, XY along, double middle) {
    const auto in_frame = [&](XY p) { return XY{dot(along, p), dot(turned_left(along), p)}; };
    XY a = in_frame(shape.axis[0]), b = in_frame(shape.axis[1]);
    if (a.x > b.x) std::swap(a, b);
    const double slope = (b.y - a.y) / (b.x - a.x + 0x1p-1000), height = a.y + slope * (middle - a.x);
    return {a.x, b.x, std::isnan(height) ? 0 : height, slope};
  }

  /// About the area of the bounds that some members would get: a rectangle along the longest of them.
  double area_of(std::span<const Index> members) const {
    const XY along = direction_of(members);
    Box box = Box::empty();
    for (const Index i : members) {
      for (const XY corner : hulls_[i].corners) box = hull(box, {dot(along, corner), dot(turned_left(along), corner)});
    }
    // The second term tells apart halves that have no area, as collinear pieces do.
    const double length = box.x.hi - box.x.lo;
    return length * (box.y.hi - box.y.lo + length * 0x1p-40);
  }

  double middle_of(std::span<const Index> members, XY along) const {
    Interval range = Box::empty().x;
    for (const Index i : members)
      range = hull(range, hull(dot(along, hulls_[i].axis[0]), dot(along, hulls_[i].axis[1])));
    return range.middle();
  }

  XY direction_of(std::span<const Index> members) const {
    const Hull& longest =
        hulls_[*std::ranges::max_element(members, {}, [this](Index i) { return hulls_[i].length(); })];
    return unit(minus(longest.axis[1], longest.axis[0]));
  }

  /// Halves the members by the key that leaves the least area, as found on a sample. That is the surface area heuristic
  /// of ray tracing.
  void split(std::span<Index> members, XY along) {
    const double middle = middle_of(members, along);
    sample_.clear();
    const std::size_t stride = (members.size() + 31) / 32;
    for (std::size_t i = stride / 2; i < members.size(); i += stride) sample_.push_back(members[i]);
    std::size_t best = 0;
    double least_area = Interval::whole().hi;
    for (std::size_t k = 0; k < 4; ++k) {
      halve(sample_, [&](Index i) { return keys_of(hulls_[i], along, middle)[k]; });
      const std::size_t half = sample_.size() / 2;
      const double area = area_of(std::span(sample_).first(half)) + area_of(std::span(sample_).subspan(half));
      if (!(area < least_area)) continue;
      best = k;
      least_area = area;
    }
    halve(members, [&](Index i) { return keys_of(hulls_[i], along, middle)[best]; });
  }

  /// Puts the lower half first, and keeps the order within each.
  template <class Key>
  void halve(std::span<Index> members, Key key) {
    keys_.clear();
    for (const Index i : members) keys_.emplace_back(key(i), i);
    ranked_ = keys_;
    const auto median = ranked_.begin() + static_cast<std::ptrdiff_t>(members.size() / 2);
    std::nth_element(ranked_.begin(), median, ranked_.end());
    std::array<std::size_t, 2> next{0, members.size() / 2};
    for (const auto& own : keys_) members[next[own < *median ? 0 : 1]++] = own.second;
  }

  std::vector<Hull> hulls_;
  std::vector<Index> sample_;
  std::vector<std::pair<double, Index>> keys_, ranked_;
};

bool have_same_shape(const ShapeTable& shapes, const Trapezoid& a, const Trapezoid& b) {
  if (bool(a.other) != bool(b.other)) return false;
  if (!a.other) return shapes.are_same(a.one, b.one);
  return shapes.are_same(Vertex(a.from), Vertex(b.from)) && shapes.are_same(Vertex(a.to), Vertex(b.to)) &&
         ((shapes.are_same(a.one, b.one) && shapes.are_same(a.other, b.other)) ||
          (shapes.are_same(a.one, b.other) && shapes.are_same(a.other, b.one)));
}

/// The places of the trapezoids in an order that puts those of one shape together, by ascending owner.
std::vector<Index> order_by_shape(const ShapeTable& shapes, std::span<const Trapezoid> trapezoids) {
  std::vector<std::tuple<std::uint64_t, Index, Index>> keys(trapezoids.size());
  for (Index i = 0; i < keys.size(); ++i) {
    const auto [one, other, from, to, owner] = trapezoids[i];
    const std::uint64_t rest =
        other ? shapes.hash(other) + 3 * shapes.hash(Vertex(from)) + 5 * shapes.hash(Vertex(to)) : 0;
    keys[i] = {shapes.hash(one) + rest, owner, i};
  }
  std::ranges::sort(keys);
  std::vector<Index> order(keys.size());
  std::ranges::transform(keys, order.begin(), [](const auto& key) { return std::get<2>(key); });
  return order;
}

}  // namespace

void TrapezoidTree::build(const ShapeTable& shapes, std::span<const Trapezoid> unsorted) {
  const std::vector<Index> by_shape = order_by_shape(shapes, unsorted);
  std::vector<Trapezoid> distinct;
  std::vector<Index> starts;  // of their copies in `by_shape`
  for (Index k = 0; k < by_shape.size(); ++k) {
    if (k > 0 && have_same_shape(shapes, distinct.back(), unsorted[by_shape[k]])) continue;
    distinct.push_back(unsorted[by_shape[k]]);
    starts.push_back(k);
  }
  starts.push_back(static_cast<Index>(by_shape.size()));

  TreeBuilder builder(shapes, distinct);
  LargeVector<Trapezoid> sorted;
  LargeVector<Index> all_owners;
  sorted.reserve(distinct.size());
  all_owners.reserve(unsorted.size());
  for (const Index i : builder.order) {
    for (Index k = starts[i]; k < starts[i + 1]; ++k) all_owners.push_back(unsorted[by_shape[k]].owner);
    sorted.emplace_back(distinct[i]).owner = static_cast<Index>(all_owners.size());
  }
  nodes.own(std::move(builder.nodes));
  trapezoids.own(std::move(sorted));
  owners.own(std::move(all_owners));
}

}  // namespace geomlib::detail::join
