#include "geomlib/combinatorial/detail/slots.hpp"

#include <atomic>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

/// One counter serves all containers, so that a foreign handle has a wrong stamp too.
std::uint32_t fresh_stamp() {
  static std::atomic<std::uint32_t> last{0};
  return last.fetch_add(2, std::memory_order_relaxed) + 1;  // odd, so never 0
}

void require_room(std::size_t count, const char* noun) {
  if (count > std::size_t{1} << 30) throw LimitExceeded(std::string("no room for another ") + noun + " beyond 2^30");
}

}  // namespace

Slots::Slots(Slots&& other) noexcept : noun_(other.noun_) { *this = std::move(other); }

Slots& Slots::operator=(Slots&& other) noexcept {
  used_ = std::exchange(other.used_, {});
  free_ = std::exchange(other.free_, {});
  stamps_ = std::exchange(other.stamps_, {});
  return *this;
}

void Slots::reset(std::size_t count) {
  require_room(count, noun_);
  used_.assign(count, true);
  free_.clear();
  if (GEOMLIB_CHECKED) stamps_.assign(count, fresh_stamp());
}

Index Slots::acquire() {
  Index i = bound();
  if (free_.empty()) {
    require_room(used_.size() + 1, noun_);
    used_.push_back(true);
  } else {
    i = free_.back();
    free_.pop_back();
    used_[i] = true;
  }
  if (GEOMLIB_CHECKED) grown_at(stamps_, i) = fresh_stamp();
  return i;
}

void Slots::release(Index i) {
  free_.push_back(i);
  used_[i] = false;
}

std::size_t Slots::memory_bytes() const { return used_.capacity() / 8 + capacity_bytes(free_, stamps_); }

void refuse_handle(const char* noun, Index index) {
  if (index == no_index) throw InvalidHandle(std::string("the ") + noun + " is none");
  throw InvalidHandle(noun + (" " + std::to_string(index)) + " was removed or belongs to another container");
}

}  // namespace geomlib::detail
