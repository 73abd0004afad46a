#include "ui/parts/rests_on.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/rests_on.h"
#include "core/rules/forecast.h"

namespace kijun::ui {
namespace {

constexpr size_t kMostValuesListed = 24;  // a link can give every cell of a town a value of its own

bool is_among(std::span<const Setting> settings, const Setting& setting) {
  return std::find(settings.begin(), settings.end(), setting) != settings.end();
}

void contradiction_notice(const Screen& s, const Contradiction& contradiction) {
  auto box = s.ui.stack({.id = "contradiction", .surface = Surface::Error, .gap = 4, .padding = 8});
  s.ui.text(describe(s.text, contradiction));
  const Setting& other = contradiction.other;
  const std::string label = s.text("try.drop_value", {{"value", report::setting_text(s.text, other)}});
  if (s.ui.button(label, {.icon = Icon::Cross, .id = "drop"})) s.emit(ClearValue{other.input, other.zone});
}

}  // namespace

void rests_on(const Screen& s, const report::Ladder& ladder, const RestsOnStyle& style) {
  Scenario in_force = s.state.scenario;
  in_force.settings.insert(in_force.settings.end(), style.calm.begin(), style.calm.end());
  const Scenario behind{report::settings_behind(ladder, in_force)};

  std::vector<std::string> values;
  for (const Setting& setting : behind.settings) {
    if (is_among(style.in_view, setting)) continue;
    std::string value = report::setting_text(s.text, setting);
    if (is_among(style.calm, setting)) value = s.text("app.aside", {{"text", value}, {"aside", s.text("try.calm")}});
    values.push_back(std::move(value));
  }
  if (values.size() > kMostValuesListed) {
    const auto more = static_cast<long long>(values.size() - kMostValuesListed);
    values.resize(kMostValuesListed);
    values.push_back(s.text("try.more_values", {{"count", more}}));
  }
  if (!values.empty()) {
    s.ui.text(s.text("try.rests_on", {{"values", join(values, s.text("app.separator"))}}), {.tone = Tone::Muted});
  }
  const std::vector<Contradiction> contradictions = contradictions_of(behind);
  if (!contradictions.empty()) contradiction_notice(s, contradictions.front());
}

}  // namespace kijun::ui
