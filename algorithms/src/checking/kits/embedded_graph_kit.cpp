#include <set>

#include "checking/kits/graph_model.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/graph_kits.hpp"

namespace geomlib {
namespace checking {
namespace {

class EmbeddedGraphTrial {
 public:
  explicit EmbeddedGraphTrial(const Factory<EmbeddedPlanarGraph>& make) : graph_(made(make)), faces_{Face(0)} {}

  void step(Dice& dice, Journal& journal) {
    const int choice = dice.between(0, 99);
    if (choice < 14 || model_.rings.empty()) {
      insert_vertex(dice.pick(faces_), journal);
    } else if (choice < 22) {
      change_vertex(model_.any_vertex(dice), dice, journal);
    } else if (choice < 58 || model_.tails.empty()) {
      insert_edge(dice, journal);
    } else if (const Dart d = model_.any_dart(dice); choice < 73) {
      remove_edge(edge_of(d), journal);
    } else if (choice < 80) {
      split_edge(edge_of(d), journal);
    } else if (choice < 89) {
      merge_edges(d, journal);
    } else if (choice < 96) {
      move_boundary(d, dice.pick(faces_), journal);
    } else {
      assign(dice.one_in(4), journal);
    }
    if (dice.one_in(12)) {
      verify();
      clone(journal);
    }
  }

  void verify() const {
    const EmbeddedPlanarGraph& graph = *graph_;
    require(check_embedding(graph));
    model_.compare(graph, true);
    require(graph.num_faces() == faces_.size(), "there are ", graph.num_faces(), " faces, not ", faces_.size());
    for (const auto& [d, v] : model_.tails) {
      require(graph.left_face(d) == left_.at(d), "left of ", d, " is ", graph.left_face(d), ", not ", left_.at(d));
    }
    for (const auto& [v, ring] : model_.rings) {
      if (!ring.empty()) continue;
      require(graph.surrounding_face(v) == around_.at(v), v, " is in ", graph.surrounding_face(v), ", not ",
              around_.at(v));
    }
  }

 private:
  /// The clone must have the same indices, and must not share anything that an edit changes.
  void clone(Journal& journal) const {
    journal("clone_graph(), and clear() on the clone");
    const std::unique_ptr<EmbeddedPlanarGraph> copy = graph_->clone_graph();
    require(copy != nullptr, "clone_graph gives nothing");
    require(check_embedding(*copy));
    require_result("num_vertices of the clone", copy->num_vertices(), graph_->num_vertices());
    require_result("num_edges of the clone", copy->num_edges(), graph_->num_edges());
    require_result("num_faces of the clone", copy->num_faces(), graph_->num_faces());
    for (const auto& [d, v] : model_.tails) {
      const Dart same(d.index());  // without a stamp, which is the original's own
      require(copy->has(edge_of(same)), "the clone lacks ", edge_of(d));
      require_result("tail in the clone", copy->tail(same), v);
      require_result("next_dart in the clone", copy->next_dart(same), model_.next(d));
      require_result("left_face in the clone", copy->left_face(same), left_.at(d));
    }
    for (const auto& [v, ring] : model_.rings) {
      require(copy->has(Vertex(v.index())), "the clone lacks ", v);
      if (ring.empty())
        require_result("surrounding_face in the clone", copy->surrounding_face(Vertex(v.index())), around_.at(v));
    }
    copy->clear();
  }

  Face face_of(Corner c) const { return c.dart ? left_.at(c.dart) : around_.at(c.vertex); }

  std::set<Dart> boundary_of(Dart d) const {
    std::set<Dart> darts;
    while (darts.insert(d).second) d = twin(model_.next(d));
    return darts;
  }

  void insert_vertex(Face f, Journal& journal) {
    journal("insert_vertex(", f, ")");
    const Vertex v = graph_->insert_vertex(f);
    journal.result(v);
    model_.add_vertex(v);
    around_[v] = f;
  }

  void change_vertex(Vertex v, Dice& dice, Journal& journal) {
    const Face to = dice.one_in(2) ? dice.pick(faces_) : Face();
    to ? journal("move_vertex(", v, ", ", to, ")") : journal("remove_vertex(", v, ")");
    const auto edit = [&] { to ? graph_->move_vertex(v, to) : graph_->remove_vertex(v); };
    if (!model_.rings.at(v).empty()) return require_refusal<InvalidEdit>("this edit of a vertex with edges", edit);
    edit();
    around_[v] = to;
    if (!to) model_.rings.erase(v);
  }

  void insert_edge(Dice& dice, Journal& journal) {
    const Corner from = model_.any_corner(dice);
    const Face f = face_of(from);
    Corner to = model_.any_corner(dice);
    for (int tries = 0; tries < 6 && face_of(to) != f; ++tries) to = model_.any_corner(dice);
    const NewFace side = dice.one_in(2) ? NewFace::left : NewFace::right;
    journal("insert_edge(", corner_text(from), ", ", corner_text(to), side == NewFace::left ? ", left)" : ", right)");
    if (face_of(to) != f) {
      return require_refusal<InvalidEdit>("an edge between two faces", [&] { graph_->insert_edge(from, to, side); });
    }
    const Edge e = graph_->insert_edge(from, to, side);
    journal.result(e);
    model_.add_edge(e, from, to);
    left_[forward_dart(e)] = left_[backward_dart(e)] = f;
    const Dart inner = side == NewFace::left ? forward_dart(e) : backward_dart(e);
    const std::set<Dart> boundary = boundary_of(inner);
    if (boundary.contains(twin(inner))) return;
    const Face added = graph_->left_face(inner);
    require(faces_.insert(added).second, "the edge splits a face, but left of ", inner, " is the old ", added);
    for (const Dart d : boundary) left_[d] = added;
  }

  void remove_edge(Edge e, Journal& journal) {
    journal("remove_edge(", e, ")");
    const Face left = left_.at(forward_dart(e)), right = left_.at(backward_dart(e));
    const Face kept = std::min(left, right), gone = std::max(left, right);
    const Face returned = graph_->remove_edge(e);
    require(returned == kept, "the face left over is ", kept, ", not ", returned);
    around_[model_.tails.at(forward_dart(e))] = around_[model_.tails.at(backward_dart(e))] = kept;
    model_.remove_edge(e);
    if (gone != kept) faces_.erase(gone);
    for (auto& [d, f] : left_) f = f == gone ? kept : f;
    for (auto& [v, f] : around_) f = f == gone ? kept : f;
  }

  void split_edge(Edge e, Journal& journal) {
    journal("split_edge(", e, ")");
    const Edge rest = graph_->split_edge(e);
    journal.result(rest);
    require(graph_->has(rest), rest, " is not in the graph");
    const Vertex middle = graph_->origin(rest);
    model_.add_vertex(middle);
    model_.add_edge(rest, {middle, {}}, {model_.tails.at(backward_dart(e)), backward_dart(e)});
    model_.unlink(backward_dart(e));
    model_.link(backward_dart(e), {middle, forward_dart(rest)});
    left_[forward_dart(rest)] = left_.at(forward_dart(e));
    left_[backward_dart(rest)] = left_.at(backward_dart(e));
  }

  void merge_edges(Dart d, Journal& journal) {
    journal("merge_edges(", d, ")");
    const Vertex middle = model_.tails.at(twin(d));
    const Dart onward = model_.next(twin(d));
    if (model_.rings.at(middle).size() != 2 || onward == d) {
      return require_refusal<InvalidEdit>("a merge at a vertex without two edges", [&] { graph_->merge_edges(d); });
    }
    graph_->merge_edges(d);
    model_.unlink(twin(d));
    model_.link(twin(d), {model_.tails.at(twin(onward)), twin(onward)});
    model_.remove_edge(edge_of(onward));
    model_.rings.erase(middle);
  }

  void move_boundary(Dart first, Face to, Journal& journal) {
    journal("move_boundary(", first, ", ", to, ")");
    const std::set<Dart> boundary = boundary_of(first);
    std::set<Face> moving;
    for (std::size_t known = no_index; known != moving.size();) {
      known = moving.size();
      for (const auto& [d, v] : model_.tails) {
        const Face beyond = left_.at(twin(d));
        if ((boundary.contains(d) || moving.contains(left_.at(d))) && beyond != left_.at(first)) moving.insert(beyond);
      }
    }
    if (moving.contains(to)) {
      return require_refusal<InvalidEdit>("a move into a face that moves", [&] { graph_->move_boundary(first, to); });
    }
    graph_->move_boundary(first, to);
    for (const Dart d : boundary) left_[d] = to;
  }

  /// Loads the same graph without gaps in its numbers, or clears it.
  void assign(bool clear, Journal& journal) {
    journal(clear ? "clear()" : "assign(the same graph, numbered without gaps)");
    if (clear) {
      model_ = {};
      faces_ = {Face(0)};
      return graph_->clear();
    }
    const auto rank = [](const auto& all, auto one) {
      return static_cast<Index>(std::distance(all.begin(), all.find(one)));
    };
    Embedding embedding{static_cast<Index>(model_.rings.size()), static_cast<Index>(faces_.size()), {}, {}, {}, {}};
    GraphModel model;
    for (const auto& [d, v] : model_.tails) {
      embedding.tail.push_back(rank(model_.rings, v));
      embedding.next_dart.push_back(rank(model_.tails, model_.next(d)));
      embedding.left_face.push_back(rank(faces_, left_.at(d)));
    }
    for (const auto& [old, ring] : model_.rings) {
      const Vertex v(rank(model_.rings, old));
      model.add_vertex(v);
      for (const Dart d : ring) model.link(Dart(rank(model_.tails, d)), {v, {}});
      if (ring.empty()) embedding.isolated.emplace_back(v.index(), rank(faces_, around_.at(old)));
    }
    model_ = model;
    faces_.clear();
    for (Index f = 0; f < embedding.num_faces; ++f) faces_.emplace(f);
    for (Index d = 0; d < embedding.left_face.size(); ++d) left_[Dart(d)] = Face(embedding.left_face[d]);
    for (const auto& [v, f] : embedding.isolated) around_[Vertex(v)] = Face(f);
    graph_->assign(std::move(embedding));
  }

  std::unique_ptr<EmbeddedPlanarGraph> graph_;
  GraphModel model_;
  std::set<Face> faces_;
  std::map<Dart, Face> left_;      // also has darts that are gone
  std::map<Vertex, Face> around_;  // means something only for isolated vertices
};

}  // namespace
}  // namespace checking

Verdict certify_embedded_planar_graph(const Factory<EmbeddedPlanarGraph>& make, const KitOptions& options) {
  return checking::run_trials<checking::EmbeddedGraphTrial>(make, options);
}

}  // namespace geomlib
