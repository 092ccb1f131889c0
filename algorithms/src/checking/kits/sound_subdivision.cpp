#include "checking/kits/sound_subdivision.hpp"

#include <algorithm>
#include <unordered_set>

#include "checking/kits/curve_samples.hpp"
#include "checking/kits/promises.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"

namespace geomlib::checking {
namespace {

void require_sound_curve(const InspectablePlanarSubdivision& s, Edge e) {
  const AnyMonotoneCurve curve = s.curve(e);
  const AnyMonotoneCurve again = s.curve(e);
  require(!curve.is_borrowed() || &*curve == &*again, "the curve that ", e, " lends does not stay where it is");
  for (const Vertex v : {s.origin(e), s.destination(e)}) {
    const AnyPoint p = s.point(v);
    if (!p) continue;
    const ExactXY xy = p->exact();
    require(encloses(curve->box(), xy), "the box of the curve of ", e, " does not hold ", v);
    require(encloses(curve->y_range(p->box().x), xy.y), "the y_range of the curve of ", e, " does not hold ", v);
    // A copy knows nothing of how the point was made, so it cannot take the point's word.
    if (xy.x.is_rational() && xy.y.is_rational()) {
      require(curve->side_of(detached_copy(p)) == Sign::zero, "the exact value of ", v, " is not on ", e);
    }
  }
}

/// Checks the methods of up to `limit` distinct curves that are not straight, each at `samples` places.
void require_sound_families(const InspectablePlanarSubdivision& s, std::uint64_t seed, int limit, int samples) {
  Dice dice(seed);
  std::unordered_set<const MonotoneCurve2D*> seen;
  for (const Edge e : s.edges()) {
    const AnyMonotoneCurve curve = s.curve(e);
    if (!curve || curve->as_linear() != nullptr || (curve.is_borrowed() && !seen.insert(&*curve).second)) continue;
    if (limit-- <= 0) return;
    sample_curve(curve, "the curve of " + text(e), dice, samples);
  }
}

}  // namespace

void require_sound_subdivision(const InspectablePlanarSubdivision& subdivision, const KitOptions& options) {
  // A faulty curve makes the builder of an arrangement go wrong in any way at all, so it is the first suspect.
  const auto require_or_blame_curves = [&](const Verdict& verdict) {
    if (!verdict) require_sound_families(subdivision, options.seed, std::max(options.rounds, 200), 12);
    require(verdict);
  };
  require(check_graph(subdivision));
  require_or_blame_curves(check_embedding(subdivision));
  for (const Vertex v : subdivision.vertices()) {
    const AnyPoint p = subdivision.point(v), again = subdivision.point(v);
    if (!p) continue;
    require_sound_point(p);
    require(!p.is_borrowed() || &*p == &*again, "the point that ", v, " lends does not stay where it is");
  }
  require_or_blame_curves(check_subdivision(subdivision));
  require_sound_families(subdivision, options.seed, options.rounds, 3);
  for (const Edge e : subdivision.edges()) require_sound_curve(subdivision, e);
}

}  // namespace geomlib::checking
