#pragma once

#include "location/landmarks/face_outlines.hpp"
#include "location/landmarks/walk_line.hpp"

namespace geomlib::detail {

/// Walks to the query's point, on the partition pattern. `face` is the one that is just above the start,
/// and `shortcut` is the outlines' for it, or `no_index`.
Cell walk_from(const WalkPoint& start, Face face, Index shortcut, const FaceOutlines& outlines,
               const SearchQuery& query);

}  // namespace geomlib::detail
