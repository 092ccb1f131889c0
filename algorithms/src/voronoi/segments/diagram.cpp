#include "geomlib/algorithms/voronoi/segment_voronoi_diagram.hpp"

#include <algorithm>
#include <numeric>

#include "geomlib/arithmetic/detail/elementary.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "voronoi/segments/hierarchy.hpp"

namespace geomlib {

/// Turns the dual into the graph: site i + 1 is face i, and nodes at one place become one vertex.
class SegmentVoronoiDiagram::Builder {
  using Dual = detail::segments::Dual;
  using VoronoiNode = detail::segments::VoronoiNode;
  static constexpr Index infinite_site = detail::segments::infinite_site;

 public:
  Builder(const detail::segments::Hierarchy& hierarchy, SegmentVoronoiDiagram& diagram)
      : sites_(hierarchy.sites()),
        dual_(hierarchy.diagram()),
        out_(diagram),
        vertex_of_(dual_.triangle_bound(), no_index),
        dart_of_(Dual::corner_at(dual_.triangle_bound(), 0), no_index) {}

  void build() {
    out_.first_feature_.push_back(0);
    if (sites_.bound() == 1) {
      out_.first_feature_.push_back(0);
      out_.boundaries_.push_back(no_index);
    }
    add_vertices();
    for (Index triangle = 0; triangle < dual_.triangle_bound(); ++triangle) {
      for (int place = 0; place < 3; ++place) add_edge(Dual::corner_at(triangle, place));
    }
    out_.sites_.reserve(sites_.bound() - 1);
    for (Index site = 1; site < sites_.bound(); ++site) add_face(site);
  }

 private:
  bool is_at_end(Index corner) const {
    const Index a = dual_.site(Dual::next(corner)), b = dual_.site(Dual::previous(corner));
    return sites_[a].ends_at(b) || sites_[b].ends_at(a);
  }
  Index vertex_at(Index corner) const { return vertex_of_[Dual::triangle_of(corner)]; }

  void add_vertices() {
    if (dual_.triangle_bound() != 0) out_.vertices_.push_back({{}, std::numeric_limits<double>::infinity(), no_index});
    for (Index triangle = 0; triangle < dual_.triangle_bound(); ++triangle) {
      if (dual_.node(Dual::corner_at(triangle, 0)).is_infinite()) vertex_of_[triangle] = 0;
    }
    std::vector<Index> open;
    for (Index triangle = 0; triangle < dual_.triangle_bound(); ++triangle) {
      if (vertex_of_[triangle] != no_index) continue;
      const auto [x, y, radius] = rounded_values(sites_, [&](const auto& f) {
        const auto circle = f.solve(dual_.node(Dual::corner_at(triangle, 0)));
        return std::array{circle.centre.x, circle.centre.y, circle.radius};
      });
      vertex_of_[triangle] = out_.vertex_bound();
      out_.vertices_.push_back({{x, y}, radius, no_index});
      for (open.push_back(triangle); !open.empty();) {
        const Index first = Dual::corner_at(open.back(), 0);
        open.pop_back();
        for (Index corner = first; corner < first + 3; ++corner) {
          const Index other = dual_.across(corner);
          if (vertex_at(other) != no_index || is_at_end(corner)) continue;
          if (!tests_.same_centre(dual_.node(corner), dual_.node(other))) continue;
          vertex_of_[Dual::triangle_of(other)] = vertex_of_[triangle];
          open.push_back(Dual::triangle_of(other));
        }
      }
    }
  }

  /// Adds the edge opposite the corner, if it is one of the graph's and runs forward from there.
  void add_edge(Index corner) {
    const Index other = dual_.across(corner), from = vertex_at(corner), to = vertex_at(other);
    const Index left = dual_.site(Dual::previous(corner)), right = dual_.site(Dual::next(corner));
    if (left == infinite_site || right == infinite_site) return;
    if (from == to ? from != 0 || other < corner : from < to) return;
    for (const Index end : {corner, other}) {
      dart_of_[end] = out_.vertices_[vertex_at(end)].first_dart = static_cast<Index>(out_.darts_.size());
      out_.darts_.push_back({vertex_at(end), dual_.site(Dual::previous(end)) - 1, no_index, no_index});
    }
    const bool is_arc = sites_[left].is_segment() != sites_[right].is_segment() && !is_at_end(corner);
    const bool left_is_point = sites_[left].is_point();
    out_.guides_.push_back(to == 0  ? direction(dual_.node(other), left_is_point ? left : right)
                           : is_arc ? control(dual_.node(corner), dual_.node(other), left_is_point ? left : right,
                                              left_is_point ? right : left)
                                    : XY());
  }

  XY direction(const VoronoiNode& far_end, Index point) const {
    const auto [x, y] = rounded_values(sites_, [&](const auto& f) {
      const auto heading = unit(f.spoke(far_end, far_end.place_of(point)));
      return std::array{heading.x, heading.y};
    });
    return {x, y};
  }

  /// A parabola's tangent halves the angle between the ways to the focus and to the directrix. Two tangents whose feet
  /// are w apart meet w² / 4h below the middle of their chord, if the focus is at the height h.
  XY control(const VoronoiNode& u, const VoronoiNode& v, Index focus, Index directrix) const {
    const Index support = sites_.support_of(directrix);
    const auto [x, y] = rounded_values(sites_, [&](const auto& f) {
      const auto a = f.solve(u).centre, b = f.solve(v).centre, normal = f.normal(support, Sign::positive);
      const auto width = cross(normal, b - a), height = dot(normal, f.point(focus) - f.anchor(support));
      const auto twice = a + b - normal * (width * width / (height + height));
      return std::array{twice.x * 0.5, twice.y * 0.5};
    });
    return {x, y};
  }

  VoronoiSite exact_site(Index site) const {
    const detail::segments::Site& s = sites_[site];
    if (s.is_segment()) return {.from = out_.face_at(s.piece.ends[0] - 1), .to = out_.face_at(s.piece.ends[1] - 1)};
    if (s.box().is_exact()) return {.point = DoublePoint2D(s.a)};
    const auto [x, y] = detail::segments::Formulas<Real>(sites_).point(site);
    return {.point = ExactPoint2D(x, y)};
  }

  void add_face(Index site) {
    out_.sites_.push_back(exact_site(site));
    std::vector<Index>& features = out_.features_;
    sites_.append_features(site, features);
    ring_.clear();
    for (Index start = dual_.any_corner(site), corner = start; corner != no_index;) {
      if (const Index dart = dart_of_[Dual::next(corner)]; dart != no_index) ring_.push_back(dart);
      const Index neighbour = dual_.site(Dual::next(corner));
      if (sites_[neighbour].ends_at(site)) sites_.append_features(neighbour, features);
      corner = dual_.counterclockwise(corner);
      if (corner == start) break;
    }
    const auto own = features.begin() + static_cast<std::ptrdiff_t>(out_.first_feature_.back());
    std::sort(own, features.end());
    features.erase(std::unique(own, features.end()), features.end());
    out_.first_feature_.push_back(features.size());

    out_.boundaries_.push_back(ring_.empty() ? no_index : ring_.front());
    for (std::size_t i = 0; i < ring_.size(); ++i) {
      const Index back = ring_[i] ^ 1U, onward = ring_[(i + 1) % ring_.size()];
      out_.darts_[onward].next = back;
      out_.darts_[back].previous = onward;
    }
  }

  const detail::segments::SiteTable& sites_;
  const Dual& dual_;
  SegmentVoronoiDiagram& out_;
  StageCounts counts_;
  detail::segments::Predicates tests_{sites_, counts_};
  std::vector<Index> vertex_of_;  // for each triangle
  std::vector<Index> dart_of_;    // for each corner, the dart that leaves its node along the opposite edge
  std::vector<Index> ring_;
};

SegmentVoronoiDiagram::SegmentVoronoiDiagram(const SegmentVoronoi& voronoi) {
  Builder(*voronoi.hierarchy_, *this).build();
}

std::span<const Index> SegmentVoronoiDiagram::features(Face f) const {
  const std::size_t first = first_feature_[stamp_.check(f, face_bound())];
  return std::span(features_).subspan(first, first_feature_[f.index() + 1] - first);
}

bool SegmentVoronoiDiagram::is_at_end(Edge e) const {
  const Face a = left_face(forward_dart(e)), b = right_face(forward_dart(e));
  return site(a).ends_at(b) || site(b).ends_at(a);
}

VoronoiCurve SegmentVoronoiDiagram::rounded_curve(Edge e) const {
  using Kind = VoronoiCurve::Kind;
  const VoronoiSite &a = site(left_face(forward_dart(e))), &b = site(right_face(forward_dart(e)));
  const XY from = rounded_point(origin(e)), to = rounded_point(destination(e)), guide = guides_[e.index()];
  if (origin(e) == infinite_vertex()) {
    const XY p = (a.point ? a : b).point->approximate(), q = (b.point ? b : a).point->approximate();
    return {.kind = Kind::line, .from = {std::midpoint(p.x, q.x), std::midpoint(p.y, q.y)}, .direction = guide};
  }
  if (destination(e) == infinite_vertex()) return {.kind = Kind::ray, .from = from, .direction = guide};
  if (a.is_segment() == b.is_segment() || is_at_end(e)) return {.from = from, .to = to};
  return {.kind = Kind::parabolic_arc, .from = from, .to = to, .control = guide};
}

std::size_t SegmentVoronoiDiagram::memory_bytes() const {
  return detail::capacity_bytes(sites_, features_, first_feature_, vertices_, darts_, guides_, boundaries_);
}

std::vector<XY> VoronoiCurve::polyline(double tolerance, double reach) const {
  if (!(tolerance > 0 && reach > 0)) throw InvalidArgument("a polyline's tolerance and reach must be positive");
  const auto ahead = [&](double length) { return XY{from.x + length * direction.x, from.y + length * direction.y}; };
  if (kind == Kind::line) return {ahead(-reach), ahead(reach)};
  if (kind != Kind::parabolic_arc) return {from, kind == Kind::ray ? ahead(reach) : to};

  // One chord is off by half the distance from its middle to the control point, and n equal steps by 1 / n² of that.
  const double sag =
      detail::hypot(std::midpoint(from.x, to.x) - control.x, std::midpoint(from.y, to.y) - control.y) / 2;
  const int steps = static_cast<int>(std::fmin(std::floor(std::sqrt(sag / tolerance)) + 1, 4096));
  std::vector<XY> points;
  for (int i = 0; i <= steps; ++i) {
    const double t = static_cast<double>(i) / steps;
    const auto mix = [t](double a, double b, double c) { return std::lerp(std::lerp(a, b, t), std::lerp(b, c, t), t); };
    points.push_back({mix(from.x, control.x, to.x), mix(from.y, control.y, to.y)});
  }
  return points;
}

}  // namespace geomlib
