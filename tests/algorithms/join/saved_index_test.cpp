#include <doctest/doctest.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <cstring>
#include <sstream>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/ellipse.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"
#include "hostile_maps.hpp"
#include "support/scratch_folder.hpp"

namespace geomlib::testing {
namespace {

std::string bytes_of(const FeatureIndex& index) {
  std::ostringstream out;
  index.save(out);
  return out.str();
}

FeatureIndex opened(const std::string& bytes) { return FeatureIndex::open(std::as_bytes(std::span(bytes)), "map.glx"); }

/// Puts the checksum right, as one who crafts a file would.
std::string resealed(std::string bytes) {
  const std::uint64_t checksum = XXH3_64bits(bytes.data() + 24, bytes.size() - 24);
  std::memcpy(&bytes[16], &checksum, sizeof checksum);
  return bytes;
}

std::string with_another_layout(std::string bytes) {
  bytes[32] = 99;
  return resealed(bytes);
}

/// One of each thing that a file can hold. The files of each format version beside this one were saved from these two.
FeatureIndex planar_sample() {
  const Conic circle(1, 0, 1, 0, 0, -2), parabola(1, 0, 0, 0, -1, 0);
  PointList thirds;
  thirds.push_back(ExactPoint2D(Rational(1, 3), Rational(-2, 3)));
  const Map map{
      {.label = "park",
       .polygons = {{{{0, 0}, {8, 0}, {8, 8}, {0, 8}}, {{2, 2}, {2, 4}, {4, 4}}}, {{{9, 0}, {10, 0}, {9, 1}}}},
       .fields = {Field::integer("trees", 12), Field::string("name", "Lütten Klein"), {.name = "closed"}}},
      {.label = "path",
       .polylines = {{{-1, -1}, {3, 3}, {3, 9}}},
       .points = thirds,
       .fields = {Field::real("width", 0.1)}},
      {},
      {.curves = {Line2D({0, 7}, {1, 7}), Ray2D({5, 5}, {4, 5}), Circle2D(DoublePoint2D(0, 0), 25),
                  Ellipse2D(DoublePoint2D(0, 0), 6, 1)}},
      {.curves = {ConicArc2D::over(circle, Rational(-1, 2), 5, Branch::upper), WholeConic2D(Conic(0, 1, 0, 0, 0, -12)),
                  ConicRay2D::through(parabola, DoublePoint2D(0, 0), DoublePoint2D(-1, 1))}}};
  return FeatureIndex(map, {.coordinate_system = "EPSG:25832", .exact_decimals = true});
}

FeatureIndex spherical_sample() {
  PointList pole;
  pole.push_back(Direction3D(0.5, 0.25, -3));
  return FeatureIndex({{.label = "cap", .polygons = {{{{0, 60}, {120, 60}, {-120, 60}}}}},
                       {.label = "strait", .polygons = {{{{170, -5}, {-170, -5}, {-170, 5}, {170, 5}}}}},
                       {.points = pole}},
                      {.surface = make_surface("sphere")});
}

void check_planar_sample(const FeatureIndex& index) {
  using Numbers = std::vector<Index>;
  CHECK(index.query(XY{1, 6}) == Numbers{0});
  CHECK(index.query(XY{2.5, 3.5}).empty());
  CHECK(index.query(XY{3, 4}) == Numbers{0, 1, 3, 4});
  CHECK(index.query(XY{-1e9, 5}) == Numbers{3});
  CHECK(index.query(XY{-9, 81}) == Numbers{4});
  CHECK(index.query(XY{9, 81}).empty());
  CHECK(index.query(ExactPoint2D(sqrt(Real(2)), 0)) == Numbers{0, 4});
  CHECK(index.query(ExactPoint2D(Rational(1, 3), Rational(-2, 3))) == Numbers{1});
  CHECK(index.num_features() == 5);
  CHECK(index.label(1) == "path");
  CHECK(index.fields(0) ==
        std::vector<Field>{Field::integer("trees", 12), Field::string("name", "Lütten Klein"), {.name = "closed"}});
  CHECK(index.coordinate_system() == "EPSG:25832");
  CHECK(index.has_exact_decimals());
}

void check_spherical_sample(const FeatureIndex& index) {
  CHECK(index.surface()->name() == "sphere");
  CHECK(index.first(XY{33, 90}) == 0);
  CHECK(index.first(XY{180, 0}) == 1);
  CHECK(index.first(XY{190, 1}) == 1);
  CHECK(index.first(XY{0, 0}) == no_index);
  CHECK(index.first(Direction3D(1, 0.5, -6)) == 2);
  CHECK(index.nearest(XY{169, 0}, 2e5).distance == doctest::Approx(111195.08));
}

TEST_CASE("files of format version 1 open, and are what this release writes") {
  const std::string folder = "algorithms/join/";
  const FeatureIndex planar = FeatureIndex::open(folder + "planar-v1.glx"),
                     spherical = FeatureIndex::open(folder + "spherical-v1.glx");
  check_planar_sample(planar);
  check_spherical_sample(spherical);
  // A change of layout ends these two checks, and no other: the files stay.
  CHECK((bytes_of(planar_sample()) == bytes_of(planar)));
  CHECK((bytes_of(spherical_sample()) == bytes_of(spherical)));
}

TEST_CASE("a file of another layout is built anew from its map") {
  check_planar_sample(opened(with_another_layout(bytes_of(planar_sample()))));
  check_spherical_sample(opened(with_another_layout(bytes_of(spherical_sample()))));
}

TEST_CASE("an opened index gives the same answers and the same bytes") {
  const auto torus = make_surface("torus", std::array{200.0, 300.0});
  for (const Map& map : {Map(), fan_map(400), outlier_map(12), tangled_map(10, 6, 3)}) {
    const FeatureIndex fresh(map, {.surface = map.size() == 10 ? torus : nullptr});
    const std::string bytes = bytes_of(fresh);
    const FeatureIndex copy = opened(bytes);
    const std::vector<XY> queries = map.empty() ? std::vector<XY>(1) : hostile_queries(map, 200);
    CHECK(all_matches(copy, queries) == all_matches(fresh, queries));
    CHECK((bytes_of(copy) == bytes));
  }
}

TEST_CASE("saving replaces a file whole or not at all, and names what it cannot save") {
  struct Wave final : Curve2D {
    Box box() const override { return circle.box(); }
    void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override { circle.monotone_pieces(pieces); }
    Circle2D circle{DoublePoint2D(0, 0), 1};
  };
  const ScratchFolder folder;
  const std::string path = folder.path("map.glx");
  planar_sample().save(path);
  const FeatureIndex old = FeatureIndex::open(path);
  const FeatureIndex own({{.label = "surf", .curves = {Wave()}}});
  CHECK_THROWS_WITH_AS(own.save(path), doctest::Contains("feature 0 (surf) has a curve of the class"), Unsupported);
  CHECK_THROWS_WITH(own.save(path), doctest::Contains("Wave"));
  check_planar_sample(FeatureIndex::open(path));
  spherical_sample().save(path);
  check_spherical_sample(FeatureIndex::open(path));
  check_planar_sample(old);
  CHECK(FeatureIndex::is_saved_index(path));
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
  CHECK_THROWS_WITH_AS(old.save(folder.path("none/map.glx")), doctest::Contains("none/map.glx: No such"), Error);
  CHECK_THROWS_WITH_AS(FeatureIndex::open(folder.path("none.glx")), doctest::Contains("none.glx: No such"),
                       BadIndexFile);
}

TEST_CASE("a file that is cut off, damaged or from a later version is refused") {
  const std::string bytes = bytes_of(spherical_sample());
  int accepted = 0;
  for (std::size_t i = 0; i < bytes.size(); i += i < 200 ? 1 : 61) {
    std::string damaged = bytes;
    damaged[i] = static_cast<char>(damaged[i] ^ 1 << i % 8);
    for (const std::string& bad : {damaged, bytes.substr(0, i)}) {
      try {
        opened(bad);
        ++accepted;
      } catch (const BadIndexFile&) {  // NOLINT(bugprone-empty-catch)
      }
    }
  }
  CHECK(accepted == 0);
  CHECK_THROWS_WITH(opened(bytes.substr(0, 999)), doctest::Contains("map.glx: it has 999 bytes"));
  CHECK_THROWS_WITH(opened(std::string(bytes).replace(8, 1, "\2")), doctest::Contains("format version 2"));
  CHECK_THROWS_WITH(opened("x,y\n"), doctest::Contains("not a saved index"));
}

TEST_CASE("a crafted file is refused, or else safe to query") {
  std::mt19937 random(9);
  int refused = 0, answered = 0;
  for (const FeatureIndex& index :
       {spherical_sample(), FeatureIndex(tangled_map(5, 4, 1)), FeatureIndex(outlier_map(7))}) {
    const std::string bytes = bytes_of(index);
    for (int trial = 0; trial < 150; ++trial) {
      std::string crafted = bytes;
      for (int change = 0; change <= trial % 4; ++change)
        crafted[24 + random() % (bytes.size() - 24)] = static_cast<char>(random());
      try {
        const FeatureIndex suspect = opened(resealed(crafted));
        for (int i = 0; i < 20; ++i) {
          for (const NearestFeature& found : suspect.within(XY{i * 3.0, i * i % 61 * 1.0}, 0.5))
            CHECK(found.feature < suspect.num_features());
        }
        suspect.map();
        ++answered;
      } catch (const Error&) {
        ++refused;
      }
    }
  }
  CHECK(refused > 20);
  CHECK(answered > 20);
}

}  // namespace
}  // namespace geomlib::testing
