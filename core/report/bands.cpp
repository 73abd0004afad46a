#include "core/report/bands.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/rules/controls.h"

namespace kijun::report {
namespace {

bool easier(const Threshold& a, const Threshold* b) {
  return b == nullptr || (a.falling ? a.value > b->value : a.value < b->value);
}

}  // namespace

TownBands bands_of(const Town& town, Hazard hazard, Input input) {
  const Controls controls = controls_of(town, hazard);
  const auto control = std::find_if(controls.inputs.begin(), controls.inputs.end(),
                                    [input](const Control& one) { return one.input == input; });
  TownBands result;
  if (control == controls.inputs.end()) return result;

  std::vector<const Threshold*> chosen;
  bool zones_differ = false;
  for (const Tier tier : {Tier::Advisory, Tier::Warning, Tier::Urgent}) {
    const Threshold* rising = nullptr;
    const Threshold* falling = nullptr;
    for (const Threshold& threshold : control->thresholds) {
      if (threshold.product->tier != tier) continue;
      const Threshold*& best = threshold.falling ? falling : rising;
      if (best != nullptr && best->value != threshold.value && best->zone != threshold.zone) zones_differ = true;
      if (easier(threshold, best)) best = &threshold;
    }
    if (rising != nullptr && falling != nullptr && rising->value <= falling->value) {
      result.bands.push_back({rising->product, rising->value, falling->value});
    } else {
      if (rising != nullptr) result.bands.push_back({.product = rising->product, .low = rising->value});
      if (falling != nullptr) result.bands.push_back({.product = falling->product, .high = falling->value});
    }
    if (rising != nullptr) chosen.push_back(rising);
    if (falling != nullptr) chosen.push_back(falling);
  }
  for (const Threshold* threshold : chosen) {
    if (threshold->basis == Basis::Inferred) add_new(result.marks, Marks{{MarkKind::Inferred, "app.why.inferred"}});
    if (threshold->provisional) add_new(result.marks, Marks{{MarkKind::Provisional, "app.why.cites_provisional"}});
    zones_differ = zones_differ && threshold->zone == chosen.front()->zone;
  }
  if (zones_differ) result.zone = chosen.front()->zone;
  return result;
}

std::string band_text(const Strings& strings, const Band& band, Input input) {
  const char* key = !band.falls() ? "compare.from" : band.rises() ? "compare.between" : "compare.up_to";
  return strings(key, {{"tier", tier_name(strings, band.product->tier)},
                       {"low", band.rises() ? format_value(strings, input, band.low) : ""},
                       {"high", band.falls() ? format_value(strings, input, band.high) : ""}});
}

}  // namespace kijun::report
