// The input is a list of changes to a saved index, whose checksum is then put right. So it gets past the checksum, as a
// crafted file would. Whatever opens must be safe to query.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include <cstring>
#include <sstream>

#include "algorithms/join/hostile_maps.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace {

using namespace geomlib;

std::vector<std::string> saved_samples() {
  PointList third;
  third.push_back(ExactPoint2D(Rational(1, 3), 2));
  const Map mixed{{.label = "a", .polylines = {{{0, 0}, {9, 9}}}, .points = third, .fields = {Field::integer("n", 1)}},
                  {.curves = {Circle2D(DoublePoint2D(3, 3), 4), Ray2D({0, 1}, {1, 1})}}};
  std::vector<std::string> samples;
  for (const FeatureIndex& index :
       {FeatureIndex(mixed), FeatureIndex(testing::tangled_map(8, 3, 1)), FeatureIndex(testing::outlier_map(6)),
        FeatureIndex(testing::tangled_map(2, 3, 2), {.surface = make_surface("sphere")})}) {
    std::ostringstream out;
    index.save(out);
    samples.push_back(out.str());
  }
  return samples;
}

/// Each change is a section, a place in it, and a byte. One more section stands for the header and the directory.
std::string changed(std::string file, std::span<const std::uint8_t> changes) {
  const std::string original = file;
  const std::size_t sections = static_cast<std::uint8_t>(file[36]);
  for (; changes.size() >= 4; changes = changes.subspan(4)) {
    std::array<std::uint64_t, 2> range{24, 16 + 24 * sections};
    if (const std::size_t i = changes[0] % (sections + 1); i < sections)
      std::memcpy(&range, &original[48 + 24 * i], sizeof range);
    file[range[0] + (changes[1] * 256U + changes[2]) % range[1]] = static_cast<char>(changes[3]);
  }
  const std::uint64_t checksum = XXH3_64bits(file.data() + 24, file.size() - 24);
  std::memcpy(&file[16], &checksum, sizeof checksum);
  return file;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<std::string> samples = saved_samples();
  if (size == 0) return 0;
  const std::string file = changed(samples[data[0] % samples.size()], {data + 1, size - 1});
  try {
    const FeatureIndex index = FeatureIndex::open(std::as_bytes(std::span(file)));
    std::vector<XY> points{{-1e15, 7}};
    for (int i = 0; i < 24; ++i) points.push_back({i * i / 9.0, i * 7 % 24 * (i % 2 + 0.5)});
    for (const std::vector<Index>& features : testing::all_matches(index, points)) {
      for (const Index feature : features) index.fields(feature);
    }
    index.counts(points);
    index.map();
    index.within(points[data[0] % points.size()], 3);
    index.nearest(points[data[0] % points.size()], 1e300);
  } catch (const Error&) {  // NOLINT(bugprone-empty-catch)
  }
  return 0;
}
