#include "ui/screens/kiosk/kiosk_parts.h"

#include <algorithm>

#include "core/base/qr_code.h"
#include "core/base/text.h"
#include "ui/data/kiosk.h"
#include "ui/screens/learn/furigana.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

// Returns false if the address is too long for a code.
bool draw_code(const Screen& s, std::string_view address, std::string_view name, float side) {
  const QrCode& code = s.kept(address, [&] { return qr_code_of(address); });
  if (code.size == 0) return false;
  side = std::min(side, s.ui.width());
  const float module = side / static_cast<float>(code.size + 2 * QrCode::kQuietZone);
  const auto at = [&](int index) { return module * static_cast<float>(index + QrCode::kQuietZone); };
  Figure figure = s.ui.figure(name, {.height = side});
  const float left = (figure.width - side) / 2;
  figure.fill({left, 0, side, side}, 0xFFFFFFFF);  // black on white in every theme
  for (int y = 0; y < code.size; ++y) {
    for (int x = 0; x < code.size; ++x) {
      if (code.dark(x, y)) figure.fill({left + at(x), at(y), module, module}, 0xFF000000);
    }
  }
  return true;
}

constexpr float kColumnGap = 24;

// Sets the lines in `count` columns, if they fit so.
bool set_in_columns(const Screen& s, const std::vector<std::string_view>& lines, size_t count, float height,
                    const TextStyle& style) {
  const float width = (s.ui.width() + kColumnGap) / static_cast<float>(count) - kColumnGap - 1;
  if (count > 1 && width < 12 * s.ui.em()) return false;
  std::vector<std::string_view> columns;
  const size_t each = (lines.size() + count - 1) / count;
  for (size_t first = 0; first < lines.size(); first += each) {
    const std::string_view last = lines[std::min(first + each, lines.size()) - 1];
    columns.emplace_back(lines[first].data(), last.data() + last.size() - lines[first].data());
    if (s.ui.text_height(columns.back(), width, style) > height) return false;
  }
  auto row = s.ui.columns(std::vector<float>(count, 1), {.gap = kColumnGap});
  for (const std::string_view column : columns) s.ui.text(column, style);
  return true;
}

void closing_code(const Screen& s, std::string_view address, float side) {
  constexpr size_t kMostShown = 60;  // nobody copies more by hand
  auto code = s.ui.stack({.gap = 4, .align = Align::Center});
  draw_code(s, address, address, side);
  s.ui.text(address.size() <= kMostShown ? address : address.substr(0, address.find_first_of("/?#", 8)));
}

}  // namespace

void end_visit(const Screen& s) { s.emit(reset_of(s.library.settings())); }

bool hands_off(const Screen& s) { return s.kiosk && !s.library.settings().public_address.empty(); }

void qr_code(const Screen& s, const State& state, float side) {
  const Settings& settings = s.library.settings();
  constexpr size_t kMostBytes = 1200;  // a phone cannot read a denser code from a screen
  const SharedLink link = shared_link(settings.public_address, state, settings.languages.front(), false, kMostBytes);
  if (!draw_code(s, link.url, s.text("kiosk.qr"), side))
    return s.ui.notice(s.text("kiosk.qr_too_long"), Surface::Error);
  if (!link.left_out.empty()) s.ui.notice(left_out_text(s.text, link), Surface::Unknown);
}

void fitted_words(const Screen& s, std::string_view words, float height, std::string_view lang) {
  // Too many lines for any size are run together.
  std::string joined;
  for (const std::string_view line : split(words, '\n')) {
    if (!trim(line).empty()) joined.append(joined.empty() ? "" : " / ").append(trim(line));
  }
  for (const std::string_view text : {trim(words), std::string_view(joined)}) {
    const std::vector<std::string_view> lines = split(text, '\n');
    for (const Size size : {Size::Title, Size::Lead, Size::Body, Size::Small}) {
      for (size_t count = 1; count <= std::min<size_t>(lines.size(), 3); ++count) {
        if (set_in_columns(s, lines, count, height, {.size = size, .lang = lang})) return;
      }
    }
  }
  s.ui.text(joined, {.size = Size::Small, .lang = lang});
}

void closing_screen(const Screen& s) {
  constexpr float kPadding = 20, kGap = 12;
  const Settings& settings = s.library.settings();
  const Closing& closing = settings.closing;
  const Language language = closing.language_for(s.text.language());
  const std::string& words = closing.text_for(language);
  const char* lang = language == Language::English ? "en" : "ja";
  // The words are the operator's, whichever town the visitor has chosen.
  const Area* home = s.library.areas().find(settings.home);
  const std::string title = home == nullptr || !home->city.empty()
                                ? s.text("app.notices")
                                : s.text("kiosk.closing", {{"town", town_with_furigana(s, home->code)}});
  const bool coded = s.kiosk && !closing.address.empty(), beside = coded && s.ui.window().x > s.ui.window().y;
  const float side = std::min(s.ui.window().y * 0.36F, 220.F);
  {
    auto pane = s.ui.pane({.id = "closing", .padding = kPadding, .max_width = 76 * s.ui.em(), .middle = true});
    auto sides = beside ? s.ui.columns({1, side + 40}, {.gap = 24}) : s.ui.stack();
    {
      auto column = s.ui.stack({.gap = kGap});
      const float heading = s.ui.text_height(title, s.ui.width(), {.size = Size::Title, .bold = true});
      s.ui.heading(1, title, {.align = beside ? Align::Start : Align::Center});
      if (s.kiosk) {
        fitted_words(s, words, s.ui.height() - 2 * kPadding - heading - kGap, lang);
      } else {
        s.ui.text(words, {.size = Size::Lead, .lang = lang});
        if (!closing.address.empty()) s.ui.link(closing.address, closing.address);
      }
    }
    if (beside) closing_code(s, closing.address, side);
  }
  if (!coded || beside) return;
  auto pinned = s.ui.stack({.padding = 8});  // outside the pane, so that no words can move it
  closing_code(s, closing.address, side);
}

}  // namespace kijun::ui
