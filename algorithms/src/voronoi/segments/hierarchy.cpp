#include "voronoi/segments/hierarchy.hpp"

#include <string>

#include "geomlib/algorithms/arrangement/too_many_crossings.hpp"

namespace geomlib::detail::segments {
namespace {

constexpr unsigned level_ratio = 24;  // 1 / β
constexpr int max_height = 6;
constexpr int steps_from_hint = 16;
constexpr double sites_per_cell = 3;

}  // namespace

NearestWalk Hierarchy::search(const Predicates& tests, const Position& x, Index hint) const {
  if (hint == no_index && sites_at_grid_ != 0) hint = grid_.start({x.box.x.lo, x.box.y.lo});
  if (hint != no_index) {
    NearestWalk walk(tests, x, hint);
    for (int steps = 0; steps < steps_from_hint; ++steps) {
      if (!walk.step(diagram())) return walk;
    }
  }
  NearestWalk walk(tests, x, levels_.back().any_site());
  for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) walk.finish(*level);
  return walk;
}

void Hierarchy::refresh_grid() {
  const Index count = sites_.bound() - 1;
  if (count < std::max<Index>(2 * sites_at_grid_, 256)) return;
  StartGrid<Index> grid(count, [&](Index i) { return sites_[i + 1].a; }, count / sites_per_cell);
  Index last = no_index;
  grid.fill([&](std::size_t /*cell*/, const Box& box) {
    constexpr double part = 0.49;  // off the middle, where symmetric input would nearly tie
    return last = search(tests_, {{std::lerp(box.x.lo, box.x.hi, part), std::lerp(box.y.lo, box.y.hi, part)}}, last)
                      .site();
  });
  grid_ = std::move(grid);
  sites_at_grid_ = count;
}

std::size_t Hierarchy::memory_bytes() const {
  std::size_t bytes = sizeof(*this) + sites_.memory_bytes() + grid_.memory_bytes() + capacity_bytes(levels_);
  for (const Dual& level : levels_) bytes += level.memory_bytes();
  return bytes;
}

int Hierarchy::random_height() {
  int height = 0;
  while (height < max_height && random_() % level_ratio == 0) ++height;
  return height;
}

void Hierarchy::reserve(std::size_t more_sites) {
  sites_.reserve(more_sites);
  levels_.front().reserve(more_sites);
}

Index Hierarchy::insert_point(const Position& position, int height, Index hint) {
  const Index nearest = sites_.bound() == 1 ? no_index : search(tests_, position, hint).site();
  Index point = nearest;
  if (nearest != no_index && sites_[nearest].is_point() && tests_.is_at(nearest, position)) {
    sites_.restate(point, position);
  } else if (nearest != no_index && sites_[nearest].is_segment() &&
             tests_.side(sites_.support_of(nearest), position) == Sign::zero) {
    point = split(nearest, position);
  } else {
    point = sites_.add_point(position);
    sites_.set_height(point, 0);
    editor_.insert_point(levels_.front(), point, nearest);
  }
  raise(point, height);
  return point;
}

/// Cuts a segment at a new point on all its levels, and returns that point's site.
Index Hierarchy::split(Index segment, const Position& position) {
  const int height = sites_[segment].height;
  std::array<Editor::Cut, max_height + 1> cuts{};
  for (int level = 0; level <= height; ++level) cuts[level] = editor_.find_cut(levels_[level], segment, position);
  const int moved_end = Editor::smaller_part(diagram(), cuts[0]);
  const Index point = sites_.add_point(position);
  sites_.set_height(point, height);
  std::array<Index, 2> parts{segment, segment};
  parts[moved_end] = sites_.split_segment(segment, point, moved_end);
  for (int level = 0; level <= height; ++level) {
    editor_.split_segment(levels_[level], cuts[level], point, parts, moved_end);
  }
  return point;
}

/// Adds a point site to the levels up to this one. It is on no segment there, since level 0 has those too.
void Hierarchy::raise(Index point, int height) {
  const int old_height = sites_[point].height, top = static_cast<int>(levels_.size()) - 1;
  if (height <= old_height) return;
  NearestWalk walk(tests_, sites_.position(point), levels_.back().any_site());
  for (int level = top; level > old_height; --level) {
    walk.finish(levels_[level]);
    if (level <= height) editor_.insert_point(levels_[level], point, walk.site());
  }
  for (int level = top; level < height; ++level) editor_.insert_point(levels_.emplace_back(), point, no_index);
  sites_.set_height(point, height);
}

std::size_t Hierarchy::insert_segment(Index from, Index to, int height, FeatureGroup features) {
  if (from == to) {
    sites_.add_features(from, features);
    return 0;
  }
  for (const Index end : {from, to}) raise(end, height);
  std::size_t overlaps = 0;
  const Index support = sites_.add_support(from, to);
  // All before `from` is in. The points found on the rest are stacked, the nearest on top.
  for (stops_.assign(1, to); !stops_.empty();) {
    const Piece piece{{from, stops_.back()}, support};
    auto [kind, site] = editor_.explore(levels_.front(), piece);
    if (kind == Obstacle::Kind::crossing) {
      if (++crossings_ > max_crossings_) {
        throw TooManyCrossings("the segments have more than " + std::to_string(max_crossings_) + " crossings");
      }
      site = split(site, sites_.crossing(support, sites_.support_of(site)));
      raise(site, random_height());
    }
    if (kind == Obstacle::Kind::crossing || kind == Obstacle::Kind::point) {
      raise(site, height);
      stops_.push_back(site);
      continue;
    }
    if (kind == Obstacle::Kind::none) {
      site = sites_.add_segment(piece);
      sites_.set_height(site, height);
      for (int level = 0; level <= height; ++level) {
        if (level > 0) editor_.explore(levels_[level], piece);
        editor_.insert_segment(levels_[level], site);
      }
    }
    overlaps += kind == Obstacle::Kind::twin ? 1 : 0;
    sites_.add_features(site, features);
    from = stops_.back();
    stops_.pop_back();
  }
  return overlaps;
}

}  // namespace geomlib::detail::segments
