#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "geomlib/combinatorial/detail/tight_vector.hpp"
#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {

/// A constant array of numbers that mostly rise by `Step` from one to the next: a run-length encoding that can be read
/// at any place in O(1). The array is cut into blocks of 32. A block that is one run keeps only its first number, and
/// any other keeps all. So a number takes between one bit and 33 bits.
template <Index Step>
class RunTable {
 public:
  RunTable() = default;
  explicit RunTable(std::span<const Index> numbers);

  Index size() const { return size_; }
  /// The number at a place, or 0 beyond the end.
  Index operator[](Index i) const {
    if (i >= size_) return 0;
    const Index block = blocks_[i / block_size], offset = i % block_size;
    return block < is_listed ? block + Step * offset : listed_[block - is_listed + offset];
  }
  std::size_t memory_bytes() const { return allocated_bytes(blocks_, listed_); }

 private:
  static constexpr Index block_size = 32, is_listed = Index{1} << 31;

  TightVector<Index> blocks_;  // the first number of a run, or `is_listed` plus the block's place in `listed_`
  TightVector<Index> listed_;
  Index size_ = 0;
};

template <Index Step>
RunTable<Step>::RunTable(std::span<const Index> numbers)
    : blocks_((numbers.size() + block_size - 1) / block_size), size_(static_cast<Index>(numbers.size())) {
  const auto block_at = [&](std::size_t i) {
    return numbers.subspan(i * block_size, std::min<std::size_t>(block_size, numbers.size() - i * block_size));
  };
  Index num_listed = 0;
  for (std::size_t i = 0; i < blocks_.size(); ++i) {
    const std::span<const Index> block = block_at(i);
    Index differences = block[0] & is_listed;
    for (Index k = 0; k < block.size(); ++k) differences |= block[k] ^ (block[0] + Step * k);
    blocks_[i] = differences == 0 ? block[0] : is_listed + num_listed;
    if (differences != 0) num_listed += static_cast<Index>(block.size());
  }
  listed_.resize(num_listed);
  for (std::size_t i = 0; i < blocks_.size(); ++i) {
    if (blocks_[i] >= is_listed) std::ranges::copy(block_at(i), &listed_[blocks_[i] - is_listed]);
  }
}

}  // namespace geomlib::detail
