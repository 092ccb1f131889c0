#pragma once

#include <map>
#include <string>
#include <vector>

#include "geomlib/algorithms/partition/sketch.hpp"
#include "picture/outlines.hpp"

namespace geomlib::detail::drawing {

/// Path data, and how to paint it.
struct Shape {
  enum class Kind { area, edge, line, dot };
  Kind kind;
  int group;
  std::string path;
  double length = 0;  ///< Of its lines within the view, roughly, in pixels.
};

/// A sketch that collects what it is told as shapes.
class Shapes final : public Sketch {
 public:
  explicit Shapes(const Outlines& outlines) : outlines_(outlines), viewport_(outlines.viewport()) {}

  void point(XY at, int group) override;
  void segment(XY from, XY to, int group) override;
  void box(const Box& box, int group) override;
  void cell(Cell cell, int group) override;
  void polygon(std::span<const XY> corners, int group) override;
  void half_plane(XY from, XY to, int group) override;
  void beyond(Edge edge, Sign side, int group) override;

  /// Takes out all that was drawn: each area, then the edges, lines and dots of each group, the lowest group on top.
  std::vector<Shape> take();

 private:
  using Pen = std::pair<Shape::Kind, int>;  // with the group

  void add_area(std::span<const Outline> rings, int group);
  void add_line(const Outline& line, Pen pen);
  void end_stroke();

  const Outlines& outlines_;
  const Viewport& viewport_;
  std::vector<Shape> areas_;
  std::map<Pen, std::string> paths_;
  std::map<Pen, double> lengths_;
  Outline stroke_;  // lines that follow on each other become one
  Pen stroke_pen_{};
};

}  // namespace geomlib::detail::drawing
