// What only a kiosk shows: its first screen, the idle warning, the hand-off to a phone, and the disaster notice.
#include "ui/data/kiosk.h"
#include "ui/parts/page.h"
#include "ui/screens/kiosk/kiosk_parts.h"
#include "ui/screens/kiosk/staff.h"
#include "ui/screens/learn/furigana.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

const std::string kHandOff = "kiosk:qr";

void language_buttons(const Screen& s) {
  const std::vector<Language>& languages = s.library.settings().languages;
  if (languages.size() < 2) return;
  auto row = s.ui.row({.gap = 12, .align = Align::Center});
  for (const Language language : languages) {
    const std::string& name = s.text("app.language." + std::string(code_of(language)));
    if (s.ui.button(strip_ruby(name), {.size = Size::Lead,
                                       .pressed = language == s.state.language,
                                       .lang = language == Language::English ? "en" : "ja"})) {
      s.emit(ChooseLanguage{language});
    }
  }
}

// Above the date, where the staff's switch is.
void staff_notices(const Screen& s) {
  for (const Error& notice : s.state.notices) s.ui.notice(s.text.describe(notice), Surface::Error);
}

void idle_warning(const Screen& s) {
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.idle_title"), dismissed, true);
  s.ui.text(s.text("kiosk.idle_text", {{"seconds", seconds_left(s.host, s.library.settings())}}), {.size = Size::Lead});
  if (s.ui.button(s.text("kiosk.go_on"), {.emphasis = Emphasis::Primary, .wide = true, .size = Size::Title}) ||
      dismissed) {
    s.emit(SetKioskPhase{KioskPhase::InUse});
  }
  if (s.ui.button(s.text("kiosk.finish"), {.wide = true})) end_visit(s);
}

}  // namespace

void attract_screen(const Screen& s) {
  {
    auto main = s.ui.stack({.id = "attract", .region = Region::Main, .gap = 0});
    {
      auto pane = s.ui.pane({.gap = s.wide() ? 4.F : 16.F, .padding = 16, .middle = true});
      const auto say = [&](const char* key) {
        return with_furigana(s.text, s.text(key, {{"town", town_with_furigana(s, s.state.area)}}));
      };
      s.ui.text(say("kiosk.about"), {.size = Size::Title, .tone = Tone::Accent, .bold = true, .align = Align::Center});
      s.ui.heading(1, say("guess.invite"), {.size = Size::Display, .align = Align::Center});
      s.ui.text(say(s.state.area.empty()                ? "guess.invite_any"
                    : s.library.has_table(s.state.area) ? "guess.invite_town"
                                                        : "guess.invite_example"),
                {.size = Size::Lead, .align = Align::Center});
      review_notice(s);
    }
    auto low = s.ui.stack({.gap = 12, .padding = 16, .max_width = 72 * s.ui.em()});
    guess_tiles(s);
    language_buttons(s);
    staff_notices(s);
    auto foot = s.ui.stack({.gap = 0});
    s.ui.text(s.text("kiosk.not_real"), {.tone = Tone::Muted, .align = Align::Center});
    date_and_staff_switch(s);
  }
  staff_dialog(s);
}

// Nothing about the tables' review stands here: in a disaster it would only be in the way.
void disaster_notice_screen(const Screen& s) {
  {
    auto main = s.ui.stack({.id = "notice", .region = Region::Main, .gap = 0});
    {
      constexpr float kGap = 12, kPadding = 24;
      auto pane = s.ui.pane({.gap = kGap, .padding = kPadding, .max_width = 72 * s.ui.em(), .middle = true});
      const std::string& own = s.library.settings().notice;
      const std::string& title = s.text("kiosk.notice_title");
      const Size title_size = own.empty() ? Size::Display : Size::Title;
      float left = s.ui.height() - 2 * kPadding - kGap -
                   s.ui.text_height(title, s.ui.width(), {.size = title_size, .bold = true});
      std::vector<std::pair<std::string, Language>> others;
      for (const Language language : s.library.settings().languages) {
        if (language == s.text.language() || !s.need(Data::Languages).ready) continue;
        others.emplace_back(s.library.strings(language)("kiosk.notice_text"), language);
        left -= s.ui.text_height(others.back().first, s.ui.width()) + kGap;
      }
      s.ui.heading(1, title, {.size = title_size});
      fitted_words(s, own.empty() ? s.text("kiosk.notice_text") : own, left);
      for (const auto& [words, language] : others)
        s.ui.text(words, {.lang = language == Language::English ? "en" : "ja"});
    }
    auto foot = s.ui.stack({.gap = 0, .padding = 8});
    staff_notices(s);
    date_and_staff_switch(s);
  }
  staff_dialog(s);
}

void kiosk_bar(const Screen& s) {
  auto row = s.ui.row({.padding = 8, .align = Align::Center});
  if (s.state.preferences.text_percent <= 125) language_choice(s, false);  // the menu has it too
  if (hands_off(s) && s.ui.button(s.text("kiosk.hand_off"), {.icon = Icon::Grid})) s.emit(Toggle{kHandOff});
  if (s.ui.button(s.text("kiosk.finish"), {.emphasis = Emphasis::Primary})) end_visit(s);
}

void kiosk_dialogs(const Screen& s) {
  if (s.state.kiosk.phase == KioskPhase::IdleWarning) return idle_warning(s);
  if (!s.state.is_open(kHandOff)) return;
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.hand_off"), dismissed);
  s.ui.text(s.text("kiosk.qr_hint"));
  qr_code(s, s.state, s.ui.window().y * 0.5F);
  if (s.ui.button(s.text("app.dismiss"), {.emphasis = Emphasis::Primary, .wide = true}) || dismissed)
    s.emit(Toggle{kHandOff});
}

}  // namespace kijun::ui
