#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_triangulation_point_location.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "cgal_locators.hpp"

namespace bench {
namespace {

using Traits = CGAL::Arr_segment_traits_2<CGAL::Epeck>;
using Point = Traits::Point_2;

class Segments final : public CgalLocators<Traits> {
 public:
  explicit Segments(const std::vector<std::array<double, 4>>& segments) {
    std::vector<Traits::Curve_2> curves;
    std::vector<Point> points;
    for (const auto& [x1, y1, x2, y2] : segments) {
      if (x1 == x2 && y1 == y2) {
        points.emplace_back(x1, y1);
      } else {
        curves.emplace_back(Point(x1, y1), Point(x2, y2));
      }
    }
    CGAL::insert(map_, curves.begin(), curves.end());
    for (const Point& point : points) CGAL::insert_point(map_, point);
  }

  Locator locator(const std::string& name, unsigned landmarks) const override {
    if (name == "triangulation") return plain<CGAL::Arr_triangulation_point_location<Map>>();
    return CgalLocators::locator(name, landmarks);
  }
};

}  // namespace

std::unique_ptr<CgalArrangement> cgal_segments(const std::vector<std::array<double, 4>>& segments) {
  return std::make_unique<Segments>(segments);
}

}  // namespace bench
