// The traversal of subdivisions, and arrangements.

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "interruption.hpp"
#include "maps.hpp"
#include "references.hpp"

namespace geomlib::python {
namespace {

using EmbeddedGraph = InspectableEmbeddedPlanarGraph;

template <class Handles>
py::list list_of(const Handles& handles) {
  py::list list;
  for (const auto handle : handles) list.append(handle);
  return list;
}

template <class Owner>
const Owner& view_of(const SubdivisionRef& subdivision) {
  if constexpr (std::is_base_of_v<Owner, EmbeddedGraph>) {
    return subdivision.graph();
  } else {
    return subdivision.planar();
  }
}

/// A method of one handle, as a function that first checks the handle.
template <class Owner, class Result, class Argument>
auto step(Result (Owner::*method)(Argument) const) {
  return [method](const SubdivisionRef& self, Argument handle) {
    return (view_of<Owner>(self).*method)(self.checked(handle));
  };
}

py::list darts_of(const SubdivisionRef& self, Cell cell) {
  if (const Vertex v = self.checked(cell).vertex()) return list_of(self.graph().darts(v));
  if (const Face f = cell.face()) return list_of(self.graph().darts(f));
  return list_of(std::array{forward_dart(cell.edge()), backward_dart(cell.edge())});
}

py::list boundaries_of(const SubdivisionRef& self, Face face) {
  py::list boundaries;
  for (const Dart first : self.graph().boundaries(self.checked(face))) {
    boundaries.append(list_of(self.graph().boundary_darts(first)));
  }
  return boundaries;
}

PointValue point_of(const SubdivisionRef& self, Vertex v) {
  self.checked(v);
  if (self.on_surface() != nullptr) return {DoublePoint2D(self.on_surface()->coordinates(v))};
  if (v == self.planar().infinite_vertex()) throw InvalidArgument("the infinite vertex has no point");
  return {detached_copy(self.planar().point(v))};
}

Face face_around(const SubdivisionRef& self, Vertex v) {
  if (self.graph().first_dart(self.checked(v))) throw InvalidArgument(to_string(Cell(v)) + " is not isolated");
  return self.graph().surrounding_face(v);
}

SubdivisionRef arrange(const SharedMap& file, const std::string& name, const std::vector<double>& periods,
                       std::optional<std::size_t> max_crossings) {
  const Warnings warnings;
  SubdivisionRef arrangement = result_from_background([=, surface = surface_named(name, periods)] {
    ArrangementOptions options;
    options.max_crossings = max_crossings.value_or(options.max_crossings);
    if (!surface) return SubdivisionRef(std::make_shared<const Arrangement>(file->map, std::move(options)));
    return SubdivisionRef(
        std::make_shared<const SurfaceArrangement>(surface, file->map, std::move(options), warnings.collector()));
  });
  issue_warnings(warnings.messages());
  return arrangement;
}

/// Calls `use` with the Arrangement or the SurfaceArrangement that a subdivision is.
template <class Use>
auto with_arrangement(const SubdivisionRef& self, Use use) {
  return self.on_surface() != nullptr ? use(*self.on_surface()) : use(dynamic_cast<const Arrangement&>(self.planar()));
}

void bind_arrangement(py::module_& module) {
  module.def("arrange", arrange);
  module.def("features", [](const SubdivisionRef& self, Cell cell) {
    return with_arrangement(self, [&](const auto& arrangement) { return arrangement.features(self.checked(cell)); });
  });
  module.def("labels", [](const SubdivisionRef& self) {
    return with_arrangement(self, [](const auto& arrangement) {
      py::list labels;
      for (Index f = 0; f < arrangement.num_features(); ++f) labels.append(to_str(arrangement.label(f)));
      return labels;
    });
  });
}

}  // namespace

void bind_subdivision(py::module_& module) {
  using namespace py::literals;
  using Self = const SubdivisionRef&;
  using Planar = InspectablePlanarSubdivision;
  py::class_<SubdivisionRef>(module, "Subdivision")
      .def(py::init<Self>())
      .def_property_readonly(
          "num_vertices", [](Self self) { return self.graph().num_vertices(); }, "The number of vertices.")
      .def_property_readonly(
          "num_edges", [](Self self) { return self.graph().num_edges(); }, "The number of edges.")
      .def_property_readonly(
          "num_faces", [](Self self) { return self.graph().num_faces(); }, "The number of faces.")
      .def_property_readonly(
          "outer_face", [](Self self) { return self.planar().outer_face(); }, "The unbounded face at the bottom.")
      .def_property_readonly(
          "infinite_vertex", [](Self self) { return self.planar().infinite_vertex(); },
          "The vertex where the unbounded edges end, or None if there are none.")
      .def_property_readonly(
          "bounds",
          [](Self self) {
            const Box box = self.planar().box();
            return py::make_tuple(box.x.lo, box.y.lo, box.x.hi, box.y.hi);
          },
          "(xmin, ymin, xmax, ymax) of all points and bounded edges.")
      .def(
          "vertices", [](Self self) { return list_of(self.graph().vertices()); }, "All vertices.")
      .def(
          "edges", [](Self self) { return list_of(self.graph().edges()); }, "All edges.")
      .def(
          "faces", [](Self self) { return list_of(self.graph().faces()); }, "All faces.")
      .def("darts", darts_of, "cell"_a,
           "The darts that leave a vertex, counterclockwise; that have a face on their left; or that make up an edge.")
      .def("boundaries", boundaries_of, "face"_a, "The darts of each closed walk that bounds the face.")
      .def(
          "isolated_vertices",
          [](Self self, Face f) { return list_of(self.graph().isolated_vertices(self.checked(f))); }, "face"_a,
          "The vertices in the face that have no edge.")
      .def("surrounding_face", face_around, "vertex"_a, "The face that holds an isolated vertex.")
      .def("tail", step(&EmbeddedGraph::tail), "dart"_a, "The vertex that the dart leaves.")
      .def("head", step(&EmbeddedGraph::head), "dart"_a, "The vertex that the dart enters.")
      .def("next_dart", step(&EmbeddedGraph::next_dart), "dart"_a, "The next dart counterclockwise round the tail.")
      .def("previous_dart", step(&EmbeddedGraph::previous_dart), "dart"_a, "The next dart clockwise round the tail.")
      .def("next_in_face", step(&EmbeddedGraph::next_in_face), "dart"_a, "The dart after it round its left face.")
      .def("previous_in_face", step(&EmbeddedGraph::previous_in_face), "dart"_a, "The dart before it round that face.")
      .def("left_face", step(&EmbeddedGraph::left_face), "dart"_a, "The face to the left of the dart.")
      .def("right_face", step(&EmbeddedGraph::right_face), "dart"_a, "The face to the right of the dart.")
      .def("outer_boundary", step(&Planar::outer_boundary), "face"_a,
           "A dart of the boundary that goes round the face; None for the outer face of a bounded subdivision.")
      .def("rightward_dart", step(&Planar::rightward_dart), "edge"_a,
           "The edge's dart that runs from left to right, or upwards if it is vertical.")
      .def("face_above", step(&Planar::face_above), "edge"_a, "The face just above the edge.")
      .def("face_below", step(&Planar::face_below), "edge"_a, "The face just below the edge.")
      .def("point", point_of, "vertex"_a, "The point of a vertex: exact in the plane, and rounded on another surface.")
      .def(
          "curve",
          [](Self self, Edge e) {
            self.planar();
            return CurveRef{self, self.checked(e)};
          },
          "edge"_a, "The curve of an edge, for a Tester.");
  bind_arrangement(module);
}

}  // namespace geomlib::python
