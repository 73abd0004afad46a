// What one annex (別紙) says about one town. Thresholds stay packed: a nation's curves would not fit in memory as
// numbers.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/mesh.h"
#include "core/rules/annex_source.h"

namespace kijun {

inline constexpr size_t kCurveColumns = 151;  // the soil index at 0 to 150 mm of 60-minute rain
inline constexpr Fixed kNoThreshold = Reading::kHighest;

// A row's figures, as whole steps of step_of(annex). By annex, the columns are:
//   1-1  Levels 2, 3, 4, 5
//   1-2  Levels 2, 3, 4, 5, then 複合基準: runoff at Levels 2 and 3, surface at Levels 2 and 3
//   2-x  the curve
//   4    tide at Levels 4 and 5, water level at Levels 4 and 5
using Steps = std::array<int32_t, kCurveColumns>;
inline constexpr int32_t kNoSteps = -1;
inline constexpr int32_t kMaxSteps = 65000;
size_t columns_of(Annex annex);
Fixed step_of(Annex annex);
constexpr size_t level_column(int level) { return static_cast<size_t>(level - 2); }
constexpr size_t compound_column(int level, Input input) {
  return level_column(level) + (input == Input::RunoffIndex ? 4 : 6);
}
constexpr bool is_runoff_column(size_t column) { return column < compound_column(2, Input::SurfaceIndex); }
constexpr size_t surge_column(int level, Input input) { return (level == 5 ? 1 : 0) + (input == Input::Tide ? 0 : 2); }
constexpr bool has_curves(Annex annex) { return annex >= Annex::Soil5 && annex <= Annex::Soil2; }
constexpr bool has_cells(Annex annex) { return annex < Annex::Rivers; }
constexpr bool has_rivers(Annex annex) { return annex == Annex::Runoff || annex == Annex::RunoffTargets; }
constexpr Annex targets_of(Annex annex) {
  return annex == Annex::Runoff ? Annex::RunoffTargets : Annex::SurfaceTargets;
}
constexpr bool is_river(uint32_t number) { return number % 1000 != 0; }

// Enough to list a part and to tell whether a town needs it.
struct AnnexHead {
  Annex annex = Annex::Surface;
  std::string area;     // 7 digits
  std::string file;     // as it was given; empty if it was typed into a form, which makes it the user's own
  std::string edition;  // YYYY-MM-DD, or empty
  Bounds bounds;
  uint32_t count = 0;  // of cells, rivers (別紙3) or stretches of coast
  bool operator==(const AnnexHead&) const = default;
};

// A path without its folders, in sound UTF-8. Only this much of it may leave the machine.
std::string file_name(std::string_view path);

struct AnnexRow {
  Mesh mesh;
  uint32_t number = 0;  // of the river; in 別紙4, the stretch's place among the names
  uint32_t offset = 0;  // in AnnexPart::packed
  bool operator==(const AnnexRow&) const = default;
};

// A river (別紙1-2), a river and its gauges (別紙3), or a stretch of coast (別紙4).
struct AnnexName {
  uint32_t number = 0;
  std::string name;
  std::string gauge;
  bool operator==(const AnnexName&) const = default;
};

struct AnnexPart {
  AnnexHead head;
  bool runoff_in_tenths = false;  // the file's runoff figures had no decimal point, and are taken as tenths
  std::vector<AnnexRow> rows;     // by mesh, then number; each once
  std::vector<AnnexName> names;   // by number
  std::string packed;
  bool operator==(const AnnexPart&) const = default;

  void append(Mesh mesh, uint32_t number, const Steps& steps);
  void append_packed(Mesh mesh, uint32_t number, std::string_view bytes);
  void count_rows();  // sets the head's bounds and count, once the rows are in order
  Steps steps(const AnnexRow& row) const;
  std::string_view bytes(const AnnexRow& row) const;  // of one of `rows`; equal figures pack to equal bytes
  Fixed threshold(const Steps& steps, size_t column) const;
  std::span<const AnnexRow> rows_at(Mesh mesh) const;
  bool has(Mesh mesh, uint32_t number) const;
  std::string_view name_of(uint32_t number) const;
};

}  // namespace kijun
