// ためす, as a visitor uses it.
#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"
#include "tests/ui/visit.h"
#include "ui/state/address.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::test;

namespace {

const std::string kSetagaya = "area=1311200&view=try";

// The statuses of the clauses that are marked in a zone's wording.
std::string zone_result(const Visit& page, std::string_view product, std::string_view zone) {
  const std::vector<Node> groups = page.within(page.find("group", product), "group", zone);
  REQUIRE(!groups.empty());
  std::string statuses;
  for (const Node& span : page.within(groups.front(), "span")) statuses += page.attribute(span, "data-status");
  return statuses;
}

bool answers(const Visit& page, std::string_view words) { return contains(page.text_in("region", "結果"), words); }

// The scene and the first slider or question are above the result, which is pinned above the navigation.
void check_in_view_together(const Visit& page) {
  const ui::Rect result = page.all("region").back().rect;
  const ui::Rect scene = page.find("img").rect;
  const float foot = result.y;
  CHECK(result.bottom() <= page.find("navigation").rect.y);
  CHECK(scene.height >= 110);
  CHECK(scene.bottom() <= foot);
  const std::vector<Node> sliders = page.all("slider");
  if (!sliders.empty()) {
    CHECK(sliders.front().rect.y + 44 <= foot);  // its rail, and the first band
    return;
  }
  const std::vector<Node> controls = page.all("radiogroup");
  if (!controls.empty()) CHECK(controls.front().rect.bottom() <= foot);
}

// The texts that are drawn in less room than their longest word needs.
std::string cut_words(const Visit& page) {
  std::string cut;
  for (const ui::UiFrame::Painted& painted : page.stage.frame().painted) {
    if (painted.rect.width + 1 < painted.text->narrowest) cut += painted.text->plain + "\n";
  }
  return cut;
}

}  // namespace

TEST_CASE("on a 360×740 phone, scene, result and main control are in view together for every hazard of every table") {
  for (const std::string language : {"ja", "en", "easy"}) {
    Visit page(kPhone);
    page.reduce_motion();
    page.open("lang=" + language);
    for (const Catalog::Entry& entry : built_in_tables().tables()) {
      for (const Region& region : entry.table->regions) {
        for (const Hazard hazard : kAllHazards) {
          const bool seasonal = hazard == Hazard::Cold || hazard == Hazard::Frost;  // these have the least room
          if (language != "ja" && !run_all() && !seasonal && region.areas.front().code != "0140800") continue;
          const std::string address = "area=" + region.areas.front().code +
                                      "&view=try&hazard=" + std::string(key_of(hazard)) + "&lang=" + language;
          CAPTURE(address);
          page.go(address);
          const bool levels_first = !entry.table->fictional && (hazard == Hazard::Rain || hazard == Hazard::Landslide);
          if (levels_first) {
            CHECK(page.all("region").front().rect.bottom() <= page.find("navigation").rect.y);
          } else {
            check_in_view_together(page);
          }
          CHECK(cut_words(page) == "");
        }
      }
    }
  }
}

TEST_CASE("it opens on an answer, from calm values that are shown as such and stay out of the link") {
  Visit page(kPhone);
  page.open("area=0140800&view=try");
  CHECK(answers(page, "風の基準には達しません"));
  CHECK(answers(page, "おだやかな日の値"));
  CHECK(contains(page.attribute(page.find("slider", "平均風速"), "aria-valuetext"), "仮の値"));
  CHECK(page.has("button", "風 注意報 13 m/s 警報 18 m/s"));
  CHECK_FALSE(page.shows("不明"));
  CHECK(page.shows("視程障害"));
  CHECK(page.host.address() == "area=0140800&view=try");
  page.press("button", "雪 注意報 30 cm 警報 50 cm");
  CHECK(page.has("slider", "12時間降雪の深さ"));
  CHECK(answers(page, "大雪の基準には達しません"));
  page.go("area=3130200&view=try");
  CHECK_FALSE(page.shows("視程障害"));
}

TEST_CASE("a calm value never completes a link's figures, and answers no judgement or annex") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&hazard=dry&humidity_min=30");
  CHECK(answers(page, "判定できません"));
  for (const char* hazard : {"thunder", "rain", "landslide", "surge"}) {
    page.go(std::string("area=3130200&view=try&hazard=") + hazard);
    CHECK(answers(page, "判定できません"));
  }
  page.go("area=9999900&view=try&hazard=rain");
  CHECK(answers(page, "達しません"));
  page.go("area=9999900&view=try&rain_24h=300");
  CHECK(answers(page, "雨量だけでは判定できません"));
}

TEST_CASE("once one calm value is moved, the others stay, beside the result and in the link") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&hazard=dry");
  page.type("最小湿度", "30");
  CHECK(page.host.address() == "area=3130200&view=try&hazard=dry&humidity_min=30&calm=dry");
  page.open(page.host.address());
  CHECK(answers(page, "乾燥の基準には達しません"));
  CHECK(answers(page, "実効湿度 75%（仮の値）"));
  page.press("button", "リセット");
  CHECK(page.host.address() == "area=3130200&view=try&hazard=dry");
}

TEST_CASE("a link opens on the hazard that its values concern, unless it names one") {
  CHECK(ui::read_address("area=3130200&wave=3").hazard == Hazard::Wave);
  CHECK(ui::read_address("area=3130200&view=try&snowfall_24h=20").hazard == Hazard::Snow);
  CHECK(ui::read_address("area=3130200&view=try&wave=3&gust=30").hazard == Hazard::Wind);
  const ui::State named = ui::read_address("area=3130200&view=try&wave=3&hazard=wind");
  CHECK(named.hazard == Hazard::Wind);
  CHECK(ui::read_address(write_address(named)) == named);
}

TEST_CASE("a gust of 35, 20 cm of snow in 24 hours and 300 mm of rain each get a plain answer in 世田谷区") {
  Visit page(kPhone);
  page.open(kSetagaya + "&gust=35&snowfall_24h=20&rain_24h=300");
  CHECK(answers(page, "瞬間風速だけでは判定できません"));
  CHECK(answers(page, "ふつう17.5〜23.3 m/sで、強風注意報にあたる強さ"));
  CHECK(answers(page, "仮定"));
  CHECK(contains(page.attribute(page.find("slider", "平均風速"), "aria-description"), "仮定 17.5-23.3"));

  page.press("button", "雪 注意報");
  CHECK(answers(page, "大雪警報の基準に達します"));
  CHECK(answers(page, "いちばん多い12時間には少なくとも10 cm"));
  CHECK(answers(page, "判定に使った値：24時間降雪の深さ 20 cm"));

  page.press("button", "雨 mmではなく指数");
  CHECK(answers(page, "大雨は、雨量だけでは判定できません"));
  CHECK_FALSE(page.shows("別紙1-1"));
  CHECK(page.has("link", "キキクル"));
  CHECK(page.host.address() == kSetagaya + "&hazard=rain&gust=35&snowfall_24h=20&rain_24h=300");
}

TEST_CASE("a result names the slider's value, and not a gust that decided nothing") {
  Visit page(kPhone);
  page.open(kSetagaya + "&gust=35");
  CHECK(answers(page, "判定に使った値：最大瞬間風速 35 m/s"));
  page.slide("平均風速", "4");
  CHECK(answers(page, "判定に使った値：平均風速 4 m/s"));
  CHECK_FALSE(answers(page, "35"));
  page.slide("平均風速", "40");
  CHECK(page.host.address() == kSetagaya + "&wind=40");
}

TEST_CASE("a forecast's figures have one way in, which is the sheet") {
  Visit page(kPhone);
  page.open(kSetagaya + "&wind=30");
  CHECK(page.all("button", "予報の数字").size() == 1);
  page.press("button", "予報の数字");
  CHECK(contains(page.host.address(), "view=sheet"));
}

TEST_CASE("with large text the result is not pinned, and follows the main control") {
  Visit page(kPhone);
  page.open("area=3130200&view=menu");
  page.press("radio", "200%");
  page.go("area=3130200&view=try&wind=22");
  CHECK(page.find("slider").rect.bottom() <= page.find("region", "結果").rect.y);
}

TEST_CASE("a verdict is said once, and what is pinned leaves most of a phone's screen") {
  Visit page(kPhone);
  page.open("area=3130200&view=try");
  for (const char* wind : {"3", "13", "17", "22", "30"}) {
    page.slide("平均風速", wind);
    CAPTURE(std::string(wind));
    CHECK(page.within(page.find("region", "結果"), "text", "注意報").size() <= 3);
    CHECK(page.find("banner").rect.height + kPhone.y - page.find("region", "結果").rect.y <= kPhone.y / 3);
    CHECK_FALSE(page.shows("→"));
  }
  page.slide("平均風速", "17");
  CHECK(page.all("text", "あと3 m/s").size() == 1);
}

TEST_CASE("a figure for one zone alone opens on that zone, whose slider it then moves") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&wind@海上=22");
  CHECK(answers(page, "海上：強風注意報の基準に達します"));
  CHECK_FALSE(page.has("text", "陸上"));
  page.slide("海上の平均風速", "25");
  CHECK(answers(page, "海上：暴風警報の基準に達します"));
  page.press("button", "町全体でためす");
  CHECK(page.host.address() == "area=3130200&view=try&wind=25");
}

TEST_CASE("moving one value of rain or surge keeps the other calm ones, but millimetres are never judged") {
  Visit page;
  for (const auto& [hazard, input] :
       {std::pair("rain", "表面雨量指数"), {"landslide", "土壌雨量指数"}, {"surge", "潮位"}}) {
    page.open(std::string("area=9999900&view=try&hazard=") + hazard);
    const size_t calm = page.all("text", "仮の値").size();
    page.type(input, "1");
    CHECK(answers(page, "の基準には達しません"));
    CHECK(calm > 1);
    CHECK(page.shows("仮の値"));
  }
  page.open("area=9999900&view=try&hazard=landslide");
  page.type("60分雨量", "80");
  CHECK(answers(page, "雨量だけでは判定できません"));
}

TEST_CASE("the height that three levels of surge share is marked as Level 4's") {
  Visit page;
  page.open("area=9999900&view=try&hazard=surge");
  const std::string marks = page.attribute(page.find("slider", "潮位"), "aria-description");
  CHECK(contains(marks, "レベル4"));
  CHECK_FALSE(contains(marks, "レベル2"));
}

TEST_CASE("rain opens on what Levels 2 to 5 call for and on キキクル, in any town, and then takes a total") {
  for (const std::string area : {"1311200", "2710000"}) {
    Visit page(kPhone);
    page.open("area=" + area + "&view=try&hazard=rain&rain_24h=450");
    const std::string levels = page.text_in("region", "大雨のレベルと、とる行動");
    for (const char* words : {"レベル2", "レベル3", "全員が危険な場所から", "レベル4までに", "命を守る"})
      CHECK(contains(levels, words));
    CHECK(page.attribute(page.find("link", "キキクル"), "href").starts_with("https://www.jma.go.jp/bosai/risk/"));
    CHECK(page.find("link", "キキクル").rect.bottom() <= page.find("navigation").rect.y);
    CHECK(page.has("application", "24時間で雨450 mm"));
    page.type("雨の総量", "120");
    page.open(page.host.address());
    CHECK(page.has("application", "24時間で雨120 mm"));
    CHECK_FALSE(page.shows("達します"));
    page.press("button", "レベル4大雨危険警報");
    CHECK(contains(page.host.address(), "card=43"));
  }
}

TEST_CASE("a town whose table is not held has every scene and no verdict, until the visitor gives its figures") {
  Visit page(kPhone);
  page.open();
  for (const Hazard hazard : kAllHazards) {
    page.go("area=2710000&view=try&hazard=" + std::string(key_of(hazard)));
    CAPTURE(key_of(hazard));
    CHECK(page.has(hazard == Hazard::Landslide ? "application" : "img", "絵："));
    CHECK_FALSE(page.shows("達し" + std::string(is_levelled(hazard) ? "ます" : "")));
    for (const Node& slider : page.all("slider")) CHECK(page.attribute(slider, "aria-description").empty());
  }
  page.go("area=2710000&view=try&wind=22");
  CHECK(answers(page, "未収録"));
  CHECK(page.shows("つかまらないと"));
  CHECK(contains(page.text_in("region", "風の段階と、とる行動"), "外出をひかえ"));
  page.go("area=2710000&view=try&wind=22&own=05:20,15:12");
  CHECK(answers(page, "暴風警報の基準に達します"));
  CHECK(answers(page, "自分で入力した基準"));
  CHECK(contains(page.attribute(page.find("slider", "平均風速"), "aria-description"), "警報 20"));
}

TEST_CASE("in English a result keeps the Japanese name of its product") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&wind=22&lang=en");
  CHECK(contains(page.text_in("region", "Result"), "暴風警報"));
}

TEST_CASE("a figure that is pressed in the table opens on its own zone") {
  Visit page(kPhone);
  page.open("area=3130200");
  page.press("button", "強風注意報（海上）");
  page.press(page.within(page.find("main"), "button", "ためす").at(0));
  CHECK(answers(page, "海上：強風注意報の基準に達します"));
  CHECK(answers(page, "平均風速（海上） 15 m/s"));
}

TEST_CASE("the projector draws landslide's Level 4 line, and asks for no figure that the town lacks") {
  Visit page;
  const auto draws_level_four = [&] {
    const std::vector<ui::Color> all = page.pixels();
    return std::count(all.begin(), all.end(), ui::swatch_of(Tier::Urgent).fill) > 0;
  };
  page.open("area=9999900&view=try&hazard=landslide&projector=shown");
  CHECK(draws_level_four());
  page.press("button", "基準をかくす");
  CHECK_FALSE(draws_level_four());
  page.go("area=3130200&view=try&hazard=rain&projector=hidden");
  CHECK_FALSE(page.shows("だと思いますか"));
  CHECK_FALSE(page.has("button", "基準を"));
  CHECK(page.shows("レベル4までに"));
}

TEST_CASE("figures that contradict each other get a message and a way out, but a preset's never do") {
  Visit page(kPhone);
  page.open(kSetagaya + "&wind=30&gust=20");
  CHECK(answers(page, "両立しません"));
  page.press("button", "「最大瞬間風速 20 m/s」を消す");
  CHECK(page.host.address() == kSetagaya + "&wind=30");
  page.press("button", "大雪の日");
  page.type("12時間降雪の深さ", "3");
  CHECK(answers(page, "大雪の基準には達しません"));
}

TEST_CASE("English gives a wind in km/h and mph too") {
  Visit page(kPhone);
  page.open(kSetagaya + "&wind=20&lang=en");
  CHECK(page.shows("72 km/h, 45 mph"));
}

TEST_CASE("under a result, what its tier calls for, and that schools have their own rule") {
  Visit page;
  page.open(kSetagaya + "&wind=26");
  CHECK(contains(page.text_in("group", "警報のときにすること"), "外出をひかえ"));
  CHECK(contains(page.text_in("group", "警報のときにすること"), "学校ごと"));
  page.go("area=9999900&view=try&hazard=landslide&soil_index=900&rain_1h=50&judge=yes");
  CHECK(contains(page.text_in("group", "レベル5のときにすること"), "命を守る"));
  CHECK_FALSE(page.shows("学校ごと"));
  page.go("area=9999900&view=try&tide=3&water_level=0&lead_hours=5");
  CHECK(page.shows("東京湾の平均海面"));
}

TEST_CASE("every value that a result rests on is beside it, also where its control is folded away") {
  Visit page(kPhone);
  page.open("area=0140800&view=try&wind=5&wind@海上=25");
  CHECK(answers(page, "平均風速（海上） 25 m/s"));
  page.go("area=3130200&view=try&wind=30&storm_pressure=920");
  CHECK(answers(page, "台風などの中心気圧 920 hPa"));
  page.go("area=9999900&view=try&hazard=landslide&soil_index=400&rain_1h=50&lead_hours=5");
  CHECK(answers(page, "レベル3土砂災害警報の基準に達します"));
  CHECK(answers(page, "何時間先の予想か 5時間"));
  page.go("area=9999900&view=try&hazard=landslide&soil_index=900&rain_1h=50&lead_hours=5&judge=yes");
  CHECK(answers(page, "レベル4土砂災害危険警報の基準には達しません"));
}

TEST_CASE("with blowing snow, the result, the bands and the reasons are all those of 風と雪") {
  Visit page;
  page.open("area=0140800&view=try&blowing_snow=yes&wind=17");
  CHECK(answers(page, "暴風雪警報の基準に達します"));
  for (const char* wind : {"17", "2"}) {
    page.slide("平均風速", wind);
    CHECK(
        contains(page.attribute(page.find("slider", "平均風速"), "aria-description"), "注意報 11m/s; 陸上 警報 16m/s"));
    CHECK(contains(page.text_in("region", "判定の理由（風と雪）"), "暴風雪警報"));
    CHECK_FALSE(contains(page.text_in("region", "判定の理由（風）"), "暴風雪警報"));
  }
}

TEST_CASE("a season answers for one hazard only, is asked first, and leaves only what then matters") {
  Visit page;
  page.open("area=0534600&view=try&hazard=frost&temp_min=-8");
  page.press("radio", "晩霜期");
  page.press("button", "低温");
  CHECK(answers(page, "判定できません"));
  CHECK(page.find("radiogroup", "季節").rect.y < page.find("slider", "最低気温").rect.y);
  CHECK(page.all("slider").size() == 1);
  page.press("radio", "冬期");
  CHECK(answers(page, "低温注意報の基準に達します"));
  CHECK(page.has("radiogroup", "「最低気温が-5℃以下」の日が数日続く"));
  CHECK_FALSE(page.has("radiogroup", "数日以上続く"));
  CHECK_FALSE(page.has("slider", "平年差"));
  page.press("radio", "夏期");
  page.type("最高気温の平年差", "-5");
  CHECK(contains(page.attribute(page.find("slider", "最高気温の平年差"), "aria-valuetext"), "平年より5℃低い"));
}

TEST_CASE("a table's months are asked first, and a day that the month lacks becomes its last") {
  Visit page(kPhone);
  page.open("area=0140800&view=try&hazard=cold");
  page.select("何月か", "1月");
  CHECK(page.has("slider", "最低気温の平年差"));
  CHECK_FALSE(page.has("slider", "平均気温の平年差"));
  page.select("何日か", "31");
  page.select("何月か", "6月");
  CHECK(contains(page.host.address(), "date=06-30"));
  CHECK(page.has("slider", "平均気温の平年差"));
  page.press("button", "日付を未入力に戻す");
  CHECK_FALSE(contains(page.host.address(), "date"));
}

TEST_CASE("the first step on an empty temperature is freezing point, not the end of the scale") {
  Visit page;
  page.open("view=compare&hazard=frost");
  page.press("button", "最低気温を減らす");
  CHECK(contains(page.host.address(), "temp_min=0"));
}

TEST_CASE("a result that holds in one zone only says so") {
  Visit page(kPhone);
  page.open("area=0534600&view=try&hazard=avalanche&snowfall_24h=40&snow_depth=0");
  CHECK(answers(page, "なだれ注意報の基準に達します"));
  CHECK(answers(page, "山沿い：注意報"));
  page.go("area=3130200&view=try&wind=13");
  CHECK(answers(page, "陸上：注意報、海上：達しない"));
}

TEST_CASE("a lost cell's notice names its tier and links to the original") {
  Visit page;
  page.open("area=1342100&view=try&hazard=wave");
  CHECK(page.shows("波浪警報は判定できません"));
  CHECK(page.shows("失われました"));
  CHECK(page.has("link", "基準表の原本"));
  CHECK(answers(page, "判定できません"));
}

TEST_CASE("a typhoon's rain that reaches the figure for melting snow comes with a remark") {
  Visit page;
  page.open("area=0140800&view=try");
  page.press("button", "台風");
  page.press("button", "融雪注意報 雨量だけで");
  CHECK(answers(page, "融雪注意報の基準に達します"));
  CHECK(answers(page, "雪が積もっているときのもの"));
}

TEST_CASE("a town with no coast has no tile for waves and no band for the sea") {
  Visit page(kPhone);
  page.open(kSetagaya + "&wind=20");
  CHECK_FALSE(page.has("button", "波 "));
  CHECK_FALSE(page.shows("海上"));
  page.press("button", "ほかの災害");
  page.press("button", "波浪");
  CHECK(page.shows("この町は海に面していないため"));
  CHECK_FALSE(page.shows("空欄"));
}

TEST_CASE("a drag in the scene changes the value") {
  Visit page(kPhone);
  page.open("area=3130200&view=try");
  const Node scene = page.find("img");
  page.drag(scene, {{40, 60}, {scene.rect.width - 4, 60}});
  CHECK(page.host.address() == "area=3130200&view=try&wind=40");
}

TEST_CASE("the scene is saved as a picture that follows its value") {
  Visit page;
  std::set<std::vector<uint32_t>> pictures;
  for (const std::string wind : {"5", "35"}) {
    page.open("area=3130200&view=try&wind=" + wind);
    page.press("button", "画像で保存：風");
    pictures.insert(page.host.pictures.at("kijun-3130200-try.png"));
  }
  CHECK(pictures.size() == 2);
}

TEST_CASE("the projector shows one large scene, hides the thresholds until they are revealed, and is in the link") {
  Visit page;
  page.open("area=3130200&view=try&snowfall_12h=30");
  const float usual = page.find("img").rect.width;
  page.press("button", "教室で大きく映す");
  CHECK(page.find("img").rect.width > 1.5F * usual);
  page.press("button", "基準をかくす");
  page.open(page.host.address());
  CHECK(page.shows("どこから大雪警報だと思いますか"));
  CHECK_FALSE(page.shows("達します"));
  CHECK(page.attribute(page.find("slider"), "aria-description").empty());
  page.press("button", "基準を見せる");
  CHECK(answers(page, "大雪警報の基準に達します"));
  CHECK(page.find("slider").rect.bottom() <= kDesktop.y);
}

TEST_CASE("the links of ためす that releases 2 and 3 brought keep opening") {
  const std::string links = read_file("tests/frozen/2/try_links.tsv") + read_file("tests/frozen/3/try_links.tsv");
  Visit page;
  for (const std::string_view line : split(trim(links), '\n')) {
    page.open(split(line, '\t').at(0));
    CHECK_MESSAGE(page.shows(split(line, '\t').at(1)), line);
    CHECK_FALSE(page.has("alert"));
  }
}

TEST_CASE("a visitor finds いわみ, reads footnote 2, and learns that 22 m/s is a warning on land only") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open();
    page.type("市区町村をさがす", "いわみ");
    CHECK(contains(page.within(page.find("list", "検索結果"), "button").front().name, "岩美町"));
    page.press("button", "岩美町");
    page.press("button", "公式の順");
    CHECK(page.shows("鳥取地方気象台"));
    CHECK_FALSE(page.has("group", "注 *2"));
    page.press("button", "注 *2");
    CHECK(contains(page.text_in("group", "注 *2"), "湖山(アメダス)の観測値は15m/sを目安とする"));

    page.press("button", "ためす");
    page.type("平均風速", "22");
    CHECK(contains(page.text_in("region", "結果"), "暴風警報の基準に達します"));
    CHECK(answers(page, "陸上：警報、海上：注意報"));
    CHECK(zone_result(page, "暴風警報", "陸上") == "met");
    CHECK(zone_result(page, "暴風警報", "海上") == "not_met");
    CHECK(contains(page.text_in("group", "暴風警報"), "あと3 m/s"));
    CHECK(page.host.address() == "area=3130200&view=try&by=tier&wind=22");
  }
}

TEST_CASE("a result carries the marks of what it rests on") {
  Visit page;
  page.open("area=1342100&view=try&wind=26");
  CHECK(contains(page.text_in("region", "結果"), "推定"));
  page.go("area=1342100&view=try&hazard=wave&wave=9");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
  page.go("area=9999900&view=try&wind=30");
  CHECK(contains(page.text_in("region", "結果"), "架空"));
  page.go("area=3130200&view=try&wind=30&storm_pressure=920");
  CHECK(contains(page.text_in("group", "暴風特別警報"), "仮定"));

  const auto tokyo =
      std::make_shared<Table>(*read_table(read_file("assets/criteria/region-1310100.json"), "tokyo.json"));
  for (Region& region : tokyo->regions) {
    for (auto& area : region.areas) area.coast.reset();
  }
  Catalog coasts_unknown;
  coasts_unknown.add(tokyo);
  Visit there(kDesktop, {}, coasts_unknown);
  there.open("area=1310100&view=try&wave=4");
  CHECK(contains(there.text_in("region", "結果"), "沿岸のみ"));
}

TEST_CASE("the result says how far the warning is, and the slider what such a wind is called") {
  Visit page;
  page.open("area=3130200&view=try&wind=17");
  CHECK(contains(page.text_in("region", "結果"), "強風注意報の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "あと3 m/s"));
  CHECK(page.shows("強い風"));
}

TEST_CASE("a hazard that needs an annex names it, and leads to the practice town") {
  Visit page;
  page.open("area=3130200&view=try&hazard=landslide&soil_index=400&rain_1h=100");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
  CHECK(contains(page.text_in("region", "結果"), "別紙2-3"));
  page.press("button", "練習用のみほん町");
  CHECK(contains(page.text_in("region", "結果"), "の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "架空"));
}

TEST_CASE("a yes or no starts unanswered, and can be taken back") {
  Visit page;
  page.open("area=3130200&view=try");
  for (const Node& radio : page.within(page.find("radiogroup", "雪を伴う"), "radio")) {
    CHECK(page.attribute(radio, "checked") != "true");
  }
  page.press("radio", "はい");
  CHECK(contains(page.host.address(), "snowing=yes"));
  page.press("button", "雪を伴うを未入力に戻す");
  CHECK_FALSE(contains(page.host.address(), "snowing"));
}

TEST_CASE("the slider keeps its place under the finger as the result changes") {
  for (const ui::Point window : {ui::Point{320, 640}, kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=3130200&view=try");
    const float top = page.find("slider", "平均風速").rect.y;
    for (const char* wind : {"3", "13", "17", "22", "30"}) {
      CAPTURE(window.x);
      CAPTURE(std::string(wind));
      page.slide("平均風速", wind);
      CHECK(page.find("slider", "平均風速").rect.y == top);
    }
  }
}

TEST_CASE("a phone on its side has the controls beside the result") {
  Visit page({740, 360});
  page.open("area=3130200&view=try&wind=22");
  CHECK(page.find("slider", "平均風速").rect.right() <= page.find("region", "結果").rect.x);
  page.press("button", "くらべる");
  CHECK(page.find("slider", "平均風速").rect.right() <= page.find("group", "岩美町").rect.x);
}

TEST_CASE("in English the reasons are in English, with the marked official wording one tap away") {
  Visit page;
  page.open("area=3130200&view=try&hazard=dry&humidity_min=30&humidity_effective=70&lang=en");
  const auto statuses = [&page] {
    std::string marks;
    for (const Node& span : page.within(page.find("group", "Dry Air Advisory"), "span")) {
      if (!page.attribute(span, "data-status").empty()) marks += page.attribute(span, "data-status") + " ";
    }
    return marks;
  };
  CHECK(statuses() == "met not_met ");
  CHECK_FALSE(page.shows("実効湿度"));
  page.press("button", "Original: Dry Air Advisory");
  CHECK(page.shows("実効湿度65%"));
  CHECK(statuses() == "met not_met met not_met ");
}

TEST_CASE("a station is judged by its guide value, and its reading is not hidden when folded away") {
  Visit page;
  page.open("area=3130200&view=try&wind=0&wind@海上=0");
  CHECK(page.shows("場所ごとの値が優先されます"));
  page.press("button", "場所ごとに変える：平均風速");
  page.type("湖山の観測値", "14");
  CHECK(answers(page, "風の基準には達しません"));
  page.type("湖山の観測値", "15");
  CHECK(answers(page, "陸上：注意報、海上：達しない"));
  CHECK(answers(page, "平均風速（湖山） 15 m/s"));
}

TEST_CASE("a judgement is asked in the official words, and the seasons are one choice") {
  Visit page;
  page.open("area=3130200&view=try&hazard=thunder");
  page.press(page.within(page.find("radiogroup", "落雷等により被害"), "radio", "はい").at(0));
  CHECK(page.shows("雷注意報の基準に達します"));
  page.go("area=3130200&view=try&hazard=frost&temp_min=1");
  page.press("radio", "晩霜期");
  CHECK(page.shows("霜注意報の基準に達します"));
  page.press("radio", "どれでもない");
  CHECK(page.shows("霜の基準には達しません"));
}

TEST_CASE("seasons whose names do not fit on one line are a drop-down list") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&hazard=frost&temp_min=1&lang=en");
  CHECK_FALSE(page.has("radiogroup", "Season"));
  page.select("Season", "the late frost season (spring)");
  CHECK(page.attribute(page.find("combobox", "Season"), "value") == "1");
  CHECK_FALSE(page.shows("No criterion for Frost is met"));
  page.select("Season", "None of these");
  CHECK(page.shows("No criterion for Frost is met"));
}

TEST_CASE("each preset shows what it is named for, a reload keeps it, and reset clears it") {
  const std::pair<const char*, const char*> presets[] = {{"おだやかな日", "風の基準には達しません"},
                                                         {"台風", "暴風警報の基準に達します"},
                                                         {"大雪の日", "大雪警報の基準に達します"},
                                                         {"乾いた冬の日", "乾燥注意報の基準に達します"},
                                                         {"遅霜の朝", "霜注意報の基準に達します"}};
  Visit page;
  for (const std::string area : {"0140800", "0534600", "3130200", "4010000", "1310100"}) {
    CAPTURE(area);
    page.open("area=" + area + "&view=try");
    for (const auto& [preset, result] : presets) {
      page.press("button", preset);
      if (area == "3130200" || run_all()) page.open(page.host.address());
      const bool used_to_snow = area == "0140800" && contains(preset, "大雪");
      CHECK(contains(page.text_in("region", "結果"), used_to_snow ? "大雪注意報の基準に達します" : result));
      CHECK_FALSE(page.has("alert"));
    }
  }
  page.press("button", "リセット");
  CHECK(page.host.address() == "area=1310100&view=try&hazard=frost");
}
