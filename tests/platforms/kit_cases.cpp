// Prints a checksum of the cases that some conformance kits draw from a seed, for `compare` to hold against another
// build.
#include <bit>
#include <cstdint>
#include <iostream>
#include <utility>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/subdivision.hpp"

namespace geomlib::testing {
namespace {

/// Adds up the bits of the points that it is asked about. A sum does not depend on the order of the calls, which C++
/// leaves open.
class SummingTester final : public GeomTester2D {
 public:
  Sign compare_xy(const Point2D& p, const Point2D& q) const override {
    add(p);
    add(q);
    return GeomTester2D::compare_xy(p, q);
  }
  Sign above_below(const Point2D& p, const MonotoneCurve2D& curve) const override {
    add(p);
    return GeomTester2D::above_below(p, curve);
  }

  std::uint64_t take_sum() const { return std::exchange(sum_, 0); }

 private:
  void add(const Point2D& point) const {
    const XY at = point.approximate();
    for (const double value : {at.x, -at.y}) sum_ += std::rotl(std::bit_cast<std::uint64_t>(value), 29);
  }

  mutable std::uint64_t sum_ = 0;
};

bool print_checksums(const KitOptions& options) {
  const SummingTester tester;
  bool passed = true;
  const auto print = [&](const std::string& kit, const Verdict& verdict) {
    const std::uint64_t sum = tester.take_sum();
    std::cout << kit << ", seed " << options.seed << ": " << sum << ' ' << verdict.message << '\n';
    passed = passed && verdict && sum != 0;
  };
  print("tester", certify_tester(tester, options));
  print("subdivision", certify_subdivision([&] { return std::make_unique<Subdivision>(nullptr, tester); }, options));
  for (const char* name : {"naive", "ric", "landmarks-random", "walk-hg"}) {
    LocatorEntry entry = find_locator(name);
    entry.make = [&, make = entry.make](const InspectablePlanarSubdivision& map, LocatorOptions own) {
      own.tester = &tester;
      return make(map, own);
    };
    print(name, certify_locator(entry, options));
  }
  return passed;
}

}  // namespace
}  // namespace geomlib::testing

int main() {
  using geomlib::testing::print_checksums;
  return print_checksums({.seed = 1, .rounds = 12}) && print_checksums({.seed = 2, .rounds = 12}) ? 0 : 1;
}
