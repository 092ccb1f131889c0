#pragma once

/// \file
/// Conversions of the library's small values. Handles become the classes of `geomlib._cells`, a handle that is none
/// becomes None, and a Sign becomes -1, 0 or 1.

#include "geomlib/arithmetic/sign.hpp"
#include "geomlib/geometric/cell.hpp"
#include "module.hpp"

namespace geomlib::python {

/// The Python classes of handles, the first three in the order of CellKind.
enum class HandleClass { face, edge, vertex, dart };

/// A new Python handle.
py::handle make_handle(HandleClass type, Index index);
/// The index of a Python handle of this class, or `no_index` for any other object. Throws InvalidHandle if no cell can
/// have that index.
Index index_of(HandleClass type, py::handle object);
/// A Python Face, Edge or Vertex as a Cell; none for any other object.
Cell cell_of(py::handle object);

template <class Value>
inline constexpr HandleClass handle_class = std::is_same_v<Value, Face>     ? HandleClass::face
                                            : std::is_same_v<Value, Edge>   ? HandleClass::edge
                                            : std::is_same_v<Value, Vertex> ? HandleClass::vertex
                                                                            : HandleClass::dart;

}  // namespace geomlib::python

namespace pybind11::detail {

template <class Tag>
struct type_caster<geomlib::Handle<Tag>> {
  using Value = geomlib::Handle<Tag>;
  static constexpr auto type = geomlib::python::handle_class<Value>;
  using Class = geomlib::python::HandleClass;
  PYBIND11_TYPE_CASTER(Value,
                       const_name<type == Class::face>(
                           const_name("Face"),
                           const_name<type == Class::edge>(const_name("Edge"),
                                                           const_name<type == Class::vertex>("Vertex", "Dart"))));

  bool load(handle source, bool /*convert*/) {
    value = Value(geomlib::python::index_of(type, source));
    return static_cast<bool>(value);
  }
  static handle cast(Value source, return_value_policy /*policy*/, handle /*parent*/) {
    return source ? geomlib::python::make_handle(type, source.index()) : none().release();
  }
};

template <>
struct type_caster<geomlib::Cell> {
  PYBIND11_TYPE_CASTER(geomlib::Cell, const_name("Cell"));

  bool load(handle source, bool /*convert*/) {
    value = geomlib::python::cell_of(source);
    return static_cast<bool>(value);
  }
  static handle cast(geomlib::Cell source, return_value_policy /*policy*/, handle /*parent*/) {
    if (!source) return none().release();
    return geomlib::python::make_handle(static_cast<geomlib::python::HandleClass>(source.kind()), source.index());
  }
};

template <>
struct type_caster<geomlib::Sign> {
  PYBIND11_TYPE_CASTER(geomlib::Sign, const_name("int"));

  static handle cast(geomlib::Sign source, return_value_policy /*policy*/, handle /*parent*/) {
    return PyLong_FromLong(static_cast<long>(source));
  }
};

}  // namespace pybind11::detail
