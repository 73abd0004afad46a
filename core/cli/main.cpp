// The `kijun` command: picks the language and the command, and turns an error into one line and exit status 2.
#include <algorithm>
#include <cstdio>

#include "core/base/text.h"
#include "core/cli/command.h"
#include "core/cli/data.h"
#include "core/cli/terminal.h"
#include "core/rules/inputs.h"

namespace kijun::cli {
namespace {

std::vector<Command> commands() {
  return {areas_command(),      show_command(),    eval_command(),     compare_command(),
          thresholds_command(), explain_command(), forecast_command(), replay_command(),
          check_command(),      import_command(),  annex_command(),    site_command()};
}

// Read before the rest, so that a fault in the rest is told in that language.
std::string language_asked(const std::vector<std::string>& arguments) {
  constexpr std::string_view kJoined = "--lang=";
  for (size_t at = 0; at < arguments.size() && arguments[at] != "--"; ++at) {
    if (arguments[at] == "--lang" && at + 1 < arguments.size()) return arguments[at + 1];
    if (arguments[at].starts_with(kJoined)) return arguments[at].substr(kJoined.size());
  }
  return "ja";
}

// Takes the command's name out of the arguments. Options may come before it.
std::string take_name(std::vector<std::string>& arguments) {
  for (auto at = arguments.begin(); at != arguments.end(); ++at) {
    if ((*at == "--lang" || *at == "--data") && at + 1 != arguments.end()) {
      ++at;
    } else if (!at->starts_with('-')) {
      std::string name = *at;
      arguments.erase(at);
      return name;
    }
  }
  return "";
}

void print_text(std::string_view text) {
  for (const std::string_view line : split(text, '\n')) print_line(line);
}

std::string input_list() {
  constexpr size_t kPerLine = 5;
  std::string list;
  size_t count = 0;
  for (const std::string& name : input_names()) list += (count++ % kPerLine == 0 ? "\n  " : " ") + name;
  return list;
}

void print_overview(const Strings& strings) {
  print_text(strings("cli.about") + "\n");
  for (const Command& command : commands()) {
    const std::string help = strings("help." + std::string(command.name));
    print_line("  " + help.substr(0, help.find('\n')));
  }
  print_text("\n" + strings("cli.common_options") + "\n\n" + strings("cli.more_help"));
}

Outcome run(std::vector<std::string> arguments, Invocation& call) {
  const auto options_end = std::find(arguments.begin(), arguments.end(), "--");
  const auto given = [&](const char* flag) { return std::find(arguments.begin(), options_end, flag) != options_end; };
  bool help = given("--help") || given("-h");
  if (given("--version")) {
    print_line("kijun " KIJUN_VERSION);
    return std::nullopt;
  }
  std::string name = take_name(arguments);
  if (name == "help") {
    help = true;
    name = take_name(arguments);
  }
  if (name.empty()) {
    print_overview(call.strings);
    return help ? Outcome() : Error{"", {"cli.no_command"}};
  }
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    names.emplace_back(command.name);
    if (command.name != name) continue;
    if (help) {
      print_text(call.strings("help." + name, {{"inputs", input_list()}}) + "\n\n" +
                 call.strings("cli.common_options"));
      return std::nullopt;
    }
    const Outcome refusal = parse_arguments(command, arguments, call);
    return refusal ? refusal : command.run(call);
  }
  const std::string near = nearest(name, names);
  if (!near.empty()) return Error{name, {"cli.unknown_command_near", {{"nearest", near}}}};
  return Error{name, {"cli.unknown_command", {{"commands", join(names, ", ")}}}};
}

}  // namespace
}  // namespace kijun::cli

int main(int count, char** values) {
  using namespace kijun;
  const std::vector<std::string> arguments(values + 1, values + count);
  const std::string asked = cli::language_asked(arguments);
  const std::optional<Language> language = parse_language(asked);
  const Result<Strings> strings =
      load_strings(cli::built_in_files(), language.value_or(Language::Japanese), Audience::Staff);
  cli::Invocation call;
  if (strings) call.strings = *strings;
  cli::Outcome outcome = !strings    ? strings.error()
                         : !language ? Error{"--lang " + asked, {"cli.unknown_language"}}
                                     : cli::run(arguments, call);
  if (!outcome && (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)) outcome = Error{"", {"cli.output_failed"}};
  outcome ? cli::print_error(call.strings.describe(*outcome)) : cli::print_what_waits();
  return outcome ? 2 : 0;
}
