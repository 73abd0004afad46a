#include "ui/state/sheet_state.h"

#include "core/base/text.h"
#include "core/bulletin/reader.h"
#include "core/report/entry.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

constexpr size_t kMostTypedAtOnce = 40;  // bytes: a text that grows by more has been pasted

void drop_taken(SheetState& sheet) {
  for (const Setting& taken : sheet.taken.settings) {
    if (sheet.figures.get(taken.input, taken.zone) == taken.value) sheet.figures.clear(taken.input, taken.zone);
  }
  sheet.taken = {};
  sheet.rows.reset();
}

void change_sheet(State& state, const SetFigure& action) {
  SheetState& sheet = state.sheet;
  sheet.snow_hours = snowfall_hours(sheet.snowfall());
  sheet.taken.clear(action.input, action.zone);
  if (action.value) {
    report::enter(sheet.figures, {action.input, action.zone, *action.value});
  } else {
    sheet.figures.clear(action.input, action.zone);
  }
  if (!state.is_open(kSheetFields)) state.opened.emplace_back(kSheetFields);
}

void change_sheet(State& state, const ChooseSnowPeriod& action) {
  SheetState& sheet = state.sheet;
  const Input before = sheet.snowfall();
  const Scenario old = sheet.figures;
  std::erase_if(sheet.figures.settings, [before](const Setting& each) { return each.input == before; });
  for (const Setting& each : old.settings) {
    if (each.input == before) report::enter(sheet.figures, {snowfall_over(action.hours), each.zone, each.value});
  }
  sheet.snow_hours = action.hours;
}

void change_sheet(State& state, const PasteBulletin& action) {
  SheetState& sheet = state.sheet;
  const bool typing = !action.finished && action.text.size() <= sheet.pasted.size() + kMostTypedAtOnce &&
                      (action.text.starts_with(sheet.pasted) || action.text.size() < kMostTypedAtOnce);
  if (action.text.size() <= kMaxBulletinBytes) sheet.pasted = action.text;
  if (trim(action.text).empty()) sheet.refusal.reset();
  if (typing || trim(action.text).empty()) return;
  Result<Bulletin> read = read_bulletin(action.text);
  if (!read) {
    sheet.refusal = read.error();
    return;
  }
  drop_taken(sheet);
  sheet.bulletin = std::make_shared<const Bulletin>(std::move(*read));
  sheet.pasted.clear();
  sheet.refusal.reset();
  std::erase(state.opened, kSheetFields);
  // The field gives way to the answer, which also puts a phone's keyboard away.
  state.focus = "bulletin";
  ++state.focus_moves;
}

void change_sheet(State& state, const TakeRows& action) {
  SheetState& sheet = state.sheet;
  for (const Setting& figure : action.figures.settings) {
    std::erase_if(sheet.figures.settings, [&](const Setting& old) {
      return old.input == figure.input || informs(old.input, figure.input) || informs(figure.input, old.input);
    });
  }
  drop_taken(sheet);
  for (const Setting& figure : action.figures.settings) report::enter(sheet.figures, figure);
  sheet.taken = action.figures;
  sheet.rows = action.rows;
}

void change_sheet(State& state, const DropBulletin&) {
  drop_taken(state.sheet);
  state.sheet.bulletin.reset();
  state.focus = "paste";
  ++state.focus_moves;
}

void change_sheet(State& state, const ClearSheet&) {
  state.sheet = {};
  state.focus.clear();
  ++state.focus_moves;
}

}  // namespace

Input SheetState::snowfall() const {
  int hours = 0;
  for (const Setting& figure : figures.settings) {
    if (hours != snow_hours && snowfall_hours(figure.input) != 0) hours = snowfall_hours(figure.input);
  }
  return snowfall_over(hours != 0 ? hours : snow_hours);
}

void update_sheet(State& state, const SheetAction& action) {
  std::visit([&state](const auto& one) { change_sheet(state, one); }, action);
}

void leave_town(SheetState& state) { drop_taken(state); }

bool addresses_sheet(const State& state) {
  return state.view == View::Sheet || (state.view == View::Menu && state.before_menu == View::Sheet);
}

void keep_unaddressed_sheet(State& next, const State& previous) {
  const Scenario addressed = next.sheet.figures;
  next.sheet = previous.sheet;
  if (!addresses_sheet(next)) return;
  next.scenario = previous.scenario;
  next.hazard = previous.hazard;
  next.trial = previous.trial;
  // Other figures did not come from the bulletin that is at hand.
  if (addressed != previous.sheet.figures) next.sheet = {addressed};
}

}  // namespace kijun::ui
