// Zones, stations, citations, what is missing, distances and overlays, on made-up tables.
#include "core/base/text.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/rules/assumptions.h"
#include "core/rules/controls.h"
#include "core/rules/zones.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Table coast_table() {
  return table_of(
      {{"05", "20m/s", "平均風速", "陸上"},
       {"05", "25m/s", "平均風速", "海上"},
       {"15", "12m/s *2", "平均風速", "陸上"},
       {"15", "15m/s", "平均風速", "海上"},
       {"35", "中心気圧930hPa以下又は最大風速50m/s以上の台風や同程度の温帯低気圧により暴風が吹くと予想される場合"},
       {"12", "平地 12時間降雪の深さ10cm 山地 12時間降雪の深さ20cm"},
       {"25", "船体着氷:水温4℃以下 気温-5℃以下で風速8m/s以上"},
       {"26", "大雪注意報の条件下で気温が-2℃より高い場合"},
       {"22", "積雪60cm以上あり次のいずれか 1 最高気温が8℃以上 2 かなりの降雨"},
       {"17", ""}},
      {{"2", "北浜(アメダス)、南崎特別地域気象観測所の観測値は15m/s、西原(アメダス)の観測値は10m/sを目安とする。"}});
}

std::string refusal(const Town& town, std::string_view setting) {
  const std::optional<Error> error = check_setting(town, *parse_setting(setting));
  return error ? strings(Language::English).format(error->cause) : "";
}

std::string clause_list(const Town& town, std::string_view code, std::string_view settings) {
  const Verdict verdict = verdict_of(town, code, settings);
  const Finding& finding = verdict.findings.front();
  std::vector<std::string> parts;
  for (const Clause& clause : clauses_of(strings(), finding)) {
    parts.push_back(finding.criterion->cell->wording.substr(clause.span.begin, clause.span.end - clause.span.begin) +
                    "=" + std::string(key_of(clause.status)));
  }
  return join(parts, " ");
}

struct NoOtherDays final : History {
  Reading on_day(int /*days*/, Input /*input*/) const override { return {}; }
  Reading ahead(int /*hours*/, Input /*input*/) const override { return {}; }
};

}  // namespace

TEST_CASE("a product is met if any zone is, and not met only if all are known not to be") {
  const Town town = first_town(coast_table());
  CHECK(status_in(town, "05", "wind=22") == "met");
  CHECK(status_in(town, "05", "wind=22", "海上") == "not_met");
  CHECK(status_in(town, "05", "wind@陸上=10") == "unknown");
  CHECK(missing_in(town, "05", "wind@陸上=10") == "wind@海上");
  CHECK(status_in(town, "05", "wind=30 wind@陸上=10 wind@海上=24") == "not_met");
}

TEST_CASE("a clause with no zone is judged in each zone that has a value") {
  const Town town = first_town(coast_table());
  CHECK(status_in(town, "25", "water_temp=0 temp=-9 wind@海上=8") == "met");
  CHECK(status_in(town, "25", "water_temp=0 temp=-9 wind@海上=7") == "unknown");
  CHECK(status_in(town, "25", "water_temp=0 temp=-9 wind@海上=7 wind@陸上=7") == "not_met");
  CHECK(status_in(town, "22", "temp_max=8 snow_depth=0 snow_depth@山地=60") == "met");
  CHECK(status_in(town, "22", "temp_max=8 snow_depth=0 snow_depth@山地=59") == "not_met");
}

TEST_CASE("a condition that is joined to one zone's figure meets nothing in another zone") {
  const Town town =
      town_of({{"12", "気温0℃以下で山地の12時間降雪の深さ20cm以上"}, {"12", "12時間降雪の深さ10cm", "", "平地"}});
  CHECK(status_in(town, "12", "temp=-1 snowfall_12h=5") == "not_met");
  CHECK(status_in(town, "12", "temp=-1 snowfall_12h=0 snowfall_12h@山地=20") == "met");
}

TEST_CASE("a cited criterion is judged in the same zone") {
  const Town town = first_town(coast_table());
  CHECK(status_in(town, "26", "snowfall_12h=15 temp@平地=-5 temp@山地=0") == "not_met");
  CHECK(status_in(town, "26", "snowfall_12h=20 temp@平地=-5 temp@山地=0", "山地") == "met");
  CHECK(status_in(town, "35", "storm_wind=50 wind=20", "陸上") == "met");
  CHECK(status_in(town, "35", "storm_wind=50 wind=20", "海上") == "not_met");
}

TEST_CASE("any row may cite, whatever its place in the table") {
  const Town town = town_of({{"10", "大雪注意報の条件下で気温が-2℃より高い場合"}, {"12", "12時間降雪の深さ10cm"}});
  CHECK(status_in(town, "10", "snowfall_12h=10 temp=0") == "met");
  CHECK(status_in(town, "10", "snowfall_12h=9 temp=0") == "not_met");
}

TEST_CASE("a shared cell is flagged if it would cite itself, or mean another thing in another row") {
  const auto cause_of = [](const std::vector<std::string>& codes, const std::string& wording) {
    Table table = table_of({{codes.front(), wording}});
    table.cells.front().products = codes;
    const Town town = first_town(table);
    for (const std::string& code : codes) CHECK(status_in(town, code, "") == "unknown");
    return town.criteria.front().unread ? town.criteria.front().unread->cause.key : "";
  };
  const std::string cites = "大雪注意報の条件下で気温が-2℃より高い場合";
  CHECK(cause_of({"25", "26"}, cites) == "");
  CHECK(cause_of({"26", "12"}, cites) == "unread.shared");
  CHECK(cause_of({"36", "06"}, "12時間降雪の深さ50cm") == "unread.shared");
  CHECK(cause_of({"05", "35"}, "最大風速50m/s以上") == "unread.shared");
  CHECK(cause_of({"38", "48"}, "潮位が別紙4の基準値に到達することが予想される場合") == "unread.shared");
}

TEST_CASE("brackets are judged as written, however deep") {
  // Each level is neutral under these settings, so the innermost clause decides.
  const std::pair<const char*, const char*> levels[] = {{"気温0℃以下かつ", "temp=0"},
                                                        {"湿度30%以下又は", "humidity=31"},
                                                        {"水温4℃以下かつ", "water_temp=4"},
                                                        {"視程100m以下又は", "visibility=101"},
                                                        {"積雪の深さ50cm以上かつ", "snow_depth=50"},
                                                        {"有義波高3m以上又は", "wave=2"},
                                                        {"最低気温-4℃以下かつ", "temp_min=-4"},
                                                        {"最小湿度40%以下又は", "humidity_min=41"},
                                                        {"24時間雨量30mm以上かつ", "rain_24h=30"},
                                                        {"実効湿度60%以下又は", "humidity_effective=61"}};
  std::string wording = "風速10m/s以上";
  std::string settings = "judge=no";
  for (const auto& [clause, setting] : levels) {
    wording.insert(0, "(").insert(0, clause).append(")");
    settings.append(" ").append(setting);
    CAPTURE(wording);
    const Town town = town_of({{"26", wording}});
    CHECK(status_in(town, "26", settings + " wind=10") == "met");
    CHECK(status_in(town, "26", settings + " wind=9") == "not_met");
    CHECK(status_in(town, "26", settings) == "unknown");
  }
}

TEST_CASE("an empty cell has no criterion, but a missing row and a lost cell are unknown") {
  Table table = coast_table();
  table.cells[0].basis = Basis::Lost;
  table.cells[1].basis = Basis::Inferred;
  const Town town = first_town(table);
  CHECK(status_in(town, "17", "judge=yes") == "no_criterion");
  CHECK(missing_in(town, "14", "judge=no") == "no_row");
  CHECK(missing_in(town, "05", "wind=24") == "lost_cell");
  CHECK(missing_in(town, "35", "wind=24 storm_wind=60") == "lost_cell");
  CHECK(verdict_of(town, "35", "").basis == Basis::Inferred);
  CHECK(status_in(town_of({{"26", "大雪注意報の条件下で気温0℃以上"}, {"12", ""}}), "26", "temp=1") == "unknown");
}

TEST_CASE("a station is judged against its own guide value") {
  const Town town = first_town(coast_table());
  CHECK(status_in(town, "15", "wind@北浜=14", "陸上") == "not_met");
  CHECK(status_in(town, "15", "wind@南崎=15", "陸上") == "met");
  CHECK(status_in(town, "15", "wind=5 wind@西原=10", "陸上") == "met");
  CHECK(status_in(town, "15", "wind=12 wind@北浜=0", "陸上") == "met");
  CHECK(status_in(town, "15", "wind=10", "陸上") == "not_met");
  CHECK(status_in(town, "05", "wind@北浜=40") == "unknown");
  const Town conditional =
      town_of({{"15", "12m/s *1"}}, {{"1", "南風の場合、北浜(アメダス)の観測値は15m/sを目安とする。"}});
  CHECK(controls_of(conditional, Hazard::Wind).inputs[0].stations.empty());
}

TEST_CASE("only inputs that could still change the answer are missing") {
  const Town town = first_town(coast_table());
  CHECK(missing_in(town, "22", "") == "snow_depth temp_max judge@かなりの降雨");
  CHECK(missing_in(town, "22", "temp_max=8") == "snow_depth");
  CHECK(missing_in(town, "22", "snow_depth=60 temp_max=7") == "judge@かなりの降雨");
  CHECK(missing_in(town, "22", "snow_depth=59").empty());
  CHECK(missing_in(
            town_of({{"43",
                      "別紙1-3の対象格子において別紙1-1のレベル4大雨危険警報の基準値に到達することが予想される場合"}}),
            "43", "surface_index=99") == "別紙1-1 別紙1-3");
}

TEST_CASE("a distance is given only where one value would do it") {
  const Town town = first_town(coast_table());
  const Verdict wind = verdict_of(town, "05", "wind=17");
  CHECK(wind.distances ==
        std::vector<Distance>{{Input::Wind, "陸上", whole(3), whole(20)}, {Input::Wind, "海上", whole(8), whole(25)}});
  CHECK(describe(strings(Language::English), *wind.product, wind.distances[0]) ==
        "On land: Mean wind speed 3 m/s short of the Storm Warning 暴風警報");
  CHECK(verdict_of(town, "26", "snowfall_12h=30 temp=-3").distances[0].amount == 1100);
  CHECK(verdict_of(town, "22", "snow_depth=50 temp_max=5 judge=no").distances.empty());
}

TEST_CASE("a land station says nothing of the sea") {
  const Town town = first_town(coast_table());
  Weather weather = weather_from("wind=5");
  weather.land_only = true;
  CHECK(judge(town, *find_product("05"), weather, nullptr, Side::Land) == Status::NotMet);
  CHECK(judge(town, *find_product("05"), weather, nullptr, Side::Sea) == Status::Unknown);
}

TEST_CASE("a hazard's standing is its top tier met, and is never calm while a tier is unknown") {
  const Town town = first_town(coast_table());
  const Standing gale = standing_of(judge(town, weather_from("wind=13")), Hazard::Wind);
  CHECK(gale.highest->code == "15");
  CHECK(gale.next->code == "05");
  CHECK(standing_of(judge(town, weather_from("wind=0")), Hazard::Wind).status == Status::NotMet);
  CHECK(standing_of(judge(town, weather_from("wind@北浜=0 wind@海上=0")), Hazard::Wind).status == Status::Unknown);
}

TEST_CASE("a provisional cell replaces its own zone's, and marks what rests on it") {
  Table table = coast_table();
  Overlay& overlay = table.overlays.emplace_back();
  overlay.cells = {table.cells[0]};
  overlay.cells[0].wording = "22m/s";
  const Town town = first_town(table);
  CHECK(status_in(town, "05", "wind=21") == "not_met");
  CHECK(status_in(town, "05", "wind=0 wind@海上=25") == "met");
  CHECK(town.criteria.size() == table.cells.size());
  CHECK(verdict_of(town, "35", "").provisional);
  CHECK(!verdict_of(town, "15", "").provisional);
}

TEST_CASE("a region's exception replaces the figure there alone, even with rules shared between towns") {
  Table table = table_of({{"23", "(最低気温):-7℃以下、山奥は-9℃以下"}});
  table.regions.push_back({"山奥", "本土", {{"9999700", "おく村"}}});
  const auto shared = std::make_shared<const Table>(table);
  RuleCache cache;
  CHECK(status_in(*compile_town(shared, "9999800", &cache), "23", "temp_min=-8") == "met");
  CHECK(status_in(*compile_town(shared, "9999700", &cache), "23", "temp_min=-8") == "not_met");
  CHECK(!compile_town(shared, "9999600"));
}

TEST_CASE("a zone, station or judgement that the town lacks is refused") {
  const Town town = first_town(coast_table());
  for (const char* known : {"wind@海上=1", "wind@北浜=1", "temp@山地=1", "judge@かなりの降雨=no"})
    CHECK(refusal(town, known).empty());
  CHECK(refusal(town, "wind@北洪=1").ends_with("did you mean “北浜”?"));
  CHECK(refusal(town, "wind@砂漠=1").ends_with("(it has: 陸上, 海上, 北浜, 南崎, 西原)"));
  CHECK(!refusal(town, "snowfall_12h@海上=1").empty());
  CHECK(refusal(town_of({{"05", "20m/s"}}), "judge@好天=yes").ends_with("for this input"));
}

TEST_CASE("the wording is marked clause by clause") {
  const Town town = first_town(coast_table());
  CHECK(clause_list(town, "22", "snow_depth=60 temp_max=7") ==
        "積雪60cm以上=met 最高気温が8℃以上=not_met かなりの降雨=unknown");
  CHECK(clause_list(town_of({{"26", "気温0℃くらいで、湿度90%以上"}}), "26", "temp=1 humidity=95") ==
        "気温0℃くらい=unknown 湿度90%以上=met");
}

TEST_CASE("readings and controls come from the rule") {
  const Town town = first_town(coast_table());
  CHECK(
      plain_reading(strings(Language::English), town.criteria[8]) ==
      "Snow depth is 60 cm or more, and (maximum temperature is 8℃ or more, or forecasters judge: considerable rain).");
  CHECK(phrase(strings(Language::English), "砂漠") == "砂漠 (in Japanese)");
  CHECK(format_date(strings(), "2026-05-28") == "令和8年5月28日");
  CHECK(scale_word(strings(), Input::Wave, whole(4)) == "波が高い");
  CHECK(scale_word(strings(), Input::Wind, whole(20)) == "非常に強い風");
  const Controls wind = controls_of(town, Hazard::Wind);
  CHECK(wind.inputs.size() == 3);
  CHECK(wind.inputs[0].zones == std::vector<std::string>{"陸上", "海上"});
  CHECK(wind.inputs[0].thresholds.size() == 4);
  CHECK(controls_of(town_of({{"06", "12時間降雪の深さ90cm"}}), Hazard::Snow).inputs[0].high > whole(90));
}

TEST_CASE("zones are found with their side and aliases") {
  const std::vector<Zone> zones = discover_zones(table_of({{"05", "20m/s", "", "内湾側の海上"},
                                                           {"07", "3.0m", "", "内湾側"},
                                                           {"05", "陸上 20m/s 北灘 25m/s"},
                                                           {"06", "12時間降雪の深さ20cm", "", "天海"}}));
  CHECK(zones == std::vector<Zone>{
                     {"内湾側", true, {"内湾側の海上"}}, {"陸上", false, {}}, {"北灘", true, {}}, {"天海", false, {}}});
}

TEST_CASE("every input has a name that leads back to it, and a label in every language") {
  for (size_t index = 0; index < kInputCount; ++index) {
    const auto input = static_cast<Input>(index);
    CHECK(find_input(name_of(input)) == input);
    for (const Language language : {Language::Japanese, Language::English, Language::Easy})
      CHECK(!input_label(strings(language), input).starts_with('['));
  }
  CHECK(snowfall_hours(Input::WindMean) == 0);
}

TEST_CASE("a rule's tree says which of our assumptions it rests on") {
  const auto assumed = [](const Row& row, bool in_series = false) {
    const Town town = town_of({row, {"06", "降雪の深さ20cm"}});
    const NoOtherDays series;
    Weather weather;
    if (in_series) weather.history = &series;
    return assumptions_of(assumed_in(town, town.criteria[0]) | explain(town, *find_product(row.code), weather).assumed);
  };
  using List = std::vector<Assumption>;
  for (const char* wording : {"気温0℃くらい", "気温0℃前後", "気温0℃程度", "気温0度付近"})
    CHECK(assumed({"26", wording}) == List{Assumption::About});
  CHECK(assumed({"26", "気温0℃程度以下"}).empty());
  CHECK(assumed({"36", "50年に一度の積雪深となる場合"}) == List{Assumption::NeedsWarning});
  CHECK(assumed({"03", "別紙1-2の基準値に到達", "複合基準"}) == List{Assumption::Compound});
  CHECK(assumed({"03", "別紙1-1又は別紙1-2の基準値に到達"}) == List{Assumption::Compound});
  CHECK(assumed({"03", "別紙1-1の基準値に到達"}).empty());
  CHECK(assumed({"39", "別紙2-1の基準値以上となる1km格子が概ね10個以上まとまって出現"}) ==
        List{Assumption::Cluster, Assumption::RainColumn});
  CHECK(assumed({"09", "別紙2-2の基準値に到達(おおむね3~6時間先に到達する場合に発表)"}) ==
        List{Assumption::LeadGap, Assumption::RainColumn});
  CHECK(assumed({"26", "大雪警報の条件下"}).empty());
  CHECK(assumed({"26", "大雪警報の条件下"}, true) == List{Assumption::SnowfallDay});
  for (unsigned i = 0; i < static_cast<unsigned>(Assumption::End); ++i)
    CHECK(describe(strings(Language::English), static_cast<Assumption>(i)).ends_with('.'));
}

namespace {

Town seasons_town() {
  return town_of({{"23",
                   "夏期:最高・最低気温のいずれかが平年より4~5℃以上低い日が数日以上続くとき "
                   "冬期:①最低気温-7℃以下 ②最低気温-5℃以下が数日続くとき"},
                  {"24", "早霜、晩霜期に最低気温2℃以下"},
                  {"22", "①山沿いで24時間降雪の深さ40cm以上 ②積雪が50cm以上で、日平均気温5℃以上の日が継続"}});
}

std::string outline(const ReadingItem& item) {
  std::vector<std::string> items;
  items.reserve(item.items.size());
  for (const ReadingItem& each : item.items) items.push_back(outline(each));
  return items.empty() ? item.text : item.text + "<" + join(items, "|") + ">";
}

}  // namespace

TEST_CASE("choosing one hazard's season answers no other's, and leaves only what then matters") {
  const Town town = seasons_town();
  Scenario scenario{season_settings(controls_of(town, Hazard::Frost), "晩霜期")};
  scenario.set({Input::TempMin, "", whole(-8)});
  CHECK(judge(town, *find_product("24"), weather_of(scenario)) == Status::Met);
  CHECK(judge(town, *find_product("23"), weather_of(scenario)) == Status::Unknown);
  for (const Setting& setting : season_settings(controls_of(town, Hazard::Cold), "冬期")) scenario.set(setting);
  CHECK(judge(town, *find_product("23"), weather_of(scenario)) == Status::Met);
  const Controls winter = controls_that_matter(town, Hazard::Cold, weather_of(scenario));
  CHECK(winter.inputs.size() == 1);
  CHECK(winter.questions.size() == 3);
  CHECK(winter.questions.back().words == "数日続く");
}

TEST_CASE("a question is worded with what it speaks of") {
  const Town town = seasons_town();
  const Controls cold = controls_of(town, Hazard::Cold);
  CHECK(question_text(strings(), cold.questions[1]) == "最高気温の平年差・最低気温の平年差が「4~5℃以上低い」に当たる");
  CHECK(question_text(strings(), cold.questions.back()) == "「最低気温が-5℃以下」の日が数日続く");
  CHECK(question_text(strings(Language::English), cold.questions.back()) ==
        "Minimum temperature is -5℃ or less, and it lasts several days");
  CHECK(question_text(strings(), controls_of(town, Hazard::Avalanche).questions[0])
            .ends_with("日平均気温が5℃以上」の日が継続"));
}

TEST_CASE("a reading is a nested list") {
  const Town town = seasons_town();
  CHECK(outline(reading_list(strings(), town.criteria[0])) ==
        "次のいずれか<夏期である：次のいずれか（「数日以上続く」と判断される）<"
        "最高気温が平年より5℃以上低い（4℃からは予報官の判断）|最低気温が平年より5℃以上低い（4℃からは予報官の判断）>|"
        "冬期である：次のいずれか<最低気温が-7℃以下|最低気温が-5℃以下（「数日続く」と判断される）>>");
}

TEST_CASE("a distance or a result names a zone only where that matters") {
  const Town town = seasons_town();
  const auto zones_of = [&](const char* settings) {
    std::vector<std::string> zones;
    for (const Distance& distance : verdict_of(town, "22", settings).distances) zones.push_back(distance.zone);
    return join(zones, "|");
  };
  CHECK(zones_of("snowfall_24h=0 snow_depth=49 temp_mean=5 judge=yes") == "");
  CHECK(zones_of("snowfall_24h=39 snow_depth=0 temp_mean=0") == "山沿い");
  CHECK(zones_of("snowfall_24h=0 snow_depth=0 snow_depth@山沿い=49 temp_mean=5 judge=yes") == "山沿い|");
  const auto tiers_of = [](const Town& there, Hazard hazard, std::string_view settings) {
    return zones_line(strings(), there, report::ladder_of(there, hazard, weather_from(settings), nullptr));
  };
  CHECK(tiers_of(town, Hazard::Avalanche, "snowfall_24h=40") == "山沿い：注意報、そのほかの場所：不明");
  CHECK(tiers_of(town, Hazard::Avalanche, "snow_depth=50 temp_mean=5 judge=yes").empty());
  const Town coast = first_town(coast_table());
  CHECK(tiers_of(coast, Hazard::Wind, "wind=22") == "陸上：警報、海上：注意報");
  CHECK(tiers_of(coast, Hazard::Wind, "wind=25").empty());
}

TEST_CASE("a tier that is met above one that is not is explained") {
  const Town town = town_of({{"38", "有義波高9m以上"},
                             {"48", "別紙4の基準値に到達(おおむね6時間前までに発表)"},
                             {"05", "10m/s"},
                             {"15", "15m/s"}});
  const auto note = [&](const char* settings, Hazard hazard) {
    const report::Ladder ladder = report::ladder_of(town, hazard, weather_from(settings), nullptr);
    return join(report::explanations_of(strings(Language::English), ladder), " ");
  };
  CHECK(contains(note("wave=9 lead_hours=7", Hazard::Surge), "only values expected within about 6 hours"));
  CHECK(contains(note("wave=9", Hazard::Surge), "is missing"));
  CHECK(contains(note("wind=12", Hazard::Wind), "but not that for the Gale Advisory"));
  CHECK(note("wind=15", Hazard::Wind).empty());
}
