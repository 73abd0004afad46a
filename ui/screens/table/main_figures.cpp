#include "ui/screens/table/main_figures.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/report/thresholds.h"
#include "ui/screens/table/criteria_rows.h"

namespace kijun::ui {
namespace {

constexpr Tier kFigureTiers[] = {Tier::Advisory, Tier::Warning};

struct MainFigure {
  std::string text;                  // 20 m/s, or why there is none
  const Product* product = nullptr;  // null if there is no figure to try
  size_t criterion = 0;              // in Town::criteria
};

struct FigureRow {
  Hazard hazard = Hazard::Wind;
  std::string zones;
  std::string input;
  std::vector<std::string> marks;
  std::vector<MainFigure> figures;  // one for each of kFigureTiers
};

std::vector<FigureRow> figure_rows(const Screen& s) {
  const Town& town = *s.town;
  std::vector<FigureRow> rows;
  for (const report::MainThresholds& main : report::main_thresholds(town)) {
    for (const report::MainLine& line : main.lines.empty() ? std::vector<report::MainLine>(1) : main.lines) {
      FigureRow row{main.hazard};
      if (!main.lines.empty()) row.zones = zones_text(s.text, town, main, line);
      if (!main.lines.empty()) row.input = input_label(s.text, line.input);
      row.marks = report::labels_of(s.text, without(main.marks, report::MarkKind::Fictional));
      for (const Tier tier : kFigureTiers) {
        MainFigure& figure = row.figures.emplace_back(MainFigure{figure_text(s.text, town, main.hazard, line, tier)});
        if (const report::ThresholdRow* threshold = line.at(tier)) {
          figure.product = threshold->product;
          figure.criterion = static_cast<size_t>(threshold->criterion - town.criteria.data());
        }
      }
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

void figure_cell(const Screen& s, const FigureRow& row, const MainFigure& figure, Tier tier) {
  auto cell = s.ui.cell();
  if (figure.product == nullptr) return s.ui.text(figure.text, {.tone = Tone::Muted, .align = Align::Center});
  const std::string name = s.text("table.figure_name", {{"figure", figure.text},
                                                        {"product", product_name(s.text, *figure.product)},
                                                        {"zones", row.zones.empty() ? row.input : row.zones}});
  const std::string place = "figure" + std::string(figure.product->code) + row.zones + row.input;
  s.anchor(place);
  if (s.ui.button(figure.text,
                  {.wide = true, .size = s.wide() ? Size::Lead : Size::Body, .name = name, .tier = tier})) {
    try_criterion(s, *figure.product, s.town->criteria[figure.criterion], place);
  }
}

void figure_row(const Screen& s, const FigureRow& row) {
  {
    auto head = s.ui.cell({.gap = 0});
    {
      auto line = s.ui.row({.gap = 6});
      s.ui.text(hazard_name(s.text, row.hazard), {.size = Size::Lead, .bold = true});
      if (!row.zones.empty()) s.ui.text(row.zones);
      for (const std::string& mark : row.marks) s.ui.tag(mark);
    }
    if (!row.input.empty()) s.ui.text(row.input, {.tone = Tone::Muted});
  }
  for (size_t i = 0; i < row.figures.size(); ++i) figure_cell(s, row, row.figures[i], kFigureTiers[i]);
}

}  // namespace

void main_figures(const Screen& s) {
  const std::vector<FigureRow>& rows = s.kept("", [&] { return figure_rows(s); });
  const std::string& title = s.text("table.glance");
  auto card = s.ui.stack({.id = "glance",
                          .region = Region::Section,
                          .name = title,
                          .surface = Surface::Card,
                          .gap = 8,
                          .padding = s.wide() ? 16.F : 8.F});
  {
    auto line = s.ui.row({.align = Align::Between});
    s.ui.heading(2, title, {.size = Size::Lead});
    if (!rows.empty()) s.ui.text(s.text("table.glance_hint"), {.tone = Tone::Muted});
  }
  if (!rows.empty()) {
    const Column columns[] = {{s.text("try.hazard"), Align::Start, 2},
                              {tier_name(s.text, Tier::Advisory), Align::Center, s.wide() ? 1.F : 0.1F},
                              {tier_name(s.text, Tier::Warning), Align::Center, s.wide() ? 1.F : 0.1F}};
    auto table = s.ui.table(title, columns);
    for (const FigureRow& row : rows) figure_row(s, row);
  }
  const std::string& why = s.text("table.rain_why");
  s.anchor("rain");
  if (s.ui.button(s.text("table.rain_has_no_figure"), {.emphasis = Emphasis::Row, .icon = Icon::Rain, .detail = why})) {
    s.emit(ChooseHazard{Hazard::Rain});
    s.emit(TrialAction(LeaveTableAt{"rain"}));
    s.emit(Navigate{View::Try});
  }
}

}  // namespace kijun::ui
