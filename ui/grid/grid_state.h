// What a visitor has chosen in the grid view, and what can happen to it.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "core/grid/coast.h"
#include "core/grid/mesh.h"
#include "core/grid/town_annexes.h"
#include "ui/address_keys.h"

namespace kijun::ui {

struct State;

enum class GridTool : uint8_t { Inspect, Storm, Paint, Erase };

// One cell's own value, over the weather everywhere.
struct Dab {
  Input input = Input::SurfaceIndex;
  Mesh mesh;
  Fixed value = 0;
  bool operator==(const Dab&) const = default;
};
using Dabs = std::vector<Dab>;  // by input, then mesh

struct Storm {
  Mesh centre;
  int radius = 4;  // cells
  bool operator==(const Storm&) const = default;
};
inline constexpr int kMaxStormRadius = 12;

// All that decides what the map shows and what a touch does.
struct GridChoices {
  Input rain_index = Input::SurfaceIndex;  // or the runoff index
  int threshold_level = 0;                 // the map shows this level's thresholds; 0: the level reached
  GridTool tool = GridTool::Storm;
  bool wide_brush = true;
  std::optional<Mesh> cell;  // opened, and where the keyboard is
  std::optional<Storm> storm;
  size_t list_page = 0;
  bool operator==(const GridChoices&) const = default;
};

struct GridState {
  GridChoices choices;
  std::vector<Setting> strengths;  // of the brush and at the storm's centre, for each index that was set
  std::shared_ptr<const Dabs> paint;
  std::vector<OwnThreshold> own;
  CoastText coast_form;
  bool operator==(const GridState&) const = default;
};

struct ChooseGrid {
  GridChoices choices;
};
struct SetStrength {
  Input input;
  Fixed value;
};
struct PaintCells {
  Input input;
  std::vector<Mesh> cells;
  std::optional<Fixed> value;  // none: erase
};
struct ClearGrid {};
struct SetOwnThreshold {
  Annex annex;
  uint8_t level;
  std::optional<Fixed> value;
};
struct EditCoast {
  CoastText text;
};
using GridAction = std::variant<ChooseGrid, SetStrength, PaintCells, ClearGrid, SetOwnThreshold, EditCoast>;

void update_grid(State& state, const GridAction& action);
void leave_town(GridState& state);
void write_keys(const GridState& state, AddressKeys& keys);
KeyRead read_key(GridState& state, std::string_view key, std::string_view value);
void keep_unaddressed(GridState& next, const GridState& previous);

}  // namespace kijun::ui
