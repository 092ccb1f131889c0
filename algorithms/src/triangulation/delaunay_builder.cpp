#include "triangulation/delaunay_builder.hpp"

#include "triangulation/random_order.hpp"

namespace geomlib::detail {

// The *visibility walk* crosses only edges that the point is strictly beyond, which always ends in a Delaunay
// triangulation. It is the inner loop of the construction, so it does without the rules, counts and cycle tests of
// WalkStatus.
MeshPlace DelaunayBuilder::locate(Index point, Index dart) const {
  const HalfEdgeArrays& mesh = *mesh_;
  const PointTable& points = mesh.points();
  if (mesh.is_flat()) return walk_along_path(mesh, Probe(points.point(point), points.tester()), dart);

  Sign base = points.turn(mesh.tail(dart), mesh.head(dart), point);
  if (base == Sign::negative || (base == Sign::zero && mesh.face(dart) == HalfEdgeArrays::outside)) {
    dart ^= 1;
    base = -base;
  }
  for (; mesh.face(dart) != HalfEdgeArrays::outside; base = Sign::positive) {
    const Index second = mesh.next(dart), third = mesh.previous(dart), apex = mesh.tail(third);
    const Sign to_apex = points.turn(mesh.head(dart), apex, point);
    if (to_apex == Sign::negative) {
      dart = second ^ 1;
      continue;
    }
    const Sign from_apex = points.turn(apex, mesh.tail(dart), point);
    if (from_apex == Sign::negative) {
      dart = third ^ 1;
      continue;
    }
    if (base == Sign::zero && from_apex == Sign::zero) return {Vertex(mesh.tail(dart)), dart};
    if (base == Sign::zero && to_apex == Sign::zero) return {Vertex(mesh.head(dart)), second};
    if (to_apex == Sign::zero && from_apex == Sign::zero) return {Vertex(apex), third};
    if (base == Sign::zero) return {Edge(dart / 2), dart};
    if (to_apex == Sign::zero) return {Edge(second / 2), second};
    if (from_apex == Sign::zero) return {Edge(third / 2), third};
    break;
  }
  return {Face(mesh.face(dart)), dart};
}

// Lawson's flip algorithm. The new point is first joined to the corners of what it falls in. Only an edge that faces it
// can then break the Delaunay property, and flipping that edge gives the point one more neighbour and exposes two more
// such edges. So there are fewer flips than the point ends up with neighbours: about three, in a random order.
void DelaunayBuilder::insert(Index point, MeshPlace place) {
  HalfEdgeArrays& mesh = *mesh_;
  if (mesh.num_darts() == 0) return mesh.begin_with(point);

  if (place.cell.kind() == CellKind::edge) {
    for (const Index spoke : {mesh.split(place.dart, point), place.dart ^ 1}) {
      if (mesh.face(spoke) == HalfEdgeArrays::outside) continue;
      suspects_.push_back(mesh.next(spoke));
      suspects_.push_back(mesh.next(mesh.next(spoke)));
      mesh.cut_ear(spoke);
    }
  } else if (place.cell.index() == HalfEdgeArrays::outside) {
    insert_outside(point, place.dart);
  } else {
    for (const Index d : {place.dart, mesh.next(place.dart), mesh.previous(place.dart)}) suspects_.push_back(d);
    mesh.cut_ear(mesh.cut_ear(mesh.attach(place.dart, point)));
  }

  while (!suspects_.empty()) {
    Index d = suspects_.back();
    suspects_.pop_back();
    while (mesh.should_flip(d)) {
      const Index far_side = mesh.next(d ^ 1);
      suspects_.push_back(mesh.previous(d ^ 1));
      mesh.flip(d);
      d = far_side;
    }
  }
}

// Joins the point to all edges of the hull that it sees. They lie in one run round the given dart.
void DelaunayBuilder::insert_outside(Index point, Index dart) {
  HalfEdgeArrays& mesh = *mesh_;
  const auto sees = [&](Index d) {
    return mesh.tail(d) != point && mesh.head(d) != point &&
           mesh.points().turn(mesh.tail(d), mesh.head(d), point) == Sign::positive;
  };
  Index out = mesh.attach(dart, point), in = out ^ 1;
  while (sees(mesh.next(out))) {
    suspects_.push_back(mesh.next(out));
    out = mesh.cut_ear(out);
  }
  while (sees(mesh.previous(in))) {
    suspects_.push_back(mesh.previous(in));
    in = mesh.cut_ear(mesh.previous(in));
  }
}

HalfEdgeArrays triangulate_sorted(PointTable points, std::uint64_t seed) {
  HalfEdgeArrays mesh(std::move(points));
  mesh.reserve();
  DelaunayBuilder builder(mesh);
  for (const Index point : random_rounds(mesh.points().size(), seed)) builder.insert_near(point, mesh.last_vertex());
  return mesh;
}

HalfEdgeArrays triangulate(PointTable points, std::span<const Index> order, std::uint64_t seed) {
  HalfEdgeArrays mesh = triangulate_sorted(points.subset(order), seed);
  mesh.renumber(std::move(points), order);
  return mesh;
}

}  // namespace geomlib::detail
