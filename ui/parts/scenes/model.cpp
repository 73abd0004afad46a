#include "ui/parts/scenes/model.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/report/describe.h"

namespace kijun::ui {
namespace {

// Where each step begins. Wind, rain and waves are JMA's scales; snow and tide are measured against the drawing.
constexpr Fixed kWindSteps[] = {whole(10), whole(15), whole(20), whole(25), whole(30), whole(35)};
constexpr Fixed kRainSteps[] = {1, whole(10), whole(20), whole(30), whole(50), whole(80)};
constexpr Fixed kWaveSteps[] = {1251, 2501, whole(4) + 1, whole(6) + 1, whole(9) + 1};
constexpr Fixed kSnowSteps[] = {
    1, whole(10), whole(kBootHeight), whole(kTyreHeight), whole(kChildHeight), whole(kAdultHeight)};
constexpr Fixed kTideSteps[] = {kSeaWallHeight * 10 + 1};
constexpr Fixed kJudgedSteps[] = {kYes};

struct Subject {
  Hazard hazard;
  Scenery scenery;
  Input inputs[3];  // the usual one first
  std::span<const Fixed> steps = {};
};
constexpr Input kNone = Input::End;
constexpr Subject kSubjects[] = {
    {Hazard::Wind, Scenery::Street, {Input::Wind, Input::Gust, kNone}, kWindSteps},
    {Hazard::Snowstorm, Scenery::Street, {Input::Wind, Input::Gust, kNone}, kWindSteps},
    {Hazard::Snow, Scenery::Street, {snowfall_over(12), Input::Snowfall, Input::SnowDepth}, kSnowSteps},
    {Hazard::Rain, Scenery::Street, {Input::Rain1h, Input::Rain24h, Input::SurfaceIndex}, kRainSteps},
    {Hazard::Wave, Scenery::Coast, {Input::Wave, kNone, kNone}, kWaveSteps},
    {Hazard::Surge, Scenery::Coast, {Input::Tide, Input::WaterLevel, kNone}, kTideSteps},
    {Hazard::Fog, Scenery::Street, {Input::Visibility, kNone, kNone}},
    {Hazard::Thunder, Scenery::Street, {Input::Judge, kNone, kNone}, kJudgedSteps},
    {Hazard::Dry, Scenery::Street, {Input::HumidityMin, Input::HumidityEffective, kNone}},
    {Hazard::Cold, Scenery::Street, {Input::TempMin, Input::TempMinAnomaly, Input::TempMeanAnomaly}},
    {Hazard::Frost, Scenery::Street, {Input::TempMin, kNone, kNone}},
    {Hazard::Snowmelt, Scenery::Street, {Input::Snowmelt24h, Input::Rain24h, Input::Judge}},
    {Hazard::Icing, Scenery::Street, {Input::Temp, Input::WaterTemp, snowfall_over(12)}},
    {Hazard::SnowAccretion, Scenery::Street, {Input::Temp, snowfall_over(12), kNone}},
    {Hazard::Avalanche, Scenery::Hillside, {Input::SnowDepth, snowfall_over(24), Input::Snowfall}},
    {Hazard::Landslide, Scenery::Hillside, {Input::SoilIndex, kNone, kNone}},
};
static_assert(std::size(kSubjects) == kHazardCount);

const Subject& subject_of(Hazard hazard) {
  return *std::find_if(std::begin(kSubjects), std::end(kSubjects),
                       [hazard](const Subject& subject) { return subject.hazard == hazard; });
}

// The value for everywhere, or failing that the worst of the zones' own.
std::optional<Fixed> given(const Weather& weather, Input input, Name question = 0) {
  if (input == kNone) return {};
  if (const Reading* answer = question ? weather.find(input, question) : nullptr) return answer->low;
  if (weather[input].exact()) return weather[input].low;
  std::optional<Fixed> worst;
  if (input == Input::Judge) return worst;
  for (const LocalReading& local : weather.local_of(input)) {
    if (local.reading.exact() && (!worst || (local.reading.low < *worst) == info_of(input).falling)) {
      worst = local.reading.low;
    }
  }
  return worst;
}

// Any period's snowfall stands in for another's.
Input with_value(const Weather& weather, Input input) {
  if (snowfall_hours(input) == 0 || given(weather, input)) return input;
  for (int hours = kMaxSnowfallHours; hours > 0; --hours) {
    if (given(weather, snowfall_over(hours))) return snowfall_over(hours);
  }
  return input;
}

float figure_of(const Weather& weather, Input input, float otherwise) {
  const std::optional<Fixed> value = given(weather, with_value(weather, input));
  return value ? static_cast<float>(*value) / kOne : otherwise;
}

float ramp(float value, float from, float to) { return std::clamp((value - from) / (to - from), 0.F, 1.F); }

void blow(SceneModel& m, const Weather& weather) {
  constexpr People kPeople[] = {People::Strolling, People::Struggling, People::Falling, People::Clinging,
                                People::Indoors};
  m.people = kPeople[std::min(m.step, 4)];
  m.gloom = ramp(m.wind, 3, 32);
  const bool blinding = given(weather, Input::BlowingSnow) == kYes;
  if (!blinding && given(weather, Input::Snowing).value_or(m.hazard == Hazard::Snowstorm ? kYes : kNo) != kYes) return;
  m.flakes = blinding ? 1 : 0.55F;
  m.snow = 8;
  m.gloom = std::max(m.gloom, 0.6F);
  m.sight = blinding ? 140 : 2500;
}

void pour(SceneModel& m) {
  if (m.rain > 0) m.gloom = 0.6F + 0.4F * ramp(m.rain, 0, 60);
  if (m.rain >= 30) m.sight = m.rain >= 50 ? 50000 / m.rain : 3000;
}

// Snow sticks to wires near 0℃, and spray freezes on a ship far below it.
void coat(SceneModel& m, const Weather& weather) {
  m.gloom = 0.6F;
  if (m.hazard == Hazard::Icing && given(weather, Input::WaterTemp)) {
    m.scenery = Scenery::Coast;
    m.people = People::Gone;
    m.wave = 30 + 100 * ramp(figure_of(weather, Input::Wind, 8), 0, 20);
    m.strength =
        ramp(figure_of(weather, Input::Temp, -8), 0, -10) * ramp(figure_of(weather, Input::WaterTemp, 0), 12, 2);
    return;
  }
  const float temperature = figure_of(weather, Input::Temp, 0), fall = figure_of(weather, snowfall_over(12), 15);
  m.flakes = std::sqrt(ramp(fall, 0, 60)) * ramp(temperature, 6, 2);
  m.snow = 15 * m.flakes;
  m.strength = std::sqrt(ramp(fall, 0, 30)) * ramp(std::abs(temperature), 6, 1);
}

}  // namespace

SceneModel model_of(Hazard hazard, const Weather& weather, std::optional<Input> input, Name question) {
  const Subject& subject = subject_of(hazard);
  SceneModel m{.hazard = hazard, .scenery = subject.scenery, .input = input.value_or(subject.inputs[0])};
  // A picture can follow only its own kinds of quantity: a temperature says nothing of the snow on a slope.
  const auto alike = [&m](Input own) {
    return own != kNone && info_of(own).unit == info_of(m.input).unit && info_of(own).kind == info_of(m.input).kind &&
           m.input != Input::StormWind;
  };
  if (std::none_of(std::begin(subject.inputs), std::end(subject.inputs), alike)) m.input = subject.inputs[0];
  for (const Input wanted : {m.input, subject.inputs[0], subject.inputs[1], subject.inputs[2]}) {
    const Input found = with_value(weather, wanted);
    m.value = given(weather, found, question);
    if (!m.value) continue;
    m.input = found;
    break;
  }
  if (!m.value) return m;

  Fixed scaled = *m.value;
  if (m.input == Input::Gust) scaled = scaled * 2 / 3;  // the stronger end of what is usual
  if (m.input == Input::Rain24h && hazard == Hazard::Rain) scaled = (scaled + 5) / 6;  // in its worst hour
  m.assumed = scaled != *m.value;
  const float value = static_cast<float>(scaled) / kOne;
  const InputInfo& info = info_of(m.input);
  const float along = m.input == Input::Judge ? 0.8F * value : ramp(*m.value, info.low, info.high);
  m.step =
      static_cast<int>(std::upper_bound(subject.steps.begin(), subject.steps.end(), scaled) - subject.steps.begin());

  switch (hazard) {
    case Hazard::Wind:
    case Hazard::Snowstorm:
      m.wind = value;
      blow(m, weather);
      break;
    case Hazard::Snow:
      m.snow = value;
      m.flakes = std::sqrt(ramp(value, 0, 60));
      m.gloom = value > 0 ? 0.35F + 0.55F * ramp(value, 10, 60) : 0.2F;
      if (value >= kBootHeight) m.people = People::Struggling;
      break;
    case Hazard::Rain:
      // An index is not a rain: it fills the road, under whatever rain is given.
      m.rain = info.amount ? value : figure_of(weather, Input::Rain1h, 0);
      m.flood = info.amount ? ramp(value, 0, 100) : along;
      m.gloom = 0.7F * m.flood;
      if (!info.amount) m.step = 0;
      pour(m);
      if (m.rain >= 20 || m.flood >= 0.2F) m.people = People::Struggling;
      break;
    case Hazard::Wave:
      m.wave = 100 * value;
      m.wind = std::min(3 * value, 24.F);
      m.gloom = ramp(value, 0.8F, 7);
      if (m.step >= 2) m.people = People::Gone;
      break;
    case Hazard::Surge:
      m.tide = 100 * value;
      m.gloom = ramp(value, 0.3F, 3);
      m.wave = 20 + 20 * m.gloom;
      m.wind = 18 * m.gloom;
      if (value > 1) m.people = People::Gone;
      break;
    case Hazard::Fog:
      m.sight = std::max(value, 1.F);
      break;
    case Hazard::Thunder:
      m.gloom = m.step > 0 ? 1 : 0.25F;
      m.rain = 12.F * m.step;
      if (m.step > 0) m.people = People::Indoors;
      break;
    case Hazard::Dry:
      m.strength = ramp(value, 90, 15);
      m.wind = std::min(figure_of(weather, Input::Wind, 0), 9.F);
      break;
    case Hazard::Cold:
      // A summer day can be far colder than usual, so a departure from normal freezes nothing.
      m.strength = info.anomaly_of == kNone ? ramp(value, 12, -12) : 0;
      m.gloom = info.anomaly_of == kNone ? 0.35F * m.strength : 0.8F * ramp(value, 0, -10);
      if (value < -2) m.people = People::Struggling;
      break;
    case Hazard::Frost:
      m.strength = ramp(value, 8, -2);
      break;
    case Hazard::Snowmelt:
      m.strength = std::max(
          along, ramp(figure_of(weather, Input::Snowmelt24h, 0) + figure_of(weather, Input::Rain24h, 0), 0, 100));
      m.snow = 45 - 38 * m.strength;
      m.flood = 0.55F * m.strength;
      if (m.flood >= 0.2F) m.people = People::Struggling;
      m.rain = figure_of(weather, Input::Rain24h, 0) / 24;
      pour(m);
      break;
    case Hazard::Icing:
    case Hazard::SnowAccretion:
      coat(m, weather);
      break;
    case Hazard::Avalanche: {
      const float fall = std::max(figure_of(weather, snowfall_over(24), 0), figure_of(weather, Input::Snowfall, 0));
      m.snow = std::max({value, fall, figure_of(weather, Input::SnowDepth, 0)});
      m.flakes = std::sqrt(ramp(fall, 0, 80));
      m.strength = ramp(m.snow, 0, 100);
      m.gloom = 0.6F * m.flakes;
      if (m.snow >= kBootHeight) m.people = People::Gone;
      break;
    }
    case Hazard::Landslide:
      m.strength = ramp(value, 0, 300);
      m.rain = figure_of(weather, Input::Rain1h, 0);
      m.gloom = 0.7F * m.strength;
      if (m.strength > 0.25F || m.rain >= 20) m.people = People::Gone;
      pour(m);
      break;
  }
  if (m.flood >= kStreaming || m.rain >= 80) m.people = std::max(m.people, People::Indoors);  // nobody wades
  return m;
}

namespace {

// "wind.3", or "fog" for a hazard with no scale.
std::string topic_of(const SceneModel& m) {
  if (m.hazard == Hazard::Icing && m.scenery == Scenery::Coast) return "ship";
  if (m.hazard == Hazard::Rain && !info_of(m.input).amount) return "index";
  const std::string key(key_of(m.hazard == Hazard::Snowstorm ? Hazard::Wind : m.hazard));
  return subject_of(m.hazard).steps.empty() ? key : key + "." + std::to_string(m.step);
}

}  // namespace

std::string description_of(const Strings& text, const SceneModel& m) {
  const std::string quantity = m.input == Input::Judge ? hazard_name(text, m.hazard) : input_label(text, m.input);
  if (!m.value) return text("scene.description_unknown", {{"input", quantity}});
  std::string shows = text("scene.shows." + topic_of(m));
  if (m.wind > 0 && m.flakes > 0) shows += text("scene.with_snow");
  if (m.assumed && m.input == Input::Rain24h) shows = text("scene.shows.worst_hour") + shows;
  return text("scene.description",
              {{"input", quantity}, {"value", format_value(text, m.input, *m.value)}, {"shows", shows}});
}

std::string effect_of(const Strings& text, const SceneModel& m) {
  // What these do to people is the same whatever the value.
  if (m.hazard == Hazard::Thunder) return text("scene.does.thunder");
  if (!m.value && (m.hazard == Hazard::Fog || !subject_of(m.hazard).steps.empty())) return text("scene.does.unknown");
  constexpr float kCarSpeed = 60 / 3.6F;  // m/s
  const std::string effect =
      text("scene.does." + topic_of(m),
           {{"seconds", std::to_string(static_cast<int>(std::ceil(m.sight / kCarSpeed - 0.01F)))}});
  if (!m.assumed) return effect;
  return text(m.input == Input::Gust ? "scene.does.gust" : "scene.does.worst_hour", {{"effect", effect}});
}

}  // namespace kijun::ui
