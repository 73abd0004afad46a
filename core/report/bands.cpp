#include "core/report/bands.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/rules/controls.h"

namespace kijun::report {

std::vector<Band> bands_of(std::span<const Edge> edges) {
  std::vector<Band> bands;
  for (const Tier tier : kTiersUpward) {
    Band rising{tier};
    Band falling{tier};
    for (const Edge& edge : edges) {
      if (edge.tier != tier) continue;
      if (edge.falling && (!falling.falls() || edge.value > falling.high)) falling.high = edge.value;
      if (!edge.falling && (!rising.rises() || edge.value < rising.low)) rising.low = edge.value;
    }
    const bool range = rising.rises() && falling.falls() && rising.low <= falling.high;
    if (range) rising.high = falling.high;
    if (rising.rises()) bands.push_back(rising);
    if (falling.falls() && !range) bands.push_back(falling);
  }
  return bands;
}

TownBands bands_of(const Town& town, Hazard hazard, Input input) {
  std::vector<Threshold> thresholds;
  for (Control& control : controls_of(town, hazard).inputs) {
    if (control.input == input) thresholds = std::move(control.thresholds);
  }
  std::vector<Edge> edges;
  for (const Threshold& each : thresholds) {
    if (each.product->tier != Tier::Emergency) edges.push_back({each.product->tier, each.value, each.falling});
  }
  TownBands result{bands_of(edges)};
  std::optional<std::string> zone;  // of the bands' edges; empty if they lie in several
  bool zones_differ = false;
  for (const Band& band : result.bands) {
    for (const bool falling : {false, true}) {
      const Fixed edge = falling ? band.high : band.low;
      const auto alike = [&](const Threshold& one) { return one.product->tier == band.tier && one.falling == falling; };
      const auto chosen = std::find_if(thresholds.begin(), thresholds.end(),
                                       [&](const Threshold& one) { return alike(one) && one.value == edge; });
      if (chosen == thresholds.end()) continue;
      for (const Threshold& other : thresholds)
        zones_differ = zones_differ || (alike(other) && other.value != edge && other.zone != chosen->zone);
      zone = zone.value_or(chosen->zone) == chosen->zone ? chosen->zone : "";
      if (chosen->criterion->cell->basis == Basis::Inferred)
        add_new(result.marks, Marks{{MarkKind::Inferred, "app.why.inferred"}});
      if (chosen->criterion->overlay != nullptr)
        add_new(result.marks, Marks{{MarkKind::Provisional, "app.why.cites_provisional"}});
    }
  }
  if (zones_differ) result.zone = zone.value_or("");
  return result;
}

std::string band_text(const Strings& strings, const Band& band, Input input) {
  const char* key = !band.falls() ? "compare.from" : band.rises() ? "compare.between" : "compare.up_to";
  return strings(key, {{"tier", tier_name(strings, band.tier)},
                       {"low", band.rises() ? format_value(strings, input, band.low) : ""},
                       {"high", band.falls() ? format_value(strings, input, band.high) : ""}});
}

}  // namespace kijun::report
