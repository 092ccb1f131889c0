// Builds a trapezoidal map: chooses the order of insertion, checks the outcome, and lays the DAG out for the cache.

#include <algorithm>
#include <numeric>
#include <random>

#include "geomlib/combinatorial/error.hpp"
#include "location/ric/trapezoidal_map.hpp"
#include "support/hilbert_order.hpp"
#include "support/shuffle.hpp"

namespace geomlib::detail {

// The items to insert are numbered: first the arcs, then the sites that are listed on their own.
class TrapezoidalMap::Builder {
 public:
  Builder(TrapezoidalMap& map, std::span<const Edge> edges, std::span<const Vertex> vertices, bool by_place)
      : map_(map), subdivision_(*map.subdivision_), infinite_(subdivision_.infinite_vertex()) {
    if (16 * (edges.size() + vertices.size()) >= std::size_t{subdivision_.vertex_bound()} + subdivision_.edge_bound()) {
      dense_sites_.assign(subdivision_.vertex_bound(), no_index);
      map_.all_straight_ = subdivision_.is_straight();
    }
    map_.arcs_.reserve(edges.size());
    const std::size_t most_sites = std::min(2 * edges.size() + vertices.size(), subdivision_.num_vertices());
    map_.sites_.reserve(most_sites);
    map_.rounded_sites_.reserve(most_sites);
    for (const Edge e : edges) {
      const Dart d = subdivision_.rightward_dart(e);
      map_.arcs_.push_back({e, site_of(subdivision_.tail(d)), site_of(subdivision_.head(d))});
    }
    for (const Vertex v : vertices) {
      if (v != infinite_) lone_sites_.push_back(site_of(v));
    }
    if (by_place) renumber_by_place();
    for (Arc& arc : map_.arcs_) {
      if (arc.left == no_index) arc.left = map_.add_falling_site(arc.edge, Direction::left);
      if (arc.right == no_index) arc.right = map_.add_falling_site(arc.edge, Direction::right);
    }
  }

  std::vector<Index> plain_order() const {
    std::vector<Index> order(map_.arcs_.size() + lone_sites_.size());
    std::iota(order.begin(), order.end(), Index{0});
    return order;
  }

  // Cuts a random order into rounds, each a fixed fraction of all before it, and sorts each round by place, so that an
  // insertion finds most of its nodes in the cache. After each round the map is that of a random sample, and each of
  // its trapezoids meets an expected O(1) items of the next, so the expected bounds are those of a random order.
  static void sort_within_rounds(std::vector<Index>& order) {
    for (std::size_t first = 1024; first < order.size();) {
      const std::size_t last = std::min(order.size(), first + first / 4);
      std::sort(order.begin() + static_cast<std::ptrdiff_t>(first), order.begin() + static_cast<std::ptrdiff_t>(last));
      first = last;
    }
  }

  // False if the limits are checked and broken.
  bool insert_all(const std::vector<Index>& order, bool checked) {
    map_.reset_dag();
    map_.nodes_.reserve(5 * map_.arcs_.size() + 3 * map_.sites_.size() + 1);
    const auto num_arcs = static_cast<Index>(map_.arcs_.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
      if (order[i] < num_arcs) {
        map_.insert_arc(order[i]);
      } else {
        map_.insert_site(lone_sites_[order[i] - num_arcs]);
      }
      if (checked && i % 64 == 63 && !map_.is_within_limits()) return false;
    }
    return !checked || map_.is_within_limits();
  }

  // Renumbers the nodes in blocks, so that a search can fetch the nodes of its next several steps at once. A block
  // grows from its first node by the oldest node next to it, since an older one has a larger region and more searches
  // pass it. What is left next to it starts further blocks, depth first.
  void lay_out() {
    LargeVector<DagNode>& old = map_.nodes_;
    LargeVector<DagNode> nodes;
    nodes.reserve(old.size());
    std::vector<Index> starts{0}, fringe;  // the fringe is sorted, the oldest last
    // A node that has moved becomes a jump to its new place.
    const auto has_moved = [&](Index node) { return old[node].kind() == DagNode::Kind::jump; };
    while (!starts.empty()) {
      fringe.assign(1, starts.back());
      starts.pop_back();
      for (const std::size_t end = nodes.size() + block_nodes; nodes.size() < end && !fringe.empty();) {
        const Index node = fringe.back();
        fringe.pop_back();
        if (has_moved(node)) continue;
        const DagNode& moved = nodes.emplace_back(old[node]);
        old[node].set(DagNode::Kind::jump, static_cast<Index>(nodes.size() - 1));
        if (moved.is_leaf()) continue;
        for (const Index child : moved.child) {
          __builtin_prefetch(&old[child]);
          fringe.push_back(child);
          for (auto i = fringe.end() - 1; i != fringe.begin() && i[-1] < child; --i) std::swap(i[-1], i[0]);
        }
      }
      starts.insert(starts.end(), fringe.begin(), fringe.end());
    }
    const auto place = [&](Index node) { return old[node].item(); };
    for (DagNode& node : nodes) {
      if (node.is_leaf()) continue;
      for (Index& child : node.child) child = place(child);
    }
    for (Site& site : map_.sites_) site = {site.vertex, place(site.node), place(site.upper), place(site.lower)};
    old = std::move(nodes);
  }

 private:
  Index site_of(Vertex v) {
    if (v == infinite_) return no_index;
    Index& site =
        dense_sites_.empty() ? sparse_sites_.try_emplace(v.index(), no_index).first->second : dense_sites_[v.index()];
    if (site == no_index) {
      site = static_cast<Index>(map_.sites_.size());
      map_.sites_.push_back({v});
      map_.rounded_sites_.emplace_back(subdivision_.point(v)->box());
    }
    return site;
  }

  // Sites along a space-filling curve, and arcs in the order of their left ends.
  void renumber_by_place() {
    LargeVector<XY> points(map_.sites_.size());
    std::ranges::transform(map_.rounded_sites_, points.begin(), &RoundedPoint::finite_xy);
    const std::vector<Index> order = hilbert_order(points);
    LargeVector<Index> rank(order.size());
    LargeVector<Site> sites(order.size());
    LargeVector<RoundedPoint> rounded(order.size());
    for (Index i = 0; i < order.size(); ++i) {
      rank[order[i]] = i;
      sites[i] = map_.sites_[order[i]];
      rounded[i] = map_.rounded_sites_[order[i]];
    }
    map_.sites_ = std::move(sites);
    map_.rounded_sites_ = std::move(rounded);
    for (Index& site : lone_sites_) site = rank[site];
    std::ranges::sort(lone_sites_);

    const auto key = [&](const Arc& arc) { return std::min<std::size_t>(arc.left, order.size()); };
    LargeVector<Index> next(order.size() + 2);
    for (Arc& arc : map_.arcs_) {
      if (arc.left != no_index) arc.left = rank[arc.left];
      if (arc.right != no_index) arc.right = rank[arc.right];
      ++next[key(arc) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    LargeVector<Arc> arcs(map_.arcs_.size());
    for (const Arc& arc : map_.arcs_) arcs[next[key(arc)]++] = arc;
    map_.arcs_ = std::move(arcs);
  }

  TrapezoidalMap& map_;
  const InspectablePlanarSubdivision& subdivision_;
  Vertex infinite_;
  LargeVector<Index> dense_sites_;                 // for each vertex, unless the subset is small
  std::unordered_map<Index, Index> sparse_sites_;  // otherwise
  std::vector<Index> lone_sites_;
};

unsigned TrapezoidalMap::build(std::span<const Edge> edges, std::span<const Vertex> vertices,
                               const BuildOptions& build_options) {
  *this = TrapezoidalMap(*subdivision_, *tester_);
  const bool is_large = build_options.shuffle && edges.size() + vertices.size() > 4096;
  Builder builder(*this, edges, vertices, is_large);
  std::vector<Index> order = builder.plain_order();
  std::mt19937_64 random(build_options.seed);
  if (build_options.shuffle) detail::shuffle(order, random);
  if (is_large) Builder::sort_within_rounds(order);

  unsigned tries = 1;
  for (; !builder.insert_all(order, build_options.guarantees); ++tries) {
    if (tries == 100) throw Error("cannot balance a trapezoidal map: edges cross, or the tester contradicts itself");
    detail::shuffle(order, random);
  }
  rounded_sites_ = LargeVector<RoundedPoint>();
  all_straight_ = false;
  sites_.shrink_to_fit();
  builder.lay_out();
  return tries;
}

}  // namespace geomlib::detail
