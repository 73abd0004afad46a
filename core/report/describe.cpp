// Names, values and short sentences. Readings of whole rules are in reading.cpp.
#include "core/report/describe.h"

#include <cstdlib>

#include "core/base/text.h"
#include "core/report/names.h"
#include "core/rules/grammar/guides.h"
#include "core/rules/rule.h"

namespace kijun {
namespace {

std::string named(const Strings& strings, std::string_view kind, std::string_view name) {
  return strings(std::string(kind).append(name));
}

struct ScaleStep {
  Input input;
  Fixed from;
  const char* key;
};
// Highest first. Rain and wind are "from" a figure, waves "over" it.
constexpr auto kScale = std::to_array<ScaleStep>({
    {Input::Rain1h, whole(80), "scale.rain.5"},
    {Input::Rain1h, whole(50), "scale.rain.4"},
    {Input::Rain1h, whole(30), "scale.rain.3"},
    {Input::Rain1h, whole(20), "scale.rain.2"},
    {Input::Rain1h, whole(10), "scale.rain.1"},
    {Input::Wind, whole(30), "scale.wind.4"},
    {Input::Wind, whole(20), "scale.wind.3"},
    {Input::Wind, whole(15), "scale.wind.2"},
    {Input::Wind, whole(10), "scale.wind.1"},
    {Input::Wave, whole(9) + 1, "scale.wave.5"},
    {Input::Wave, whole(6) + 1, "scale.wave.4"},
    {Input::Wave, whole(4) + 1, "scale.wave.3"},
    {Input::Wave, 2501, "scale.wave.2"},
    {Input::Wave, 1251, "scale.wave.1"},
});

// The first clause that is not met and that passes `test`, or null.
template <class Test>
const Reason* unmet_clause(const Reason& reason, const Test& test) {
  if (reason.node == nullptr || reason.status != Status::NotMet) return nullptr;
  if (test(reason)) return &reason;
  for (const Reason& child : reason.children) {
    if (const Reason* found = unmet_clause(child, test)) return found;
  }
  return nullptr;
}

}  // namespace

std::string product_name(const Strings& strings, const Product& product) {
  return report::full_name(strings, *report::find_name(product.code));
}
std::string hazard_name(const Strings& strings, Hazard hazard) { return named(strings, "hazard.", key_of(hazard)); }
std::string tier_name(const Strings& strings, Tier tier) { return named(strings, "tier.", key_of(tier)); }
std::string status_name(const Strings& strings, Status status) { return named(strings, "status.", key_of(status)); }

std::string input_label(const Strings& strings, Input input) {
  const int hours = snowfall_hours(input);
  return hours != 0 ? strings("input.snowfall_hours", {{"hours", hours}}) : named(strings, "input.", name_of(input));
}

std::string format_value(const Strings& strings, Input input, Fixed value) {
  const InputInfo& info = info_of(input);
  if (info.kind == InputKind::YesNo) return strings(value == kNo ? "value.no" : "value.yes");
  if (info.kind == InputKind::Date) {
    return strings("value.month_day", {{"month", named(strings, "month.", std::to_string(value / kOne / 100))},
                                       {"day", value / kOne % 100}});
  }
  const std::string figure = format_fixed(value, info.unit == "m" && info.step < kOne ? 1 : 0);
  if (input == Input::SpellDays) return strings(value == kOne ? "value.one_day" : "value.days", {{"n", figure}});
  if (input == Input::LeadHours) return strings("value.hours", {{"n", figure}});
  return figure + (info.unit.empty() || info.unit == "%" || info.unit == "℃" ? "" : " ") + std::string(info.unit);
}

std::string format_date(const Strings& strings, std::string_view iso_date) {
  constexpr int kBeforeReiwa = 2018;
  const std::vector<std::string_view> parts = split(iso_date, '-');
  if (parts.size() != 3) return std::string(iso_date);
  const int year = parse_digits(parts[0]).value_or(0);
  const int month = parse_digits(parts[1]).value_or(0);
  const int day = parse_digits(parts[2]).value_or(0);
  if (!is_date(month, day)) return std::string(iso_date);
  const bool era = year > kBeforeReiwa + 1 && strings.language() == Language::Japanese;
  return strings(era ? "value.era_date" : "value.date",
                 {{"year", era ? year - kBeforeReiwa : year},
                  {"date", format_value(strings, Input::Date, date_value(month, day))}});
}

std::string phrase(const Strings& strings, std::string_view official) {
  if (strings.language() == Language::Japanese || official.empty()) return std::string(official);
  const std::vector<FootnoteMark> marks = marks_in(official);
  const std::string_view words = trim(official.substr(0, marks.empty() ? official.size() : marks.front().span.begin));
  const std::string key = "phrase." + normalize(words);
  if (!strings.has(key)) return strings("phrase.untranslated", {{"words", official}});
  return strings(key) +
         std::string(official.substr(static_cast<size_t>(words.data() - official.data()) + words.size()));
}

std::string place_name(const Strings& strings, std::string_view official) {
  if (strings.language() != Language::English) return std::string(official);
  const std::string key = "phrase." + normalize(official);
  return strings.has(key) ? strings(key) : std::string(official);
}

std::string footnote_reading(const Strings& strings, const Footnote& footnote) {
  if (strings.language() == Language::Japanese) return footnote.text;
  std::vector<std::string> sentences;
  for (const grammar::StationValue& guide : grammar::station_values(footnote.text)) {
    sentences.push_back(strings("reading.guide", {{"station", place_name(strings, guide.station)},
                                                  {"value", format_value(strings, Input::Wind, guide.value)}}));
  }
  if (!sentences.empty()) return join(sentences, " ");
  // (冬期の)気温は…気象台の値。
  constexpr std::string_view kTemperature = "気温は";
  constexpr std::string_view kValue = "の値。";
  const std::string_view text = footnote.text;
  const size_t subject = text.find(kTemperature);
  if (subject == std::string_view::npos || !text.ends_with(kValue)) return phrase(strings, text);
  const std::string_view season = text.substr(0, subject);
  const std::string_view station = text.substr(0, text.size() - kValue.size()).substr(subject + kTemperature.size());
  if (season.empty()) return strings("reading.whose_temperature", {{"station", place_name(strings, station)}});
  if (!season.ends_with("期の")) return phrase(strings, text);
  return strings("reading.whose_temperature_in", {{"station", place_name(strings, station)},
                                                  {"season", phrase(strings, replace_all(season, "の", ""))}});
}

std::string scale_word(const Strings& strings, Input input, Fixed value) {
  for (const ScaleStep& step : kScale) {
    if (step.input == input && value >= step.from) return strings(step.key);
  }
  return "";
}

std::string why_above(const Strings& strings, const Verdict& higher, const Verdict& lower) {
  if (higher.status != Status::Met || lower.status == Status::Met || lower.status == Status::NoCriterion) return "";
  const auto too_early = [](const Reason& reason) {
    return reason.node->kind == NodeKind::Lead && reason.own_status == Status::NotMet && reason.value.exact();
  };
  const auto listed_cells = [](const Reason& reason) { return reason.node->annex.targets_only; };
  const char* key = lower.status == Status::Unknown ? "ladder.unknown" : "ladder.own_criterion";
  int hours = 0;
  for (const Finding& finding : lower.findings) {
    if (lower.status == Status::Unknown) break;
    if (unmet_clause(finding.reason, listed_cells) != nullptr) key = "ladder.targets";
    if (const Reason* lead = unmet_clause(finding.reason, too_early)) hours = lead->node->count;
  }
  return strings(hours != 0 ? "ladder.lead" : key, {{"higher", product_name(strings, *higher.product)},
                                                    {"lower", product_name(strings, *lower.product)},
                                                    {"hours", hours}});
}

std::string headline(const Strings& strings, const Product& product, Status status) {
  return strings("headline." + std::string(key_of(status)), {{"product", product_name(strings, product)}});
}

std::string describe(const Strings& strings, const Missing& missing) {
  switch (missing.kind) {
    case Missing::Kind::Input:
      if (missing.detail.empty()) return input_label(strings, missing.input);
      return strings("missing.in_zone",
                     {{"input", input_label(strings, missing.input)}, {"zone", phrase(strings, missing.detail)}});
    case Missing::Kind::Judgement:
      return strings("missing.judgement", {{"words", phrase(strings, missing.detail)}});
    case Missing::Kind::Annex:
      return strings("missing.annex", {{"number", missing.detail}});
    case Missing::Kind::LostCell:
      return strings("missing.lost_cell");
    case Missing::Kind::UnreadCell:
      return strings("missing.unread_cell");
    case Missing::Kind::NoRow:
      return strings("missing.no_row", {{"product", product_name(strings, *find_product(missing.detail))}});
    case Missing::Kind::Future:
      break;
  }
  return strings("missing.beyond_series");
}

std::string describe(const Strings& strings, const Product& product, const Distance& distance) {
  const std::string text = strings(distance.amount < 0 ? "distance.down" : "distance.up",
                                   {{"product", product_name(strings, product)},
                                    {"input", input_label(strings, distance.input)},
                                    {"amount", format_value(strings, distance.input, std::abs(distance.amount))}});
  if (distance.zone.empty()) return text;
  // A mesh code needs no translation.
  return strings(
      "reading.in_zone",
      {{"zone", is_digit(distance.zone.front()) ? distance.zone : phrase(strings, distance.zone)}, {"text", text}});
}

}  // namespace kijun
