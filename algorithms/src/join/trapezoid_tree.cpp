#include "join/trapezoid_tree.hpp"

#include "geomlib/arithmetic/determinant.hpp"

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
      for (std::size_t i = subtree.first; i < subtree.last; ++i) test(i);
    } else {
      for (const TrapezoidTree::Subtree child : subtree.children()) visit(child);
    }
  }

  void test(std::size_t i) {
    const Trapezoid& trapezoid = tree_.trapezoids[i];
    const auto add_features = [&] {
      for (const Index owner : tree_.owners_of(i))
        features_.push_back(TrapezoidTree::feature_of(shapes_, trapezoid, owner));
    };
    if (!trapezoid.other) {
      if (shapes_.holds(trapezoid.one, point_)) add_features();
      return;
    }
    if (compare_with(trapezoid.from) == Sign::negative) return;
    const Sign past_end = compare_with(trapezoid.to);
    if (past_end == Sign::positive) return;
    const Sign sides = side_of(trapezoid.one.edge()) * side_of(trapezoid.other.edge());
    if (sides == Sign::zero) add_features();
    if (sides == Sign::negative && past_end == Sign::negative) {
      toggled_.insert(toggled_.end(), tree_.owners_of(i).begin(), tree_.owners_of(i).end());
    }
  }

  Sign compare_with(Index place) const {
    if (are_doubles_ && box_.x.lo != shapes_.corners[place].x)
      return compare_numbers(box_.x.lo, shapes_.corners[place].x);
    return shapes_.tester.compare_xy(point_, shapes_.point(place));
  }

  Sign side_of(Edge e) const {
    if (!are_doubles_) return shapes_.tester.above_below(point_, shapes_.curve(e));
    const XY a = shapes_.corners[e.index()], b = shapes_.corners[e.index() + 1];
    if (!is_finite(a) || !is_finite(b))
      throw InvalidArgument("the index has a point that is not finite");  // a crafted one
    return -shapes_.compare(e.index(), e.index() + 1) *
           determinant_sign(b.x, a.x, box_.y.lo, a.y, b.y, a.y, box_.x.lo, a.x);
  }

  const TrapezoidTree& tree_;
  const ShapeTable& shapes_;
  const Point2D& point_;
  Box box_;
  bool are_doubles_ = shapes_.all_doubles() && box_.is_exact();
  std::vector<Index>& features_;
  std::vector<Index> toggled_;
};

}  // namespace

double box_distance(const Box& a, const Box& b) {
  const double x = gap_between(a.x, b.x), y = gap_between(a.y, b.y), squared = x * x + y * y;
  return squared > 0x1p-900 && squared < 0x1p900 ? std::sqrt(squared) * (1 - 0x1p-50) : std::max(x, y);
}

bool TrapezoidTree::Node::may_meet(const Box& other) const {
  if (!box.meets(other)) return false;
  return std::ranges::all_of(strips, [&](const Strip& strip) {
    if (!other.is_exact()) return strip.range.meets(strip.offset_of(other));
    const double offset =
        strip.normal.x * other.x.lo + strip.normal.y * other.y.lo;  // the range allows for its rounding
    return !(offset < strip.range.lo || offset > strip.range.hi);
  });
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

bool TrapezoidTree::is_valid(const ShapeTable& shapes, std::size_t num_features) const {
  if (nodes.size() != nodes_for(trapezoids.size())) return false;
  const auto is_segment = [&](Cell cell) { return cell.edge() && shapes.has(cell) && !shapes.is_piece(cell); };
  for (std::size_t i = 0; i < trapezoids.size(); ++i) {
    const auto [one, other, from, to, end] = trapezoids[i];
    if (end > owners.size() || end <= (i == 0 ? 0 : trapezoids[i - 1].owner)) return false;
    if (std::ranges::max(owners_of(i)) >= (other ? shapes.chains.size() : num_features)) return false;
    if (other ? !is_segment(one) || !is_segment(other) || std::max(from, to) >= shapes.num_points() : !shapes.has(one))
      return false;
  }
  return true;
}

}  // namespace geomlib::detail::join
