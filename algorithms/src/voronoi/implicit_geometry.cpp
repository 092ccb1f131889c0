#include <array>
#include <vector>

#include "geomlib/geometric/detail/formulas.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "voronoi/voronoi_geometry.hpp"

namespace geomlib::detail {
namespace {

/// The line of the points that are as far from one site as from another.
class SiteBisector final : public LinearCurve2D {
 public:
  SiteBisector(const PointTable& sites, Index above, Index below) : sites_(&sites), above_(above), below_(below) {}

  AnyPoint above() const { return sites_->point(above_); }
  AnyPoint below() const { return sites_->point(below_); }

  Sign side_of(const Point2D& p) const override { return sites_->farther(Probe(p, exact_tester()), below_, above_); }
  int degree() const override { return 2; }
  AnyPoint end(Direction /*which*/) const override { return {}; }
  AnyPoint defining_point(Direction which) const override;
  bool is_vertical() const override { return exact_tester().compare_y(above(), below()) == Sign::zero; }
  Sign slope_sign() const override { return exact_tester().compare_x(below(), above()); }

 private:
  const PointTable* sites_;
  Index above_, below_;
};

/// The left or right one of the two points that make a square with a bisector's sites.
class SquareCorner final : public Point2D {
 public:
  SquareCorner(const SiteBisector& line, Direction which) : line_(&line), which_(which) {}

  Box box() const override { return corner(line_->above()->box(), line_->below()->box()); }
  ExactXY exact() const override { return corner(line_->above()->exact(), line_->below()->exact()); }
  bool known_on(const MonotoneCurve2D& curve) const override { return &curve == line_; }

 private:
  template <class Point>
  Point corner(const Point& a, const Point& b) const {
    const auto dx = b.x * 0.5 - a.x * 0.5, dy = b.y * 0.5 - a.y * 0.5;
    if (which_ == Direction::right) return {a.x + (dx - dy), a.y + (dy + dx)};
    return {a.x + (dx + dy), a.y + (dy - dx)};
  }

  const SiteBisector* line_;
  Direction which_;
};

AnyPoint SiteBisector::defining_point(Direction which) const { return SquareCorner(*this, which); }

/// The centre of the circle through three points, less the first of them.
template <class Point>
Point centre_offset(const Point& o, const Point& a, const Point& b) {
  const auto [x, y, w] = circumcentre_offset(o, a, b);
  return {x / w, y / w};
}

/// A vertex: the centre of the circle through three of its sites. It knows three of its edges, which are nearly always
/// all of them.
class SiteCentre final : public Point2D {
 public:
  SiteCentre(const PointTable& sites, std::array<Index, 3> corners, std::array<const SiteBisector*, 3> edges)
      : sites_(&sites), edges_(edges), corners_(corners) {
    const Box origin = sites.box(corners[0]);
    const Box offset = centre_offset(origin, sites.box(corners[1]), sites.box(corners[2]));
    box_ = {origin.x + offset.x, origin.y + offset.y};
    // A loose box is still right, but would leave many later tests to exact arithmetic.
    const double width = (offset.x.hi - offset.x.lo) + (offset.y.hi - offset.y.lo);
    if (!(width < 0x1p-36 * (offset.x.magnitude() + offset.y.magnitude()))) {
      const ExactXY centre = SiteCentre::exact();
      box_ = {enclose(centre.x), enclose(centre.y)};
    }
  }

  Box box() const override { return box_; }
  ExactXY exact() const override {
    const auto site = [&](std::size_t i) { return sites_->point(corners_[i])->exact(); };
    const ExactXY origin = site(0), offset = centre_offset(origin, site(1), site(2));
    return {origin.x + offset.x, origin.y + offset.y};
  }
  bool known_on(const MonotoneCurve2D& curve) const override {
    return &curve == edges_[0] || &curve == edges_[1] || &curve == edges_[2];
  }
  int degree() const override { return 3; }

 private:
  Box box_;
  const PointTable* sites_;
  std::array<const SiteBisector*, 3> edges_;
  std::array<Index, 3> corners_;
};

class ImplicitGeometry final : public VoronoiGeometry {
 public:
  ImplicitGeometry(const VoronoiDiagram& diagram, PointTable table) : VoronoiGeometry(std::move(table)) {
    edges_.reserve(diagram.num_edges());
    for (const Edge e : diagram.edges()) {
      edges_.emplace_back(sites(), diagram.face_above(e).index(), diagram.face_below(e).index());
    }
    vertices_.reserve(diagram.vertex_bound());
    for (Index v = 1; v < diagram.vertex_bound(); ++v) {
      std::array<Index, 3> corners{};
      std::array<const SiteBisector*, 3> edges{};
      Dart d = diagram.first_dart(Vertex(v));
      for (std::size_t i = 0; i < 3; ++i, d = diagram.next_dart(d)) {
        corners[i] = diagram.left_face(d).index();
        edges[i] = &edges_[edge_of(d).index()];
      }
      vertices_.emplace_back(sites(), corners, edges);
    }
  }

  const Point2D& point(Vertex v) const override { return vertices_[v.index() - 1]; }
  const MonotoneCurve2D& curve(Edge e) const override { return edges_[e.index()]; }
  std::size_t memory_bytes() const override { return sites().memory_bytes() + capacity_bytes(edges_, vertices_); }

 private:
  LargeVector<SiteBisector> edges_;
  LargeVector<SiteCentre> vertices_;
};

}  // namespace

std::unique_ptr<VoronoiGeometry> make_implicit_geometry(const VoronoiDiagram& diagram, PointTable sites) {
  return std::make_unique<ImplicitGeometry>(diagram, std::move(sites));
}

}  // namespace geomlib::detail
