// Pasted bulletins, and the sheet that their rows give a town.
#include <numeric>

#include "core/base/text.h"
#include "core/cli/embedded.h"
#include "core/report/sheet.h"
#include "core/table/table_json.h"
#include "tests/fuzz/fuzz.h"

namespace {

kijun::Town town_with_zones() {
  using namespace kijun;
  const Result<Table> table = read_table(cli::embedded_text("criteria/3130200.json").value_or(""), "3130200.json");
  return *compile_town(std::make_shared<const Table>(*table), "3130200");
}

}  // namespace

void kijun::fuzzing::fuzz(std::string_view input) {
  static const Town town = town_with_zones();
  const Result<Bulletin> bulletin = read_bulletin(input);
  if (!bulletin) return check_refusal(bulletin.error());
  for (const BulletinRow& row : bulletin->rows) {
    require(!row.label.empty() && is_valid_utf8(row.label + row.period + row.office), "a row has a label, as text");
    require(row.value >= 0 && row.value <= info_of(row.input).max && row.low <= row.value, "a figure is possible");
  }
  std::vector<size_t> all(bulletin->rows.size());
  std::iota(all.begin(), all.end(), size_t{0});
  for (const std::vector<size_t>& rows : {own_rows(*bulletin, town), all}) {
    const std::vector<TakenFigure> taken = figures_from(*bulletin, rows, town);
    for (const TakenFigure& figure : taken) {
      require(figure.setting.value == bulletin->rows[figure.row].value, "a figure is that of one row");
      require(!check_setting(town, figure.setting), "a figure is for a zone that the town has");
    }
    report::sheet_of(strings(), town, scenario_of(taken), nullptr, &*bulletin, taken);
  }
}
