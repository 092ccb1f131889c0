#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <typeindex>  // the lightest header that declares std::hash

#include "geomlib/combinatorial/config.hpp"

namespace geomlib {

/// The number of a position within its container.
using Index = std::uint32_t;
/// The index of no position.
inline constexpr Index no_index = ~Index{0};

/// A position in a container, as a small typed value. It stays valid until that position is removed.
///
/// Handles compare by index. In a build with GEOMLIB_CHECKED they also carry a stamp, by which the library's
/// containers catch a stale or foreign one. A handle made from a bare index has stamp 0 and passes that check.
template <class Tag>
class Handle {
 public:
  /// None.
  constexpr Handle() = default;
  /// The position with this index.
  constexpr explicit Handle(Index index, [[maybe_unused]] std::uint32_t stamp = 0) : index_(index) {
#if GEOMLIB_CHECKED
    stamp_ = stamp;
#endif
  }

  /// The position's number.
  constexpr Index index() const { return index_; }
  /// False for none.
  constexpr explicit operator bool() const { return index_ != no_index; }
  /// The stamp that the container gave out, or 0.
  constexpr std::uint32_t stamp() const {
#if GEOMLIB_CHECKED
    return stamp_;
#else
    return 0;
#endif
  }

  /// Equal indices.
  friend constexpr bool operator==(Handle a, Handle b) { return a.index_ == b.index_; }
  /// The order of the indices.
  friend constexpr auto operator<=>(Handle a, Handle b) { return a.index_ <=> b.index_; }

 private:
  Index index_ = no_index;
#if GEOMLIB_CHECKED
  std::uint32_t stamp_ = 0;
#endif
};

namespace detail {

/// Whether a handle names the position that now has its index, which may be none. Either may lack a stamp: a wrapper
/// round a library graph passes on stamped handles, but need not override `vertex_at`.
template <class Tag>
constexpr bool names(Handle<Tag> given, Handle<Tag> current) {
  return current && (given.stamp() == 0 || current.stamp() == 0 || given.stamp() == current.stamp());
}

/// Throws InvalidHandle. The noun is "vertex", say.
[[noreturn]] void refuse_handle(const char* noun, Index index);

/// Throws InvalidHandle unless the container has the position.
template <class Owner, class Tag>
void require_handle(const Owner& container, Handle<Tag> position, const char* noun) {
  if (!container.has(position)) refuse_handle(noun, position.index());
}

}  // namespace detail
}  // namespace geomlib

/// \cond
template <class Tag>
struct std::hash<geomlib::Handle<Tag>> {
  std::size_t operator()(geomlib::Handle<Tag> handle) const noexcept { return handle.index(); }
};
/// \endcond
