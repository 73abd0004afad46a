// `kijun thresholds`: every figure in the rules of some towns, or of all.
#include "core/report/thresholds.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/cli/legend.h"
#include "core/cli/today.h"
#include "core/report/describe.h"
#include "core/report/export.h"
#include "core/report/names.h"
#include "core/site/town_pages.h"

namespace kijun::cli {
namespace {

Result<std::optional<Hazard>> hazard_asked(const Invocation& call) {
  const std::optional<std::string> name = call.value("--hazard");
  if (!name) return std::optional<Hazard>();
  std::vector<std::string> keys;
  for (const Hazard hazard : kAllHazards) {
    keys.emplace_back(key_of(hazard));
    bool named = normalize(*name) == keys.back() || *name == strip_ruby(hazard_name(call.strings, hazard));
    for (const Product& product : products()) named = named || (product.hazard == hazard && product.row == *name);
    if (named) return std::optional(hazard);
  }
  return Error{"--hazard " + *name, {"cli.unknown_hazard", {{"hazards", join(keys, ", ")}}}};
}

Result<std::vector<OpenTown>> towns_asked(const Invocation& call, const Data& data) {
  std::vector<OpenTown> towns;
  for (auto word = call.words.begin(); word != call.words.end(); ++word) {
    // A prefecture goes with the next word, as `kijun areas` prints it: 東京都 府中市.
    std::string query = *word;
    const auto is_named = [&](const Prefecture& prefecture) { return prefecture.name == query; };
    const std::vector<Prefecture>& prefectures = data.areas.prefectures;
    if (word + 1 != call.words.end() && std::any_of(prefectures.begin(), prefectures.end(), is_named)) {
      query += " " + *++word;
    }
    Result<OpenTown> open = open_town(call, data, query);
    if (!open) return open.error();
    const auto same = [&](const OpenTown& other) { return other.area == open->area; };
    if (std::none_of(towns.begin(), towns.end(), same)) towns.push_back(std::move(*open));
  }
  if (!call.words.empty()) return towns;
  for (Town& town : compile_towns(data.tables, today())) {
    const Area* area = data.areas.find(town.area->code);
    towns.push_back({area, std::move(town), nullptr});
  }
  return towns;
}

Json threshold_json(const Town& town, const report::ThresholdRow& row) {
  Json stations = Json::object();
  for (const Guide& guide : row.guides) stations[guide.station] = number_json(guide.value);
  return {{"area", town.area->code},
          {"name", town.area->name},
          {"code", row.product->code},
          {"zone", report::zone_name(town, row.zone)},
          {"input", input_key(row)},
          {"value", number_json(row.value)},
          {"unit", report::unit_of(row.input)},
          {"direction", key_of(row.direction)},
          {"approximate", row.approximate},
          {"alone", row.alone},
          {"basis", key_of(row.criterion->cell->basis)},
          {"marks", public_names(row.marks)},
          {"stations", stations},
          {"edition", town.table->edition},
          {"fictional", town.table->fictional}};
}

void print_thresholds_json(const std::vector<OpenTown>& towns, const std::vector<const Product*>& wanted) {
  Json rows = Json::array();
  Json unknown = Json::array();
  for (const OpenTown& open : towns) {
    for (const Product* product : wanted) {
      for (const report::ThresholdRow& row : report::thresholds_of(open.town, *product)) {
        rows.push_back(threshold_json(open.town, row));
      }
      if (report::lacks_figures(open.town, *product))
        unknown.push_back({{"area", open.area->code}, {"code", product->code}});
    }
  }
  print_json({{"simulation", true}, {"thresholds", std::move(rows)}, {"unknown", std::move(unknown)}});
}

void print_figures(const Strings& strings, const Town& town, const std::vector<const Product*>& wanted,
                   Legend& legend) {
  std::vector<std::vector<std::string>> lines;
  for (const Product* product : wanted) {
    const std::string name = product_name(strings, *product);
    for (const report::ThresholdRow& row : report::thresholds_of(town, *product)) {
      const std::string figure = figure_text(strings, row) + (row.alone ? "" : " +");
      lines.push_back({name, phrase(strings, report::zone_name(town, row.zone)), quantity_text(strings, row),
                       legend.marked(figure, row.marks)});
    }
    if (!report::lacks_figures(town, *product)) continue;
    const report::Marks gaps = report::gaps_in(town, product->hazard);
    lines.push_back({name, "", "", legend.marked(status_name(strings, Status::Unknown), gaps)});
  }
  if (lines.empty()) print_line("  " + strings("cli.no_figures"));
  print_columns(lines, 2);
}

Outcome run_thresholds(const Invocation& call) {
  if (call.json && call.has("--csv")) return Error{"--csv", {"cli.csv_or_json"}};
  const Result<std::optional<Hazard>> hazard = hazard_asked(call);
  if (!hazard) return hazard.error();
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<std::vector<OpenTown>> towns = towns_asked(call, *data);
  if (!towns) return towns.error();
  if (call.has("--csv")) {
    print_raw(report::thresholds_csv_head());
    for (const OpenTown& open : *towns) print_raw(report::thresholds_csv_rows(call.strings, open.town, *hazard));
    return std::nullopt;
  }
  std::vector<const Product*> wanted;
  for (const report::WarningName& name : report::warning_names()) {
    if (name.product != nullptr && (!*hazard || name.product->hazard == **hazard)) wanted.push_back(name.product);
  }
  if (call.json) {
    print_thresholds_json(*towns, wanted);
    return std::nullopt;
  }
  Legend legend(call.strings);
  for (const OpenTown& open : *towns) {
    print_heading(call, *data, open);
    print_figures(call.strings, open.town, wanted, legend);
    print_line();
  }
  print_line(call.strings("cli.figures_note"));
  legend.print();
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command thresholds_command() {
  return {"thresholds", 0, kAnyNumber, {{"--hazard"}, {"--csv", Option::Kind::Flag}}, run_thresholds};
}

}  // namespace kijun::cli
