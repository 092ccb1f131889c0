#pragma once

/// \file
/// From exact geometry to doubles that are still valid.
///
/// Rounding each vertex by itself can move it across an edge, so that rings cross and triangles turn over. Here a
/// vertex that is clear of all other edges becomes the nearest doubles, and stays if it is doubles already. Only where
/// a vertex that must move comes within a few ulps of an edge do the ones concerned go to a grid, and edges bend
/// through the grid points that they pass. That is the snap rounding of Greene and Hobby. Edges may then meet and
/// coincide, but never cross, so a face may shrink, split or vanish, but never turns over.
///
/// **No point of an edge moves by more than half a step of that grid in x and in y.** On each axis the step is one ulp
/// of the largest coordinate, at most 2⁻⁵² of it: 3 nm for longitudes.
///
///     for (const std::vector<Rings>& parts : face_polygons(arrangement)) use(parts);

#include <array>
#include <span>
#include <unordered_map>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// Points and the segments between them, in doubles.
struct SnappedSegments {
  std::vector<XY> points{};  ///< Where each point has gone. Some may now be equal.
  std::unordered_map<Index, std::vector<XY>>
      bends{};  ///< For a segment that bends, the corners between its ends, in order.
};

/// Rounds distinct points, and segments between them that meet only at their ends. It takes O(n log n) time if the
/// segments are short, and O(n √n) if they are long, plus the number of near misses. Throws InvalidArgument if a
/// segment names no point, and LimitExceeded for a point beyond the range of doubles.
SnappedSegments snap_round(const PointList& points, std::span<const std::array<Index, 2>> segments);

/// Dissolves the borders within groups of faces: for each group below `count`, the union of its faces, snap rounded.
/// `groups` has a group for each index of a face, or `no_index` to leave the face out, as every unbounded one must be.
/// Throws InvalidArgument otherwise.
///
/// The polygons are valid by the rules of the OGC, and have disjoint interiors. Their rings are simple and not closed;
/// the first runs counterclockwise, and the holes clockwise. A curved edge becomes 32 chords. Those may cross where
/// curves come close, and `untangle` then makes the polygons valid.
std::vector<std::vector<Rings>> dissolve_faces(const InspectablePlanarSubdivision& subdivision,
                                               std::span<const Index> groups, std::size_t count);

/// The same for each index of a face: nothing if it is unbounded or too thin for doubles, else mostly one polygon.
std::vector<std::vector<Rings>> face_polygons(const InspectablePlanarSubdivision& subdivision);

/// The same for one face, in time for its own size. It may be an ulp away from its neighbours' polygons.
std::vector<Rings> face_polygons(const InspectablePlanarSubdivision& subdivision, Face face);

/// Whether a face has no edge that goes to infinity, and is not the outer one.
bool is_bounded_face(const InspectablePlanarSubdivision& subdivision, Face face);

}  // namespace geomlib
