#include "arrangement/spare_curves.hpp"

#include "geomlib/combinatorial/detail/slots.hpp"

namespace geomlib::detail {

void SpareCurves::add(Index feature, const std::vector<AnyCurve>& curves) {
  for (const AnyCurve& curve : curves) {
    if (curve->as_linear() == nullptr) by_feature_[feature].push_back(curve);
  }
}

bool SpareCurves::offer(Index feature,
                        const std::function<bool(const std::shared_ptr<const MonotoneCurve2D>&)>& take) const {
  struct Cut {
    AnyCurve whole;
    std::vector<AnyMonotoneCurve> pieces{};
  };
  const auto found = by_feature_.find(feature);
  if (found == by_feature_.end()) return false;
  for (const AnyCurve& curve : found->second) {
    const auto cut = std::make_shared<Cut>(Cut{curve});
    cut->whole->monotone_pieces(cut->pieces);
    for (const AnyMonotoneCurve& piece : cut->pieces) {
      if (take({cut, &*piece})) return true;
    }
  }
  return false;
}

std::size_t SpareCurves::memory_bytes() const {
  std::size_t bytes = by_feature_.bucket_count() * sizeof(void*);
  for (const auto& entry : by_feature_) bytes += sizeof(void*) + sizeof(entry) + capacity_bytes(entry.second);
  return bytes;
}

}  // namespace geomlib::detail
