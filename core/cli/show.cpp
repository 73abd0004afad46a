// `kijun show`: a town's table in the official wording, with its footnotes.
#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/cli/legend.h"
#include "core/cli/place_names.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/report/names.h"

namespace kijun::cli {
namespace {

Json criterion_json(const Strings& strings, const Town& town, const Product& product, const Criterion& criterion) {
  const Cell& cell = *criterion.cell;
  const report::Marks marks = report::marks_of(town, product, criterion);
  return {{"zone", cell.zone},
          {"element", cell.element},
          {"wording", own_wording(cell)},
          {"reading", strip_ruby(plain_reading(strings, criterion))},
          {"basis", key_of(cell.basis)},
          {"provisional", criterion.overlay != nullptr},
          {"marks", public_names(marks)},
          {"remarks", remarks_json(strings, marks)}};
}

Json table_json(const Strings& strings, const Town& town) {
  Json root = town_json(town);
  root["office"] = town.table->office;
  root["forecast_area"] = town.table->forecast_area;
  root["district"] = town.region->district;
  root["region"] = town.region->name;
  for (const Product& product : products()) {
    Json criteria = Json::array();
    for (const uint16_t at : town.products[index_of(product)].printed) {
      criteria.push_back(criterion_json(strings, town, product, town.criteria[at]));
    }
    root["products"].push_back(
        {{"code", product.code},
         {"name", strip_ruby(report::translated_name(strings, *report::find_name(product.code)))},
         {"criteria", criteria}});
  }
  root["rivers"] = town.table->rivers;
  root["footnotes"] = Json::object();
  for (const Footnote& footnote : town.table->footnotes) root["footnotes"][footnote.mark] = footnote.text;
  return root;
}

void print_row(const Invocation& call, const Town& town, const HandoutRow& row, Legend& legend) {
  const Strings& strings = call.strings;
  print_line("  " + row_name(strings, row));
  if (row.criteria.empty()) print_line("    " + strings("app.why.no_row"));
  for (const Criterion* criterion : row.criteria) {
    const Cell& cell = *criterion->cell;
    std::string text = cell.zone + " " + cell.element;
    text = std::string(trim(text)) + "  " + std::string(own_wording(cell));
    // What we assume belongs to our reading, and not to JMA's wording.
    report::Marks marks = report::marks_of(town, *row.products[0], *criterion);
    print_line("    " + std::string(trim(legend.marked(text, without(marks, report::MarkKind::Assumed)))));
    std::erase_if(marks, [](const report::Mark& mark) { return mark.kind != report::MarkKind::Assumed; });
    const bool reading = call.has("--readings") || strings.language() != Language::Japanese;
    if (reading && criterion->rule) print_line("      = " + legend.marked(plain_reading(strings, *criterion), marks));
  }
}

void print_table(const Invocation& call, const Town& town) {
  const Strings& strings = call.strings;
  std::vector<std::vector<std::string>> facts;
  for (const auto& [label, value] : facts_of(strings, town)) facts.push_back({label, value});
  print_columns(facts);
  if (town.table->regional) print_line(strings("table.regional", {{"region", place_name(strings, town.region->name)}}));
  Legend legend(strings);
  for (const Tier tier : kTiersInOrder) {
    print_line();
    print_line("■ " + tier_name(strings, tier));
    for (const HandoutRow& row : handout_rows(town, tier)) print_row(call, town, row, legend);
  }
  print_line();
  if (!town.table->rivers.empty())
    print_line(strings("app.pair", {{"name", strings("table.rivers")}, {"value", town.table->rivers}}));
  for (const Footnote* footnote : footnotes_of(town)) {
    print_line("*" + footnote->mark + " " + footnote->text);
    const std::string reading = footnote_reading(strings, *footnote);
    if (!contains(reading, footnote->text)) print_line("  = " + reading);
  }
  legend.print();
}

Outcome run_show(const Invocation& call) {
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<OpenTown> open = open_town(call, *data, join(call.words, " "));
  if (!open) return open.error();
  if (call.json) {
    print_json(table_json(call.strings, open->town));
    return std::nullopt;
  }
  print_heading(call, *data, *open);
  print_table(with_place_names(call, data->areas, open->town), open->town);
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command show_command() { return {"show", 1, 2, {{"--readings", Option::Kind::Flag}}, run_show}; }

}  // namespace kijun::cli
