#include "ui/parts/picture.h"

#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr float kPictureWidth = 640;

void compose(const Screen& s, const PictureContent& content, const std::string& title) {
  auto page = s.ui.stack({.gap = 10, .padding = 20});
  {
    auto top = s.ui.columns({1, 0}, {.middle = true});
    s.ui.heading(1, title);
    s.ui.tag(s.text("app.simulation"), Icon::Info);
  }
  content.draw(s);
  auto words = s.ui.stack({.gap = 2});
  for (const std::string& line : content.weather()) s.ui.text(line, {.bold = true});
  s.ui.text(edition_line(s));
  s.ui.text(s.text("app.not_real"));
  s.ui.text(s.text("app.credit", {{"address", kOriginalTables}}), {.tone = Tone::Muted});
  s.ui.text(s.text("app.processed"), {.tone = Tone::Muted});
}

}  // namespace

void save_picture_button(const Screen& s, const PictureContent& content, bool icon_only) {
  if (s.kiosk) return;
  const std::string label = s.text("widgets.save_picture");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", content.subject}});
  if (!s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Download, .icon_only = icon_only, .name = name}))
    return;
  const std::string title =
      s.state.area.empty() ? content.subject
                           : s.text("app.pair", {{"name", town_name(s, s.state.area)}, {"value", content.subject}});
  const Dispatch nowhere = [](const Action& /*action*/) {};
  const Picture picture = s.ui.photograph(kPictureWidth, [&](Ui& ui) { compose(s.on(ui, nowhere), content, title); });
  s.host.share_picture(
      "kijun-" + (s.state.area.empty() ? "" : s.state.area + "-") + std::string(key_of(s.state.view)) + ".png",
      picture.pixels, picture.width);
}

}  // namespace kijun::ui
