// Finds the countries of some places, and the nearest country to one that is at sea.
#include <geomlib/algorithms/join/feature_index.hpp>
#include <geomlib/algorithms/surface/surfaces.hpp>
#include <geomlib/io/read_map.hpp>
#include <iostream>

int main() {
  using namespace geomlib;
  const FeatureIndex index(read_map("docs/data/world.topojson"), {.surface = make_surface("sphere")});
  const std::vector<XY> places{{2.35, 48.86}, {33.08, 68.97}, {-30, 0}};
  Matches matches;
  index.query_all(places, matches);
  for (std::size_t i = 0; i < matches.size(); ++i) {
    for (const Index feature : matches[i]) std::cout << i << ": " << index.label(feature) << '\n';
  }
  const NearestFeature coast = index.nearest(places[2], 2'000'000);
  if (!coast) return 1;
  std::cout << "2: " << coast.distance / 1000 << " km from " << index.label(coast.feature) << '\n';
  return matches.features().size() == 2 && index.label(coast.feature) == "Brazil" ? 0 : 1;
}
