#include "geomlib/algorithms/location/registry.hpp"

#include <algorithm>
#include <mutex>
#include <utility>

#include "geomlib/algorithms/location/jump_and_walk.hpp"
#include "geomlib/geometric/infinity.hpp"
#include "location/builtin_locators.hpp"

namespace geomlib {
namespace {

struct Registry {
  std::mutex mutex;
  std::vector<LocatorEntry> entries = detail::builtin_locators();
};

Registry& registry() {
  static Registry instance;
  return instance;
}

template <class Predicate>
std::string names_where(Predicate predicate) {
  std::string names;
  for (const LocatorEntry& entry : locators()) {
    if (predicate(entry)) names += (names.empty() ? "" : ", ") + entry.name;
  }
  return names;
}

}  // namespace

bool LocatorEntry::supports(const InspectablePlanarSubdivision& subdivision) const {
  return (support.unbounded || !subdivision.infinite_vertex()) && (support.curves || subdivision.is_straight()) &&
         (support.asymptotes || !has_vertical_asymptotes(subdivision));
}

void LocatorEntry::require_support(const InspectablePlanarSubdivision& subdivision) const {
  if (supports(subdivision)) return;
  const bool is_unbounded = subdivision.infinite_vertex() && !support.unbounded;
  const char* lack = is_unbounded ? "rays and lines" : support.curves ? "vertical asymptotes" : "curved edges";
  throw Unsupported("the locator '" + name + "' does not support " + lack + "; these support this map: " +
                    names_where([&](const LocatorEntry& other) { return other.supports(subdivision); }));
}

std::vector<LocatorEntry> locators() {
  const std::lock_guard lock(registry().mutex);
  return registry().entries;
}

LocatorEntry find_locator(std::string_view name) {
  for (LocatorEntry& entry : locators()) {
    if (entry.name == name) return std::move(entry);
  }
  throw InvalidArgument("there is no locator '" + std::string(name) + "'; choose from " +
                        names_where([](const LocatorEntry&) { return true; }));
}

void register_locator(LocatorEntry entry) {
  if (entry.name.empty() || !entry.make) throw InvalidArgument("a locator needs a name and a factory");
  const std::lock_guard lock(registry().mutex);
  std::vector<LocatorEntry>& entries = registry().entries;
  if (std::any_of(entries.begin(), entries.end(),
                  [&](const LocatorEntry& other) { return other.name == entry.name; })) {
    throw InvalidArgument("there is already a locator '" + entry.name + "'");
  }
  entries.push_back(std::move(entry));
}

std::string_view suggested_locator(const InspectablePlanarSubdivision& subdivision) {
  const auto* triangulation = dynamic_cast<const Triangulation*>(&subdivision);
  return triangulation != nullptr && JumpAndWalkLocator::suits(*triangulation) ? "jump-and-walk" : default_locator;
}

std::unique_ptr<PointLocation> make_locator(const InspectablePlanarSubdivision& subdivision, std::string_view name,
                                            const LocatorOptions& options) {
  const LocatorEntry entry = find_locator(name.empty() ? suggested_locator(subdivision) : name);
  entry.require_support(subdivision);
  return entry.make(subdivision, options);
}

}  // namespace geomlib
