#include "core/report/answer.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/forecast.h"

namespace kijun::report {
namespace {

constexpr size_t kMostMissing = 2;

bool lacks(const Verdict& verdict, Missing::Kind kind) {
  return std::any_of(verdict.missing.begin(), verdict.missing.end(),
                     [kind](const Missing& missing) { return missing.kind == kind; });
}

bool gives(const Weather& weather, Input input) { return weather[input].given() || weather.has_local(input); }

std::string detail_of(const Strings& strings, const Ladder& ladder) {
  const Verdict* next = ladder.find(ladder.standing.next);
  for (const Verdict& rung : ladder.rungs) {
    const bool beyond = next != nullptr && next->status == Status::NotMet && rung.product->tier > next->product->tier;
    if (&rung != next && !(beyond && is_levelled(ladder.hazard))) continue;
    if (std::string distance = distance_of(strings, rung); !distance.empty()) return distance;
  }
  const Verdict* unknown = ladder.first_unknown();
  if (unknown == nullptr) return "";
  if (ladder.standing.highest == nullptr) return needs_of(strings, *unknown, kMostMissing);
  return strings("try.higher_unknown", {{"tier", rung_name(strings, *unknown->product)}});
}

// The tiers that the usual mean wind of a lone gust would reach.
void answer_gust(const Strings& strings, const Town& town, const Ladder& ladder, const Weather& weather,
                 Answer& answer) {
  if (ladder.hazard != Hazard::Wind || ladder.values.empty() || gives(weather, Input::Wind)) return;
  const Value& gust = ladder.values.front();
  const auto is_other_gust = [&](const Value& value) { return value.input == Input::Gust && &value != &gust; };
  if (gust.input != Input::Gust || !gust.reading.exact() || (gust.key != 0 && ladder.zone < 0) ||
      std::any_of(ladder.values.begin(), ladder.values.end(), is_other_gust)) {
    return;
  }
  const Estimate usual = estimates_of({{{Input::Gust, "", gust.reading.low}}}).front();
  const auto standing_at = [&](Fixed value) {
    Weather supposed = weather;
    supposed[usual.input] = Reading::exactly(value);
    return ladder_of(town, ladder.hazard, supposed, nullptr, ladder.zone).standing;
  };
  const Standing low = standing_at(usual.low);
  const Standing high = standing_at(usual.high);
  if (high.status == Status::Unknown) return;
  const auto name = [&](const Standing& standing) {
    return standing.highest != nullptr ? product_name(strings, *standing.highest) : "";
  };
  const char* key = high.highest == nullptr       ? "try.gust.below"
                    : low.highest == nullptr      ? "try.gust.up_to"
                    : low.highest == high.highest ? "try.gust.within"
                                                  : "try.gust.between";
  const auto rounded = [](Fixed value) { return (value + kOne / 20) / (kOne / 10) * (kOne / 10); };
  answer.headline = strings("try.gust.headline");
  answer.detail = strings(key, {{"low", format_fixed(rounded(usual.low))},
                                {"high", format_value(strings, usual.input, rounded(usual.high))},
                                {"lower", name(low)},
                                {"higher", name(high)}});
  answer.notes.clear();
  answer.assumed = true;
}

void answer_levelled(const Strings& strings, const Ladder& ladder, const Weather& weather, Answer& answer) {
  // Our readings of an annex's rule bear on nothing while that rule cannot be judged at all.
  answer.marks = without(std::move(answer.marks), MarkKind::Assumed);
  const Verdict& unknown = *ladder.first_unknown();
  if (ladder.hazard == Hazard::Surge) {
    if (lacks(unknown, Missing::Kind::Annex)) answer.detail = strings("try.no_tide_heights");
    return;
  }
  const bool soil = ladder.hazard == Hazard::Landslide;
  const bool has_index = soil ? gives(weather, Input::SoilIndex)
                              : gives(weather, Input::SurfaceIndex) || gives(weather, Input::RunoffIndex);
  const bool rains = gives(weather, Input::Rain1h) || gives(weather, Input::Rain24h);
  const bool has_gap = lacks(unknown, Missing::Kind::LostCell) || lacks(unknown, Missing::Kind::UnreadCell);
  if (has_index || has_gap || (!rains && lacks(unknown, Missing::Kind::Input))) return;
  answer.headline = strings("try.rain.headline", {{"hazard", hazard_name(strings, ladder.hazard)}});
  answer.detail = strings(soil ? "try.rain.in_soil" : "try.rain.on_ground");
}

}  // namespace

Answer answer_of(const Strings& strings, const Town& town, const Ladder& ladder, const Weather& weather) {
  Answer answer{headline_of(strings, ladder), zones_line(strings, town, ladder), detail_of(strings, ladder),
                explanations_of(strings, ladder), marks_of(town, ladder)};
  const Verdict* decisive = ladder.decisive();
  if (decisive != nullptr && decisive->cells != 0) answer.notes.push_back(cells_note(strings, *decisive));
  const auto has_cells = [](const Verdict& rung) { return !rung.findings.empty(); };
  if (!town.table->held && std::none_of(ladder.rungs.begin(), ladder.rungs.end(), has_cells)) {
    answer = {strings("try.not_held")};
  }
  if (ladder.standing.highest != nullptr) {
    const std::string remark = remark_on(strings, *ladder.standing.highest, weather);
    if (!remark.empty()) answer.notes.push_back(remark);
  } else if (ladder.standing.status == Status::Unknown) {
    is_levelled(ladder.hazard) ? answer_levelled(strings, ladder, weather, answer)
                               : answer_gust(strings, town, ladder, weather, answer);
  }
  if (ladder.zone >= 0 && !is_whole_town(town, ladder.zone)) {
    answer.headline =
        strings("reading.in_zone", {{"zone", zone_text(strings, town, ladder.zone)}, {"text", answer.headline}});
  }
  return answer;
}

std::string headline_of(const Strings& strings, const Ladder& ladder) {
  if (ladder.standing.highest != nullptr) return headline(strings, *ladder.standing.highest, Status::Met);
  const Status status = ladder.standing.status;
  const char* key = status == Status::Unknown  ? "try.undecided"
                    : status == Status::NotMet ? "try.none_met"
                                               : "try.no_criterion";
  return strings(key, {{"hazard", hazard_name(strings, ladder.hazard)}});
}

std::string zones_line(const Strings& strings, const Town& town, const Ladder& ladder) {
  // A lone zone leaves a rest of the area, although that has no criterion.
  bool differ =
      ladder.zones.size() == 1 && ladder.standing.highest != nullptr && !is_whole_town(town, ladder.zones[0].zone);
  for (const ZoneStanding& there : ladder.zones) {
    differ =
        differ || there.standing.highest != ladder.standing.highest || there.standing.status != ladder.standing.status;
  }
  if (!differ) return "";
  std::vector<std::string> parts;
  for (const ZoneStanding& there : ladder.zones) {
    parts.push_back(strings("app.pair", {{"name", zone_text(strings, town, there.zone)},
                                         {"value", standing_name(strings, there.standing)}}));
  }
  return join(parts, strings("app.separator"));
}

std::vector<std::string> explanations_of(const Strings& strings, const Ladder& ladder) {
  const Verdict* highest = ladder.find(ladder.standing.highest);
  std::vector<std::string> sentences;
  for (const Verdict* verdict : {highest, ladder.find(ladder.standing.next)}) {
    if (verdict == nullptr) continue;
    for (const std::string& sentence : inferences_of(strings, *verdict)) add_once(sentences, sentence);
  }
  for (auto lower = ladder.rungs.rbegin(); highest != nullptr && lower != ladder.rungs.rend(); ++lower) {
    if (lower->product->tier >= highest->product->tier) continue;
    const std::string why = why_above(strings, *highest, *lower);
    if (why.empty()) continue;
    add_once(sentences, why);
    break;
  }
  return sentences;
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
