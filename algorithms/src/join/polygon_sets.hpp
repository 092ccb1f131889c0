#pragma once

#include <vector>

#include "join/feature_grid.hpp"
#include "location/grid/buckets.hpp"

namespace geomlib::detail::join {

/// Which polygons an item toggles. Its rise is 0 for none, else a polygon's number plus 1. `shared` is added for an
/// edge that a second polygon has too, whose number is then in `twins`, at the edge's place.
struct ItemPolygons {
  static constexpr Index shared = Index{1} << 31;

  template <class Visit>
  void for_each(const grid::Item& item, Visit visit) const {
    if (item.rise == 0) return;
    visit((item.rise & ~shared) - 1);
    if ((item.rise & shared) != 0) visit(twins[item.cell.index()]);
  }

  ScratchVector<Index> twins;
};

/// The sets of polygons that hold the landmarks of a grid, while it is built. A set has the form of an answer.
///
/// By the even-odd rule, a polygon's bit flips wherever the weight of one of its edges changes by an odd amount. So it
/// sorts those flips by cell, and goes up each column of a window with the current set.
class PolygonSets {
 public:
  PolygonSets(const grid::Items& items, const ItemPolygons& polygons) : items_(items), polygons_(polygons) {}

  /// As `GridBuilder::find_answers`.
  double find(const grid::Window& window, const grid::Window* parent, double middle, Entry known,
              const grid::Buckets& buckets, std::span<Entry> entries, double limit);
  /// Replaces `polygons` by those of a set, ascending.
  void read(Entry set, std::vector<Index>& polygons) const;
  /// Turns each set in a finished table into the answer for its features, appending lists where it must.
  void turn_into_features(std::span<Entry> table, const ShapeTable& shapes, LargeVector<Index>& lists);

 private:
  class Flips;

  const std::uint64_t* apply(const std::uint64_t* flip, std::vector<Index>& set);
  Entry store(const std::vector<Index>& set);

  const grid::Items& items_;
  const ItemPolygons& polygons_;
  LargeVector<Index> store_{0};       // each set of several polygons: its size, and then its polygons
  std::vector<std::uint64_t> flips_;  // a place in the window, and then a polygon
  std::vector<Index> carried_, current_, merged_;
};

/// The answer for a list that is about to be appended to the others. Throws LimitExceeded if it does not fit.
Entry next_list(const LargeVector<Index>& lists);

}  // namespace geomlib::detail::join
