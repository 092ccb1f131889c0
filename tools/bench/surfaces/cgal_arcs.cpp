#include <CGAL/Arr_geodesic_arc_on_sphere_traits_2.h>
#include <CGAL/Arr_spherical_topology_traits_2.h>
#include <CGAL/Arrangement_on_surface_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "peers.hpp"
#include "timing.hpp"

namespace bench {

CgalArcs cgal_arcs(const std::vector<Arc>& arcs) {
  using Traits = CGAL::Arr_geodesic_arc_on_sphere_traits_2<CGAL::Epeck>;
  const Traits traits;
  CGAL::Arrangement_on_surface_2<Traits, CGAL::Arr_spherical_topology_traits_2<Traits>> arrangement(&traits);
  const double time = seconds([&] {
    auto point = traits.construct_point_2_object();
    std::vector<Traits::Curve_2> curves;
    curves.reserve(arcs.size());
    for (const auto& [p, q] : arcs) {
      curves.push_back(traits.construct_curve_2_object()(point(p[0], p[1], p[2]), point(q[0], q[1], q[2])));
    }
    CGAL::insert(arrangement, curves.begin(), curves.end());
  });
  return {time, arrangement.number_of_edges(), arrangement.number_of_faces()};
}

}  // namespace bench
