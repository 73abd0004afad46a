#include "ui/screens/try/trial_result.h"

#include "core/report/describe.h"
#include "core/rules/forecast.h"
#include "ui/parts/page.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kKikikuru = "https://www.jma.go.jp/bosai/risk/";

// Only a link can bring two such figures, since a new figure replaces those that it contradicts.
void contradiction_notice(const Screen& s, const Ladder& ladder) {
  for (const Contradiction& contradiction : contradictions_of(s.state.scenario)) {
    const Setting& other = contradiction.other;
    if (!is_among(ladder.values, contradiction.stated) && !is_among(ladder.values, other)) continue;
    auto box = s.ui.stack({.id = "contradiction", .surface = Surface::Error, .gap = 4, .padding = 8});
    s.ui.text(describe(s.text, contradiction));
    const std::string label = s.text("try.drop_value", {{"value", report::setting_text(s.text, other)}});
    if (s.ui.button(label, {.icon = Icon::Cross, .id = "drop"})) s.emit(ClearValue{other.input, other.zone});
    return;
  }
}

void level_line(const Screen& s, const Product& product, bool upright) {
  const std::string label = rung_name(s.text, product);
  const std::string name = product_name(s.text, product);
  auto line = upright ? s.ui.stack({.gap = 6}) : s.ui.columns({5.5F * s.ui.em(), 1}, {.gap = 10, .middle = true});
  if (s.ui.button(label, {.wide = true, .name = name, .tier = product.tier}))
    s.emit(OpenCard{std::string(product.code)});
  s.ui.text(report::calls_for(s.text, product), {.bold = product.tier == Tier::Urgent});
}

}  // namespace

void trial_result(const Screen& s, const Trial& trial, float lines, bool compact) {
  auto section = s.ui.stack({.id = "result", .region = Region::Section, .name = s.text("try.result"), .gap = 4});
  result_summary(s, trial.ladder, trial.answer, {trial.calm, compact, lines});
  contradiction_notice(s, trial.ladder);
}

void level_guide(const Screen& s, Hazard hazard) {
  const std::string title = s.text("try.levels", {{"hazard", hazard_name(s.text, hazard)}});
  auto card = s.ui.stack(
      {.id = "levels", .region = Region::Section, .name = title, .surface = Surface::Card, .gap = 8, .padding = 12});
  s.ui.heading(2, title, {.size = Size::Lead});
  const bool side_by_side = s.ui.width() >= 44 * s.ui.em();
  {
    auto sides = side_by_side ? s.ui.columns({3.1F, 1}, {.gap = 32}) : s.ui.stack({.gap = 8});
    {
      auto in_time = s.ui.stack({.gap = 6});
      {
        auto levels = side_by_side ? s.ui.columns({1, 1, 1}) : s.ui.stack({.gap = 8});
        for (const Tier tier : {Tier::Advisory, Tier::Warning, Tier::Urgent})
          level_line(s, *find_product(hazard, tier), side_by_side);
      }
      s.ui.text(s.text("app.out_by_four"), {.tone = Tone::Accent, .bold = true, .align = Align::Center});
      s.ui.divider();
    }
    level_line(s, *find_product(hazard, Tier::Emergency), side_by_side);
  }
  if (hazard == Hazard::Surge) return;
  s.kiosk ? s.ui.text(s.text("try.kikikuru")) : s.ui.link(s.text("try.kikikuru_link"), kKikikuru);
}

}  // namespace kijun::ui
