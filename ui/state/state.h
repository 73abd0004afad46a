// All that a visitor has chosen, as one small value. Screens read it; only update() makes the next one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/base/strings.h"
#include "core/rules/scenario.h"
#include "core/table/products.h"
#include "ui/state/compare_state.h"
#include "ui/state/grid_state.h"
#include "ui/state/learn_state.h"
#include "ui/state/own_state.h"
#include "ui/state/sheet_state.h"
#include "ui/state/tanks_state.h"
#include "ui/state/timeline_state.h"
#include "ui/state/trial_state.h"
#include "ui/state/whereabouts.h"

namespace kijun::ui {

// ui/screens/views.cpp says what each is like.
enum class View : uint8_t { Area, Table, Try, Compare, Timeline, Grid, Lesson, Quiz, About, Menu, Guess, Sheet };
inline constexpr size_t kViewCount = 12;
std::string_view key_of(View view);  // "try": in addresses and text keys

// The one thing that a page shows, in place of the whole explorer.
enum class Piece : uint8_t { None, Scene, Table, Card, Tanks };
inline constexpr size_t kPieceCount = 5;
std::string_view key_of(Piece piece);  // empty for None

enum class Arrangement : uint8_t { ByTier, ByHazard };
enum class ThemeChoice : uint8_t { System, Light, Dark, Contrast };
inline constexpr size_t kThemeChoiceCount = 4;
std::string_view key_of(ThemeChoice theme);

struct Preferences {
  int text_percent = 100;  // one of kTextPercents
  ThemeChoice theme = ThemeChoice::System;
  bool operator==(const Preferences&) const = default;
};
inline constexpr int kTextPercents[] = {100, 125, 150, 200};

enum class KioskPhase : uint8_t { InUse, Attract, IdleWarning, DisasterNotice };

struct KioskState {
  KioskPhase phase = KioskPhase::InUse;
  int staff_taps = 0;  // in quick succession; kStaffTaps of them open the staff's switch
  double last_staff_tap = 0;
  bool operator==(const KioskState&) const = default;
};
inline constexpr int kStaffTaps = 7;

// What was last put on the clipboard, or could not be.
struct Copied {
  std::string text;
  bool done = false;
  bool operator==(const Copied&) const = default;
};

// For State::focus: the open card, and the control that opens one, to which the focus returns when it closes.
inline constexpr std::string_view kCardAnchor = "card";
inline std::string opener_anchor(std::string_view key, std::string_view zone = {}) {
  return std::string("card:").append(key).append(zone);
}

inline constexpr size_t kLessonSteps = 6;
inline constexpr size_t kMaxNotices = 8;

struct State {
  // In the address.
  std::string area;  // a 7-digit code, or empty; a link's own words until SettleArea
  View view = View::Area;
  Piece piece = Piece::None;
  Language language = Language::Japanese;
  Hazard hazard = Hazard::Wind;
  Scenario scenario;
  Arrangement arrangement = Arrangement::ByHazard;
  std::string prefecture;  // being browsed: two digits, or empty
  size_t lesson_step = 0;
  OwnFigures own;    // for `area`, if its table is not held
  std::string card;  // the key of the name whose card is open in 基準表 (core/report/names.h), or empty

  // For this visit only.
  std::string query;
  bool query_entered = false;  // Enter was pressed on it, and the screen has yet to act on that
  Whereabouts whereabouts;
  bool own_typed = false;           // so `own` is newer than what earlier pages had in their address
  std::optional<Setting> welcome;   // the weather of the home page's scene, once it has been touched
  std::vector<std::string> opened;  // ids of the notes and sections that are unfolded
  std::vector<Error> notices;
  KioskState kiosk;
  TanksState tanks;
  View before_menu = View::Area;   // what the menu shares
  View before_card = View::Table;  // where closing the card leads
  std::string card_zone;           // whose figure was pressed to open the card, as printed; may be empty
  Copied copied;
  std::string focus;         // the section that was jumped to; empty: the page as a whole
  uint32_t focus_moves = 0;  // counts pages and jumps, so that each moves the keyboard's focus once

  // Each of these says itself what it puts in the address.
  CompareState compare;
  GridState grid;
  LearnState learn;
  SheetState sheet;
  TimelineState timeline;
  TrialState trial;

  // In the browser's storage.
  Preferences preferences;

  bool operator==(const State&) const = default;
  bool is_open(std::string_view id) const;
};

}  // namespace kijun::ui
