// The register of areas (市町村等): every municipality with its reading, and what is known of its place and its table.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/areas/catalog.h"
#include "core/base/result.h"
#include "core/base/strings.h"

namespace kijun {

struct Prefecture {
  std::string code;  // 2 digits
  std::string name;
  std::string kana;
  bool operator==(const Prefecture&) const = default;
};

// A ward of a designated city. Criteria are the city's, so it only leads there.
struct Ward {
  std::string code;  // 5 digits
  std::string name;
  std::string kana;
  bool operator==(const Ward&) const = default;
};

struct Area {
  std::string code;  // 7 digits
  std::string name;
  std::string kana;           // hiragana; empty if not known
  std::string english;        // only where area.json gives one: see area_name
  std::string forecast_area;  // 府県予報区. These three are empty unless a table or area.json gives them
  std::string district;       // 一次細分区域
  std::string region;         // 市町村等をまとめた地域
  std::string table;          // the id of its table (see table_file in core/site/layout.h); empty if there is none
  bool fictional = false;
  std::vector<Ward> wards;
  std::string county;  // the 郡, or the island, that a postal address has before a town's or a village's name
  std::string county_kana;
  std::string city;  // the municipality that area.json has replaced by this area and its other parts
  std::string city_kana;
  bool operator==(const Area&) const = default;

  bool has_table() const { return !table.empty(); }
};

struct Register {
  std::vector<Prefecture> prefectures;  // by code
  std::vector<Area> areas;              // by code
  bool operator==(const Register&) const = default;

  const Area* find(std::string_view code) const;
  const Prefecture* prefecture_of(const Area& area) const;  // null for a fictional area
  // The areas whose code starts with these digits: a prefecture's two, or a municipality's five.
  std::span<const Area> under(std::string_view digits) const;
  // JMA gives some municipalities a table for each part. For one of those, the parts whose tables are loaded.
  std::vector<const Area*> parts_of(const Area& area) const;
};

// The text of assets/register.tsv, and of a site's two lists of areas.
Result<Register> read_register(std::string_view text, std::string_view file);
std::string write_register(const Register& areas);

// Marks the areas that have a table, with the table's hierarchy, and adds those that the register lacks.
void add_tables(Register& areas, const Catalog& tables);

// Lays JMA's area.json over the register: its hierarchy and English names, and its parts in place of a split city.
// On an error the register stays as it was.
std::optional<Error> add_jma_areas(Register& areas, std::string_view json, std::string_view file);
bool looks_like_jma_areas(std::string_view json);

// 岩美町; in English "Iwami Town"; in easy Japanese with its reading as ruby.
std::string area_name(const Area& area, Language language);
std::string prefecture_name(const Prefecture& prefecture, Language language);
// The prefecture, or else the forecast area, which tells repeated names (府中市) apart. Show it beside every name.
std::string parent_name(const Register& areas, const Area& area, Language language);

}  // namespace kijun
