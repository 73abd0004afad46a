#include "ui/parts/sheet_lines.h"

#include "core/report/answer.h"
#include "core/report/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

void part_words(const Screen& s, const report::SheetPart& part) {
  auto words = s.ui.stack({.gap = 0});
  if (!part.zones.empty()) {
    auto row = s.ui.row();
    s.ui.text(part.zones, {.bold = true});
    standing_badge(s, part.standing);
  }
  for (const report::SheetFigure& figure : part.figures) {
    auto row = s.ui.row({.gap = 0, .align = Align::Between});
    s.ui.text(figure.text + " ", {.size = Size::Lead});
    if (!figure.origin.empty()) s.ui.text(figure.origin, {.tone = Tone::Muted});
  }
  if (!part.margin.empty()) s.ui.text(part.margin);
  if (!part.criterion.empty()) s.ui.text(part.criterion, {.tone = Tone::Muted});
}

}  // namespace

Scope line_card(const Screen& s, Hazard hazard, const report::SheetLine* line) {
  const std::string name = hazard_name(s.text, hazard);
  const Product* met = line != nullptr ? line->standing.highest : nullptr;
  const bool unknown = line != nullptr && met == nullptr && line->standing.status == Status::Unknown;
  return s.ui.stack({.id = key_of(hazard),
                     .region = Region::Section,
                     .name = name,
                     .surface = unknown ? Surface::Unknown : Surface::Card,
                     .tier = met != nullptr ? std::optional(met->tier) : std::nullopt,
                     .gap = 6,
                     .padding = 12});
}

void line_words(const Screen& s, const report::SheetLine& line, int level) {
  {
    auto row = s.ui.row({.gap = 6});
    level > 0 ? s.ui.heading(level, line.headline, {.size = Size::Lead})
              : s.ui.text(line.headline, {.size = Size::Lead, .bold = true});
    mark_tags(s, line.marks, line.assumed);
  }
  for (const report::SheetPart& part : line.parts) part_words(s, part);
  for (const std::string& note : line.notes) s.ui.text(note, {.tone = Tone::Muted});
}

void line_advice(const Screen& s, const report::SheetLine& line) {
  const Product* met = line.standing.highest;
  if (met != nullptr && met->tier >= Tier::Warning) s.ui.text(report::calls_for(s.text, *met), {.bold = true});
  if (met == nullptr && line.hazard == Hazard::Rain) s.ui.text(s.text("app.out_by_four"), {.bold = true});
}

void sheet_notes(const Screen& s, const report::SheetAnswer& sheet) {
  if (!sheet.unjudged.empty()) s.ui.text(sheet.unjudged, {.bold = true});
  report::Marks marks;
  for (const report::SheetLine& line : sheet.lines) report::add_new(marks, line.marks);
  mark_notes(s, marks);
}

void sheet_picture(const Screen& s, const report::SheetAnswer& sheet, bool with_advice) {
  for (const report::SheetLine& line : sheet.lines) {
    auto card = line_card(s, line.hazard, &line);
    line_words(s, line, 2);
    if (with_advice) line_advice(s, line);
  }
  sheet_notes(s, sheet);
}

void line_card_button(const Screen& s, const report::SheetLine& line) {
  const std::string& label = s.text("sheet.meaning");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", product_name(s.text, line.product())}});
  s.anchor(opener_anchor(line.product().code));
  if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Book, .name = name}))
    s.emit(OpenCard{std::string(line.product().code)});
}

}  // namespace kijun::ui
