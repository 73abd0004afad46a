#include "core/rules/forecast.h"

namespace kijun {
namespace {

// Whether there is a zone in which both settings hold. A plain one gives way to the zone's own.
bool hold_together(const Scenario& scenario, const Setting& a, const Setting& b) {
  if (a.zone == b.zone) return true;
  return (a.zone.empty() && !scenario.get(a.input, b.zone)) || (b.zone.empty() && !scenario.get(b.input, a.zone));
}

}  // namespace

std::vector<Estimate> estimates_of(const Scenario& scenario) {
  std::vector<Estimate> estimates;
  for (const Setting& gust : scenario.settings) {
    if (gust.input != Input::Gust || scenario.get(Input::Wind, gust.zone) || scenario.get(Input::Wind)) continue;
    estimates.push_back({Input::Wind, Input::Gust, gust.value / 2, gust.value * 2 / 3, gust.zone, gust.value});
  }
  return estimates;
}

std::vector<Contradiction> contradictions_of(const Scenario& scenario) {
  std::vector<Contradiction> found;
  for (const Setting& other : scenario.settings) {
    for (const Setting& stated : scenario.settings) {
      // A shorter period against a longer one covers both ways in which two snowfalls can disagree.
      if (!informs(other.input, stated.input) || snowfall_hours(stated.input) > snowfall_hours(other.input)) continue;
      const Reading certain = follows_from(other.input, other.value, stated.input);
      if ((stated.value < certain.low || stated.value > certain.high) && hold_together(scenario, stated, other))
        found.push_back({stated, other});
    }
  }
  return found;
}

}  // namespace kijun
