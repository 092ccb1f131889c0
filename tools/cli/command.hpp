#pragma once

// A command is one file in commands/, with one class and one registration:
//
//     class Hello final : public Command {
//       void declare(Arguments& arguments) override { arguments.required("NAME", name_, "Whom to greet"); }
//       void run() override { ... }
//       std::string name_;
//     };
//     const Registration<Hello> hello_command("hello", "Greet somebody");
//
// What `run` throws sets the exit status: UsageError 2, Unsupported 3, and anything else 1.

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace geomlib::cli {

/// Arguments that make no sense together.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Binds a command's arguments to variables, whose values are the defaults. A name such as "MAP" is positional, and
/// one such as "--layer" or "-o,--output" is an option.
class Arguments {
 public:
  virtual ~Arguments() = default;

  /// Text that must be given.
  virtual void required(const std::string& name, std::string& value, const std::string& help) = 0;
  /// Text that may be given. The help calls its value `what`, such as "FILE".
  virtual void option(const std::string& name, const std::string& what, std::string& value,
                      const std::string& help) = 0;
  /// The same for text that means nothing if it is empty, such as a number that is parsed later. An unset variable in a
  /// script would otherwise look like an option that was left out.
  virtual void nonempty(const std::string& name, const std::string& what, std::string& value,
                        const std::string& help) = 0;
  /// One of some words.
  virtual void choice(const std::string& name, const std::vector<std::string>& words, std::string& value,
                      const std::string& help) = 0;
  /// A whole number, not negative. A positional one must be given.
  virtual void count(const std::string& name, std::uint64_t& value, const std::string& help) = 0;
  /// An option without a value.
  virtual void flag(const std::string& name, bool& value, const std::string& help) = 0;
  /// The heading in the help of the options that follow; "Options" at first.
  virtual void heading(const std::string& text) = 0;
};

/// One command of the program.
class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Arguments& arguments) = 0;
  virtual void run() = 0;
};

/// A command with its name and one line about it.
struct CommandEntry {
  std::string name;
  std::string summary;
  std::unique_ptr<Command> command;
};

/// All commands.
std::vector<CommandEntry>& commands();

/// Adds a command when the program starts.
template <class Kind>
struct Registration {
  Registration(const char* name, const char* summary) {
    commands().push_back({name, summary, std::make_unique<Kind>()});
  }
};

/// Writes a warning to standard error.
void warn(const std::string& message);

/// The parts of a text between commas.
std::vector<std::string> split_at_commas(const std::string& text);

/// The names in an option's value: the whole value if that is one of the known names, else its parts between commas.
std::vector<std::string> names_in(const std::string& text, const std::vector<std::string>& known);

/// The place of a name among the known ones: as it is, else in another letter case, else as a number from 1. Throws
/// UsageError, which calls the names `what` and lists them.
std::size_t find_name(const std::string& option, const std::string& what, const std::string& name,
                      const std::vector<std::string>& known);

/// The value of an option as a finite number that is not negative. Throws UsageError.
double non_negative(const std::string& option, const std::string& text);

}  // namespace geomlib::cli
