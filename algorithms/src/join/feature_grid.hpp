#pragma once

#include <bit>

#include "join/shape_table.hpp"
#include "join/trapezoid_tree.hpp"
#include "location/grid/cell_table.hpp"
#include "location/grid/leaf_edges.hpp"

/// The adaptive grid of cell_table.hpp, with sets of features as its answers.
///
/// A leaf lists its *candidates*: the polygons that hold its centre or have an edge in it, by ascending number. One bit
/// for each, at the candidate's *slot*, says whether the polygon holds the centre. Each edge between the centre and a
/// query toggles its polygon's bit, so no crossing of two edges is ever computed. Polylines, points and curves toggle
/// nothing; they only send the queries near them to the tester.
namespace geomlib::detail::join {

using grid::Entry;

/// An answer is 0 for no feature, a feature's number plus 1, or this plus the place of a list. The same form holds sets
/// of polygons while the grid is built. No list has the place 0, so the bare value marks a query that needs more work.
inline constexpr Entry list_answer = Entry{1} << 29;

/// Up to seven edges of a leaf. An edge that two polygons share takes one lane, and toggles both.
///
/// A *narrow* leaf has up to six candidates, which each of its blocks repeats. A *wide* one has them in a list, and may
/// have any number of blocks, though its entry says one.
struct FeatureBlock : grid::LeafEdges {
  static constexpr Index narrow_slots = 6, wide_slots = 0xFFFE;

  std::array<Cell, capacity> cells{};  ///< In the ShapeTable.
  std::uint8_t bits = 0;               ///< The leaf's cell is 2^bits units wide.
  std::uint8_t at_centre = 0;          ///< Narrow: the candidates' bits.
  std::uint16_t wide_blocks = 0;       ///< Wide: the leaf's number of blocks. Narrow: 0.
  /// Narrow: in two words a byte for each lane with the bits that it toggles, and then the candidates' features.
  /// Wide: a word for each lane, each half of which is 0 or a slot plus 1, and then the place of the list.
  std::array<Index, 8> words{};

  bool is_wide() const { return wide_blocks != 0; }
  std::uint64_t narrow_toggles() const { return std::uint64_t{words[1]} << 32 | words[0]; }
  Index wide_list() const { return words[capacity]; }

  /// Calls `visit(slot)` for each candidate that a lane toggles.
  template <class Visit>
  void for_each_slot(Index lane, Visit visit) const {
    if (is_wide()) {
      for (Index pair = words[lane]; pair != 0; pair >>= 16) visit((pair & 0xFFFF) - 1);
      return;
    }
    for (Index slots = narrow_toggles() >> (8 * lane) & 0xFF; slots != 0; slots &= slots - 1) {
      visit(static_cast<Index>(std::countr_zero(slots)));
    }
  }
};
static_assert(sizeof(FeatureBlock) == grid::block_bytes);

/// A leaf of either form.
struct Leaf {
  std::span<const FeatureBlock> blocks;
  std::span<const Index> features;  ///< By slot. Two parts of one feature give it twice.
  const Index* wide_bits;           ///< Null if it is narrow.

  bool holds_centre(Index slot) const {
    return ((wide_bits != nullptr ? wide_bits[slot / 32] >> slot % 32 : Index{blocks.front().at_centre} >> slot) & 1) !=
           0;
  }
};

struct FeatureGrid {
  /// Vector loads may run so many words past a list.
  static constexpr std::size_t list_padding = 8;

  /// `widths` are those that `shapes.fill` returned, and `blur` is the error of a query's rounded place.
  void build(const ShapeTable& shapes, std::span<const grid::BoxWidth> widths, double blur);
  /// Whether arrays from a file are safe to search.
  bool is_valid(const ShapeTable& shapes, std::size_t num_features) const;

  grid::CellTable cells() const { return {frame, table.data()}; }
  /// A list is its length and then its features. That of a wide leaf goes on with the bits at the centre.
  std::span<const Index> list_at(Index place) const { return lists.subspan(place + 1, lists[place]); }
  Leaf leaf(Entry entry) const {
    const FeatureBlock& first = blocks[grid::first_block(entry)];
    if (!first.is_wide()) return {{&first, grid::num_blocks(entry)}, std::span(first.words).subspan(2), nullptr};
    const std::span<const Index> features = list_at(first.wide_list());
    return {{&first, first.wide_blocks}, features, features.data() + features.size()};
  }

  /// Appends the features that cover a point of the plane, ascending, by the tester alone wherever an edge is near.
  void append_exactly(const ShapeTable& shapes, const Point2D& point, std::vector<Index>& features) const;

  grid::Frame frame;
  FlatArray<Entry> table;
  FlatArray<FeatureBlock> blocks;
  FlatArray<Index> lists;
  FlatArray<std::uint8_t> occupancy;  ///< See OccupancyPyramid.
  TrapezoidTree crowded;              ///< Answers for the crowded entries.
};

/// Says which squares of 2^level by 2^level root cells hold a leaf or a refined cell, so that a search by distance
/// skips empty space. The bytes of level 1 come first, column by column, and the top level has one.
class OccupancyPyramid {
 public:
  explicit OccupancyPyramid(const grid::Frame& frame);

  int top_level() const { return top_level_; }
  std::size_t size() const { return starts_[top_level_ + 1]; }
  std::size_t place(int level, Index column, Index row) const {
    return starts_[level] + std::size_t{column >> level} * across(rows_, level) + (row >> level);
  }
  LargeVector<std::uint8_t> fill(std::span<const Entry> table) const;

 private:
  static Index across(Index cells, int level) { return ((cells - 1) >> level) + 1; }

  Index columns_, rows_;
  int top_level_;
  std::array<std::size_t, 18> starts_{};
};

}  // namespace geomlib::detail::join
