#include "ui/screens/timeline/strip.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/series/words.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

float widest_name(const Ui& ui, std::span<const StripRow> rows) {
  float widest = 0;
  for (const StripRow& row : rows) widest = std::max(widest, ui.text_width(row.name) + 10);
  return widest;
}

// A higher tier is a taller bar, so that it is not told by colour alone. Hatching is a tier that is unknown.
void draw_stretch(const Ui& ui, const Strings& text, Figure& figure, Rect rect, const Standing& standing) {
  if (standing.status == Status::Unknown) figure.hatch(rect, ui.palette().outline);
  if (standing.highest == nullptr) return;
  const Tier tier = standing.highest->tier;
  const float lowered = rect.height * 0.12F * static_cast<float>(kTierCount - 1 - static_cast<size_t>(tier));
  rect = {rect.x, rect.y + lowered, std::max(rect.width, 3.0F), rect.height - lowered};
  figure.fill(rect, swatch_of(tier).fill);
  if (rect.width > 4) figure.stroke(rect, ui.palette().outline);
  const int level = level_of(*standing.highest);
  for (const std::string& label : {rung_name(text, *standing.highest), level > 0 ? std::to_string(level) : ""}) {
    if (label.empty() || ui.text_width(label) + 4 > rect.width) continue;
    figure.label(rect.center(), label, {.color = swatch_of(tier).text, .align = Align::Center});
    break;
  }
}

void draw_row(const Ui& ui, const Strings& text, Figure& figure, const TimeAxis& axis, const StripRow& row, Rect band) {
  const size_t stride = axis.stride();
  const size_t end = axis.window.end();
  for (size_t first = axis.window.first; first < end;) {
    const Standing standing = row.over(first, first + stride);
    size_t next = first + stride;
    for (; next < end; next += stride) {
      const Standing other = row.over(next, next + stride);
      if (other.highest != standing.highest || other.status != standing.status) break;
    }
    next = std::min(next, end);
    const float left = axis.edge_of(first);
    draw_stretch(ui, text, figure, {left, band.y, axis.edge_of(next) - left, band.height}, standing);
    first = next;
  }
  figure.stroke(band, ui.palette().outline);
}

}  // namespace

Standing StripRow::over(size_t first, size_t end) const {
  Standing standing;
  for (const Lane& lane : lanes) {
    for (size_t run = lane.run_at(first); run < lane.runs.size() && lane.runs[run].first < end; ++run) {
      const Status status = lane.runs[run].status;
      if (status == Status::Met) standing.highest = lane.product;
      standing.status = any_of(standing.status, status == Status::Met ? Status::NotMet : status);
    }
  }
  return standing;
}

std::vector<StripRow> strip_rows(const Strings& text, const Replay& replay, Hazard chosen) {
  std::vector<StripRow> rows;
  const auto is_shown = [&](const Lane& lane) {
    return lane.product->hazard == chosen ? lane.at(0) != Status::NoCriterion : is_ever_met(lane);
  };
  const auto same_runs = [](const Lane& a, const Lane& b) { return a.product == b.product && a.runs == b.runs; };
  for (const std::span<const Lane> ladder : ladders_of(replay)) {
    if (std::none_of(ladder.begin(), ladder.end(), is_shown)) continue;
    if (!rows.empty() &&
        std::equal(ladder.begin(), ladder.end(), rows.back().lanes.begin(), rows.back().lanes.end(), same_runs)) {
      rows.back().name = hazard_name(text, rows.back().hazard());
    } else {
      rows.push_back({ladder_name(text, ladder), ladder});
    }
  }
  return rows;
}

float gutter_for(const Ui& ui, std::span<const StripRow> rows) {
  const float names = widest_name(ui, rows);
  return std::max(3 * ui.em(), names < ui.width() / 4 ? names : 0);
}

std::optional<StripTouch> tier_strip(Ui& ui, const Strings& text, const TimeAxis& axis, std::span<const StripRow> rows,
                                     Hazard chosen) {
  if (rows.empty()) return std::nullopt;
  const float em = ui.em();
  const float name_height = widest_name(ui, rows) > axis.left ? 1.4F * em : 0;
  const float band_height = 2 * em;
  const float pitch = name_height + band_height + 6;
  const float bottom = pitch * static_cast<float>(rows.size());
  Figure figure = ui.figure(text("timeline.strip_chart"), {.height = bottom + 1.8F * em, .drag = Drag::Sideways});
  axis.draw_ticks(ui, text, figure, bottom - 6, bottom - 4);
  for (size_t index = 0; index < rows.size(); ++index) {
    const Rect band = {axis.left, pitch * static_cast<float>(index) + name_height, axis.width, band_height};
    const bool current = rows[index].hazard() == chosen;
    const Point at = name_height > 0 ? Point{axis.left, band.y - name_height / 2} : Point{0, band.center().y};
    figure.label(at, rows[index].name, {.color = current ? ui.palette().accent : 0, .bold = current});
    // Under the bars, of which it would hide a narrow one.
    axis.draw_cursor(ui, figure, band.y - 3, band.bottom() + 3);
    draw_row(ui, text, figure, axis, rows[index], band);
  }
  if (!figure.pointer) return std::nullopt;
  // Another hazard has other charts above, which would move the strip under a finger: so only once it lifts.
  const Point at = figure.pointer->at;
  StripTouch touch = {at.x < axis.left ? axis.step : axis.step_at(at.x), std::nullopt};
  if (figure.pointer->phase == Pointer::Phase::Up && at.y >= 0 && at.y < bottom) {
    touch.hazard = rows[static_cast<size_t>(at.y / pitch)].hazard();
  }
  return touch;
}

}  // namespace kijun::ui
