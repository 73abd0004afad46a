// 予報から: a forecast's figures, typed or pasted, against the town's criteria.

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/sheet_lines.h"
#include "ui/screens/screens.h"
#include "ui/screens/sheet/bulletin_panel.h"
#include "ui/screens/sheet/figure_fields.h"
#include "ui/screens/views.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kBulletinsPage = "https://www.jma.go.jp/bosai/information/";
constexpr std::string_view kRiskMapPage = "https://www.jma.go.jp/bosai/risk/";

report::SheetAnswer answer_now(const Screen& s) {
  const SheetState& sheet = s.state.sheet;
  std::vector<TakenFigure> taken;
  if (sheet.bulletin && sheet.rows) taken = figures_from(*sheet.bulletin, *sheet.rows, *s.town);
  std::erase_if(taken,
                [&](const TakenFigure& each) { return !sheet.taken.get(each.setting.input, each.setting.zone); });
  return report::sheet_of(s.text, *s.town, sheet.figures, s.annexes, sheet.bulletin.get(), taken);
}

void line_ways(const Screen& s, const report::SheetLine& line) {
  if (line.standing.status == Status::NoCriterion && line.standing.highest == nullptr) return;
  auto row = s.ui.row({.gap = 0});
  line_card_button(s, line);
  const std::string& label = s.text("sheet.scene");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", hazard_name(s.text, line.hazard)}});
  if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Sliders, .name = name})) {
    s.emit(SetWeather{s.state.sheet.figures, line.hazard});
    s.emit(Navigate{View::Try});
  }
  if (line.hazard == Hazard::Rain) outside_link(s, s.text("sheet.kikikuru"), kRiskMapPage);
}

// The answer comes after its fields, so that nothing moves under the finger that types.
void hazard_line(const Screen& s, Hazard hazard, const report::SheetLine* line, bool editing) {
  auto card = line_card(s, hazard, line);
  auto sides = editing && s.wide() ? s.ui.columns({2, 3}, {.gap = 24}) : s.ui.stack({.gap = 6});
  if (editing) {
    auto side = s.ui.stack({.id = "entry", .gap = 4});
    s.ui.heading(2, hazard_name(s.text, hazard), {.size = Size::Lead});
    figure_fields(s, hazard);
  }
  if (line == nullptr) return;
  auto side = s.ui.stack({.id = "answer", .gap = 4});
  line_words(s, *line, editing ? 0 : 2);
  line_advice(s, *line);
  line_ways(s, *line);
}

void sheet_lines(const Screen& s, const report::SheetAnswer& answer, bool editing) {
  s.anchor("lines");
  auto lines = s.ui.stack({.id = "lines", .region = Region::Section, .name = s.text("try.result"), .gap = 8});
  for (const Hazard hazard : report::sheet_order()) {
    const auto line = std::find_if(answer.lines.begin(), answer.lines.end(),
                                   [hazard](const report::SheetLine& each) { return each.hazard == hazard; });
    const bool has_fields =
        editing && report::is_forecast(*s.town, hazard) && (hazard != Hazard::Surge || s.annexes != nullptr);
    if (line != answer.lines.end() || has_fields)
      hazard_line(s, hazard, line != answer.lines.end() ? &*line : nullptr, editing);
  }
}

void sheet_sharing(const Screen& s, const report::SheetAnswer& answer) {
  const SharedLink link =
      shared_link(s.host.fact("url"), s.state, s.library.settings().languages.front(), shares_own_annexes(s));
  const auto what_if = [&] { return std::vector{s.text("sheet.what_if"), s.text("sheet.somewhere")}; };
  const auto draw = [&](const Screen& picture) { sheet_picture(picture, answer, true); };
  {
    auto row = s.ui.row({.gap = 0});
    if (!s.kiosk && s.ui.button(s.text("app.share.link"), {.emphasis = Emphasis::Quiet, .icon = Icon::Link}))
      s.emit(Copy{link.url});
    save_picture_button(s, {s.text("sheet.heading"), what_if, draw});
    if (!s.kiosk && s.ui.button(s.text("sheet.print"), {.emphasis = Emphasis::Quiet, .icon = Icon::File}))
      s.emit(PrintPage{});
    if (s.ui.button(s.text("sheet.clear"), {.emphasis = Emphasis::Quiet, .icon = Icon::Reset})) s.emit(ClearSheet{});
  }
  const Copied& copied = s.state.copied;
  {
    auto live = s.ui.live();
    if (copied.text == link.url)
      s.ui.text(s.text(copied.done ? "app.share.copied" : "app.share.failed"), {.bold = true});
  }
  if (copied.text != link.url) return;
  if (!copied.done) s.ui.field(s.text("app.share.text"), copied.text, {.read_only = true, .lines = 3});
  if (!link.left_out.empty()) s.ui.notice(left_out_text(s.text, link), Surface::Unknown);
}

}  // namespace

void sheet_screen(const Screen& s) {
  const SheetState& sheet = s.state.sheet;
  const report::SheetAnswer answer = answer_now(s);
  const bool empty = answer.lines.empty();
  const bool fresh = empty && !sheet.bulletin;
  const bool editing = fresh || s.wide() || s.state.is_open(kSheetFields);

  auto pane = s.ui.pane({.id = "sheet", .gap = 8, .padding = s.wide() ? 24.F : 8.F, .max_width = 58 * s.ui.em()});
  {
    auto head = s.ui.stack({.gap = 0, .padding = 4});
    s.ui.heading(1, s.text("sheet.heading"), {.size = s.wide() ? Size::Title : Size::Lead});
    s.ui.text(s.text("sheet.what_if"), {.tone = Tone::Muted});
  }
  // A sheet that a link has filled opens on its answer.
  const bool pastes_first = editing && !sheet.bulletin;
  if (sheet.bulletin) bulletin_panel(s);
  if (pastes_first && !s.kiosk) paste_field(s);
  sheet_lines(s, answer, editing);
  if (!editing && s.ui.button(s.text("sheet.fields"), {.icon = Icon::Plus, .wide = true})) {
    s.emit(Toggle{std::string(kSheetFields)});
    s.emit(JumpTo{"lines"});
  }
  std::vector<std::string> headlines;
  for (const report::SheetLine& line : answer.lines) headlines.push_back(line.headline);
  s.ui.announce(join(headlines, "\n"));
  if (!empty) {
    if (!s.town->table->held && s.ui.button(s.text("try.give_own"), {.emphasis = Emphasis::Row, .icon = Icon::Table})) {
      s.emit(Navigate{View::Table});
      s.emit(JumpTo{"own"});
    }
    sheet_notes(s, answer);
    s.ui.text(s.text("sheet.somewhere"));
    sheet_sharing(s, answer);
  }
  if (!pastes_first && !s.kiosk) paste_field(s);
  outside_link(s, s.text("sheet.find_bulletin"), kBulletinsPage);
  page_footer(s);
}

}  // namespace kijun::ui
