#include <array>

#include "geomlib/algorithms/mesh/triangulate.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/mesh_file.hpp"
#include "geomlib/io/polygon_writer.hpp"
#include "inputs.hpp"
#include "naming_file.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

class Triangulate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--as", {"off", "geojson"}, format_, "The format (default: by the extension, else off)");
    declare_output(arguments, output_path_);
    arguments.flag("--inside", inside_,
                   "Keep only the triangles that a polygon covers, or a .poly file's segments enclose");
    inputs_.declare(arguments, "INPUT");
  }

  void run() override {
    const std::string extension =
        format_.empty() ? require_extension(output_path_, {".off", ".geojson", ".json"}) : "." + format_;
    const Map map = inputs_.read_map();
    const IndexedTriangles mesh =
        naming_file(inputs_.map_path(), [&, options = options()] { return triangulate(map, options); });
    if (mesh.triangles.empty()) {
      warn(inside_ ? "there are no triangles: no polygon covers any area"
                   : "there are no triangles: the input has no three points that are not in line");
    }
    const bool as_off = extension.empty() || extension == ".off";
    Output output(output_path_);
    as_off ? write_off(output.stream(), mesh.points, mesh.triangles) : write_geojson(output.stream(), map, mesh);
    output.commit();
    if (as_off) keep_system_beside(output_path_, inputs_.map_system());
  }

 private:
  TriangulateOptions options() const {
    TriangulateOptions options{.kept = inside_ ? KeptTriangles::covered : KeptTriangles::hull,
                               .max_crossings = inputs_.max_crossings()};
    if (!detail::is_mesh_path(inputs_.map_path())) return options;
    // A mesh file lists its nodes apart from its faces, and that list is the order to keep.
    MeshFile file = read_mesh(inputs_.map_path(), inputs_.map_options());
    options.nodes = std::move(file.points);
    options.holes = std::move(file.holes);
    if (inside_ && !file.segments.empty()) options.kept = KeptTriangles::enclosed;
    return options;
  }

  void write_geojson(std::ostream& out, const Map& map, const IndexedTriangles& mesh) const {
    PolygonWriter writer(out, PolygonFormat::geojson, inputs_.map_system());
    const std::span<const XY> points = mesh.points.coordinates();
    for (Index i = 0; i < mesh.triangles.size(); ++i) {
      const auto [a, b, c] = mesh.triangles[i];
      const Index feature = mesh.features[i];
      const std::array fields{Field::integer("a", a), Field::integer("b", b), Field::integer("c", c),
                              feature == no_index ? Field{"feature"} : Field::integer("feature", feature),
                              feature == no_index ? Field{"label"} : Field::string("label", map[feature].label)};
      writer.write(std::array{Rings(1, PointList{points[a], points[b], points[c]})}, fields, i);
    }
    writer.finish();
  }

  Inputs inputs_;
  std::string format_, output_path_;
  bool inside_ = false;
};

const Registration<Triangulate> triangulate_command(
    "triangulate", "Write the Delaunay triangulation of points, or the constrained one of a map, as OFF or GeoJSON");

}  // namespace
}  // namespace geomlib::cli
