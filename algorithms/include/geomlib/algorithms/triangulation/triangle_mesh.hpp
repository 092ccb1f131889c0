#pragma once

// An older path of this header, which stays for the programs that use it.
#include "geomlib/algorithms/mesh/triangle_mesh.hpp"  // IWYU pragma: export
