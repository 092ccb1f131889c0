#include "join/trapezoid_tree.hpp"

namespace geomlib::detail::join {
namespace {

/// At most the distance between two ranges. The factor here and below makes up for a few roundings.
double gap_between(Interval a, Interval b) {
  return std::min(std::max({0.0, a.lo - b.hi, b.lo - a.hi}), std::numeric_limits<double>::max()) * (1 - 0x1p-50);
}

class CoverSearch {
 public:
  CoverSearch(const TrapezoidTree& tree, const ShapeTable& shapes, const Point2D& point, std::vector<Index>& features)
      : tree_(tree), shapes_(shapes), point_(point), box_(point.box()), features_(features) {}

  void run() {
    const auto start = static_cast<std::ptrdiff_t>(features_.size());
    visit(tree_.root());
    std::ranges::sort(toggled_);
    for (auto run = toggled_.begin(); run != toggled_.end();) {
      const auto next = std::find_if(run, toggled_.end(), [&](Index polygon) { return polygon != *run; });
      if ((next - run) % 2 != 0) features_.push_back(shapes_.chains[*run].feature);
      run = next;
    }
    std::sort(features_.begin() + start, features_.end());
    features_.erase(std::unique(features_.begin() + start, features_.end()), features_.end());
  }

 private:
  void visit(TrapezoidTree::Subtree subtree) {
    if (!tree_.nodes[subtree.node].may_meet(box_)) return;
    if (tree_.is_leaf(subtree)) {
      for (const Trapezoid& trapezoid : tree_.trapezoids_of(subtree)) test(trapezoid);
    } else {
      for (const TrapezoidTree::Subtree child : subtree.children()) visit(child);
    }
  }

  void test(const Trapezoid& trapezoid) {
    if (!trapezoid.other) {
      if (shapes_.holds(trapezoid.one, point_)) features_.push_back(shapes_.feature_of(trapezoid.one));
      return;
    }
    const GeomTester2D& tester = shapes_.tester;
    if (tester.compare_xy(point_, shapes_.point(trapezoid.from)) == Sign::negative) return;
    const Sign past_end = tester.compare_xy(point_, shapes_.point(trapezoid.to));
    if (past_end == Sign::positive) return;
    const Sign sides = tester.above_below(point_, shapes_.curve(trapezoid.one.edge())) *
                       tester.above_below(point_, shapes_.curve(trapezoid.other.edge()));
    if (sides == Sign::zero) features_.push_back(shapes_.chains[trapezoid.polygon].feature);
    if (sides == Sign::negative && past_end == Sign::negative) toggled_.push_back(trapezoid.polygon);
  }

  const TrapezoidTree& tree_;
  const ShapeTable& shapes_;
  const Point2D& point_;
  Box box_;
  std::vector<Index>& features_;
  std::vector<Index> toggled_;
};

}  // namespace

double box_distance(const Box& a, const Box& b) {
  const double x = gap_between(a.x, b.x), y = gap_between(a.y, b.y), squared = x * x + y * y;
  return squared > 0x1p-900 && squared < 0x1p900 ? std::sqrt(squared) * (1 - 0x1p-50) : std::max(x, y);
}

bool TrapezoidTree::Node::may_meet(const Box& other) const {
  return box.meets(other) &&
         std::ranges::all_of(strips, [&](const Strip& strip) { return strip.range.meets(strip.offset_of(other)); });
}

// A normal's length is 1, up to rounding.
double TrapezoidTree::Node::distance_from(const Box& other) const {
  double distance = box_distance(box, other);
  for (const Strip& strip : strips) {
    distance = std::max(distance, gap_between(strip.range, strip.offset_of(other)) * (1 - 0x1p-48));
  }
  return distance;
}

void TrapezoidTree::append_covering(const ShapeTable& shapes, const Point2D& point,
                                    std::vector<Index>& features) const {
  if (!nodes.empty()) CoverSearch(*this, shapes, point, features).run();
}

bool TrapezoidTree::is_valid(const ShapeTable& shapes) const {
  const auto is_segment = [&](Cell cell) { return cell.edge() && shapes.has(cell) && !shapes.is_piece(cell); };
  return nodes.size() == nodes_for(trapezoids.size()) && std::ranges::all_of(trapezoids, [&](const Trapezoid& t) {
           if (!t.other) return shapes.has(t.one);
           return is_segment(t.one) && is_segment(t.other) && std::max(t.from, t.to) < shapes.num_points() &&
                  t.polygon < shapes.chains.size();
         });
}

}  // namespace geomlib::detail::join
