#pragma once

#include <cstdint>
#include <string>

#include "command.hpp"
#include "geomlib/algorithms/picture/picture.hpp"

namespace geomlib::cli {

/// The options of the commands that draw a map.
class PictureInputs {
 public:
  /// Declares --view, --size and --title.
  void declare(Arguments& arguments);
  /// Throws UsageError. The title is by default the name of the map's file.
  PictureOptions options(const std::string& map_path) const;

 private:
  std::string view_, title_;
  std::uint64_t size_ = PictureOptions().size;
};

}  // namespace geomlib::cli
