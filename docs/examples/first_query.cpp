#include <geomlib/algorithms/arrangement/arrangement.hpp>
#include <geomlib/algorithms/location/registry.hpp>
#include <geomlib/io/read_map.hpp>
#include <iostream>

int main() {
  const geomlib::Arrangement world(geomlib::read_map("docs/data/world.topojson"));
  const auto locator = geomlib::make_locator(world);
  const geomlib::Cell cell = locator->query(geomlib::DoublePoint2D(2.35, 48.86));
  for (const geomlib::Index feature : world.features(cell)) std::cout << world.label(feature) << '\n';  // France
}
