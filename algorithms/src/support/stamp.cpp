#include "geomlib/algorithms/detail/stamp.hpp"

#include <string>

#include "geomlib/combinatorial/detail/slots.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {

Stamp::Stamp() {
  if (!GEOMLIB_CHECKED) return;
  Slots one("position");  // so that no other container has this stamp
  value_ = one.stamp(one.acquire());
}

void Stamp::refuse(Index i) {
  if (i == no_index) throw InvalidHandle("the handle is none");
  throw InvalidHandle("handle " + std::to_string(i) + " is unused or belongs to another container");
}

}  // namespace geomlib::detail
