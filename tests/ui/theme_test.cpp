// axe cannot see the canvas, so contrast is checked here: on the palettes, and on what each view really draws.
#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/state/state.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

constexpr Theme kThemes[] = {Theme::Light, Theme::Dark, Theme::Contrast};
constexpr Point kTall{900, 2000};
constexpr double kShapes = 3;

double least_for_text(Theme theme) { return theme == Theme::Contrast ? 7 : 4.5; }

}  // namespace

TEST_CASE("contrast is WCAG's ratio") {
  CHECK(contrast(0xFF000000, 0xFFFFFFFF) == doctest::Approx(21));
  CHECK(contrast(0xFFFFFFFF, 0xFF767676) == doctest::Approx(4.54).epsilon(0.001));
}

TEST_CASE("in each theme, every colour of text and of a control's edge can be seen on every background") {
  for (const Theme theme : kThemes) {
    CAPTURE(theme);
    const Palette& p = palette_of(theme);
    for (const Color back :
         {p.page, p.surface, p.sunken, p.accent_soft, p.met.fill, p.not_met.fill, p.unknown.fill, p.error.fill}) {
      CAPTURE(back);
      for (const Color ink : {p.text, p.muted, p.accent, p.met.text, p.not_met.text, p.unknown.text, p.error.text}) {
        CHECK_MESSAGE(contrast(ink, back) >= least_for_text(theme), ink);
      }
      for (const Color line : {p.outline, p.series[0], p.series[1], p.series[2], p.series[3]}) {
        CHECK_MESSAGE(contrast(line, back) >= kShapes, line);
      }
    }
    CHECK(contrast(p.on_accent, p.accent) >= least_for_text(theme));
  }
}

TEST_CASE("a label can be read on each tier's colour") {
  for (size_t tier = 0; tier < kTierCount; ++tier) {
    const Swatch swatch = swatch_of(static_cast<Tier>(tier));
    CHECK(contrast(swatch.text, swatch.fill) >= 4.5);
  }
}

TEST_CASE("in each theme and view, every text has its contrast on what is really behind it") {
  test::Visit page;
  page.open();
  for (size_t view = 0; view < kViewCount; ++view) {
    page.go("area=3130200&wind=22&view=" + std::string(key_of(static_cast<View>(view))));
    for (const Theme theme : kThemes) {
      page.resize(kTall, theme);
      const std::vector<Color> pixels = page.pixels();
      const UiFrame& frame = page.stage.frame();
      std::vector<Rect> exempt;  // by WCAG
      for (const SemanticNode& node : frame.nodes.all()) {
        if (!test::attribute_of(node, "aria-disabled").empty()) exempt.push_back(node.rect);
      }
      REQUIRE(frame.painted.size() > 5);
      for (const UiFrame::Painted& painted : frame.painted) {
        // Above the first line's characters, where only the background is.
        const Point at{painted.rect.center().x, painted.rect.y + 1};
        const auto covers = [&](Rect rect) { return rect.contains(at); };
        if (!covers({0, 0, kTall.x, kTall.y}) || std::any_of(exempt.begin(), exempt.end(), covers)) continue;
        const Color behind =
            pixels[static_cast<size_t>(at.y) * static_cast<size_t>(kTall.x) + static_cast<size_t>(at.x)];
        for (const Run& run : painted.text->runs) {
          if (run.status || run.kind == ui::Span::Kind::Note) continue;  // on plates of their own, checked above
          const Color ink = frame.color_of(run.kind == ui::Span::Kind::Link ? Tone::Accent : run.tone, painted.ink);
          CHECK_MESSAGE(contrast(ink, behind) >= 4.5, painted.text->plain, " in theme ", theme);
        }
      }
    }
  }
}
