#include "ui/state/state.h"

#include "core/base/lists.h"

namespace kijun::ui {

std::string_view key_of(View view) {
  switch (view) {
    case View::Area:
      return "area";
    case View::Table:
      return "table";
    case View::Try:
      return "try";
    case View::Sheet:
      return "sheet";
    case View::Compare:
      return "compare";
    case View::Timeline:
      return "timeline";
    case View::Grid:
      return "grid";
    case View::Guess:
      return "guess";
    case View::Lesson:
      return "lesson";
    case View::Quiz:
      return "quiz";
    case View::About:
      return "about";
    case View::Menu:
      return "menu";
  }
  return {};
}

std::string_view key_of(Piece piece) {
  static constexpr std::string_view kKeys[kPieceCount] = {"", "scene", "table", "card", "tanks"};
  return kKeys[static_cast<size_t>(piece)];
}

std::string_view key_of(ThemeChoice theme) {
  static constexpr std::string_view kKeys[kThemeChoiceCount] = {"system", "light", "dark", "contrast"};
  return kKeys[static_cast<size_t>(theme)];
}

bool State::is_open(std::string_view id) const { return lists(opened, id); }

}  // namespace kijun::ui
