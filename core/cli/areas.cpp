// `kijun areas`: the areas that have a table, or those of the whole register that fit a query.
#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/report/describe.h"

namespace kijun::cli {
namespace {

Json match_json(const Register& areas, const Match& match) {
  const Area& area = *match.area;
  Json entry = {{"code", area.code},
                {"name", area.name},
                {"kana", area.kana},
                {"english", area_name(area, Language::English)},
                {"parent", parent_name(areas, area, Language::Japanese)},
                {"forecast_area", area.forecast_area},
                {"district", area.district},
                {"region", area.region},
                {"has_table", area.has_table()},
                {"fictional", area.fictional}};
  if (match.ward != nullptr) entry["ward"] = match.ward->name;
  if (!area.county.empty()) entry["county"] = area.county;
  if (!match.via.empty()) entry["via"] = match.via;
  return entry;
}

Outcome run_areas(const Invocation& call) {
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const std::string query = join(call.words, " ");
  Finder finder = finder_of(*data);
  Found found = finder.find(query);
  std::vector<Match>& matches = found.matches;
  for (const Area& area : data->areas.areas) {
    if (call.words.empty() && (area.has_table() || call.has("--all"))) matches.push_back({&area});
  }
  if (matches.empty()) return finder.resolve(query, call.strings.language()).error();

  Json list = Json::array();
  std::vector<std::vector<std::string>> rows;
  for (const Match& match : matches) {
    const Area& area = *match.area;
    list.push_back(match_json(data->areas, match));
    rows.push_back({area.code, full_name(call.strings, data->areas, area), area.kana,
                    call.strings(area.has_table() ? "cli.has_table" : "area.no_table_mark"),
                    match.ward != nullptr ? call.strings("cli.by_ward", {{"ward", match.ward->name}})
                                          : place_name(call.strings, area.region)});
    if (!match.via.empty()) rows.back().push_back(match.via);
  }
  if (call.json) {
    print_json({{"areas", list}});
    return std::nullopt;
  }
  print_columns(rows);
  if (found.hint) print_line(call.strings.format(*found.hint));
  return std::nullopt;
}

}  // namespace

Command areas_command() { return {"areas", 0, kAnyNumber, {{"--all", Option::Kind::Flag}}, run_areas}; }

}  // namespace kijun::cli
