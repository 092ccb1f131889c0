#pragma once

#include <mutex>
#include <vector>

#include "geomlib/geometric/observer.hpp"

namespace geomlib::detail {

/// What a subdivision shares with its observers and locators, so that either side may go first.
struct ObserverList : Revision {
  std::mutex mutex;                             ///< Guards attaching and detaching, which const users may do at once.
  std::vector<SubdivisionObserver*> observers;  ///< Null where one has detached during a notification.
  std::size_t warned = 0;  ///< How many of them have heard `before`; one that attaches in a hook has not.
  bool notifying = false;
  bool alive = true;
};

}  // namespace geomlib::detail
