#include "ui/screens/sheet/figure_fields.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/sheet.h"

namespace kijun::ui {
namespace {

void figure_field(const Screen& s, Input input, const std::string& zone) {
  const InputInfo& info = info_of(input);
  std::string label = report::forecast_label(s.text, input);
  if (!zone.empty()) label = s.text("missing.in_zone", {{"input", label}, {"zone", phrase(s.text, zone)}});
  auto field = s.ui.stack({.id = label, .gap = 2});
  s.ui.text(label, {.bold = true});
  const NumberResult typed = s.ui.number(label, s.state.sheet.figures.get(input, zone),
                                         {.least = info.min, .most = info.max, .unit = info.unit});
  if (typed.typed) s.emit(SetFigure{input, zone, typed.value});
  s.ui.alert(typed.error);
}

void snow_period(const Screen& s, int hours) {
  std::vector<int> periods = {3, 6, 12, 24, 48, 72};
  add_once(periods, hours);
  std::vector<Option> options;
  for (const int period : periods) options.push_back({.label = s.text("value.hours", {{"n", period}})});
  const auto current = static_cast<int>(std::find(periods.begin(), periods.end(), hours) - periods.begin());
  if (const auto picked = s.ui.select(s.text("sheet.snow_period"), options, current))
    s.emit(ChooseSnowPeriod{periods[*picked]});
}

}  // namespace

void figure_fields(const Screen& s, Hazard hazard) {
  const SheetState& sheet = s.state.sheet;
  Scenario fields;  // their values mean nothing
  for (const Input input :
       {Input::Wind, Input::Gust, Input::Rain1h, Input::Rain24h, sheet.snowfall(), Input::Wave, Input::Tide}) {
    if (report::line_for(input) == hazard) fields.set({input, "", 0});
  }
  // A forecast gives land and sea, or lowland and upland, apart.
  const std::string by_zone = "sheet:zones:" + std::string(key_of(hazard));
  std::vector<std::string> zones;
  bool has_rest = false;
  bool apart = s.state.is_open(by_zone);
  if (!fields.settings.empty()) {
    const Input main = fields.settings.front().input;
    for (const int zone : zones_for(*s.town, main)) {
      if (zone >= 0) zones.push_back(s.town->zones[zone].zone->name);
      has_rest = has_rest || zone < 0;
    }
    for (const std::string& zone : zones) apart = apart || sheet.figures.get(main, zone);
    for (const std::string& zone : apart ? zones : std::vector<std::string>()) fields.set({main, zone, 0});
    if (apart && !s.state.is_open(by_zone)) s.emit(Toggle{by_zone});  // a field stays while it is emptied
  }
  for (const Setting& figure : sheet.figures.settings) {
    if (report::line_for(figure.input) == hazard && info_of(figure.input).kind == InputKind::Number) fields.set(figure);
  }
  if (fields.settings.empty()) return;
  // Beside each zone's own, a figure for everywhere would decide nothing.
  for (const Setting& field : zones.size() > 1 && !has_rest ? Scenario(fields).settings : std::vector<Setting>()) {
    if (!field.zone.empty() && !sheet.figures.get(field.input)) fields.clear(field.input);
  }

  const std::string name = s.text("sheet.fields_of", {{"hazard", hazard_name(s.text, hazard)}});
  auto group = s.ui.stack({.id = "fields", .region = Region::Group, .name = name, .gap = 4});
  {
    auto tiles = s.ui.tiles(std::max(8 * s.ui.em(), s.ui.width() / 2 - 8), {.gap = 8});
    for (const Setting& field : fields.settings) figure_field(s, field.input, field.zone);
    if (hazard == Hazard::Snow) snow_period(s, snowfall_hours(sheet.snowfall()));
  }
  if (zones.size() > 1 && !apart) {
    for (std::string& zone : zones) zone = phrase(s.text, zone);
    const std::string label = s.text("sheet.by_zone", {{"zones", join(zones, s.text("app.separator"))}});
    auto row = s.ui.row();
    if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Plus})) s.emit(Toggle{by_zone});
  }
  if (hazard != Hazard::Snow) return;
  const bool blowing = sheet.figures.get(Input::BlowingSnow) == kYes;
  if (s.ui.checkbox(s.text("sheet.with_snow"), blowing))
    s.emit(SetFigure{Input::BlowingSnow, "", blowing ? std::nullopt : std::optional(kYes)});
}

}  // namespace kijun::ui
