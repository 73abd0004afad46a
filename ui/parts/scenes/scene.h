// A drawing of the weather that follows a value, and in which the value can be dragged.
//
//   if (auto dragged = scene(s, Hazard::Wind, s.weather, {.height = 160})) s.emit(SetValue{*dragged});
//   s.ui.text(scene_effect(s.text, Hazard::Wind, s.weather));
#pragma once

#include <optional>
#include <span>
#include <string>

#include "ui/parts/screen.h"
#include "ui/parts/track_bands.h"

namespace kijun::ui {

struct SceneStyle {
  float height = 180;
  std::optional<Input> input;   // the quantity that is dragged; none: the one that the hazard's picture shows
  Drag drag = Drag::Sideways;   // Free: up and down too, and snow and water follow the finger
  Fixed low = 0, high = 0;      // the range of a drag; if they are equal, the input's own
  std::span<const Mark> marks;  // thresholds of `input`, for the snow pole and the sea wall
  bool shows_value = true;      // in a corner; that no value is given is always said
  bool still = false;           // it never moves
};

// As wide as there is room. Returns the value that was dragged to, for the caller to emit.
std::optional<Setting> scene(const Screen& s, Hazard hazard, const Weather& weather, const SceneStyle& style = {});

// One line on what that strength does to people.
std::string scene_effect(const Strings& text, Hazard hazard, const Weather& weather, std::optional<Input> input = {});

}  // namespace kijun::ui
