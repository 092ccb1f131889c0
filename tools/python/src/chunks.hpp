#pragma once

/// \file
/// Feeds NumPy arrays of points to the library's batch queries: in place, without the GIL, and in chunks, between which
/// Ctrl-C is heard. Points that are not finite, which the library refuses, are left out.

#include <pybind11/numpy.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>

#include "geomlib/geometric/coordinates.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "module.hpp"

namespace geomlib::python {

/// An array of doubles with any strides.
using Doubles = py::array_t<double, py::array::forcecast>;

/// The finite points among the rows from `first` up to `last`.
struct Chunk {
  Coordinates points;
  std::size_t first, last;
  std::span<const std::size_t> rows;  ///< The row of each point, unless the chunk is whole.

  /// Whether no row was left out.
  bool is_whole() const { return points.size() == last - first; }
  /// The row of the i-th point.
  std::size_t row(std::size_t i) const { return is_whole() ? first + i : rows[i]; }
};

/// A view of two one-dimensional arrays, which must outlive it.
class QueryArrays {
 public:
  /// Throws InvalidArgument unless they have one length. `threads` is as for the library's queries.
  QueryArrays(const Doubles& x, const Doubles& y, unsigned threads = 1);

  std::size_t size() const { return size_; }
  /// A copy. Throws InvalidArgument if a point is not finite.
  PointList to_list() const;

  /// Calls `answer` without the GIL for each chunk, in order. If that throws InvalidArgument, it must have had no
  /// lasting effect, since it may be called again for the chunk's finite points.
  void for_each_chunk(const std::function<void(const Chunk&)>& answer) const;

  /// Has `query(points, span)` write one answer for each point straight into `out`, which gets `nothing` elsewhere.
  template <class Answer, class Query>
  void answer_into(Answer* out, Answer nothing, Query query) const {
    std::vector<Answer> answers;
    for_each_chunk([&](const Chunk& chunk) {
      if (chunk.is_whole()) return query(chunk.points, std::span(out + chunk.first, out + chunk.last));
      answers.resize(chunk.points.size());
      query(chunk.points, std::span(answers));
      std::fill(out + chunk.first, out + chunk.last, nothing);
      for (std::size_t i = 0; i < answers.size(); ++i) out[chunk.rows[i]] = answers[i];
    });
  }

  /// The same for answers that go to several arrays, by `store(row, answer)`. Other rows get a default Answer.
  template <class Answer, class Query, class Store>
  void answer_each(Query query, Store store) const {
    std::vector<Answer> answers;
    for_each_chunk([&](const Chunk& chunk) {
      answers.resize(chunk.points.size());
      query(chunk.points, std::span(answers));
      if (!chunk.is_whole()) {
        for (std::size_t row = chunk.first; row < chunk.last; ++row) store(row, Answer());
      }
      for (std::size_t i = 0; i < answers.size(); ++i) store(chunk.row(i), answers[i]);
    });
  }

 private:
  XY at(std::size_t row) const;

  const char *x_, *y_;
  std::ptrdiff_t x_stride_, y_stride_;  // in bytes
  std::size_t size_;
  std::size_t largest_chunk_;
};

/// An array of numbers that the library fills as Index, where `no_index` reads as -1.
class IndexArray {
 public:
  explicit IndexArray(std::size_t size)
      : array(static_cast<py::ssize_t>(size)), data(reinterpret_cast<Index*>(array.mutable_data())) {}

  py::array_t<std::int32_t> array;
  Index* data;
};

/// A new array with this many rows and columns.
template <class Number>
py::array_t<Number> new_matrix(std::size_t rows, std::size_t columns) {
  return py::array_t<Number>({static_cast<py::ssize_t>(rows), static_cast<py::ssize_t>(columns)});
}

}  // namespace geomlib::python
