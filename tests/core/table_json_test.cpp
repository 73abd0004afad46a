// Criteria JSON: it comes back as it was written, and each way of breaking it gets its place and its cause.
#include "core/table/table_json.h"

#include <functional>

#include "core/base/text.h"
#include "tests/core/imported.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

// Every key of format 1, as the first release wrote it.
std::string whole() { return read_file("tests/frozen/1/criteria.json"); }

struct Breakage {
  std::string_view from;
  std::string_view to;
  std::string_view refusal;
};

// clang-format off
constexpr auto kBreakages = std::to_array<Breakage>({
    {R"("office": "見本気象台",)", R"("office": "見本気象台")", "file:6: not valid JSON"},
    {"80}\n  ]\n}", "80}", "file:46: the JSON is cut short"},
    {R"("note": "注記")", R"("note": "", "note": "")", "file: cells[1]: the key “note” is repeated"},
    {R"("format": 1,)", "", "file: This is not a criteria file"},
    {R"("format": 1,)", R"("format": 2, "later": 0,)", "file: format: The file has a newer format than 1"},
    {R"("format": 1)", R"("format": "1")", "file: format: This must be a positive whole number"},
    {R"("format": 1)", R"("format": 0)", "file: format: This must be a positive whole number"},
    {R"("title")", R"("threshold")", "file: threshold: Unknown key. The keys here are: format, title,"},
    {R"("element")", R"("elemnt")", R"(file: cells[0].elemnt: Unknown key. Did you mean "element"?)"},
    {R"("wording": "",)", "", R"(file: cells[1]: The key "wording" is missing)"},
    {R"({"mark": "1", "text": "脚注。"})", "1", "file: footnotes[0]: This must be an object"},
    {R"(["05"])", R"("05")", "file: cells[0].products: This must be a list"},
    {R"(["05"])", "[5]", "file: cells[0].products[0]: This must be text"},
    {R"("20m/s *1")", "20", "file: cells[0].wording: This must be text"},
    {R"("20m/s *1")", "null", "file: cells[0].wording: This must be text"},
    {R"("sea": true)", R"("sea": "yes")", "file: zones[0].sea: This must be true or false"},
    {"80", "0.8", "file: overlays[1].percent: This must be a positive whole number"},
    {"見本気象台", "　", "file: office: This must not be empty"},
    {R"(["05"])", "[]", "file: cells[0].products: This must not be empty"},
    {"誤記", "", "file: cells[1].corrections: This must not be empty"},
    {"2026-05-28", "2026/05/28", R"(file: edition: "2026/05/28" is not a date)"},
    {"2028-02-29", "2027-02-29", R"(file: overlays[1].since: "2027-02-29" is not a date)"},
    {"9999100", "140800", R"(file: regions[0].areas[0].code: "140800" is not a 7-digit area code)"},
    {"inferred", "guessed", R"(file: cells[0].basis: "guessed" is none of)"},
    {R"("mark": "1")", R"("mark": "*1")", R"(file: footnotes[0].mark: The footnote mark "*1")"},
    {"80", "100", "file: overlays[1].percent: The percentage must be from 1 to 99"},
    {"80", "0", "file: overlays[1].percent: The percentage must be from 1 to 99"},
    {R"(["49"])", R"(["05"])", "file: overlays[1].scaled: Product 05 has no annex"},
    {R"(, "scaled": ["49"], "percent": 80)", "", "file: overlays[1]: The provisional criteria change nothing"},
    {R"("南部")", R"("北部")", R"(file: regions[1].name: "北部" is repeated)"},
    {R"("areas": [])", R"("areas": [{"code": "9999100", "name": "町"}])", R"(file: regions[1].areas[0].code: "9999100" is repeated)"},
    {R"(["25", "26"],)", R"(["05"], "zone": "内海の海上", "element": "平均風速",)", "file: cells[1]: It repeats the product, region, zone and element of cells[0]"},
    {R"(["05"])", R"(["5"])", R"(file: cells[0].products: "5" is not the code of a product)"},
    {R"(["北部"])", R"(["東部"])", R"(file: cells[0].regions: The region "東部" is not in)"},
    {R"("zone": "内海")", R"("zone": "外海")", R"(file: cells[0].zone: The zone "外海" is not in)"},
    {R"("regional": true,)", "", "file: regions: A town's table has one region with one area"},
});
// clang-format on

std::string outcome_of(std::string_view json) {
  const Result<Table> table = read_table(json, "file");
  return table ? "read" : strings(Language::English).describe(table.error());
}

}  // namespace

TEST_CASE("criteria JSON is written back byte for byte") {
  CHECK(write_table(imported(whole()).table) == whole());
  for (const std::string& path : list_files("assets/criteria")) {
    if (!is_column_map(path)) CHECK(write_table(imported(read_file(path)).table) == read_file(path));
  }
}

TEST_CASE("a file of format 1 opens whole, and is judged as it was") {
  const Table table = imported(whole()).table;
  CHECK(table.regions.at(0) == Region{"北部", "沿岸", {{"9999100", "あさひ町"}}});
  CHECK(table.zones.at(0) == Zone{"内海", true, {"内海の海上"}});
  CHECK(table.cells.at(1).corrections.at(0) == Correction{"\"<b>\\", "誤記"});
  CHECK(table.overlays.at(1) == Overlay{"2028-02-29", "地震", {}, {"49"}, 80});
  CHECK(status_of(table, "05", "wind@内海の海上=16") == "met");
  CHECK(status_of(table, "05", "wind@内海=15.9") == "not_met");
  CHECK(status_of(table, "26", "") == "no_criterion");
}

TEST_CASE("criteria JSON is the same with a BOM, CRLF or no layout") {
  const Table table = imported(whole()).table;
  CHECK(imported("\uFEFF" + replace_all(whole(), "\n", "\r\n")).table == table);
  CHECK(imported(replace_all(whole(), "\n", "")).table == table);
}

TEST_CASE("each fault in criteria JSON is refused with the file, the place and the cause") {
  for (const Breakage& breakage : kBreakages) {
    const std::string said = outcome_of(edited(whole(), breakage.from, breakage.to));
    CHECK_MESSAGE(said.starts_with(breakage.refusal), said);
  }
  for (const std::string_view json : {"[]", "1", "null", "{}"}) CHECK(contains(outcome_of(json), "not a criteria"));
}

TEST_CASE("criteria JSON is read up to each limit on size, and refused just past it") {
  std::string padded = whole();
  padded.resize(size_t{4} << 20U, ' ');
  CHECK(outcome_of(padded) == "read");
  CHECK(outcome_of(padded + " ") == "file: The file is over the limit of 4 MB.");

  const auto nested = [](size_t depth) {
    return edited(whole(), R"("別紙3")", std::string(depth - 1, '[') + std::string(depth - 1, ']'));
  };
  CHECK(contains(outcome_of(nested(32)), "must be text"));
  CHECK(contains(outcome_of(nested(33)), "deeper than the limit of 32"));

  const auto noted = [](size_t length) {
    return edited(whole(), "注記", replace_all(std::string(length, 'x'), "x", "注"));
  };
  CHECK(outcome_of(noted(4000)) == "read");
  CHECK(outcome_of(noted(4001)) == "file: cells[1].note: This is over the limit of 4000 characters.");
}

TEST_CASE("a table holds each kind of thing up to its limit, and no more") {
  const auto holds = [](std::string_view list, size_t present, size_t limit,
                        const std::function<void(Table&, const std::string&)>& add) {
    Table table = imported(whole()).table;
    for (size_t count = present; count < limit; ++count) add(table, std::to_string(count + 1));
    CHECK_MESSAGE(!validate_table(table, "file"), list);
    add(table, "9999");
    const Error error = validate_table(table, "file").value_or(Error());
    CHECK(strings(Language::English).describe(error) ==
          "file: " + std::string(list) + ": There are more than the limit of " + std::to_string(limit) + ".");
  };
  holds("regions", 2, 64, [](Table& table, const std::string& n) { table.regions.push_back({n, "", {}}); });
  holds("zones", 1, 30, [](Table& table, const std::string& n) { table.zones.push_back({n, false, {}}); });
  holds("footnotes", 1, 64, [](Table& table, const std::string& n) { table.footnotes.push_back({n, n}); });
  holds("overlays", 2, 16, [](Table& table, const std::string&) { table.overlays.push_back(table.overlays[1]); });
  holds("cells", 2, 2000, [](Table& table, const std::string& n) {
    table.overlays.clear();
    table.cells.push_back({{"14"}, {}, "", "", n, Basis::Lost, {}, ""});
  });
}

}  // namespace kijun::test
