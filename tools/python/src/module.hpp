#pragma once

/// \file
/// The parts of the extension `geomlib._core`. It does what needs C++, on plain arguments. The package's Python files
/// give it its public form, and `_core.pyi` lists its names.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <string>
#include <string_view>
#include <vector>

namespace geomlib::python {

namespace py = pybind11;

void bind_maps(py::module_& module);
void bind_feature_index(py::module_& module);
void bind_geometry(py::module_& module);
void bind_subdivision(py::module_& module);
void bind_locators(py::module_& module);
void bind_triangulations(py::module_& module);
void bind_pictures(py::module_& module);

/// Text from a file or a message as a Python string. Bytes that are not UTF-8 become U+FFFD.
py::str to_str(std::string_view text);

/// Issues each message as a GeomLibWarning.
void issue_warnings(const std::vector<std::string>& messages);

}  // namespace geomlib::python
