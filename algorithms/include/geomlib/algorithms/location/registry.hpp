#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geomlib/algorithms/location/point_location.hpp"

namespace geomlib {

class WalkStart;

/// The name of the locator that suits most work.
inline constexpr std::string_view default_locator = "adaptive-grid";

/// What every locator can be built with. A locator's own class offers its further parameters.
struct LocatorOptions {
  const GeomTester2D* tester = &exact_tester();  ///< Must outlive the locator.
  std::uint64_t seed = 1;                        ///< For randomised locators. Answers do not depend on it.
  /// Makes the start of `walk-gs`, `walk-hg` or `walk-bf`. If it is empty, they start in the middle of the map.
  std::function<std::unique_ptr<WalkStart>()> walk_start{};
};

/// What a locator takes besides a fixed subdivision of segments.
struct LocatorSupport {
  bool curves = false;     ///< Edges that are not straight.
  bool unbounded = false;  ///< Edges that lack an end, such as rays and lines.
  bool edits = false;      ///< It follows edits instead of going stale.
  /// Curves with vertical asymptotes. Among those, the nearest edge below a point does not always tell its face.
  bool asymptotes = false;
};

/// Builds a locator.
using LocatorFactory =
    std::function<std::unique_ptr<PointLocation>(const InspectablePlanarSubdivision&, const LocatorOptions&)>;

/// One kind of locator.
struct LocatorEntry {
  std::string name;        ///< As on the command line.
  std::string summary;     ///< One short line.
  LocatorSupport support;  ///< What it takes.
  LocatorFactory make;     ///< Builds one.

  /// Whether it takes this subdivision.
  bool supports(const InspectablePlanarSubdivision& subdivision) const;
  /// Throws Unsupported, which names the locators that would do, unless it takes this subdivision.
  void require_support(const InspectablePlanarSubdivision& subdivision) const;
};

/// The entry for a locator class whose constructor takes a subdivision and a tester.
template <class Locator>
LocatorEntry locator_entry(std::string name, std::string summary = {}, LocatorSupport support = {}) {
  return {std::move(name), std::move(summary), support,
          [](const InspectablePlanarSubdivision& subdivision, const LocatorOptions& options) {
            return std::make_unique<Locator>(subdivision, *options.tester);
          }};
}

/// All kinds of locator: the built-in ones, the default first, and then those that were registered.
std::vector<LocatorEntry> locators();

/// The kind with this name. Throws InvalidArgument, which lists the names, if there is none.
LocatorEntry find_locator(std::string_view name);

/// Adds a kind. Throws InvalidArgument if the name is taken. Thread-safe.
void register_locator(LocatorEntry entry);

/// The name of the locator that `make_locator` builds if it is given none. That is `jump-and-walk` for a Triangulation
/// whose triangles are spread evenly enough for it, judged from a sample, and `default_locator` for anything else.
std::string_view suggested_locator(const InspectablePlanarSubdivision& subdivision);

/// Builds a locator by name or, if the name is empty, the `suggested_locator`. Throws Unsupported, which names those
/// that would do, if it does not take the subdivision.
std::unique_ptr<PointLocation> make_locator(const InspectablePlanarSubdivision& subdivision, std::string_view name = {},
                                            const LocatorOptions& options = {});

}  // namespace geomlib
