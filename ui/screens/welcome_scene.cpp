#include "ui/screens/welcome_scene.h"

#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/choice.h"
#include "ui/parts/scenes/scene.h"

namespace kijun::ui {

void welcome_scene(const Screen& s, float height) {
  static constexpr struct {
    Hazard hazard;
    Input input;
    Fixed first;
  } kWeathers[] = {{Hazard::Wind, Input::Wind, whole(15)},
                   {Hazard::Rain, Input::Rain1h, whole(30)},
                   {Hazard::Snow, snowfall_over(12), whole(20)}};
  const Setting now = s.state.welcome.value_or(Setting{kWeathers[0].input, "", kWeathers[0].first});
  std::vector<Option> options;
  int shown = 0;
  for (const auto& each : kWeathers) {
    if (each.input == now.input) shown = static_cast<int>(options.size());
    options.push_back({s.text("area.scene." + std::string(key_of(each.hazard)))});
  }
  const Hazard hazard = kWeathers[shown].hazard;
  const Weather weather = weather_of({{now}});
  const std::string& invitation = s.text("area.scene");

  auto card = s.ui.stack(
      {.id = "welcome", .region = Region::Group, .name = invitation, .surface = Surface::Card, .gap = 8, .padding = 8});
  if (const auto dragged =
          scene(s, hazard, weather, {.height = height, .input = now.input, .still = !s.state.welcome})) {
    s.emit(SetWelcome{*dragged});
  }
  {
    auto line = s.ui.columns({0, 1, 0}, {.gap = 4, .min_height = 3 * s.ui.em(), .middle = true});
    const auto step = [&](const char* key, Icon icon, int by) {
      const Fixed next = std::clamp(now.value + whole(by), 0, info_of(now.input).high);
      const ButtonStyle style{.emphasis = Emphasis::Quiet, .icon = icon, .icon_only = true, .id = key};
      if (s.ui.button(s.text(key, {{"name", input_label(s.text, now.input)}}), style))
        s.emit(SetWelcome{{now.input, "", next}});
    };
    step("widgets.less", Icon::Minus, -5);
    {
      auto said = s.ui.live();
      s.ui.text(s.state.welcome ? scene_effect(s.text, hazard, weather, now.input) : invitation,
                {.align = Align::Center});
    }
    step("widgets.more", Icon::Plus, 5);
  }
  if (const auto picked =
          choice(s.ui, invitation, options, shown, {.kind = ChoiceKind::Segments, .show_label = false})) {
    s.emit(SetWelcome{{kWeathers[*picked].input, "", kWeathers[*picked].first}});
  }
}

}  // namespace kijun::ui
