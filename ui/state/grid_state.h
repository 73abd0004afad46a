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
#include "core/table/products.h"
#include "ui/state/address_keys.h"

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
constexpr bool is_painted(Input input) {
  return input == Input::SurfaceIndex || input == Input::RunoffIndex || input == Input::SoilIndex;
}

// All that decides what the map shows and what a touch does.
struct GridChoices {
  Input rain_index = Input::SurfaceIndex;  // or the runoff index
  // The level whose thresholds the map shows, or kLevelReached. Nothing: thresholds, until there is weather to judge.
  std::optional<int> shown;
  GridTool tool = GridTool::Storm;
  bool wide_brush = true;
  int storm_radius = 4;      // cells
  std::optional<Mesh> cell;  // opened, and where the keyboard is
  std::optional<Mesh> zoom;  // the middle of the enlarged map
  size_t list_page = 0;
  bool operator==(const GridChoices&) const = default;
};
inline constexpr int kLevelReached = 0;
inline constexpr int kMaxStormRadius = 12;

// The thresholds that a user may type in for a town without annexes.
struct OwnField {
  Hazard hazard;
  Annex annex;
  uint8_t level;
  Input input;
};
inline constexpr OwnField kOwnFields[] = {
    {Hazard::Rain, Annex::Surface, 2, Input::SurfaceIndex}, {Hazard::Rain, Annex::Surface, 3, Input::SurfaceIndex},
    {Hazard::Rain, Annex::Surface, 4, Input::SurfaceIndex}, {Hazard::Rain, Annex::Runoff, 2, Input::RunoffIndex},
    {Hazard::Rain, Annex::Runoff, 3, Input::RunoffIndex},   {Hazard::Rain, Annex::Runoff, 4, Input::RunoffIndex},
    {Hazard::Landslide, Annex::Soil2, 2, Input::SoilIndex}, {Hazard::Landslide, Annex::Soil4, 4, Input::SoilIndex},
    {Hazard::Surge, Annex::Surge, 4, Input::Tide},          {Hazard::Surge, Annex::Surge, 5, Input::Tide},
};

// Something in the browser's storage that can be removed: a file's annex, a town's typed coasts, or one of those.
struct StoredAnnex {
  Annex annex = Annex::Surface;
  std::string file;  // empty for what was typed in
  std::string edition;
  std::string area;   // of what was typed in
  std::string coast;  // empty: all of them
  size_t towns = 0;
  bool operator==(const StoredAnnex&) const = default;
};

// Paint and storm as they were before they were cleared.
struct ClearedRain {
  std::shared_ptr<const Dabs> paint;
  std::optional<Mesh> storm;
  bool operator==(const ClearedRain&) const = default;
};

struct GridState {
  GridChoices choices;
  std::vector<Setting> strengths;  // of the brush and at the storm's centre, for each index that was set
  std::shared_ptr<const Dabs> paint;
  std::optional<Mesh> storm;  // its centre
  std::vector<OwnThreshold> own;
  CoastText coast_form;
  std::optional<ClearedRain> cleared;
  std::optional<StoredAnnex> removing;  // while the visitor is asked whether to
  bool operator==(const GridState&) const = default;
};

struct ChooseGrid {
  GridChoices choices;
};
struct SetStrength {
  Input input;
  Fixed value;
};
// This and PaintCells also make the weather calm where it has no value, so that the other cells are not unknown.
struct MoveStorm {
  Input input;
  Mesh centre;
};
struct PaintCells {
  Input input;
  std::vector<Mesh> cells;
  std::optional<Fixed> value;  // none: erase
};
struct ClearGrid {};
struct RestoreGrid {};
struct SetOwnThreshold {
  Annex annex;
  uint8_t level;
  std::optional<Fixed> value;
};
struct EditCoast {
  CoastText text;
};
// Nothing: the question is withdrawn.
struct AskToRemove {
  std::optional<StoredAnnex> annex;
};
// The site's annexes have come, so the notice that they had not goes.
struct AnnexesArrived {
  Error failure;
};

// What ui/data/annex_loader.h is asked to do.
struct RemoveAnnex {
  StoredAnnex annex;
};
struct AddCoast {
  Coast coast;
};
struct CancelAnnexFiles {};
struct RetryAnnexes {};

using GridAction =
    std::variant<ChooseGrid, SetStrength, MoveStorm, PaintCells, ClearGrid, RestoreGrid, SetOwnThreshold, EditCoast,
                 AskToRemove, AnnexesArrived, RemoveAnnex, AddCoast, CancelAnnexFiles, RetryAnnexes>;

void update_grid(State& state, const GridAction& action);
void write_keys(const GridState& state, AddressKeys& keys);
KeyRead read_key(GridState& state, std::string_view key, std::string_view value);
// An address of the grid view says all there is on its map. Any other leaves paint and storm as they are, unless it has
// its own.
void keep_unaddressed(GridState& next, const GridState& previous, bool shows_grid);

}  // namespace kijun::ui
