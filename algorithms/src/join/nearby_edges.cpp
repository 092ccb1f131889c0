#include "join/nearby_edges.hpp"

#include "geomlib/algorithms/surface/surface.hpp"

namespace geomlib::detail::join {

NearbyEdges::NearbyEdges(const IndexData& data, const Point2D& point, double radius)
    : data_(data),
      shapes_(data.planar()),
      point_(point),
      coordinates_(point.approximate()),
      place_(data.place_of(point)->box()),
      pyramid_(data.grid.frame),
      radius_(radius) {
  if (data.surface) data.surface->cover_disc(coordinates_, radius, disc_);
}

void NearbyEdges::shrink_to(double radius) {
  if (!(radius < radius_)) return;
  radius_ = radius;
  if (data_.surface) data_.surface->cover_disc(coordinates_, radius, disc_);
}

void NearbyEdges::search(bool all_owners) {
  all_owners_ = all_owners;
  if (!data_.grid.crowded.nodes.empty()) visit(data_.grid.crowded.root());
  const grid::Window root = data_.grid.frame.root();
  visit(Square{&root, 0, pyramid_.top_level(), 0, 0});
}

bool NearbyEdges::reaches(const Box& box, double planar_distance) const {
  if (!data_.surface) return planar_distance <= radius_;
  return std::ranges::any_of(disc_, [&](const Box& part) { return part.meets(box); });
}

bool NearbyEdges::reaches(Cell cell) const {
  if (shapes_.is_piece(cell) || (!data_.surface && !shapes_.all_doubles())) return true;
  // On a surface the distances are taken to these rounded corners too.
  const XY a = shapes_.corners[cell.index()], b = shapes_.corners[cell.index() + (cell.edge() ? 1 : 0)];
  const Box box = hull(Box{a.x, a.y}, {b.x, b.y});
  return reaches(box, box_distance(box, place_));
}

// The corners of cells are doubles, so the box is exact.
Box NearbyEdges::box_of(const Square& square) const {
  const grid::Window corner = square.window->cell(square.column, square.row);
  const double side = grid::units(corner.bits + square.level);
  const XY low = data_.grid.frame.to_plane({corner.x, corner.y});
  const XY high = data_.grid.frame.to_plane({corner.x + side, corner.y + side});
  return {Interval::around(low.x, high.x), Interval::around(low.y, high.y)};
}

void NearbyEdges::visit(const Square& square) {
  const FeatureGrid& index = data_.grid;
  const grid::Window& window = *square.window;
  const auto entry_at = [&](Index column, Index row) {
    return index.table[square.first + std::size_t{column} * window.rows + row];
  };
  if (square.level == 0) {
    const Entry entry = entry_at(square.column, square.row);
    if (!grid::is_refined(entry)) return visit(index.leaf(entry));
    const grid::Window parts = window.cell(square.column, square.row).refined(grid::fan_of(entry));
    return visit(Square{&parts, grid::first_entry(entry), grid::fan_of(entry), 0, 0});
  }

  struct Quarter {
    double distance;
    Box box;
    Square square;
  };
  std::array<Quarter, 4> quarters{};
  std::size_t count = 0;
  const int level = square.level - 1;
  for (Index i = 0; i < 4; ++i) {
    const Index column = square.column + (i / 2 << level), row = square.row + (i % 2 << level);
    if (column >= window.columns || row >= window.rows) continue;
    if (level == 0 && (grid::is_answer(entry_at(column, row)) || entry_at(column, row) == grid::crowded_entry))
      continue;
    if (level > 0 && square.first == 0 && index.occupancy[pyramid_.place(level, column, row)] == 0) continue;
    const Square part{&window, square.first, level, column, row};
    const Box box = box_of(part);
    quarters[count] = {box_distance(box, place_), box, part};
    for (std::size_t k = count++; k > 0 && quarters[k].distance < quarters[k - 1].distance; --k) {
      std::swap(quarters[k], quarters[k - 1]);
    }
  }
  for (const Quarter& quarter : std::span(quarters).first(count)) {
    if (reaches(quarter.box, quarter.distance)) visit(quarter.square);
  }
}

void NearbyEdges::visit(const Leaf& leaf) {
  for (const FeatureBlock& block : leaf.blocks) {
    for (Index lane = 0; lane < FeatureBlock::capacity && block.cells[lane]; ++lane) {
      const Cell cell = block.cells[lane];
      // A long edge is in many leaves.
      if (!reaches(cell) || (++lanes_reached_ > 256 && !taken_.insert(std::bit_cast<Index>(cell)).second)) continue;
      bool bounds_polygon = false;
      block.for_each_slot(lane, [&](Index slot) {
        take(cell, leaf.features[slot]);
        bounds_polygon = true;
      });
      if (!bounds_polygon) take(cell, shapes_.feature_of(cell));
    }
  }
}

void NearbyEdges::visit(TrapezoidTree::Subtree subtree) {
  const TrapezoidTree& tree = data_.grid.crowded;
  if (tree.is_leaf(subtree)) {
    for (std::size_t i = subtree.first; i < subtree.last; ++i) {
      const Trapezoid& trapezoid = tree.trapezoids[i];
      for (const Cell cell : {trapezoid.one, trapezoid.other}) {
        if (!cell || !reaches(cell)) continue;
        for (const Index owner : tree.owners_of(i)) {
          if (!take(cell, TrapezoidTree::feature_of(shapes_, trapezoid, owner)) || !all_owners_) break;
        }
      }
    }
    return;
  }
  const std::array children = subtree.children();
  const std::array distances{tree.nodes[children[0].node].distance_from(place_),
                             tree.nodes[children[1].node].distance_from(place_)};
  const std::size_t nearer = distances[1] < distances[0] ? 1 : 0;
  for (const std::size_t i : {nearer, 1 - nearer}) {
    const auto may_meet = [&](const Box& part) { return tree.nodes[children[i].node].may_meet(part); };
    if (data_.surface ? std::ranges::any_of(disc_, may_meet) : distances[i] <= radius_) visit(children[i]);
  }
}

}  // namespace geomlib::detail::join
