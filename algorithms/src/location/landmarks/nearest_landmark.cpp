#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/location/landmark_generators.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "location/landmarks/kd_tree.hpp"

namespace geomlib {
namespace {

class KdTreeNearest final : public NearestLandmark {
 public:
  void assign(std::span<const XY> landmarks) override {
    std::vector<Tree::Item> items(landmarks.size());
    for (Index i = 0; i < items.size(); ++i) items[i] = {landmarks[i], i};
    tree_ = Tree(std::move(items));
  }
  void insert(Index number, XY at) override { tree_.insert({at, number}); }
  void erase(Index number, XY at) override { tree_.erase({at, number}); }

  Index nearest(XY point) const override {
    const std::span<const Tree::Item> items = tree_.items_near(point);
    Index best = items.empty() ? no_index : items[0].number;
    double least = HUGE_VAL;
    for (const auto& [at, number] : items) {
      const double dx = at.x - point.x, dy = at.y - point.y, distance = dx * dx + dy * dy;
      best = distance < least ? number : best;
      least = std::min(least, distance);
    }
    return best;
  }

  void within(const Box& box, std::vector<Index>& numbers) const override {
    tree_.search([&](const Box& part) { return part.meets(box); }, [&](Index number) { numbers.push_back(number); });
  }
  std::size_t memory_bytes() const override { return tree_.memory_bytes(); }

 private:
  using Tree = detail::KdTree<XY>;
  Tree tree_;
};

// For a square grid that is given row by row.
class GridNearest final : public NearestLandmark {
 public:
  void assign(std::span<const XY> landmarks) override {
    const std::size_t side = static_cast<std::size_t>(std::lround(std::sqrt(static_cast<double>(landmarks.size()))));
    if (side == 0 || side * side != landmarks.size()) refuse();
    columns_.assign(side, [&](std::size_t i) { return landmarks[i].x; });
    rows_.assign(side, [&](std::size_t i) { return landmarks[i * side].y; });
    for (std::size_t i = 0; i < landmarks.size(); ++i) {
      if (landmarks[i] != XY{columns_.lines[i % side], rows_.lines[i / side]}) refuse();
    }
  }
  Index nearest(XY point) const override { return number(columns_.nearest(point.x), rows_.nearest(point.y)); }

  void within(const Box& box, std::vector<Index>& numbers) const override {
    const auto [left, right] = columns_.within(box.x);
    const auto [bottom, top] = rows_.within(box.y);
    for (Index row = bottom; row < top; ++row) {  // to and fro
      for (Index i = left; i < right; ++i) numbers.push_back(number(row % 2 == 0 ? i : left + right - 1 - i, row));
    }
  }
  std::size_t memory_bytes() const override { return detail::capacity_bytes(columns_.lines, rows_.lines); }

 private:
  struct Axis {
    std::vector<double> lines;
    double first = 0, scale = 0, last = 0;

    template <class Line>
    void assign(std::size_t count, Line line) {
      lines.resize(count);
      for (std::size_t i = 0; i < count; ++i) lines[i] = line(i);
      if (!std::ranges::is_sorted(lines)) refuse();
      first = lines.front();
      last = static_cast<double>(count - 1);
      scale = lines.back() > first ? last / (lines.back() - first) : 0;
    }
    Index nearest(double value) const {
      const double place = (value - first) * scale + 0.5;
      return place > 0 ? static_cast<Index>(std::min(place, last)) : 0;
    }
    std::pair<Index, Index> within(Interval range) const {
      return {static_cast<Index>(std::ranges::lower_bound(lines, range.lo) - lines.begin()),
              static_cast<Index>(std::ranges::upper_bound(lines, range.hi) - lines.begin())};
    }
  };

  [[noreturn]] static void refuse() {
    throw Unsupported("the nearest-neighbour structure of GridLandmarks takes only a grid");
  }
  Index number(Index column, Index row) const { return row * static_cast<Index>(columns_.lines.size()) + column; }

  Axis columns_, rows_;
};

[[noreturn]] void throw_not_local() { throw Unsupported("this nearest-neighbour structure does not follow edits"); }

}  // namespace

void NearestLandmark::insert(Index /*number*/, XY /*at*/) { throw_not_local(); }
void NearestLandmark::erase(Index /*number*/, XY /*at*/) { throw_not_local(); }
void NearestLandmark::within(const Box& /*box*/, std::vector<Index>& /*numbers*/) const { throw_not_local(); }

std::unique_ptr<NearestLandmark> LandmarkGenerator::make_nearest() const { return std::make_unique<KdTreeNearest>(); }
std::unique_ptr<NearestLandmark> GridLandmarks::make_nearest() const { return std::make_unique<GridNearest>(); }

}  // namespace geomlib
