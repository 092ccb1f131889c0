#pragma once

#include <span>

#include "location/grid/leaf_edges.hpp"

namespace geomlib::detail::grid {

/// A cell with more items is refined. A second block costs a query little, and spares the build a quarter of its time.
inline constexpr Index most_in_whole_cell = 2 * LeafEdges::capacity;

/// The items that may meet each cell of a window, margins included. It keeps its memory from one window to the next.
class Buckets {
 public:
  /// Sorts the listed items into the cells, and returns the bytes that those take if none is refined. Once that must
  /// exceed the limit, it may give up and return infinity. `middle` is as for `LandmarkWeights`.
  double fill(const Items& items, std::span<const Index> list, const Window& window, double middle, double limit);

  /// The places of the cells that items meet, ascending.
  std::span<const Index> occupied() const { return occupied_.all(); }
  /// The items of the k-th of those cells.
  std::span<const Index> items_of(std::size_t k) const {
    return all().subspan(starts_[k], starts_[k + 1] - starts_[k]);
  }
  /// The items of all cells, one cell after the other.
  std::span<const Index> all() const { return sorted_.all(); }
  /// The number of items in the cells that are to be refined.
  double num_in_full_cells() const { return in_full_cells_; }

  /// The items that may weigh on a landmark of the window's cells. Of any other, the ends' shares cancel.
  std::span<const Index> weighty() const { return weighty_.all(); }
  /// The same for the window's own centre.
  std::span<const Index> central() const { return central_.all(); }

  /// Frees all but the cells and their items.
  void keep_only_cells() {
    visits_ = {};
    for (List<Index>* numbers : {&counts_, &long_, &weighty_, &central_}) *numbers = {};
  }

 private:
  /// A list that takes an entry or not without a branch.
  template <class T>
  class List {
   public:
    void clear() { size_ = 0; }
    void make_room(std::size_t more) {
      if (size_ + more >= entries_.size()) [[unlikely]] {
        entries_.resize(size_ + size_ / 2 + more + 1);
      }
    }
    void push_if(bool wanted, T entry) {
      entries_[size_] = entry;
      size_ += static_cast<std::size_t>(wanted);
    }
    /// Takes in what was written up to here.
    void end_at(const T* end) { size_ = static_cast<std::size_t>(end - entries_.data()); }
    void resize(std::size_t size) {
      clear();
      make_room(size);
      size_ = size;
    }
    T& operator[](std::size_t i) { return entries_[i]; }
    T operator[](std::size_t i) const { return entries_[i]; }
    std::span<const T> all() const { return {entries_.data(), size_}; }

   private:
    ScratchVector<T> entries_;
    std::size_t size_ = 0;
  };
  struct Visit {
    Index place, item;
  };

  void rasterise(const Items& items, Index i, const Window& window);
  double sort_visits(std::size_t cells);

  List<Visit> visits_;
  List<Index> counts_, occupied_, starts_, sorted_, long_, weighty_, central_;
  double in_full_cells_ = 0;
};

}  // namespace geomlib::detail::grid
