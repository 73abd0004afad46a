#include "ui/app/navigation.h"

#include <algorithm>
#include <cmath>

#include "ui/parts/page.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

std::vector<View> tabs(const Screen& s, ViewRow::Way last) {
  std::vector<View> shown;
  for (const ViewRow& row : views()) {
    if (row.view == View::Grid && s.annexes == nullptr) continue;  // it would have no map
    if (row.way <= last) shown.push_back(row.view);
  }
  return shown;
}

struct Spread {
  float size = 0;  // of the labels; 0 if they do not fit side by side even at the usual size
  std::vector<float> shares;
};

// The largest size at which no label is broken. The tabs are equally wide if that leaves the longest some room.
Spread spread_of(const Screen& s, const std::vector<View>& shown) {
  const float room = s.ui.width(), count = static_cast<float>(shown.size());
  for (int size = static_cast<int>(s.ui.em()); size >= 16; --size) {
    Spread spread{static_cast<float>(size)};
    float spare = room;
    for (const View view : shown) {
      const float label = std::ceil(s.ui.text_width(view_name(s.text, view)) * spread.size / s.ui.em());
      spare -= spread.shares.emplace_back(std::max(label + (size > 16 ? 10 : 1), 44.F));
    }
    if (spare < 0) continue;
    const bool roomy = *std::max_element(spread.shares.begin(), spread.shares.end()) + 8 <= room / count;
    for (float& share : spread.shares) share = roomy ? 1 : (share + spare / count) / room;
    return spread;
  }
  return {};
}

bool fit_in_line(const Screen& s, const std::vector<View>& shown, float room) {
  for (const View view : shown) room -= s.ui.text_width(view_name(s.text, view)) + 1.875F * s.ui.em() + 28;
  return room >= 0;
}

}  // namespace

bool many_views_fit(const Screen& s, float room) { return fit_in_line(s, tabs(s, ViewRow::Way::WideTab), room); }

void navigation(const Screen& s, bool spread, bool many) {
  std::vector<View> shown = tabs(s, many ? ViewRow::Way::WideTab : ViewRow::Way::UsualTab);
  if (!many && (s.kiosk || (spread ? spread_of(s, shown).size == 0 : !fit_in_line(s, shown, s.ui.width()))))
    shown = tabs(s, ViewRow::Way::Tab);
  const auto [size, shares] = spread ? spread_of(s, shown) : Spread{};
  const std::string& name = s.text("app.navigation");
  const BoxStyle style{.region = Region::Navigation, .name = name, .gap = size > 0 ? 0.F : 4.F};
  const Scope bar = size > 0 ? s.ui.columns(shares, style) : s.ui.row(style);
  // What has no button of its own is reached through the menu, which is last.
  const View current = *std::find(shown.begin(), shown.end() - 1, s.state.view);
  for (const View view : shown) {
    if (s.ui.tab(view_name(s.text, view), row_of(view).icon, view == current, size)) s.emit(Navigate{view});
  }
}

}  // namespace kijun::ui
