#include "core/grid/annex_reader.h"

#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/grid/coast.h"
#include "core/grid/practice.h"
#include "tests/core/annex_samples.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

constexpr std::string_view kTown = "0140800";
constexpr std::string_view kSurfaceRows = "0140800,64406312,30,22,15,9\r\n0140800,64406313,31,-1,16.5,10\r\n";

const AnnexPart& only_part(const AnnexSet& set, Annex annex) {
  REQUIRE(set.heads().size() == 1);
  REQUIRE(set.find(annex, kTown) != nullptr);
  return *set.find(annex, kTown);
}

// A row's thresholds in the order of their columns, with "-" for none.
std::string figures(const AnnexPart& part, size_t row) {
  std::vector<std::string> texts;
  const Steps steps = part.steps(part.rows.at(row));
  for (size_t column = 0; column < columns_of(part.head.annex); ++column) {
    const Fixed threshold = part.threshold(steps, column);
    texts.push_back(threshold == kNoThreshold ? "-" : format_fixed(threshold));
  }
  return join(texts, " ");
}

std::string outcome(const Result<AnnexSet>& set) {
  return set ? pack_annexes(*set) : strings(Language::English).describe(set.error());
}

std::string refusal(std::string_view text) {
  const Result<AnnexSet> set = read_annex(text, "a.csv");
  return set ? "taken" : outcome(set);
}
std::string refusal(Annex annex, std::string_view rows) { return refusal(annex_top(annex) + std::string(rows)); }

TEST_CASE("別紙1-1 gives four levels for each cell, with its file, edition and count") {
  const AnnexSet set = annex_of(Annex::Surface, kSurfaceRows);
  const AnnexPart& part = only_part(set, Annex::Surface);
  CHECK(part.head.file == "a.csv");
  CHECK(part.head.edition == "2026-05-28");
  CHECK(part.head.count == 2);
  CHECK(code_of(part.rows[1].mesh) == "64406313");
  CHECK(figures(part, 0) == "9 15 22 30");
  CHECK(figures(part, 1) == "10 16.5 - 31");
}

TEST_CASE("別紙1-2 has several rivers in a cell, and whole runoff figures are tenths") {
  const AnnexSet set = annex_of(Annex::Runoff,
                                "140800,64406312,1010002,登川,150,120,101,60,8,70,40,5\n"
                                "140800,64406312,1010001,余市川,-1,300,250,-1,-1,200,-1,-1\n"
                                "140800,64406313,1010000,,-1,-1,30,-1,-1,20,-1,-1\n");
  const AnnexPart& part = only_part(set, Annex::Runoff);
  CHECK(part.head.count == 2);
  CHECK(part.names == std::vector<AnnexName>{{1010001, "余市川", ""}, {1010002, "登川", ""}});
  CHECK(figures(part, 0) == "20 25 30 - - - - -");
  CHECK(figures(part, 1) == "7 10.1 12 15 4 6 5 8");
  CHECK(!is_river(part.rows[2].number));
}

TEST_CASE("runoff figures with a decimal point stand as written, and are refused beside ones without") {
  const std::string pointed = "0140800,64406312,01010002,登川,15.0,-1,10.0,6.0,8,７．０,0,5\n";
  CHECK(figures(only_part(annex_of(Annex::Runoff, pointed), Annex::Runoff), 0) == "7 10 - 15 0 6 5 8");
  const std::string tenths = "0534600,64406313,01010002,登川,150,-1.0,101,60,8.5,70,40,5\n";
  CHECK(refusal(Annex::Runoff, tenths) == "taken");
  CHECK(refusal(Annex::Runoff, tenths + pointed)
            .starts_with("a.csv:4: The runoff figures on line 4 have a decimal point, and those on line 3 have none"));
  CHECK(contains(refusal(Annex::Runoff, replace_all(tenths, ",101,", ",10.1,")), "line 3 have a decimal point"));
}

TEST_CASE("別紙1-3 and 1-4 list cells, and rivers in cells") {
  const Mesh mesh = mesh_of(64406312).value_or(Mesh());
  const AnnexSet cells = annex_of(Annex::SurfaceTargets, "0140800,64406312\n");
  CHECK(only_part(cells, Annex::SurfaceTargets).has(mesh, 0));
  const AnnexSet rivers = annex_of(Annex::RunoffTargets, "0140800,64406312,01010002\n");
  CHECK(only_part(rivers, Annex::RunoffTargets).has(mesh, 1010002));
  CHECK(!only_part(rivers, Annex::RunoffTargets).has(mesh, 1010001));
}

TEST_CASE("別紙2-1, 2-2 and 2-3 are told apart by their title, and each mark for no value is read") {
  for (const Annex annex : {Annex::Soil5, Annex::Soil4, Annex::Soil2}) {
    for (const char* mark : {",-1", ",－", ",−"}) {
      const AnnexSet set = annex_of(annex, "0140800,64406312" + curve(180, 110) + "\n0140800,64406313" +
                                               replace_all(curve(7, 7), ",7", mark) + "\n");
      const AnnexPart& part = only_part(set, annex);
      CHECK(figures(part, 0) == replace_all(curve(180, 110).substr(1), ",", " "));
      CHECK(figures(part, 1).find_first_not_of("- ") == std::string::npos);
    }
  }
}

TEST_CASE("別紙3 gives rivers and gauges with a header of any wording, or none") {
  const std::string rows =
      "0140800,余市町,余市川,黒川\n0140800,余市町,余市川,黒川\n0140800,余市町,登川,\n0534600,藤里町,,\n";
  for (const char* header : {"", "二次細分区域コード,市町村等,河川予報区名,基準観測所名\n", "区域コード,町,川,所\n"}) {
    const Result<AnnexSet> set = read_annex("#件名:（別紙３）河川\n" + (header + rows), "a.csv");
    REQUIRE(set);
    CHECK(set->find(Annex::Rivers, kTown)->names == std::vector<AnnexName>{{0, "余市川", "黒川"}, {0, "登川", ""}});
    CHECK(set->find(Annex::Rivers, "0534600")->names.empty());
  }
}

TEST_CASE("our CSV for 別紙4 gives heights by stretch, and an empty row says that there is no coast") {
  const AnnexSet set = annex_of(Annex::Surge, "0140800,港,1.5,2.75,,\n0140800,浜,2,3,4,5\n0534600,,,,,\n");
  CHECK(coasts_of(*set.find(Annex::Surge, kTown)) ==
        std::vector<Coast>{{"港", {1500, 2750, kNoThreshold, kNoThreshold}}, {"浜", {2000, 3000, 4000, 5000}}});
  CHECK(set.find(Annex::Surge, "0534600")->head.count == 0);
}

TEST_CASE("an annex reads the same as people save it, and however it is cut into pieces") {
  const std::string top = annex_top(Annex::Surface);
  const std::string clean = top + std::string(kSurfaceRows);
  const std::string expected = outcome(read_annex(clean, "a.csv"));
  const std::string forms[] = {
      "\uFEFF" + clean,
      "余市町の分\r\n\r\n" + clean + ",,,,,\r\n",
      clean + clean,
      clean.substr(0, clean.size() - 2),
      top + "0140800,64406313,31,－,16.5,10\r\n\r\n0140800,64406312,30,22,15,9\r\n",
      replace_all(clean, "\r\n", "\n"),
      replace_all(clean, "\r\n", "\r"),
      replace_all(clean, "\r\n", ",,\r\n"),
      replace_all(clean, ",", "\t"),
      replace_all(clean, ",", " , "),
      replace_all(replace_all(clean, ",", ";"), "16.5", "16,5"),
      replace_all(clean, "0140800", "140800"),
      replace_all(clean, "0140800", "\"0140800\""),
      replace_all(clean, "64406312,30", "６４４０６３１２,３０"),
      replace_all(clean, "64406312,30", "64406312.0,30.0"),
      replace_all(clean, "コ－ド", "コード"),
      replace_all(clean, "コ－ド", "コ−ド"),
      replace_all(replace_all(clean, "コ－ド,", "コ－ド,市町村等,"), "0140800,", "0140800,\"余市\n町\","),
  };
  for (const std::string& form : forms) {
    CAPTURE(form);
    for (const size_t piece : {form.size(), size_t{1}, size_t{37}}) {
      AnnexReader reader("a.csv");
      for (size_t at = 0; at < form.size(); at += piece) reader.feed(std::string_view(form).substr(at, piece));
      CHECK(outcome(reader.finish()) == expected);
    }
  }
}

TEST_CASE("columns are found by name") {
  const std::string text =
      "#件名:（別紙１－４）対象河川\n河川番号,備考,格子番号,二次細分区域コード\n1010002,x,64406312,140800\n";
  const Result<AnnexSet> set = read_annex(text, "a.csv");
  REQUIRE(set);
  CHECK(only_part(*set, Annex::RunoffTargets).has(mesh_of(64406312).value_or(Mesh()), 1010002));
}

TEST_CASE("the practice town's nine annexes read back from their CSV") {
  const AnnexSet practice = practice_annexes();
  for (size_t index = 0; index < kAnnexCount; ++index) {
    const auto annex = static_cast<Annex>(index);
    const AnnexPart* made = practice.find(annex, kPracticeArea);
    REQUIRE(made != nullptr);
    const Result<AnnexSet> read = read_annex(annex_csv(practice, annex, "みほん町"), made->head.file);
    REQUIRE(read);
    CHECK(*read->find(annex, kPracticeArea) == *made);
  }
}

TEST_CASE("a top that cannot be used is refused with its line and cause") {
  const std::string top = annex_top(Annex::Surface);
  const std::string title = top.substr(0, top.find('\n') + 1);
  const std::string rows(kSurfaceRows);
  CHECK(refusal("").starts_with("a.csv: Cannot tell which annex"));
  CHECK(refusal(top.substr(title.size()) + rows).starts_with("a.csv:1: Cannot tell which annex"));
  CHECK(refusal(title + rows).starts_with("a.csv:2: The header row"));
  CHECK(refusal(top) == "a.csv: The file has no rows of data");
  CHECK(refusal(replace_all(top, "格子番号", "番号") + rows) == "a.csv:2: The column 格子番号 is missing");
  CHECK(refusal(replace_all(top, "格子番号", "格子番号,格子番号")) == "a.csv:2: The column 格子番号 appears twice");
  CHECK(refusal(top + rows + annex_top(Annex::Soil4)).starts_with("a.csv:5: Another annex starts here"));
  CHECK(refusal("\xFF\xFE\n").starts_with("a.csv:1: This is not text in UTF-8, UTF-16 or Shift_JIS"));
}

TEST_CASE("an annex of the system before 2026 is refused as that") {
  for (const char* title :
       {"#件名:大雨警報・注意報の土壌雨量指数基準値", "#件名:（別紙１－１）基準値,更新日:令和6年5月23日"}) {
    CHECK(refusal(title + std::string("\n")).starts_with("a.csv:1: These thresholds belong to the old system"));
  }
}

TEST_CASE("a bad row is refused with its line and cause") {
  const auto third = [](std::string_view row) {
    return refusal(Annex::Surface, "0140800,64406312,30,22,15,9\n" + std::string(row) + "\n");
  };
  CHECK(third("0140800,64406313,30,22") == "a.csv:4: The row is cut short: 4 of 6 columns");
  CHECK(third("0140800,64406313,30,22,15,9,1") == "a.csv:4: The row has 7 columns, but the header has 6");
  for (const std::string area : {"余市町", "#N/A", "#DIV/0!", "#NAME?", "#######"}) {
    CHECK(third(area + ",64406313,30,22,15,9") == "a.csv:4: \"" + area + "\" is not a 7-digit area code");
  }
  CHECK(third("# checked!,,,,,") == "taken");
  for (const std::string mesh : {"64408313", "64406913", "6440631", "644063130", "6.44E+07"}) {
    CHECK(third("0140800," + mesh + ",30,22,15,9").starts_with("a.csv:4: \"" + mesh + "\" is an impossible mesh code"));
  }
  for (const std::string value : {"-2", "9.25", "6501", "九", "99999999999"}) {
    CHECK(third("0140800,64406313,30,22,15," + value) ==
          "a.csv:4: \"" + value + "\" in レベル２大雨注意報の表面雨量指数基準値 cannot be a threshold");
  }
  CHECK(third("0140800,64406313,30,,15,9").starts_with("a.csv:4: レベル４大雨危険警報の表面雨量指数基準値 is empty"));
  CHECK(third("0140800,64406312,30,22,15,8") == "a.csv:4: 64406312 is also on line 3, with other values");
  CHECK(third("0140800,\"64406313,30,22,15,9").starts_with("a.csv:4: The file is cut short"));
  CHECK(refusal(Annex::RunoffTargets, "0140800,64406312,登川\n") == "a.csv:3: \"登川\" is not an 8-digit river number");
  CHECK(refusal(Annex::Rivers, "0140800,余市町,,黒川\n") == "a.csv:3: The row names a gauge but no river");
}

TEST_CASE("a download that stopped inside a curve's last figure is refused") {
  const std::string row = "0140800,64406312" + curve(180, 110);
  CHECK(refusal(Annex::Soil4, row) == "taken");
  CHECK(refusal(Annex::Soil4, row.substr(0, row.size() - 1)).starts_with("a.csv:3: The file is cut short"));
}

TEST_CASE("heights of a coast that cannot be right are refused") {
  CHECK(refusal(Annex::Surge, "0140800,港,1.5,,,\n") == "a.csv:3: Give both the Level 4 and the Level 5 height");
  CHECK(refusal(Annex::Surge, "0140800,港,3,2,,\n") == "a.csv:3: The Level 5 height is below the Level 4 height");
  CHECK(
      refusal(Annex::Surge, "0140800,港,150,200,,\n").starts_with("a.csv:3: \"150\" in レベル４潮位 is not a height"));
  CHECK(refusal(Annex::Surge, "0140800,123,1,2,,\n").starts_with("a.csv:3: Name the stretch of coast"));
  CHECK(refusal(Annex::Surge, "0140800,港,1,2,,\n0140800,港,1,3,,\n") ==
        "a.csv:4: 港 is also on line 3, with other values");
}

TEST_CASE("areas, names and the length of a row are taken up to their limits") {
  const auto repeated = [](Annex annex, size_t count, const auto& row) {
    std::string rows;
    for (size_t index = 0; index < count; ++index) rows += row(std::to_string(1000000 + index));
    return refusal(annex, rows);
  };
  const auto town = [](const std::string& number) { return number + ",64406312\n"; };
  CHECK(repeated(Annex::SurfaceTargets, 10000, town) == "taken");
  CHECK(repeated(Annex::SurfaceTargets, 10001, town) == "a.csv:10003: One file may hold 10000 areas at most");
  const auto river = [](const std::string& number) { return "0140800,,r" + number + ",\n"; };
  CHECK(repeated(Annex::Rivers, 2000, river) == "taken");
  CHECK(repeated(Annex::Rivers, 2001, river).starts_with("a.csv:2003: One area may have 2000 rivers"));
  const auto padded = [](size_t size) { return "0140800," + std::string(size - 16, ' ') + "64406312\n"; };
  CHECK(refusal(Annex::SurfaceTargets, padded(65536)) == "taken");
  CHECK(refusal(Annex::SurfaceTargets, padded(65537)).starts_with("a.csv:3: A row is longer than 65536 bytes"));
}

}  // namespace
}  // namespace kijun::test
