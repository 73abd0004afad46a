#include "ui/screens/try/trial_result.h"

#include "core/report/describe.h"
#include "core/rules/forecast.h"
#include "ui/parts/card.h"
#include "ui/parts/page.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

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

void level_line(const Screen& s, Hazard hazard, Tier tier, bool across) {
  const Product* product = find_product(hazard, tier);
  if (product == nullptr) return;
  const std::string label = rung_name(s.text, *product);
  const std::string name = product_name(s.text, *product);
  const bool levelled = is_levelled(hazard);
  auto line = across || !levelled || is_cramped(s) ? s.ui.stack({.gap = 6})
                                                   : s.ui.columns({5.5F * s.ui.em(), 1}, {.gap = 10, .middle = true});
  {
    auto row = levelled ? s.ui.stack() : s.ui.row();
    if (s.ui.button(levelled ? label : name, {.wide = levelled, .name = name, .tier = tier})) {
      s.emit(OpenCard{std::string(product->code)});
    }
  }
  s.ui.text(report::calls_for(s.text, *product), {.bold = tier == Tier::Urgent});
}

}  // namespace

void trial_result(const Screen& s, const Trial& trial, float lines, bool compact) {
  auto section = s.ui.stack({.id = "result", .region = Region::Section, .name = s.text("try.result"), .gap = 4});
  result_summary(s, trial.ladder, trial.answer, {trial.calm, compact, lines});
  contradiction_notice(s, trial.ladder);
}

void level_guide(const Screen& s, Hazard hazard) {
  const bool levelled = is_levelled(hazard);
  const std::string title = s.text(levelled ? "try.levels" : "try.tiers", {{"hazard", hazard_name(s.text, hazard)}});
  auto card = s.ui.stack(
      {.id = "levels", .region = Region::Section, .name = title, .surface = Surface::Card, .gap = 8, .padding = 12});
  s.ui.heading(2, title, {.size = Size::Lead});
  const bool across = levelled && s.ui.width() >= 44 * s.ui.em();
  {
    // A line, or the edge of a plate, parts Level 5 from those at which there is still time.
    auto sides = across ? s.ui.columns({3, 1}, {.gap = 8}) : s.ui.stack({.gap = 8});
    {
      auto in_time = across ? s.ui.stack({.surface = Surface::Well, .gap = 6, .padding = 10}) : s.ui.stack({.gap = 6});
      {
        auto levels = across ? s.ui.columns({1, 1, 1}) : s.ui.stack({.gap = 8});
        for (const Tier tier : {Tier::Advisory, Tier::Warning, Tier::Urgent}) level_line(s, hazard, tier, across);
      }
      if (levelled) s.ui.text(s.text("app.out_by_four"), {.tone = Tone::Accent, .bold = true, .align = Align::Center});
      if (levelled && !across) s.ui.divider();
    }
    auto too_late = s.ui.stack({.padding = across ? 10.F : 0.F});
    level_line(s, hazard, Tier::Emergency, across);
  }
  kikikuru_line(s, hazard);
}

void kikikuru_line(const Screen& s, Hazard hazard) {
  if (hazard != Hazard::Rain && hazard != Hazard::Landslide) return;
  if (s.kiosk) return s.ui.text(s.text("try.kikikuru"));
  risk_map_link(s, *report::find_name(find_product(hazard, Tier::Warning)->code), s.text("try.kikikuru_link"));
}

}  // namespace kijun::ui
