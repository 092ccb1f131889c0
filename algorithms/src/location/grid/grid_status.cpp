#include "location/grid/grid_status.hpp"

#include <limits>
#include <span>
#include <string>

#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "location/grid/crowded_cells.hpp"
#include "location/grid/landmark_weights.hpp"
#include "location/ric/ric_search.hpp"

namespace geomlib::detail::grid {
namespace {

/// The cell of one level that holds the point. Arithmetic on the coordinates finds it, so this test always gives
/// "within", and serves only to show that step in a trace.
class GridCellLookup final : public Separator {
 public:
  Box box{};
  int level = 0;

  Discrimination which_side(const SearchQuery& /*query*/) const override { return {Sign::zero}; }
  std::string name(const SearchQuery& /*query*/) const override {
    return level == 0 ? "this cell of the grid" : "this cell of the finer grid at level " + std::to_string(level);
  }
  std::string_view side_name(Sign /*side*/) const override { return "within"; }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override { sketch.box(box, 0); }
};

/// An edge of a leaf. It is positive if the edge lies between the landmark and the point: that is, if the way from the
/// landmark, first sideways and then straight up or down, crosses it an odd number of times.
class EdgeFromLandmark final : public Separator {
 public:
  EdgeFromLandmark(const FaceGrid& grid, const DoublePoint2D& landmark) : grid_(grid), landmark_(landmark) {}
  const Separator& become(Edge e) {
    edge_ = e;
    return *this;
  }
  /// What the last test adds to the number of the face, modulo 2^32.
  Index change() const {
    const InspectablePlanarSubdivision& map = grid_.subdivision;
    return static_cast<Index>(amount_) * (map.face_above(edge_).index() - map.face_below(edge_).index());
  }

  Discrimination which_side(const SearchQuery& query) const override {
    using Contact = WeightChange::Contact;
    const auto [contact, amount] = weight_change(grid_, edge_, landmark_, query.point());
    amount_ = amount;
    if (contact == Contact::none) return {amount == 0 ? Sign::negative : Sign::positive};
    const Direction end = contact == Contact::left_end ? Direction::left : Direction::right;
    const Cell cell = contact == Contact::interior ? Cell(edge_) : Cell(grid_.subdivision.end_vertex(edge_, end));
    return {Sign::zero, &contact_.become(cell)};
  }
  std::string name(const SearchQuery& /*query*/) const override { return to_string(edge_); }
  std::string_view side_name(Sign side) const override {
    if (side == Sign::zero) return "on";
    return side == Sign::positive ? "cut off from the landmark by" : "not cut off from the landmark by";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override { sketch.cell(edge_, 0); }

 private:
  const FaceGrid& grid_;
  const DoublePoint2D& landmark_;
  Edge edge_;
  mutable int amount_ = 0;  // it serves one query
  mutable CellRegion contact_;
};

/// Goes down the levels of the grid, and then through the edges and isolated vertices of the leaf. It starts with the
/// face at the leaf's landmark, and each edge between that and the point changes the face.
class GridStatus final : public SearchStatus {
 public:
  /// `near` stands for the point in the table, and has led to this entry, which is not a crowded one.
  GridStatus(const FaceGrid& grid, XY near, Entry entry, bool shows_levels)
      : grid_(grid), near_(near), face_(entry), is_descending_(shows_levels), edge_(grid, landmark_) {
    if (is_answer(entry)) return;
    leaf_ = {&grid.blocks[first_block(entry)], num_blocks(entry)};
    landmark_ = grid.cells().landmark_near(near, leaf_.front().bits());
    face_ = leaf_.front().face;
  }

  const Region& first_region() override {
    if (!is_descending_) return next_item();
    descent_ = grid_.cells().root_cell(near_);
    return show_level();
  }

  const Region& next_region(Discrimination outcome) override {
    if (is_descending_) {
      is_descending_ = is_refined(descent_.entry);
      if (!is_descending_) return next_item();
      bits_ -= fan_of(descent_.entry);
      descent_.entry = grid_.table[descent_.step()];
      ++lookup_.level;
      return show_level();
    }
    if (outcome.side == Sign::zero) return *outcome.region;
    if (is_at_edge_ && outcome.side == Sign::positive) face_ += edge_.change();
    return next_item();
  }

  std::string describe(const SearchQuery& /*query*/) const override {
    if (is_descending_) {
      return lookup_.level == 0 ? "The point's coordinates give its cell in the grid, without a comparison."
                                : "Many edges meet that cell, so it holds a finer grid.";
    }
    return "The landmark of this cell is in " + to_string(Face(leaf_.front().face)) +
           ". Each edge of the cell that cuts the point off from the landmark changes the face.";
  }
  void sketch(const SearchQuery& query, Sketch& sketch) const override {
    if (is_descending_) return;
    const XY from = landmark_.xy(), to = query.point().approximate();
    sketch.box(lookup_.box, 0);
    sketch.point(from, 0);
    sketch.segment(from, {to.x, from.y}, 1);
    sketch.segment({to.x, from.y}, to, 1);
  }

 private:
  const Region& show_level() {
    // The first and the last cell of an axis stand for all that is beyond.
    const auto range = [&](const Axis& axis, double coordinate) {
      constexpr double infinity = std::numeric_limits<double>::infinity();
      const auto low = static_cast<double>(axis.snap(coordinate) >> bits_ << bits_);
      const double high = low + units(bits_);
      return Interval(low == 0 ? -infinity : axis.to_plane(low), high > axis.limit() ? infinity : axis.to_plane(high));
    };
    lookup_.box = {range(grid_.frame.x, near_.x), range(grid_.frame.y, near_.y)};
    return split_by(lookup_);
  }

  const Region& next_item() {
    for (; next_ < leaf_.size() * FaceBlock::capacity; ++next_) {
      const Cell cell = leaf_[next_ / FaceBlock::capacity].cells[next_ % FaceBlock::capacity];
      if (!cell) continue;
      ++next_;
      is_at_edge_ = cell.kind() == CellKind::edge;
      if (is_at_edge_) return split_by(edge_.become(cell.edge()));
      vertex_ = VertexRegion(cell.vertex());
      return split_by(vertex_);
    }
    // An inexact tester may sum to no face.
    const InspectablePlanarSubdivision& map = grid_.subdivision;
    return found(face_ < map.face_bound() ? Face(face_) : map.outer_face());
  }

  const FaceGrid& grid_;
  XY near_;
  Index face_;

  bool is_descending_;
  Descent descent_{};
  int bits_ = root_bits;
  GridCellLookup lookup_;

  std::span<const FaceBlock> leaf_;  // empty if no edge meets the cell
  std::size_t next_ = 0;
  bool is_at_edge_ = false;
  DoublePoint2D landmark_{0, 0};
  EdgeFromLandmark edge_;
  VertexRegion vertex_;
};

}  // namespace

Cell search_grid(const FaceGrid& grid, const SearchQuery& query) {
  const XY near = nearby_doubles(grid.frame, query.point());
  const Entry entry = grid.cells().descend(near).entry;
  if (entry == crowded_entry) return search_dag(grid.crowded->map_for(near), query);
  GridStatus status(grid, near, entry, query.tracer() != nullptr);
  return partition_search(status, query);
}

}  // namespace geomlib::detail::grid
