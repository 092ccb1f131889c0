#pragma once

/// \file
/// Writes the bounded faces of a subdivision as polygons, by ascending number.
///
///     write_faces_geojson(std::cout, arrangement);
///
/// The outer ring comes first and runs counterclockwise; holes run clockwise. Rings are simple: edges with the same
/// face on both sides are left out, and a boundary that touches itself is split there. Vertices are rounded to doubles,
/// and a curved edge becomes 32 segments. The rounding can flatten a very thin face into an invalid polygon.

#include <functional>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib {

/// Gives the names and values of a face's properties, all of them text.
using FaceProperties = std::function<std::vector<std::pair<std::string, std::string>>(Face)>;

/// Writes a FeatureCollection, in which each feature's id is the number of its face.
void write_faces_geojson(std::ostream& out, const InspectablePlanarSubdivision& subdivision,
                         const FaceProperties& properties = {});

/// Writes one POLYGON a line.
void write_faces_wkt(std::ostream& out, const InspectablePlanarSubdivision& subdivision);

/// One face as a POLYGON; an empty string if it is unbounded.
std::string face_wkt(const InspectablePlanarSubdivision& subdivision, Face face);

}  // namespace geomlib
