// The right country everywhere on Earth, on a map whose rings cross longitude 180 and go round the South Pole.
#include <geomlib/algorithms/surface/surface_locator.hpp>
#include <geomlib/algorithms/surface/surfaces.hpp>
#include <geomlib/io/read_map.hpp>
#include <iostream>

using namespace geomlib;

int main() {
  const SurfaceArrangement world(make_surface("sphere"), read_map("docs/data/world.topojson"));
  const SurfaceLocator locator(world);
  const Cell murmansk = locator.query(XY{33.08, 68.97}), pole = locator.query(Direction3D(0, 0, -1));
  for (const Cell cell : {murmansk, pole}) {
    for (const Index feature : world.features(cell)) std::cout << world.label(feature) << '\n';
  }
  const auto country = [&](Cell cell) { return world.label(world.features(cell).at(0)); };
  return country(murmansk) == "Russia" && country(pole) == "Antarctica" ? 0 : 1;
}
