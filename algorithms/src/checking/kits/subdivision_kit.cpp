#include <algorithm>

#include "checking/kits/edit_script.hpp"
#include "checking/kits/probes.hpp"
#include "checking/kits/promises.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/geometric/observer.hpp"

namespace geomlib {
namespace checking {
namespace {

void require_sound_curve(const InspectablePlanarSubdivision& s, Edge e) {
  const AnyMonotoneCurve curve = s.curve(e);
  const AnyMonotoneCurve again = s.curve(e);
  require(!curve.is_borrowed() || &*curve == &*again, "the curve that ", e, " lends does not stay where it is");
  for (const Vertex v : {s.origin(e), s.destination(e)}) {
    const AnyPoint p = s.point(v);
    if (!p) continue;
    const ExactXY xy = p->exact();
    require(encloses(curve->box(), xy), "the box of the curve of ", e, " does not hold ", v);
    require(encloses(curve->y_range(p->box().x), xy.y), "the y_range of the curve of ", e, " does not hold ", v);
    // A copy knows nothing of how the point was made, so it cannot take the point's word.
    if (xy.x.is_rational() && xy.y.is_rational()) {
      require(curve->side_of(detached_copy(p)) == Sign::zero, "the exact value of ", v, " is not on ", e);
    }
  }
}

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
    // Points come first, since a wrong box would mislead the checker's tests.
    checking::require(check_embedding(subdivision));
    for (const Vertex v : subdivision.vertices()) {
      const AnyPoint p = subdivision.point(v), again = subdivision.point(v);
      if (!p) continue;
      checking::require_sound_point(p);
      checking::require(!p.is_borrowed() || &*p == &*again, "the point that ", v, " lends does not stay where it is");
    }
    checking::require(check_subdivision(subdivision));
    for (const Edge e : subdivision.edges()) checking::require_sound_curve(subdivision, e);
    checking::require(certify_locator(NaiveLocator(subdivision), options));
  });
}

Verdict certify_subdivision(const Factory<PlanarSubdivision>& make, const KitOptions& options) {
  checking::Dice dice(options.seed);
  for (int round = 0; round < options.rounds; ++round) {
    auto shapes = checking::random_shapes(dice, round, {.curves = true, .unbounded = true});
    shapes.resize(std::min<std::size_t>(shapes.size(), 6));
    const auto run = [&](const auto& steps) { return checking::try_edits(make, steps); };
    if (Verdict verdict = checking::try_and_shrink(checking::random_script(dice, shapes, 0), run); !verdict)
      return verdict;
  }
  return {};
}

}  // namespace geomlib
