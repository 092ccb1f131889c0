#include "casters.hpp"

#include <array>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::python {
namespace {

py::handle class_of(HandleClass type) {
  static std::array<py::handle, 4> classes;  // guarded by the GIL, and never released
  py::handle& found = classes[static_cast<std::size_t>(type)];
  if (!found) {
    const char* name = std::array{"Face", "Edge", "Vertex", "Dart"}[static_cast<std::size_t>(type)];
    found = py::object(py::module_::import("geomlib._cells").attr(name)).release();
  }
  return found;
}

}  // namespace

py::handle make_handle(HandleClass type, Index index) { return class_of(type)(index).release(); }

Index index_of(HandleClass type, py::handle object) {
  if (!py::isinstance(object, class_of(type))) return no_index;
  const py::int_ index = object.attr("index").attr("__index__")();
  const Index limit = Cell::index_limit * (type == HandleClass::dart ? 2 : 1);
  if (index < py::int_(0) || index >= py::int_(limit))
    throw InvalidHandle("there is no " + std::string(py::repr(object)));
  return index.cast<Index>();
}

Cell cell_of(py::handle object) {
  if (const Face face{index_of(HandleClass::face, object)}) return face;
  if (const Edge edge{index_of(HandleClass::edge, object)}) return edge;
  if (const Vertex vertex{index_of(HandleClass::vertex, object)}) return vertex;
  return {};
}

}  // namespace geomlib::python
