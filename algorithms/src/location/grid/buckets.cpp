#include "location/grid/buckets.hpp"

#include "location/grid/cell_table.hpp"

namespace geomlib::detail::grid {

// Most items meet one cell or two, which their boxes show. Those are placed without a branch, and the rest afterwards.
double Buckets::fill(const Items& items, std::span<const Index> list, const Window& window, double middle,
                     double limit) {
  const Frame& frame = items.frame();
  for (List<Index>* numbers : {&long_, &weighty_, &central_}) {
    numbers->clear();
    numbers->make_room(list.size());
  }
  visits_.clear();
  visits_.make_room(2 * list.size());

  // In half cells, so that a landmark's coordinates are odd.
  const double per_unit = 2 * inverse_units(window.bits);
  const Index columns = window.columns, rows = window.rows;
  const Lanes last{2.0 * columns - 1, 2.0 * rows - 1}, origin{window.x, window.y},
      margin{frame.x.margin, frame.y.margin};
  const Index level = whole((both(middle) - origin) * per_unit, last).second;

  // Each list is written past its end, and then grows by 0 or 1. The ends are locals, so that they stay in registers.
  Visit* visit = &visits_[0];
  Index *longer = &long_[0], *weighty = &weighty_[0], *central = &central_[0];
  for (std::size_t k = 0; k < list.size(); ++k) {
    if (k + 64 < list.size()) items.prefetch_ends(list[k + 64]);
    const Index i = list[k];
    const Item item = items[i];
    if (!item.is_plain()) [[unlikely]] {
      *longer++ = i;
      if (item.rise != 0) *weighty++ = *central++ = i;
      continue;
    }
    const Lanes a = lanes(item.a) - origin, b = lanes(item.b) - origin, reach = margin + item.error;
    const auto [left, low] = whole((lesser(a, b) - reach) * per_unit, last);
    const auto [right, high] = whole((greater(a, b) + reach) * per_unit, last);
    const Index steps = right / 2 - left / 2 + high / 2 - low / 2;
    visit[0] = {left / 2 * rows + low / 2, i};
    visit[1] = {right / 2 * rows + high / 2, i};
    visit += (steps + 1) & -static_cast<Index>(steps < 2);
    *longer = *weighty = *central = i;
    longer += static_cast<Index>(steps >= 2);
    const auto counts = static_cast<Index>(item.rise != 0);
    const auto passes_level = static_cast<Index>(level - 1 - low < high - low);  // low < level <= high
    weighty += counts & (passes_level | static_cast<Index>((left + 1) / 2 != (right + 1) / 2));
    central += counts & (passes_level | static_cast<Index>(columns - 1 - left < right - left));
  }
  central_.end_at(central);
  visits_.end_at(visit);
  long_.end_at(longer);
  weighty_.end_at(weighty);

  const double most_visits = limit / block_bytes * LeafEdges::capacity;
  for (const Index i : long_.all()) {
    if (static_cast<double>(visits_.all().size()) > most_visits) return Interval::whole().hi;
    rasterise(items, i, window);
  }
  return sort_visits(window.size());
}

void Buckets::rasterise(const Items& items, Index i, const Window& window) {
  const Frame& frame = items.frame();
  const Item item = items[i];
  const double side = units(window.bits), per_unit = inverse_units(window.bits);
  const double reach = frame.x.margin + std::max(item.error, 0.0);
  const auto [first, end] =
      whole_span((item.a.x - reach - window.x) * per_unit, (item.b.x + reach - window.x) * per_unit, window.columns);
  for (Index column = first; column < end; ++column) {
    const double left = window.x + column * side;
    const Interval y = items.y_range(item, {left - frame.x.margin, left + side + frame.x.margin});
    const auto [low, high] = whole_span((y.lo - frame.y.margin - window.y) * per_unit,
                                        (y.hi + frame.y.margin - window.y) * per_unit, window.rows);
    visits_.make_room(window.rows + 2);
    const Index bottom = column * window.rows;
    visits_.push_if(low < high, {bottom + low, i});
    visits_.push_if(low + 1 < high, {bottom + low + 1, i});
    for (Index row = low + 2; row < high; ++row) visits_.push_if(true, {bottom + row, i});
  }
}

// A counting sort.
double Buckets::sort_visits(std::size_t cells) {
  const std::span<const Visit> visits = visits_.all();
  counts_.resize(cells);
  std::fill_n(&counts_[0], cells, 0);
  for (const Visit visit : visits) ++counts_[visit.place];
  occupied_.clear();
  occupied_.make_room(std::min(cells, visits.size()));
  for (Index place = 0; place < cells; ++place) occupied_.push_if(counts_[place] != 0, place);

  starts_.resize(occupied().size() + 1);
  std::size_t blocks = 0, in_full_cells = 0, k = 0;
  Index start = 0;
  for (const Index place : occupied()) {
    const Index count = std::exchange(counts_[place], start);
    starts_[k++] = start;
    start += count;
    blocks += blocks_for(count);
    in_full_cells += count > most_in_whole_cell ? count : 0;
  }
  starts_[k] = start;
  in_full_cells_ = static_cast<double>(in_full_cells);
  sorted_.resize(visits.size());
  for (const Visit visit : visits) sorted_[counts_[visit.place]++] = visit.item;
  return static_cast<double>(cells * sizeof(Entry)) + static_cast<double>(blocks) * block_bytes;
}

}  // namespace geomlib::detail::grid
