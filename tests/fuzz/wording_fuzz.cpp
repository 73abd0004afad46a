// The grammar. The input is a product's code, a zone, an element, a wording and a footnote, with tabs between them.
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/controls.h"
#include "core/rules/zones.h"
#include "core/table/table_json.h"
#include "tests/fuzz/fuzz.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  if (!is_valid_utf8(input)) return;
  const std::vector<std::string_view> views = split(input, '\t');
  std::vector<std::string> fields(views.begin(), views.end());
  fields.resize(5);

  Table table{.title = "試験",
              .edition = "2026-05-28",
              .office = "試験",
              .forecast_area = "試験",
              .fictional = true,
              .regions = {{.name = "試験", .district = "試験", .areas = {{"9999900", "試験町"}}}}};
  table.cells = {{.products = {fields[0]}, .zone = fields[1], .element = fields[2], .wording = fields[3]}};
  for (const FootnoteMark& mark : marks_in(fields[2] + fields[3])) {
    if (find_footnote(table, mark.mark) == nullptr) table.footnotes.push_back({mark.mark, fields[4]});
  }
  table.zones = discover_zones(table);
  if (const auto error = validate_table(table, "input")) return check_refusal(*error);
  check_table(table);

  const Town town = *compile_town(std::make_shared<const Table>(table), "9999900");
  for (const Criterion& criterion : town.criteria) {
    if (!criterion.rule) continue;
    require(!reading_list(strings(), criterion).text.empty(), "every rule reads as a list");
    for (const Question& question : controls_of(town, find_product(fields[0])->hazard).questions)
      require(!question_text(strings(), question).empty(), "every question has words");
  }
}
