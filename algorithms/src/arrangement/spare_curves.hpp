#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <unordered_map>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::detail {

/// The features' curves that are not straight. Where arcs overlap, an edge runs along just one of them. When that one's
/// feature goes, two edges may be left that only an arc of another feature can join.
class SpareCurves {
 public:
  void add(Index feature, const std::vector<AnyCurve>& curves);
  void remove(Index feature) { by_feature_.erase(feature); }
  /// Offers the feature's pieces in turn, until one is taken. The pointer owns all that the piece borrows from.
  bool offer(Index feature, const std::function<bool(const std::shared_ptr<const MonotoneCurve2D>&)>& take) const;
  std::size_t memory_bytes() const;

 private:
  std::unordered_map<Index, std::vector<AnyCurve>> by_feature_;
};

}  // namespace geomlib::detail
