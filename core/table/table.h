// One of JMA's tables (基準一覧表) as it is stored: official wording, never thresholds.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class Basis : uint8_t { Stated, Inferred, Lost };
std::string_view key_of(Basis basis);  // "stated", "inferred", "lost"

struct Correction {
  std::string found;   // the wording as it was found
  std::string reason;  // a text key ("fault.…") from the importer, or an official's own words
  bool operator==(const Correction&) const = default;
};

// Footnote marks stand inside `element` and `wording`, where the table has them, spelled *1.
struct Cell {
  std::vector<std::string> products;  // codes; 着氷・着雪 has two
  std::vector<std::string> regions;   // empty: every region of the table
  std::string zone;                   // as printed (陸上, 瀬戸内側の海上); empty: the whole area
  std::string element;                // 平均風速, 複合基準 *1; may be empty
  std::string wording;                // empty, unless lost: the table has no criterion here
  Basis basis = Basis::Stated;
  std::vector<Correction> corrections;
  std::string note;  // a remark of ours on wording that is shown as found: a text key, or an official's own words
  bool operator==(const Cell&) const = default;
};

struct Footnote {
  std::string mark;  // "2"
  std::string text;
  bool operator==(const Footnote&) const = default;
};

struct Zone {
  std::string name;
  bool sea = false;  // not land: a land station says nothing of it
  std::vector<std::string> aliases;
  bool known = true;  // false, with `sea` set, where nothing tells whether it is land or water
  bool operator==(const Zone&) const = default;
};

struct TableArea {
  std::string code;  // 7 digits
  std::string name;
  std::optional<bool> coast = {};  // whether it lies on the sea, which a regional table does not print
  std::optional<bool> surge = {};  // whether storm surge reaches it, which it also does up rivers
  bool operator==(const TableArea&) const = default;
};

// 市町村等をまとめた地域. A municipal table has one region with one area.
struct Region {
  std::string name;
  std::string district;  // 一次細分区域
  std::vector<TableArea> areas;
  bool operator==(const Region&) const = default;
};

// 暫定基準: thresholds lowered for a time, as after an earthquake. Marked wherever it or its result shows.
struct Overlay {
  std::string since;  // YYYY-MM-DD
  std::string reason;
  std::vector<Cell> cells;          // each replaces the cells with its product, zone and element
  std::vector<std::string> scaled;  // codes of products whose annex thresholds are scaled…
  int percent = 100;                // …to this share (通常基準の8割 is 80)
  std::string until = {};           // YYYY-MM-DD, its last day in force; empty: no end is set
  std::string element = {};         // the one index of 大雨 that the share is for; empty: all
  bool operator==(const Overlay&) const = default;
};
inline constexpr std::string_view kSurfaceElement = "表面雨量指数";
inline constexpr std::string_view kRunoffElement = "流域雨量指数";

bool is_iso_date(std::string_view text);  // YYYY-MM-DD, and a day of the calendar

// On a day, as YYYY-MM-DD. With no day, every overlay is in force.
bool has_ended(const Overlay& overlay, std::string_view day);
bool is_coming(const Overlay& overlay, std::string_view day);
inline bool is_in_force(const Overlay& overlay, std::string_view day) {
  return !is_coming(overlay, day) && !has_ended(overlay, day);
}

struct Table {
  std::string title;
  std::string edition;        // YYYY-MM-DD
  std::string office;         // 発表官署
  std::string forecast_area;  // 府県予報区
  bool regional = false;      // one table for many municipalities; a municipality's own table replaces it
  bool fictional = false;     // 架空: marked so wherever it appears
  bool held = true;           // false: it stands in for a table that we lack, with no edition (core/rules/own_table.h)
  std::vector<Region> regions;
  std::vector<Zone> zones;
  std::vector<Cell> cells;  // in the table's order
  std::string rivers;       // the wording of the last row, which points to 別紙3
  std::vector<Footnote> footnotes;
  std::vector<Overlay> overlays;  // later ones win
  bool operator==(const Table&) const = default;
};

const Region* region_of(const Table& table, std::string_view area_code);
const TableArea* area_of(const Table& table, std::string_view area_code);
const Zone* find_zone(const std::vector<Zone>& zones, std::string_view name);  // or alias
const Footnote* find_footnote(const Table& table, std::string_view mark);

// A stretch of a text, in bytes.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;
  bool operator==(const Span&) const = default;
};

struct FootnoteMark {
  Span span;
  std::string mark;  // "2"
};
std::vector<FootnoteMark> marks_in(std::string_view text);
std::string without_marks(std::string_view text);  // trimmed

}  // namespace kijun
