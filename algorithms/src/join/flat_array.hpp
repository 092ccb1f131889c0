#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/large_vector.hpp"

namespace geomlib::detail::join {

/// An array of plain values without padding. A fresh index owns it, and an opened one views it in the file.
template <class T>
class FlatArray : public std::span<const T> {
 public:
  FlatArray() = default;
  FlatArray(const FlatArray&) = delete;
  FlatArray& operator=(const FlatArray&) = delete;

  void own(LargeVector<T>&& values) {
    owned_ = std::move(values);
    release_unused(owned_);
    view(owned_);
  }
  void view(std::span<const T> values) { static_cast<std::span<const T>&>(*this) = values; }

 private:
  LargeVector<T> owned_;
};

/// Many strings in two arrays.
struct StringTable {
  /// Collects them.
  struct Builder {
    void add(std::string_view string) {
      text.insert(text.end(), string.begin(), string.end());
      ends.push_back(text.size());
    }
    LargeVector<char> text;
    LargeVector<std::uint64_t> ends;
  };

  void own(Builder&& builder) {
    text.own(std::move(builder.text));
    ends.own(std::move(builder.ends));
  }

  std::size_t size() const { return ends.size(); }
  std::string_view operator[](std::size_t i) const {
    const std::size_t start = i == 0 ? 0 : ends[i - 1];
    return {text.data() + start, ends[i] - start};
  }
  bool is_valid() const { return std::ranges::is_sorted(ends) && (ends.empty() ? 0 : ends.back()) == text.size(); }

  FlatArray<char> text;
  FlatArray<std::uint64_t> ends;
};

}  // namespace geomlib::detail::join
