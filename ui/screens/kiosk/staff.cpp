#include "ui/screens/kiosk/staff.h"

#include "core/report/describe.h"
#include "ui/data/visit_counts.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

void counts_table(const Screen& s) {
  const std::vector<DayCount> days = read_counts(s.host.recall(kVisitCountsKey));
  const std::string& title = s.text("kiosk.counts");
  s.ui.heading(3, title);
  s.ui.text(s.text("kiosk.counts_note", {{"days", kCountedDays}}), {.tone = Tone::Muted});
  const Column columns[] = {{s.text("kiosk.counts_day")},
                            {s.text("kiosk.counts_visits"), Align::End},
                            {s.text("kiosk.counts_completions"), Align::End}};
  const auto row = [&](std::string_view name, const DayCount& count, bool bold) {
    s.ui.cell(name, {.bold = bold});
    for (const int figure : {count.visits, count.completions}) s.ui.cell(std::to_string(figure), {.bold = bold});
  };
  DayCount total;
  for (const DayCount& day : days) {
    total.visits += day.visits;
    total.completions += day.completions;
  }
  {
    auto table = s.ui.table(title, columns);
    row(s.text("kiosk.counts_total"), total, true);
    for (size_t i = 0; i < shown_count(s, "counts", days.size()); ++i) {
      const DayCount& day = days[days.size() - 1 - i];
      row(format_date(s.text, day.date), day, false);
    }
  }
  more_button(s, "counts", days.size());
}

}  // namespace

// To a visitor it is no control: it takes more taps than a passer-by gives it.
void date_and_staff_switch(const Screen& s) {
  const std::string label = s.text("app.aside", {{"text", s.text("app.simulation")}, {"aside", edition_line(s)}});
  Figure date = s.ui.figure(label, {.height = 44, .drag = Drag::Sideways, .id = "date"});
  date.label({date.width / 2, date.height / 2}, label, {s.ui.palette().accent, Align::Center});
  if (date.pointer && date.pointer->phase == Pointer::Phase::Up) s.emit(StaffTap{s.host.now()});
}

void staff_dialog(const Screen& s) {
  if (s.state.kiosk.staff_taps < kStaffTaps) return;
  const bool paused = s.state.kiosk.phase == KioskPhase::DisasterNotice;
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("kiosk.staff"), dismissed);
  if (s.ui.button(s.text("kiosk.staff_cancel"), {.wide = true}) || dismissed)
    s.emit(SetKioskPhase{s.state.kiosk.phase});
  if (s.ui.button(s.text(paused ? "kiosk.staff_resume" : "kiosk.staff_pause"),
                  {.emphasis = Emphasis::Primary, .wide = true})) {
    s.emit(StoreDisasterNotice{!paused});
  }
  counts_table(s);
}

}  // namespace kijun::ui
