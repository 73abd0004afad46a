// What only a kiosk shows: the attract screen, the idle warning, the hand-off to a phone, and the disaster notice.
#include <algorithm>
#include <cmath>

#include "core/rules/describe.h"
#include "ui/data/kiosk.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

const std::string kHandOff = "kiosk:qr";
constexpr int kQuietModules = 4;  // the margin that a reader needs

// The tables' date. It is also the staff's way in, which takes more taps than a passer-by gives it.
void date_and_staff_switch(const Screen& s) {
  {
    auto row = s.ui.row({.align = Align::Center});
    const std::string label = s.text("app.aside", {{"text", s.text("app.simulation")}, {"aside", edition_line(s)}});
    if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .id = "date"})) s.emit(StaffTap{s.host.now()});
  }
  review_notice(s);
}

void staff_dialog(const Screen& s) {
  if (s.state.kiosk.staff_taps < kStaffTaps) return;
  const bool paused = s.state.kiosk.phase == KioskPhase::DisasterNotice;
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.staff"), dismissed);
  if (s.ui.button(s.text("kiosk.staff_cancel"), {.wide = true}) || dismissed)
    s.emit(SetKioskPhase{s.state.kiosk.phase});
  if (!s.ui.button(s.text(paused ? "kiosk.staff_resume" : "kiosk.staff_pause"),
                   {.emphasis = Emphasis::Primary, .wide = true}))
    return;
  s.emit(reset_of(s.library.settings()));
  s.emit(SwitchDisasterNotice{!paused});
}

// The four tiers as steps over a slider, with the kinds of weather above the lower ones. Returns whether it was
// touched.
bool attract_picture(const Screen& s, float height) {
  const Palette& palette = s.ui.palette();
  Figure figure = s.ui.figure(s.text("kiosk.picture"), {.height = height, .drag = Drag::Sideways});
  const float step = figure.width / kTierCount;
  const float ground = height - 52;
  const float rail = height - 22;
  figure.fill({4, rail - 5, figure.width - 8, 10}, palette.outline, 5);
  figure.fill({4, rail - 5, step * 0.5F, 10}, palette.accent, 5);
  figure.circle({step * 0.5F, rail}, 20, palette.accent);
  figure.icon(Icon::Right, {step * 0.5F - 13, rail - 13, 26, 26}, palette.on_accent);

  const float disc = std::min(step * 0.27F, ground * 0.12F);
  float x = disc + 4;
  for (const Icon icon : {Icon::Wind, Icon::Rain, Icon::Snow, Icon::Wave}) {
    figure.circle({x, disc}, disc, palette.accent_soft);
    figure.icon(icon, {x - disc * 0.65F, disc * 0.35F, disc * 1.3F, disc * 1.3F}, palette.accent);
    x += 2.25F * disc;
  }

  for (size_t i = 0; i < kTierCount; ++i) {
    const auto tier = static_cast<Tier>(i);
    const float rise = (ground - 2) * static_cast<float>(i + 1) / kTierCount;
    const Rect block{step * static_cast<float>(i) + 4, ground - rise, step - 8, rise};
    figure.fill(block, swatch_of(tier).fill, 10);
    figure.stroke(block, palette.text, 1.5F, 10);
    const std::string name = strip_ruby(tier_name(s.text, tier));
    const size_t space = name.find(' ');  // an English name takes two lines
    const LabelStyle style{.color = swatch_of(tier).text,
                           .align = Align::Center,
                           .bold = true,
                           .size = s.ui.text_width(name, Size::Lead) < block.width - 8 ? Size::Lead : Size::Body};
    const float top = block.y + std::min(rise / 2, 1.5F * s.ui.em());
    figure.label({block.center().x, top}, name.substr(0, space), style);
    if (space != std::string::npos)
      figure.label({block.center().x, top + 1.4F * s.ui.em()}, name.substr(space + 1), style);
  }
  return figure.pointer && figure.pointer->phase == Pointer::Phase::Up;
}

void qr_code(const Screen& s) {
  const Settings& settings = s.library.settings();
  constexpr size_t kMostBytes = 1200;  // a phone cannot read a denser code from a screen
  const SharedLink link = shared_link(settings.public_address, s.state, settings.languages.front(), false, kMostBytes);
  const std::string modules = s.host.qr_code(link.url);
  if (modules.empty()) return s.ui.notice(s.text("kiosk.qr_too_long"), Surface::Error);
  const int count = static_cast<int>(std::lround(std::sqrt(modules.size())));
  const float side = std::min(s.ui.width(), s.ui.window().y * 0.5F);
  const float module = side / static_cast<float>(count + 2 * kQuietModules);
  Figure figure = s.ui.figure(s.text("kiosk.qr"), {.height = side});
  const float left = (figure.width - side) / 2;
  figure.fill({left, 0, side, side}, 0xFFFFFFFF);  // black on white in every theme
  for (int i = 0; i < count * count; ++i) {
    if (modules[static_cast<size_t>(i)] != '1') continue;
    const int row = i / count;
    figure.fill({left + module * static_cast<float>(i % count + kQuietModules),
                 module * static_cast<float>(row + kQuietModules), module, module},
                0xFF000000);
  }
  if (!link.left_out.empty()) return s.ui.notice(left_out_text(s.text, link), Surface::Unknown);
  s.ui.text(s.text("kiosk.qr_hint"));
}

void idle_warning(const Screen& s) {
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.idle_title"), dismissed, true);
  s.ui.text(s.text("kiosk.idle_text", {{"seconds", seconds_left(s.host, s.library.settings())}}), {.size = Size::Lead});
  if (s.ui.button(s.text("kiosk.go_on"), {.emphasis = Emphasis::Primary, .wide = true, .size = Size::Title}) ||
      dismissed) {
    s.emit(SetKioskPhase{KioskPhase::InUse});
  }
  if (s.ui.button(s.text("kiosk.finish"), {.wide = true})) s.emit(reset_of(s.library.settings()));
}

}  // namespace

void attract_screen(const Screen& s) {
  {
    auto main = s.ui.stack({.id = "attract", .region = Region::Main, .gap = 0});
    {
      auto pane = s.ui.pane({.padding = 24, .max_width = 72 * s.ui.em(), .middle = true});
      auto layout = s.wide() ? s.ui.columns({1, 1}, {.gap = 32, .middle = true}) : s.ui.stack({.gap = 32});
      {
        auto words = s.ui.stack({.gap = 16, .middle = true});
        s.ui.text(s.text("kiosk.about"),
                  {.size = Size::Title, .tone = Tone::Accent, .bold = true, .align = Align::Center});
        s.ui.heading(1, s.text("kiosk.invite"), {.size = Size::Display, .align = Align::Center});
        s.ui.text(s.text(s.state.area.empty() ? "kiosk.invite_any" : "kiosk.invite_town",
                         {{"town", town_name(s, s.state.area)}}),
                  {.size = Size::Lead, .align = Align::Center});
      }
      if (attract_picture(s, s.ui.window().y * (s.wide() ? 0.5F : 0.32F))) s.emit(SetKioskPhase{KioskPhase::InUse});
    }
    auto low = s.ui.stack({.padding = 24, .max_width = 40 * s.ui.em()});
    if (s.ui.button(s.text("kiosk.start"), {.emphasis = Emphasis::Primary, .wide = true, .size = Size::Display})) {
      s.emit(SetKioskPhase{KioskPhase::InUse});
    }
    const std::vector<Language>& languages = s.library.settings().languages;
    {
      auto row = s.ui.row({.align = Align::Center});
      for (const Language language : std::span(languages).subspan(1)) {
        const ButtonStyle style{
            .icon = Icon::Globe, .size = Size::Lead, .lang = language == Language::English ? "en" : "ja"};
        if (!s.ui.button(s.text("app.language." + std::string(code_of(language))), style)) continue;
        s.emit(ChooseLanguage{language});
        s.emit(SetKioskPhase{KioskPhase::InUse});
      }
    }
    s.ui.text(s.text("kiosk.not_real"), {.tone = Tone::Muted, .align = Align::Center});
    date_and_staff_switch(s);
  }
  staff_dialog(s);
}

void disaster_notice_screen(const Screen& s) {
  {
    auto main = s.ui.stack({.id = "notice", .region = Region::Main, .gap = 0});
    {
      auto pane = s.ui.pane({.gap = 24, .padding = 32, .max_width = 56 * s.ui.em(), .middle = true});
      s.ui.heading(1, s.text("kiosk.notice_title"), {.size = Size::Display});
      const std::string& own = s.library.settings().notice;
      s.ui.text(own.empty() ? s.text("kiosk.notice_text") : own, {.size = Size::Title});
      for (const Language language : s.library.settings().languages) {
        if (language == s.text.language() || !s.library.load_strings(language).ready) continue;
        s.ui.text(s.library.strings(language)("kiosk.notice_text"),
                  {.size = Size::Lead, .lang = language == Language::English ? "en" : "ja"});
      }
      for (const Error& notice : s.state.notices) s.ui.text(s.text.describe(notice), {.tone = Tone::Muted});
    }
    auto low = s.ui.stack({.padding = 16});
    date_and_staff_switch(s);
  }
  staff_dialog(s);
}

void kiosk_bar(const Screen& s) {
  auto row = s.ui.row({.padding = 8, .align = Align::Center});
  if (s.state.preferences.text_percent <= 125) language_choice(s, false);  // the menu has it too
  const bool hands_off = !s.library.settings().public_address.empty();
  if (hands_off && s.ui.button(s.text("kiosk.hand_off"), {.icon = Icon::Grid})) s.emit(Toggle{kHandOff});
  if (s.ui.button(s.text("kiosk.finish"), {.emphasis = Emphasis::Primary})) s.emit(reset_of(s.library.settings()));
}

void kiosk_dialogs(const Screen& s) {
  if (s.state.kiosk.phase == KioskPhase::IdleWarning) return idle_warning(s);
  if (!s.state.is_open(kHandOff)) return;
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.hand_off"), dismissed);
  qr_code(s);
  if (s.ui.button(s.text("app.dismiss"), {.emphasis = Emphasis::Primary, .wide = true}) || dismissed)
    s.emit(Toggle{kHandOff});
}

}  // namespace kijun::ui
