#include "module.hpp"

#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/algorithms/mesh/triangle_mesh.hpp"
#include "geomlib/io/read_error.hpp"
#include "interruption.hpp"

namespace geomlib::python {
namespace {

py::object error_class(const char* name) { return py::module_::import("geomlib._errors").attr(name); }

template <class... Details>
void raise(const char* name, const Error& error, const Details&... details) {
  const py::object type = error_class(name);
  PyErr_SetObject(type.ptr(), type(to_str(error.what()), details...).ptr());
}

void translate(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (Interruption& interruption) {
    interruption.cause.restore();
  } catch (const OverlappingTriangles& error) {
    raise("OverlappingTriangles", error, py::make_tuple(error.triangles()[0], error.triangles()[1]));
  } catch (const InvalidArgument& error) {
    raise("InvalidArgument", error);
  } catch (const InvalidHandle& error) {
    raise("InvalidHandle", error);
  } catch (const Unsupported& error) {
    raise("Unsupported", error);
  } catch (const LimitExceeded& error) {
    raise("LimitExceeded", error);
  } catch (const StaleLocator& error) {
    raise("StaleLocator", error);
  } catch (const BadIndexFile& error) {
    raise("BadIndexFile", error);
  } catch (const ReadError& error) {
    raise("ReadError", error, error.line());
  } catch (const Error& error) {
    raise("Error", error);
  }
}

}  // namespace

py::str to_str(std::string_view text) {
  PyObject* decoded = PyUnicode_DecodeUTF8(text.data(), static_cast<py::ssize_t>(text.size()), "replace");
  if (decoded == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(decoded);
}

void issue_warnings(const std::vector<std::string>& messages) {
  for (const std::string& message : messages) error_class("warn")(to_str(message));
}

}  // namespace geomlib::python

PYBIND11_MODULE(_core, module) {
  using namespace geomlib::python;
#if PYBIND11_VERSION_MAJOR == 2 && PYBIND11_VERSION_MINOR < 12
  // It would misread the size of an array's items, and so give wrong answers without an error.
  if (std::stoi(py::module_::import("numpy").attr("__version__").cast<std::string>()) >= 2) {
    throw py::import_error(
        "geomlib was built with a pybind11 before 2.12, so it needs NumPy 1; build it with a later one");
  }
#endif
  py::register_local_exception_translator(translate);
  bind_maps(module);
  bind_feature_index(module);
  bind_geometry(module);
  bind_subdivision(module);
  bind_locators(module);
  bind_triangulations(module);
  bind_pictures(module);
}
