#include "ui/screens/grid/place_views.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "ui/parts/page.h"
#include "ui/parts/stepper.h"
#include "ui/screens/grid/grid_tools.h"

namespace kijun::ui {
namespace {

constexpr size_t kCellsInPage = 15;

std::string threshold_text(const Screen& s, const GridModel& model, const LevelTest* known, size_t place, Fixed rain) {
  if (known == nullptr) return s.text("grid.none");
  if (model.annexes.part(known->test.annex) == nullptr) return status_name(s.text, Status::Unknown);
  const PlaceThreshold here = model.annexes.thresholds(known->test, rain)[place];
  if (here.first != kNoThreshold && known->test.compound) {
    return s.text("grid.pair", {{"runoff", format_fixed(here.first)}, {"surface", format_fixed(here.second)}});
  }
  if (here.first != kNoThreshold) return format_fixed(here.first);
  AnnexTest anywhere = known->test;
  anywhere.targets_only = false;
  const bool passed_over = model.annexes.thresholds(anywhere, rain)[place].first != kNoThreshold;
  return s.text(passed_over ? "grid.not_a_target" : "grid.none");
}

void threshold_table(const Screen& s, const GridModel& model, const GridCell& cell) {
  const bool soil = model.hazard == Hazard::Landslide;
  std::vector<Column> columns = {{soil ? input_label(s.text, Input::Rain1h) : s.text("grid.criterion")}};
  for (int level = 2; level <= 5; ++level) columns.push_back({level_name(s.text, level), Align::End});
  const std::string& name = s.text(soil ? "grid.cell_curves" : "grid.cell_thresholds");
  s.ui.heading(3, name);
  auto table = s.ui.table(name, columns);
  const auto line = [&](const std::string& title, Input input, bool compound, int place, Fixed rain) {
    s.ui.cell(title);
    for (int level = 2; level <= 5; ++level) {
      s.ui.cell(threshold_text(s, model, model.find(level, input, compound), static_cast<size_t>(place), rain),
                {.align = Align::End});
    }
  };
  if (soil) {
    std::vector<Fixed> rains = {0, whole(20), whole(40), whole(60), whole(80), whole(150)};
    const auto at = std::lower_bound(rains.begin(), rains.end(), model.rain);
    if (at == rains.end() || *at != model.rain) rains.insert(at, model.rain);
    for (const Fixed rain : rains)
      line(format_value(s.text, Input::Rain1h, rain), Input::SoilIndex, false, cell.place, rain);
    return;
  }
  line(input_label(s.text, Input::SurfaceIndex), Input::SurfaceIndex, false, cell.place, 0);
  const AnnexPart* rivers = model.annexes.part(Annex::Runoff);
  if (rivers == nullptr) return line(input_label(s.text, Input::RunoffIndex), Input::RunoffIndex, false, cell.place, 0);
  for (const AnnexRow& row : rivers->rows_at(cell.mesh)) {
    const Steps steps = rivers->steps(row);
    const auto has = [&](int level) { return steps[compound_column(level, Input::RunoffIndex)] != kNoSteps; };
    const int place = model.annexes.place_of(Annex::Runoff, static_cast<size_t>(&row - rivers->rows.data()));
    std::string river(rivers->name_of(row.number));
    if (river.empty()) river = is_river(row.number) ? padded_code(row.number, 8) : s.text("grid.no_river");
    line(s.text("grid.river_runoff", {{"river", river}}), Input::RunoffIndex, false, place, 0);
    if (has(2) || has(3)) line(s.text("grid.river_compound", {{"river", river}}), Input::RunoffIndex, true, place, 0);
  }
}

// Those at the highest level first, then those with the lowest threshold.
std::vector<std::pair<Fixed, const GridCell*>> cells_by_concern(const GridModel& model) {
  std::vector<std::pair<Fixed, const GridCell*>> order;
  for (const GridCell& cell : model.annexes.cells()) {
    if (cell.place < 0) continue;
    const auto place = static_cast<size_t>(cell.place);
    const Product* highest = model.standing_at(place).highest;
    constexpr Fixed kBand = whole(100000);
    const int band = highest == nullptr ? 5 : 5 - level_of(*highest);
    order.emplace_back(band * kBand + std::min(model.thresholds[place].first, kBand - 1), &cell);
  }
  put_in_order(order);
  return order;
}

}  // namespace

void cell_card(const Screen& s, const GridModel& model) {
  GridChoices choices = s.state.grid.choices;
  if (!choices.cell) return;
  const Mesh mesh = *choices.cell;
  const GridCell* cell = model.annexes.find_cell(mesh);
  const std::string name = s.text("grid.cell", {{"code", code_of(mesh)}});
  auto card = s.ui.stack({.id = "cell", .region = Region::Group, .name = name, .surface = Surface::Card});
  {
    auto top = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
    {
      auto live = s.ui.live();
      auto row = s.ui.row();
      s.ui.heading(2, name, {.size = Size::Lead});
      if (cell != nullptr && cell->place >= 0) {
        standing_badge(s, model.standing_at(static_cast<size_t>(cell->place)));
      } else {
        s.ui.tag(s.text("grid.outside"));
      }
    }
    if (cross_button(s, s.text("grid.close_cell"))) {
      choices.cell.reset();
      s.emit(ChooseGrid{choices});
    }
  }
  if (cell == nullptr) return s.ui.text(s.text("grid.no_cell"), {.tone = Tone::Muted});
  if (cell->place < 0) return s.ui.text(s.text("grid.outside_why"), {.tone = Tone::Muted});
  const std::string label = s.text("grid.cell_value", {{"input", input_label(s.text, model.input)}});
  if (const Stepped set = index_slider(s, model, label, model.value_at(*cell), static_cast<size_t>(cell->place))) {
    s.emit(PaintCells{model.input, {mesh}, set.value});
  }
  threshold_table(s, model, *cell);
}

void cell_list(const Screen& s, const GridModel& model) {
  const std::string& name = s.text("grid.list");
  if (!s.unfolded("grid:list", name)) return;
  const auto cells = cells_by_concern(model);
  const size_t pages = (cells.size() + kCellsInPage - 1) / kCellsInPage;
  GridChoices choices = s.state.grid.choices;
  const size_t page = std::min(choices.list_page, pages - 1);
  {
    const Column columns[] = {{s.text("grid.mesh_code")},
                              {s.text("grid.value"), Align::End},
                              {s.text("grid.show_thresholds", {{"level", model.thresholds_level}}), Align::End},
                              {s.text("grid.show_reached")}};
    auto table = s.ui.table(name, columns);
    for (size_t i = page * kCellsInPage; i < std::min(cells.size(), (page + 1) * kCellsInPage); ++i) {
      const GridCell& cell = *cells[i].second;
      const auto place = static_cast<size_t>(cell.place);
      {
        auto first = s.ui.cell();
        if (s.ui.button(code_of(cell.mesh), {.emphasis = Emphasis::Quiet, .pressed = choices.cell == cell.mesh})) {
          choices.cell = cell.mesh;
        }
      }
      const Fixed threshold = model.thresholds[place].first;
      const Status none = model.lacks_thresholds ? Status::Unknown : Status::NoCriterion;
      const std::optional<Fixed> value = model.value_at(cell);
      s.ui.cell(value ? format_fixed(*value) : s.text("app.unset"), {.align = Align::End});
      s.ui.cell(threshold == kNoThreshold ? status_name(s.text, none) : format_fixed(threshold), {.align = Align::End});
      auto last = s.ui.cell();
      standing_badge(s, model.standing_at(place));
    }
  }
  auto row = s.ui.row();
  if (s.ui.button(s.text("grid.previous"), {.icon = Icon::Left, .icon_only = true, .disabled = page == 0})) {
    choices.list_page = page - 1;
  }
  s.ui.text(s.text("grid.page", {{"page", page + 1}, {"pages", pages}}));
  if (s.ui.button(s.text("grid.next"), {.icon = Icon::Right, .icon_only = true, .disabled = page + 1 == pages})) {
    choices.list_page = page + 1;
  }
  if (choices != s.state.grid.choices) s.emit(ChooseGrid{choices});
}

void coast_cards(const Screen& s, const GridModel& model) {
  const std::vector<Coast> coasts = model.annexes.coasts();
  for (size_t index = 0; index < coasts.size(); ++index) {
    const std::string& name = coasts[index].name;
    const auto place = static_cast<size_t>(model.annexes.place_of(Annex::Surge, index));
    auto card = s.ui.stack({.id = name, .region = Region::Group, .name = name, .surface = Surface::Card, .gap = 8});
    const bool forecast = coasts[index].heights[surge_column(4, Input::WaterLevel)] != kNoThreshold;
    {
      auto row = s.ui.row();
      s.ui.heading(2, name, {.size = Size::Lead, .lang = s.official_lang()});
      standing_badge(s, model.standing_at(place));
      if (forecast) s.ui.tag(s.text("grid.forecast_stretch"));
    }
    for (const Input input : {Input::Tide, Input::WaterLevel}) {
      std::vector<Mark> marks;
      std::vector<std::string> heights;
      for (const int level : {4, 5}) {
        const LevelTest* known = model.find(level, Input::Tide);
        const PlaceThreshold here =
            known != nullptr ? model.annexes.thresholds(known->test, 0)[place] : PlaceThreshold();
        const Fixed height = input == Input::Tide ? here.first : here.second;
        if (height == kNoThreshold) continue;
        marks.push_back({height, tier_of_level(level), false, ""});
        heights.push_back(
            s.text("app.pair", {{"name", level_name(s.text, level)}, {"value", format_value(s.text, input, height)}}));
      }
      if (marks.empty()) continue;
      const InputInfo& info = info_of(input);
      std::optional<Fixed> value = s.state.scenario.get(input, name);
      const bool apart = value.has_value();
      if (!value) value = s.state.scenario.get(input);
      const std::string label = s.text("try.in_zone", {{"zone", name}, {"input", input_label(s.text, input)}});
      const Stepped set = stepper(s.ui, s.text, label, value,
                                  {.high = std::max(info.high, (marks.back().value / kOne + 2) * kOne),
                                   .step = info.step,
                                   .least = info.min,
                                   .most = info.max,
                                   .unit = info.unit,
                                   .marks = marks,
                                   .clearable = apart});
      if (set && set.value) s.emit(SetValue{{input, name, *set.value}});
      if (set && !set.value) s.emit(ClearValue{input, name});
      s.ui.text(join(heights, s.text("app.separator")), {.tone = Tone::Muted});
    }
  }
}

}  // namespace kijun::ui
