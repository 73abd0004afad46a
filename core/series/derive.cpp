#include "core/series/derive.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

using Role = SeriesColumn::Role;

constexpr size_t kTankMemoryHours = size_t{14} * 24;
constexpr int kHumidityRunInDays = 7;
constexpr double kRoundingNoise = 1e-6;  // in thousandths: what floating point may add to an exact figure

Track track_of(std::vector<Fixed> values, std::vector<bool> bounded = {}) {
  Track track;
  track.column.values = std::make_shared<std::vector<Fixed>>(std::move(values));
  track.bounded = std::move(bounded);
  return track;
}

Track track_of(const SeriesColumn& column) {
  Track track;
  track.column = column;
  track.bounds_above = is_minimum(column.input);
  if (column.partial) track.bounded = *column.partial;
  return track;
}

size_t day_count(const Series& series) { return series.clock.day_index(series.steps - 1) + 1; }

// 降雪の深さ is the sum of the hourly rises of the depth.
Track rises(const Series& series, const SeriesColumn& depth) {
  std::vector<Fixed> values(series.steps, kGap);
  for (size_t step = 1; step < series.steps; ++step) {
    const Fixed before = depth.at(step - 1);
    if (before != kGap && depth.at(step) != kGap) values[step] = std::max(0, depth.at(step) - before);
  }
  return track_of(std::move(values));
}

Track window_sum(const Series& series, const SeriesColumn& amounts, size_t width) {
  std::vector<Fixed> sums(series.steps);
  std::vector<bool> bounded(series.steps);
  Fixed sum = 0;
  size_t known = 0;
  size_t exact_from = 0;
  for (size_t step = 0; step < series.steps; ++step) {
    if (const Fixed entering = amounts.at(step); entering != kGap) {
      sum += entering;
      ++known;
      if (amounts.is_partial(step)) exact_from = step + width;
    }
    if (const Fixed leaving = step >= width ? amounts.at(step - width) : kGap; leaving != kGap) {
      sum -= leaving;
      --known;
    }
    sums[step] = known > 0 ? sum : kGap;
    if (step < exact_from || known < (series.made_up ? std::min(width, step + 1) : width)) bounded[step] = true;
  }
  return track_of(std::move(sums), std::move(bounded));
}

std::optional<Track> snowfall(const Series& series, int hours, std::string_view zone) {
  const auto find = [&](Input input) { return series.find(input, zone); };
  const SeriesColumn* daily = find(snowfall_over(24)) != nullptr ? find(snowfall_over(24)) : find(Input::Snowfall);
  if (hours == 24 && daily != nullptr) return track_of(*daily);
  const auto width = static_cast<size_t>(hours);
  if (series.clock.pace == Pace::Daily) {
    return daily != nullptr && hours % 24 == 0 ? std::optional(window_sum(series, *daily, width / 24)) : std::nullopt;
  }
  if (const SeriesColumn* hourly = find(Input::Snowfall1h)) return window_sum(series, *hourly, width);
  if (const SeriesColumn* depth = find(Input::SnowDepth))
    return window_sum(series, rises(series, *depth).column, width);
  return std::nullopt;
}

// A mean may be compared either way. Thresholds are even in thousandths, so an inexact mean that is made odd stays on
// its own side of every one.
Fixed mean_of(int64_t sum, int count) {
  const auto below = static_cast<Fixed>(sum / count - (sum % count < 0 ? 1 : 0));
  return sum % count == 0 ? below : below | 1;
}

enum class Statistic : uint8_t { Least, Most, Mean };

// Over the hours 1 to 24 of each day. With hours missing, an extreme is a bound and a mean is a gap.
std::optional<Track> by_day(const Series& series, const SeriesColumn* hourly, Statistic statistic) {
  if (hourly == nullptr || series.clock.pace != Pace::Hourly) return std::nullopt;
  std::vector<Fixed> values(day_count(series), kGap);
  std::vector<bool> bounded(values.size());
  size_t step = 0;
  for (size_t day = 0; day < values.size(); ++day) {
    Fixed least = Reading::kHighest;
    Fixed most = Reading::kLowest;
    int64_t sum = 0;
    int count = 0;
    for (; step < series.steps && series.clock.day_index(step) == day; ++step) {
      const Fixed value = hourly->at(step);
      if (value == kGap) continue;
      least = std::min(least, value);
      most = std::max(most, value);
      sum += value;
      ++count;
    }
    bounded[day] = count < 24;
    if (statistic == Statistic::Mean) {
      if (count == 24) values[day] = mean_of(sum, count);
    } else if (count > 0) {
      values[day] = statistic == Statistic::Least ? least : most;
    }
  }
  Track track = track_of(std::move(values), std::move(bounded));
  track.per_day = true;
  track.bounds_above = statistic == Statistic::Least;
  return track;
}

// Readings on the hour miss the extremes between them. Made-up weather is nothing but its hours.
std::optional<Track> day_extreme(const Series& series, const SeriesColumn* hourly, Input extreme) {
  std::optional<Track> track = by_day(series, hourly, is_minimum(extreme) ? Statistic::Least : Statistic::Most);
  if (!track || series.made_up) return track;
  for (const bool hours_missing : track->bounded) track->slack.push_back(hours_missing ? kGap : hourly_margin(extreme));
  track->bounded.assign(track->bounded.size(), true);
  return track;
}

std::optional<Track> anomaly(const Series& series, Input input, std::string_view zone) {
  const SeriesColumn* observed = series.find(input, zone);
  const SeriesColumn* normal = series.find(input, zone, Role::Normal);
  if (observed == nullptr || normal == nullptr) return std::nullopt;
  std::vector<Fixed> values(series.steps, kGap);
  for (size_t step = 0; step < series.steps; ++step) {
    if (observed->at(step) != kGap && normal->at(step) != kGap) values[step] = observed->at(step) - normal->at(step);
  }
  Track track = track_of(*observed);
  track.column.values = std::make_shared<std::vector<Fixed>>(std::move(values));
  return track;
}

std::optional<Track> effective_humidity(const Series& series, std::string_view zone) {
  const SeriesColumn* humidity = series.find(Input::Humidity, zone, Role::DayMean);
  if (humidity == nullptr) humidity = series.find(Input::Humidity, zone);
  if (humidity == nullptr) return std::nullopt;
  const SeriesColumn means = by_day(series, humidity, Statistic::Mean).value_or(track_of(*humidity)).column;
  std::vector<Fixed> values(day_count(series), kGap);
  double effective = 0;
  int days_in_a_row = 0;
  for (size_t day = 0; day < values.size(); ++day) {
    const Fixed mean = means.at(day);
    days_in_a_row = mean == kGap ? 0 : days_in_a_row + 1;
    effective = days_in_a_row > 1 ? 0.3 * mean + 0.7 * effective : mean;
    // It is compared as "at or below", which rounding up keeps exact.
    if (days_in_a_row >= kHumidityRunInDays) values[day] = static_cast<Fixed>(std::ceil(effective - kRoundingNoise));
  }
  Track track = track_of(std::move(values));
  track.per_day = true;
  return track;
}

// More rain never lowers the index, so taking unknown rain as none gives a lower bound.
Track soil_index(const Series& series, const SeriesColumn& rain) {
  std::vector<Fixed> values(series.steps);
  std::vector<bool> bounded(series.steps);
  Tanks tanks = series.tanks.value_or(Tanks());
  size_t exact_from = series.tanks || series.made_up ? 0 : kTankMemoryHours;
  for (size_t step = 0; step < series.steps; ++step) {
    const Fixed amount = rain.at(step);
    if (amount == kGap) exact_from = step + 1 + kTankMemoryHours;
    tanks.pass_hour(amount == kGap ? 0 : static_cast<double>(amount) / kOne);
    // It is compared as "at or above", which rounding down keeps exact.
    values[step] = static_cast<Fixed>(std::floor(tanks.index() * kOne + kRoundingNoise));
    if (step < exact_from) bounded[step] = true;
  }
  return track_of(std::move(values), std::move(bounded));
}

Track dates(const Series& series) {
  std::vector<Fixed> values(day_count(series));
  for (size_t day = 0; day < values.size(); ++day) {
    const CivilDate date = civil_date(series.clock.day_of(0) + static_cast<int32_t>(day));
    values[day] = date_value(date.month, date.day);
  }
  Track track = track_of(std::move(values));
  track.per_day = true;
  return track;
}

// Blowing snow implies snow, and no snow implies no blowing snow; the other answers imply nothing.
std::optional<Track> implied(const Series& series, const SeriesColumn* answers, Fixed answer) {
  if (answers == nullptr) return std::nullopt;
  std::vector<Fixed> values(series.steps, kGap);
  for (size_t step = 0; step < series.steps; ++step) {
    if (answers->at(step) == answer) values[step] = answer;
  }
  return track_of(std::move(values));
}

std::optional<Track> compute(const Series& series, Input input, std::string_view zone) {
  const auto find = [&](Input source) { return series.find(source, zone); };
  if (const SeriesColumn* own = find(input)) return track_of(*own);
  if (snowfall_hours(input) > 0) return snowfall(series, snowfall_hours(input), zone);
  const SeriesColumn* rain = series.clock.pace == Pace::Hourly ? find(Input::Rain1h) : nullptr;
  switch (input) {
    case Input::Snowfall:
      return snowfall(series, 24, zone);
    case Input::Rain24h:
      return rain != nullptr ? std::optional(window_sum(series, *rain, 24)) : std::nullopt;
    case Input::SoilIndex:
      return rain != nullptr ? std::optional(soil_index(series, *rain)) : std::nullopt;
    case Input::TempMin:
    case Input::TempMax:
      return day_extreme(series, find(Input::Temp), input);
    case Input::TempMean:
      return by_day(series, find(Input::Temp), Statistic::Mean);
    case Input::WindMean:
      return by_day(series, find(Input::Wind), Statistic::Mean);
    case Input::HumidityMin:
      return day_extreme(series, find(Input::Humidity), input);
    case Input::HumidityEffective:
      return effective_humidity(series, zone);
    case Input::TempMinAnomaly:
      return anomaly(series, Input::TempMin, zone);
    case Input::TempMaxAnomaly:
      return anomaly(series, Input::TempMax, zone);
    case Input::TempMeanAnomaly:
      return anomaly(series, Input::TempMean, zone);
    case Input::Snowing:
      return implied(series, find(Input::BlowingSnow), kYes);
    case Input::BlowingSnow:
      return implied(series, find(Input::Snowing), kNo);
    case Input::Date:
      return zone.empty() && !series.made_up ? std::optional(dates(series)) : std::nullopt;
    default:
      return std::nullopt;
  }
}

}  // namespace

Fixed hourly_margin(Input extreme) {
  if (extreme == Input::HumidityMin) return whole(13);
  if (extreme == Input::TempMax) return 2200;
  return extreme == Input::TempMin ? kOne : 0;
}

std::optional<Track> derive(const Series& series, Input input, std::string_view zone) {
  auto track = compute(series, input, zone);
  if (track) {
    track->column.input = input;
    track->column.zone = zone;
  }
  return track;
}

}  // namespace kijun
