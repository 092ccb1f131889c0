#include "geomlib/topological/detail/dart_rings.hpp"

#include <utility>

namespace geomlib::detail {

std::size_t DartRings::memory_bytes() const {
  return vertices_.memory_bytes() + edges_.memory_bytes() + allocated_bytes(first_, links_);
}

void DartRings::load(Index num_vertices, const std::vector<Index>& tail, const std::vector<Index>& next) {
  TightVector<Index> first(num_vertices, no_index);
  TightVector<Links> links(tail.size());
  for (auto d = static_cast<Index>(next.size()); d-- > 0;) {
    links[d].tail = tail[d];
    links[d].next = next[d];
    links[next[d]].previous = first[tail[d]] = d;
  }
  load(std::move(first), std::move(links));
}

void DartRings::load(TightVector<Index> first, TightVector<Links> links) {
  vertices_.reset(first.size());
  edges_.reset(links.size() / 2);
  first_ = std::move(first);
  links_ = std::move(links);
}

Vertex DartRings::add_vertex() {
  const Index v = vertices_.acquire();
  grown_at(first_, v) = no_index;
  return vertices_.handle<Vertex>(v);
}

Edge DartRings::add_edge(Corner from, Corner to) {
  const Index e = edges_.acquire();
  grown_at(links_, 2 * e + 1);
  link(2 * e, from);
  if (to.vertex == from.vertex && to.dart == from.dart) to.dart = Dart(2 * e);
  link(2 * e + 1, to);
  return edges_.handle<Edge>(e);
}

void DartRings::drop_edge(Edge e) {
  unlink(forward_dart(e).index());
  unlink(backward_dart(e).index());
  edges_.release(e.index());
}

void DartRings::move_dart(Dart d, Corner to) {
  unlink(d.index());
  link(d.index(), to);
}

void DartRings::link(Index d, Corner corner) {
  const Index tail = corner.vertex.index();
  if (!corner.dart) {
    links_[d] = {tail, d, d};
    first_[tail] = d;
    return;
  }
  const Index before = corner.dart.index(), after = links_[before].next;
  links_[before].next = links_[after].previous = d;
  links_[d] = {tail, after, before};
}

void DartRings::unlink(Index d) {
  const auto [tail, after, before] = links_[d];
  links_[before].next = after;
  links_[after].previous = before;
  if (first_[tail] == d) first_[tail] = after == d ? no_index : after;
}

}  // namespace geomlib::detail
