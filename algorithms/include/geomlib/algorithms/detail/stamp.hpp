#pragma once

#include <cstddef>
#include <cstdint>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {

/// What Slots is to other containers, for one that numbers its positions without gaps: every index below the
/// bound names one, so all handles share one stamp, which tells them from foreign ones.
class Stamp {
 public:
  Stamp();

  /// The handle of an index, or none for `no_index`.
  template <class H>
  H handle(Index i) const {
    return H(i, value_);
  }
  /// The handle's index. Throws InvalidHandle if it is foreign or not below the bound.
  template <class H>
  Index require(H h, std::size_t bound) const {
    if (h.index() >= bound || (h.stamp() != 0 && h.stamp() != value_)) refuse(h.index());
    return h.index();
  }
  /// The same with GEOMLIB_CHECKED, and otherwise just the index. For navigation.
  template <class H>
  Index check(H h, std::size_t bound) const {
    return GEOMLIB_CHECKED ? require(h, bound) : h.index();
  }
  [[noreturn]] static void refuse(Index i);

 private:
  std::uint32_t value_ = 0;
};

}  // namespace geomlib::detail
