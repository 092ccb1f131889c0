#include "location/edit_follower.hpp"

#include <exception>
#include <utility>

#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib::detail {
namespace {

/// What the work returns, or false if it throws.
template <class Work>
bool succeeds(Work work) {
  try {
    return work();
  } catch (const std::exception&) {
    return false;
  }
}

}  // namespace

EditFollower::EditFollower(const InspectablePlanarSubdivision& subdivision, std::function<void()> caught_up)
    : caught_up_(std::move(caught_up)), revision_(revision_of(subdivision)), seen_(revision_->number) {
  require_supported_ends(subdivision);
  attach(subdivision);
}

void EditFollower::before(const Edit& edit) {
  is_prepared_ = seen_ == revision_->number && edit.kind != Edit::Kind::replace_all && succeeds([&] {
                   prepare(edit);
                   return true;
                 });
}

void EditFollower::after(const Edit& edit) {
  if (is_prepared_ && succeeds([&] { return follow(edit); })) return catch_up();
  succeeds([&] {
    rebuild();
    return true;
  });
}

void EditFollower::rebuild() {
  build();
  catch_up();
}

void EditFollower::catch_up() {
  seen_ = revision_->number;
  caught_up_();
}

EditedCells cells_leaving(const Edit& edit) {
  using enum Edit::Kind;
  if (edit.kind == remove_vertex) return {edit.vertex};
  if (edit.kind == remove_edge || edit.kind == split_edge) return {{}, {edit.edge}};
  if (edit.kind == merge_edges) return {edit.vertex, {edit.edge, edit.other_edge}};
  return {};
}

EditedCells cells_arriving(const Edit& edit) {
  using enum Edit::Kind;
  if (edit.kind == insert_vertex) return {edit.vertex};
  if (edit.kind == insert_edge || edit.kind == merge_edges) return {{}, {edit.edge}};
  if (edit.kind == split_edge) return {edit.vertex, {edit.edge, edit.other_edge}};
  return {};
}

}  // namespace geomlib::detail
