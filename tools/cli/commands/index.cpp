#include <unistd.h>

#include "map_index.hpp"
#include "naming_file.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

class SaveIndex final : public Command {
  void declare(Arguments& arguments) override {
    arguments.required("-o,--output", output_, "The file to write, by custom with the extension .glx");
    surface_options_.declare(arguments);
    inputs_.declare(arguments, "MAP", Inputs::Points::none, Inputs::Crossings::not_needed);
  }

  void run() override {
    if (output_ == "-" && isatty(STDOUT_FILENO) != 0)
      throw UsageError("an index is binary, so it is not written to a terminal");
    if (output_ != "-") require_extension(output_, {".glx"});
    std::optional<DegreeWarnings> degrees;
    const FeatureIndex index = load_index(inputs_, surface_options_, degrees);
    Output output(output_);
    naming_file(inputs_.map_path(), [&] { index.save(output.stream()); });
    output.commit();
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  std::string output_;
};

const Registration<SaveIndex> index_command("index", "Save a map's index, which `join` then opens at once");

}  // namespace
}  // namespace geomlib::cli
