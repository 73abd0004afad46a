// What the matrix says of a town. tests/cli/matrix.test.mjs holds its figures against `kijun thresholds`.
#include "core/report/matrix.h"

#include "core/base/text.h"
#include "core/report/handout.h"
#include "core/rules/own_table.h"
#include "core/table/table_json.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

namespace kijun::report {
namespace {

Town matrix_town(const std::string& file, std::string_view code = {}) {
  const auto table = std::make_shared<const Table>(*read_table(test::asset("criteria/" + file + ".json"), file));
  return *compile_town(table, code.empty() ? file : code);
}

// What each cell of a key says, with " | " between them.
std::string said_in(const Town& town, std::string_view key, Language language = Language::Japanese) {
  const Matrix matrix = matrix_of(test::strings(language), town);
  std::vector<std::string> said;
  for (const MatrixCell* cell : cells_of(matrix)) {
    if (cell->key == key) said.push_back(cell->said);
  }
  return join(said, " | ");
}

std::string notes_in(const Town& town) {
  std::string text;
  for (const MatrixNote& note : matrix_of(test::strings(), town).notes) text += note.label + " " + note.text + "\n";
  return text;
}

TEST_CASE("the matrix leads with the hazards that have levels, and leaves out those that the town does not have") {
  const auto titles = [](const Town& town) {
    std::string text;
    for (const MatrixBlock& block : matrix_of(test::strings(), town).blocks) text += block.title + " ";
    return text;
  };
  CHECK(titles(matrix_town("3130200")) == "大雨 土砂災害 氾濫 高潮 強風・暴風 風雪・暴風雪 大雪 波浪 ");
  CHECK(titles(matrix_town("0534600")) == "大雨 土砂災害 氾濫 強風・暴風 風雪・暴風雪 大雪 ");
  CHECK(contains(notes_in(matrix_town("0534600")), "基準なし 高潮、波浪。起きないという意味ではありません"));
  CHECK(said_in(matrix_town("3130200"), "17").empty());
}

TEST_CASE("a cell has the figure of its zone with its marks, and zones that agree in both share a line") {
  CHECK(said_in(matrix_town("3130200"), "15") == "強風注意報（陸上） 12 m/s *2 | 強風注意報（海上） 15 m/s");
  CHECK(said_in(matrix_town("4010000"), "05") == "暴風警報（陸上、響灘、瀬戸内側） 20 m/s");
  CHECK(said_in(matrix_town("0534600"), "05") == "暴風警報 18 m/s");
  const Town marked =
      test::town_of({{"15", "12m/s *1", "平均風速", "陸上"}, {"15", "12m/s", "平均風速", "海上"}}, {{"1", "注。"}});
  CHECK(said_in(marked, "15") == "強風注意報（陸上） 12 m/s *1 | 強風注意報（海上） 12 m/s");
  CHECK(
      said_in(matrix_town("3130200"), "05", Language::English).starts_with("Storm Warning 暴風警報 (On land) 20 m/s"));
}

TEST_CASE("a cell with no single figure has words from its rule") {
  const Town iwami = matrix_town("3130200");
  CHECK(said_in(iwami, "08") == "レベル3高潮警報 レベル4の値の約12時間前から");
  CHECK(said_in(iwami, "33") == "レベル5大雨特別警報 約20〜30格子の広範囲で");
  CHECK(said_in(iwami, "36") == "大雪特別警報 50年に一度の規模");
  CHECK(said_in(iwami, "14") == "雷注意報 落雷等により被害");
  CHECK(said_in(iwami, "20") == "濃霧注意報 陸上：視程 100 m以下、海上：500 m以下");
  CHECK(said_in(iwami, "21") == "乾燥注意報 最小湿度 40%以下 かつ 実効湿度 65%以下");
  CHECK(said_in(iwami, "24") == "霜注意報 最低気温 3℃以下（ほかに条件あり）");
  CHECK(said_in(matrix_town("region-1310100", "1342100"), "35") == "暴風特別警報 台風級（910 hPaなど）");
  const auto avalanche = [](const char* wording) { return said_in(test::town_of({{"22", wording}}), "22"); };
  CHECK(avalanche("積雪の深さ100cm以上で、次のいずれか 1 気温3℃以上 2 降雪の深さ30cm以上") ==
        "なだれ注意報 積雪の深さ、気温、降雪の深さなどで決まる");
  CHECK(said_in(iwami, "21", Language::English)
            .ends_with("Minimum humidity 40% or less and effective humidity 65% or less"));
}

TEST_CASE("no such tier, no criterion, lost and not held are four kinds of cell") {
  using Kind = MatrixCell::Kind;
  Table table = test::table_of({{"15", "12m/s", "平均風速", "陸上"},
                                {"15", "", "平均風速", "海上"},
                                {"05", "20m/s", "平均風速", "陸上"},
                                {"05", "25m/s", "平均風速", "海上"}});
  table.cells.back().basis = Basis::Lost;
  const auto wind_of = [](const Town& town) { return matrix_of(test::strings(), town).blocks.at(4); };
  const MatrixBlock wind = wind_of(test::first_town(table));
  REQUIRE(wind.lines.size() == 2);
  CHECK(wind.lines[0].cells[2].kind == Kind::NoTier);
  CHECK(wind.lines[1].cells[0].kind == Kind::Empty);
  CHECK(wind.lines[1].cells[1].kind == Kind::Lost);
  CHECK(wind.lines[1].cells[1].said == "暴風警報（海上） 不明 欠落");
  CHECK(wind_of(town_without_table("2710000", "大阪市")).lines.at(0).cells[1].kind == Kind::NotHeld);
}

TEST_CASE("a visitor's own figure is marked as that, and the rest stays not held") {
  OwnFigures own;
  own.pairs[0].warning = whole(20);
  const Town town = town_without_table("2710000", "大阪市", own);
  CHECK(said_in(town, "05") == "暴風警報 20 m/s 自分で入力した基準");
  CHECK(said_in(town, "15") == "強風注意報 未収録");
  CHECK(cells_of(matrix_of(test::strings(), town)).size() == kProductCount + 4);
}

TEST_CASE("figures of two periods get a block each, and a figure that is not the only way says so") {
  const Town two =
      test::town_of({{"12", "6時間降雪の深さ15cmあるいは12時間降雪の深さ20cm"}, {"06", "12時間降雪の深さ40cm"}});
  CHECK(said_in(two, "12") == "大雪注意報 15 cm | 大雪注意報 20 cm");
  CHECK(said_in(two, "06") == "大雪警報 12時間降雪の深さ 40 cm以上 | 大雪警報 40 cm");
  const Town more = test::town_of({{"12", "①12時間降雪の深さ20cm以上 ②積雪の深さ50cm以上で12時間降雪の深さ10cm以上"}});
  CHECK(said_in(more, "12") == "大雪注意報 20 cm ほか");
}

TEST_CASE("only the footnotes that the town's cells cite are given") {
  CHECK_FALSE(contains(notes_in(matrix_town("region-1310100", "1311200")), "目安"));
  const std::string hachioji = notes_in(matrix_town("region-1310100", "1320100"));
  CHECK(contains(hachioji, "*2 八王子"));
  CHECK_FALSE(contains(hachioji, "大島"));
  CHECK(footnotes_of(test::town_of({{"15", "12m/s", "平均風速"}}, {{"1", "どの欄も引かない注。"}})).size() == 1);
}

TEST_CASE("months that head a season start a line of the official wording") {
  const Cell cell{.wording = "5月~10月:(平均気温) 平年より5℃以上低い 11月~4月:(最低気温) 平年より8℃以上低い"};
  CHECK(wording_lines(cell) ==
        std::vector<std::string>{"5月~10月:(平均気温) 平年より5℃以上低い", "11月~4月:(最低気温) 平年より8℃以上低い"});
}

}  // namespace
}  // namespace kijun::report
