#pragma once

#include "geomlib/algorithms/partition/line_filter.hpp"
#include "geomlib/algorithms/partition/search.hpp"

/// \file
/// The separators that locators share. Each is a small value that names a vertex or an edge of the query's
/// subdivision, so an index can store them, or a status can make them as it goes:
///
///     edge_ = EdgeRegion(node.edge);
///     return split_by(edge_);
///
/// Some take bounds on their geometry as well. Those change no outcome: they save the call to the tester where its
/// answer is plain (see `SearchQuery::filter_xy`).
///
/// Each compares points in lexicographic order, by x and then y or by y and then x. That is the symbolic shear that
/// MonotoneCurve2D describes. The line through a vertex then holds no other point, so a zero outcome always means that
/// the query is on the vertex or the edge itself, and a status needs no case for vertical or horizontal edges.

namespace geomlib {

/// A face. It separates nothing.
class FaceRegion final : public CellRegion {
 public:
  /// The region that is this face.
  explicit FaceRegion(Face face = {}) : CellRegion(face) {}
};

/// A vertex, which separates the points left of it from those right of it, by x and then by y.
class VertexRegion final : public CellRegion, public Separator {
 public:
  /// The range, if given, holds the vertex's x.
  explicit VertexRegion(Vertex vertex = {}, Interval x = Interval::whole()) : CellRegion(vertex), x_(x) {}

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  Interval x_;
};

/// A straight edge, which separates left from right. The point must be strictly between its ends, by y and then by x.
class EdgeRegion final : public CellRegion, public Separator {
 public:
  /// The filter, if given, is the `LineFilter::left_right` of the edge's curve, and is referred to.
  explicit EdgeRegion(Edge edge = {}, const LineFilter* filter = nullptr) : CellRegion(edge), filter_(filter) {}

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  const LineFilter* filter_;
};

/// An edge of any shape, which separates below from above. The point must be strictly between its ends, by x and then
/// by y.
class CurveRegion final : public CellRegion, public Separator {
 public:
  /// The filter, if given, is the `LineFilter::above_below` of the edge's curve, and is referred to.
  explicit CurveRegion(Edge edge = {}, const LineFilter* filter = nullptr) : CellRegion(edge), filter_(filter) {}

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  const LineFilter* filter_;
};

/// The horizontal line through a vertex, which separates below from above. On the line, the vertex takes over: a point
/// left of it counts as below and one right of it as above, as in a sweep along `SweepAxis::y`.
class HorizontalLine final : public Separator {
 public:
  /// The range, if given, holds the vertex's y.
  explicit HorizontalLine(Vertex vertex = {}, Interval y = Interval::whole()) : vertex_(vertex), y_(y) {}

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  Discrimination ask_tester(const SearchQuery& query) const;

  CellRegion vertex_;
  Interval y_;
};

/// A part of a horizontal line, with its ends, which separates left from right. The point must be on that line.
class HorizontalInterval final : public Separator {
 public:
  /// An end that is none leaves the interval open on that side. `inside` is the cell between the ends.
  explicit HorizontalInterval(Vertex left = {}, Vertex right = {}, Cell inside = {})
      : left_(left), right_(right), inside_(inside) {}

  Discrimination which_side(const SearchQuery& query) const override;
  std::string name(const SearchQuery& query) const override;
  std::string_view side_name(Sign side) const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;
  void sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const override;

 private:
  VertexRegion left_, right_;
  CellRegion inside_;
};

}  // namespace geomlib
