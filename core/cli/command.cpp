#include "core/cli/command.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun::cli {
namespace {

Error unknown_option(const std::string& name, const std::vector<Option>& options) {
  std::vector<std::string> names = {"--help"};
  for (const Option& option : options) names.emplace_back(option.name);
  const std::string near = nearest(name, names);
  return {name, near.empty() ? Message("cli.unknown_option") : Message("cli.unknown_option_near", {{"nearest", near}})};
}

// Reads the option at `at`, and moves past its value.
Outcome read_option(const std::vector<Option>& options, const std::vector<std::string>& arguments, size_t& at,
                    Invocation& call) {
  const std::string& argument = arguments[at];
  const size_t equals = argument.find('=');
  const std::string name = argument == "-o" ? "--output" : argument.substr(0, equals);
  const auto option =
      std::find_if(options.begin(), options.end(), [&](const Option& each) { return each.name == name; });
  if (option == options.end()) return unknown_option(argument.substr(0, equals), options);
  std::string value;
  if (equals != std::string::npos) {
    if (option->kind == Option::Kind::Flag) return Error{name, {"cli.takes_no_value"}};
    value = argument.substr(equals + 1);
  } else if (option->kind != Option::Kind::Flag && at + 1 < arguments.size() && !arguments[at + 1].starts_with("--")) {
    value = arguments[++at];
  }
  if (option->kind != Option::Kind::Flag && value.empty()) return Error{name, {"cli.needs_value"}};
  if (option->kind == Option::Kind::Value && call.value(name).value_or(value) != value)
    return Error{name, {"cli.repeated_option"}};
  call.options.emplace_back(name, value);
  return std::nullopt;
}

}  // namespace

std::optional<std::string> Invocation::value(std::string_view option) const {
  const std::vector<std::string> all = values(option);
  return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<std::string> Invocation::values(std::string_view option) const {
  std::vector<std::string> all;
  for (const auto& [name, value] : options) {
    if (name == option) all.push_back(value);
  }
  return all;
}

Outcome parse_arguments(const Command& command, const std::vector<std::string>& arguments, Invocation& call) {
  std::vector<Option> options = command.options;
  options.insert(options.end(), {{"--json", Option::Kind::Flag}, {"--lang"}, {"--data", Option::Kind::Values}});
  bool words_only = false;
  for (size_t at = 0; at < arguments.size(); ++at) {
    if (words_only || arguments[at].size() < 2 || !arguments[at].starts_with('-')) {
      call.words.push_back(arguments[at]);
    } else if (arguments[at] == "--") {
      words_only = true;
    } else if (auto error = read_option(options, arguments, at, call)) {
      return error;
    }
  }
  call.json = call.has("--json");
  const std::string help = call.strings("help." + std::string(command.name));
  const std::string usage = help.substr(0, help.find('\n'));
  if (call.words.size() < command.least_words) return Error{"", {"cli.too_few", {{"usage", usage}}}};
  if (call.words.size() > command.most_words)
    return Error{call.words[command.most_words], {"cli.too_many", {{"usage", usage}}}};
  return std::nullopt;
}

}  // namespace kijun::cli
