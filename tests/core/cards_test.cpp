#include <algorithm>

#include "core/base/text.h"
#include "core/report/card.h"
#include "core/report/describe.h"
#include "core/report/name_search.h"
#include "core/report/thresholds.h"
#include "core/rules/own_table.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::report;

namespace {

constexpr Language kCardLanguages[] = {Language::Japanese, Language::English, Language::Easy};

std::string keys_in(std::string_view text) {
  std::vector<std::string> keys;
  for (const WarningName* name : find_names(text).names) keys.emplace_back(name->key);
  return join(keys, " ");
}

void check_keys(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& each : cases)
    CHECK_MESSAGE(keys_in(each.first) == std::string(each.second), std::string(each.first));
}

bool has_note(std::string_view text, std::string_view key) {
  const std::vector<const char*> notes = find_names(text).notes;
  return std::find(notes.begin(), notes.end(), key) != notes.end();
}

// 漢字《かんじ》 as かんじ.
std::string as_spoken(std::string_view text) {
  std::string spoken;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_char(text, at);
    if (!is_kanji(c) && c != U'《' && c != U'》') append_char(spoken, c);
  }
  return spoken;
}

const std::vector<Town>& card_towns() {
  static const std::vector<Town> towns = [] {
    std::vector<Town> all;
    for (const std::string& path : test::list_files("assets/criteria")) {
      if (path.ends_with(".columns.json")) continue;
      const auto table = std::make_shared<const Table>(*read_table(test::read_file(path), path));
      for (const Region& region : table->regions) {
        for (const TableArea& area : region.areas) all.push_back(*compile_town(table, area.code));
      }
    }
    return all;
  }();
  return towns;
}

}  // namespace

TEST_CASE("every name finds its own card, in kanji, in kana, in English and with a full-width digit") {
  REQUIRE(warning_names().size() == 49);
  for (const WarningName& name : warning_names()) {
    const std::string japanese = japanese_name(name), digit = std::to_string(name.level);
    std::string wide;
    append_char(wide, U'０' + static_cast<char32_t>(name.level));
    CHECK(translated_name(test::strings(), name) == japanese);
    for (const std::string& text :
         {japanese, replace_all(japanese, digit, wide), as_spoken(translated_name(test::strings(Language::Easy), name)),
          translated_name(test::strings(Language::English), name), full_name(test::strings(Language::English), name)}) {
      CHECK_MESSAGE(keys_in(text) == name.key, text);
    }
  }
}

TEST_CASE("a former name finds every card that it may mean now") {
  check_keys({{"大雨注意報", "10 29"},
              {"大雨警報（浸水害）", "03"},
              {"大雨特別警報（浸水害）", "33"},
              {"大雨警報（土砂災害）", "09"},
              {"大雨警報(土砂災害、浸水害)", "09 03"},
              {"大雨特別警報（土砂災害）", "39"},
              {"土砂災害警戒情報", "49"},
              {"洪水注意報", "10 flood2"},
              {"洪水警報", "03 flood3"},
              {"氾濫注意情報", "flood2"},
              {"氾濫警戒情報", "flood3"},
              {"氾濫危険情報", "flood4"},
              {"氾濫発生情報", "flood5"},
              {"高潮注意報", "19 08"},
              {"高潮警報", "08 48"},
              {"高潮特別警報", "38 48"},
              {"記録的短時間大雨情報", "record_rain"},
              {"竜巻注意情報", "tornado tornado_seen"},
              {"顕著な大雨に関する気象情報", "rainband"},
              {"顕著な大雪に関する気象情報", "sudden_snow"},
              {"気象情報", "briefing"},
              {"台風情報", "briefing"},
              {"早期注意情報（警報級の可能性）", "level1"},
              {"警報級の可能性", "level1"},
              {"避難勧告", "order4"}});
  CHECK(has_note("洪水警報", "card.note.no_level"));
  CHECK_FALSE(has_note("レベル3大雨警報", "card.note.no_level"));
}

TEST_CASE("a part of a name, or one that is misremembered, finds the names that it fits") {
  check_keys({{"大雨", "10 03 43 33"},
              {"どしゃ", "29 09 49 39"},
              {"危険警報とは", "43 49 48 flood4"},
              {"警戒レベル４", "43 49 48 flood4 order4"},
              {"ﾚﾍﾞﾙ4 大雨", "43"},
              {"大雨 レベル4", "43"},
              {"レベル4大雨警報", "43 03"},
              {"雷警報", "14"},
              {"強風警報", "05"},
              {"避難", "order3 order4 order5"},
              {"線状降水帯", "rainband rainband_soon rainband_ahead"},
              {"heavy rain and flood warning", "03 flood3"},
              {"dosha saigai keihō", "09"},
              {"hinan shiji", "order4"}});
}

TEST_CASE("an alert gives the names that it mentions, and its prose gives none") {
  check_keys({{"大雨、洪水警報と雷・濃霧注意報", "03 flood3 14 20"},
              {"暴風雪特別警報", "32"},
              {"【警報（大雨、暴風）、注意報（雷）】", "03 05 14"},
              {"大雪警\r\n報が出ています", "06"},
              {"警報級の大雨や暴風となるおそれ。今後の警報、注意報、防災気象情報に留意", ""},
              {"土砂災害警戒区域", ""},
              {"", ""}});
  CHECK(has_note("大雪警報を解除しました", "card.note.mentions"));
  std::string longest(kMaxAlertBytes - std::string_view("霜注意報").size(), 'x');
  CHECK(keys_in(longest += "霜注意報") == "24");
  CHECK(keys_in(longest += "x").empty());
  CHECK(has_note(longest, "card.note.too_long"));
}

TEST_CASE("each of JMA's real alerts finds its cards" * doctest::skip(!test::has_shared())) {
  const std::pair<std::string, const char*> alerts[] = {{"alert_family_title", "03 10"},
                                                        {"alert_landslide_4", "49 order4"},
                                                        {"alert_lifted", "flood2"},
                                                        {"alert_record_rain", "record_rain"},
                                                        {"alert_river_3", "flood3 order3"},
                                                        {"alert_shared_ending", "14 20"},
                                                        {"alert_wind_family_title", "05 02 15 13"},
                                                        {"sample_alert_brackets", "33 35 37 38 48"}};
  for (const auto& alert : alerts)
    CHECK(keys_in(test::read_shared("bulletins/" + alert.first + ".txt")) == std::string(alert.second));
}

TEST_CASE("another system's name gets no card, least of all one for waves or surge") {
  for (const char* text : {"津波警報", "大津波警報", "津波注意報が出ました", "緊急地震速報", "噴火警報",
                           "熱中症警戒アラート", "つなみ", "Tsunami Warning"}) {
    CHECK_MESSAGE((find_names(text).other_system && keys_in(text).empty()), std::string(text));
  }
  CHECK_FALSE(find_names("南城市佐敷津波古").other_system);
}

TEST_CASE("no town's name or reading is taken for a warning's") {
  const Register areas = *read_register(test::asset("register.tsv"), "register.tsv");
  for (const Area& area : areas.areas) {
    for (const std::string& text : {area.name, area.kana, area_name(area, Language::English)}) {
      const FoundNames found = find_names(text);
      CHECK_MESSAGE((found.names.empty() && found.notes.empty()), text);
    }
  }
}

TEST_CASE("every card is whole in every language, and from Level 3 says to leave or to protect one's life") {
  constexpr const char* kLeave[] = {"危険な場所から", "leave dangerous places", "あぶない 場所から"};
  constexpr const char* kLife[] = {"命を守る", "protecting your life", "命を 守る"};
  for (size_t i = 0; i < std::size(kCardLanguages); ++i) {
    for (const WarningName& name : warning_names()) {
      CAPTURE(name.key);
      const Card card = card_of(test::strings(kCardLanguages[i]), name);
      for (const std::string& text : {card.place, card.meaning, card.action, card.former}) {
        CHECK_MESSAGE((!text.empty() && text.find_first_of("[{") == std::string::npos), text);
      }
      if (name.level >= 3) CHECK(contains(strip_ruby(card.action), name.level == 5 ? kLife[i] : kLeave[i]));
      CHECK((card.ladder.empty() || std::count(card.ladder.begin(), card.ladder.end(), &name) == 1));
    }
  }
}

TEST_CASE("a former name on a card leads back to that card") {
  for (const WarningName& name : warning_names()) {
    const std::string formerly = card_of(test::strings(), name).formerly;
    if (formerly.empty() || name.key == "rainband_ahead") continue;  // it was one of many 気象情報
    const std::vector<const WarningName*> found = find_names(formerly).names;
    CHECK_MESSAGE(std::count(found.begin(), found.end(), &name) == 1, formerly);
  }
}

TEST_CASE("a card's plain words have every figure of the town's thresholds, and no annex's number") {
  for (const Town& town : card_towns()) {
    for (const Product& product : products()) {
      CAPTURE(town.area->code);
      CAPTURE(product.code);
      const std::string readings = join(town_card_of(test::strings(), town, product).readings, " ");
      CHECK_FALSE(contains(readings, "別紙"));
      for (const ThresholdRow& row : thresholds_of(town, product)) {
        CHECK_MESSAGE(contains(readings, format_fixed(std::abs(row.value))), readings);
      }
    }
  }
}

TEST_CASE("with no table a card has no wording, and only what all tables agree on can be told") {
  const Town town = town_without_table("2720300", "豊中市");
  const TownCard card = town_card_of(test::strings(), town, *find_product("49"));
  CHECK(card.wording.empty());
  CHECK(card.readings == std::vector{test::strings()("card.not_held")});

  std::vector<const Town*> towns;
  for (const Town& held : card_towns()) towns.push_back(&held);
  for (const Product& product : products()) {
    if (level_of(product) != 0) CHECK_MESSAGE(!common_readings(test::strings(), towns, product).empty(), product.code);
  }
  CHECK(contains(common_readings(test::strings(), towns, *find_product("49")).at(0), "2時間"));
  const std::string path = "assets/criteria/3130200.json";
  const auto other = *read_table(replace_all(test::read_file(path), "2時間先", "1時間先"), path);
  const Town differing = *compile_town(std::make_shared<const Table>(other), "3130200");
  towns.push_back(&differing);
  CHECK(common_readings(test::strings(), towns, *find_product("49")).empty());
}
