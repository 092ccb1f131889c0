#pragma once

#include <memory>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib {

/// One elementary change to a subdivision. A handle of something new is none before the change; a handle of something
/// removed is stale after it, and tells only the index.
struct Edit {
  /// What changes.
  enum class Kind {
    insert_vertex,  ///< `vertex` appears, isolated, in `face`.
    remove_vertex,  ///< The isolated `vertex` leaves `face`.
    insert_edge,    ///< `edge` appears in `face`, between existing vertices. `other_face` is split off, if any is.
    remove_edge,    ///< `edge` goes and its vertices stay. `face` remains, and takes in `other_face`, if any.
    split_edge,     ///< `edge` keeps its left part; `vertex` and the right part, `other_edge`, are new.
    merge_edges,    ///< `edge` takes in `vertex` and, beyond it on the right, `other_edge`.
    replace_all,    ///< Everything goes or is replaced.
  };

  Kind kind;          ///< Says which of the handles are set.
  Vertex vertex{};    ///< See Kind. The infinite vertex comes and goes with the unbounded edges, unannounced.
  Edge edge{};        ///< See Kind.
  Edge other_edge{};  ///< See Kind.
  Face face{};        ///< See Kind.
  Face other_face{};  ///< See Kind.
  /// The points and curves that a change retires, such as the old curve of a merged `edge`, are freed once all have
  /// heard `after`. A copy of this keeps them until everything is replaced. It is null before the change, and after
  /// one that gives no such promise; the edits of a PlanarSubdivision always do.
  std::shared_ptr<const void> remains{};
};

/// Hears of each change to one subdivision. Several may be attached: they hear `before` in the order of attachment,
/// and `after` in reverse. The observer and the subdivision may be destroyed in either order. A hook must not edit the
/// subdivision or throw.
///
///     struct Counter : SubdivisionObserver {
///       void after(const Edit&) override { ++changes; }
///       int changes = 0;
///     } counter;
///     counter.attach(subdivision);
class SubdivisionObserver {
 public:
  /// Detached.
  SubdivisionObserver() = default;
  SubdivisionObserver(const SubdivisionObserver&) = delete;
  SubdivisionObserver& operator=(const SubdivisionObserver&) = delete;
  virtual ~SubdivisionObserver();

  /// Starts to observe, and leaves any earlier subdivision. Threads may attach to one subdivision at once.
  void attach(const InspectablePlanarSubdivision& subdivision);
  /// Stops. It may be called from a hook.
  void detach();
  /// False after `detach`, and once the subdivision is destroyed.
  bool is_attached() const;

  /// Called while the subdivision is still as it was.
  virtual void before(const Edit& edit);
  /// Called once the change is complete.
  virtual void after(const Edit& edit);

 private:
  std::shared_ptr<detail::ObserverList> observer_list_;
};

}  // namespace geomlib
