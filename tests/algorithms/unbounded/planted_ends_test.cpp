#include <doctest/doctest.h>

#include "endless_shapes.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

using namespace geomlib;

namespace {

/// The right half of the hyperbola xy = k, with one planted fault in what it says about infinity.
struct FaultyHyperbola final : MonotoneCurve2D {
  enum Fault {
    none,
    way_flipped,
    asymptote_misplaced,
    asymptote_missing,
    side_beyond,
    far_order,
    pole_order,
    short_box
  };

  FaultyHyperbola(int k, Fault planted) : fault(planted) {
    std::vector<AnyMonotoneCurve> pieces;
    WholeConic2D(Conic(0, 1, 0, 0, 0, -k)).monotone_pieces(pieces);
    piece = pieces.back();
  }
  static const MonotoneCurve2D& inner(const MonotoneCurve2D& curve) {
    const auto* same = dynamic_cast<const FaultyHyperbola*>(&curve);
    return same != nullptr ? *same->piece : curve;
  }

  AnyPoint end(Direction /*which*/) const override { return {}; }
  Box box() const override { return fault == short_box ? Box{piece->box().x, {0, 1e6}} : piece->box(); }
  Interval y_range(Interval x) const override { return piece->y_range(x); }
  Sign side_of(const Point2D& p) const override {
    return fault == side_beyond && p.box().x.hi < 0 ? Sign::positive : piece->side_of(p);
  }
  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override {
    return piece->compare_near(inner(other), p, side);
  }
  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override {
    piece->crossings(inner(other), points);
  }
  VerticalAsymptote asymptote(Direction which) const override {
    VerticalAsymptote line = piece->asymptote(which);
    if (!line || fault == asymptote_missing) return {};
    return {fault == asymptote_misplaced ? AnyPoint(DoublePoint2D(0.5, 0)) : line.through,
            fault == way_flipped ? -line.way : line.way};
  }
  Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const override {
    const Sign order = piece->compare_at_infinity(inner(other), side);
    return fault == (side == Direction::right ? far_order : pole_order) ? -order : order;
  }

  AnyMonotoneCurve piece;
  Fault fault;
};

}  // namespace

TEST_CASE("whole conics and conic rays pass the curve kit") {
  std::mt19937 random(4);
  for (int round = 0; round < 5; ++round) {
    std::vector<AnyCurve> curves;
    for (const Feature& feature : testing::endless_map(random, 4))
      curves.insert(curves.end(), feature.curves.begin(), feature.curves.end());
    CHECK(certify_curve(curves, {.rounds = 4}));
  }
}

TEST_CASE("the curve kit names the method that is wrong about infinity") {
  using H = FaultyHyperbola;
  CHECK(certify_curve({H(1, H::none), H(2, H::none)}, {.rounds = 4}));
  const std::vector<std::pair<H::Fault, std::string>> methods{{H::way_flipped, "asymptote gives"},
                                                              {H::asymptote_misplaced, "asymptote gives"},
                                                              {H::asymptote_missing, "asymptote gives"},
                                                              {H::side_beyond, "side_of("},
                                                              {H::far_order, "compare_at_infinity gives"},
                                                              {H::pole_order, "compare_at_infinity gives"},
                                                              {H::short_box, "box gives"}};
  for (const auto& [fault, method] : methods) {
    const Verdict verdict = certify_curve({H(1, fault), H(2, fault)}, {.rounds = 4});
    INFO(static_cast<int>(fault), ": ", verdict.message);
    CHECK(verdict.message.find(method) != std::string::npos);
  }
}
