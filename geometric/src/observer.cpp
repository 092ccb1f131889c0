#include "geomlib/geometric/observer.hpp"

#include <algorithm>

#include "observer_list.hpp"

namespace geomlib {

SubdivisionObserver::~SubdivisionObserver() { detach(); }

void SubdivisionObserver::attach(const InspectablePlanarSubdivision& subdivision) {
  detach();
  observer_list_ = subdivision.observer_list_;
  const std::lock_guard lock(observer_list_->mutex);
  observer_list_->observers.push_back(this);
}

void SubdivisionObserver::detach() {
  if (!observer_list_) return;
  const std::shared_ptr<detail::ObserverList> list = std::move(observer_list_);
  const std::lock_guard lock(list->mutex);
  std::replace(list->observers.begin(), list->observers.end(), this, static_cast<SubdivisionObserver*>(nullptr));
  if (!list->notifying) std::erase(list->observers, nullptr);
}

bool SubdivisionObserver::is_attached() const { return observer_list_ && observer_list_->alive; }

void SubdivisionObserver::before(const Edit& /*edit*/) {}
void SubdivisionObserver::after(const Edit& /*edit*/) {}

void InspectablePlanarSubdivision::notify_before(const Edit& edit) {
  observer_list_->notifying = true;
  observer_list_->warned = observer_list_->observers.size();
  for (std::size_t i = 0; i < observer_list_->warned; ++i) {
    if (SubdivisionObserver* observer = observer_list_->observers[i]) observer->before(edit);
  }
  ++observer_list_->number;
}

void InspectablePlanarSubdivision::notify_after(const Edit& edit) {
  for (std::size_t i = observer_list_->warned; i-- > 0;) {
    if (SubdivisionObserver* observer = observer_list_->observers[i]) observer->after(edit);
  }
  observer_list_->notifying = false;
  std::erase(observer_list_->observers, nullptr);
}

}  // namespace geomlib
