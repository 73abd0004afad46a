#include "core/rules/forecast.h"

#include "core/report/describe.h"

namespace kijun {
namespace {

// Whether there is a zone in which both settings hold. A plain one gives way to the zone's own.
bool hold_together(const Scenario& scenario, const Setting& a, const Setting& b) {
  if (a.zone == b.zone) return true;
  return (a.zone.empty() && !scenario.get(a.input, b.zone)) || (b.zone.empty() && !scenario.get(b.input, a.zone));
}

std::string figure_in_words(const Strings& strings, const Setting& setting) {
  const std::string text =
      input_label(strings, setting.input) + " " + format_value(strings, setting.input, setting.value);
  if (setting.zone.empty()) return text;
  return strings("missing.in_zone", {{"input", text}, {"zone", phrase(strings, setting.zone)}});
}

Fixed down_to_tenth(Fixed value) { return value - value % (kOne / 10); }

}  // namespace

std::vector<Estimate> estimates_of(const Scenario& scenario) {
  std::vector<Estimate> estimates;
  for (const Setting& gust : scenario.settings) {
    if (gust.input != Input::Gust || scenario.get(Input::Wind, gust.zone) || scenario.get(Input::Wind)) continue;
    estimates.push_back({Input::Wind, Input::Gust, gust.value / 2, gust.value * 2 / 3, gust.zone, gust.value});
  }
  return estimates;
}

std::string describe(const Strings& strings, const Estimate& estimate) {
  const auto rounded = [&](Fixed value) {
    return format_value(strings, estimate.input, down_to_tenth(value + kOne / 20));
  };
  return strings("forecast.usual", {{"gust", figure_in_words(strings, {estimate.from, estimate.zone, estimate.figure})},
                                    {"low", rounded(estimate.low)},
                                    {"high", rounded(estimate.high)}});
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

std::string describe(const Strings& strings, const Contradiction& contradiction) {
  const auto& [stated, other] = contradiction;
  const bool upper = stated.value > other.value;
  return strings("forecast.contradiction",
                 {{"stated", figure_in_words(strings, stated)},
                  {"other", figure_in_words(strings, other)},
                  {"why", why_it_follows(strings, other.input, other.value, stated.input, upper)}});
}

std::string why_it_follows(const Strings& strings, Input from, Fixed figure, Input to, bool upper) {
  const std::string value = format_value(strings, from, figure);
  if (from == Input::Gust) return strings("forecast.gust_bounds", {{"value", value}});
  const int given = snowfall_hours(from);
  const int wanted = snowfall_hours(to);
  const char* key = wanted > given ? "forecast.longer"
                    : upper        ? "forecast.shorter_at_most"
                                   : "forecast.shorter_at_least";
  return strings(key, {{"given", given},
                       {"wanted", wanted},
                       {"value", value},
                       {"least", format_value(strings, to, down_to_tenth(follows_from(from, figure, to).low))}});
}

}  // namespace kijun
