#include <algorithm>

#include "checking/kits/edit_script.hpp"
#include "checking/kits/probes.hpp"
#include "checking/kits/sound_subdivision.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/geometric/observer.hpp"

namespace geomlib {
namespace checking {
namespace {

/// All vertices and edges as shapes, or none if one of them has no shape.
std::optional<std::vector<Shape>> outline(const InspectablePlanarSubdivision& s) {
  std::vector<Shape> shapes;
  const auto add = [&](auto cell) {
    const auto shape = shape_of(s, cell);
    if (shape) shapes.push_back(*shape);
    return shape.has_value();
  };
  const auto add_vertex = [&](Vertex v) { return v == s.infinite_vertex() || add(v); };
  if (!std::ranges::all_of(s.edges(), add) || !std::ranges::all_of(s.vertices(), add_vertex)) return {};
  return shapes;
}

void require_same_shapes(const std::vector<Shape>& found, const std::vector<Shape>& expected) {
  const auto require_among = [](const std::vector<Shape>& some, const std::vector<Shape>& all, const char* fault) {
    for (const Shape& shape : some) require(std::ranges::find(all, shape) != all.end(), "the cell ", shape, fault);
  };
  require_among(expected, found, " is missing");
  require_among(found, expected, " should not be there");
}

/// Requires that the larger state is what the sweep builds from the smaller one and a shape.
void require_sum(std::vector<Shape> smaller, const Shape& shape, const std::vector<Shape>& larger) {
  smaller.push_back(shape);
  if (const auto expected = outline(Arrangement(map_of(smaller)))) require_same_shapes(larger, *expected);
}

struct Listener final : SubdivisionObserver {
  void before(const Edit& /*edit*/) override { ++befores; }
  void after(const Edit& /*edit*/) override { ++afters; }
  int befores = 0, afters = 0;
};

void try_edit(const ScriptStep& step, PlanarSubdivision& s, Journal& journal) {
  const auto before = outline(s);
  Listener listener;
  listener.attach(s);
  const EditOutcome outcome = apply(step, s, {}, journal);
  require(!outcome.refused_though_due, "the edit was refused");
  require(check_subdivision(s));
  require(listener.befores == listener.afters, "observers heard of the start of a change but not of its end");
  const auto after = outline(s);
  if (!before || !after) return;
  require(listener.afters > 0 || before->size() == after->size(), "observers did not hear of the edit");
  if (!outcome.happened) return require_same_shapes(*after, *before);
  if (!outcome.shape) return;
  if (step.action == ScriptStep::Action::insert || step.action == ScriptStep::Action::split_edge) {
    require_sum(*before, *outcome.shape, *after);
  } else {
    const int due = step.action == ScriptStep::Action::merge_edges ? 2 : 1;
    const auto gone = std::ssize(*before) - std::ssize(*after);
    require(gone == due, "the edit removed ", gone, " vertices and edges instead of ", due);
    require_sum(*after, *outcome.shape, *before);
  }
}

Verdict try_edits(const Factory<PlanarSubdivision>& make, const std::vector<ScriptStep>& script) {
  Journal journal;
  Verdict verdict = verdict_of([&] {
    const auto s = make();
    require(s != nullptr && s->empty(), "the factory must give an empty subdivision");
    for (const ScriptStep& step : script) try_edit(step, *s, journal);
    require(certify_subdivision(*s, {.rounds = 2}));
    require_refusal<InvalidHandle>("the removal of no edge", [&] { s->remove_edge(Edge()); });
  });
  if (!verdict && !journal.lines().empty()) verdict.message += "\nafter these edits:" + journal.lines();
  return verdict;
}

}  // namespace
}  // namespace checking

Verdict certify_subdivision(const InspectablePlanarSubdivision& subdivision, const KitOptions& options) {
  return checking::verdict_of([&] {
    checking::require_sound_subdivision(subdivision, options);
    checking::Dice dice(options.seed);
    AnyPoint culprit;
    checking::require_right_answers(NaiveLocator(subdivision),
                                    checking::probes(subdivision, dice, checking::probe_limit(options)), culprit);
  });
}

Verdict certify_subdivision(const Factory<PlanarSubdivision>& make, const KitOptions& options) {
  checking::Dice dice(options.seed);
  for (int round = 0; round < options.rounds; ++round) {
    auto shapes = checking::random_shapes(dice, round, {.curves = true, .unbounded = true, .asymptotes = true});
    shapes.resize(std::min<std::size_t>(shapes.size(), 6));
    const auto run = [&](const auto& steps) { return checking::try_edits(make, steps); };
    if (Verdict verdict = checking::try_and_shrink(checking::random_script(dice, shapes, 0), run); !verdict)
      return verdict;
  }
  return {};
}

}  // namespace geomlib
