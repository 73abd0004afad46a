#include "tests/fuzz/fuzz.h"

#include <cstdio>
#include <cstdlib>

#include "core/cli/embedded.h"
#include "core/import/import.h"
#include "core/import/review.h"
#include "core/report/describe.h"
#include "core/rules/controls.h"
#include "core/table/table_json.h"
#include "tests/support/sampling.h"

namespace kijun::fuzzing {
namespace {

void check_town(const Town& town) {
  test::Random random(1);
  const std::vector<Controls> controls = test::all_controls(town);
  for (int round = 0; round < 2; ++round) {
    const Weather weather = weather_of(test::random_scenario(controls, random));
    const Verdicts verdicts = explain(town, weather);
    require(statuses_of(verdicts) == judge(town, weather), "the quick pass agrees with the explained one");
    for (const Verdict& verdict : verdicts) {
      for (const Finding& finding : verdict.findings) {
        for (const Clause& clause : clauses_of(strings(), finding)) {
          require(clause.span.begin <= clause.span.end && clause.span.end <= finding.criterion->cell->wording.size(),
                  "a clause lies inside its wording");
        }
      }
    }
  }
  for (const Criterion& criterion : town.criteria) {
    require(!plain_reading(strings(), criterion).empty(), "every cell has a plain reading");
  }
}

}  // namespace

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s\n", promise);
  std::abort();
}

const Strings& strings() {
  static const Strings texts = [] {
    Strings loaded;
    for (const auto& file : cli::embedded_under("strings/ja/"))
      require(!loaded.add(file.text, file.path), "texts load");
    return loaded;
  }();
  return texts;
}

void check_refusal(const Error& error) {
  require(strings().has(error.cause.key), ("a text for " + error.cause.key).c_str());
}

void check_table(const Table& table) {
  const Result<Table> stored = read_table(write_table(table), "stored.json");
  require(stored && *stored == table, "a table reads back as it was written");
  const auto shared = std::make_shared<const Table>(table);
  for (const Region& region : table.regions) {
    if (region.areas.empty()) continue;
    const std::optional<Town> town = compile_town(shared, region.areas.front().code);
    require(town.has_value(), "a table covers its own areas");
    return check_town(*town);
  }
}

void check_sheet(const Sheet& sheet) {
  const ImportOptions options{.areas = {{.words = "9990100"}}};
  for (const Sheet& part : split_tables(sheet)) {
    const Result<Imported> imported = import_sheet(part, "input", options);
    if (!imported) return check_refusal(imported.error());
    review(std::make_shared<const Table>(imported->table));
    check_table(imported->table);
  }
}

}  // namespace kijun::fuzzing

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  kijun::fuzzing::fuzz({data, size});
  return 0;
}
