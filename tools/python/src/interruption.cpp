#include "interruption.hpp"

#include <chrono>
#include <future>
#include <thread>

namespace geomlib::python {

void check_signals() {
  const py::gil_scoped_acquire gil;
  if (PyErr_CheckSignals() != 0) throw Interruption{py::error_already_set()};
}

void run_in_background(std::function<void()> work) {
  const py::gil_scoped_release released;
  std::packaged_task<void()> task(std::move(work));
  std::future<void> outcome = task.get_future();
  std::thread worker(std::move(task));
  try {
    while (outcome.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) check_signals();
  } catch (const Interruption&) {
    worker.detach();
    throw;
  }
  worker.join();
  outcome.get();
}

}  // namespace geomlib::python
