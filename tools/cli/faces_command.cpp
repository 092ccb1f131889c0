#include "cover_text.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/write_faces.hpp"
#include "inputs.hpp"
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
    const auto map = inputs_.arrange(inputs_.read_map());
    Output output(output_path_);
    if (extension == ".wkt") {
      write_faces_wkt(output.stream(), *map);
    } else if (extension == ".csv") {
      write_csv(output.stream(), *map);
    } else {
      write_faces_geojson(output.stream(), *map, [&](Face face) {
        const CoverText cover(*map, map->features(face));
        return FaceProperties::result_type{{"feature", cover.numbers}, {"label", cover.labels}};
      });
    }
    output.commit();
  }

 private:
  void write_csv(std::ostream& out, const Arrangement& map) const {
    out << "id,feature,label,wkt\n";
    for (const Face face : map.faces()) {
      const std::string polygon = face_wkt(map, face);
      if (polygon.empty()) continue;
      const CoverText cover(map, map.features(face));
      out << face.index() << ',' << cover.numbers << ','
          << detail::csv_field(raw_labels_ ? cover.labels : detail::without_formula(cover.labels)) << ','
          << detail::csv_field(polygon) << '\n';
    }
  }

  Inputs inputs_;
  std::string format_, output_path_;
  bool raw_labels_ = false;
};

const Registration<Faces> faces_command("faces", "Write the bounded faces of a map's subdivision as polygons");

}  // namespace
}  // namespace geomlib::cli
