// Only this file includes CLI11, which is slow to compile.
#include "parse_arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>

#ifndef GEOMLIB_VERSION
#define GEOMLIB_VERSION "unknown"
#endif

namespace geomlib::cli {
namespace {

class Cli11Arguments final : public Arguments {
 public:
  explicit Cli11Arguments(CLI::App& app) : app_(app) {}

  void required(const std::string& name, std::string& value, const std::string& help) override {
    add(name, name[0] == '-' ? "FILE" : "", help, [&value](const std::string& text) { value = text; })->required();
  }

  void option(const std::string& name, const std::string& what, std::string& value, const std::string& help) override {
    add(name, what, with_default(help, value), [&value](const std::string& text) { value = text; });
  }

  void nonempty(const std::string& name, const std::string& what, std::string& value,
                const std::string& help) override {
    add(name, what, with_default(help, value), [name, what, &value](const std::string& text) {
      if (text.empty()) throw UsageError(name + " takes " + what + ", but its value is empty");
      value = text;
    });
  }

  void choice(const std::string& name, const std::vector<std::string>& words, std::string& value,
              const std::string& help) override {
    const std::string all = CLI::detail::join(words, ", ");
    const bool positional = name[0] != '-', few = words.size() <= 3;
    CLI::Option* option =
        add(name,
            positional ? ""
            : few      ? CLI::detail::join(words, "|")
                       : "NAME",
            with_default(few ? help : help + ": " + all, value), [=, &value](const std::string& text) {
              if (std::find(words.begin(), words.end(), text) == words.end()) {
                throw UsageError(name + " takes one of " + all + ", not '" + text + "'");
              }
              value = text;
            });
    option->required(positional);
  }

  void count(const std::string& name, std::uint64_t& value, const std::string& help) override {
    const bool positional = name[0] != '-';
    const std::string shown = with_default(help, value == 0 ? "" : std::to_string(value));
    add(name, positional ? "" : "N", shown, [name, &value](const std::string& text) {
      const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
      if (fault != std::errc() || end != text.data() + text.size()) {
        throw UsageError(name + " takes a whole number that is not negative, not '" + text + "'");
      }
    })->required(positional);
  }

  void flag(const std::string& name, bool& value, const std::string& help) override {
    app_.add_flag_callback(name, [&value] { value = true; }, help)->group(heading_)->disable_flag_override();
  }

  void heading(const std::string& text) override { heading_ = text; }

 private:
  static std::string with_default(const std::string& help, const std::string& value) {
    return value.empty() ? help : help + " (default: " + value + ")";
  }

  CLI::Option* add(const std::string& name, const std::string& what, const std::string& help,
                   const std::function<void(const std::string&)>& take) {
    const CLI::callback_t callback = [take](const CLI::results_t& results) {
      take(results.back());
      return true;
    };
    return app_.add_option(name, callback, help)->type_name(name[0] == '-' ? what : "")->group(heading_)->take_last();
  }

  CLI::App& app_;
  std::string heading_ = "Options";
};

}  // namespace

Command* parse_arguments(int count, const char* const* words, std::string& text) {
  CLI::App app("Exact point location in the plane.", "geomlib");
  app.set_version_flag("--version", "geomlib " GEOMLIB_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Exit status: 0 done, 1 bad input or failed I/O, 2 bad usage, 3 the locator does not support the map.");
  std::sort(commands().begin(), commands().end(), [](const auto& a, const auto& b) { return a.name < b.name; });
  std::vector<std::string> names;
  for (CommandEntry& entry : commands()) {
    Cli11Arguments arguments(*app.add_subcommand(entry.name, entry.summary)->group("Commands"));
    entry.command->declare(arguments);
    names.push_back(entry.name);
  }
  const std::string first = count > 1 ? words[1] : "";
  const bool known = std::find(names.begin(), names.end(), first) != names.end();
  if (first == "help") {
    text = app.help();
    return nullptr;
  }
  try {
    if (known || first.starts_with('-')) app.parse(count, words);
  } catch (const CLI::CallForVersion& version) {
    text = std::string(version.what()) + '\n';
    return nullptr;
  } catch (const CLI::Success&) {
    text = app.help();
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what() + std::string("; see geomlib ") + (known ? first + " " : "") + "--help");
  }
  for (CommandEntry& entry : commands()) {
    if (app.got_subcommand(entry.name)) return entry.command.get();
  }
  throw UsageError((first.empty() ? "a command is missing" : "'" + first + "' is not a command") + "; there are " +
                   CLI::detail::join(names, ", ") + "; see geomlib --help");
}

}  // namespace geomlib::cli
