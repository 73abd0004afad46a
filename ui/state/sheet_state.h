// The sheet's own figures, the bulletin that some of them came from, and what can happen to them.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/rules/scenario.h"

namespace kijun {
struct Bulletin;  // core/bulletin/reader.h
}

namespace kijun::ui {

struct State;

inline constexpr std::string_view kSheetFields = "sheet:fields";  // in State::opened while its fields are on show

struct SheetState {
  Scenario figures;  // in the sheet's address, in place of the weather of ためす

  // For this visit only: a bulletin's text goes into no link and no storage.
  std::shared_ptr<const Bulletin> bulletin;
  std::optional<std::vector<size_t>> rows;  // those in use; nothing until the bulletin is matched with the town
  Scenario taken;                           // what those rows gave
  std::string pasted;                       // stays in its field until it has rows
  std::optional<Error> refusal;             // why it has none
  int snow_hours = 24;                      // the period of the snowfall's field, until that has a figure
  bool operator==(const SheetState&) const = default;

  Input snowfall() const;  // that the field stands for
};

struct SetFigure {
  Input input;
  std::string zone;
  std::optional<Fixed> value;
};
struct ChooseSnowPeriod {
  int hours;
};
struct PasteBulletin {
  std::string text;
  bool finished = true;  // the field has been left, so the text is not still being typed
};
// The figures replace those of the rows that were in use, and any others of the same quantities.
struct TakeRows {
  std::vector<size_t> rows;
  Scenario figures;
};
struct DropBulletin {};  // with the figures that it gave
struct ClearSheet {};
using SheetAction = std::variant<SetFigure, ChooseSnowPeriod, PasteBulletin, TakeRows, DropBulletin, ClearSheet>;

void update_sheet(State& state, const SheetAction& action);
void leave_town(SheetState& state);  // one town's rows are never another's

// Whether the plain values of the state's address are the sheet's figures.
bool addresses_sheet(const State& state);
void keep_unaddressed_sheet(State& next, const State& previous);

}  // namespace kijun::ui
