// Table texts into tables: JMA's five, the same as people would bring them, and what must be refused.
#include <algorithm>
#include <functional>

#include "core/base/text.h"
#include "core/import/document.h"
#include "core/table/table_json.h"
#include "tests/core/imported.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

struct Source {
  std::string_view name;
  std::string_view stem;
};
constexpr std::array<Source, 4> kTowns = {
    {{"yoichi", "0140800"}, {"fujisato", "0534600"}, {"iwami", "3130200"}, {"kitakyushu", "4010000"}}};

std::string tokyo_map() { return std::string(asset("criteria/region-1310100.columns.json")); }

ImportOptions with_map(std::string_view json) {
  const Result<ColumnMap> map = read_column_map(json, "map");
  REQUIRE(static_cast<bool>(map));
  ImportOptions options = import_options();
  options.maps = {*map};
  return options;
}

std::string each_line(std::string_view text, const std::function<std::string(std::string_view)>& change) {
  std::string out;
  for (const std::string_view line : split(text, '\n')) out += change(line) + "\n";
  return out;
}

std::string as_csv(std::string_view text, std::string_view separator) {
  return each_line(text, [&](std::string_view line) {
    return "\"" + replace_all(line, "\t", "\"" + std::string(separator) + "\"") + "\"";
  });
}

std::string full_width(std::string_view text) {
  std::string out;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_char(text, at);
    append_char(out, c == ' ' ? U'　' : c > ' ' && c <= '~' ? c - '!' + U'！' : c);
  }
  return out;
}

std::string repeated(std::string_view text, size_t times) {
  std::string out;
  for (size_t i = 0; i < times; ++i) out += text;
  return out;
}

}  // namespace

TEST_CASE("the four municipal texts give the committed JSON, byte for byte") {
  for (const auto& [name, stem] : kTowns) {
    const Table table = imported(table_text(name)).table;
    CHECK(file_stem(table) == stem);
    CHECK(write_table(table) == asset("criteria/" + std::string(stem) + ".json"));
  }
}

TEST_CASE("Tokyo's text gives the committed JSON with its column map") {
  const Table table = imported(table_text("tokyo"), with_map(tokyo_map())).table;
  CHECK(write_table(table) == asset("criteria/" + file_stem(table) + ".json"));
  CHECK(status_of(table, "06", "snowfall_12h=10", "1310100") == "met");
  CHECK(status_of(table, "06", "snowfall_12h=10", "1320500") == "not_met");
  CHECK(status_of(table, "07", "wave=9", "1342100") == "unknown");
}

TEST_CASE("without its map, every non-empty row of Tokyo's text is lost, with its wording kept") {
  const Table table = imported(table_text("tokyo")).table;
  std::vector<std::string> storm;
  for (const Cell& cell : table.cells) {
    const bool empty_row = cell.products[0] == "17" || cell.products[0] == "22";
    CHECK(cell.wording.empty() == empty_row);
    CHECK((cell.basis == Basis::Lost) != empty_row);
    if (cell.products[0] == "05") storm.push_back(cell.wording);
  }
  CHECK(storm == std::vector<std::string>{"陸上 25m/s, 海上 25m/s", "25m/s", "25m/s *1", "30m/s"});
  for (const Cell& mapped : committed_table("region-1310100").cells) {
    const auto holds = [&](const Cell& cell) {
      return cell.products == mapped.products && contains(cell.wording, mapped.wording);
    };
    CHECK_MESSAGE(std::any_of(table.cells.begin(), table.cells.end(), holds), mapped.wording);
  }
}

TEST_CASE("a column map is used only for the text that it was made for") {
  const ImportOptions options = with_map(tokyo_map());
  const Imported later = imported(edited(table_text("tokyo"), "5月28日", "9月1日"), options);
  CHECK(count_of(later.faults, "import.map_for_other_edition") == 1);
  CHECK(cell_of(later.table, "05").basis == Basis::Lost);
  CHECK(refusal_of(edited(table_text("tokyo"), "\t30m/s", "\t"), options) ==
        "file:24: This row has 4 cells, and the column map expects 5.");
}

TEST_CASE("a column map of format 1 opens whole") {
  const ImportOptions options = with_map(read_file("tests/frozen/1/table.columns.json"));
  const Table table = imported(read_file("tests/frozen/1/table.txt"), options).table;
  CHECK(status_of(table, "05", "wind=22", "9999100") == "met");
  CHECK(status_of(table, "05", "wind=22", "9999200") == "not_met");
  CHECK(status_of(table, "05", "wind=22", "9999300") == "unknown");
  CHECK(status_of(table, "07", "wave=9", "9999300") == "no_criterion");
  CHECK(table.cells.at(1).basis == Basis::Inferred);
}

TEST_CASE("a column map that names what is not there, or names it twice, is refused") {
  const auto cause = [](std::string_view rows) {
    const Result<ColumnMap> map = read_column_map(
        R"({"format": 1, "forecast_area": "県", "edition": "2026-05-28", "regions": [{"name": "北", "areas": []}], "rows": [)" +
            std::string(rows) + "]}",
        "map");
    return map ? "" : map.error().place + " " + map.error().cause.key;
  };
  CHECK(cause(R"({"products": ["05"], "cells": 1, "assign": [{"cell": 1}]})") == "");
  CHECK(cause(R"({"products": ["05"], "cells": 1, "assign": [{"cell": 2}]})") ==
        "map: rows[0].assign[0].cell import.map_no_such_cell");
  CHECK(cause(R"({"products": ["05"], "cells": 1, "assign": [{"cell": 1, "regions": ["南"]}]})") ==
        "map: rows[0].assign[0].regions criteria.unknown_region");
  CHECK(cause(R"({"products": ["05"], "cells": 2, "assign": [{"cell": 1}, {"cell": 2}]})") ==
        "map: rows[0].assign[1].regions criteria.repeated");
  CHECK(cause(R"({"products": ["99"], "cells": 0, "assign": []})") == "map: rows[0].products criteria.unknown_product");
  CHECK(cause(R"({"products": ["05", "05"], "cells": 0, "assign": []})") == "map: rows[0].products criteria.repeated");
}

TEST_CASE("each fault of extraction is mended and reported") {
  const Imported yoichi = imported(table_text("yoichi"));
  CHECK(count_of(yoichi.faults, "import.moved_row") == 1);
  CHECK(count_of(yoichi.faults, "import.split_zones") == 5);
  CHECK(count_of(yoichi.faults, "import.lost_column") == 1);
  CHECK(count_of(yoichi.faults, "import.old_kanji") == 1);
  CHECK(count_of(yoichi.faults, "import.mark_spelling") == 2);
  CHECK(cell_of(yoichi.table, "09").element == "60分雨量及び土壌雨量指数基準");
  CHECK(cell_of(yoichi.table, "02", "海上").wording == "25m/s 雪による視程障害を伴う");

  const Table kitakyushu = imported(table_text("kitakyushu")).table;
  const Cell& rain = cell_of(kitakyushu, "33");
  CHECK(contains(rain.wording, "以上まとまって"));
  REQUIRE(rain.corrections.size() == 1);
  CHECK(contains(rain.corrections[0].found, "以上とまって"));

  const Table tokyo = imported(table_text("tokyo")).table;
  CHECK(contains(cell_of(tokyo, "09").wording, "レベル4土砂災害危険警報"));
  CHECK(cell_of(tokyo, "09").corrections.at(0).reason == "fault.no_such_product");

  const Table iwami = imported(table_text("iwami")).table;
  CHECK(cell_of(iwami, "35").note == "fault.typhoon_wording");
  CHECK(cell_of(iwami, "32").note == "");
  for (const std::string_view heading : {"\n\t", "\n注意幸艮\t"}) {
    const Imported untiered = imported(edited(table_text("iwami"), "\n注意報\t", heading));
    CHECK(untiered.table == iwami);
    CHECK(count_of(untiered.faults, "import.lost_tier") == 1);
  }
  CHECK(imported(edited(table_text("iwami"), "東部", "東部\t\t備考")).table == iwami);
}

TEST_CASE("a table is the same however it was saved or typed") {
  for (const Source& town : kTowns) {
    const std::string text = table_text(town.name);
    const std::vector<std::pair<std::string_view, std::string>> forms = {
        {"BOM and CRLF", "\uFEFF" + replace_all(text, "\n", "\r\n")},
        {"CR", replace_all(text, "\n", "\r")},
        {"CSV", as_csv(text, ",")},
        {"semicolons", as_csv(text, ";")},
        {"Markdown", each_line(text, [](auto line) { return "| " + replace_all(line, "\t", " | ") + " |"; })},
        {"from column C", each_line(text, [](auto line) { return "\t\t" + std::string(line); })},
        {"empty rows", replace_all(text, "\n", "\n\t\t\t\n")},
        {"a memo above", "防災課 資料3\n\n" + text},
        {"full width", full_width(text)},
        {"unit signs", replace_all(replace_all(replace_all(text, "cm", "㎝"), "℃", "°C"), "m/s", "㎧")},
        {"dashes and tildes", replace_all(replace_all(text, "-", "−"), "~", "〜")},
        {"radicals", replace_all(replace_all(text, "雨", "⾬"), "風", "⾵")},
        {"spread labels", replace_all(replace_all(text, "\n注意報\t", "\n注 意 報\t"), "\t暴風\t", "\t暴　風\t")},
        {"the era's sign", edited(text, "令和", "㋿")},
        {"a western date", edited(text, "令和8年5月28日", "2026/5/28")},
        {"breaks inside cells", replace_all(as_csv(text, ","), "到達すること", "到達\nすること")},
        {"a page number", edited(text, "\n注意報", "\n- 1 -\n注意報")},
    };
    for (const auto& form : forms) {
      INFO(town.name, ": ", form.first);
      CHECK(imported(form.second).table.cells == committed_table(town.stem).cells);
      CHECK(imported(form.second).table.edition == "2026-05-28");
    }
  }
}

TEST_CASE("a footnote mark is the same in every spelling, and never joins a figure") {
  for (const std::string_view mark : {"※2", "＊２", "(※2)", "^{*2}", "*²", "\\*2", "<sup>※2</sup>"}) {
    const Table table = imported(edited(table_text("iwami"), "12m/s <sup>*2</sup>", "12m/s" + std::string(mark))).table;
    CHECK_MESSAGE(cell_of(table, "15", "陸上").wording == "12m/s *2", mark);
  }
  const Table table = imported(edited(table_text("iwami"), "12m/s <sup>*2</sup>", "<sup>*2</sup>12m/s")).table;
  CHECK(cell_of(table, "15", "陸上").wording == "*2 12m/s");
}

TEST_CASE("a criterion that fills two cells or two lines is joined, and that is reported") {
  const Imported cells = imported(edited(table_text("iwami"), "晩霜期 最低気温", "晩霜期\t最低気温"));
  CHECK(cells.table == committed_table("3130200"));
  CHECK(count_of(cells.faults, "import.joined_cells") == 1);
  const Imported lines = imported(edited(table_text("iwami"), " ②山沿い", "\n②山沿い"));
  CHECK(lines.table == committed_table("3130200"));
  CHECK(count_of(lines.faults, "import.joined_rows") == 1);
}

TEST_CASE("a title that wraps is whole") {
  for (const std::string_view wrapped : {"発表\n基準一覧表", "発表基準一覧\n表"}) {
    CHECK(imported(edited(table_text("iwami"), "発表基準一覧表", wrapped)).table == committed_table("3130200"));
  }
}

TEST_CASE("a row that could be read in two ways is unknown, never a guess") {
  const std::string text = table_text("fujisato");
  const auto doubtful = [&](std::string_view row, std::string_view fault) {
    INFO(row);
    const Imported out = imported(edited(text, "\t暴風\t平均風速\t18m/s\t", row));
    CHECK(count_of(out.faults, fault) > 0);
    CHECK(status_of(out.table, "05", "wind=10") == "unknown");
    CHECK(status_of(out.table, "05", "wind=40") == "unknown");
  };
  doubtful("\t暴風\t平均風速\t18m/s\t25m/s", "import.several_cells");
  doubtful("\t暴風\t平均風速\t18m/s\n\t\t\t25m/s", "import.several_cells");
  doubtful("\t暴風\t平均風速\t18m/s\n\t\t\t8m/s", "import.several_cells");
  doubtful("\t暴風\t平均風速\t18m/s\n\t暴風\t平均風速\t20m/s", "import.repeated_row");
  doubtful("\t暴凬\t平均風速\t18m/s", "import.unknown_row");
}

TEST_CASE("cells that were pasted without their merged ones keep their zones") {
  ImportOptions options = import_options();
  options.areas = {{"", "2520102"}};
  const std::string text = read_file("tests/cases/import/pasted_without_merged_cells.txt");
  const Imported out = imported(text, options);
  CHECK(status_of(out.table, "05", "wind=21") == "met");
  CHECK(status_of(out.table, "05", "wind=19") == "not_met");
  CHECK(status_of(out.table, "24", "temp_min=4") == "not_met");
  CHECK(status_of(out.table, "26", "snowfall_24h=15 temp=-1") == "not_met");
  for (const Problem& problem : review_of(out.table)) CHECK(problem.kind == ProblemKind::Noted);
  CHECK(count_of(out.faults, "import.lost_column") == 0);
  CHECK(count_of(out.faults, "import.lost_columns") == 1);
  // 記録的短時間大雨情報 is noted, after all that matters.
  CHECK(count_of(out.faults, "import.no_criterion_row") == 1);
  for (const Problem& fault : out.faults) CHECK(fault.kind >= ProblemKind::Mended);
  // A name of no known shape is a zone by its place.
  CHECK(cell_of(imported(replace_all(text, "琵琶湖を除く地域", "まちなか"), options).table, "02", "まちなか").wording ==
        "20m/s 雪を伴う");
}

TEST_CASE("a label on another row of its block, or of the block before, is placed by the row's words") {
  const Table iwami = committed_table("3130200");
  const Imported second = imported(read_file("tests/cases/import/label_on_second_row.txt"));
  CHECK(second.table == iwami);
  CHECK(count_of(second.faults, "import.moved_row") == 1);
  CHECK(status_of(second.table, "12", "snowfall_12h=18 wind=3 snowing=yes") == "met");
  CHECK(status_of(second.table, "13", "snowfall_12h=18 wind=3 snowing=yes") == "not_met");
  CHECK(imported(
            edited(table_text("iwami"), "\t\t\t海上\t15m/s\n\t風雪\t平均風速", "\t風雪\t平均風速\t海上\t15m/s\n\t\t"))
            .table == iwami);
  // 6.0m is a wave, and not 600 cm of snow.
  CHECK(imported(edited(table_text("kitakyushu"), "波浪\t有義波高\t響灘\t6.0m\t\n\t\t瀬戸内側",
                        "\t\t響灘\t6.0m\n波浪\t有義波高\t瀬戸内側"))
            .table == committed_table("4010000"));
}

TEST_CASE("a tier's heading that is not on its first row does not say which tier 波浪 is of") {
  const std::string text = table_text("yoichi");
  const auto with_only = [&](std::string_view rows) {
    const size_t first = text.find("波浪\t有義波高\t6.0m");
    return imported(text.substr(0, first) + std::string(rows) + text.substr(text.find("\t融雪\t"))).table;
  };
  for (const Table& table : {with_only("注意報\t波浪\t有義波高\t6.0m\n"),
                             with_only("\t波浪\t有義波高\t3.0m\n注意報\t雷\t落雷等により被害が予想される場合\n")}) {
    CHECK(status_of(table, "07", "wave=4") == "unknown");
    CHECK(status_of(table, "16", "wave=4") == "unknown");
    CHECK(status_of(table, "05", "wind=18") == "met");
  }
}

TEST_CASE("wording whose label is on its second line is not added to the row above") {
  const Table table = imported(edited(table_text("iwami"), "\t霜\t早霜期 晩霜期 最低気温3℃以下",
                                      "\t\t早霜期 晩霜期\n\t霜\t最低気温3℃以下"))
                          .table;
  CHECK(status_of(table, "24", "temp_min=0 judge=no") == "unknown");
  CHECK(status_of(table, "23", "temp_min=-5 judge=no") != "not_met");
}

TEST_CASE("a zone may have seasons in cells of their own, a height in its name, and wording over two lines") {
  const auto with = [](std::string_view from, std::string_view to) {
    return imported(replace_all(table_text("iwami"), from, to)).table;
  };
  const Table seasons = with("12m/s <sup>*2</sup>\n", "4~9月\t12m/s\n\t\t\t\t10~3月\t14m/s\n");
  CHECK(status_of(seasons, "15", "wind=13 date=06-01") == "met");
  CHECK(status_of(seasons, "15", "wind=13 date=01-01") == "not_met");
  CHECK(status_of(with("平地\t", "平地(標高200m未満)\t"), "12", "snowfall_12h=14") == "not_met");
  CHECK(status_of(with("平地\t", "平地\t6時間降雪の深さ10cmあるいは\n"), "12", "snowfall_6h=10") == "met");
  CHECK(with("レベル5氾濫特別", "備考\t見本\nレベル5氾濫特別") == committed_table("3130200"));
}

TEST_CASE("a line that starts with a mark is no footnote, and one that runs into the rivers is not lost") {
  const Table iwami = committed_table("3130200");
  CHECK(imported(edited(table_text("iwami"), " <sup>*2</sup> 雪を伴う", "\n<sup>*2</sup> 雪を伴う")).table == iwami);
  CHECK(imported(edited(table_text("iwami"), " 気温:-2℃~2℃\t\t\t\n", "\n気温:-2℃~2℃")).table == iwami);
}

TEST_CASE("two rows that have run together are lost to both products") {
  const Table table = imported(edited(table_text("iwami"), "\t\t\t海上\t15m/s 雪を伴う\n\t大雪\t降雪の深さ\t平地\t",
                                      "\t大雪\t降雪の深さ\t海上平地\t15m/s 雪を伴う"))
                          .table;
  CHECK(status_of(table, "13", "wind=11 snowing=yes snowfall_12h=0") == "unknown");
  CHECK(status_of(table, "12", "wind=0 snowfall_12h=15") == "unknown");
  const Table zones =
      imported(edited(table_text("kitakyushu"), "響灘\t20m/s 雪を伴う\n瀬戸内側", "響灘瀬戸内側")).table;
  CHECK(status_of(zones, "02", "wind=0 wind@響灘=20 snowing=yes") == "unknown");
  const Table cut =
      imported(edited(table_text("iwami"), " 最低気温3℃以下\t\t\n着氷", "\n最低気温3℃以下\t\t着氷")).table;
  CHECK(status_of(cut, "24", "temp_min=9 judge=yes") == "unknown");
  const std::string tokyo = edited(table_text("tokyo"), "</sup> 雪を伴う\t\t\t\t\t\t\t\t\t\n", "</sup>\n雪を伴う");
  CHECK(status_of(imported(tokyo, with_map(tokyo_map())).table, "13", "wind=20 snowing=no", "1320500") == "unknown");
}

TEST_CASE("a row that is lost, or cannot be placed, leaves a lost cell that a later review finds") {
  const auto half = [](std::string_view name, std::string_view from, std::string_view to, std::string_view fault,
                       std::string_view code, std::string_view weather) {
    INFO(from);
    const Imported out = imported(edited(table_text(name), from, to));
    CHECK(count_of(out.faults, fault) == 1);
    const Table stored = *read_table(write_table(out.table), "stored");
    CHECK(status_of(stored, code, weather) == "unknown");
    const Problem first = review_of(stored).at(0);
    CHECK(first.kind == ProblemKind::Lost);
    CHECK(stored.cells.at(static_cast<size_t>(first.cell)).products[0] == code);
    return stored;
  };
  const Table stray = half("iwami", "\t\t\t海上\t25m/s\n", "海\t上\t25m/s\n", "import.unknown_row", "05", "wind=19");
  CHECK(status_of(stray, "05", "wind=20") == "met");
  CHECK(status_of(stray, "02", "wind=19 snowing=yes") == "not_met");
  half("iwami", "\t\t\t海上\t500m\n", "", "import.missing_row", "20", "visibility=300");
  half("kitakyushu", "\t\t響灘\t500m\t\n", "", "import.missing_row", "20", "visibility=600");
  half("yoichi", "陸上 13m/s 海上 15m/s", "海上 15m/s", "import.missing_row", "15", "wind=14");
  half("fujisato", "\t暴風\t平均風速\t18m/s", "\t暴風\t平均風速\t湖上\t18m/s", "import.lone_zone", "05", "wind=17");
  half("iwami", "\t\t複合基準 <sup>*1</sup>\t別紙1-2のレベル3大雨警報の基準値に到達することが予想される場合\t\n", "",
       "import.missing_row", "03", "");
}

TEST_CASE("a text that is cut at any point is refused, or has only whole cells that are judged") {
  const std::string text = table_text("iwami");
  const Table whole = committed_table("3130200");
  int read = 0;
  for (size_t size = 0; size < text.size(); size += size < text.find("着雪") ? 97 : 7) {
    const Result<Imported> cut = import_document(text.substr(0, size), "file", import_options()).at(0);
    if (!cut) continue;
    ++read;
    for (const Cell& cell : cut->table.cells) {
      CHECK_MESSAGE((cell.basis == Basis::Lost || std::count(whole.cells.begin(), whole.cells.end(), cell) == 1), size);
    }
    const std::vector<Problem> problems = review_of(cut->table);
    CHECK(count_of(problems, "review.no_footnote") + count_of(problems, "review.open_footnote") > 0);
  }
  CHECK(read > 10);
}

TEST_CASE("a file of several tables gives each, and a bad one does not stop the rest") {
  const std::string bad = edited(table_text("fujisato"), "発表官署 秋田地方気象台", "");
  const auto tables = import_document(table_text("yoichi") + bad + "\n" + table_text("iwami"), "f", import_options());
  REQUIRE(tables.size() == 3);
  CHECK((tables[0] && tables[0]->table == committed_table("0140800")));
  CHECK(tables[1].error().cause.key == "import.no_heading");
  CHECK((tables[2] && tables[2]->table == committed_table("3130200")));
}

TEST_CASE("what is not a whole table of the present system gets its cause") {
  const std::string text = table_text("iwami");
  const auto refused = [](std::string_view bad, std::string_view cause) {
    const std::string said = refusal_of(bad);
    CHECK_MESSAGE((said.starts_with("file") && contains(said, cause)), said);
  };
  refused(
      "警報・注意報発表基準一覧表\n令和5年6月8日現在\n岩美町\t府県予報区\t鳥取県\n警報\t大雨\t(浸水害)"
      "\t12\n\t洪水\t\t8\n",
      "before May 2026");
  refused("", "does not look like");
  refused("<!DOCTYPE html>\n<script>{\"format\": 1}</script><pre>" + text, "saved web page");
  refused("品名,数量\nりんご,3\n", "does not look like");
  refused(text.substr(0, text.find("\t濃霧")), "cut short");
  refused(text.substr(0, text.find("特別警報\t")), "cut short");
  refused(text.substr(0, text.find("注意報\tレベル2")) + "注意報\tレベル2", "cut short");
  refused(replace_all(text, "\t", " "), "no tabs or commas");
  refused(edited(text, "落雷等", "\"落雷等"), "never closed");
  refused(edited(text, "落雷等", "\xFF"), "not text in UTF-8, UTF-16 or Shift_JIS");
  refused(edited(text, "令和8年5月28日現在", ""), "date");
  refused("// 岩美町\n" + std::string(asset("criteria/3130200.json")), ":1: not valid JSON");
  refused(edited(text, "5月28日", "2月30日"), "is not a date");
  refused(edited(text, "岩美町\t府県予報区\t鳥取県", ""), "府県予報区 is missing");
}

TEST_CASE("a town gets its code from the register, and never another's") {
  const std::string tomari = replace_all(table_text("yoichi"), "余市町", "泊村");
  ImportOptions options = import_options();
  options.areas = {{"泊村", "０１４０３００"}};
  CHECK(file_stem(imported(tomari, options).table) == "0140300");
  options.areas = {{"", "0140800"}};
  CHECK(contains(refusal_of(tomari, options), "belongs to 北海道 余市町"));

  const std::string fuchu = replace_all(table_text("iwami"), "岩美町", "府中市");
  CHECK(file_stem(imported(edited(fuchu, "鳥取県", "広島県")).table) == "3420800");
  CHECK(contains(refusal_of(fuchu), "has no 府中市 in 鳥取県"));

  const std::string part = edited(replace_all(table_text("iwami"), "岩美町", "横浜市北部"), "鳥取県", "神奈川県");
  options.areas = {{"", "1410011"}};
  CHECK(file_stem(imported(part, options).table) == "1410011");

  const std::string made_up = replace_all(table_text("iwami"), "岩美町", "ためし町");
  options.areas = {{"", "9999800"}};
  CHECK(contains(refusal_of(made_up, options), "mark it as fictional"));
  options.fictional = true;
  CHECK(imported(made_up, options).table.fictional);
  options.areas = {{"", "3130200"}};
  CHECK(contains(refusal_of(table_text("iwami"), options), "belongs to"));
}

TEST_CASE("a cell of 4,000 characters is read, and one more is refused, also when it runs over several rows") {
  const auto with_thunder = [](std::string_view wording) {
    return edited(table_text("iwami"), "落雷等により被害が予想される場合", wording);
  };
  CHECK(count_chars(cell_of(imported(with_thunder(repeated("雷", 4000))).table, "14").wording) == 4000);
  CHECK(refusal_of(with_thunder(repeated("雷", 4001))) == "file:47: This is over the limit of 4000 characters.");
  CHECK(contains(refusal_of(with_thunder(repeated("雷", 3000) + "\n" + repeated("雨", 1001))), "limit of 4000"));
}

TEST_CASE("a table of too many rows or columns is refused") {
  const std::string text = table_text("iwami");
  CHECK(contains(refusal_of(text + repeated("\nメモ", 1000)), "limit of 1000 rows"));
  CHECK(contains(refusal_of(text + "\n" + repeated("メモ\t", 65)), "64 columns"));
  CHECK(contains(refusal_of(repeated("メモ\n", 1001)), "does not look like"));
}

TEST_CASE("files are told apart by what is in them") {
  CHECK(kind_of(table_text("iwami")) == DocumentKind::Table);
  CHECK(kind_of(asset("criteria/3130200.json")) == DocumentKind::Criteria);
  CHECK(kind_of(tokyo_map()) == DocumentKind::ColumnMap);
  CHECK(kind_of(R"({"format": 1, "home": "3130200"})") == DocumentKind::Settings);
  CHECK(kind_of("#件名:（別紙１－３）対象格子,更新日:令和8年5月28日\n二次細分区域コード,格子番号\n") ==
        DocumentKind::Annex);
}

}  // namespace kijun::test
