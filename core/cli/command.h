// What every command of `kijun` is given, and how it is declared. Its help is the text "help.<name>".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/result.h"
#include "core/base/strings.h"

namespace kijun::cli {

struct Option {
  enum class Kind : uint8_t { Flag, Value, Values };  // Values may be repeated
  std::string_view name;                              // "--station"; "--output" may also be written -o
  Kind kind = Kind::Value;
};

// The command line, parsed. --help and --lang are dealt with; --data is for load_data (core/cli/data.h).
struct Invocation {
  std::vector<std::string> words;  // after the command's name
  std::vector<std::pair<std::string, std::string>> options;
  bool json = false;
  Strings strings;  // every part, in the language asked for

  bool has(std::string_view option) const { return value(option).has_value(); }
  std::optional<std::string> value(std::string_view option) const;
  std::vector<std::string> values(std::string_view option) const;
};

// An error becomes one line on stderr, and exit status 2.
using Outcome = std::optional<Error>;

inline constexpr size_t kAnyNumber = SIZE_MAX;

struct Command {
  std::string_view name;
  size_t least_words = 0;
  size_t most_words = 0;
  std::vector<Option> options;  // beside the four that all commands have
  Outcome (*run)(const Invocation&) = nullptr;
};

// Fills the words and options of `call`, whose strings are set.
Outcome parse_arguments(const Command& command, const std::vector<std::string>& arguments, Invocation& call);

// Each is defined in the file of its name, and listed in main.cpp.
Command areas_command();
Command show_command();
Command eval_command();
Command compare_command();
Command thresholds_command();
Command check_command();
Command import_command();
Command annex_command();
Command site_command();
Command replay_command();
Command forecast_command();
Command explain_command();

}  // namespace kijun::cli
