#include "ui/parts/card.h"

#include "core/report/names.h"

namespace kijun::ui {

void name_card(const Screen& s) {
  const report::WarningName* name = report::find_name(s.state.card);
  if (name == nullptr) return;
  s.anchor(kCardAnchor);
  auto card = s.ui.card(name->tier);
  s.ui.heading(2, report::full_name(s.text, *name));
  if (s.ui.button(s.text("app.dismiss"))) s.emit(OpenCard{});
}

}  // namespace kijun::ui
