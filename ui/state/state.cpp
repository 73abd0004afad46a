#include "ui/state/state.h"

#include <algorithm>

namespace kijun::ui {

std::string_view key_of(View view) {
  static constexpr std::string_view kKeys[kViewCount] = {"area", "table",  "try",  "compare", "timeline",
                                                         "grid", "lesson", "quiz", "about",   "menu"};
  return kKeys[static_cast<size_t>(view)];
}

bool needs_town(View view) {
  return view == View::Table || view == View::Try || view == View::Timeline || view == View::Grid || view == View::Quiz;
}

std::string_view key_of(ThemeChoice theme) {
  static constexpr std::string_view kKeys[kThemeChoiceCount] = {"system", "light", "dark", "contrast"};
  return kKeys[static_cast<size_t>(theme)];
}

bool State::is_open(std::string_view id) const { return std::find(opened.begin(), opened.end(), id) != opened.end(); }

}  // namespace kijun::ui
