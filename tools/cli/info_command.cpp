#include <cmath>
#include <iomanip>
#include <utility>

#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

class Info final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.flag("--json", json_, "Write a JSON object");
    inputs_.declare(arguments, "MAP");
  }

  void run() override {
    const auto map = inputs_.arrange(inputs_.read_map());
    const bool bounded = !map->infinite_vertex();
    const std::vector<std::pair<const char*, std::string>> facts{
        {"features", std::to_string(map->num_features())},
        {"vertices", std::to_string(map->num_vertices() - (bounded ? 0 : 1))},
        {"edges", std::to_string(map->num_edges())},
        {"faces", std::to_string(map->num_faces())},
        {"bounded", bounded ? "true" : "false"},
        {"straight", map->is_straight() ? "true" : "false"},
        {"bbox", box_text(map->box())},
        {"bytes", std::to_string(map->memory_bytes())},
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

 private:
  static std::string box_text(const Box& box) {
    std::string text;
    for (const double side : {box.x.lo, box.y.lo, box.x.hi, box.y.hi}) {
      if (!std::isfinite(side)) return "null";
      text.append(text.empty() ? "[" : ", ").append(detail::number_text(side));
    }
    return text + "]";
  }

  Inputs inputs_;
  bool json_ = false;
};

const Registration<Info> info_command("info", "Count the features, vertices, edges and faces of a map");

}  // namespace
}  // namespace geomlib::cli
