// What a scene shows, as a pure function of the weather. The drawing and its description both read this.
#pragma once

#include <optional>
#include <string>

#include "core/base/strings.h"
#include "core/rules/weather.h"
#include "core/table/products.h"

namespace kijun::ui {

enum class Scenery : uint8_t { Street, Coast, Hillside };
enum class People : uint8_t { Strolling, Struggling, Falling, Clinging, Indoors, Gone };

// The sizes in the drawing that its words speak of, in cm.
inline constexpr int kBootHeight = 30, kTyreHeight = 55, kChildHeight = 115, kAdultHeight = 170;
inline constexpr int kSeaWallHeight = 250;  // above the mean sea; it is no real town's
inline constexpr float kStreaming = 0.3F;   // the flood from which water runs down the road

struct SceneModel {
  Hazard hazard = Hazard::Wind;
  Scenery scenery = Scenery::Street;
  Input input = Input::Wind;   // the quantity that the picture follows
  std::optional<Fixed> value;  // none: the picture is a colourless sketch, and all below stays as it is
  bool assumed = false;        // the picture rests on what is only usual: a gust's mean wind, or a day's worst hour
  int step = 0;                // on the hazard's scale, if it has one

  People people = People::Strolling;
  float wind = 0;       // m/s
  float rain = 0;       // mm/h
  float snow = 0;       // cm on the ground
  float wave = 0;       // cm from trough to crest
  float tide = 0;       // cm above the mean sea
  float sight = 12000;  // m
  // These run from 0 to 1, and stand for no measured figure.
  float gloom = 0, flakes = 0, flood = 0;
  float strength = 0;  // of what only the simpler pictures show: dryness, cold, frost, ice, thaw, or water in the soil
  bool operator==(const SceneModel&) const = default;
};

// The picture follows `input` if that has a value, and otherwise the first of the hazard's own quantities that has.
// `question` names the judgement to follow where `input` is Input::Judge.
SceneModel model_of(Hazard hazard, const Weather& weather, std::optional<Input> input = {}, Name question = 0);

std::string description_of(const Strings& text, const SceneModel& model);  // for those who cannot see it
std::string effect_of(const Strings& text, const SceneModel& model);       // what that strength does to people

}  // namespace kijun::ui
