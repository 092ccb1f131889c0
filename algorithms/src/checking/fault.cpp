#include "checking/fault.hpp"

#include <array>
#include <charconv>
#include <ostream>

#include "geomlib/geometric/exact_point.hpp"

namespace geomlib {

std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
  return out << (verdict.ok() ? "ok" : verdict.message);
}

namespace checking {
namespace {

std::string numbered(const std::string& noun, Index index) {
  return index == no_index ? "no " + noun : noun + ' ' + std::to_string(index);
}

std::string shortest_digits(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr};
}

}  // namespace

std::string text(const Real& value) {
  const Interval range = enclose(value);
  if (!range.is_exact() && value.is_rational()) return value.rational().get_str();
  const std::string shortest = shortest_digits(range.middle());
  return range.is_exact() ? shortest : "about " + shortest;
}

std::string text(Interval range) { return '[' + shortest_digits(range.lo) + ", " + shortest_digits(range.hi) + ']'; }
std::string text(const Box& box) { return text(box.x) + " by " + text(box.y); }

std::string text(Cell cell) { return cell ? to_string(cell) : "no cell"; }
std::string text(Vertex v) { return numbered("vertex", v.index()); }
std::string text(Edge e) { return numbered("edge", e.index()); }
std::string text(Face f) { return numbered("face", f.index()); }
std::string text(Dart d) { return numbered("dart", d.index()); }

std::string text(const Point2D& point) {
  const ExactXY xy = point.exact();
  return '(' + text(xy.x) + ", " + text(xy.y) + ')';
}

}  // namespace checking
}  // namespace geomlib
