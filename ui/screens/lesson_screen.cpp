// A short guided lesson: the four tiers, what each calls for, and why towns differ.
#include "core/rules/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/ways_in.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

// Steps 2 to 5 are the tiers, from the lowest up.
std::optional<Tier> tier_of_step(size_t step) {
  return step >= 1 && step <= kTierCount ? std::optional(static_cast<Tier>(step - 1)) : std::nullopt;
}

std::string level_name(const Strings& text, Tier tier) {
  return text("learn.level", {{"level", level_of(*find_product(Hazard::Rain, tier))}});
}

// All four, with `lit` filled and its action spelled out; with none, all are filled.
void ladder(const Screen& s, std::optional<Tier> lit) {
  auto stack = s.ui.stack({.gap = 4});
  for (const Tier tier : {Tier::Emergency, Tier::Urgent, Tier::Warning, Tier::Advisory}) {
    {
      auto rung =
          s.ui.stack({.surface = Surface::Card, .tier = tier, .filled = !lit || lit == tier, .gap = 0, .padding = 10});
      s.ui.text(s.text("app.aside", {{"text", tier_name(s.text, tier)}, {"aside", level_name(s.text, tier)}}),
                {.size = lit == tier ? Size::Lead : Size::Body, .bold = true});
      if (lit == tier) s.ui.text(s.text("app.action." + std::string(key_of(tier))));
    }
    if (tier != Tier::Emergency) continue;
    s.ui.text(s.text("app.out_by_four"), {.bold = true, .align = Align::Center});
    Figure line = s.ui.figure(s.text("learn.line"), {.height = 6});
    line.line({0, 2}, {line.width, 2}, s.ui.palette().text, 3, true);
  }
}

void town_example(const Screen& s, Tier tier) {
  const Product* product = find_product(Hazard::Wind, tier);
  if (s.town == nullptr || product == nullptr || s.town->products[index_of(*product)].criteria.empty()) return;
  const Criterion& criterion = s.town->criteria[s.town->products[index_of(*product)].criteria.front()];
  auto well = s.ui.stack({.surface = Surface::Well, .gap = 4});
  s.ui.text(
      s.text("learn.example", {{"town", town_name(s, s.state.area)}, {"product", product_name(s.text, *product)}}),
      {.bold = true});
  s.ui.text(plain_reading(s.text, criterion));
  s.ui.text(s.text("learn.no_level"), {.tone = Tone::Muted});
  mark_notes(s, report::marks_of(*s.town, *product, criterion));
}

void ways_on(const Screen& s) {
  snow_example_button(s);
  view_button(s, View::Quiz);
}

}  // namespace

void lesson_screen(const Screen& s) {
  const size_t step = s.state.lesson_step;
  const bool last = step + 1 == kLessonSteps;
  const std::string key = "learn." + std::to_string(step + 1);
  const std::string count = s.text(
      "learn.step", {{"step", static_cast<long long>(step + 1)}, {"count", static_cast<long long>(kLessonSteps)}});
  {
    auto pane = page_pane(s, key, 40);
    if (is_cramped(s)) s.ui.text(count);
    s.ui.heading(1, s.text(key + ".title"));
    s.ui.text(s.text(key + ".text"));
    if (last) {
      ways_on(s);
    } else {
      ladder(s, tier_of_step(step));
    }
    if (const std::optional<Tier> tier = tier_of_step(step)) town_example(s, *tier);
    page_footer(s);
  }
  auto bar = s.ui.stack({.id = "steps", .surface = Surface::Bar, .padding = 8, .max_width = 40 * s.ui.em()});
  auto line = is_cramped(s) ? s.ui.columns({1, 1}, {.gap = 8}) : s.ui.columns({1, 0, 1}, {.middle = true});
  if (s.ui.button(s.text("learn.previous"), {.wide = true, .disabled = step == 0})) s.emit(ShowLessonStep{step - 1});
  if (!is_cramped(s)) s.ui.text(count);
  if (s.ui.button(s.text("learn.next"), {.emphasis = Emphasis::Primary, .wide = true, .disabled = last})) {
    s.emit(ShowLessonStep{step + 1});
  }
}

}  // namespace kijun::ui
