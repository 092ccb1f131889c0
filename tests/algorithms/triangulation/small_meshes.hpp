#pragma once

#include <functional>
#include <random>
#include <vector>

#include "geomlib/algorithms/mesh/triangle_mesh.hpp"

/// Small meshes with small integer coordinates, on which plain doubles compute exactly.
namespace geomlib::testing {

using Triangles = std::vector<TriangleMesh::Nodes>;

/// Twice the signed area.
inline double twice_area(XY a, XY b, XY c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

/// Random points with integer coordinates from 0 to `size`, repeats included.
std::vector<XY> lattice_points(std::mt19937& random, int count, int size);

/// The triangles of a triangulation, counterclockwise.
Triangles triangles_of(const Triangulation& triangulation);

/// All triangulations that one flip leads to.
std::vector<Triangles> flips_of(const std::vector<XY>& points, const Triangles& triangles);

/// Calls `visit` for every triangulation of the points, which flips connect.
void for_each_triangulation(const std::vector<XY>& points, const std::function<void(const Triangles&)>& visit);

}  // namespace geomlib::testing
