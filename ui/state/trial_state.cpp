#include "ui/state/trial_state.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/rules/scenario.h"

namespace kijun::ui {
namespace {

void change(TrialState& state, const KeepCalm& action) { add_once(state.calm, action.hazard); }

void change(TrialState& state, const Project& action) {
  state.projector = action.on;
  state.thresholds_hidden = false;
}

void change(TrialState& state, const HideThresholds& action) { state.thresholds_hidden = action.hidden; }
void change(TrialState& state, const SetRainTotal& action) { state.rain_total = action.total; }

KeyRead read_calm(TrialState& state, std::string_view value) {
  KeyRead result = KeyRead::Taken;
  for (const std::string_view key : split(value, ',')) {
    if (const std::optional<Hazard> hazard = find_hazard(key)) {
      change(state, KeepCalm{*hazard});
    } else {
      result = KeyRead::BadValue;
    }
  }
  return result;
}

}  // namespace

void update_trial(TrialState& state, const TrialAction& action) {
  std::visit([&state](const auto& one) { change(state, one); }, action);
}

void write_keys(const TrialState& state, AddressKeys& keys) {
  std::vector<std::string> calm;
  for (const Hazard hazard : state.calm) calm.emplace_back(key_of(hazard));
  if (!calm.empty()) keys.push_back({"calm", join(calm, ",")});
  if (state.rain_total > 0) keys.push_back({"total", format_fixed(state.rain_total)});
  if (state.projector) keys.push_back({"projector", state.thresholds_hidden ? "hidden" : "shown"});
}

KeyRead read_key(TrialState& state, std::string_view key, std::string_view value) {
  if (key == "calm") return read_calm(state, value);
  if (key == "total") {
    const Result<Fixed> total = parse_value(Input::Rain24h, value);
    if (!total || *total == 0) return KeyRead::BadValue;
    state.rain_total = *total;
    return KeyRead::Taken;
  }
  if (key != "projector") return KeyRead::NotMine;
  if (value != "hidden" && value != "shown") return KeyRead::BadValue;
  state.projector = true;
  state.thresholds_hidden = value == "hidden";
  return KeyRead::Taken;
}

}  // namespace kijun::ui
