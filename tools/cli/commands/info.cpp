#include <cmath>
#include <iomanip>
#include <utility>

#include "degree_warnings.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {
namespace {

class Info final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.flag("--json", json_, "Write a JSON object");
    surface_options_.declare(arguments);
    inputs_.declare(arguments, "MAP");
  }

  void run() override {
    const auto surface = surface_options_.surface();
    const Map map = inputs_.read_map();
    if (!surface_options_.is_given()) warn_of_jumps(map, inputs_.map_path());
    if (surface) {
      const auto cells = inputs_.arrange(map, surface);
      Box box = Box::empty();
      for (const Vertex v : cells->vertices()) {
        const XY xy = cells->coordinates(v);
        box = hull(box, {xy.x, xy.y});
      }
      report(*cells, true, true, box);
    } else {
      const auto cells = inputs_.arrange(map);
      report(*cells, !cells->infinite_vertex(), cells->is_straight(), cells->box());
    }
  }

 private:
  void report(const auto& cells, bool bounded, bool straight, const Box& box) const {
    const std::vector<std::pair<const char*, std::string>> facts{
        {"features", std::to_string(cells.num_features())},
        {"vertices", std::to_string(cells.num_vertices() - (bounded ? 0 : 1))},
        {"edges", std::to_string(cells.num_edges())},
        {"faces", std::to_string(cells.num_faces())},
        {"bounded", bounded ? "true" : "false"},
        {"straight", straight ? "true" : "false"},
        {"bbox", box_text(box)},
        {"bytes", std::to_string(cells.memory_bytes())},
    };
    Output output;
    const char* before = "{";
    for (const auto& [name, value] : facts) {
      if (json_) {
        output.stream() << std::exchange(before, ", ") << detail::json_string(name) << ": " << value;
      } else {
        output.stream() << std::left << std::setw(10) << name << value << '\n';
      }
    }
    if (json_) output.stream() << "}\n";
    output.commit();
  }

  static std::string box_text(const Box& box) {
    std::string text;
    for (const double side : {box.x.lo, box.y.lo, box.x.hi, box.y.hi}) {
      if (!std::isfinite(side)) return "null";
      text.append(text.empty() ? "[" : ", ").append(detail::number_text(side));
    }
    return text + "]";
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  bool json_ = false;
};

const Registration<Info> info_command("info", "Count the features, vertices, edges and faces of a map");

}  // namespace
}  // namespace geomlib::cli
