#include "ui/parts/picture.h"

#include <algorithm>
#include <cmath>

#include "ui/parts/page.h"
#include "ui/widgets/raster.h"
#include "ui/widgets/stage.h"

namespace kijun::ui {
namespace {

constexpr int kPictureWidth = 640;

// A comparison names its own towns and dates.
bool is_of_one_town(const Screen& s) { return !s.state.area.empty() && s.state.view != View::Compare; }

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
  if (is_of_one_town(s)) s.ui.text(edition_line(s));
  s.ui.text(s.text("app.not_real"));
  s.ui.text(s.text("app.credit", {{"address", kJmaCriteriaAddress}}), {.tone = Tone::Muted});
  s.ui.text(s.text("app.processed"), {.tone = Tone::Muted});
}

}  // namespace

Picture photograph(const Ui& ui, const Strings& text, int width, const std::function<void(Ui&)>& build) {
  Picture picture{2 * width};
  {
    Stage studio([&](Ui& own) {
      own.set_look({.strings = &text, .theme = Theme::Light});
      build(own);
    });
    studio.fonts().share(ui.stage().fonts());
    // Only the canvas follows the page's height, so that what goes by the window's height keeps its size.
    const auto side = static_cast<float>(width);
    float height = side;
    for (int take = 0; take < 2; ++take) {
      studio.set_browser({.window = {side, side}, .pixels = {2 * side, 2 * height}, .reduced_motion = true});
      studio.build();
      picture.height = static_cast<int>(2 * height);
      height = std::clamp(std::ceil(studio.page_height()), 1.F, 7 * side);
    }
    picture.pixels.reserve(static_cast<size_t>(picture.width) * picture.height);
    Raster().draw(studio.render(), palette_of(Theme::Light).page, [&](int /*top*/, int rows, const uint32_t* pixels) {
      picture.pixels.insert(picture.pixels.end(), pixels, pixels + static_cast<ptrdiff_t>(rows) * picture.width);
    });
  }
  ui.stage().make_current();
  return picture;
}

void save_picture_button(const Screen& s, const PictureContent& content) {
  if (s.kiosk) return;
  const std::string& label = s.text("widgets.save_picture");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", content.subject}});
  if (!s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Download, .name = name})) return;
  const bool own = is_of_one_town(s);
  const std::string title =
      own ? s.text("app.pair", {{"name", town_name(s, s.state.area)}, {"value", content.subject}}) : content.subject;
  const Dispatch nowhere = [](const Action& /*action*/) {};
  Picture picture = photograph(s.ui, s.text, kPictureWidth,
                               [&](Ui& ui) { compose(s.with(ui, s.state, s.weather, nowhere), content, title); });
  s.emit(SharePicture{"kijun-" + (own ? s.state.area + "-" : "") + std::string(key_of(s.state.view)) + ".png",
                      std::move(picture.pixels), picture.width});
}

}  // namespace kijun::ui
