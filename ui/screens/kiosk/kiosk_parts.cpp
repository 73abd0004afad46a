#include "ui/screens/kiosk/kiosk_parts.h"

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "ui/data/kiosk.h"
#include "ui/parts/page.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

constexpr int kQuietModules = 4;  // the margin that a reader needs

// Returns false if the address is too long for a code.
bool draw_code(const Screen& s, std::string_view address, std::string_view name, float side) {
  const std::string modules = s.host.qr_code(address);
  if (modules.empty()) return false;
  const int count = static_cast<int>(std::lround(std::sqrt(modules.size())));
  side = std::min(side, s.ui.width());
  const float module = side / static_cast<float>(count + 2 * kQuietModules);
  Figure figure = s.ui.figure(name, {.height = side});
  const float left = (figure.width - side) / 2;
  figure.fill({left, 0, side, side}, 0xFFFFFFFF);  // black on white in every theme
  for (int i = 0; i < count * count; ++i) {
    if (modules[static_cast<size_t>(i)] != '1') continue;
    const int row = i / count;
    figure.fill({left + module * static_cast<float>(i % count + kQuietModules),
                 module * static_cast<float>(row + kQuietModules), module, module},
                0xFF000000);
  }
  return true;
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
  const std::vector<std::string_view> lines = split(trim(words), '\n');
  const size_t half = (lines.size() + 1) / 2;
  const std::string_view first(lines.front().data(),
                               lines[half - 1].data() + lines[half - 1].size() - lines.front().data());
  const std::string_view second = trim(trim(words).substr(first.size()));
  const float column = (s.ui.width() - 32) / 2;
  for (const Size size : {Size::Title, Size::Lead, Size::Body}) {
    const TextStyle style{.size = size, .lang = lang};
    const float whole = s.ui.text_height(words, s.ui.width(), style);
    const float halved = std::max(s.ui.text_height(first, column, style), s.ui.text_height(second, column, style));
    if (std::min(whole, halved) > height && size != Size::Body) continue;
    if (whole <= std::max(height, halved)) return s.ui.text(words, style);
    auto columns = s.ui.columns({1, 1}, {.gap = 32});
    s.ui.text(first, style);
    return s.ui.text(second, style);
  }
}

void closing_words(const Screen& s, float height) {
  const Closing& closing = s.library.settings().closing;
  const Language language = closing.language_for(s.text.language());
  s.ui.heading(1, s.text("kiosk.closing"), {.align = Align::Center});
  const bool coded = s.kiosk && !closing.address.empty();
  const float side = std::min(height * 0.45F, 220.F);
  const bool beside = coded && s.wide();
  auto layout = beside ? s.ui.columns({1, side + 60}, {.middle = true}) : s.ui.stack();
  {
    auto words = s.ui.stack();
    const std::string& text = closing.text_for(language);
    if (!text.empty())
      fitted_words(s, text, coded && !beside ? height - side : height, language == Language::English ? "en" : "ja");
  }
  if (closing.address.empty()) return;
  if (!s.kiosk) return s.ui.link(closing.address, closing.address);
  auto code = s.ui.stack({.gap = 4, .align = Align::Center});
  draw_code(s, closing.address, closing.address, side);
  s.ui.text(closing.address);
}

}  // namespace kijun::ui
