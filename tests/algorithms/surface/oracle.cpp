#include "oracle.hpp"

#include <algorithm>
#include <map>

namespace geomlib::testing {
namespace {

const Vector3 nowhere{0, 0, 0};

Integer floor_of(const Rational& value) {
  Integer whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole;
}

Vector3 plus(const Vector3& p, const Vector3& q, int factor = 1) {
  return {p[0] + factor * q[0], p[1] + factor * q[1], p[2] + factor * q[2]};
}

bool is_on_arc(const Vector3& p, const Vector3& from, const Vector3& to) {
  const Vector3 normal = cross(from, to);
  if (normal == nowhere) return cross(p, from) == nowhere && dot(p, from) > 0;
  return dot(p, normal) == 0 && dot(cross(from, p), normal) >= 0 && dot(cross(p, to), normal) >= 0;
}

/// How often the ray upwards from a point of the plane crosses a chain.
int crossings_above(const Vector3& p, const Chain& chain) {
  int count = 0;
  for (std::size_t i = 1; i < chain.size(); ++i) {
    const Vector3 &a = chain[i - 1], &b = chain[i];
    if ((a[0] <= p[0]) != (b[0] <= p[0]) && a[1] + (p[0] - a[0]) * (b[1] - a[1]) / (b[0] - a[0]) > p[1]) ++count;
  }
  return count;
}

}  // namespace

Rational dot(const Vector3& p, const Vector3& q) { return p[0] * q[0] + p[1] * q[1] + p[2] * q[2]; }

Vector3 cross(const Vector3& p, const Vector3& q) {
  return {p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]};
}

bool Oracle::unroll(Chain& chain) const {
  for (std::size_t i = 1; i < chain.size(); ++i) {
    if (periods_.empty() && cross(chain[i - 1], chain[i]) == nowhere && dot(chain[i - 1], chain[i]) < 0) return false;
    for (std::size_t axis = 0; axis < periods_.size(); ++axis) {
      const Rational turns = (chain[i][axis] - chain[i - 1][axis]) / periods_[axis] + Rational(1, 2);
      if (turns.get_den() == 1) return false;
      chain[i][axis] -= floor_of(turns) * periods_[axis];
    }
  }
  return true;
}

Vector3 Oracle::canonical(Vector3 point) const {
  const Rational size = periods_.empty() ? Rational(abs(point[0]) + abs(point[1]) + abs(point[2])) : point[2];
  for (Rational& value : point) value /= size;
  for (std::size_t axis = 0; axis < periods_.size(); ++axis) {
    point[axis] -= floor_of(point[axis] / periods_[axis]) * periods_[axis];
  }
  return point;
}

// The copies of a point whose repeating coordinates are within the chain's extent.
std::vector<Vector3> Oracle::copies_near(const Vector3& point, const Chain& chain) const {
  std::vector<Vector3> copies{point};
  for (std::size_t axis = 0; axis < periods_.size(); ++axis) {
    const auto [low, high] = std::ranges::minmax(chain, {}, [axis](const Vector3& s) { return s[axis]; });
    std::vector<Vector3> more;
    for (Vector3 copy : copies) {
      copy[axis] -= floor_of((copy[axis] - low[axis]) / periods_[axis]) * periods_[axis];
      for (; copy[axis] <= high[axis]; copy[axis] += periods_[axis]) more.push_back(copy);
    }
    copies = more;
  }
  return copies;
}

bool Oracle::is_on(const Vector3& point, const Arc& arc) const {
  return std::ranges::any_of(copies_near(point, {arc.from, arc.to}),
                             [&](const Vector3& copy) { return is_on_arc(copy, arc.from, arc.to); });
}

std::vector<Vector3> Oracle::crossings(const Arc& a, const Arc& b) const {
  const Vector3 run = plus(b.to, b.from, -1);
  std::vector<Vector3> found;
  for (const Vector3& start : copies_near(b.from, {a.from, a.to, plus(a.from, run, -1), plus(a.to, run, -1)})) {
    const Vector3 end = plus(start, run), meet = cross(cross(a.from, a.to), cross(start, end));
    for (const Vector3& p : {meet, plus(nowhere, meet, -1)}) {
      if (p != nowhere && is_on_arc(p, a.from, a.to) && is_on_arc(p, start, end)) found.push_back(canonical(p));
    }
  }
  return found;
}

bool Oracle::add_chain(const Chain& chain) {
  Chain unrolled = chain;
  if (chain.size() == 1) unrolled.push_back(chain[0]);
  if (!unroll(unrolled)) return false;
  shapes_.push_back({{unrolled}, false, nowhere});
  return true;
}

bool Oracle::add_polygon(const std::vector<Chain>& rings, const Vector3& centre) {
  Shape shape{rings, true, centre};
  for (Chain& ring : shape.chains) {
    ring.push_back(Vector3(ring.front()));
    if (!unroll(ring) || (periods_.size() == 2 && ring.front() != ring.back())) return false;
  }
  shapes_.push_back(shape);
  return true;
}

void Oracle::finish() {
  for (const Shape& shape : shapes_) {
    for (const Chain& chain : shape.chains) {
      for (const Vector3& point : chain) vertices_.insert(canonical(point));
      for (std::size_t i = 1; i < chain.size(); ++i) arcs_.push_back({chain[i - 1], chain[i]});
    }
  }
  for (std::size_t i = 0; i < arcs_.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (const Vector3& point : crossings(arcs_[i], arcs_[j])) vertices_.insert(point);
    }
  }
}

// Euler's formula gives E - V + C + 1 faces for C components. On the torus, each independent way in which the cycles
// go round takes one away. Those ways show as the gaps that are left when the graph is unrolled edge by edge.
std::array<std::size_t, 3> Oracle::counts() const {
  std::map<Vector3, Arc> edges;  // by their middles
  for (const Arc& arc : arcs_) {
    Chain stops;
    for (const Vector3& vertex : vertices_) {
      for (const Vector3& copy : copies_near(vertex, {arc.from, arc.to})) {
        if (is_on_arc(copy, arc.from, arc.to)) stops.push_back(copy);
      }
    }
    const Vector3 normal = cross(arc.from, arc.to);
    std::ranges::sort(stops, [&](const Vector3& p, const Vector3& q) { return dot(cross(p, q), normal) > 0; });
    for (std::size_t i = 1; i < stops.size(); ++i) {
      edges.emplace(canonical(plus(stops[i - 1], stops[i])), Arc{stops[i - 1], stops[i]});
    }
  }
  std::multimap<Vector3, Vector3> steps;
  for (const auto& [middle, edge] : edges) {
    steps.emplace(canonical(edge.from), plus(edge.to, edge.from, -1));
    steps.emplace(canonical(edge.to), plus(edge.from, edge.to, -1));
  }
  std::set<Vector3> unseen = vertices_, gaps;
  std::size_t components = 0;
  for (; !unseen.empty(); ++components) {
    std::map<Vector3, Vector3> unrolled{{*unseen.begin(), *unseen.begin()}};
    for (Chain open{unseen.extract(unseen.begin()).value()}; !open.empty();) {
      const Vector3 here = open.back();
      open.pop_back();
      for (auto [step, last] = steps.equal_range(canonical(here)); step != last; ++step) {
        const Vector3 there = plus(here, step->second);
        if (unseen.erase(canonical(there)) == 1) open.push_back(there);
        gaps.insert(plus(unrolled.emplace(canonical(there), there).first->second, there, -1));
      }
    }
  }
  gaps.erase(nowhere);
  std::size_t ways = 0;
  if (periods_.size() == 2 && !gaps.empty()) {
    ways = std::ranges::all_of(gaps, [&](const Vector3& gap) { return cross(gap, *gaps.begin()) == nowhere; }) ? 1 : 2;
  }
  return {vertices_.size(), edges.size(), edges.size() + components + 1 - ways - vertices_.size()};
}

CellKind Oracle::kind_at(const Vector3& point) const {
  if (vertices_.contains(canonical(point))) return CellKind::vertex;
  return std::ranges::any_of(arcs_, [&](const Arc& arc) { return is_on(point, arc); }) ? CellKind::edge
                                                                                       : CellKind::face;
}

bool Oracle::encloses(const Chain& ring, const Vector3& centre, const Vector3& point) const {
  if (periods_.empty()) {  // in the gnomonic projection from the centre
    if (dot(point, centre) <= 0) return false;
    const Vector3 u = cross(centre, {7, 11, 13}), v = cross(centre, u);
    const auto projected = [&](const Vector3& p) {
      return Vector3{dot(p, u) / dot(p, centre), dot(p, v) / dot(p, centre), 1};
    };
    Chain flat;
    for (const Vector3& corner : ring) flat.push_back(projected(corner));
    return crossings_above(projected(point), flat) % 2 == 1;
  }
  int count = 0;
  for (const Vector3& copy : copies_near(point, ring)) count += crossings_above(copy, ring);
  const Rational turns = (ring.back()[0] - ring.front()[0]) / periods_[0];
  if (turns.get_num() % 2 == 0) return count % 2 == 1;
  Rational area = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) area += (ring[i][0] - ring[i - 1][0]) * (ring[i][1] + ring[i - 1][1]);
  const bool holds_top = area == 0 ? turns > 0 : area / turns > 0;
  return (count % 2 == 1) != holds_top;
}

std::vector<Index> Oracle::features_at(const Vector3& point) const {
  std::vector<Index> features;
  for (Index feature = 0; feature < shapes_.size(); ++feature) {
    const Shape& shape = shapes_[feature];
    bool is_touched = false, is_odd = false;
    for (const Chain& chain : shape.chains) {
      for (std::size_t i = 1; i < chain.size(); ++i) is_touched = is_touched || is_on(point, {chain[i - 1], chain[i]});
      is_odd ^= shape.is_polygon && encloses(chain, shape.centre, point);
    }
    if (is_touched || is_odd) features.push_back(feature);
  }
  return features;
}

bool Oracle::is_clear_between(const Vector3& p, const Vector3& q) const {
  Chain way{p, q};
  if (!unroll(way)) return false;
  const Arc arc{way[0], way[1]};
  return std::ranges::none_of(vertices_, [&](const Vector3& vertex) { return is_on(vertex, arc); }) &&
         std::ranges::all_of(arcs_, [&](const Arc& other) { return crossings(arc, other).empty(); });
}

}  // namespace geomlib::testing
