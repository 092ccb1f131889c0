#pragma once

/// \file
/// How long work runs without the GIL and still yields to Ctrl-C. Python only notes a signal when it comes, and acts on
/// it when the main thread next asks, so work in C++ has to ask now and then.

#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "module.hpp"

namespace geomlib::python {

/// Carries a KeyboardInterrupt or a SystemExit through the library. It is no std::exception, since the conformance kits
/// would report one of those as a fault of the locator, and go on.
struct Interruption {
  py::error_already_set cause;
};

/// Runs Python's signal handlers, and throws Interruption if one raises. It takes the GIL for that time.
void check_signals();

/// Runs work that cannot be split, such as a build, on a thread of its own, while this one waits without the GIL and
/// checks for signals. After an Interruption that thread runs to its end unheeded, so the work must own all that it
/// uses, and must hold no Python object.
void run_in_background(std::function<void()> work);

/// The same for work with a result.
template <class Work>
auto result_from_background(Work work) {
  const auto result = std::make_shared<std::optional<decltype(work())>>();
  run_in_background([result, work = std::move(work)] { result->emplace(work()); });
  return std::move(**result);
}

/// Calls Python from the library, on any thread.
template <class Call>
auto call_python(Call call) {
  const py::gil_scoped_acquire gil;
  try {
    return call();
  } catch (py::error_already_set& error) {
    if (error.matches(PyExc_Exception)) throw;
    throw Interruption{std::move(error)};
  }
}

}  // namespace geomlib::python
