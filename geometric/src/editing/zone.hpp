#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "editing/corners.hpp"
#include "geomlib/geometric/constructor.hpp"

namespace geomlib::detail {

/// A place where a curve meets a vertex or the inside of an edge.
struct ZoneEvent {
  Cell cell;
  AnyPoint point;       ///< It may refer to the curve and to that of the edge.
  bool is_end = false;  ///< It is the curve's right end.
};

/// The events of a curve from left to right, after its left end and up to its right end, if that is one. `start` is the
/// cell of the left end: the infinite vertex, or the outer face, if there is no end. It reads each face of the curve's
/// zone once, and changes nothing. Crossings with curves that the subdivision does not lend are detached.
/// Each dart and isolated vertex that it reads takes one from `budget`; if that runs out, it gives nothing.
std::optional<std::vector<ZoneEvent>> events_in_zone(const EditContext& context, const GeomConstructor2D& constructor,
                                                     const MonotoneCurve2D& curve, Cell start, std::size_t& budget);

/// The same events, from a list of edges and vertices that holds all edges and isolated vertices that the curve meets.
std::vector<ZoneEvent> events_among(const EditContext& context, const GeomConstructor2D& constructor,
                                    const MonotoneCurve2D& curve, const std::vector<Cell>& cells);

}  // namespace geomlib::detail
