#include <unistd.h>

#include <iomanip>

#include "geomlib/algorithms/location/registry.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

class Locators final : public Command {
 public:
  void declare(Arguments& /*arguments*/) override {}

  void run() override {
    Output output;
    const auto line = [&](const std::string& name, const std::string& takes, const std::string& summary) {
      output.stream() << std::left << std::setw(20) << name << ' ' << std::setw(23) << takes << ' ' << summary << '\n';
    };
    if (isatty(STDOUT_FILENO) != 0) line("NAME", "ALSO TAKES", "METHOD");
    for (const LocatorEntry& entry : locators()) {
      const std::string takes = std::string(entry.support.curves ? ",curves" : "") +
                                (entry.support.unbounded ? ",unbounded" : "") + (entry.support.edits ? ",edits" : "");
      line(entry.name, takes.empty() ? "-" : takes.substr(1), entry.summary);
    }
    output.commit();
  }
};

const Registration<Locators> locators_command("locators", "List the locators, and what each supports");

}  // namespace
}  // namespace geomlib::cli
