#include "ui/state/update.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/report/entry.h"
#include "ui/state/address.h"

namespace kijun::ui {
namespace {

constexpr double kStaffTapGap = 2000;  // milliseconds

void move_focus(State& state, std::string_view section = {}) {
  state.focus = section;
  if (section.empty()) state.whereabouts = {};
  ++state.focus_moves;
}

void leave_town(State& state) {
  state.opened.clear();
  state.own = {};
  state.own_typed = false;
  state.card_zone.clear();
  state.grid = {};
  leave_town(state.timeline);
  leave_town(state.learn);
  leave_town(state.sheet);
}

void apply(State& state, const Navigate& action) {
  // A card waits while the visitor is in the menu, or is choosing a first town for it.
  const bool card_waits = action.view == View::Menu || (state.view == View::Menu && action.view == View::Table) ||
                          (action.view == View::Area && state.area.empty());
  if (!card_waits) state.card.clear();
  state.before_card = View::Table;
  if (state.view == action.view) return;
  if (action.view == View::Menu) state.before_menu = state.view;
  state.view = action.view;
  state.copied = {};
  state.timeline.playing = false;  // or the moment that was on show would be missing from its link
  move_focus(state);
  state.query.clear();
  state.notices.clear();
}

void apply(State& state, const ChooseArea& action) {
  if (state.area != action.code) {
    leave_town(state);
    state.area = action.code;
  }
  if (state.view == View::Area) state.view = View::Table;
  move_focus(state);
  state.query.clear();
  state.prefecture.clear();
  state.notices.clear();
}

void apply(State& state, const Browse& action) {
  state.prefecture = action.prefecture;
  move_focus(state);
  state.query.clear();
}

void apply(State& state, const Search& action) {
  if (state.query != action.query) state.focus = "query";  // or a list that comes back would take the focus again
  state.query = action.query;
  state.query_entered = action.entered;
  state.whereabouts = {};
}

// An answer that comes after the visitor has moved on is dropped.
void apply(State& state, const Whereabouts& action) {
  if (action.phase == Whereabouts::Phase::Asking) state.query.clear();
  if (action.phase == Whereabouts::Phase::Asking || state.whereabouts.phase == Whereabouts::Phase::Asking) {
    state.whereabouts = action;
  }
}

// The query stays, so that the names of a pasted alert can be read one after another.
void apply(State& state, const OpenCard& action) {
  if (action.key.empty()) {
    move_focus(state, opener_anchor(state.card, state.card_zone));
    state.view = state.area.empty() && state.before_card == View::Table ? View::Area : state.before_card;
    state.before_card = View::Table;
  } else {
    if (state.view != View::Table) state.before_card = state.view;
    state.view = View::Table;
    state.query_entered = false;
    state.timeline.playing = false;
    move_focus(state, kCardAnchor);
  }
  state.card = action.key;
  state.card_zone = action.zone;
}

void apply(State& state, const SetOwnFigures& action) {
  state.own = action.figures;
  state.own_typed = action.typed;
}

void apply(State& state, const SetWelcome& action) { state.welcome = action.weather; }
void apply(State& state, const Arrange& action) { state.arrangement = action.arrangement; }

void apply(State& state, const Toggle& action) {
  if (std::erase(state.opened, action.id) == 0) state.opened.push_back(action.id);
}

void apply(State& state, const JumpTo& action) { move_focus(state, action.section); }
void apply(State& state, const ChooseHazard& action) { state.hazard = action.hazard; }
void apply(State& state, const SetValue& action) { report::enter(state.scenario, action.setting); }
void apply(State& state, const ClearValue& action) { state.scenario.clear(action.input, action.zone); }

void apply(State& state, const SetWeather& action) {
  state.scenario = action.scenario;
  state.hazard = action.hazard;
  state.trial.calm.clear();
}

void apply(State& state, const ShowLessonStep& action) {
  state.lesson_step = std::min(action.step, kLessonSteps - 1);
  state.learn.lesson_value.reset();
  move_focus(state);
}

void apply(State& state, const Copied& action) { state.copied = action; }
void apply(State& state, const ChooseLanguage& action) { state.language = action.language; }
void apply(State& state, const Prefer& action) { state.preferences = action.preferences; }

void apply(State& state, const Notify& action) {
  std::vector<Error>& notices = state.notices;
  if (lists(notices, action.notice)) return;
  if (notices.size() >= kMaxNotices) notices.erase(notices.begin());
  notices.push_back(action.notice);
}

void apply(State& state, const DismissNotices&) { state.notices.clear(); }

void apply(State& /*state*/, const Retry& /*effect*/) {}
void apply(State& /*state*/, const Errand& /*effect*/) {}

void apply(State& state, const OpenAddress& action) {
  if (std::optional<Error> refusal = check_address_size(action.fragment)) {
    apply(state, Notify{*refusal});
    return;
  }
  State next = read_address(action.fragment, state.language);
  next.preferences = state.preferences;
  next.kiosk = state.kiosk;
  if (action.returned) next.language = state.language;  // a choice of language is no page to go back from
  next.focus_moves = state.focus_moves + (is_new_page(state, next) ? 1 : 0);
  if (action.returned && !state.card.empty()) next.query = std::move(state.query);
  if (action.returned && !state.card.empty() && next.card.empty() && next.view == View::Table &&
      next.area == state.area)
    next.focus = opener_anchor(state.card, state.card_zone);
  if (next.area != state.area) leave_town(state);
  if (action.returned && state.own_typed) apply(next, SetOwnFigures{state.own});
  next.opened = std::move(state.opened);
  keep_unaddressed(next.learn, state.learn, next.view == View::Quiz);
  next.tanks = std::move(state.tanks);
  keep_unaddressed(next.compare, state.compare);
  keep_unaddressed_sheet(next, state);
  keep_unaddressed(next.grid, state.grid, next.view == View::Grid);
  keep_unaddressed(next.timeline, state.timeline, next.view == View::Timeline);
  state = std::move(next);
}

void apply(State& state, const SettleArea& action) {
  state.area = action.code ? *action.code : "";
  if (action.code) return;
  state.own = {};
  apply(state, Notify{action.code.error()});
}

void apply(State& state, const SetKioskPhase& action) { state.kiosk = {action.phase}; }

void apply(State& state, const ResetKiosk& action) {
  state = State();
  state.area = action.home;
  state.view = View::Guess;
  state.language = action.language;
  state.kiosk.phase = KioskPhase::Attract;
}

void apply(State& state, const StaffTap& action) {
  const bool in_succession = action.milliseconds - state.kiosk.last_staff_tap <= kStaffTapGap;
  state.kiosk.staff_taps = in_succession ? state.kiosk.staff_taps + 1 : 1;
  state.kiosk.last_staff_tap = action.milliseconds;
}

void apply(State& state, const CompareAction& action) { update_compare(state, action); }
void apply(State& state, const LearnAction& action) { update_learn(state, action); }
void apply(State& state, const GridAction& action) { update_grid(state, action); }
void apply(State& state, const TrialAction& action) { update_trial(state.trial, action); }
void apply(State& state, const TimelineAction& action) { update_timeline(state, action); }
void apply(State& state, const SheetAction& action) { update_sheet(state, action); }
void apply(State& state, const TanksAction& action) { update_tanks(state.tanks, action); }

}  // namespace

State update(State state, const Action& action) {
  const View before = state.view;
  std::visit([&state](const auto& one) { apply(state, one); }, action);
  if (before != View::Compare && state.view == View::Compare) return_to_lists(state);
  return state;
}

}  // namespace kijun::ui
