#include "geomlib/algorithms/partition/sketch.hpp"

namespace geomlib {

void Sketch::polygon(std::span<const XY> corners, int group) {
  for (std::size_t i = 0; i < corners.size(); ++i) segment(corners[i], corners[(i + 1) % corners.size()], group);
}

void Sketch::half_plane(XY /*from*/, XY /*to*/, int /*group*/) {}

void Sketch::beyond(Edge /*edge*/, Sign /*side*/, int /*group*/) {}

}  // namespace geomlib
