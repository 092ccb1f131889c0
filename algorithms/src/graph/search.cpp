#include "geomlib/algorithms/graph/search.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace geomlib {

void GraphSearch::run(Vertex start) {
  detail::require_handle(*graph_, start, "vertex");
  if (stopped_ || reached(start)) return;
  reached_[start.index()] = true;
  discover(start, {});
  explore(start);
}

void GraphSearch::run_all() {
  for (const Vertex v : graph_->vertices()) run(v);
}

bool GraphSearch::may_enter(Neighbour /*step*/) {
  has_filter_ = false;
  return true;
}
void GraphSearch::discover(Vertex /*v*/, Dart /*via*/) {}
void GraphSearch::examine(Vertex /*v*/) { has_examine_ = false; }
void GraphSearch::finish(Vertex /*v*/) { has_finish_ = false; }
void BreadthFirstSearch::non_tree_dart(Neighbour /*step*/) { has_non_tree_dart_ = false; }

[[gnu::flatten]] void BreadthFirstSearch::explore(Vertex start) {
  constexpr std::size_t batch = 32;
  std::array<std::size_t, batch + 1> first_step{};
  std::vector<Neighbour> steps;
  std::vector<Vertex> level{start}, next_level;
  const auto expand = [&](Vertex v, const Neighbour* step, const Neighbour* end) {
    if (has_examine_) examine(v);
    for (; step != end && !stopped_; ++step) {
      const Vertex head = step->vertex;
      if (reached(head)) {
        if (has_non_tree_dart_) non_tree_dart(*step);
      } else if (!has_filter_ || (may_enter(*step) && !stopped_)) {
        reached_[head.index()] = true;
        next_level.push_back(head);
        discover(head, step->dart);
      }
    }
    if (has_finish_ && !stopped_) finish(v);
  };
  for (; !level.empty() && !stopped_; level.swap(next_level), next_level.clear()) {
    if (level.size() == 1) {  // as along a path, where a batch would be all overhead
      steps.clear();
      graph_->out_neighbours(level.front(), steps);
      expand(level.front(), steps.data(), steps.data() + steps.size());
      continue;
    }
    for (std::size_t next = 0; next < level.size() && !stopped_; next += batch) {
      const std::size_t count = std::min(batch, level.size() - next);
      // This only brings the vertices' lists into the cache. No call waits for the one before, so their misses overlap.
      for (std::size_t i = 1; i < count; ++i) graph_->first_dart(level[next + i]);
      steps.clear();
      for (std::size_t i = 0; i < count; ++i) {
        graph_->out_neighbours(level[next + i], steps);
        first_step[i + 1] = steps.size();
      }
      for (std::size_t i = 0; i < count && !stopped_; ++i) {
        expand(level[next + i], steps.data() + first_step[i], steps.data() + first_step[i + 1]);
      }
    }
  }
}

void DepthFirstSearch::back_dart(Neighbour /*step*/) {}
void DepthFirstSearch::cross_dart(Neighbour /*step*/) {}

void DepthFirstSearch::explore(Vertex start) {
  // The steps still to take, the next one last. One without a dart says that its vertex is finished.
  std::vector<Neighbour> stack;
  const auto open = [&](Vertex v) {
    if (!stopped_) examine(v);
    stack.push_back({{}, v});
    const auto first = static_cast<std::ptrdiff_t>(stack.size());
    graph_->out_neighbours(v, stack);
    std::reverse(stack.begin() + first, stack.end());
  };
  for (open(start); !stack.empty() && !stopped_;) {
    const Neighbour step = stack.back();
    stack.pop_back();
    if (!step.dart) {
      finished_[step.vertex] = true;
      finish(step.vertex);
      continue;
    }
    bool& seen = seen_[edge_of(step.dart)];
    if (seen) continue;
    if (reached(step.vertex)) {
      seen = true;
      finished_[step.vertex] ? cross_dart(step) : back_dart(step);
    } else if (may_enter(step) && !stopped_) {
      seen = reached_[step.vertex.index()] = true;
      discover(step.vertex, step.dart);
      open(step.vertex);
    }
  }
}

}  // namespace geomlib
