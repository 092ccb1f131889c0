#pragma once

// An older path of this header, which stays for the programs that use it.
#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"  // IWYU pragma: export
