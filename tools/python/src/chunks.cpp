#include "chunks.hpp"

#include <chrono>
#include <cstring>

#include "interruption.hpp"

namespace geomlib::python {

QueryArrays::QueryArrays(const Doubles& x, const Doubles& y, unsigned threads) {
  if (x.ndim() != 1 || y.ndim() != 1 || x.size() != y.size()) {
    throw InvalidArgument("x and y must be one-dimensional and of one length");
  }
  x_ = static_cast<const char*>(static_cast<const py::array&>(x).data());
  y_ = static_cast<const char*>(static_cast<const py::array&>(y).data());
  x_stride_ = x.strides(0);
  y_stride_ = y.strides(0);
  size_ = static_cast<std::size_t>(x.size());
  // On one thread, a chunk's answers should stay in the cache. On more, it has to pay for starting them.
  largest_chunk_ = std::size_t{1} << (threads == 1 ? 17 : 21);
}

XY QueryArrays::at(std::size_t row) const {
  XY point;
  std::memcpy(&point.x, x_ + static_cast<std::ptrdiff_t>(row) * x_stride_, sizeof(double));
  std::memcpy(&point.y, y_ + static_cast<std::ptrdiff_t>(row) * y_stride_, sizeof(double));
  return point;
}

PointList QueryArrays::to_list() const {
  std::vector<XY> points(size_);
  for (std::size_t row = 0; row < size_; ++row) {
    points[row] = at(row);
    if (!is_finite(points[row])) throw InvalidArgument("point " + std::to_string(row) + " is not finite");
  }
  return points;
}

void QueryArrays::for_each_chunk(const std::function<void(const Chunk&)>& answer) const {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds patience(50);
  constexpr std::ptrdiff_t width = sizeof(double);
  const py::gil_scoped_release released;

  // The library reads aligned doubles with one stride. Other layouts go through a buffer, a chunk at a time. Most
  // arrays have no NaN, and the library looks for it anyway, so nothing is looked for here until the library has
  // objected.
  const auto aligned = [](const char* data) { return reinterpret_cast<std::uintptr_t>(data) % alignof(double) == 0; };
  bool in_place = x_stride_ == y_stride_ && x_stride_ % width == 0 && aligned(x_) && aligned(y_);
  std::vector<XY> finite;
  std::vector<std::size_t> rows;
  const auto answer_rows = [&](std::size_t first, std::size_t last) {
    if (in_place) {
      const Coordinates all(reinterpret_cast<const double*>(x_), reinterpret_cast<const double*>(y_), size_,
                            x_stride_ / width);
      try {
        return answer({all.slice(first, last - first), first, last, {}});
      } catch (const InvalidArgument&) {
        in_place = false;  // If the cause was another, it is thrown again below.
      }
    }
    finite.resize(last - first);
    rows.resize(last - first);
    std::size_t count = 0;
    for (std::size_t row = first; row < last; ++row) {
      finite[count] = at(row);
      rows[count] = row;
      count += is_finite(finite[count]) ? 1 : 0;
    }
    answer({std::span(finite.data(), count), first, last, std::span(rows.data(), count)});
  };

  // A point takes from nanoseconds to seconds, so chunks start small and grow while they are quick. The GIL is asked
  // for only now and then, since another thread may keep it for milliseconds.
  std::size_t length = 16;
  Clock::time_point checked = Clock::now(), started = checked;
  for (std::size_t first = 0; first < size_;) {
    const std::size_t last = std::min(size_, first + length);
    answer_rows(first, last);
    first = last;
    const Clock::time_point now = Clock::now();
    if (now - started < patience) length = std::min(largest_chunk_, length * 4);
    if (now - started > 8 * patience) length = (length + 1) / 2;
    if (now - checked > patience) {
      check_signals();
      checked = now;
    }
    started = Clock::now();
  }
}

}  // namespace geomlib::python
