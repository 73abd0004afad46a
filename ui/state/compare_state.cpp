#include "ui/state/compare_state.h"

#include <utility>

#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

void change(State& state, const Compare& action) {
  state.compare.towns = action.towns;
  if (action.towns.size() > kMaxComparedTowns) state.compare.towns.resize(kMaxComparedTowns);
  state.query.clear();
}

void change(State& state, const Chart& action) { state.compare.charted = action.input; }
void change(State& state, const RankTier& action) { state.compare.ranked = action.tier; }
void change(State& state, const ColourMap& action) { state.compare.by_threshold = action.by_threshold; }
void change(State& state, const MapView& action) { state.compare.view = action; }

void change(State& state, const LeaveListsAt& action) {
  state.compare.left_at = action.anchor;
  state.compare.opened = state.opened;
}

KeyRead read_towns(std::vector<std::string>& towns, std::string_view value) {
  KeyRead result = KeyRead::Taken;
  for (const std::string_view code : split(value, ',')) {
    if (lists(towns, code)) continue;
    if (code.size() == 7 && parse_digits(code) && towns.size() < kMaxComparedTowns) {
      towns.emplace_back(code);
    } else {
      result = KeyRead::BadValue;
    }
  }
  return result;
}

}  // namespace

void update_compare(State& state, const CompareAction& action) {
  std::visit([&state](const auto& one) { change(state, one); }, action);
}

void return_to_lists(State& state) {
  if (state.compare.left_at.empty()) return;
  state.focus = std::exchange(state.compare.left_at, {});
  state.opened = std::exchange(state.compare.opened, {});
}

void write_keys(const CompareState& state, AddressKeys& keys) {
  if (!state.towns.empty()) keys.push_back({"towns", join(state.towns, ",")});
  if (state.charted) keys.push_back({"chart", name_of(*state.charted)});
  if (state.ranked == Tier::Advisory) keys.push_back({"rank", "advisory"});
  if (state.by_threshold) keys.push_back({"colour", "threshold"});
}

KeyRead read_key(CompareState& state, std::string_view key, std::string_view value) {
  if (key == "towns") return read_towns(state.towns, normalize(value));
  if (key == "chart") {
    const std::optional<Input> input = find_input(value);
    if (!input || info_of(*input).kind != InputKind::Number) return KeyRead::BadValue;
    state.charted = input;
  } else if (key == "rank") {
    if (value != "advisory" && value != "warning") return KeyRead::BadValue;
    state.ranked = value == "advisory" ? Tier::Advisory : Tier::Warning;
  } else if (key == "colour") {
    if (value != "threshold" && value != "result") return KeyRead::BadValue;
    state.by_threshold = value == "threshold";
  } else {
    return KeyRead::NotMine;
  }
  return KeyRead::Taken;
}

void keep_unaddressed(CompareState& next, const CompareState& previous) {
  next.view = previous.view;
  next.left_at = previous.left_at;
  next.opened = previous.opened;
}

}  // namespace kijun::ui
