#include <algorithm>

#include "geomlib/geometric/snap_rounding.hpp"
#include "polygon_assembly.hpp"

namespace geomlib {
namespace {

/// The edges between different groups, as points and segments to round.
///
/// A `Table` gives a number for the index of a vertex or an edge, at first 0. It is a vector for a whole subdivision,
/// and a hash table for one face, which must not take time for the size of the whole.
template <class Table>
class Borders {
 public:
  Borders(const InspectablePlanarSubdivision& subdivision, Table by_vertex, Table by_edge)
      : subdivision_(subdivision), point_of_(std::move(by_vertex)), side_of_(std::move(by_edge)) {}

  void reserve(std::size_t vertices, std::size_t edges) {
    points_.reserve(vertices);
    segments_.reserve(edges);
    sides_.reserve(2 * edges);
  }

  /// Adds the edge of a dart that has this group on its left, unless it has been added.
  void add(Dart dart, Index group) {
    Index& earlier = side_of_[edge_of(dart).index()];
    const bool is_new = earlier == 0;
    sides_.push_back({is_new ? add_segments(dart) : sides_[earlier - 1].run, group, is_new});
    earlier = static_cast<Index>(sides_.size());
  }

  std::vector<std::vector<Rings>> polygons(std::size_t count) {
    const SnappedSegments snapped = snap_round(points_, segments_);
    if (!std::ranges::is_sorted(sides_, {}, &Side::group)) std::ranges::stable_sort(sides_, {}, &Side::group);
    std::vector<std::vector<Rings>> polygons(count);
    std::vector<detail::DirectedSegment> boundary;
    std::vector<XY> path;
    for (std::size_t i = 0; i < sides_.size(); ++i) {
      const auto [run, group, forward] = sides_[i];
      path.assign(1, snapped.points[segments_[run.first][0]]);
      for (Index segment = run.first; segment < run.last; ++segment) {
        if (const auto bend = snapped.bends.find(segment); bend != snapped.bends.end())
          path.insert(path.end(), bend->second.begin(), bend->second.end());
        path.push_back(snapped.points[segments_[segment][1]]);
      }
      if (!forward) std::ranges::reverse(path);
      for (std::size_t k = 1; k < path.size(); ++k) {
        if (path[k - 1] != path[k]) boundary.push_back({path[k - 1], path[k]});
      }
      if (i + 1 < sides_.size() && sides_[i + 1].group == group) continue;
      polygons[group] = detail::assemble_polygons(boundary);
      boundary.clear();
    }
    return polygons;
  }

 private:
  /// The segments of one edge, in the direction of the dart that came first.
  struct Run {
    Index first = 0, last = 0;
  };
  struct Side {
    Run run;
    Index group;
    bool forward;
  };

  Index add_point(const AnyPoint& point) {
    points_.push_back(point);
    return static_cast<Index>(points_.size() - 1);
  }

  Index number_of(Vertex v) {
    Index& point = point_of_[v.index()];
    if (point == 0) point = add_point(subdivision_.point(v)) + 1;
    return point - 1;
  }

  Run add_segments(Dart dart) {
    const auto first = static_cast<Index>(segments_.size());
    Index at = number_of(subdivision_.tail(dart));
    const Index end = number_of(subdivision_.head(dart));
    const auto go_to = [&](Index next) { segments_.push_back({std::exchange(at, next), next}); };
    if (const AnyMonotoneCurve curve = subdivision_.curve(edge_of(dart)); curve->as_linear() == nullptr) {
      // The points lie closer near the ends, where the curve may be upright, and do not depend on the direction.
      constexpr int steps = 32;
      const XY from = points_.coordinates()[at], to = points_.coordinates()[end];
      const double left = std::min(from.x, to.x), right = std::max(from.x, to.x);
      for (int step = 1; step < steps && left < right; ++step) {
        const double t = static_cast<double>(from.x < to.x ? step : steps - step) / steps, w = t * t * (3 - 2 * t);
        const double x = left * (1 - w) + right * w;
        if (left < x && x < right) go_to(add_point(DoublePoint2D(x, curve->y_range(x).middle())));
      }
    }
    go_to(end);
    return {first, static_cast<Index>(segments_.size())};
  }

  const InspectablePlanarSubdivision& subdivision_;
  PointList points_;
  std::vector<std::array<Index, 2>> segments_;
  Table point_of_;  // for each vertex, one more than its index in `points_`
  Table side_of_;   // for each edge, one more than the index of one of its sides
  std::vector<Side> sides_;
};

template <class Visit>
void for_each_boundary_dart(const InspectablePlanarSubdivision& subdivision, Face face, Visit visit) {
  for (const Dart first : subdivision.boundaries(face)) {
    for (const Dart dart : subdivision.boundary_darts(first)) visit(dart);
  }
}

}  // namespace

bool is_bounded_face(const InspectablePlanarSubdivision& subdivision, Face face) {
  bool bounded = face != subdivision.outer_face();
  if (const Vertex infinite = subdivision.infinite_vertex(); infinite && bounded) {
    for_each_boundary_dart(subdivision, face,
                           [&](Dart dart) { bounded = bounded && subdivision.tail(dart) != infinite; });
  }
  return bounded;
}

std::vector<std::vector<Rings>> dissolve_faces(const InspectablePlanarSubdivision& subdivision,
                                               std::span<const Index> groups, std::size_t count) {
  if (groups.size() < subdivision.face_bound()) throw InvalidArgument("some faces have no entry in the list of groups");
  Borders borders(subdivision, std::vector<Index>(subdivision.vertex_bound()),
                  std::vector<Index>(subdivision.edge_bound()));
  borders.reserve(subdivision.num_vertices(), subdivision.num_edges());
  for (const Face face : subdivision.faces()) {
    const Index group = groups[face.index()];
    if (group == no_index) continue;
    if (group >= count) throw InvalidArgument("a group is not below the count");
    if (!is_bounded_face(subdivision, face)) throw InvalidArgument("an unbounded face is in a group");
    for_each_boundary_dart(subdivision, face, [&](Dart dart) {
      if (groups[subdivision.right_face(dart).index()] != group) borders.add(dart, group);
    });
  }
  return borders.polygons(count);
}

std::vector<std::vector<Rings>> face_polygons(const InspectablePlanarSubdivision& subdivision) {
  std::vector<Index> groups(subdivision.face_bound(), no_index);
  for (const Face face : subdivision.faces()) {
    if (is_bounded_face(subdivision, face)) groups[face.index()] = face.index();
  }
  return dissolve_faces(subdivision, groups, groups.size());
}

std::vector<Rings> face_polygons(const InspectablePlanarSubdivision& subdivision, Face face) {
  if (!is_bounded_face(subdivision, face)) return {};
  Borders<std::unordered_map<Index, Index>> borders(subdivision, {}, {});
  for_each_boundary_dart(subdivision, face, [&](Dart dart) {
    if (subdivision.right_face(dart) != face) borders.add(dart, 0);
  });
  return std::move(borders.polygons(1)[0]);
}

}  // namespace geomlib
