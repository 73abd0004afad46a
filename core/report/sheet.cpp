// The sheet of a forecast's figures.
#include "core/report/sheet.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/describe.h"
#include "core/report/sheet_line.h"

namespace kijun::report {
namespace {

constexpr size_t kMostUnjudged = 4;

std::string origin_of(const Strings& strings, const BulletinRow& row) {
  const bool windy = row.input == Input::Wind || row.input == Input::Gust;
  const char* key = info_of(row.input).amount ? "sheet.from_wettest"
                    : names_a_zone(row.label) ? "sheet.from_zone"
                    : windy                   ? "sheet.from_land_or_sea"
                                              : "sheet.from_anywhere";
  return std::string(trim(strings(key, {{"period", row.period}, {"label", row.label}})));
}

class ForecastSheet {
 public:
  const Strings& strings;
  const Town& town;
  const Scenario& figures;
  const AnnexSource* annexes;
  const Bulletin* bulletin;
  std::span<const TakenFigure> taken;
  Weather weather = weather_of(figures);
  std::vector<bool> shown = std::vector<bool>(figures.settings.size());

  // Whether a figure is for this line. Wind with snow is also 風と雪.
  bool has_line(Hazard hazard) const {
    const auto gives = [&](Hazard of, Fixed least) {
      return std::any_of(figures.settings.begin(), figures.settings.end(),
                         [&](const Setting& each) { return line_for(each.input) == of && each.value >= least; });
    };
    if (hazard != Hazard::Snowstorm) return gives(hazard, Reading::kLowest);
    return gives(hazard, kYes) || (gives(Hazard::Wind, 0) && gives(Hazard::Snow, 1));
  }

  SheetLine line_of(Hazard hazard) {
    SheetLine line{hazard};
    for (const Ladder& ladder : ladders_by_zone(town, hazard, weather, annexes)) {
      const int zone = ladder.zones.front().zone;
      const std::string name = zone < 0 ? "" : town.zones[zone].zone->name;
      std::vector<SheetFigure> named;
      for (size_t index = 0; index < shown.size(); ++index) {
        const Setting& figure = figures.settings[index];
        const bool here = figure.zone == name || (figure.zone.empty() && !figures.get(figure.input, name));
        const bool undecided = ladder.values.empty() || is_levelled(hazard);
        if (!is_among(ladder.values, figure) && !(undecided && here && line_for(figure.input) == hazard)) continue;
        std::string text = text_of(figure, !here);
        // Where it cannot be judged, JMA's everyday word for it is all that can be said.
        if (const std::string word = undecided ? scale_word(strings, figure.input, figure.value) : ""; !word.empty())
          text = strings("app.aside", {{"text", text}, {"aside", word}});
        named.push_back({std::move(text), origin_for(figure)});
        shown[index] = true;
      }
      add_part(strings, town, ladder, weather, std::move(named), line);
    }
    finish_line(strings, town, line);
    return line;
  }

  void note_idle(SheetLine& line) const {
    std::vector<std::string> idle;
    for (size_t index = 0; index < shown.size(); ++index) {
      const Setting& figure = figures.settings[index];
      if (!shown[index] && line_for(figure.input) == line.hazard) idle.push_back(text_of(figure, true));
    }
    if (!idle.empty()) line.notes.push_back(strings("sheet.idle", {{"figures", join(idle, strings("app.separator"))}}));
  }

 private:
  std::string text_of(const Setting& figure, bool with_zone) const {
    if (info_of(figure.input).kind != InputKind::Number) return setting_text(strings, figure);
    std::string label = forecast_label(strings, figure.input);
    if (with_zone && !figure.zone.empty())
      label = strings("missing.in_zone", {{"input", label}, {"zone", phrase(strings, figure.zone)}});
    return label + " " + format_value(strings, figure.input, figure.value);
  }

  std::string origin_for(const Setting& figure) const {
    for (const TakenFigure& each : taken) {
      if (each.setting == figure) return origin_of(strings, bulletin->rows[each.row]);
    }
    return "";
  }
};

}  // namespace

bool is_forecast(const Town& town, Hazard hazard) {
  const bool has_figures = info_of(hazard).main || hazard == Hazard::Rain || hazard == Hazard::Surge;
  return has_figures && town.products[index_of(*find_product(hazard, Tier::Advisory))].fixed != Status::NoCriterion;
}

Hazard line_for(Input input) {
  if (input == Input::Snowing || input == Input::BlowingSnow) return Hazard::Snowstorm;
  if (input == Input::Snowfall || snowfall_hours(input) != 0) return Hazard::Snow;
  return input == Input::Rain24h ? Hazard::Rain : hazard_concerned({{{input, "", 0}}});
}

std::string forecast_label(const Strings& strings, Input input) {
  if (const int hours = snowfall_hours(input)) return strings("sheet.snowfall_hours", {{"hours", hours}});
  const std::string key = "sheet.input." + name_of(input);
  return strings.has(key) ? strings(key) : input_label(strings, input);
}

std::string row_figure(const Strings& strings, const BulletinRow& row) {
  const std::string high = format_value(strings, row.input, row.value);
  return row.low ? strings("sheet.range", {{"low", format_fixed(*row.low)}, {"high", high}}) : high;
}

SheetAnswer sheet_of(const Strings& strings, const Town& town, const Scenario& figures, const AnnexSource* annexes,
                     const Bulletin* bulletin, std::span<const TakenFigure> taken) {
  ForecastSheet maker{strings, town, figures, annexes, bulletin, taken};
  SheetAnswer sheet;
  for (const Hazard hazard : sheet_order()) {
    if (maker.has_line(hazard)) sheet.lines.push_back(maker.line_of(hazard));
  }
  for (SheetLine& line : sheet.lines) maker.note_idle(line);
  const std::string left = hazards_left(strings, town, sheet, kMostUnjudged);
  if (!left.empty()) sheet.unjudged = strings("sheet.unjudged", {{"hazards", left}});
  return sheet;
}

}  // namespace kijun::report
