#include "ui/parts/presets_row.h"

#include "ui/data/library.h"

namespace kijun::ui {

void presets_row(const Screen& s) {
  const std::string title = s.text("try.presets");
  auto group = s.ui.stack({.id = "presets", .region = Region::Group, .name = title, .gap = 0});
  {
    auto line = s.ui.row({.align = Align::Between});
    s.ui.text(title, {.bold = true});
    reset_button(s);
  }
  auto row = s.ui.row();
  for (const Preset& preset : s.library.presets()) {
    if (s.ui.button(s.text("preset." + preset.id), {.pressed = preset.scenario == s.state.scenario})) {
      s.emit(SetWeather{preset.scenario, preset.hazard});
    }
  }
}

bool presets_fit_one_line(const Screen& s) {
  constexpr float kAroundLabel = 36;  // a button's padding, and the gap to the next
  float width = 0;
  for (const Preset& preset : s.library.presets())
    width += s.ui.text_width(s.text("preset." + preset.id)) + kAroundLabel;
  return width <= s.ui.width();
}

void presets_select(const Screen& s) {
  const std::vector<Preset>& presets = s.library.presets();
  std::vector<Option> options;
  int current = -1;
  for (const Preset& preset : presets) {
    if (preset.scenario == s.state.scenario) current = static_cast<int>(options.size());
    options.push_back({.label = s.text("preset." + preset.id)});
  }
  if (const auto picked = s.ui.select(s.text("try.presets"), options, current)) {
    s.emit(SetWeather{presets[*picked].scenario, presets[*picked].hazard});
  }
}

void reset_button(const Screen& s) {
  if (s.ui.button(s.text("try.reset"), {.emphasis = Emphasis::Quiet, .icon = Icon::Reset})) {
    s.emit(SetWeather{{}, s.state.hazard});
    s.emit(ClearGrid{});
  }
}

}  // namespace kijun::ui
