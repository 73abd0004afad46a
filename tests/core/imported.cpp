#include "tests/core/imported.h"

#include <algorithm>

#include "core/areas/register.h"
#include "core/base/text.h"
#include "core/import/document.h"
#include "core/import/review.h"
#include "core/table/table_json.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

void check_whole(const Message& message) {
  for (const Language language : {Language::Japanese, Language::English}) {
    REQUIRE_MESSAGE(strings(language).has(message.key), message.key);
    std::string text = strings(language).all().at(message.key);
    for (const Argument& argument : message.arguments) text = replace_all(text, "{" + argument.name + "}", "");
    CHECK_MESSAGE(!contains(text, "{"), text);
  }
}

}  // namespace

std::string table_text(std::string_view name) { return std::string(asset("tables/" + std::string(name) + ".txt")); }

std::string edited(std::string text, std::string_view from, std::string_view to) {
  const size_t at = text.find(from);
  REQUIRE_MESSAGE(at != std::string::npos, from);
  return text.replace(at, from.size(), to);
}

ImportOptions import_options() {
  static const Result<Register> places = read_register(asset("register.tsv"), "register.tsv");
  return {&*places, {}, false, {}};
}

Imported imported(std::string_view text, const ImportOptions& options) {
  std::vector<Result<Imported>> tables = import_document(text, "file", options);
  REQUIRE(tables.size() == 1);
  REQUIRE_MESSAGE(static_cast<bool>(tables[0]), strings(Language::English).describe(tables[0].error()));
  return std::move(*tables[0]);
}

std::string refusal_of(std::string_view text, const ImportOptions& options) {
  const std::vector<Result<Imported>> tables = import_document(text, "file", options);
  REQUIRE(tables.size() == 1);
  REQUIRE_FALSE(static_cast<bool>(tables[0]));
  check_whole(tables[0].error().cause);
  return strings(Language::English).describe(tables[0].error());
}

Table committed_table(std::string_view stem) {
  const Result<Table> table = read_table(asset("criteria/" + std::string(stem) + ".json"), stem);
  REQUIRE(static_cast<bool>(table));
  return *table;
}

int cell_index(const Table& table, std::string_view product, std::string_view zone) {
  const auto found = std::find_if(table.cells.begin(), table.cells.end(),
                                  [&](const Cell& cell) { return cell.products[0] == product && cell.zone == zone; });
  REQUIRE_MESSAGE(found != table.cells.end(), product, zone);
  return static_cast<int>(found - table.cells.begin());
}

const Cell& cell_of(const Table& table, std::string_view product, std::string_view zone) {
  return table.cells[static_cast<size_t>(cell_index(table, product, zone))];
}

int count_of(const std::vector<Problem>& problems, std::string_view key) {
  int count = 0;
  for (const Problem& problem : problems) {
    if (problem.message.key != key) continue;
    check_whole(problem.message);
    ++count;
  }
  return count;
}

std::vector<Problem> review_of(const Table& table) { return review(std::make_shared<const Table>(table)); }

std::string status_of(const Table& table, std::string_view product, std::string_view settings, std::string_view area) {
  const std::optional<Town> town =
      compile_town(std::make_shared<const Table>(table), area.empty() ? table.regions[0].areas[0].code : area);
  REQUIRE(town.has_value());
  return town ? status_in(*town, product, settings) : "";
}

}  // namespace kijun::test
