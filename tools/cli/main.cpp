// Runs one command, and turns whatever ends it into a message and an exit status.
#include <gmp.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "geomlib/combinatorial/detail/system.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "output.hpp"
#include "parse_arguments.hpp"

namespace geomlib::cli {
namespace {

enum Status { done = 0, failed = 1, bad_usage = 2, unsupported = 3 };

Status report(Status status, const char* message) {
  std::fprintf(stderr, "geomlib: %s\n", message);
  return status;
}

void end_by_signal(int signal) {
  discard_unfinished_output();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void handle_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    if (std::signal(signal, end_by_signal) == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
  // These become errors of the write that caused them.
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

/// GMP cannot throw, and by default aborts when memory runs out.
void* or_exit(void* memory) {
  if (memory != nullptr) return memory;
  discard_unfinished_output();
  _exit(report(failed, "out of memory"));
}

void set_up_memory() {
  mp_set_memory_functions([](std::size_t size) { return or_exit(std::malloc(size)); },
                          [](void* old, std::size_t, std::size_t size) { return or_exit(std::realloc(old, size)); },
                          nullptr);
  detail::keep_freed_memory();  // so that each stage reuses what the one before it freed
}

Status run_program(int count, const char* const* words) {
  try {
    std::string text;
    if (Command* command = parse_arguments(count, words, text)) {
      command->run();
    } else {
      Output output;
      output.stream() << text;
      output.commit();
    }
    return done;
  } catch (const UsageError& error) {
    return report(bad_usage, error.what());
  } catch (const Unsupported& error) {
    return report(unsupported, error.what());
  } catch (const ClosedPipe&) {
    return failed;
  } catch (const std::bad_alloc&) {
    return report(failed, "out of memory");
  } catch (const std::exception& error) {
    return report(failed, error.what());
  }
}

}  // namespace
}  // namespace geomlib::cli

int main(int count, char** words) {
  using namespace geomlib::cli;
  handle_signals();
  set_up_memory();
  return run_program(count, words);
}
