// The edits of an arrangement, which keep its labels right.
#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_set>
#include <utility>

#include "arrangement/coverage.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

using detail::Coverage;
using detail::KeySet;

/// A feature as points and curves. The sides of its polygons come first.
struct FeatureParts {
  std::vector<AnyPoint> points;
  std::vector<AnyCurve> curves;
  std::vector<std::size_t> polygon_ends;  ///< For each polygon, the place in `curves` after its last side.

  FeatureParts(const Feature& feature, const GeomTester2D& tester) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) add_chain(ring, ring.size(), tester);
      polygon_ends.push_back(curves.size());
    }
    for (const PointList& polyline : feature.polylines) add_chain(polyline, polyline.size() - 1, tester);
    for (std::size_t i = 0; i < feature.points.size(); ++i) points.push_back(feature.points[i]);
    curves.insert(curves.end(), feature.curves.begin(), feature.curves.end());
  }

  void add_chain(const PointList& chain, std::size_t links, const GeomTester2D& tester) {
    if (chain.empty()) return;
    const std::size_t before = curves.size();
    for (std::size_t i = 0; i < links; ++i) {
      const AnyPoint a = chain[i], b = chain[(i + 1) % chain.size()];
      if (tester.compare_xy(*a, *b) != Sign::zero) curves.emplace_back(Segment2D(a, b));
    }
    if (curves.size() == before) points.push_back(chain[0]);
  }
};

/// The faces that closed rings enclose an odd number of times, given the edges that they run along, with repeats.
///
/// The edges that occur an odd number of times have the inside on just one side. For the lowest of them at the
/// leftmost vertex that side is above; flooding from there uses up the outline of one region, and the rest is again so.
std::vector<Face> faces_inside(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester,
                               const std::vector<Edge>& sides) {
  std::unordered_set<Index> outline;
  for (const Edge e : sides) {
    if (!outline.insert(e.index()).second) outline.erase(e.index());
  }
  std::vector<Edge> seeds;
  std::ranges::copy_if(sides, std::back_inserter(seeds), [&](Edge e) { return outline.contains(e.index()); });
  std::stable_sort(seeds.begin(), seeds.end(), [&](Edge a, Edge b) {
    const AnyPoint p = plane.point(plane.origin(a));
    return Sign::negative == (plane.origin(a) == plane.origin(b)
                                  ? tester.compare_near(*plane.curve(a), *plane.curve(b), *p, Direction::right)
                                  : tester.compare_xy(*p, *plane.point(plane.origin(b))));
  });

  std::vector<Face> inside;
  std::unordered_set<Index> seen;
  const auto enter = [&](Face f) {
    if (seen.insert(f.index()).second) inside.push_back(f);
  };
  std::size_t flooded = 0;
  for (const Edge seed : seeds) {
    if (!seen.contains(plane.face_below(seed).index())) enter(plane.face_above(seed));
    while (flooded < inside.size()) {
      for (const Dart first : plane.boundaries(inside[flooded++])) {
        for (const Dart d : plane.boundary_darts(first)) {
          if (!outline.contains(edge_of(d).index())) enter(plane.right_face(d));
        }
      }
    }
  }
  return inside;
}

/// In O(1), which `degree` is not.
bool has_degree_two(const InspectablePlanarSubdivision& plane, Vertex v) {
  const Dart d = plane.first_dart(v);
  return d && plane.next_dart(d) != d && plane.next_dart(plane.next_dart(d)) == d;
}

void claim_cells(Coverage& coverage, Index owner, const std::vector<Vertex>& vertices,
                 const std::vector<std::vector<Edge>>& edges) {
  for (const Vertex v : vertices) coverage.add(coverage.vertices[v.index()], owner);
  for (const std::vector<Edge>& along : edges) {
    for (const Edge e : along) coverage.add(coverage.edges[e.index()], owner);
  }
}

}  // namespace

Coverage& Arrangement::owners() {
  require_idle();
  coverage_->prepare_for_edit(*this);
  return *coverage_;
}

void Arrangement::changed(const Edit& edit) {
  coverage_->follow(*this, edit);
  if (edit.kind == Edit::Kind::replace_all) {
    labels_ = std::vector<std::string>();
    removed_.clear();
  }
}

Index Arrangement::insert_feature(const Feature& feature, const StartLocator& locator) {
  const FeatureParts parts(feature, edit_tester());
  Coverage& coverage = owners();
  const Inserted inserted = insert_all(parts.points, parts.curves, locator);

  const Index number = removed_.empty() ? static_cast<Index>(labels_.size()) : *removed_.begin();
  if (removed_.erase(number) == 0) labels_.emplace_back();
  labels_[number] = feature.label;
  coverage.spares.add(number, feature.curves);
  claim_cells(coverage, number, inserted.vertices, inserted.edges);
  std::size_t side = 0;
  for (const std::size_t end : parts.polygon_ends) {
    std::vector<Edge> sides;
    for (; side < end; ++side) sides.insert(sides.end(), inserted.edges[side].begin(), inserted.edges[side].end());
    for (const Face f : faces_inside(*this, edit_tester(), sides)) coverage.add(coverage.faces[f.index()], number);
  }
  return number;
}

void Arrangement::remove_feature(Index feature) {
  if (!has_feature(feature)) throw InvalidHandle("the arrangement has no feature " + std::to_string(feature));
  Coverage& coverage = owners();
  const auto disown = [&](detail::TightVector<KeySet>& cells) {
    std::vector<Index> orphans;
    for (Index i = 0; i < cells.size(); ++i) {
      if (!coverage.sets.contains(cells[i], feature)) continue;
      cells[i] = coverage.sets.without(cells[i], feature);
      if (cells[i] == KeySet::empty) orphans.push_back(i);
    }
    return orphans;
  };
  disown(coverage.faces);
  std::vector<Index> loosened = disown(coverage.vertices);
  const std::vector<Index> unneeded = disown(coverage.edges);
  labels_[feature] = std::string();
  removed_.insert(feature);
  coverage.spares.remove(feature);

  for (const Index index : unneeded) {
    const Edge e = edge_at(index);
    loosened.insert(loosened.end(), {origin(e).index(), destination(e).index()});
    Subdivision::remove_edge(e);
  }
  for (const Index index : loosened) {
    if (has(Vertex(index))) drop_if_unneeded(vertex_at(index));
  }
}

void Arrangement::drop_if_unneeded(Vertex v) {
  if (coverage_->vertices[v.index()] != KeySet::empty) return;
  const Dart d = first_dart(v);
  if (!d) return remove_vertex(v);
  const KeySet along = coverage_->edges[edge_of(d).index()];
  if (v == infinite_vertex() || !has_degree_two(*this, v) || along != coverage_->edges[edge_of(next_dart(d)).index()])
    return;
  if (can_merge_edges(v)) {
    Subdivision::merge_edges(v);
    return;
  }
  const auto merge_along = [&](const auto& piece) { return merge_edges_along(v, piece); };
  std::vector<Index> features;
  coverage_->sets.append(along, features);
  for (const Index feature : features) {
    if (coverage_->spares.offer(feature, merge_along)) return;
  }
}

Vertex Arrangement::insert_point(const AnyPoint& point, const StartLocator& locator) {
  Coverage& coverage = owners();
  const Vertex v = Subdivision::insert_point(point, locator);
  coverage.add(coverage.vertices[v.index()], Coverage::unlabelled);
  return v;
}

std::vector<Edge> Arrangement::insert_curve(const AnyCurve& curve, const StartLocator& locator) {
  Coverage& coverage = owners();
  Inserted inserted = insert_all({}, {curve}, locator);
  claim_cells(coverage, Coverage::unlabelled, inserted.vertices, inserted.edges);
  return std::move(inserted.edges.front());
}

Edge Arrangement::split_edge(Edge e, const AnyPoint& point) {
  Coverage& coverage = owners();
  const Edge right = Subdivision::split_edge(e, point);
  coverage.add(coverage.vertices[origin(right).index()], Coverage::unlabelled);
  return right;
}

Edge Arrangement::merge_edges(Vertex v, const AnyMonotoneCurve& whole) {
  owners();
  if (has_degree_two(*this, existing(v)) && v != infinite_vertex()) {
    const std::vector<Index> here = features(v);
    for (const Edge e : incident_edges(v)) {
      if (features(e) != here)
        throw InvalidEdit("a feature covers " + to_string(Cell(v)) + " but not " + to_string(Cell(e)));
    }
  }
  return Subdivision::merge_edges(v, whole);
}

Face Arrangement::remove_edge(Edge e) {
  Coverage& coverage = owners();
  const KeySet above = coverage.faces[face_above(existing(e)).index()], below = coverage.faces[face_below(e).index()];
  if (above != below) {
    std::vector<Index> bounded;
    coverage.sets.append(coverage.sets.toggle(above, below), bounded);
    throw InvalidEdit(to_string(Cell(e)) + " bounds a polygon of feature " + std::to_string(bounded.front()) +
                      "; remove the feature instead");
  }
  for (const Vertex end : {origin(e), destination(e)}) {
    KeySet& at_end = coverage.vertices[end.index()];
    if (end != infinite_vertex()) at_end = coverage.sets.unite(at_end, coverage.edges[e.index()]);
  }
  return Subdivision::remove_edge(e);
}

}  // namespace geomlib
