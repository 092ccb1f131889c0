#pragma once

#include <span>
#include <vector>

#include "arrangement/sorted_ends.hpp"
#include "arrangement/swept_geometry.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib::detail {

/// A point, a segment or an x-monotone curve of the input. A segment that is given several times, as where two polygons
/// share a border, is one piece; the repeats are its *twins*.
struct Piece {
  /// In place of a curve's number: a point; a segment between doubles; and such a segment that is given only as a side
  /// of polygons, once by each, so that the coverage can do without its keys.
  static constexpr Index point = no_index - 2, segment = no_index - 1, side = no_index;

  Index left, right;  ///< The stops of its ends.
  Index curve;        ///< Its number in the SweptGeometry, if it has one yet.
  Index key;
  KeySet twins;     ///< Their keys, which are greater.
  KeySet polygons;  ///< Those that have it as a side an odd number of times.

  bool has_curve() const { return curve < point; }
};

/// A map as the sweep wants it: its pieces in the order of their left ends, so that the sweep reads memory in order.
class SweepInput {
 public:
  /// A piece with one of its ends that falls along a vertical asymptote.
  struct FallingPiece {
    Piece piece;
    FallingEnd end;
  };

  /// Gives the geometry its input points and all curves but the packed segments, and the coverage its keys.
  SweepInput(const Map& map, const ArrangementOptions& options, SweptGeometry& geometry, Coverage& coverage);

  Index num_stops() const { return num_stops_; }
  /// The number of pieces that are not points.
  std::size_t num_curves() const { return num_curves_; }
  /// The pieces that have a left end, by its stop.
  std::span<const Piece> pieces() const { return pieces_; }
  /// The pieces that come from the far left.
  std::span<const Piece> unbounded_pieces() const { return unbounded_; }
  /// The falling ends, from left to right. They are no stops.
  std::span<const FallingPiece> falling_pieces() const { return falling_; }

 private:
  class Collector;

  ScratchVector<Piece> pieces_;
  std::vector<Piece> unbounded_;
  std::vector<FallingPiece> falling_;
  Index num_stops_ = 0;
  std::size_t num_curves_ = 0;
};

}  // namespace geomlib::detail
