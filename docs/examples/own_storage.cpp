// A subdivision with all the edits that keeps points and curves in tables of its own. ForwardingSubdivision does the
// rest.

#include <iostream>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/combinatorial/decoration.hpp"
#include "geomlib/geometric/forwarding_subdivision.hpp"
#include "geomlib/geometric/linear_curve.hpp"

using namespace geomlib;

class TablePlane final : public ForwardingSubdivision {
 public:
  AnyPoint point(Vertex v) const override {
    return v == infinite_vertex() ? AnyPoint() : AnyPoint::borrow(*points_[v]);
  }
  AnyMonotoneCurve curve(Edge e) const override { return AnyMonotoneCurve::borrow(*curves_[e]); }

 private:
  void set_point(Vertex v, const Point2D& point) override { points_[v] = &point; }
  void set_curve(Edge e, const MonotoneCurve2D& curve) override { curves_[e] = &curve; }

  VertexMap<const Point2D*> points_;
  EdgeMap<const MonotoneCurve2D*> curves_;
};

int main() {
  const Verdict verdict = certify_subdivision(make_default<TablePlane>, {.rounds = 10});

  TablePlane plane;
  const std::vector<Edge> diagonal = plane.insert_curve(Line2D({0, 0}, {1, 1}));
  const TablePlane copy = plane;
  plane.remove_edge(diagonal.front());

  const Cell cell = make_locator(copy)->query(XY{2, 2});
  std::cout << verdict << "; the copy still has " << cell << '\n';
  return verdict && cell == diagonal.front() && plane.num_edges() == 0 ? 0 : 1;
}
