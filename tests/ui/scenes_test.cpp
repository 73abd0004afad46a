#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "tests/ui/part_stand.h"
#include "ui/parts/scenes/model.h"
#include "ui/parts/scenes/motion.h"
#include "ui/parts/scenes/scene.h"

namespace kijun::test {
namespace {

using ui::People;
using ui::SceneModel;

SceneModel pictured(Hazard hazard, const std::vector<std::string>& settings, std::optional<Input> input = {}) {
  const Result<Scenario> scenario = parse_scenario(settings);
  REQUIRE(scenario);
  return ui::model_of(hazard, weather_of(*scenario), input);
}

SceneModel pictured_at(Hazard hazard, Input input, Fixed value) {
  Weather weather;
  weather[input] = Reading::exactly(value);
  return ui::model_of(hazard, weather, input);
}

Input usual_input(Hazard hazard) { return ui::model_of(hazard, {}).input; }

// A scene of the state's hazard, whose drags set the weather.
struct SceneStand : PartStand {
  explicit SceneStand(ui::Point size = {336, 150}, const ui::SceneStyle& style = {})
      : PartStand(size, [size, style](const ui::Screen& s) {
          ui::SceneStyle sized = style;
          sized.height = size.y;
          if (const std::optional<Setting> dragged = ui::scene(s, s.state.hazard, s.weather, sized))
            s.emit(ui::SetValue{*dragged});
        }) {}

  void show(Hazard hazard, std::optional<Fixed> value) {
    state.hazard = hazard;
    state.scenario = {};
    if (value) state.scenario.set({usual_input(hazard), "", *value});
    settle();
  }
};

double share_that_differs(const std::vector<ui::Color>& a, const std::vector<ui::Color>& b) {
  size_t count = 0;
  for (size_t i = 0; i < a.size(); ++i) count += a[i] != b[i];
  return static_cast<double>(count) / static_cast<double>(a.size());
}

TEST_CASE("people in the wind follow JMA's scale") {
  const std::pair<const char*, People> cases[] = {{"wind=0", People::Strolling},   {"wind=9.9", People::Strolling},
                                                  {"wind=10", People::Struggling}, {"wind=15", People::Falling},
                                                  {"wind=19.9", People::Falling},  {"wind=20", People::Clinging},
                                                  {"wind=25", People::Indoors},    {"wind=120", People::Indoors}};
  for (const auto& [setting, people] : cases) CHECK(pictured(Hazard::Wind, {setting}).people == people);
  CHECK(contains(ui::effect_of(strings(), pictured(Hazard::Wind, {"wind=22"})), "つかまらないと"));
  CHECK(contains(ui::effect_of(strings(Language::English), pictured(Hazard::Rain, {"rain_1h=30"})), "like streams"));
}

TEST_CASE("a scene takes a new step wherever JMA's word for the value changes") {
  for (const Hazard hazard : {Hazard::Wind, Hazard::Rain, Hazard::Wave}) {
    const Input input = usual_input(hazard);
    int changes = 0;
    for (Fixed value = 0; value <= info_of(input).high; value += kOne / 4) {
      for (const Fixed at : {value, value + 1}) {
        if (at == 0 || scale_word(strings(), input, at) == scale_word(strings(), input, at - 1)) continue;
        ++changes;
        CHECK(pictured_at(hazard, input, at).step == pictured_at(hazard, input, at - 1).step + 1);
      }
    }
    CHECK(changes >= 4);
  }
}

TEST_CASE("snow, waves and tide are at true scale") {
  CHECK(pictured(Hazard::Snow, {"snowfall_12h=25"}).snow == 25);
  CHECK(pictured(Hazard::Wave, {"wave=3.5"}).wave == 350);
  CHECK(pictured(Hazard::Surge, {"tide=-0.5"}).tide == -50);
  CHECK(pictured(Hazard::Fog, {"visibility=80"}).sight == 80);
  CHECK(contains(ui::effect_of(strings(), pictured(Hazard::Fog, {"visibility=100"})), "6秒"));
}

TEST_CASE("wind carries snow only where the weather has it") {
  CHECK(pictured(Hazard::Wind, {"wind=15"}).flakes == 0);
  CHECK(pictured(Hazard::Snowstorm, {"wind=15", "snowing=no"}).flakes == 0);
  const SceneModel snowing = pictured(Hazard::Wind, {"wind=15", "snowing=yes"});
  CHECK(snowing.flakes > 0);
  CHECK(pictured(Hazard::Wind, {"wind=15", "blowing_snow=yes"}).sight < snowing.sight);
  CHECK(contains(ui::description_of(strings(), snowing), "雪も"));
}

TEST_CASE("a forecast's figure stands in for the table's, and an estimate says that it is one") {
  const SceneModel snow = pictured(Hazard::Snow, {"snowfall_24h=20"}, snowfall_over(12));
  CHECK(snow.input == snowfall_over(24));
  CHECK_FALSE(snow.assumed);

  const SceneModel gust = pictured(Hazard::Wind, {"gust=30"}, Input::Wind);
  CHECK(gust.wind == 20);
  CHECK(contains(ui::effect_of(strings(), gust), "仮定"));
  CHECK_FALSE(pictured(Hazard::Wind, {"gust=30", "wind=12"}).assumed);

  const SceneModel rain = pictured(Hazard::Rain, {"rain_24h=240"});
  CHECK(rain.rain == 40);
  CHECK(contains(ui::description_of(strings(), rain), "仮定"));
  CHECK(pictured(Hazard::Wind, {"wind@陸上=12", "wind@海上=25"}).wind == 25);
}

TEST_CASE("a quantity that says nothing of the picture leaves it unknown") {
  CHECK_FALSE(pictured(Hazard::Avalanche, {"temp_mean=8"}, Input::TempMean).value);
  CHECK_FALSE(pictured(Hazard::Landslide, {"rain_1h=80"}, Input::Rain1h).value);
  CHECK_FALSE(pictured(Hazard::Wind, {"storm_wind=50"}, Input::StormWind).value);
  CHECK_FALSE(pictured(Hazard::Thunder, {"judge@冬期=yes"}).value);
}

TEST_CASE("a day colder than usual freezes nothing, and nobody stands in floodwater") {
  CHECK(pictured(Hazard::Cold, {"temp_mean_anomaly=-6"}).strength == 0);
  CHECK(pictured(Hazard::Cold, {"temp_min=-6"}).strength > 0.5F);
  CHECK(pictured(Hazard::Rain, {"surface_index=40"}).people == People::Indoors);
  CHECK(pictured(Hazard::Rain, {"rain_24h=300"}).flood >= ui::kStreaming);
  for (const auto& [hazard, input] : {std::pair(Hazard::Rain, Input::Rain1h),
                                      {Hazard::Rain, Input::Rain24h},
                                      {Hazard::Rain, Input::SurfaceIndex},
                                      {Hazard::Snowmelt, Input::Snowmelt24h}}) {
    for (int value = 0; value <= 500; value += 5) {
      const SceneModel model = pictured_at(hazard, input, whole(value));
      CHECK((model.flood < ui::kStreaming || model.people >= People::Indoors));
    }
  }
}

TEST_CASE("every strength of every hazard has its words in each language") {
  for (const Hazard hazard : kAllHazards) {
    const Input input = usual_input(hazard);
    const InputInfo& info = info_of(input);
    std::vector<SceneModel> models = {ui::model_of(hazard, {}), pictured(hazard, {"water_temp=2", "surface_index=9"})};
    for (int i = 0; i <= 40; ++i)
      models.push_back(pictured_at(hazard, input, info.low + (info.high - info.low) / 40 * i));
    models.push_back(pictured_at(hazard, input, info.max));
    for (const Language language : {Language::Japanese, Language::English, Language::Easy}) {
      std::string words;
      for (const SceneModel& model : models) {
        words += ui::description_of(strings(language), model) + ui::effect_of(strings(language), model);
      }
      CAPTURE(words);
      CHECK(words.find_first_of("[{") == std::string::npos);
    }
  }
}

TEST_CASE("each hazard's picture changes with its value, and no value looks like none of them") {
  SceneStand page({336, 150}, {.drag = ui::Drag::None, .shows_value = false});
  for (const Hazard hazard : kAllHazards) {
    CAPTURE(key_of(hazard));
    const InputInfo& info = info_of(usual_input(hazard));
    page.show(hazard, std::nullopt);
    CHECK(page.has("img", "色のない絵"));
    const std::vector<ui::Color> unknown = page.pixels();
    page.show(hazard, info.low);
    const std::vector<ui::Color> least = page.pixels();
    page.show(hazard, info.kind == InputKind::YesNo ? kYes : (info.low + info.high) / 2);
    CHECK(share_that_differs(least, unknown) > 0.9);
    CHECK(share_that_differs(least, page.pixels()) > 0.02);
  }
}

TEST_CASE("a picture stays within a few thousand vertices, whatever the value and the size") {
  for (const auto& [size, most] :
       {std::pair<ui::Point, int>{{336, 150}, 6000}, {{1000, 700}, 11000}, {{900, 130}, 9000}}) {
    SceneStand page(size);
    for (const Hazard hazard : kAllHazards) {
      const InputInfo& info = info_of(usual_input(hazard));
      for (const Fixed value : {info.min, (info.low + info.high) / 2, info.high, info.max}) {
        page.show(hazard, value);
        CAPTURE(key_of(hazard));
        CAPTURE(value);
        CHECK(page.stage.render().TotalVtxCount < most);
      }
    }
  }
}

TEST_CASE("a sideways drag runs through the range in the input's steps") {
  SceneStand page({336, 150}, {.low = 0, .high = whole(50)});
  page.drag(page.find("img"), {{20, 60}, {168, 90}});
  CHECK(page.state.scenario.get(Input::Wind) == whole(25));
  page.drag(page.find("img"), {{168, 60}, {900, 60}});
  CHECK(page.state.scenario.get(Input::Wind) == whole(50));
  page.drag(page.find("img"), {{101, 60}});
  CHECK(page.state.scenario.get(Input::Wind) == whole(13));
  CHECK(page.has("img", "13 m/s"));
}

TEST_CASE("a free drag piles snow up to the finger") {
  SceneStand page({380, 216}, {.drag = ui::Drag::Free});  // a pixel is then a centimetre, and the road lies at 200
  page.show(Hazard::Snow, 0);
  page.drag(page.find("img"), {{300, 200}, {300, 165}});
  CHECK(page.state.scenario.get(snowfall_over(12)) == whole(35));
  page.drag(page.find("img"), {{300, 165}, {300, 215}});
  CHECK(page.state.scenario.get(snowfall_over(12)) == 0);
}

TEST_CASE("on a phone, 50 cm of snow stands 20 pixels above 25 cm") {
  SceneStand page({344, 220}, {.drag = ui::Drag::Free});
  const auto row_of = [&](int depth) {
    float row = 219;
    do {
      page.drag(page.find("img"), {{300, --row}});
    } while (page.state.scenario.get(snowfall_over(12)) < whole(depth));
    return row;
  };
  page.show(Hazard::Snow, 0);
  const float shallow = row_of(25);
  CHECK(shallow - row_of(50) >= 20);
  CHECK(pictured_at(Hazard::Snow, snowfall_over(12), whole(25)).people == People::Strolling);
  CHECK(pictured_at(Hazard::Snow, snowfall_over(12), whole(50)).people == People::Struggling);
}

TEST_CASE("marks are drawn only when they are given") {
  const ui::Mark marks[] = {{.value = whole(10), .tier = Tier::Warning, .name = "警報"}};
  const auto shows_warning = [](const ui::SceneStyle& style) {
    SceneStand page({336, 150}, style);
    page.show(Hazard::Snow, whole(3));
    const std::vector<ui::Color> pixels = page.pixels();
    return std::count(pixels.begin(), pixels.end(), ui::swatch_of(Tier::Warning).fill) > 0;
  };
  CHECK(shows_warning({.marks = marks}));
  CHECK_FALSE(shows_warning({}));
}

TEST_CASE("thunder follows the answer to the town's own question") {
  SceneStand page;
  page.state.hazard = Hazard::Thunder;
  page.choose_town("3130200");
  page.give({"judge@落雷等により被害=yes"});
  CHECK(page.has("img", "雷が落ち"));
  page.give({"judge@落雷等により被害=no"});
  CHECK(page.has("img", "雷のない"));
}

TEST_CASE("a scene moves for a few seconds after it is used, and then asks for no frame") {
  SceneStand page;
  page.show(Hazard::Wind, whole(20));
  CHECK_FALSE(page.host.wake_time);
  page.drag(page.find("img"), {{200, 60}});
  const std::vector<ui::Color> first = page.pixels();
  page.wait(500);
  CHECK(page.host.wake_time);
  CHECK(page.pixels() != first);
  page.wait(ui::kMovesForMs);
  CHECK_FALSE(page.host.wake_time);
  const std::vector<ui::Color> last = page.pixels();
  page.wait(700);
  page.settle();
  CHECK(page.pixels() == last);
}

TEST_CASE("a scene is still under reduced motion, and out of view") {
  SceneStand reduced;
  reduced.reduce_motion();
  reduced.drag(reduced.find("img"), {{200, 60}});
  CHECK(reduced.state.scenario.get(Input::Wind));
  CHECK_FALSE(reduced.host.wake_time);

  PartStand below({336, 400}, [](const ui::Screen& s) {
    s.ui.button("ボタン");
    s.ui.space(600);
    ui::scene(s, Hazard::Wind, s.weather);
  });
  below.give({"wind=20"});
  below.press("button", "ボタン");
  CHECK_FALSE(below.host.wake_time);
  below.reveal(below.find("img"));
  CHECK(below.host.wake_time);
}

}  // namespace
}  // namespace kijun::test
