#include "core/report/rests_on.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/rule.h"

namespace kijun::report {
namespace {

struct Read {
  InputSet inputs;
  std::vector<const Node*> judgements;
};

void note_read(const Reason& reason, Read& read) {
  if (reason.node != nullptr) {
    read.inputs |= own_inputs(*reason.node);
    if (reason.node->kind == NodeKind::Judgement) read.judgements.push_back(reason.node);
  }
  for (const Reason& child : reason.children) note_read(child, read);
}

bool answers(const Setting& setting, const Node& judgement) {
  return setting.input == Input::Judge && !setting.zone.empty() &&
         std::count(judgement.keys.begin(), judgement.keys.end(), name_key(setting.zone)) != 0;
}

// The answer to all judgements at once counts only for one that has no answer of its own.
bool is_asked_for(const Setting& answer, const Read& read, const Scenario& scenario) {
  return std::any_of(read.judgements.begin(), read.judgements.end(), [&](const Node* judgement) {
    const auto own = [&](const Setting& other) { return answers(other, *judgement); };
    return answer.zone.empty() ? std::none_of(scenario.settings.begin(), scenario.settings.end(), own) : own(answer);
  });
}

// Blowing snow is snow, and with no snow none blows.
bool implies_read(const Setting& setting, const InputSet& inputs) {
  if (setting.input == Input::BlowingSnow) return setting.value == kYes && inputs[index_of(Input::Snowing)];
  return setting.input == Input::Snowing && setting.value == kNo && inputs[index_of(Input::BlowingSnow)];
}

}  // namespace

std::vector<Setting> settings_behind(const Ladder& ladder, const Scenario& scenario) {
  if (scenario.settings.empty()) return {};
  Read read;
  for (const Verdict& rung : ladder.rungs) {
    for (const Finding& finding : rung.findings) note_read(finding.reason, read);
  }
  const std::vector<Input> inputs = inputs_in(read.inputs);
  std::vector<Setting> behind;
  for (const Setting& setting : scenario.settings) {
    const auto gives = [&](Input input) { return setting.input == input || informs(setting.input, input); };
    if (setting.input == Input::Judge
            ? is_asked_for(setting, read, scenario)
            : std::any_of(inputs.begin(), inputs.end(), gives) || implies_read(setting, read.inputs)) {
      behind.push_back(setting);
    }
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
