#pragma once

#include "arrangement/match_writer.hpp"
#include "join/feature_grid.hpp"

namespace geomlib::detail::join {

/// Finds the answers for up to `batch_size` places in the plane. Those that need `append_filtered` get the bare
/// `list_answer`. Throws InvalidArgument if a coordinate is not finite.
void search_answers(const FeatureGrid& grid, std::span<const XY> places, Entry* answers);

/// The same for one place, whose coordinates are finite.
Entry search_answer(const FeatureGrid& grid, XY place);

/// Appends the features that cover a place, ascending. False, with none appended, if the leaf's integers cannot tell.
bool append_filtered(const FeatureGrid& grid, XY place, FeatureBuffer& features);

}  // namespace geomlib::detail::join
