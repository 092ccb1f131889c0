#include "location/grid/face_grid.hpp"

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/subdivision.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "location/grid/crowded_cells.hpp"
#include "location/grid/grid_status.hpp"
#include "location/grid/landmark_weights.hpp"
#include "location/grid/leaf_placer.hpp"

namespace geomlib::detail::grid {
namespace {

/// Calls `read(subdivision, graph)`. For the library's usual classes it passes their own types, whose methods are
/// final, so that a loop over all edges makes no virtual calls.
template <class Read>
void with_final_types(const InspectablePlanarSubdivision& map, Read read) {
  const auto* own = dynamic_cast<const Subdivision*>(&map);
  const auto* graph = own != nullptr ? dynamic_cast<const HalfEdgeGraph*>(&own->representation()) : nullptr;
  if (graph != nullptr) return read(*own, *graph);
  read(map, map);
}

/// The boxes of a subdivision's vertices, in the form that Items takes.
struct VertexBoxes {
  explicit VertexBoxes(const InspectablePlanarSubdivision& map) {
    with_final_types(map, [this](const auto& subdivision, const auto& graph) { read(subdivision, graph); });
  }

  template <class Subdivision, class Graph>
  void read(const Subdivision& map, const Graph& graph) {
    const Index bound = graph.vertex_bound();
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    corners.reserve(bound);
    for (Index i = 0; i < bound; ++i) {
      const Vertex v = graph.vertex_at(i);
      const AnyPoint point = v ? map.point(v) : AnyPoint();
      const Box box = point ? point->box() : Box{nan, nan};
      corners.push_back({box.x.lo, box.y.lo});
      if (!point || box.is_exact()) continue;
      widths.resize(bound);
      widths[i] = BoxWidth(box);
    }
  }

  LargeVector<XY> corners;
  LargeVector<BoxWidth> widths;
};

/// An edge's rise is the face above it minus the face below, modulo 2^32.
template <class Subdivision, class Graph>
void add_edges(const Subdivision& map, const Graph& graph, Items& items) {
  const Vertex infinite = map.infinite_vertex();
  for (Index i = 0, bound = graph.edge_bound(); i < bound; ++i) {
    const Edge e = graph.edge_at(i);
    if (!e) continue;
    const Dart d = map.rightward_dart(e);
    const Index rise = graph.left_face(d).index() - graph.left_face(twin(d)).index();
    const Vertex left = graph.tail(d), right = graph.tail(twin(d));
    const bool is_straight = map.curve(e)->as_linear() != nullptr;
    if (is_straight && left != infinite && right != infinite) [[likely]] {
      items.add_straight(left.index(), right.index(), e, rise);
    } else {
      items.add_curve(map.edge_box(e), is_straight, e, rise);
    }
  }
}

void add_items(const InspectablePlanarSubdivision& map, Items& items) {
  items.reserve(map.num_edges() + 64);
  with_final_types(map, [&](const auto& subdivision, const auto& graph) { add_edges(subdivision, graph, items); });
  const Vertex infinite = map.infinite_vertex();
  for (const Face f : map.faces()) {
    for (const Vertex v : map.isolated_vertices(f)) {
      if (v != infinite) items.add_straight(v.index(), v.index(), v, 0);
    }
  }
}

/// The number that the rises under a point are added to. An edge that falls along an asymptote at its right counts as
/// under all points beyond that, where it should count against those short of it; one rise less everywhere is right.
Index face_below_all(const InspectablePlanarSubdivision& map, const GeomTester2D& tester) {
  Index face = map.outer_face().index();
  for (const auto& [e, end] : falling_edges(map, tester)) {
    if (end.which() == Direction::right) face -= map.face_above(e).index() - map.face_below(e).index();
  }
  return face;
}

/// Adds up rises times weights at the landmarks of a window.
class RiseSums {
 public:
  /// The sums must be 0.
  RiseSums(const Items& items, std::span<const Index> list, const Window& window, double middle, std::span<Index> sums)
      : rows_(window.rows), sums_(sums) {
    std::fill_n(from_column_.begin(), window.columns + 1, 0);
    LandmarkWeights(items, window, middle, *this).add(list);
    Index carried = 0;
    for (Index column = 0; column < window.columns; ++column) {
      Index sum = carried += from_column_[column];
      for (Index& entry : sums.subspan(column * rows_, rows_)) entry = sum += entry;
    }
  }

  void from_row(const Item& item, Index column, Index row, int amount) {
    sums_[column * rows_ + std::min(row, rows_ - 1)] +=
        item.rise * static_cast<Index>(amount) * static_cast<Index>(row < rows_);
  }
  void from_column(const Item& item, Index column, int amount) {
    from_column_[column] += item.rise * static_cast<Index>(amount);
  }

 private:
  Index rows_;
  std::span<Index> sums_;
  std::array<Index, max_root_cells + 1> from_column_;
};

/// A little more than one block holds. Six would make batches a twentieth quicker, and the index an eighth larger.
constexpr double items_per_leaf = 8;

class FaceGridBuilder final : public GridBuilder {
 public:
  FaceGridBuilder(const Items& items, FaceGrid& grid)
      : GridBuilder(items, grid.frame, grid.table, items_per_leaf),
        blocks_(grid.blocks),
        last_face_(grid.subdivision.face_bound() - 1) {}

 private:
  double find_answers(const Window& window, const Window* parent, Entry known, const Buckets& buckets,
                      std::span<Entry> entries, double /*limit*/) override {
    const double middle = middle_of(window, parent);
    Index at_centre = 0;
    if (parent != nullptr) const RiseSums central(items_, buckets.central(), *parent, middle, {&at_centre, 1});
    const RiseSums sums(items_, buckets.weighty(), window, middle, entries);
    const Index constant = known - at_centre, last = last_face_;
    for (Entry& entry : entries) entry = std::min(entry + constant, last);  // an inexact tester may sum to no face
    return 0;
  }

  void reserve_blocks(std::size_t count) override { blocks_.reserve(count); }

  Entry write_leaf(const Window& cell, std::span<const Index> list, Entry answer) override {
    if (blocks_for(list.size()) > max_leaf_blocks) return crowded_entry;
    const auto first = static_cast<Index>(blocks_.size());
    if (first + max_leaf_blocks > block_limit) throw LimitExceeded("the map is too large for adaptive-grid");
    const LeafPlacer placer(items_, cell);
    for (Index i = 0; i < list.size(); ++i) {
      const Index lane = i % FaceBlock::capacity;
      if (lane == 0) blocks_.emplace_back().face = answer;
      FaceBlock& block = blocks_.back();
      const Item item = items_[list[i]];
      block.change[FaceBlock::capacity] = static_cast<Index>(cell.bits);
      block.cells[lane] = item.cell;
      block.change[lane] = item.rise * static_cast<Index>(-placer.place(item, block, lane));
    }
    return make_leaf(first, blocks_for(list.size()));
  }

  LargeVector<FaceBlock>& blocks_;
  Index last_face_;
};

}  // namespace

FaceGrid::FaceGrid(const InspectablePlanarSubdivision& map, const GeomTester2D& map_tester)
    : EdgeGeometry(map_tester), subdivision(map) {
  require_supported_ends(map);
  const VertexBoxes boxes(map);
  Items items(*this, frame);
  items.set_points(boxes.corners, boxes.widths);
  add_items(map, items);
  FaceGridBuilder builder(items, *this);
  builder.build(face_below_all(map, tester));
  release_unused(blocks);
  if (builder.has_crowded_entries()) crowded = std::make_unique<CrowdedCells>(*this, items, builder);
}

FaceGrid::~FaceGrid() = default;

Cell FaceGrid::locate_exactly(const Point2D& point) const { return search_grid(*this, {point, subdivision, tester}); }

}  // namespace geomlib::detail::grid
