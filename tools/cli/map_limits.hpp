#pragma once

#include <new>
#include <string>

#include "geomlib/algorithms/arrangement/too_many_crossings.hpp"

namespace geomlib::cli {

/// What `build()` makes of a map. If the map is too large or of the wrong kind, the error names the file and any way
/// out.
template <class Build>
auto within_map_limits(const std::string& map_path, const Build& build) {
  try {
    return build();
  } catch (const TooManyCrossings& error) {
    throw LimitExceeded(map_path + ": " + error.what() + "; --max-crossings raises the limit");
  } catch (const LimitExceeded& error) {
    throw LimitExceeded(map_path + ": " + error.what());
  } catch (const Unsupported& error) {
    throw Unsupported(map_path + ": " + error.what());
  } catch (const std::bad_alloc&) {
    throw LimitExceeded(map_path + ": out of memory: the map is too large, or its curves cross too often");
  }
}

}  // namespace geomlib::cli
