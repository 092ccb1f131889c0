#include "geomlib/algorithms/checking/locator_kit.hpp"

#include <algorithm>

#include "checking/kits/edit_script.hpp"
#include "checking/kits/probes.hpp"
#include "checking/kits/sound_subdivision.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/graph_kits.hpp"

namespace geomlib {
namespace checking {
namespace {

/// A locator that does not follow edits may throw or be right, but must not be wrong.
void require_stale_or_right(const PointLocation& locator, const std::vector<AnyPoint>& points, AnyPoint& culprit) {
  try {
    locator.query(points.front());
  } catch (const StaleLocator&) {
    return;
  }
  require_right_answers(locator, points, culprit);
}

LocatorVerdict try_locator(const LocatorEntry& entry, const Factory<EmbeddedPlanarGraph>& topology,
                           const std::vector<ScriptStep>& script, std::uint64_t seed) {
  LocatorVerdict result;
  Journal built, edits;
  std::vector<Shape> shapes;
  for (const ScriptStep& step : script) {
    if (step.action != ScriptStep::Action::build) continue;
    built(step.shape);
    shapes.push_back(step.shape);
  }
  result.map = map_of(shapes);
  static_cast<Verdict&>(result) = verdict_of([&] {
    auto arrangement =
        std::make_unique<Arrangement>(result.map, ArrangementOptions{.topology = topology ? topology() : nullptr});
    Dice dice(seed);
    const auto hard_points = [&](std::size_t limit) {
      const Verdict sound = check_subdivision(*arrangement);
      require(sound.ok(), "the subdivision is at fault, not the locator: ", sound.message);
      return probes(*arrangement, dice, limit);
    };
    const std::vector<AnyPoint> first_points = hard_points(30);
    const auto locator = entry.make(*arrangement, {.seed = seed});
    require(locator != nullptr, "the factory gave no locator");
    require_right_answers(*locator, first_points, result.query);

    for (const ScriptStep& step : script) {
      const bool guided = entry.support.edits && step.seed % 2 == 0;
      if (!apply(step, *arrangement, guided ? StartLocator(*locator) : StartLocator(), edits).happened) continue;
      if (!entry.support.edits) {
        require_stale_or_right(*locator, hard_points(5), result.query);
        break;
      }
      require_right_answers(*locator, hard_points(&step == &script.back() ? 30 : 3), result.query);
    }

    arrangement.reset();
    require_refusal<StaleLocator>("a query after the end of the subdivision",
                                  [&] { locator->query(DoublePoint2D(0, 0)); });
  });
  if (result) return result;
  result.message += "\nfor the locator " + entry.name + " with seed " + text(seed) + ", built on " +
                    (shapes.empty() ? "the empty map" : "the map" + built.lines());
  if (!edits.lines().empty()) result.message += "\nafter these edits:" + edits.lines();
  return result;
}

}  // namespace
}  // namespace checking

LocatorVerdict certify_locator(const LocatorEntry& entry, const KitOptions& options,
                               const Factory<EmbeddedPlanarGraph>& topology) {
  if (topology) {
    const Verdict sound = certify_embedded_planar_graph(topology, {options.seed, std::min(options.rounds, 10)});
    if (!sound) return {{"the representation is at fault, not the locator: " + sound.message}};
  }
  checking::Dice dice(options.seed);
  for (int round = 0; round < options.rounds; ++round) {
    std::vector<checking::Shape> shapes = checking::random_shapes(dice, round, entry.support);
    std::size_t num_built = shapes.size();
    if (entry.support.edits && dice.one_in(2)) {
      num_built -= std::min(num_built, 1 + dice.below(6));
    } else if (!shapes.empty() && dice.one_in(4)) {
      shapes.push_back({checking::Shape::Kind::point, {Rational(3, 2), Rational(5, 4)}});
    }
    const auto script = checking::random_script(dice, shapes, num_built);
    const std::uint64_t seed = dice.bits() >> 48;
    const auto run = [&](const auto& steps) { return checking::try_locator(entry, topology, steps, seed); };
    if (LocatorVerdict verdict = checking::try_and_shrink(script, run); !verdict) return verdict;
  }
  return {};
}

LocatorVerdict certify_locator(const PointLocation& locator, const KitOptions& options) {
  LocatorVerdict result;
  static_cast<Verdict&>(result) = checking::verdict_of([&] {
    Verdict sound = checking::verdict_of([&] { checking::require_sound_subdivision(locator.subdivision(), options); });
    if (!sound) sound.message = "the subdivision is at fault, not the locator: " + sound.message;
    checking::require(sound);
    checking::Dice dice(options.seed);
    const auto points = checking::probes(locator.subdivision(), dice, checking::probe_limit(options));
    checking::require_right_answers(locator, points, result.query);
  });
  return result;
}

}  // namespace geomlib
