#include "core/report/answer.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/describe.h"
#include "core/rules/forecast.h"

namespace kijun::report {
namespace {

bool lacks(const Verdict& verdict, Missing::Kind kind) {
  return std::any_of(verdict.missing.begin(), verdict.missing.end(),
                     [kind](const Missing& missing) { return missing.kind == kind; });
}

std::optional<Answer> gust_answer(const Strings& strings, const Town& town, Hazard hazard, const Scenario& scenario) {
  const std::vector<Estimate> estimates = estimates_of(scenario);
  if (estimates.size() != 1 || !estimates.front().zone.empty() || !info_of(hazard).main) return std::nullopt;
  const Estimate& usual = estimates.front();
  const auto standing_at = [&](Fixed value) {
    Scenario supposed = scenario;
    supposed.set({usual.input, "", value});
    return standing_of(judge(town, weather_of(supposed)), hazard);
  };
  const Standing low = standing_at(usual.low);
  const Standing high = standing_at(usual.high);
  if (high.status == Status::Unknown) return std::nullopt;
  const auto name = [&](const Standing& standing) {
    return standing.highest != nullptr ? product_name(strings, *standing.highest) : "";
  };
  const char* key = high.highest == nullptr       ? "try.gust.below"
                    : low.highest == nullptr      ? "try.gust.up_to"
                    : low.highest == high.highest ? "try.gust.within"
                                                  : "try.gust.between";
  const auto rounded = [](Fixed value) { return (value + kOne / 20) / (kOne / 10) * (kOne / 10); };
  return Answer{strings("try.gust.headline"),
                strings(key, {{"low", format_fixed(rounded(usual.low))},
                              {"high", format_value(strings, usual.input, rounded(usual.high))},
                              {"lower", name(low)},
                              {"higher", name(high)}}),
                true};
}

}  // namespace

Answer answer_of(const Strings& strings, const Ladder& ladder) {
  Answer answer{headline_of(strings, ladder), detail_of(strings, ladder)};
  const Verdict* highest = ladder.find(ladder.standing.highest);
  std::vector<std::string> zones = highest != nullptr ? met_only_in(*highest) : std::vector<std::string>();
  if (zones.empty() || (!answer.detail.empty() && answer.detail == zones_line(strings, *highest))) return answer;
  for (std::string& zone : zones) zone = phrase(strings, zone);
  answer.detail = strings("try.only_in", {{"zones", join(zones, strings("app.separator"))}}) + answer.detail;
  return answer;
}

Answer answer_to(const Strings& strings, const Town& town, const Ladder& ladder, const Scenario& scenario) {
  Answer answer = answer_of(strings, ladder);
  const Verdict* unknown = ladder.first_unknown();
  if (ladder.standing.highest != nullptr || unknown == nullptr) return answer;
  if (!is_levelled(ladder.hazard)) return gust_answer(strings, town, ladder.hazard, scenario).value_or(answer);
  if (ladder.hazard == Hazard::Surge) {
    if (lacks(*unknown, Missing::Kind::Annex)) answer.detail = strings("try.no_tide_heights");
    return answer;
  }
  const bool soil = ladder.hazard == Hazard::Landslide;
  const bool has_index = soil ? speaks_of(scenario, Input::SoilIndex)
                              : speaks_of(scenario, Input::SurfaceIndex) || speaks_of(scenario, Input::RunoffIndex);
  if (has_index || !(lacks(*unknown, Missing::Kind::Annex) || lacks(*unknown, Missing::Kind::Input))) return answer;
  return {strings("try.rain.headline", {{"hazard", hazard_name(strings, ladder.hazard)}}),
          strings(soil ? "try.rain.in_soil" : "try.rain.on_ground")};
}

std::string calls_for(const Strings& strings, const Product& product) {
  if (level_of(product) != 0) return strings("app.action." + std::string(key_of(product.tier)));
  return strings("try.calls." + std::string(product.code));
}

std::string remark_on(const Strings& strings, const Product& met, const Weather& weather) {
  const bool snow_lies = weather[Input::SnowDepth].low > 0 || weather[Input::Snowmelt24h].low > 0;
  const bool by_rain = weather[Input::Rain24h].low > 0;
  return met.hazard == Hazard::Snowmelt && by_rain && !snow_lies ? strings("try.needs_snow") : "";
}

}  // namespace kijun::report
