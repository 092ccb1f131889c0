#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checking/kits/shapes.hpp"
#include "geomlib/geometric/planar_subdivision.hpp"

namespace geomlib::checking {

/// One step in the life of a subdivision. It makes sense in any state, so any part of a script is a script too.
struct ScriptStep {
  enum class Action { build, insert, split_edge, merge_edges, remove_edge, remove_vertex, clear };
  Action action = Action::build;  ///< The shapes of `build` are there from the start.
  Shape shape{};                  ///< For `build` and `insert`.
  std::uint64_t seed = 0;         ///< Chooses the cell for the others.
};

/// Builds the first `num_built` shapes, and inserts the rest between other edits.
std::vector<ScriptStep> random_script(Dice& dice, const std::vector<Shape>& shapes, std::size_t num_built);

/// What an edit did.
struct EditOutcome {
  bool happened = false;            ///< False if there was no cell to do it to, or it was refused.
  std::optional<Shape> shape{};     ///< What came or went, if it is straight and rational.
  bool refused_though_due = false;  ///< The geometry allowed it. An Arrangement has further reasons.
};

/// Does a step other than `build`.
EditOutcome apply(const ScriptStep& step, PlanarSubdivision& subdivision, const StartLocator& locator,
                  Journal& journal);

/// The shape of a cell, the same for equal point sets; none if it is curved, irrational or the infinite vertex.
std::optional<Shape> shape_of(const InspectablePlanarSubdivision& subdivision, Vertex v);
std::optional<Shape> shape_of(const InspectablePlanarSubdivision& subdivision, Edge e);

}  // namespace geomlib::checking
