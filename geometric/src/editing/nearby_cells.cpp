#include "editing/nearby_cells.hpp"

namespace geomlib::detail {

NearbyCells::NearbyCells(const InspectablePlanarSubdivision& plane, const Box& area) : plane_(plane) {
  const auto consider = [&](const Box& box, Cell cell) {
    if (box.meets(area)) wait(box, cell);
  };
  for (const Edge e : plane.edges()) consider(plane.edge_box(e), e);
  for (const Vertex v : plane.vertices()) {
    if (!plane.first_dart(v)) consider(plane.point(v)->box(), v);
  }
}

// A long curve looks ahead among the waiting cells, but leaves them waiting, so it does not slow down the short ones.
std::optional<std::vector<Cell>> NearbyCells::meeting(const Box& box, std::size_t budget) {
  for (; !waiting_.empty() && waiting_.begin()->first <= box.x.lo; waiting_.erase(waiting_.begin())) {
    active_.push_back(waiting_.begin()->second);
  }
  std::vector<Cell> cells;
  const auto compare = [&](const Item& item) {
    if (item.box.meets(box)) cells.push_back(item.cell);
    return budget-- > 0;
  };
  for (std::size_t i = 0; i < active_.size();) {
    // An edge may have been split since, and its old box would keep it here for long.
    if (const Edge e = active_[i].cell.edge(); e && active_[i].box.meets(box)) active_[i].box = plane_.edge_box(e);
    if (active_[i].box.x.hi < box.x.lo) {
      active_[i] = active_.back();
      active_.pop_back();
    } else if (!compare(active_[i++])) {
      return std::nullopt;
    }
  }
  for (auto ahead = waiting_.begin(); ahead != waiting_.end() && ahead->first <= box.x.hi; ++ahead) {
    if (!compare(ahead->second)) return std::nullopt;
  }
  return cells;
}

}  // namespace geomlib::detail
