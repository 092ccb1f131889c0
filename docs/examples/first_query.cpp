#include <geomlib/algorithms/join/feature_index.hpp>
#include <geomlib/algorithms/surface/surfaces.hpp>
#include <geomlib/io/read_map.hpp>
#include <iostream>

int main() {
  using namespace geomlib;
  const FeatureIndex world(read_map("docs/data/world.topojson"), {.surface = make_surface("sphere")});
  for (const Index feature : world.query(XY{2.35, 48.86})) std::cout << world.label(feature) << '\n';  // France
}
