#include "picture_inputs.hpp"

#include <filesystem>

#include "geomlib/io/read_map.hpp"

namespace geomlib::cli {

namespace {

Box parse_view(const std::string& text) {
  const std::string problem =
      "--view takes XMIN,YMIN,XMAX,YMAX with each minimum below its maximum, not '" + text + "'";
  const std::vector<std::string> parts = split_at_commas(text);
  if (parts.size() != 4) throw UsageError(problem);
  try {
    const XY low = parse_point(parts[0], parts[1])->approximate(),
             high = parse_point(parts[2], parts[3])->approximate();
    if (low.x < high.x && low.y < high.y) return {{low.x, high.x}, {low.y, high.y}};
  } catch (const Error& error) {
    throw UsageError("--view: " + std::string(error.what()));
  }
  throw UsageError(problem);
}

}  // namespace

void PictureInputs::declare(Arguments& arguments) {
  arguments.option("--view", "XMIN,YMIN,XMAX,YMAX", view_, "The part of the plane to show; by default all");
  arguments.count("--size", size_, "The picture's longer side, in pixels");
  arguments.option("--title", "TEXT", title_, "The title; by default the name of the map");
}

PictureOptions PictureInputs::options(const std::string& map_path) const {
  if (size_ < 16 || size_ > 16'384) throw UsageError("--size must be from 16 to 16384");
  return {.view = view_.empty() ? std::nullopt : std::optional(parse_view(view_)),
          .size = static_cast<int>(size_),
          .title = title_.empty() ? std::filesystem::path(map_path).filename().string() : title_};
}

}  // namespace geomlib::cli
