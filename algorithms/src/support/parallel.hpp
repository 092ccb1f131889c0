#pragma once

#include <cstddef>
#include <functional>

namespace geomlib::detail {

/// Calls `work(first, count)` for parts of [0, size) on up to `threads` threads, 0 meaning one for each core.
/// A small job stays on the caller's thread. Rethrows the exception of the first part that has one.
void in_parallel(std::size_t size, unsigned threads, const std::function<void(std::size_t, std::size_t)>& work);

}  // namespace geomlib::detail
