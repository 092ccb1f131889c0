#pragma once

#include <boost/container/static_vector.hpp>
#include <cstdint>
#include <functional>
#include <memory>

#include "geomlib/geometric/observer.hpp"

namespace geomlib::detail {

/// Keeps a locator in step with its subdivision. A locator without an index uses it as it is; one with an index
/// overrides the three hooks, and calls its own `build` from its constructor.
///
/// Whatever goes wrong in following an edit, the index is built anew. If that fails too, the locator is stale until a
/// later edit, since an observer must not throw.
class EditFollower : public SubdivisionObserver {
 public:
  /// `caught_up` is called each time that the index matches the subdivision again.
  EditFollower(const InspectablePlanarSubdivision& subdivision, std::function<void()> caught_up);

  void before(const Edit& edit) final;
  void after(const Edit& edit) final;
  /// Builds the index anew, and passes on any failure.
  void rebuild();

 private:
  /// Makes the whole index.
  virtual void build() {}
  /// Notes what an edit other than `replace_all` is about to take away.
  virtual void prepare(const Edit& /*edit*/) {}
  /// Brings the index up to date after that edit, or returns false to have it built anew.
  virtual bool follow(const Edit& /*edit*/) { return true; }

  void catch_up();

  std::function<void()> caught_up_;
  std::shared_ptr<const Revision> revision_;
  std::uint64_t seen_;
  bool is_prepared_ = false;
};

/// A vertex, or none, and up to two edges.
struct EditedCells {
  Vertex vertex{};
  boost::container::static_vector<Edge, 2> edges{};
};

/// What an edit takes away. An edge that is split or merged counts as taken away and made again.
EditedCells cells_leaving(const Edit& edit);
/// What an edit has made.
EditedCells cells_arriving(const Edit& edit);

}  // namespace geomlib::detail
