#pragma once

/// \file
/// Writes the bounded faces of a subdivision as polygons, by ascending number.
///
///     write_faces_geojson(std::cout, arrangement);
///
/// They are the polygons of `face_polygons`, which says how far rounding can move a point. A face that is too thin for
/// doubles is left out, and one that rounding cuts in two is a multipolygon. Edges with the same face on both sides are
/// left out. For fields with types and a coordinate system, pass those polygons to a PolygonWriter.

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

/// One face as a POLYGON; an empty string if it is unbounded or too thin.
std::string face_wkt(const InspectablePlanarSubdivision& subdivision, Face face);

}  // namespace geomlib
