#include "join/polygon_sets.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "location/grid/landmark_weights.hpp"

namespace geomlib::detail::join {

/// Records the flips that LandmarkWeights reports. Each column has a place for those that hold from there rightwards,
/// and then one for each row.
class PolygonSets::Flips {
 public:
  /// With `for_all`, the window is one cell, and what flips there flips everywhere.
  Flips(PolygonSets& sets, const grid::Window& window, bool for_all)
      : sets_(sets), window_(window), for_all_(for_all) {}

  void from_row(const grid::Item& item, Index column, Index row, int amount) {
    if (row < window_.rows && amount % 2 != 0) add(item, for_all_ ? 0 : column * (window_.rows + 1) + 1 + row);
  }
  void from_column(const grid::Item& item, Index column, int amount) {
    if (column < window_.columns && amount % 2 != 0) add(item, column * (window_.rows + 1));
  }

 private:
  void add(const grid::Item& item, std::uint64_t place) {
    sets_.polygons_.for_each(item, [&](Index polygon) { sets_.flips_.push_back(place << 32 | polygon); });
  }

  PolygonSets& sets_;
  const grid::Window& window_;
  bool for_all_;
};

double PolygonSets::find(const grid::Window& window, const grid::Window* parent, double middle, Entry known,
                         const grid::Buckets& buckets, std::span<Entry> entries, double limit) {
  // The weights give each set up to a constant, which is the known set less the weights at that landmark.
  flips_.clear();
  read(known, carried_);
  if (parent != nullptr) {
    Flips at_centre(*this, *parent, true);
    grid::LandmarkWeights(items_, *parent, middle, at_centre).add(buckets.central());
  }
  Flips in_window(*this, window, false);
  grid::LandmarkWeights(items_, window, middle, in_window).add(buckets.weighty());
  boost::sort::pdqsort_branchless(flips_.begin(), flips_.end());
  flips_.push_back(~std::uint64_t{0});

  const std::size_t stored_before = store_.size();
  const auto bytes_stored = [&] { return static_cast<double>((store_.size() - stored_before) * sizeof(Index)); };
  const std::uint64_t* flip = flips_.data();
  for (Index column = 0; column < window.columns && bytes_stored() <= limit; ++column) {
    const std::uint64_t first_row = std::uint64_t{column} * (window.rows + 1) + 1;
    if (*flip >> 32 == first_row - 1) flip = apply(flip, carried_);
    current_ = carried_;
    for (Index row = 0; row < window.rows && bytes_stored() <= limit;) {
      if (*flip >> 32 == first_row + row) flip = apply(flip, current_);
      const auto next = static_cast<Index>(std::min<std::uint64_t>((*flip >> 32) - first_row, window.rows));
      if (!current_.empty()) std::fill_n(&entries[column * window.rows + row], next - row, store(current_));
      row = next;
    }
  }

  // Each wide leaf will have its own copy of a set.
  double bytes = bytes_stored();
  if (bytes > 0) {
    for (const Index place : buckets.occupied()) {
      const Index size = entries[place] > list_answer ? store_[entries[place] - list_answer] : 0;
      if (size > FeatureBlock::narrow_slots) bytes += static_cast<double>(size * sizeof(Index));
    }
  }
  if (bytes > limit) store_.resize(stored_before);
  return bytes;
}

// Toggles the polygons of all flips that have the place of this one, and returns the next flip.
const std::uint64_t* PolygonSets::apply(const std::uint64_t* flip, std::vector<Index>& set) {
  merged_.clear();
  auto old = set.begin();
  for (const std::uint64_t place = *flip >> 32; *flip >> 32 == place; ++flip) {
    const auto polygon = static_cast<Index>(*flip);
    while (old != set.end() && *old <= polygon) merged_.push_back(*old++);
    if (!merged_.empty() && merged_.back() == polygon) {
      merged_.pop_back();
    } else {
      merged_.push_back(polygon);
    }
  }
  merged_.insert(merged_.end(), old, set.end());
  set.swap(merged_);
  return flip;
}

Entry PolygonSets::store(const std::vector<Index>& set) {
  if (set.size() == 1) return set.front() + 1;
  const Entry entry = next_list(store_);
  store_.push_back(static_cast<Index>(set.size()));
  store_.insert(store_.end(), set.begin(), set.end());
  return entry;
}

void PolygonSets::read(Entry set, std::vector<Index>& polygons) const {
  polygons.clear();
  if (set > list_answer) {
    const Index* list = &store_[set - list_answer];
    polygons.assign(list + 1, list + 1 + *list);
  } else if (set != 0) {
    polygons.push_back(set - 1);
  }
}

void PolygonSets::turn_into_features(std::span<Entry> table, const ShapeTable& shapes, LargeVector<Index>& lists) {
  for (Entry& entry : table) {
    if (entry == 0 || !grid::is_answer(entry)) continue;
    if (entry < list_answer) {
      entry = shapes.chains[entry - 1].feature + 1;
      continue;
    }
    // Many cells share a set, so it is turned once, and then holds the size 0 and its answer.
    Index* const stored = &store_[entry - list_answer];
    if (stored[0] != 0) {
      read(entry, current_);
      for (Index& number : current_) number = shapes.chains[number].feature;
      current_.erase(std::unique(current_.begin(), current_.end()), current_.end());
      stored[0] = 0;
      stored[1] = current_.size() == 1 ? current_.front() + 1 : next_list(lists);
      if (current_.size() > 1) {
        lists.push_back(static_cast<Index>(current_.size()));
        lists.insert(lists.end(), current_.begin(), current_.end());
      }
    }
    entry = stored[1];
  }
}

Entry next_list(const LargeVector<Index>& lists) {
  if (lists.size() >= list_answer) throw LimitExceeded("the map is too large for a FeatureIndex");
  return list_answer + static_cast<Entry>(lists.size());
}

}  // namespace geomlib::detail::join
