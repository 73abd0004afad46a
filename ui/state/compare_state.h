// What a visitor has chosen in くらべる, and what can happen to it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/rules/inputs.h"
#include "core/table/products.h"
#include "ui/state/address_keys.h"

namespace kijun::ui {

inline constexpr size_t kMaxComparedTowns = 12;

// The part of Japan that a map shows. The whole country lies in the square from (0, 0) to (1, 1).
struct MapView {
  float x = 0.5F, y = 0.5F;  // the middle
  float zoom = 1;
  bool aiming = false;  // it was last moved by keys, so its middle is marked and Enter opens the town there
  float dragged = 0;    // pixels since the finger came down, which tells a tap from a drag
  bool operator==(const MapView&) const = default;
};

struct CompareState {
  // In the address.
  std::vector<std::string> towns;  // area codes; empty: the screen picks towns that differ
  std::optional<Input> charted;    // none: the hazard's main quantity
  Tier ranked = Tier::Warning;     // whose thresholds the ranking lists, where the hazard has that tier
  bool by_threshold = false;       // the map's colours, even when there is a value to judge

  // For this visit only.
  MapView view;
  std::string left_at;              // the town's button by which the lists were left
  std::vector<std::string> opened;  // what was unfolded then
  bool operator==(const CompareState&) const = default;
};

struct Compare {
  std::vector<std::string> towns;
};
struct Chart {
  Input input;
};
struct RankTier {
  Tier tier;
};
struct ColourMap {
  bool by_threshold;
};
struct LeaveListsAt {
  std::string anchor;
};
using CompareAction = std::variant<Compare, Chart, RankTier, ColourMap, MapView, LeaveListsAt>;

struct State;

void update_compare(State& state, const CompareAction& action);
void return_to_lists(State& state);  // as they were left, if they were
void write_keys(const CompareState& state, AddressKeys& keys);
KeyRead read_key(CompareState& state, std::string_view key, std::string_view value);
void keep_unaddressed(CompareState& next, const CompareState& previous);

}  // namespace kijun::ui
