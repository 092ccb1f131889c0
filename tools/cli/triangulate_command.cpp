#include <algorithm>
#include <array>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/mesh_file.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "point_sites.hpp"

namespace geomlib::cli {
namespace {

/// Numbers the vertices of an arrangement in the order in which the input names them.
class InputOrder {
 public:
  explicit InputOrder(const Arrangement& arrangement)
      : arrangement_(arrangement), locator_(make_locator(arrangement)), rows_(arrangement.vertex_bound(), no_index) {}

  /// Gives each point a row, or, unless `with_repeats`, only those that have none yet.
  void add(const PointList& points, bool with_repeats) {
    for (std::size_t i = 0; i < points.size(); ++i) add(locator_->query(points[i]).vertex(), with_repeats);
  }
  void add(const Feature& feature) {
    for (const Rings& rings : feature.polygons) {
      for (const PointList& ring : rings) add(ring, false);
    }
    for (const PointList& polyline : feature.polylines) add(polyline, false);
    add(feature.points, true);
  }
  void add_the_rest() {
    for (const Vertex v : arrangement_.vertices()) add(v, false);
  }

  const PointList& points() const { return points_; }
  Index row(Vertex v) const { return rows_[v.index()]; }

 private:
  void add(Vertex v, bool with_repeats) {
    Index& row = rows_[v.index()];
    if (row != no_index && !with_repeats) return;
    row = std::min(row, static_cast<Index>(points_.size()));
    points_.push_back(arrangement_.point(v));
  }

  const Arrangement& arrangement_;
  std::unique_ptr<PointLocation> locator_;
  std::vector<Index> rows_;
  PointList points_;
};

class Triangulate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    declare_output(arguments, output_path_);
    arguments.flag("--inside", inside_, "Keep only the triangles that a polygon covers");
    inputs_.declare(arguments, "INPUT");
  }

  void run() override {
    require_extension(output_path_, {".off"});
    Map map = inputs_.read_map();
    if (has_only_points(map) && !inside_ && !detail::is_mesh_path(inputs_.map_path())) {
      triangulate_points(map);
    } else {
      triangulate_map(std::move(map));
    }
  }

 private:
  using Triangles = std::vector<std::array<Index, 3>>;

  void triangulate_points(const Map& map) const {
    PointList points;
    for (const Feature& feature : map) {
      for (std::size_t i = 0; i < feature.points.size(); ++i) points.push_back(feature.points[i]);
    }
    const DelaunayTriangulation delaunay(points);
    Triangles triangles;
    for (Index f = 1; f <= delaunay.num_triangles(); ++f) {
      const auto [a, b, c] = delaunay.corners(Face(f));
      triangles.push_back({a.index(), b.index(), c.index()});
    }
    write(points, triangles);
  }

  void triangulate_map(Map map) const {
    // A mesh file lists its nodes apart from its faces, and that list is the order to keep.
    const bool is_mesh = detail::is_mesh_path(inputs_.map_path());
    if (is_mesh) map.push_back({.points = read_mesh(inputs_.map_path(), inputs_.map_options()).points});
    const auto arrangement = inputs_.arrange(map);
    const ConstrainedTriangulation triangulation(*arrangement);

    InputOrder order(*arrangement);
    for (std::size_t i = is_mesh ? map.size() - 1 : 0; i < map.size(); ++i) order.add(map[i]);
    order.add_the_rest();

    std::vector<bool> kept(arrangement->face_bound());
    for (const Face f : arrangement->faces()) kept[f.index()] = !inside_ || !arrangement->features(f).empty();
    Triangles triangles;
    for (Index f = 1; f <= triangulation.num_triangles(); ++f) {
      if (!kept[triangulation.source_cell(Face(f)).index()]) continue;
      const auto [a, b, c] = triangulation.corners(Face(f));
      triangles.push_back({order.row(a), order.row(b), order.row(c)});
    }
    write(order.points(), triangles);
  }

  void write(const PointList& points, const Triangles& triangles) const {
    if (triangles.empty()) {
      warn(inside_ ? "there are no triangles: no polygon covers any area"
                   : "there are no triangles: the input has no three points that are not in line");
    }
    Output output(output_path_);
    write_off(output.stream(), points, triangles);
    output.commit();
  }

  Inputs inputs_;
  std::string output_path_;
  bool inside_ = false;
};

const Registration<Triangulate> triangulate_command(
    "triangulate", "Write the Delaunay triangulation of points, or the constrained one of a map, as OFF");

}  // namespace
}  // namespace geomlib::cli
