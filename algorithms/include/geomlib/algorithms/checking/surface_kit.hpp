#pragma once

/// \file
/// The conformance kit for Surface.
///
///     CHECK(certify_surface(make_surface("sphere"), {{0, 0}, {180, 0}, {-180, 30}, {-90, -45}, {7, 90}, {100, 20}}));

#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/algorithms/surface/surface.hpp"

namespace geomlib {

/// Tries a surface on small maps whose corners are among some of its points. Those should include points on the seams,
/// at the outline's corners, and one point under different coordinates.
///
/// It checks that images and paths stay within the outline, that paths jump only between glued places, that an
/// edge is the same both ways and a ring wherever it starts, that the arrangement is well formed and
/// planar where the surface is, and that the flat map covers what the cells do. It checks the batch's error bound, and
/// preimages, distances and discs if the surface has them. An edge or a ring that the surface refuses is left out.
Verdict certify_surface(const std::shared_ptr<const Surface>& surface, const PointList& points,
                        const KitOptions& options = {});

}  // namespace geomlib
