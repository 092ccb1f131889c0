#pragma once

#include <optional>
#include <string>

#include "degree_warnings.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "inputs.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {

/// The index of a command's map: built from its file, or opened if that is a saved one. A saved index also sets how the
/// inputs read decimals, unless --numbers does. In the plane, `degrees` is set unless --surface was given.
FeatureIndex load_index(Inputs& inputs, const SurfaceOptions& options, std::optional<DegreeWarnings>& degrees);

/// The value of an option, read as the inputs read coordinates. Throws UsageError.
Radius parse_radius(const std::string& option, const std::string& text, const Inputs& inputs);

}  // namespace geomlib::cli
