// Delaunay triangulations, meshes and nearest sites.

#include <cstring>

#include "chunks.hpp"
#include "geomlib/algorithms/mesh/triangle_mesh.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "interruption.hpp"
#include "references.hpp"

namespace geomlib::python {
namespace {

SubdivisionRef triangulate(const Doubles& x, const Doubles& y, std::uint64_t seed) {
  return result_from_background([points = QueryArrays(x, y).to_list(), seed] {
    return SubdivisionRef(std::make_shared<const DelaunayTriangulation>(points, TriangulationOptions{.seed = seed}));
  });
}

/// The corners of each triangle. Row i is face i + 1.
py::array_t<std::int32_t> corners_of(const SubdivisionRef& subdivision) {
  const auto& triangulation = dynamic_cast<const Triangulation&>(subdivision.planar());
  auto corners = new_matrix<std::int32_t>(triangulation.num_triangles(), 3);
  std::int32_t* out = corners.mutable_data();
  for (Index f = 1; f <= triangulation.num_triangles(); ++f) {
    for (const Vertex v : triangulation.corners(Face(f))) *out++ = static_cast<std::int32_t>(v.index());
  }
  return corners;
}

SubdivisionRef build_mesh(const Doubles& x, const Doubles& y,
                          const py::array_t<std::int64_t, py::array::c_style | py::array::forcecast>& corners) {
  if (corners.ndim() != 2 || corners.shape(1) != 3) throw InvalidArgument("the triangles need three columns");
  std::vector<TriangleMesh::Nodes> triangles(static_cast<std::size_t>(corners.shape(0)));
  const std::int64_t* corner = corners.data();
  for (TriangleMesh::Nodes& triangle : triangles) {
    for (std::int64_t& node : triangle) node = *corner++;
  }
  return result_from_background([nodes = QueryArrays(x, y).to_list(), triangles = std::move(triangles)] {
    return SubdivisionRef(std::make_shared<const TriangleMesh>(nodes, triangles));
  });
}

/// The triangle of each point, from a locator on a TriangleMesh.
py::object find_in_mesh(const LocatorRef& locator, const Doubles& x, const Doubles& y, unsigned threads) {
  const auto& mesh = dynamic_cast<const TriangleMesh&>(locator.subdivision.planar());
  const QueryArrays points(x, y, threads);
  const IndexArray triangles(points.size());
  std::vector<Cell> cells;
  points.answer_into(triangles.data, no_index, [&](Coordinates some, std::span<Index> out) {
    cells.resize(some.size());
    locator.planar().query_all(some, cells, threads);
    for (std::size_t i = 0; i < cells.size(); ++i) out[i] = mesh.triangle_of(cells[i]);
  });
  return triangles.array;
}

/// The same with the weights.
py::tuple locate_in_mesh(const LocatorRef& locator, const Doubles& x, const Doubles& y, unsigned threads) {
  const auto& mesh = dynamic_cast<const TriangleMesh&>(locator.subdivision.planar());
  const QueryArrays points(x, y, threads);
  const IndexArray triangles(points.size());
  auto weights = new_matrix<double>(points.size(), 3);
  std::vector<Cell> cells;
  std::vector<MeshPosition> positions(512);  // few enough to stay in the nearest cache
  points.for_each_chunk([&, weight = weights.mutable_data()](const Chunk& chunk) {
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    if (!chunk.is_whole()) {
      std::fill(triangles.data + chunk.first, triangles.data + chunk.last, no_index);
      std::fill(weight + 3 * chunk.first, weight + 3 * chunk.last, nan);
    }
    cells.resize(chunk.points.size());
    locator.planar().query_all(chunk.points, cells, threads);
    for (std::size_t first = 0; first < cells.size(); first += positions.size()) {
      const std::size_t count = std::min(positions.size(), cells.size() - first);
      mesh.position_all(chunk.points.slice(first, count), {&cells[first], count}, {positions.data(), count});
      for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = chunk.row(first + i);
        triangles.data[row] = positions[i].triangle;
        std::memcpy(weight + 3 * row, positions[i].weights.data(), 3 * sizeof(double));
        if (!positions[i]) std::fill_n(weight + 3 * row, 3, nan);
      }
    }
  });
  return py::make_tuple(triangles.array, weights);
}

std::unique_ptr<NearestSite> build_sites(const Doubles& x, const Doubles& y, const std::string& method) {
  return result_from_background(
      [sites = QueryArrays(x, y).to_list(), method] { return make_nearest_site(sites, method); });
}

py::object nearest_sites(const NearestSite& nearest, const Doubles& x, const Doubles& y, unsigned threads) {
  const QueryArrays points(x, y, threads);
  const IndexArray sites(points.size());
  points.answer_into(sites.data, no_index,
                     [&](Coordinates some, std::span<Index> out) { nearest.query_all(some, out, threads); });
  return sites.array;
}

}  // namespace

void bind_triangulations(py::module_& module) {
  module.def("triangulate", triangulate);
  module.def("corners", corners_of);
  module.def("build_mesh", build_mesh);
  module.def("find_in_mesh", find_in_mesh);
  module.def("locate_in_mesh", locate_in_mesh);
  py::class_<NearestSite>(module, "NearestSite").def(py::init(&build_sites)).def("query", nearest_sites);
  module.def("nearest_methods", nearest_methods);
  module.attr("default_nearest_method") = default_nearest_method;
}

}  // namespace geomlib::python
