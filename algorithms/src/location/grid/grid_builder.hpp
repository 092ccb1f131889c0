#pragma once

#include <array>
#include <vector>

#include "location/grid/buckets.hpp"
#include "location/grid/cell_table.hpp"

namespace geomlib::detail::grid {

/// Builds a table from the root down. Each cell gets an allowance of bytes that its whole subtree must fit in, and is
/// refined only as far as that goes. So memory is linear on any input, and each level takes linear time. A subclass
/// says what the answers are, and writes the leaves.
class GridBuilder {
 public:
  /// The frame must be that of the items. A cell is refined until its parts hold about `items_per_leaf`.
  GridBuilder(const Items& items, Frame& frame, LargeVector<Entry>& table, double items_per_leaf)
      : items_(items), frame_(frame), table_(table), items_per_leaf_(items_per_leaf) {}
  virtual ~GridBuilder() = default;

  /// Sets the frame and fills the table. `outside` is the answer far from all items. A query may be looked up by a
  /// point that is off by `blur` in each coordinate.
  void build(Entry outside, double blur = 0);

  bool has_crowded_cells() const { return !crowded_.empty(); }
  /// Whether a query can meet a crowded entry: in a crowded cell, or outside the grid if items reach there.
  bool has_crowded_entries() const { return has_crowded_cells() || items_.reach_outside(); }
  /// Whether a range of x, in units, meets that of a crowded cell.
  bool meets_crowded_column(Interval x) const;

 protected:
  /// Sets each entry, which is 0, to the answer at the landmark of that cell of the window. `parent` is the cell that
  /// the window divides and `known` the answer at its centre; for the root, null and the answer outside. Returns the
  /// bytes that the answers will take beyond their entries. Once that exceeds the limit, it may give up.
  virtual double find_answers(const Window& window, const Window* parent, Entry known, const Buckets& buckets,
                              std::span<Entry> entries, double limit) = 0;
  /// Whether refining a full cell could part its items.
  virtual bool can_part(std::span<const Index> /*list*/) const { return true; }
  /// Makes room for about so many blocks.
  virtual void reserve_blocks(std::size_t count) = 0;
  /// Appends the blocks of a cell with this answer at its centre and returns its entry, or else `crowded_entry`.
  virtual Entry write_leaf(const Window& cell, std::span<const Index> list, Entry answer) = 0;

  /// The y, in units, below which an end counts as low for the window's weights.
  static double middle_of(const Window& window, const Window* parent) {
    return (parent ? *parent : window).centre(0, 0).y;
  }

  const Items& items_;

 private:
  /// A window's entries in the table, and what they cost; infinite if they were over the limit and are not there.
  struct Division {
    std::size_t first;
    double cost;
  };

  double root_cells_for(const Box& box, std::span<const Index> all);
  Division divide(const Window& window, const Window* parent, Entry known, std::span<const Index> list,
                  Buckets& buckets, double limit);
  double finish_cells(std::size_t first, const Window& window, const Buckets& buckets, double spare);
  int bits_to_spare(const Window& cell) const;
  int choose_fan(const Window& cell, std::span<const Index> list, double allowance) const;
  Entry build_cell(const Window& cell, std::span<const Index> list, Entry answer, double& spare);
  Entry refine_round_curves(const Window& cell, std::span<const Index> list, Entry answer, Entry leaf);
  void mark_outside(Entry outside);

  Frame& frame_;
  LargeVector<Entry>& table_;
  double items_per_leaf_;
  std::array<Buckets, root_bits - finest_bits + 1> buckets_;  // scratch space, by the size of the cell that is refined
  std::vector<Interval> crowded_;                             // the x-ranges of the crowded cells
};

}  // namespace geomlib::detail::grid
