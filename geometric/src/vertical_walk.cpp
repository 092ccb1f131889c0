#include "geomlib/geometric/detail/vertical_walk.hpp"

#include <algorithm>
#include <unordered_set>

#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib::detail {
namespace {

// A ray starts in the outer face, and each edge that it crosses takes it from the face below to the face above. So the
// exclusive or of all these indices leaves the last face, in whatever order the faces are read.
class WalkFromBelow {
 public:
  WalkFromBelow(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester,
                std::span<const Point2D* const> points)
      : plane_(plane),
        tester_(tester),
        points_(points),
        cells_(points.size()),
        last_face_(points.size(), plane.outer_face().index()),
        span_(may_filter(tester) ? hull(points.front()->box().x, points.back()->box().x) : Interval::whole()) {}

  std::vector<Cell> run() {
    for (enter(plane_.outer_face()); !waiting_.empty();) {
      const Face f = waiting_.back();
      waiting_.pop_back();
      if (read(f)) continue;
      read_everything();
      break;
    }
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      // Only a tester that contradicts itself can leave a number that is no face on the ray.
      if (!cells_[i]) cells_[i] = entered_.contains(last_face_[i]) ? Face(last_face_[i]) : plane_.outer_face();
    }
    return std::move(cells_);
  }

 private:
  static constexpr Index at_infinity = no_index;

  void enter(Face f) {
    if (entered_.insert(f.index()).second) waiting_.push_back(f);
  }

  // False if it gives up, because the face is huge.
  bool read(Face f) {
    for (const Vertex v : plane_.isolated_vertices(f)) rank(v);
    std::size_t count = 0;
    for (const Dart first : plane_.boundaries(f)) {
      Index tail = rank(plane_.tail(first));
      for (const Dart d : plane_.boundary_darts(first)) {
        if (++count == 4096 && is_huge(f)) return false;
        const Index head = rank(plane_.head(d));
        if (may_span(head, tail)) cross(d, head, tail);
        tail = head;
      }
    }
    return true;
  }

  // Fetching points in the order of a boundary is many times slower than in the order in which they are stored. So if
  // a face has a sixth of all darts, to judge by a sample, it is quicker to read all faces at once.
  bool is_huge(Face f) const {
    constexpr std::size_t samples = 96;
    std::size_t hits = 0;
    for (std::size_t i = 0; i < samples; ++i) {
      const Edge e = plane_.edge_at(static_cast<Index>(i * plane_.edge_bound() / samples));
      if (e && plane_.left_face(i % 2 == 0 ? forward_dart(e) : backward_dart(e)) == f) ++hits;
    }
    return 6 * hits >= samples;
  }

  [[gnu::noinline]] void read_everything() {
    std::ranges::fill(last_face_, plane_.outer_face().index());
    constexpr Index too_great = 255;  // bytes keep the table in the cache
    std::vector<unsigned char> ranks(plane_.vertex_bound());
    for (const Vertex v : plane_.vertices())
      ranks[v.index()] = static_cast<unsigned char>(std::min(rank(v), too_great));
    const auto rank_of = [&](Vertex v) { return ranks[v.index()] < too_great ? ranks[v.index()] : rank(v); };
    for (const Edge e : plane_.edges()) {
      const Index origin = rank_of(plane_.origin(e)), destination = rank_of(plane_.destination(e));
      if (may_span(origin, destination)) cross(backward_dart(e), origin, destination);
      if (may_span(destination, origin)) cross(forward_dart(e), destination, origin);
    }
  }

  static bool may_span(Index head, Index tail) { return head < tail || head == at_infinity; }

  // Takes the rays between the dart's ends out of its face, if the dart runs leftward and so has that face below it.
  [[gnu::noinline]] void cross(Dart d, Index head, Index tail) {
    std::size_t end = tail == at_infinity ? points_.size() : tail / 2;
    if (head == at_infinity || tail == at_infinity) {
      const bool falls = falls_at(plane_, edge_of(d), Direction::right);
      if (falls) end = num_left_of_asymptote(edge_of(d));
      if (d == plane_.rightward_dart(edge_of(d))) return falls ? cross_falling_end(d, end) : void();
    }
    const AnyMonotoneCurve curve = plane_.curve(edge_of(d));
    const Face below = plane_.left_face(d), above = plane_.right_face(d);
    bool is_crossed = false;
    for (std::size_t i = head == at_infinity ? 0 : (head + 1) / 2; i < end; ++i) {
      const Sign side = tester_.above_below(*points_[i], curve);
      if (side == Sign::zero) cells_[i] = edge_of(d);
      if (side != Sign::positive) continue;
      last_face_[i] ^= below.index() ^ above.index();
      is_crossed = true;
    }
    if (is_crossed) enter(above);
  }

  std::size_t num_left_of_asymptote(Edge e) const {
    const AnyMonotoneCurve curve = plane_.curve(e);
    const auto is_left = [&](const Point2D* p) { return !is_beyond_asymptote(tester_, *p, curve, Direction::right); };
    return static_cast<std::size_t>(std::ranges::partition_point(points_, is_left) - points_.begin());
  }

  // The rays start at the bottom right and run left along the bottom of the plane before they rise. So those of the
  // first `count` points cross an edge that falls along an asymptote there, from the face above it to the one below.
  void cross_falling_end(Dart rightward, std::size_t count) {
    const Face above = plane_.left_face(rightward), below = plane_.right_face(rightward);
    for (std::size_t i = 0; i < count; ++i) last_face_[i] ^= below.index() ^ above.index();
    if (count > 0) enter(below);
  }

  // Twice the number of points that are left of the vertex, plus one if a point is at it. That point is then located.
  Index rank(Vertex v) {
    const AnyPoint at = plane_.point(v);
    if (!at) return at_infinity;
    const Interval x = at->box().x;
    if (!x.meets(span_)) return x.hi < span_.lo ? 0 : 2 * static_cast<Index>(points_.size());
    return rank_by_tests(v, *at);
  }

  [[gnu::noinline]] Index rank_by_tests(Vertex v, const Point2D& at) {
    Index low = 0;
    for (auto high = static_cast<Index>(points_.size()); low < high;) {
      const Index middle = low + (high - low) / 2;
      const Sign side = tester_.compare_xy(*points_[middle], at);
      if (side == Sign::zero) {
        cells_[middle] = v;
        return 2 * middle + 1;
      }
      if (side == Sign::negative) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  const InspectablePlanarSubdivision& plane_;
  const GeomTester2D& tester_;
  std::span<const Point2D* const> points_;
  std::vector<Cell> cells_;
  std::vector<Index> last_face_;
  Interval span_;  // holds the x of all points; unbounded if the tester is to be asked every test

  std::unordered_set<Index> entered_;
  std::vector<Face> waiting_;
};

}  // namespace

std::vector<Cell> locate_from_below(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester,
                                    std::span<const Point2D* const> points) {
  return points.empty() ? std::vector<Cell>() : WalkFromBelow(plane, tester, points).run();
}

}  // namespace geomlib::detail
