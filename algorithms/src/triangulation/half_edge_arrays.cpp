#include "triangulation/half_edge_arrays.hpp"

#include <algorithm>
#include <functional>

namespace geomlib::detail {

HalfEdgeArrays::HalfEdgeArrays(PointTable points) : points_(std::move(points)), spokes_(points_.size(), no_index) {}

void HalfEdgeArrays::set_mark(Index d, Index mark) {
  if (marks_.empty()) marks_.resize(links_.size(), no_index);
  marks_[d] = mark;
}

void HalfEdgeArrays::reserve() {
  links_.reserve(std::size_t{6} * points_.size());
  sides_.reserve(std::size_t{2} * points_.size());
}

Index HalfEdgeArrays::add_point(const AnyPoint& point) {
  points_.push_back(point);
  spokes_.push_back(no_index);
  return points_.size() - 1;
}

void HalfEdgeArrays::renumber(PointTable points, std::span<const Index> numbers) {
  LargeVector<Index> spokes(points.size(), no_index);
  for (std::size_t i = 0; i < numbers.size(); ++i) spokes[numbers[i]] = spokes_[i];
  for (Link& link : links_) link.tail = numbers[link.tail];
  if (last_vertex_ != no_index) last_vertex_ = numbers[last_vertex_];
  spokes_ = std::move(spokes);
  points_ = std::move(points);
}

void HalfEdgeArrays::add_vertex(Index vertex, Index spoke) {
  spokes_[vertex] = spoke;
  last_vertex_ = vertex;
  ++num_vertices_;
}

void HalfEdgeArrays::begin_with(Index vertex) {
  if (num_vertices_ == 0) return add_vertex(vertex, no_index);
  links_.push_back({last_vertex_, 1, 1, outside});
  links_.push_back({vertex, 0, 0, outside});
  spokes_[last_vertex_] = sides_[outside] = 0;
  add_vertex(vertex, 1);
}

Index HalfEdgeArrays::attach(Index d, Index vertex) {
  const Index in = new_edge(), out = in ^ 1, before = previous(d);
  links_[in] = {tail(d), out, before, face(d)};
  links_[out] = {vertex, d, in, face(d)};
  links_[before].next = in;
  links_[d].previous = out;
  add_vertex(vertex, out);
  return out;
}

Index HalfEdgeArrays::split(Index d, Index vertex) {
  const Index out = new_edge(), in = out ^ 1, back = d ^ 1;
  const bool dead_end = next(d) == back;
  links_[out] = {vertex, no_index, no_index, face(d)};
  links_[in] = {head(d), no_index, no_index, face(back)};
  join(dead_end ? out : previous(back), in);
  join(out, dead_end ? in : next(d));
  join(d, out);
  join(in, back);
  spokes_[tail(in)] = in;
  links_[back].tail = vertex;
  add_vertex(vertex, out);
  return out;
}

void HalfEdgeArrays::unlink(Index d) {
  spokes_[tail(d)] = next(d ^ 1);
  spokes_[head(d)] = next(d);
  join(previous(d), next(d ^ 1));
  join(previous(d ^ 1), next(d));
}

void HalfEdgeArrays::drop_vertex(Index vertex, Index neighbour) {
  spokes_[vertex] = no_index;
  if (last_vertex_ == vertex) last_vertex_ = neighbour;
  --num_vertices_;
}

void HalfEdgeArrays::detach(Index vertex) {
  std::vector<Index> spokes;
  for (Index d = spoke(vertex); d != no_index; d = rotate(d) == spoke(vertex) ? no_index : rotate(d))
    spokes.push_back(d);
  for (const Index d : spokes) {
    const bool dead_end = next(d) == (d ^ 1);
    spokes_[head(d)] = dead_end ? no_index : next(d);
    if (!dead_end) join(previous(d ^ 1), next(d));
  }
  // The caller mends the outer face's side if there are triangles.
  if (is_flat()) sides_[outside] = spokes.empty() ? no_index : spokes_[head(spokes[0])];
  drop_vertex(vertex, spokes.empty() ? no_index : head(spokes[0]));
}

Index HalfEdgeArrays::bypass(Index vertex) {
  const Index gone = spoke(vertex), kept = previous(gone), far = head(gone);
  const bool dead_end = next(gone) == (gone ^ 1);
  links_[kept ^ 1].tail = far;
  join(kept, dead_end ? kept ^ 1 : next(gone));
  if (!dead_end) join(previous(gone ^ 1), kept ^ 1);
  spokes_[far] = sides_[outside] = kept ^ 1;
  drop_vertex(vertex, far);
  return gone;
}

void HalfEdgeArrays::move_edge(Index from, Index to) {
  const auto renamed = [&](Index d) { return d / 2 == from ? 2 * to + d % 2 : d; };
  for (const Index old : {2 * from, 2 * from + 1}) {
    const Link link = links_[old];
    const Index d = renamed(old);
    links_[d].tail = link.tail;
    links_[d].face = link.face;
    join(d, renamed(link.next));
    join(renamed(link.previous), d);
    if (spokes_[link.tail] == old) spokes_[link.tail] = d;
    if (sides_[link.face] == old) sides_[link.face] = d;
  }
}

// The highest spare number goes first, so what moves into a gap is never spare itself.
void HalfEdgeArrays::discard(std::vector<Index> darts, std::vector<Index> faces) {
  std::ranges::sort(darts, std::greater());
  for (const Index d : darts) {
    if (const Index last = num_darts() / 2 - 1; last != d / 2) move_edge(last, d / 2);
    links_.resize(links_.size() - 2);
  }
  std::ranges::sort(faces, std::greater());
  for (const Index f : faces) {
    if (const Index d = sides_.back(); f != num_faces() - 1) set_triangle(f, d, next(d), previous(d));
    sides_.pop_back();
  }
}

MeshPlace walk_along_path(const HalfEdgeArrays& mesh, const Probe& point, Index dart) {
  const PointTable& points = mesh.points();
  const Cell outside = Face(HalfEdgeArrays::outside);
  if (mesh.num_darts() == 0) {
    const Index only = mesh.last_vertex();
    return {only != no_index && points.order(point, only) == Sign::zero ? Vertex(only) : outside};
  }
  const Sign side = points.turn(mesh.tail(dart), mesh.head(dart), point);
  if (side != Sign::zero) return {outside, side == Sign::positive ? dart : dart ^ 1};

  const Sign way = points.order(point, mesh.tail(dart));
  if (way == Sign::zero) return {Vertex(mesh.tail(dart)), dart};
  if (points.order(mesh.head(dart), mesh.tail(dart)) != way) dart ^= 1;
  for (;; dart = mesh.next(dart)) {
    const Sign beyond = points.order(point, mesh.head(dart)) * way;
    if (beyond == Sign::negative) return {Edge(dart / 2), dart};
    if (beyond == Sign::zero) return {Vertex(mesh.head(dart)), dart ^ 1};
    if (mesh.next(dart) == (dart ^ 1)) return {outside, dart ^ 1};
  }
}

}  // namespace geomlib::detail
