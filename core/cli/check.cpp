// `kijun check`: reads files of data as the simulator will, and lists what a person should look at.
#include <map>

#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/import/review.h"

namespace kijun::cli {
namespace {

struct Report {
  Json files = Json::array();
  long long cells = 0;
  long long unread = 0;
  std::vector<Error> refusals;
};

void check_table(const Invocation& call, const std::string& file, const std::shared_ptr<const Table>& table,
                 Report& report) {
  Json problems = Json::array();
  std::map<ProblemKind, long long> counts;
  std::vector<std::vector<std::string>> rows;
  for (const Problem& problem : review(table)) {
    const std::string text = strip_ruby(describe(call.strings, *table, problem));
    problems.push_back({{"kind", key_of(problem.kind)}, {"text", text}});
    if (const Cell* cell = cell_at(*table, problem.overlay, problem.cell)) problems.back()["wording"] = cell->wording;
    ++counts[problem.kind];
    if (problem.kind < ProblemKind::Lost || call.has("--all")) {
      rows.push_back({call.strings("problem." + std::string(key_of(problem.kind))), text});
    }
  }
  const auto cells = table->cells.size();
  std::vector<std::string> summary = {call.strings("check.cells", {{"count", cells}})};
  for (const auto& [kind, count] : counts)
    summary.push_back(call.strings("problem." + std::string(key_of(kind))) + " " + std::to_string(count));
  report.cells += cells;
  report.unread += counts[ProblemKind::Unread];
  report.files.push_back(
      {{"file", file}, {"cells", cells}, {"unread", counts[ProblemKind::Unread]}, {"problems", problems}});
  if (call.json) return;
  print_line(file + ": " + join(summary, ", "));
  print_columns(rows, 2);
}

void refuse(const Invocation& call, const std::string& file, const Error& error, Report& report) {
  report.refusals.push_back(error);
  report.files.push_back({{"file", file}, {"error", strip_ruby(call.strings.describe(error))}});
  if (!call.json) print_line(call.strings.describe(error));
}

// Adds what it holds to `given`.
void check_file(const Invocation& call, const std::string& file, GivenData& given, Report& report) {
  const size_t tables = given.tables.size();
  const size_t annexes = given.annexes.size();
  Register listed;
  if (const Outcome error = read_given(file, 1, given, listed)) return refuse(call, file, *error, report);
  if (given.tables.size() > tables) return check_table(call, file, given.tables.back().table, report);
  const auto areas = given.annexes.size() > annexes ? given.annexes.back().areas().size() : listed.areas.size();
  report.files.push_back({{"file", file}, {"areas", areas}});
  if (!call.json) print_line(file + ": " + call.strings("check.areas", {{"count", areas}}));
}

Outcome run_check(const Invocation& call) {
  Report report;
  std::vector<std::string> paths = call.values("--data");
  paths.insert(paths.end(), call.words.begin(), call.words.end());
  if (call.words.empty()) {
    const auto tables = built_in_tables();
    if (!tables) return tables.error();
    for (const GivenTable& given : *tables) check_table(call, given.file, given.table, report);
  }
  for (const std::string& path : paths) {
    const Result<std::vector<std::string>> files = data_files(call, path);
    if (!files) {
      refuse(call, path, files.error(), report);
      continue;
    }
    GivenData given;
    for (const std::string& file : *files) check_file(call, file, given, report);
    Data data;
    if (const Outcome error = settle(call, given, data)) refuse(call, path, *error, report);
  }
  const auto refused = report.refusals.size();
  if (call.json) {
    print_json(
        {{"cells", report.cells}, {"unread", report.unread}, {"refused", refused}, {"files", std::move(report.files)}});
  } else {
    print_line(call.strings("check.total", {{"cells", report.cells}, {"unread", report.unread}, {"refused", refused}}));
  }
  if (refused > 0) return report.refusals[0];
  if (report.unread > 0) return Error{"", {"check.unread", {{"count", report.unread}}}};
  return std::nullopt;
}

}  // namespace

Command check_command() { return {"check", 0, kAnyNumber, {{"--all", Option::Kind::Flag}}, run_check}; }

}  // namespace kijun::cli
