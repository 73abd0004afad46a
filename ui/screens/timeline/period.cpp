#include "ui/screens/timeline/period.h"

#include "core/report/describe.h"
#include "core/series/words.h"
#include "ui/parts/picture.h"
#include "ui/parts/sheet_lines.h"

namespace kijun::ui {
namespace {

void period_card(const Screen& s, const Replayed& shown, const report::SheetLine& line) {
  auto card = line_card(s, line.hazard, &line);
  line_words(s, line, 3);
  auto row = s.ui.row({.gap = 0});
  const std::string& label = s.text("sheet.chart");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", hazard_name(s.text, line.hazard)}});
  if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Clock, .name = name})) {
    s.emit(ShowSeries{s.series_loader->source(), {}});
    s.emit(ShowSpan{shown.peak(line.hazard)->step, line.hazard});
  }
  line_card_button(s, line);
}

}  // namespace

void period_sheet(const Screen& s, const Replayed& shown) {
  const Replay& replay = shown.replay;
  const report::SheetAnswer& sheet =
      s.kept(std::to_string(shown.serial), [&] { return report::sheet_of(s.text, replay, shown.peaks); });
  const std::string& title = s.text("sheet.period");
  auto section = s.ui.stack({.id = "period", .region = Region::Section, .name = title, .gap = 8});
  s.ui.heading(2, title);
  std::vector<const report::SheetLine*> first, others;
  for (const report::SheetLine& line : sheet.lines) {
    std::vector<const report::SheetLine*>& list =
        line.hazard == s.state.hazard || line.standing.highest != nullptr ? first : others;
    list.insert(line.hazard == s.state.hazard ? list.begin() : list.end(), &line);
  }
  for (const report::SheetLine* line : first) period_card(s, shown, *line);
  if (!others.empty() && s.unfolded("timeline:others", s.text("sheet.others", {{"count", others.size()}}))) {
    for (const report::SheetLine* line : others) period_card(s, shown, *line);
  }
  if (!sheet.unjudged.empty()) s.ui.text(sheet.unjudged);
  const auto weather = [&] { return weather_lines(s.text, replay); };
  const auto draw = [&](const Screen& picture) { sheet_picture(picture, sheet); };
  save_picture_button(s, {title, weather, draw});
}

}  // namespace kijun::ui
