#include "ui/parts/ways_in.h"

#include "ui/parts/page.h"

namespace kijun::ui {

void view_button(const Screen& s, View view) {
  const std::string hint = s.text("app.hint." + std::string(key_of(view)));
  const Icon icon = is_cramped(s) ? Icon::None : icon_of(view);
  if (s.ui.button(view_name(s.text, view), {.emphasis = Emphasis::Row, .icon = icon, .detail = hint})) {
    s.emit(Navigate{view});
  }
}

void snow_example_button(const Screen& s) {
  const std::string hint = s.text("compare.example_hint");
  const Icon icon = is_cramped(s) ? Icon::None : Icon::Snow;
  if (!s.ui.button(s.text("compare.example"), {.emphasis = Emphasis::Row, .icon = icon, .detail = hint})) return;
  s.emit(SetWeather{{{{snowfall_over(12), "", whole(10)}}}, Hazard::Snow});
  s.emit(Chart{snowfall_over(12)});
  s.emit(Navigate{View::Compare});
  s.emit(JumpTo{});
}

}  // namespace kijun::ui
