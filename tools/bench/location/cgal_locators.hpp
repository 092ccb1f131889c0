#pragma once

#include <CGAL/Arr_landmarks_point_location.h>
#include <CGAL/Arr_naive_point_location.h>
#include <CGAL/Arr_point_location/Arr_lm_grid_generator.h>
#include <CGAL/Arr_point_location/Arr_lm_random_generator.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Arrangement_2.h>

#include <stdexcept>

#include "cgal_arrangement.hpp"

namespace bench {

/// An arrangement with the locators that CGAL has for every kind of curve.
template <class Traits>
class CgalLocators : public CgalArrangement {
 public:
  std::size_t num_edges() const override { return map_.number_of_edges(); }

  Locator locator(const std::string& name, unsigned landmarks) const override {
    const auto count = landmarks != 0 ? landmarks : static_cast<unsigned>(map_.number_of_vertices());
    if (name == "naive") return plain<CGAL::Arr_naive_point_location<Map>>();
    if (name == "walk") return plain<CGAL::Arr_walk_along_line_point_location<Map>>();
    if (name == "ric") return plain<CGAL::Arr_trapezoid_ric_point_location<Map>>();
    if (name == "landmarks-vertices") return plain<CGAL::Arr_landmarks_point_location<Map>>();
    if (name == "landmarks-random") return with_generator<CGAL::Arr_random_landmarks_generator<Map>>(count);
    if (name == "landmarks-grid") return with_generator<CGAL::Arr_grid_landmarks_generator<Map>>(count);
    throw std::invalid_argument("CGAL has no locator " + name + " for this map");
  }

 protected:
  using Map = CGAL::Arrangement_2<Traits>;

  template <class Strategy>
  Locator plain() const {
    return [strategy = std::make_shared<Strategy>(map_)](double x, double y) { return ask(*strategy, x, y); };
  }

  Map map_;

 private:
  template <class Generator>
  Locator with_generator(unsigned count) const {
    auto generator = std::make_shared<Generator>(map_, count);
    auto strategy = std::make_shared<CGAL::Arr_landmarks_point_location<Map, Generator>>(map_, generator.get());
    return [generator, strategy](double x, double y) { return ask(*strategy, x, y); };
  }

  template <class Strategy>
  static Answer ask(const Strategy& strategy, double x, double y) {
    const auto found = strategy.locate(typename Traits::Point_2(x, y));
    if (const auto* face = boost::get<typename Map::Face_const_handle>(&found)) return {0, &**face};
    if (const auto* edge = boost::get<typename Map::Halfedge_const_handle>(&found)) return {1, &(*edge)->curve()};
    return {2, &*boost::get<typename Map::Vertex_const_handle>(found)};
  }
};

}  // namespace bench
