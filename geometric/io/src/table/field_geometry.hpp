#pragma once

#include <map>

#include "layer.hpp"

namespace geomlib::io {

/// What came of looking for geometry among fields.
struct FieldGeometry {
  bool used = false;                        ///< The features have the geometry of their fields.
  std::map<std::size_t, ReadError> faults;  ///< For points, the features whose fields hold none that can be read.
};

/// Gives records the geometry in their fields, as if they were the rows of a table; and all features, if the options
/// name fields for that. A map then loses those fields. Throws ReadError.
FieldGeometry take_geometry_from_fields(Layer& layer);

}  // namespace geomlib::io
