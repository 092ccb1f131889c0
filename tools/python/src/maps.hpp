#pragma once

#include <memory>
#include <string>
#include <vector>

#include "geomlib/algorithms/surface/surface.hpp"
#include "geomlib/io/read_map.hpp"

namespace geomlib::python {

/// A map on its way to an index or an arrangement. It is shared with the thread that builds from it.
using SharedMap = std::shared_ptr<MapFile>;

/// The built-in surface with this name and these periods, or null for the plane.
std::shared_ptr<const Surface> surface_named(const std::string& name, const std::vector<double>& periods);

/// Keeps the warnings of a build in the background until it has ended.
class Warnings {
 public:
  /// The function that the library calls with each.
  auto collector() const {
    return [messages = messages_](const std::string& message) { messages->push_back(message); };
  }
  const std::vector<std::string>& messages() const { return *messages_; }

 private:
  std::shared_ptr<std::vector<std::string>> messages_ = std::make_shared<std::vector<std::string>>();
};

}  // namespace geomlib::python
