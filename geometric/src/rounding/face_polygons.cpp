#include <algorithm>

#include "geomlib/geometric/snap_rounding.hpp"
#include "polygon_assembly.hpp"

namespace geomlib {
namespace {

/// The edges between different labels, as points and segments to round.
class Borders {
 public:
  explicit Borders(const InspectablePlanarSubdivision& subdivision) : subdivision_(subdivision) {}

  /// Adds the edge of a dart that has this label on its left, unless it has been added.
  void add(Dart dart, Index label) {
    const auto [entry, is_new] = runs_.try_emplace(edge_of(dart).index());
    if (is_new) entry->second = add_segments(dart);
    sides_.push_back({entry->second, label, is_new});
  }

  std::vector<std::vector<Rings>> polygons(std::size_t count) {
    const SnappedSegments snapped = snap_round(points_, segments_);
    std::ranges::stable_sort(sides_, {}, &Side::label);
    std::vector<std::vector<Rings>> polygons(count);
    std::vector<detail::DirectedSegment> boundary;
    std::vector<XY> path;
    for (std::size_t i = 0; i < sides_.size(); ++i) {
      const auto [run, label, forward] = sides_[i];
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
      if (i + 1 < sides_.size() && sides_[i + 1].label == label) continue;
      polygons[label] = detail::assemble_polygons(boundary);
      boundary.clear();
    }
    return polygons;
  }

 private:
  /// The segments of one edge.
  struct Run {
    Index first = 0, last = 0;
  };
  struct Side {
    Run run;
    Index label;
    bool forward;
  };

  Index add_point(const AnyPoint& point) {
    points_.push_back(point);
    return static_cast<Index>(points_.size() - 1);
  }

  Index number_of(Vertex v) {
    const auto [entry, is_new] = numbers_.try_emplace(v.index());
    if (is_new) entry->second = add_point(subdivision_.point(v));
    return entry->second;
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
  std::unordered_map<Index, Index> numbers_;  // of the vertices among the points
  std::unordered_map<Index, Run> runs_;       // by edge, in the direction in which it came first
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

std::vector<std::vector<Rings>> labelled_polygons(const InspectablePlanarSubdivision& subdivision,
                                                  std::span<const Index> labels, std::size_t count) {
  if (labels.size() < subdivision.face_bound()) throw InvalidArgument("there are fewer labels than faces");
  Borders borders(subdivision);
  for (const Face face : subdivision.faces()) {
    const Index label = labels[face.index()];
    if (label == no_index) continue;
    if (label >= count) throw InvalidArgument("a label is not below the count");
    if (!is_bounded_face(subdivision, face)) throw InvalidArgument("an unbounded face has a label");
    for_each_boundary_dart(subdivision, face, [&](Dart dart) {
      if (labels[subdivision.right_face(dart).index()] != label) borders.add(dart, label);
    });
  }
  return borders.polygons(count);
}

std::vector<std::vector<Rings>> face_polygons(const InspectablePlanarSubdivision& subdivision) {
  std::vector<Index> labels(subdivision.face_bound(), no_index);
  for (const Face face : subdivision.faces()) {
    if (is_bounded_face(subdivision, face)) labels[face.index()] = face.index();
  }
  return labelled_polygons(subdivision, labels, labels.size());
}

std::vector<Rings> face_polygons(const InspectablePlanarSubdivision& subdivision, Face face) {
  if (!is_bounded_face(subdivision, face)) return {};
  Borders borders(subdivision);
  for_each_boundary_dart(subdivision, face, [&](Dart dart) {
    if (subdivision.right_face(dart) != face) borders.add(dart, 0);
  });
  return std::move(borders.polygons(1)[0]);
}

}  // namespace geomlib
