#include "location/ric/ric_search.hpp"

#include <array>

#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

// The test of an inner node. It looks like the shared separator of its vertex or edge.
class DagSeparator final : public Separator {
 public:
  explicit DagSeparator(const TrapezoidalMap& map) : map_(map) {}
  const DagNode* node = nullptr;

  Discrimination which_side(const SearchQuery& query) const override {
    const double value = node->value(query.filter_xy());
    if (std::fabs(value) > node->error) [[likely]] {
      return {value > 0 ? Sign::positive : Sign::negative};
    }
    return {map_.exact_side(*node, query.point())};
  }

  std::string name(const SearchQuery& query) const override {
    if (is_site() && is_falling_end(map_.point_of(node->item()))) return "a vertical asymptote";
    if (!map_.cell_of(*node)) return is_site() ? "a former vertex" : "a former edge";
    return with_shared_separator([&](const Separator& shared) { return shared.name(query); });
  }
  std::string_view side_name(Sign side) const override {
    return with_shared_separator([&](const Separator& shared) { return shared.side_name(side); });
  }
  void sketch(const SearchQuery& query, Sketch& sketch) const override {
    if (map_.cell_of(*node)) with_shared_separator([&](const Separator& shared) { shared.sketch(query, sketch); });
  }
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override {
    if (map_.cell_of(*node))
      with_shared_separator([&](const Separator& shared) { shared.sketch_side(query, side, sketch); });
  }

 private:
  bool is_site() const { return node->kind() == DagNode::Kind::site; }

  template <class Use>
  std::invoke_result_t<Use, const Separator&> with_shared_separator(Use use) const {
    return is_site() ? use(VertexRegion(map_.vertex_of(node->item()))) : use(CurveRegion(map_.edge_of(node->item())));
  }

  const TrapezoidalMap& map_;
};

// The region is the trapezoid that a node once was.
class DagStatus final : public SearchStatus {
 public:
  DagStatus(const TrapezoidalMap& map, const Point2D& point)
      : map_(map), point_(point), nodes_(map.nodes().data()), separator_(map) {}

  const Region& first_region() override { return enter(nodes_); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) [[unlikely]] {
      if (const Cell cell = map_.cell_of(*separator_.node)) return found(cell);
    }
    return enter(nodes_ + separator_.node->child[outcome.side != Sign::negative]);
  }

 private:
  const Region& enter(const DagNode* node) {
    map_.fetch_ahead(static_cast<std::size_t>(node - nodes_), block_);
    for (; !node->is_test(); node = nodes_ + node->child[0]) {
      if (node->is_leaf()) return found(map_.face_of(*node, point_));
    }
    separator_.node = node;
    return split_by(separator_);
  }

  const TrapezoidalMap& map_;
  const Point2D& point_;
  const DagNode* nodes_;
  std::size_t block_ = 0;  // the first of the nodes that were last fetched
  DagSeparator separator_;
};

// Where a wall from a point ends on an arc, roughly.
double wall_end(const TrapezoidalMap& map, XY from, Index arc, double open_end) {
  if (arc == no_index) return open_end;
  const AnyMonotoneCurve curve = map.curve_of(arc);
  if (const LinearCurve2D* line = curve->as_linear(); line != nullptr && line->is_vertical()) return open_end;
  const Interval span = curve->box().x;
  const Interval y = curve->y_range(std::clamp(from.x, span.lo, span.hi));
  return y.is_bounded() ? y.middle() : open_end;
}

}  // namespace

Cell search_dag(const TrapezoidalMap& map, const SearchQuery& query) {
  DagStatus status(map, query.point());
  return partition_search(status, query);
}

void search_dag_by_filters(const TrapezoidalMap& map, Coordinates points, std::span<Cell> cells) {
  struct Lane {
    XY point;
    const DagNode* node;
    std::size_t query;
  };
  const DagNode* nodes = map.nodes().data();
  std::array<Lane, 32> lanes;
  std::size_t busy = 0, next = 0;
  while (busy > 0 || next < points.size()) {
    for (; busy < lanes.size() && next < points.size(); ++next) {
      cells[next] = {};
      const XY point = points[next];
      if (is_finite(point)) lanes[busy++] = {point, nodes, next};
    }
    for (std::size_t i = 0; i < busy;) {
      Lane& lane = lanes[i];
      const DagNode& node = *lane.node;
      if (!node.is_leaf()) [[likely]] {
        const double value = node.value(lane.point);
        if (std::fabs(value) > node.error || !node.is_test()) [[likely]] {
          lane.node = nodes + node.child[value > 0];
          __builtin_prefetch(lane.node);
          ++i;
          continue;
        }
      } else if (const Face face = map.face_of(node)) {
        cells[lane.query] = face;
      }
      lane = lanes[--busy];
    }
  }
}

void sketch_walls(const TrapezoidalMap& map, Sketch& sketch) {
  for (Index i = 0; i < map.sites().size(); ++i) {
    const TrapezoidalMap::Site& site = map.sites()[i];
    if (!site.vertex) continue;
    const XY at = map.point_of(i)->approximate();
    sketch.segment({at.x, wall_end(map, at, map.nodes()[site.lower].trapezoid.bottom, -HUGE_VAL)},
                   {at.x, wall_end(map, at, map.nodes()[site.upper].trapezoid.top, HUGE_VAL)}, 0);
  }
}

}  // namespace geomlib::detail
