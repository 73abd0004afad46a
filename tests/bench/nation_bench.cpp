// A nation of made-up tables for nation.bench.mjs: the real ones with their figures shifted, so that no two are alike.
#include <emscripten.h>

#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/rules/evaluate.h"
#include "tests/support/sampling.h"

namespace kijun {
namespace {

std::vector<Town> nation;
std::vector<Weather> weathers;

// Raises each whole figure of m/s or cm by up to nine.
std::string shift_figures(std::string_view wording, test::Random& random) {
  std::string shifted;
  while (!wording.empty()) {
    const size_t length = std::min(wording.find_first_not_of("0123456789."), wording.size());
    const std::optional<int> figure = parse_digits(wording.substr(0, length));
    const std::string_view unit = trim(wording.substr(length));
    const size_t taken = std::max<size_t>(length, 1);
    if (figure && (unit.starts_with("m/s") || unit.starts_with("cm"))) {
      shifted += std::to_string(*figure + random.below(10));
    } else {
      shifted += wording.substr(0, taken);
    }
    wording.remove_prefix(taken);
  }
  return shifted;
}

int count_met(const Statuses& statuses) {
  return static_cast<int>(std::count(statuses.begin(), statuses.end(), Status::Met));
}

}  // namespace

extern "C" {

// Returns how many of the tables differ from all others and are read whole.
EMSCRIPTEN_KEEPALIVE int make_nation(int towns, int scenarios) {
  std::vector<Town> models;
  std::vector<Controls> controls;
  for (const Town& town : test::built_in_towns()) {
    if (town.table->fictional || (!models.empty() && models.back().table == town.table)) continue;
    models.push_back(town);
    for (const Controls& hazard : test::all_controls(town)) controls.push_back(hazard);
  }
  test::Random random(1805);
  for (int index = 0; index < scenarios; ++index)
    weathers.push_back(weather_of(test::random_scenario(controls, random)));

  RuleCache cache;
  std::set<Name> distinct;
  for (int index = 0; index < towns; ++index) {
    const Town& model = models[index % models.size()];
    Table table = *model.table;
    for (Cell& cell : table.cells) cell.wording = shift_figures(cell.wording, random);
    nation.push_back(*compile_town(std::make_shared<const Table>(std::move(table)), model.area->code, &cache));
    std::string wordings;
    bool whole = true;
    for (const Criterion& criterion : nation.back().criteria) {
      wordings += criterion.cell->wording;
      whole = whole && !criterion.unread;
    }
    if (whole) distinct.insert(name_key(wordings));
  }
  return static_cast<int>(distinct.size());
}

// Both judge every product of every town, and return how many are met.
EMSCRIPTEN_KEEPALIVE int judge_nation(int scenario) {
  int met = 0;
  for (const Town& town : nation) met += count_met(judge(town, weathers[scenario]));
  return met;
}

EMSCRIPTEN_KEEPALIVE int explain_nation(int scenario) {
  int met = 0;
  for (const Town& town : nation) met += count_met(statuses_of(explain(town, weathers[scenario])));
  return met;
}
}

}  // namespace kijun
