#include "core/series/drawing.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun {
namespace {

// An hour that is not drawn is calm where zero means calm, and otherwise unknown.
Fixed undrawn(Input input) {
  const bool calm_at_zero = info_of(input).amount || input == Input::Wind || input == Input::Wave ||
                            input == Input::Tide || input == Input::WaterLevel || input == Input::SurfaceIndex ||
                            input == Input::RunoffIndex;
  return calm_at_zero ? 0 : kGap;
}

std::shared_ptr<std::vector<Fixed>> copy_of(const SeriesColumn* column, Input input, size_t steps) {
  auto values = std::make_shared<std::vector<Fixed>>(column != nullptr ? *column->values : std::vector<Fixed>());
  if (values->size() < steps) values->resize(steps, undrawn(input));
  return values;
}

}  // namespace

std::optional<Input> drawn_as(Input input) {
  if (input == Input::Snowfall || snowfall_hours(input) > 0) return Input::Snowfall1h;
  switch (input) {
    case Input::Rain24h:
    case Input::SoilIndex:
      return Input::Rain1h;
    case Input::TempMin:
    case Input::TempMax:
    case Input::TempMean:
      return Input::Temp;
    case Input::WindMean:
      return Input::Wind;
    case Input::HumidityMin:
    case Input::HumidityEffective:
      return Input::Humidity;
    case Input::SpellDays:
    case Input::LeadHours:
      return std::nullopt;
    default:
      return info_of(input).kind == InputKind::Number ? std::optional(input) : std::nullopt;
  }
}

Fixed drawn_up_to(Input input) {
  if (input == Input::Snowfall1h) return whole(10);
  return input == Input::Rain1h ? whole(80) : info_of(input).high;
}

Series drawing_of(size_t hours, const Series* from) {
  Series series;
  series.made_up = true;
  series.steps = hours;
  series.clock = {Pace::Hourly, day_number({2000, 1, 1}) * 24 + 1};
  if (from == nullptr) return series;
  series.tanks = from->tanks;
  for (SeriesColumn column : from->columns) {
    column.values = copy_of(&column, column.input, hours);
    series.put(std::move(column));
  }
  return series;
}

Series with_stroke(Series series, Input input, DrawnPoint from, DrawnPoint to) {
  if (from.step > to.step) std::swap(from, to);
  const InputInfo& info = info_of(input);
  auto values = copy_of(series.find(input), input, series.steps);
  const auto length = static_cast<int64_t>(to.step - from.step);
  for (size_t step = from.step; step <= to.step && step < series.steps; ++step) {
    Fixed value = to.value;
    if (step < to.step) {
      const int64_t rise = int64_t{to.value - from.value} * static_cast<int64_t>(step - from.step) / length;
      value = from.value + static_cast<Fixed>(rise) / info.step * info.step;
    }
    (*values)[step] = value == kGap ? kGap : std::clamp(value, info.min, info.max);
  }
  series.put({input, "", SeriesColumn::Role::Value, std::move(values)});
  return series;
}

Result<Series> with_typed(const Series& series, Input input, size_t first, std::string_view text) {
  std::string words = normalize(text);
  for (const char* separator : {",", "、", "\t", "\r", "\n"}) words = replace_all(words, separator, " ");
  Series typed = series;
  size_t step = first;
  for (const std::string_view word : split(words, ' ')) {
    if (word.empty()) continue;
    const auto value = parse_value(input, word);
    if (!value) return Error{std::string(word), value.error().cause};
    if (step >= kMaxDrawnHours) return Error{std::string(word), {"series.error.too_long", {{"limit", kMaxDrawnHours}}}};
    if (step >= typed.steps) typed = drawing_of((step / 24 + 1) * 24, &typed);
    typed = with_stroke(typed, input, {step, *value}, {step, *value});
    ++step;
  }
  return typed;
}

}  // namespace kijun
