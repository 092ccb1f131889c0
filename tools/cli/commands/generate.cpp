#include "geomlib/algorithms/generation/detail/shapes.hpp"
#include "geomlib/io/detail/text.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

void write_shape(std::ostream& out, const detail::GeneratedShape& shape) {
  using Form = detail::GeneratedShape::Form;
  const std::size_t count = shape.form == Form::point ? 2 : shape.form == Form::circle ? 3 : 4;
  std::string line = shape.form == Form::circle ? "circle " : shape.form == Form::ellipse ? "ellipse " : "";
  for (std::size_t i = 0; i < count; ++i)
    line.append(detail::number_text(shape.numbers[i])).push_back(i + 1 < count ? ' ' : '\n');
  out << line;
}

class Generate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    std::vector<std::string> names;
    for (const MapKindEntry& entry : map_kinds()) names.emplace_back(entry.name);
    arguments.choice("KIND", names, kind_, "The kind of map");
    arguments.count("N", size_, "The number of features");
    arguments.count("--seed", seed_, "The same seed gives the same map everywhere");
    declare_output(arguments, output_path_);
  }

  void run() override {
    if (size_ > 1'000'000'000) throw UsageError("N is limited to 1000000000");
    Output output(output_path_);
    for (const MapKindEntry& entry : map_kinds()) {
      if (entry.name != kind_) continue;
      detail::generate_shapes(entry.kind, size_, seed_,
                              [&](const detail::GeneratedShape& shape) { write_shape(output.stream(), shape); });
    }
    output.commit();
  }

 private:
  std::string kind_, output_path_;
  std::uint64_t size_ = 0, seed_ = 1;
};

const Registration<Generate> generate_command("generate", "Write a made-up map, or random points, in the text format");

}  // namespace
}  // namespace geomlib::cli
