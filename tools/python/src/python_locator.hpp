#pragma once

/// \file
/// Locators, search statuses and separators that are written in Python, behind the library's interfaces. Each call
/// takes the GIL, and each cell that comes back is checked before the library sees it.

#include <memory>

#include "geomlib/algorithms/location/registry.hpp"
#include "references.hpp"

namespace geomlib::python {

/// An instance of `geomlib.Locator` as a PointLocation. That of a `geomlib.PartitionLocator` can be traced.
LocatorRef adapt_locator(const py::object& locator, const SubdivisionRef& subdivision, const TesterRef& tester);

/// A factory that calls `make(subdivision, tester)` in Python. Both arguments are lent for as long as the locator
/// lives. It refers to `make`.
LocatorFactory python_factory(py::handle make);

}  // namespace geomlib::python
