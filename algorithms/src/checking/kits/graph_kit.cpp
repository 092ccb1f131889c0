#include <set>
#include <type_traits>

#include "checking/kits/graph_model.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/graph_kits.hpp"

namespace geomlib {
namespace checking {
namespace {

template <class Interface>
class GraphTrial {
 public:
  explicit GraphTrial(const Factory<Interface>& make) : graph_(made(make)) {}

  void step(Dice& dice, Journal& journal) {
    const int choice = dice.between(0, 99);
    if (choice < 20 || model_.rings.empty()) {
      journal("insert_vertex()");
      const Vertex v = graph_->insert_vertex();
      journal.result(v);
      model_.add_vertex(v);
    } else if (choice < 28) {
      remove_vertex(model_.any_vertex(dice), journal);
    } else if (choice < 64 || model_.tails.empty()) {
      insert_edge(dice, journal);
    } else if (choice < 78) {
      const Edge e = edge_of(model_.any_dart(dice));
      journal("remove_edge(", e, ")");
      graph_->remove_edge(e);
      forget(e);
      require_refusal<InvalidHandle>("removing it again", [&] { graph_->remove_edge(e); });
    } else if (choice < 99) {
      change_dart(model_.any_dart(dice), dice, journal);
    } else {
      journal("clear()");
      graph_->clear();
      model_ = {};
      directed_.clear();
    }
  }

  void verify() const {
    require(check_graph(*graph_));
    model_.compare(*graph_, ordered);
    for (const auto& [d, tail] : model_.tails) {
      require(graph_->is_directed(edge_of(d)) == directed_.contains(edge_of(d)), "is_directed gives ",
              directed_.contains(edge_of(d)) ? "false instead of true for " : "true instead of false for ", edge_of(d));
      if constexpr (ordered) require_result("previous_dart", graph_->previous_dart(model_.next(d)), d);
    }
  }

 private:
  static constexpr bool ordered = std::is_same_v<Interface, OrderedGraph>;

  void forget(Edge e) {
    model_.remove_edge(e);
    directed_.erase(e);
  }

  void remove_vertex(Vertex v, Journal& journal) {
    journal("remove_vertex(", v, ")");
    graph_->remove_vertex(v);
    while (!model_.rings[v].empty()) forget(edge_of(model_.rings[v].front()));
    model_.rings.erase(v);
    require_refusal<InvalidHandle>("an edge at the removed vertex", [&] { graph_->insert_edge(v, v); });
  }

  void insert_edge(Dice& dice, Journal& journal) {
    const Corner from = model_.any_corner(dice), to = model_.any_corner(dice);
    Edge e;
    if constexpr (ordered) {
      journal("insert_edge_at(", corner_text(from), ", ", corner_text(to), ")");
      e = graph_->insert_edge_at(from, to);
    } else {
      journal("insert_edge(", from.vertex, ", ", to.vertex, ")");
      e = graph_->insert_edge(from.vertex, to.vertex);
    }
    journal.result(e);
    model_.add_edge(e, from, to);
  }

  void change_dart(Dart d, Dice& dice, Journal& journal) {
    if constexpr (ordered) {
      if (const Corner to = model_.any_corner(dice); dice.one_in(2)) {
        journal("move_dart(", d, ", ", corner_text(to), ")");
        if (to.dart == d) return require_refusal<InvalidEdit>("this", [&] { graph_->move_dart(d, to); });
        graph_->move_dart(d, to);
        model_.unlink(d);
        model_.link(d, to);
        require_refusal<InvalidEdit>("a corner without a dart at a vertex with edges",
                                     [&] { graph_->insert_edge_at({to.vertex, {}}, {to.vertex, d}); });
        return;
      }
    }
    const bool directed = !dice.one_in(3);
    journal("set_directed(", edge_of(d), directed ? ", true)" : ", false)");
    graph_->set_directed(edge_of(d), directed);
    directed_.erase(edge_of(d));
    if (directed) directed_.insert(edge_of(d));
  }

  std::unique_ptr<Interface> graph_;
  GraphModel model_;
  std::set<Edge> directed_;
};

}  // namespace
}  // namespace checking

Verdict certify_graph(const Factory<Graph>& make, const KitOptions& options) {
  return checking::run_trials<checking::GraphTrial<Graph>>(make, options);
}

Verdict certify_ordered_graph(const Factory<OrderedGraph>& make, const KitOptions& options) {
  if (Verdict verdict = certify_graph(make, options); !verdict) return verdict;
  return checking::run_trials<checking::GraphTrial<OrderedGraph>>(make, options);
}

}  // namespace geomlib
