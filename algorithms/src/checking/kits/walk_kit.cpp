#include "geomlib/algorithms/checking/walk_kits.hpp"

#include <array>

#include "checking/kits/trial.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace checking {
namespace {

XY lattice_point(Dice& dice, int size) { return {1.0 * dice.between(0, size), 1.0 * dice.between(0, size)}; }

/// A lattice on which four long triangles whirl round the middle square. A walk that always turns one way circles it.
Feature whirl(bool mirrored) {
  Feature feature;
  for (int i = 0; i < 16; ++i) feature.points.push_back(XY{1.0 * (i % 4), 1.0 * (i >> 2)});
  XY corner{-1.5, -1.5}, inner{0.5, -0.5};
  const auto placed = [&](XY p) { return XY{1.5 + (mirrored ? -p.x : p.x), 1.5 + p.y}; };
  for (int turn = 0; turn < 4; ++turn) {
    feature.polylines.push_back({placed(corner), placed(inner)});
    corner = {-corner.y, corner.x};
    inner = {-inner.y, inner.x};
  }
  return feature;
}

void try_strategy(const WalkStrategy& strategy, const Feature& feature, Dice& dice) {
  const Arrangement map({feature});
  const ConstrainedTriangulation mesh(map);
  const AnswerChecker checker(mesh);
  std::vector<XY> points{{1.5, 1.5}, {1.4, 1.45}, {1.6, 1.55}};
  while (points.size() < 12) {
    const XY doubled = lattice_point(dice, 18);
    points.push_back({doubled.x / 2 - 0.5, doubled.y / 2 - 0.5});
  }
  for (const XY xy : points) {
    const DoublePoint2D point(xy);
    for (Index d = 0; d < 2 * mesh.num_edges(); ++d) {
      FixedStart start{Dart(d)};
      const WalkResult result = walk_to(mesh, point, strategy, start, dice.bits());
      if (!result.cycled()) {
        require(checker.check(point, result.cell));
        continue;
      }
      Journal sides;
      for (const Edge e : mesh.edges()) sides(*mesh.point(mesh.origin(e)), " to ", *mesh.point(mesh.destination(e)));
      fail("the walk to ", point, " from the dart ", *mesh.point(mesh.tail(Dart(d))), " to ",
           *mesh.point(mesh.head(Dart(d))), " has not ended after ", result.edges_visited,
           " edges; expected it to end\nin the triangulation with these edges:", sides.lines());
    }
  }
}

void require_walk_from(WalkStart& start, Dart first, const InspectablePlanarSubdivision& triangles, Dice& dice) {
  require(triangles.has(edge_of(first)), "the start gives ", first, "; expected a dart of one of the ",
          triangles.num_edges(), " edges that are there");
  const DoublePoint2D point(lattice_point(dice, 8));
  require(check_answer(triangles, point, walk_to(triangles, point, WalkRule::brown_faigle, start).cell));
}

class WalkStartTrial {
 public:
  explicit WalkStartTrial(const Factory<WalkStart>& make) : start_(made(make)) {}

  void step(Dice& dice, Journal& journal) {
    if (mesh_.num_vertices() > 0 && dice.one_in(mesh_.num_vertices() > 8 ? 2 : 4)) {
      const Vertex v = dice.pick(std::vector(mesh_.vertices().begin(), mesh_.vertices().end()));
      journal("remove(", v, ")");
      mesh_.remove(v);
    } else {
      const DoublePoint2D point(lattice_point(dice, 8));
      journal("insert", point);
      journal.result(mesh_.insert(point));
    }
    if (mesh_.num_edges() > 0) require_walk_from(*start_, start_->start(mesh_), mesh_, dice);
  }
  void verify() const {}

 private:
  std::unique_ptr<WalkStart> start_;
  DelaunayTriangulation mesh_;
};

void try_start_in_subdivision(WalkStart& start, Dice& dice) {
  Subdivision plane;
  const Edge gone = plane.insert_curve(Segment2D({-3, 0}, {-2, 0})).front();
  const std::array<XY, 6> path{{{0, 0}, {8, 0}, {8, 8}, {0, 0}, {0, 8}, {8, 8}}};
  for (std::size_t i = 1; i < path.size(); ++i) plane.insert_curve(Segment2D(path[i - 1], path[i]));
  plane.remove_edge(gone);
  try {
    start.start_in(plane);
  } catch (const Unsupported&) {
    return;
  }
  for (int i = 0; i < 20; ++i) require_walk_from(start, start.start_in(plane), plane, dice);
}

}  // namespace
}  // namespace checking

Verdict certify_walk_strategy(const WalkStrategy& strategy, const KitOptions& options) {
  return checking::verdict_of([&] {
    checking::Dice dice(options.seed);
    for (const bool mirrored : {false, true}) checking::try_strategy(strategy, checking::whirl(mirrored), dice);
    for (int round = 0; round < options.rounds; ++round) {
      Feature feature;
      for (int i = 0; i < 4 + round % 16; ++i) feature.points.push_back(checking::lattice_point(dice, 8));
      for (int i = 0; i < round % 4; ++i) {
        feature.polylines.push_back({checking::lattice_point(dice, 8), checking::lattice_point(dice, 8)});
      }
      checking::try_strategy(strategy, feature, dice);
    }
  });
}

Verdict certify_walk_start(const Factory<WalkStart>& make, const KitOptions& options) {
  if (Verdict verdict = checking::run_trials<checking::WalkStartTrial>(make, options); !verdict) return verdict;
  checking::Dice dice(options.seed);
  Verdict verdict = checking::verdict_of([&] { checking::try_start_in_subdivision(*checking::made(make), dice); });
  if (!verdict) verdict.message += "\nin a Subdivision of two triangles, with two isolated vertices and no edge 0";
  return verdict;
}

}  // namespace geomlib
