// `kijun forecast`: the rows of one of JMA's bulletins, and the sheet that a town's rows give.
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/cli/sheet_output.h"

namespace kijun::cli {
namespace {

Result<Bulletin> load_bulletin(const std::string& path) {
  // UTF-16 can take twice the room of the text that it holds.
  const Result<std::string> text = read_text(path == "-" ? "/dev/stdin" : path, 2 * kMaxBulletinBytes + 2);
  if (!text && text.error().cause.key == "file.too_large") return Error{path, {"sheet.error.too_long"}};
  if (!text) return text.error();
  Result<Bulletin> bulletin = read_bulletin(*text);
  if (!bulletin) return Error{path, bulletin.error().cause};
  return bulletin;
}

std::string label_list(const Bulletin& bulletin) {
  std::vector<std::string> labels;
  for (const BulletinRow& row : bulletin.rows) add_once(labels, row.label);
  return join(labels, ", ");
}

Result<std::vector<size_t>> rows_asked(const Invocation& call, const Bulletin& bulletin, const Town& town) {
  if (!call.has("--row")) return own_rows(bulletin, town);
  std::vector<size_t> rows;
  for (const std::string& label : call.values("--row")) {
    const std::vector<size_t> found = rows_labelled(bulletin, label);
    if (found.empty()) return Error{"--row " + label, {"bulletin.no_such_row", {{"labels", label_list(bulletin)}}}};
    if (figures_from(bulletin, found, town).empty()) return Error{"--row", {"sheet.not_for_town", {{"labels", label}}}};
    rows.insert(rows.end(), found.begin(), found.end());
  }
  return rows;
}

Json bulletin_json(const Bulletin& bulletin, std::span<const size_t> used) {
  Json rows = Json::array();
  for (const BulletinRow& row : bulletin.rows) {
    Json entry = {{"label", row.label},          {"period", row.period},
                  {"input", name_of(row.input)}, {"value", number_json(row.value)},
                  {"office", row.office},        {"used", lists(used, rows.size())}};
    if (row.low) entry["low"] = number_json(*row.low);
    rows.push_back(std::move(entry));
  }
  return {{"title", bulletin.title}, {"rows", rows}, {"unread", bulletin.unread}};
}

void print_rows(const Strings& strings, const Bulletin& bulletin, std::span<const size_t> used) {
  std::vector<std::vector<std::string>> rows;
  for (const BulletinRow& row : bulletin.rows) {
    rows.push_back({row.period, report::forecast_label(strings, row.input), row.label, report::row_figure(strings, row),
                    lists(used, rows.size()) ? strings("sheet.in_use") : ""});
  }
  print_line(bulletin.title.empty() ? strings("sheet.untitled") : bulletin.title);
  print_columns(rows, 2);
  if (!bulletin.unread.empty()) print_line(strings("sheet.unread", {{"lines", join(bulletin.unread, " / ")}}));
}

Json results_json(const OpenTown& open, const Verdicts& verdicts) {
  Json results = Json::array();
  for (const Verdict& verdict : verdicts) {
    Json zones = Json::object();
    for (const ZoneStatus& zone : verdict.zones) zones[zone.name] = key_of(zone.status);
    Json missing = Json::array();
    for (const Missing& each : verdict.missing) missing.push_back(key_of(each));
    results.push_back({{"code", verdict.product->code},
                       {"status", key_of(verdict.status)},
                       {"zones", zones},
                       {"missing", missing},
                       {"marks", public_names(report::marks_of(open.town, verdict))}});
  }
  return results;
}

Outcome run_forecast(const Invocation& call) {
  const Strings& strings = call.strings;
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<Bulletin> bulletin = load_bulletin(call.words[0]);
  if (!bulletin) return bulletin.error();
  const std::optional<std::string> area = call.value("--area");
  if (!area) {
    if (call.has("--row")) return Error{"--row", {"bulletin.needs_area"}};
    call.json ? print_json(bulletin_json(*bulletin, {})) : print_rows(strings, *bulletin, {});
    return std::nullopt;
  }
  const Result<OpenTown> open = open_any_town(call, *data, *area);
  if (!open) return open.error();
  const Result<std::vector<size_t>> rows = rows_asked(call, *bulletin, open->town);
  if (!rows) return rows.error();
  const std::vector<TakenFigure> taken = figures_from(*bulletin, *rows, open->town);
  const Scenario figures = scenario_of(taken);
  const report::SheetAnswer sheet =
      report::sheet_of(strings, open->town, figures, open->annexes.get(), &*bulletin, taken);
  if (call.json) {
    const Verdicts verdicts = explain(open->town, weather_of(figures), open->annexes.get());
    Json root = town_json(open->town);
    root.update(bulletin_json(*bulletin, *rows));
    root["inputs"] = inputs_json(figures);
    root["highest"] = highest_json(statuses_of(verdicts));
    root["results"] = results_json(*open, verdicts);
    root["sheet"] = sheet_json(strings, sheet);
    print_json(root);
    return std::nullopt;
  }
  print_heading(call, *data, *open);
  print_line(strings("sheet.what_if"));
  print_line();
  print_rows(strings, *bulletin, *rows);
  if (rows->empty()) {
    print_line();
    print_line(strings("bulletin.pick", {{"labels", label_list(*bulletin)}}));
  } else {
    print_sheet(strings, sheet);
    print_line(strings("sheet.somewhere"));
  }
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command forecast_command() { return {"forecast", 1, 1, {{"--area"}, {"--row", Option::Kind::Values}}, run_forecast}; }

}  // namespace kijun::cli
