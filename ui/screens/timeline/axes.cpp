#include "ui/screens/timeline/axes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace kijun::ui {
namespace {

constexpr int kDay = 24;
constexpr int kMonth = 30 * kDay;
constexpr int kYear = 12 * kMonth;

// The label at a step, for ticks about that many hours apart; empty if there is no tick.
std::string tick_label(const Strings& text, const Series& series, size_t step, int hours) {
  const int32_t tick = series.clock.tick_of(step);
  const int hour = tick % series.clock.steps_per_day();
  const int32_t day = tick / series.clock.steps_per_day();
  if (hour != 0) return hour % hours == 0 ? text("timeline.hour", {{"hour", hour}}) : "";
  const int32_t nth = series.made_up ? day - series.clock.day_of(0) : day;
  if (hours < kMonth && nth % std::max(1, hours / kDay) != 0) return "";
  if (series.made_up) return text("series.day", {{"day", nth + 1}});
  const CivilDate date = civil_date(day);
  if (hours < kMonth) return std::to_string(date.month) + "/" + std::to_string(date.day);
  if (date.day != 1 || (date.year * 12 + date.month - 1) % (hours / kMonth) != 0) return "";
  return std::to_string(date.year) + (hours < kYear ? "/" + std::to_string(date.month) : "");
}

}  // namespace

float TimeAxis::edge_of(size_t at) const {
  return left + width * static_cast<float>(at - window.first) / static_cast<float>(window.count);
}

size_t TimeAxis::step_at(float x) const {
  const float share = std::clamp((x - left) / width, 0.0F, 1.0F);
  return window.first + std::min(static_cast<size_t>(share * static_cast<float>(window.count)), window.count - 1);
}

void TimeAxis::draw_ticks(const Ui& ui, const Strings& text, Figure& figure, float top, float bottom) const {
  static constexpr std::array<int, 17> kSpacings = {1,         3,         6,          12,         kDay,       2 * kDay,
                                                    7 * kDay,  14 * kDay, kMonth,     3 * kMonth, 6 * kMonth, kYear,
                                                    2 * kYear, 5 * kYear, 20 * kYear, 50 * kYear, 200 * kYear};
  const float hours_shown = static_cast<float>(window.count * kDay) / static_cast<float>(series.clock.steps_per_day());
  int hours = kSpacings.back();
  for (auto spacing = kSpacings.rbegin(); spacing != kSpacings.rend(); ++spacing) {
    const float room = (*spacing < kMonth ? 3.6F : 4.6F) * ui.em();
    if (width * static_cast<float>(*spacing) / hours_shown >= room) hours = *spacing;
  }
  for (size_t at = window.first; at < window.end(); ++at) {
    const std::string label = tick_label(text, series, at, hours);
    if (label.empty()) continue;
    const float x = middle_of(at);
    figure.line({x, top}, {x, bottom + 4}, ui.palette().rule);
    if (x + ui.text_width(label) / 2 > figure.width) continue;
    figure.label({x, bottom + 0.9F * ui.em()}, label, {.color = ui.palette().muted, .align = Align::Center});
  }
}

void TimeAxis::draw_cursor(const Ui& ui, Figure& figure, float top, float bottom) const {
  figure.line({middle_of(step), top}, {middle_of(step), bottom}, ui.palette().text, 2);
}

Scale::Scale(Fixed least, Fixed most, float start, float end) : tick(kOne / 10), start(start), end(end) {
  most = std::max(most, least + kOne);
  // 1, 2, 5, 10…: the first that needs at most as many intervals as there is room to label.
  const int intervals = std::abs(end - start) < 80 ? 2 : 4;
  for (int round = 0;; ++round) {
    low = (least / tick - (least % tick < 0 ? 1 : 0)) * tick;
    high = (most / tick + (most % tick > 0 ? 1 : 0)) * tick;
    if ((high - low) / tick <= intervals) break;
    tick = round % 3 == 1 ? tick / 2 * 5 : tick * 2;
  }
}

float Scale::position_of(Fixed value) const {
  return start +
         (end - start) * static_cast<float>(std::clamp(value, low, high) - low) / static_cast<float>(high - low);
}

Fixed Scale::value_at(float position, Fixed step) const {
  const float share = std::clamp((position - start) / (end - start), 0.0F, 1.0F);
  return low +
         static_cast<Fixed>(std::lround(share * static_cast<float>(high - low) / static_cast<float>(step))) * step;
}

void Scale::draw_upright(const Ui& ui, Figure& figure, float left, float right) const {
  const Palette& palette = ui.palette();
  for (Fixed value = low; value <= high; value += tick) {
    const float y = position_of(value);
    figure.line({left, y}, {right, y}, value == low || value == 0 ? palette.outline : palette.rule);
    figure.label({left - 6, y}, format_fixed(value), {.color = palette.muted, .align = Align::End});
  }
}

}  // namespace kijun::ui
