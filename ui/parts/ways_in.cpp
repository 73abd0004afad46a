#include "ui/parts/ways_in.h"

#include "ui/parts/page.h"

namespace kijun::ui {

void snow_example_button(const Screen& s) {
  const std::string& hint = s.text("compare.example_hint");
  const Icon icon = is_cramped(s) ? Icon::None : Icon::Snow;
  if (!s.ui.button(s.text("compare.example"), {.emphasis = Emphasis::Row, .icon = icon, .detail = hint})) return;
  s.emit(SetWeather{{{{snowfall_over(12), "", whole(10)}}}, Hazard::Snow});
  s.emit(Chart{snowfall_over(12)});
  s.emit(Navigate{View::Compare});
  s.emit(JumpTo{});
}

}  // namespace kijun::ui
