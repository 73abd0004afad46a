// What we infer or assume, in words: the describe() of an estimate, a contradiction and an assumption.
#include "core/report/describe.h"
#include "core/rules/assumptions.h"
#include "core/rules/forecast.h"

namespace kijun {
namespace {

std::string figure_in_words(const Strings& strings, const Setting& setting) {
  const std::string text =
      input_label(strings, setting.input) + " " + format_value(strings, setting.input, setting.value);
  if (setting.zone.empty()) return text;
  return strings("missing.in_zone", {{"input", text}, {"zone", phrase(strings, setting.zone)}});
}

Fixed down_to_tenth(Fixed value) { return value - value % (kOne / 10); }

}  // namespace

std::string describe(const Strings& strings, const Estimate& estimate) {
  const auto rounded = [&](Fixed value) {
    return format_value(strings, estimate.input, down_to_tenth(value + kOne / 20));
  };
  return strings("forecast.usual", {{"gust", figure_in_words(strings, {estimate.from, estimate.zone, estimate.figure})},
                                    {"low", rounded(estimate.low)},
                                    {"high", rounded(estimate.high)}});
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

std::string describe(const Strings& strings, Assumption assumption) {
  constexpr std::array kKeys = {
      "assumed.needs_warning", "assumed.compound",  "assumed.cluster",  "assumed.lead_gap", "assumed.rain_column",
      "assumed.about",         "assumed.open_date", "assumed.snowfall", "assumed.humidity", "assumed.one_soil_index"};
  static_assert(kKeys.size() == static_cast<size_t>(Assumption::End));
  return strings(kKeys[static_cast<size_t>(assumption)]);
}

}  // namespace kijun
