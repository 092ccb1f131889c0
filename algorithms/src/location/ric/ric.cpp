#include "geomlib/algorithms/location/ric.hpp"

#include <array>
#include <utility>

#include "location/edit_follower.hpp"
#include "location/first_hit.hpp"
#include "location/ric/path_length.hpp"
#include "location/ric/ric_search.hpp"

namespace geomlib {

// Keeps the map in step with the subdivision. A split or merge is a removal followed by an insertion.
class RicLocator::Follower final : public detail::EditFollower {
 public:
  Follower(RicLocator& owner, const RicOptions& options)
      : EditFollower(owner.subdivision(), [&owner] { owner.mark_current(); }),
        map(owner.subdivision(), owner.tester()),
        subdivision_(owner.subdivision()),
        build_options_{options.seed, options.guarantees} {
    if (!options.order.empty()) require_all_edges(options.order);
    build_in_order(options.order);
  }

  std::size_t memory_bytes() const { return map.memory_bytes() + detail::capacity_bytes(site_of_, arc_of_); }

  detail::TrapezoidalMap map;
  std::size_t builds = 0;

 private:
  void require_all_edges(const std::vector<Edge>& order) const {
    std::vector<bool> seen(subdivision_.edge_bound());
    for (const Edge e : order) {
      if (!subdivision_.has(e) || seen[e.index()]) {
        throw InvalidArgument("the order of insertion has edge " + std::to_string(e.index()) +
                              ", which is repeated or not in the subdivision");
      }
      seen[e.index()] = true;
    }
    if (order.size() != subdivision_.num_edges()) throw InvalidArgument("the order of insertion leaves out some edges");
  }

  // In a random order if none is given.
  void build_in_order(std::vector<Edge> edges) {
    build_options_.shuffle = edges.empty();
    if (edges.empty()) edges.assign(subdivision_.edges().begin(), subdivision_.edges().end());
    std::vector<Vertex> isolated;
    for (const Vertex v : subdivision_.vertices()) {
      if (!subdivision_.first_dart(v)) isolated.push_back(v);
    }
    detail::TrapezoidalMap fresh(subdivision_, map.tester());
    builds += fresh.build(edges, isolated, build_options_);
    ++build_options_.seed;
    fresh.note_faces();
    map = std::move(fresh);
    site_of_.clear();
    arc_of_.clear();
    remains_.clear();
  }

  void build() override { build_in_order({}); }

  void prepare(const Edit& edit) override {
    const auto [vertex, edges] = detail::cells_leaving(edit);
    old_point_ = vertex ? subdivision_.point(vertex) : AnyPoint();
    for (std::size_t i = 0; i < edges.size(); ++i) old_curves_[i] = subdivision_.curve(edges[i]);
  }

  bool follow(const Edit& edit) override {
    const detail::EditedCells leaving = detail::cells_leaving(edit), arriving = detail::cells_arriving(edit);
    if (leaving.vertex || !leaving.edges.empty()) {
      if (!edit.remains) return false;
      remains_.push_back(edit.remains);
    }
    if (site_of_.empty() && arc_of_.empty()) find_numbers();
    if (leaving.vertex) map.retire_site(site_of_[leaving.vertex.index()], old_point_);
    for (std::size_t i = 0; i < leaving.edges.size(); ++i) {
      map.retire_arc(arc_of_[leaving.edges[i].index()], old_curves_[i]);
    }

    if (build_options_.guarantees) map.set_checkpoint();
    for (const Edge e : leaving.edges) map.erase_arc(arc_of_[e.index()]);
    if (leaving.vertex) map.erase_site(site_of_[leaving.vertex.index()]);
    if (arriving.vertex) slot(site_of_, arriving.vertex.index()) = map.insert_vertex(arriving.vertex);
    for (const Edge e : arriving.edges) insert(e);
    return !build_options_.guarantees || map.restore_limits(build_options_.seed);
  }

  void insert(Edge e) {
    const auto end = [&](Direction which) {
      const Vertex v = subdivision_.end_vertex(e, which);
      return v == subdivision_.infinite_vertex() ? no_index : site_of_[v.index()];
    };
    slot(arc_of_, e.index()) = map.insert_edge(e, end(Direction::left), end(Direction::right));
  }

  // Put off until the first edit after a build, since most maps see none.
  void find_numbers() {
    for (Index i = 0; i < map.sites().size(); ++i) {
      if (const Vertex v = map.vertex_of(i)) slot(site_of_, v.index()) = i;
    }
    for (Index i = 0; i < map.arcs().size(); ++i) slot(arc_of_, map.edge_of(i).index()) = i;
  }

  static Index& slot(std::vector<Index>& table, Index index) {
    if (index >= table.size()) table.resize(index + 1, no_index);
    return table[index];
  }

  const InspectablePlanarSubdivision& subdivision_;
  detail::TrapezoidalMap::BuildOptions build_options_;
  std::vector<Index> site_of_, arc_of_;               // for each vertex and edge
  std::vector<std::shared_ptr<const void>> remains_;  // the geometry of what is retired
  AnyPoint old_point_;                                // what the edit under way removes
  std::array<AnyMonotoneCurve, 2> old_curves_;
};

RicLocator::RicLocator(const InspectablePlanarSubdivision& subdivision, const RicOptions& options)
    : PartitionLocator(subdivision, *options.tester), follower_(std::make_unique<Follower>(*this, options)) {}

RicLocator::~RicLocator() = default;

std::size_t RicLocator::num_nodes() const { return follower_->map.nodes().size(); }
std::size_t RicLocator::depth() const { return follower_->map.depth(); }
std::size_t RicLocator::num_rebuilds() const { return follower_->builds - 1; }
std::size_t RicLocator::memory_bytes() const { return follower_->memory_bytes(); }

std::size_t RicLocator::longest_query_path() const {
  require_current();
  return detail::longest_path_by_traversal(follower_->map);
}

bool RicLocator::verify(std::size_t limit) const {
  require_current();
  const detail::TrapezoidalMap& map = follower_->map;
  return (map.has_retired() ? longest_query_path() : detail::longest_path_by_overlap(map)) <= limit;
}

void RicLocator::rebuild() {
  if (!follower_->is_attached()) require_current();  // throws, as the subdivision is gone
  follower_->rebuild();
}

void RicLocator::sketch(Sketch& sketch) const {
  require_current();
  detail::sketch_walls(follower_->map, sketch);
}

Cell RicLocator::search(const SearchQuery& query) const { return detail::search_dag(follower_->map, query); }

void RicLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  if (!detail::may_filter(tester())) return PointLocation::locate_all(points, cells);
  detail::search_dag_by_filters(follower_->map, points, cells);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!cells[i]) cells[i] = query(DoublePoint2D(points[i]));
  }
}

Cell RicLocator::shoot(const Point2D& point, Sign way) const {
  require_current();
  const detail::TrapezoidalMap& map = follower_->map;
  const detail::DagNode& leaf = map.search(point, way);
  const auto [left, right, bottom, top] = leaf.trapezoid;
  const bool up = way == Sign::positive;
  return detail::first_hit(subdivision(), tester(), point,
                           {map.face_of(leaf, point), map.edge_of(up ? top : bottom), map.edge_of(up ? bottom : top),
                            map.vertex_of(up ? right : left)});
}

}  // namespace geomlib
