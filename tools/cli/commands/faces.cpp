#include "cover_text.hpp"
#include "geomlib/algorithms/arrangement/untangle.hpp"
#include "geomlib/geometric/snap_rounding.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/polygon_writer.hpp"
#include "inputs.hpp"
#include "naming_file.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

class Faces final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--as", {"geojson", "wkt", "csv"}, format_,
                     "The format (default: by the extension, else geojson)");
    declare_output(arguments, output_path_);
    arguments.flag("--raw-labels", raw_labels_, "Put no apostrophe before a label that looks like a formula");
    inputs_.declare(arguments, "MAP");
  }

  void run() override {
    const std::string extension =
        format_.empty() ? require_extension(output_path_, {".geojson", ".json", ".wkt", ".csv"}) : "." + format_;
    const PolygonFormat format = extension == ".wkt"   ? PolygonFormat::wkt
                                 : extension == ".csv" ? PolygonFormat::csv
                                                       : PolygonFormat::geojson;
    const auto map = inputs_.arrange(inputs_.read_map());
    const auto polygons = naming_file(inputs_.map_path(), [&] {
      return map->is_straight() ? face_polygons(*map) : untangle(face_polygons(*map), inputs_.max_crossings());
    });

    Output output(output_path_);
    PolygonWriter writer(output.stream(), format, inputs_.map_system());
    std::size_t written = 0, too_thin = 0;
    for (const Face face : map->faces()) {
      if (polygons[face.index()].empty()) {
        too_thin += is_bounded_face(*map, face) ? 1 : 0;
        continue;
      }
      const CoverText cover(*map, map->features(face));
      const bool guarded = format == PolygonFormat::csv && !raw_labels_;
      const std::array fields{Field::string("feature", cover.numbers),
                              Field::string("label", guarded ? detail::without_formula(cover.labels) : cover.labels)};
      writer.write(polygons[face.index()], fields, face.index());
      ++written;
    }
    if (written == 0 && format == PolygonFormat::csv) output.stream() << "id,feature,label,wkt\n";
    writer.finish();
    output.commit();
    if (format != PolygonFormat::geojson) keep_system_beside(output_path_, inputs_.map_system());
    if (too_thin > 0) {
      warn(std::to_string(too_thin) + " of " + std::to_string(too_thin + written) +
           " faces are left out, since they have no area once " +
           (map->is_straight() ? "they are rounded to doubles" : "their curves are chords"));
    }
  }

 private:
  Inputs inputs_;
  std::string format_, output_path_;
  bool raw_labels_ = false;
};

const Registration<Faces> faces_command("faces", "Write the bounded faces of a map's subdivision as polygons");

}  // namespace
}  // namespace geomlib::cli
