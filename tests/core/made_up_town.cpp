#include "tests/core/made_up_town.h"

#include "core/base/text.h"
#include "tests/support/support.h"

namespace kijun::test {

Table table_of(const std::vector<Row>& rows, const std::vector<Footnote>& footnotes) {
  Table table;
  table.fictional = true;
  table.regions = {{"北部", "本土", {{"9999800", "ためし町"}}}};
  table.footnotes = footnotes;
  for (const Row& row : rows) {
    Cell& cell = table.cells.emplace_back();
    cell.products = {row.code};
    cell.wording = row.wording;
    cell.element = row.element;
    cell.zone = row.zone;
  }
  return table;
}

Town first_town(const Table& table) {
  return *compile_town(std::make_shared<const Table>(table), table.regions[0].areas[0].code);
}
Town town_of(const std::vector<Row>& rows, const std::vector<Footnote>& footnotes) {
  return first_town(table_of(rows, footnotes));
}

Weather weather_from(std::string_view settings) {
  std::vector<std::string> words;
  for (const std::string_view word : split(settings, ' ')) {
    if (!word.empty()) words.emplace_back(word);
  }
  const Result<Scenario> scenario = parse_scenario(words);
  CHECK_MESSAGE(static_cast<bool>(scenario), settings);
  return weather_of(scenario ? *scenario : Scenario{});
}

Verdict verdict_of(const Town& town, std::string_view code, std::string_view settings) {
  return explain(town, *find_product(code), weather_from(settings));
}

std::string status_in(const Town& town, std::string_view code, std::string_view settings, std::string_view zone) {
  const Verdict verdict = verdict_of(town, code, settings);
  CHECK(verdict.status == judge(town, weather_from(settings))[index_of(*verdict.product)]);
  if (zone.empty()) return std::string(key_of(verdict.status));
  for (const ZoneStatus& each : verdict.zones) {
    if (each.name == zone) return std::string(key_of(each.status));
  }
  return "no such zone";
}

std::string missing_in(const Town& town, std::string_view code, std::string_view settings) {
  std::vector<std::string> keys;
  for (const Missing& missing : verdict_of(town, code, settings).missing) keys.push_back(key_of(missing));
  return join(keys, " ");
}

}  // namespace kijun::test
