#include "ui/parts/presets_row.h"

namespace kijun::ui {

void presets_row(const Screen& s) {
  const std::string& title = s.text("try.presets");
  auto group = s.ui.stack({.id = "presets", .region = Region::Group, .name = title, .gap = 0});
  {
    auto line = s.ui.row({.align = Align::Between});
    s.ui.text(title, {.bold = true});
    if (s.ui.button(s.text("try.reset"), {.emphasis = Emphasis::Quiet, .icon = Icon::Reset})) {
      s.emit(SetWeather{{}, s.state.hazard});
      s.emit(ClearGrid{});
    }
  }
  auto row = s.ui.row();
  for (const Preset& preset : s.library.presets()) {
    if (s.ui.button(s.text("preset." + preset.id), {.pressed = preset.scenario == s.state.scenario})) {
      s.emit(SetWeather{preset.scenario, preset.hazard});
    }
  }
}

}  // namespace kijun::ui
