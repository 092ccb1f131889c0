#include "arrangement/spare_curves.hpp"

#include <utility>

namespace geomlib::detail {

void SpareCurves::add(Index feature, const std::vector<AnyCurve>& curves) {
  for (const AnyCurve& curve : curves) {
    if (curve->as_linear() != nullptr) continue;
    by_feature_[feature].push_back(std::make_shared<Spare>(Spare{curve}));
  }
}

bool SpareCurves::offer(Index feature, const std::function<bool(const MonotoneCurve2D&)>& take) {
  const auto found = by_feature_.find(feature);
  if (found == by_feature_.end()) return false;
  for (const std::shared_ptr<Spare>& spare : found->second) {
    if (spare->pieces.empty()) spare->whole->monotone_pieces(spare->pieces);
    for (const AnyMonotoneCurve& piece : spare->pieces) {
      if (!take(*piece)) continue;
      if (!std::exchange(spare->is_taken, true)) taken_.push_back(spare);
      return true;
    }
  }
  return false;
}

}  // namespace geomlib::detail
