#include "location/jump/jump_index.hpp"

#include <algorithm>
#include <array>
#include <boost/container/static_vector.hpp>
#include <utility>
#include <vector>

#include "location/ric/ric_search.hpp"
#include "triangulation/walk_status.hpp"

namespace geomlib::detail {

// A trapezoidal map tells a point's face by the edge directly below it. For a point in a crowded square that is a side
// of its own triangle or, outside, an edge of the hull. A long path of collinear points is all hull, and all crowded.
JumpIndex::JumpIndex(const Triangulation& triangulation, const TriangulationOptions& options)
    : triangulation_(triangulation), mesh_(mesh_of(triangulation)), records_(mesh_), grid_(records_) {
  const std::vector<Index> crowded = grid_.crowded_triangles(records_);
  if (mesh_.is_flat() ? mesh_.num_vertices() <= TriangleGrid::max_triangles : crowded.empty()) return;

  std::vector<bool> is_needed(mesh_.num_faces());
  is_needed[HalfEdgeArrays::outside] = true;
  for (const Index triangle : crowded) is_needed[triangle] = true;
  std::vector<Edge> edges;
  for (Index d = 0; d < mesh_.num_darts(); d += 2) {
    if (is_needed[mesh_.face(d)] || is_needed[mesh_.face(d ^ 1)]) edges.push_back(triangulation.edge_at(d / 2));
  }
  crowds_.emplace(triangulation, *options.tester).build(edges, {}, {.seed = options.seed});
}

std::size_t JumpIndex::memory_bytes() const {
  return records_.memory_bytes() + grid_.memory_bytes() + (crowds_ ? crowds_->memory_bytes() : 0);
}

Cell JumpIndex::locate_in_crowd(const Point2D& point) const {
  const auto [on, face] = crowds_->locate(point);
  return on ? on : face;
}

MeshPlace JumpIndex::jump(const Point2D& point) const {
  if (mesh_.is_flat()) return crowds_ ? MeshPlace{locate_in_crowd(point)} : MeshPlace{{}, 0};
  FixedXY p{};
  const Index start = records_.round(round_closely(point), p) ? grid_.start(p) : TriangleGrid::outside;
  if (start == TriangleGrid::outside) return {Face(start)};
  if (start == TriangleGrid::crowded) return {locate_in_crowd(point)};

  // From a side that has the point on its inner side, the first step goes to the side that is closest to the point.
  const Probe probe(point, exact_tester());
  Index d = mesh_.side(start);
  for (int k = 0; k < 2 && mesh_.points().turn(mesh_.tail(d), mesh_.head(d), probe) != Sign::positive; ++k) {
    d = mesh_.next(d);
  }
  return {{}, d};
}

// The triangle is the last one of the rough walk, if that began. Nearly always the point is close to one of its sides,
// or beyond the hull there, so that the exact tests of one or two triangles settle it.
Cell JumpIndex::finish(XY point, Index triangle) const {
  const DoublePoint2D exact(point);
  const Probe probe(exact, exact_tester());
  for (int tries = 0; tries < 2 && triangle != TriangleGrid::outside && triangle != TriangleGrid::crowded; ++tries) {
    const Index d = mesh_.side(triangle);
    const std::array sides{d, mesh_.next(d), mesh_.previous(d)};
    std::array<Sign, 3> turns{};
    for (int k = 0; k < 3; ++k) turns[k] = mesh_.points().turn(mesh_.tail(sides[k]), mesh_.head(sides[k]), probe);
    if (const auto beyond = std::ranges::find(turns, Sign::negative) - turns.begin(); beyond < 3) {
      triangle = mesh_.face(sides[beyond] ^ 1);
      if (triangle == TriangleGrid::outside) return Face(triangle);
      continue;
    }
    for (int k = 0; k < 3; ++k) {
      if (turns[k] != Sign::zero || turns[(k + 2) % 3] == Sign::zero) continue;
      return turns[(k + 1) % 3] == Sign::zero ? Cell(Vertex(mesh_.head(sides[k]))) : Edge(sides[k] / 2);
    }
    return Face(triangle);
  }
  const MeshPlace start = jump(exact);
  if (start.cell) return start.cell;
  WalkStatus walk(probe, 0);
  walk.prepare(mesh_, start.dart, WalkRule::brown_faigle);
  return partition_search(walk, SearchQuery(exact, triangulation_, exact_tester()));
}

Cell JumpIndex::locate(XY point) const {
  FixedXY p{};
  if (mesh_.is_flat()) return finish(point, TriangleGrid::outside);
  Index at = records_.round(point, p) ? grid_.start(p) : TriangleGrid::outside;
  if (at == TriangleGrid::outside) return Face(at);
  for (Index steps = 0; steps < max_steps && at != TriangleGrid::crowded; ++steps) {
    const auto [least, onwards] = records_[at].step(p);
    if (records_.is_surely_inside(records_[at], least)) return Face(at);
    if (least >= 0 || onwards == TriangleGrid::outside) break;
    at = onwards;
  }
  return finish(point, at);
}

// All walks of the block take one step in each round, and ask for the record that they will read in the next. So they
// wait for memory together.
void JumpIndex::locate_block(Coordinates points, std::span<Cell> cells) const {
  struct Walk {
    FixedXY point;
    Index at, query;
  };
  const auto prefetch = [](const TriangleRecord& record) {
    __builtin_prefetch(&record);
    __builtin_prefetch(&record.extent);
  };
  std::array<Walk, block_size> walks;
  std::array<Index, block_size> last;  // for each query: its face or, with the bit `unsure`, its last triangle
  constexpr Index unsure = Index{1} << 31;
  static_assert((TriangleGrid::crowded & unsure) != 0);

  std::size_t count = 0;
  for (Index i = 0; i < points.size(); ++i) {
    if (Walk& walk = walks[count]; records_.round(points[i], walk.point)) {
      walk.query = i;
      __builtin_prefetch(&grid_.start(walk.point));
      ++count;
    } else {
      last[i] = is_finite(points[i]) ? TriangleGrid::outside : unsure;
    }
  }
  for (Walk walk : std::span(walks).first(std::exchange(count, 0))) {
    last[walk.query] = walk.at = grid_.start(walk.point);
    if (walk.at == TriangleGrid::outside || walk.at == TriangleGrid::crowded) continue;
    prefetch(records_[walk.at]);
    walks[count++] = walk;
  }
  for (Index steps = 0; steps < max_steps && count > 0; ++steps) {
    for (const Walk walk : std::span(walks).first(std::exchange(count, 0))) {
      const TriangleRecord& triangle = records_[walk.at];
      const auto [least, onwards] = triangle.step(walk.point);
      last[walk.query] = walk.at | (records_.is_surely_inside(triangle, least) ? 0 : unsure);
      const Index next = onwards & static_cast<Index>(least >> 63);  // `outside` if the walk has ended
      prefetch(records_[next]);
      walks[count] = {walk.point, next, walk.query};
      count += next != TriangleGrid::outside ? 1 : 0;
    }
  }

  boost::container::static_vector<XY, block_size> in_crowds;
  for (Index i = 0; i < points.size(); ++i) {
    if (last[i] < unsure) [[likely]] {
      cells[i] = Face(last[i]);
    } else if (last[i] == TriangleGrid::crowded) {
      in_crowds.push_back(points[i]);
    } else {
      cells[i] = finish(points[i], last[i] - unsure);
    }
  }
  if (in_crowds.empty()) return;
  std::array<Cell, block_size> found;
  search_dag_by_filters(*crowds_, std::span<const XY>(in_crowds.data(), in_crowds.size()),
                        std::span(found).first(in_crowds.size()));
  for (Index i = 0, k = 0; i < points.size(); ++i) {
    if (last[i] != TriangleGrid::crowded) continue;
    cells[i] = found[k] ? found[k] : locate_in_crowd(DoublePoint2D(points[i]));
    ++k;
  }
}

void JumpIndex::locate_all(Coordinates points, std::span<Cell> cells) const {
  if (mesh_.is_flat()) {
    for (std::size_t i = 0; i < points.size(); ++i) cells[i] = locate(points[i]);
    return;
  }
  for (std::size_t first = 0; first < points.size(); first += block_size) {
    const std::size_t count = std::min(block_size, points.size() - first);
    locate_block(points.slice(first, count), cells.subspan(first, count));
  }
}

}  // namespace geomlib::detail
