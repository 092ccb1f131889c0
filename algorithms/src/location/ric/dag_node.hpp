#pragma once

#include <cmath>

#include "geomlib/geometric/cell.hpp"
#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib::detail {

/// A face of a trapezoidal map: the sites whose walls bound it and the arcs below and above it. `no_index` leaves a
/// side open.
struct Trapezoid {
  Index left, right, bottom, top;
};

/// A node of the search DAG in half a cache line, with all that most tests need. A leaf holds its trapezoid, and turns
/// into an inner node in place when the trapezoid is cut.
///
/// An inner node is a *static floating-point filter*: a rounded line with one error bound, worked out when the node is
/// made. One bound can serve all queries because only points of the node's trapezoid reach it, and those lie between
/// the ends of its arc. Where the value is within the bound, the search asks the tester.
struct DagNode {
  /// A site node tests left or right, and an arc node below or above. A jump has one child, stored twice.
  enum class Kind : Index { site, arc, jump, leaf };

  /// The test is the sign of (y for an arc, else 0) - (slope x + offset).
  struct Line {
    double slope, offset;
  };

  union {
    Line line;            ///< Of an inner node.
    Trapezoid trapezoid;  ///< Of a leaf.
  };
  union {
    float error;  ///< Of an inner node: the value of the test is no farther from one whose sign is exact.
    Index depth;  ///< Of a leaf: the most inner nodes on a path from the root.
  };
  Index tag;       ///< The kind and the item.
  Index child[2];  ///< For a negative and a positive outcome.

  Kind kind() const { return static_cast<Kind>(tag >> 30); }
  /// The site or arc that is tested, or a leaf's face if that is noted.
  Index item() const { return tag & (Cell::index_limit - 1); }
  bool is_leaf() const { return kind() == Kind::leaf; }
  bool is_test() const { return kind() < Kind::jump; }
  void set(Kind kind, Index item) { tag = static_cast<Index>(kind) << 30 | item; }

  /// The value of the test. Its sign is right if it exceeds `error`.
  double value(XY p) const { return static_cast<double>(tag >> 30) * p.y - (line.slope * p.x + line.offset); }
  /// The side that the point is certainly on, or zero if the node cannot tell. The radius counts twice, which covers
  /// its own rounding and its share in that of the value.
  Sign side(const RoundedPoint& p) const {
    const double v = value(p.xy()), bound = error + p.radius * (2 + 2 * std::fabs(line.slope));
    return static_cast<Sign>(static_cast<int>(v > bound) - static_cast<int>(v < -bound));
  }

  static DagNode leaf(const Trapezoid& trapezoid) { return {{.trapezoid = trapezoid}, {.depth = 0}, 3U << 30, {}}; }
  static DagNode jump() { return inner(Kind::jump, 0, {0, 0}, HUGE_VAL); }

  /// The value is the difference of two x, rounded once, which keeps its sign. A tie in x gives zero, so it goes to the
  /// tester, which breaks it by y.
  static DagNode site(Index item, const RoundedPoint& at) { return inner(Kind::site, item, {-1, at.x}, at.radius); }

  /// A straight arc, for points between its ends. Whatever the rounded line is, the height of the arc over it is linear
  /// in x, so it is greatest at an end. There it is at most the computed value plus radius (1 + |slope|) plus the
  /// rounding of slope x + offset. With u = 2^-53 that rounding is below 2u (|slope x| + |offset|), plus 2^-1074 for
  /// underflow, and it occurs again in the query, whose |x| is at most that of an end; 8u covers both.
  static DagNode straight_arc(Index item, const RoundedPoint& a, const RoundedPoint& b) {
    const double slope = (b.y - a.y) / (b.x - a.x), offset = a.y - slope * a.x;
    const auto error_at = [&](const RoundedPoint& p) {
      return std::fabs(p.y - (slope * p.x + offset)) + p.radius * (2 + 2 * std::fabs(slope)) +
             (std::fabs(slope * p.x) + std::fabs(offset)) * 0x1p-50 + 0x1p-1000;
    };
    return inner(Kind::arc, item, {slope, offset}, error_at(a) + error_at(b));
  }

  /// Any arc whose y stays in this range.
  static DagNode arc_within(Index item, Interval y) {
    const double middle = y.middle();
    return inner(Kind::arc, item, {0, middle}, std::max(y.hi - middle, middle - y.lo));
  }

 private:
  static DagNode inner(Kind kind, Index item, Line line, double error) {
    DagNode node{{.line = line}, {.error = error_as_float(error)}, 0, {}};
    node.set(kind, item);
    return node;
  }
};

static_assert(sizeof(DagNode) == 32);

}  // namespace geomlib::detail
