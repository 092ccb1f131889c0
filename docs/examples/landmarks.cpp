// Chooses its own landmarks, shoots vertical rays, and asks the trapezoidal map about its worst query.

#include "geomlib/algorithms/location/landmarks.hpp"

#include <iostream>

#include "geomlib/algorithms/location/ric.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/subdivision.hpp"

using namespace geomlib;

// Landmarks where the queries are expected.
class Harbours final : public LandmarkGenerator {
 public:
  void generate(const InspectablePlanarSubdivision& /*map*/, std::vector<Landmark>& landmarks) const override {
    landmarks.insert(landmarks.end(), {XY{1, 1}, XY{7, 2}});
  }
};

int main() {
  Subdivision plane;
  const LandmarkLocator landmarks(plane, LandmarkUnion({VertexLandmarks(), Harbours()}));
  const RicLocator ric(plane);

  const Edge floor = plane.insert_curve(Line2D({0, 0}, {1, 0}), ric).front();
  const Edge roof = plane.insert_curve(Segment2D({0, 4}, {8, 6}), ric).front();

  const DoublePoint2D point(2, 1);
  const Cell above = ric.shoot_up(point);    // the roof
  const Cell below = ric.shoot_down(point);  // the floor

  const std::size_t worst = ric.longest_query_path();
  std::cout << ric.num_nodes() << " nodes, depth " << ric.depth() << ", at most " << worst << " tests a query\n";

  const bool agree = landmarks.query(point) == ric.query(point);
  return agree && above == roof && below == floor && ric.verify(worst) ? 0 : 1;
}
