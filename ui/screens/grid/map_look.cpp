#include "ui/screens/grid/map_look.h"

#include <algorithm>

#include "core/report/describe.h"

namespace kijun::ui {

MapLook::MapLook(const Screen& s, const GridModel& model) : s_(s), model_(model), palette_(s.ui.palette()) {
  for (size_t cell = 0; cell < model.annexes.own_cell_count(); ++cell) {
    const Fixed threshold = model.thresholds[cell].first;
    if (threshold == kNoThreshold) continue;
    lowest_ = std::min(lowest_, threshold);
    highest_ = std::max(highest_, threshold);
  }
}

CellLook MapLook::reached(const Standing& standing) const {
  if (standing.highest != nullptr) {
    return {swatch_of(standing.highest->tier), CellLook::Mark::None, std::to_string(level_of(*standing.highest))};
  }
  if (standing.status == Status::Unknown) return {palette_.unknown, CellLook::Mark::Hatch};
  if (standing.status == Status::NoCriterion) return {{palette_.surface, palette_.muted}, CellLook::Mark::Dot};
  return {{palette_.surface, palette_.text}};
}

// The lower the threshold, the stronger the shade.
CellLook MapLook::shade(int step) const {
  constexpr std::array<float, kShades> kShares = {1.0F, 0.62F, 0.36F, 0.14F};
  const Color fill = mix(palette_.surface, palette_.accent, kShares[static_cast<size_t>(step)]);
  return {{fill, contrast(fill, palette_.text) > contrast(fill, palette_.surface) ? palette_.text : palette_.surface}};
}

CellLook MapLook::outside() const { return {{mix(palette_.surface, palette_.muted, 0.2F), palette_.text}}; }

int MapLook::step_of(Fixed threshold) const {
  return static_cast<int>(int64_t{threshold - lowest_} * kShades / (highest_ - lowest_ + 1));
}

CellLook MapLook::of(const GridCell& cell) const {
  if (cell.place < 0) return outside();
  const auto place = static_cast<size_t>(cell.place);
  if (model_.shown == kLevelReached) return reached(model_.standing_at(place));
  const Fixed threshold = model_.thresholds[place].first;
  if (threshold == kNoThreshold)
    return reached({.status = model_.lacks_thresholds ? Status::Unknown : Status::NoCriterion});
  CellLook look = shade(step_of(threshold));
  look.label = format_fixed(threshold);
  return look;
}

void MapLook::legend() const {
  constexpr float kSide = 18;
  Ui& ui = s_.ui;
  auto row = ui.row({.region = Region::Group, .name = s_.text("grid.legend"), .gap = 4});
  const auto entry = [&](const std::string& label, const CellLook& look, Color line = 0) {
    // A figure of its own, so that the swatch and its words never part at a line's end.
    const float width = kSide + 10 + ui.text_width(strip_ruby(label));
    Figure figure = ui.figure(label, {.height = ui.em() * 1.5F, .width = width});
    const Rect rect{0, (figure.height - kSide) / 2, kSide, kSide};
    if (line == 0) {
      draw_cell(figure, rect, look);
      figure.stroke(rect, palette_.outline);
    } else {
      figure.line({0, rect.center().y}, {kSide, rect.center().y}, line, 3);
    }
    figure.label({kSide + 4, figure.height / 2}, label);
  };
  const auto status = [&](Status status) { entry(status_name(s_.text, status), reached({.status = status})); };
  const std::vector<GridCell>& cells = model_.annexes.cells();
  const auto is_on_map = [&](CellLook::Mark mark) {
    return std::any_of(cells.begin(), cells.end(), [&](const GridCell& cell) { return of(cell).mark == mark; });
  };

  if (model_.shown == kLevelReached) {
    for (const Verdict& rung : model_.ladder.rungs) {
      entry(rung_name(s_.text, *rung.product), reached({.highest = rung.product}));
    }
    status(Status::NotMet);
  }
  for (int step = 0; step < kShades && model_.shown != kLevelReached; ++step) {
    Fixed from = kNoThreshold;
    Fixed to = 0;
    for (size_t cell = 0; cell < model_.annexes.own_cell_count(); ++cell) {
      const Fixed threshold = model_.thresholds[cell].first;
      if (threshold == kNoThreshold || step_of(threshold) != step) continue;
      from = std::min(from, threshold);
      to = std::max(to, threshold);
    }
    if (from == kNoThreshold) continue;
    entry(from == to ? format_fixed(from)
                     : s_.text("grid.range", {{"from", format_fixed(from)}, {"to", format_fixed(to)}}),
          shade(step));
  }
  if (is_on_map(CellLook::Mark::Hatch)) status(Status::Unknown);
  if (is_on_map(CellLook::Mark::Dot)) status(Status::NoCriterion);
  if (cells.size() > model_.annexes.own_cell_count()) entry(s_.text("grid.outside"), outside());
  if (model_.hazard == Hazard::Rain && model_.annexes.part(Annex::Runoff) != nullptr)
    entry(s_.text("grid.river"), {}, river());
  if (model_.cluster_size > 0 && model_.has_weather) entry(s_.text("grid.cluster"), {}, cluster());
}

void draw_cell(Figure& figure, Rect rect, const CellLook& look) {
  figure.fill(rect, look.swatch.fill);
  if (look.mark == CellLook::Mark::Hatch) figure.hatch(rect, with_alpha(look.swatch.text, 0xA0));
  if (look.mark == CellLook::Mark::Dot) figure.fill(rect.inset(rect.width * 0.42F), look.swatch.text);
}

}  // namespace kijun::ui
