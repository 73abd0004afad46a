// What an official does with an imported table: review it, correct it, lay provisional criteria over it, compare it.
#include <algorithm>

#include "core/base/text.h"
#include "core/import/changes.h"
#include "core/import/edit.h"
#include "core/table/table_json.h"
#include "tests/core/imported.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

Table iwami() { return committed_table("3130200"); }

std::vector<Problem> review_with(std::string_view from, std::string_view to) {
  return review_of(imported(edited(table_text("iwami"), from, to)).table);
}

// Whatever an edit gives can be saved and loaded again.
Table accepted(const Result<Table>& table) {
  REQUIRE_MESSAGE(static_cast<bool>(table), strings(Language::English).describe(table.error()));
  const Result<Table> again = read_table(write_table(*table), "");
  CHECK((again && *again == *table));
  return *table;
}

Table reworded(const Table& table, std::string_view product, std::string_view zone, std::string_view wording) {
  Cell cell = cell_of(table, product, zone);
  cell.wording = wording;
  return accepted(with_cell(table, cell_index(table, product, zone), cell, "原本と照合"));
}

Overlay lowered(std::string since, std::string wording) {
  Cell cell = cell_of(iwami(), "05", "陸上");
  cell.wording = std::move(wording);
  return {std::move(since), "地震", {cell}, {}, 100};
}

Comparison compared(const Table& table, const Table& before) {
  Catalog loaded;
  loaded.add(std::make_shared<const Table>(before));
  return compare_with_loaded(strings(), table, loaded);
}

}  // namespace

TEST_CASE("the review finds nothing grave in the municipal tables") {
  for (const std::string_view stem : {"0140800", "0534600", "3130200", "4010000", "9999900"}) {
    for (const Problem& problem : review_of(committed_table(stem))) {
      CHECK_MESSAGE(problem.kind > ProblemKind::Inferred, stem, problem.message.key);
    }
  }
}

TEST_CASE("the review puts wording that is not understood first, and marks where") {
  const Table table = imported(edited(table_text("iwami"), "最低気温-4℃", "最低気温-4丁")).table;
  const std::vector<Problem> problems = review_of(table);
  CHECK(problems.at(0).kind == ProblemKind::Unread);
  CHECK(problems[0].cell == cell_index(table, "23"));
  CHECK(problems[0].span.begin < problems[0].span.end);
  CHECK(describe(strings(), table, problems[0]).starts_with("低温注意報: "));
  CHECK(problems.back().kind == ProblemKind::Noted);
}

TEST_CASE("the review finds an advisory that is not below its warning, zone by zone") {
  CHECK(count_of(review_with("海上\t15m/s", "海上\t24m/s"), "review.order") == 0);
  CHECK(count_of(review_with("海上\t15m/s", "海上\t25m/s"), "review.order") == 1);
  CHECK(count_of(review_with("深さ15cm", "深さ75cm"), "review.order") == 1);
  CHECK(count_of(review_with("3.0m", "30m"), "review.order") == 1);
}

TEST_CASE("the review finds a missing row, zone, footnote or mark") {
  CHECK(count_of(review_with("\t乾燥\t最小湿度40%で実効湿度65%", ""), "review.no_row") == 1);
  CHECK(count_of(review_with("\t\t\t海上\t15m/s\n", ""), "review.lost") == 1);
  const auto sea = static_cast<size_t>(cell_index(iwami(), "15", "海上"));
  CHECK(count_of(review_of(accepted(without_cell(iwami(), sea))), "review.no_counterpart") == 1);
  CHECK(count_of(review_with("6.0m", ""), "review.no_counterpart") == 1);
  CHECK(count_of(review_with("\\*3 気温は鳥取地方気象台の値。", ""), "review.no_footnote") == 2);
  CHECK(count_of(review_with("台の値。", "台の値。\n*4 注。"), "review.unused_footnote") == 1);
  CHECK(count_of(review_of(imported(table_text("tokyo")).table), "review.no_areas") > 0);
}

TEST_CASE("a correction is judged, keeps what was found, and goes when it is taken back") {
  const Table corrected = reworded(iwami(), "05", "陸上", "１８ｍ／ｓ");
  CHECK(cell_of(corrected, "05", "陸上").wording == "18m/s");
  CHECK(cell_of(corrected, "05", "陸上").corrections == std::vector<Correction>{{"20m/s", "原本と照合"}});
  CHECK(status_of(corrected, "05", "wind=18") == "met");
  CHECK(status_of(iwami(), "05", "wind=18") == "not_met");
  CHECK(reworded(corrected, "05", "陸上", "20m/s") == iwami());
}

TEST_CASE("a correction needs a reason, and may not repeat another cell") {
  Cell cell = cell_of(iwami(), "05", "陸上");
  const int index = cell_index(iwami(), "05", "陸上");
  cell.zone = "海上";
  CHECK(with_cell(iwami(), index, cell, "理由").error().cause.key == "criteria.repeated_cell");
  cell.zone = "離島";
  CHECK(with_cell(iwami(), index, cell, " ").error().cause.key == "criteria.empty");
}

TEST_CASE("a list of zones that is typed into a cell becomes a cell for each") {
  const Table table = reworded(committed_table("0534600"), "05", "", "陸上 18m/s\n湖上 22m/s");
  CHECK(cell_of(table, "05", "湖上").wording == "22m/s");
  CHECK(status_of(table, "05", "wind@陸上=0 wind@湖上=21") == "not_met");
  CHECK(status_of(table, "05", "wind@陸上=0 wind@湖上=22") == "met");
}

TEST_CASE("a deleted row is unknown, and one that is added takes its place in the official order") {
  const int index = cell_index(iwami(), "21");
  const Table without = accepted(without_cell(iwami(), static_cast<size_t>(index)));
  CHECK(status_of(without, "21", "humidity_min=90") == "unknown");
  const Table again = accepted(with_cell(without, -1, cell_of(iwami(), "21"), "追加"));
  CHECK(cell_index(again, "21") == index);
  CHECK(status_of(again, "21", "humidity_min=90") == "not_met");
}

TEST_CASE("assigning a merged cell settles its regions and leaves the others unknown") {
  Table table = imported(table_text("tokyo")).table;
  table.regions[0].areas = {{"1310100", "千代田区"}};
  table.regions[4].areas = {{"1320500", "青梅市"}};
  const auto assign = [&](std::string_view wording, const Lines& regions) {
    const auto found = std::find_if(table.cells.begin(), table.cells.end(), [&](const Cell& cell) {
      return cell.products[0] == "06" && cell.basis == Basis::Lost && cell.wording == wording;
    });
    REQUIRE(found != table.cells.end());
    Cell cell = *found;
    cell.basis = Basis::Stated;
    cell.regions = regions;
    table = accepted(with_cell(table, static_cast<int>(found - table.cells.begin()), cell, "原本"));
  };
  assign("12時間降雪の深さ10cm", {"23区西部", "23区東部"});
  CHECK(status_of(table, "06", "snowfall_12h=5", "1310100") == "not_met");
  CHECK(status_of(table, "06", "snowfall_12h=15", "1310100") == "met");
  CHECK(status_of(table, "06", "snowfall_12h=15", "1320500") == "unknown");
  assign("12時間降雪の深さ20cm", {"多摩西部"});
  CHECK(status_of(table, "06", "snowfall_12h=15", "1320500") == "not_met");
  CHECK(count_of(review_of(table), "review.no_row_in") == 1);
}

TEST_CASE("provisional criteria lie over the table, which stays as it is, and the latest date wins") {
  Table table = accepted(with_overlay(iwami(), lowered("2026-09-01", "14m/s")));
  CHECK(table.cells == iwami().cells);
  CHECK(status_of(table, "05", "wind=14") == "met");
  table = accepted(with_overlay(table, lowered("2026-08-01", "16m/s")));
  CHECK(status_of(table, "05", "wind=14") == "met");
  table = accepted(with_overlay(table, lowered("2026-09-01", "15m/s")));
  CHECK(table.overlays.size() == 2);
  CHECK(status_of(table, "05", "wind=14") == "not_met");
  table = accepted(with_overlay(table, {"2026-09-01", "地震", {}, {"49"}, 80}));
  CHECK(table.overlays.at(1).percent == 80);
  CHECK(table.overlays[1].cells.size() == 1);
}

TEST_CASE("provisional criteria are reviewed like the rest, and must change something") {
  const Problem order = review_of(accepted(with_overlay(iwami(), lowered("2026-09-01", "10m/s")))).at(0);
  CHECK((order.kind == ProblemKind::Order && order.overlay == 0 && order.cell == 0));
  const Problem unread = review_of(accepted(with_overlay(iwami(), lowered("2026-09-01", "10丁")))).at(0);
  CHECK((unread.kind == ProblemKind::Unread && unread.overlay == 0));
  CHECK(with_overlay(iwami(), lowered("2026-09-01", " ")).error().cause.key == "criteria.empty_overlay");
  CHECK(with_overlay(iwami(), lowered("", "14m/s")).error().cause.key == "criteria.bad_date");
}

TEST_CASE("footnotes are typed one on each line, each with its mark") {
  const Table table = accepted(with_footnotes(iwami(), "※２　湖山(アメダス)の観測値は17m/sを目安とする。\r\n\n"));
  CHECK(table.footnotes == std::vector<Footnote>{{"2", "湖山(アメダス)の観測値は17m/sを目安とする。"}});
  CHECK(status_of(table, "15", "wind@湖山=16 wind@海上=0") == "not_met");
  CHECK(with_footnotes(iwami(), "気温は").error().cause.key == "import.footnote_needs_mark");
}

TEST_CASE("a revision is compared with the table that is loaded, row by row") {
  CHECK_FALSE(compared(iwami(), committed_table("0140800")).any_loaded);
  CHECK(compared(iwami(), iwami()).any_loaded);
  CHECK(compared(iwami(), iwami()).changes.empty());

  Table revised = reworded(iwami(), "07", "", "");
  revised.edition = "2027-06-01";
  revised.footnotes.pop_back();
  const Comparison comparison = compared(revised, iwami());
  REQUIRE(comparison.changes.size() == 3);
  CHECK(comparison.changes[0].after == Lines{"令和9年6月1日"});
  CHECK(comparison.changes[1].subject == "波浪警報");
  CHECK(comparison.changes[1].before == Lines{"有義波高: 6.0m"});
  CHECK(comparison.changes[1].after == Lines{"有義波高: （基準なし）"});
  CHECK(comparison.changes[2].subject == "脚注");
  CHECK_FALSE(comparison.older);
  CHECK(compared(iwami(), revised).older);
}

TEST_CASE("a revision that drops provisional criteria says so") {
  const Comparison comparison = compared(iwami(), accepted(with_overlay(iwami(), lowered("2026-09-01", "14m/s"))));
  REQUIRE(comparison.changes.size() == 1);
  CHECK(contains(comparison.changes[0].before.back(), "暫定基準"));
}

TEST_CASE("a change in a regional table is listed once, with its regions") {
  const Table tokyo = committed_table("region-1310100");
  const Comparison comparison = compared(reworded(tokyo, "07", "", "3.5m"), tokyo);
  REQUIRE(comparison.changes.size() == 1);
  CHECK(comparison.changes[0].regions == Lines{"23区西部", "23区東部"});
}

}  // namespace kijun::test
