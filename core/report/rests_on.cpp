#include "core/report/rests_on.h"

#include <cstdlib>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/relevance.h"

namespace kijun::report {
namespace {

void note_read(const Reason& reason, Relevance& read) {
  if (reason.node != nullptr) read.add(*reason.node);
  for (const Reason& child : reason.children) note_read(child, read);
}

}  // namespace

std::vector<Setting> settings_behind(const Ladder& ladder, const Scenario& scenario) {
  if (scenario.settings.empty()) return {};
  Relevance read;
  for (const Verdict& rung : ladder.rungs) {
    for (const Finding& finding : rung.findings) note_read(finding.reason, read);
  }
  std::vector<Setting> behind;
  for (const Setting& setting : scenario.settings) {
    if (read.bears(setting, scenario)) behind.push_back(setting);
  }
  return behind;
}

std::string value_in_words(const Strings& strings, Input input, Fixed value) {
  if (info_of(input).anomaly_of == Input::End) return format_value(strings, input, value);
  if (value == 0) return strings("try.as_normal");
  return strings(value < 0 ? "try.below_normal" : "try.above_normal",
                 {{"value", format_value(strings, info_of(input).anomaly_of, std::abs(value))}});
}

std::string setting_text(const Strings& strings, const Setting& setting) {
  const InputInfo& info = info_of(setting.input);
  std::string name = input_label(strings, info.anomaly_of == Input::End ? setting.input : info.anomaly_of);
  if (setting.input == Input::Judge) {
    name = setting.zone.empty() ? strings("try.every_judgement") : phrase(strings, setting.zone);
  } else if (!setting.zone.empty()) {
    const bool is_code = is_digit(static_cast<char32_t>(setting.zone.front()));
    name =
        strings("missing.in_zone", {{"input", name}, {"zone", is_code ? setting.zone : phrase(strings, setting.zone)}});
  }
  const std::string value = value_in_words(strings, setting.input, setting.value);
  if (info.kind == InputKind::YesNo) return strings("app.pair", {{"name", name}, {"value", value}});
  return name + " " + value;
}

}  // namespace kijun::report
