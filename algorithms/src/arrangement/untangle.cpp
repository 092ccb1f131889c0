#include "geomlib/algorithms/arrangement/untangle.hpp"

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/geometric/snap_rounding.hpp"

namespace geomlib {
namespace {

std::vector<std::vector<Rings>> untangle_within(std::vector<std::vector<Rings>>& areas, const Map* outline,
                                                std::size_t max_crossings) {
  const std::size_t count = areas.size();
  Map map(count + 1);
  for (std::size_t i = 0; i < count; ++i) map[i].polygons = std::move(areas[i]);
  for (std::size_t i = 0; outline != nullptr && i < outline->size(); ++i) {
    const std::vector<Rings>& polygons = (*outline)[i].polygons;
    map.back().polygons.insert(map.back().polygons.end(), polygons.begin(), polygons.end());
  }
  const Arrangement arrangement(map, {.max_crossings = max_crossings});
  std::vector<Index> labels(arrangement.face_bound(), no_index), covering;
  for (const Face face : arrangement.faces()) {
    arrangement.features(face, covering);
    if (!covering.empty() && covering[0] < count && (outline == nullptr || covering.back() == count))
      labels[face.index()] = covering[0];
  }
  return dissolve_faces(arrangement, labels, count);
}

}  // namespace

std::vector<std::vector<Rings>> untangle(std::vector<std::vector<Rings>> areas, std::size_t max_crossings) {
  return untangle_within(areas, nullptr, max_crossings);
}

std::vector<std::vector<Rings>> untangle(std::vector<std::vector<Rings>> areas, const Map& outline,
                                         std::size_t max_crossings) {
  return untangle_within(areas, &outline, max_crossings);
}

}  // namespace geomlib
