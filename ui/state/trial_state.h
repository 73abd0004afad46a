// What a visitor has chosen in ためす beside the weather itself, and what can happen to it.
#pragma once

#include <string_view>
#include <variant>
#include <vector>

#include "core/base/fixed.h"
#include "core/table/products.h"
#include "ui/state/address_keys.h"

namespace kijun::ui {

struct TrialState {
  // All of it is in the address.
  std::vector<Hazard> calm;  // whose other values stay calm, now that the visitor has moved one of them
  bool projector = false;
  bool thresholds_hidden = false;  // on the projector, for a class to guess
  Fixed rain_total = 0;            // mm that the tanks take; 0: the weather's rain_24h, or an example
  bool operator==(const TrialState&) const = default;
};

struct KeepCalm {
  Hazard hazard;
};
struct Project {
  bool on;
};
struct HideThresholds {
  bool hidden;
};
struct SetRainTotal {
  Fixed total;
};
using TrialAction = std::variant<KeepCalm, Project, HideThresholds, SetRainTotal>;

void update_trial(TrialState& state, const TrialAction& action);
void write_keys(const TrialState& state, AddressKeys& keys);
KeyRead read_key(TrialState& state, std::string_view key, std::string_view value);

}  // namespace kijun::ui
