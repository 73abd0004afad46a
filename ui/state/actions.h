// Everything that can happen to the state.
#pragma once

#include <functional>
#include <string>
#include <variant>

#include "ui/state/errands.h"
#include "ui/state/state.h"

namespace kijun::ui {

struct Navigate {
  View view;
};
// From 地域 this moves on to the town's table; any other view stays.
struct ChooseArea {
  std::string code;
};
struct Browse {
  std::string prefecture;
};
struct Search {
  std::string query;
  bool entered = false;
};
struct SetWelcome {
  Setting weather;
};
struct Arrange {
  Arrangement arrangement;
};
struct Toggle {
  std::string id;
};

// From any view this leads to the name's card. An empty key closes it, and leads back.
struct OpenCard {
  std::string key;
  std::string zone = {};  // as printed: the card's ためす opens on this zone's figure
};

struct JumpTo {
  std::string section;
};

struct ChooseHazard {
  Hazard hazard;
};
struct SetValue {
  Setting setting;
};
struct ClearValue {
  Input input;
  std::string zone;
};
// A preset, a reset, or "try this".
struct SetWeather {
  Scenario scenario;
  Hazard hazard;
};

struct ShowLessonStep {
  size_t step;
};

struct ChooseLanguage {
  Language language;
};
struct Prefer {
  Preferences preferences;
};

struct Notify {
  Error notice;
};
struct DismissNotices {};
struct Retry {};  // every download that has failed
// A link was opened, or Back was pressed.
struct OpenAddress {
  std::string fragment;
  bool returned = false;  // by Back or Forward, to a page of this visit
};
// The area that a link turned out to mean, or why it means none.
struct SettleArea {
  Result<std::string> code;
};

struct SetKioskPhase {
  KioskPhase phase;
};
// Leaves nothing of the last visitor.
struct ResetKiosk {
  std::string home;
  Language language;
};
struct StaffTap {
  double milliseconds;
};

using Action =
    std::variant<Navigate, ChooseArea, Browse, Search, OpenCard, Arrange, Toggle, ChooseHazard, SetValue, ClearValue,
                 SetWeather, CompareAction, ShowLessonStep, LearnAction, ChooseLanguage, Prefer, Notify, DismissNotices,
                 Retry, OpenAddress, SettleArea, JumpTo, Whereabouts, Copied, ResetKiosk, StaffTap, SetKioskPhase,
                 GridAction, TimelineAction, TrialAction, TanksAction, SheetAction, SetOwnFigures, SetWelcome, Errand>;
using Dispatch = std::function<void(Action)>;

}  // namespace kijun::ui
