// The plain names by which the application asks for the site's files. The loader knows where each really lies.
#pragma once

#include <string>
#include <string_view>

#include "core/areas/register.h"
#include "core/base/strings.h"

namespace kijun {

// At hand from the start, with the strings of the site's first language.
inline constexpr std::string_view kSettingsFile = "settings.json";  // read_settings
inline constexpr std::string_view kIndexFile = "index.txt";  // read_register: all prefectures, and areas with a table
inline constexpr std::string_view kPresetsFile = "presets.json";

// On demand, as is every other assets/*.json under its own name, font-more.ttf and licenses.txt.
inline constexpr std::string_view kRegisterFile = "register.txt";  // read_register: the index and every other area
inline constexpr std::string_view kAllTablesFile = "tables.txt";   // unpack_tables: for comparing all towns

// Strings::add: every visitors' part of the language, complete in itself.
inline std::string strings_file(Language language) { return "strings/" + std::string(code_of(language)) + ".json"; }
// unpack_tables, which gives one table. Only if the area has_table().
inline std::string table_file(const Area& area) { return "tables/" + area.table + ".txt"; }
// For annexes, see core/grid/annex_bytes.h.

// A real address, relative to index.html: the area's page that needs no script.
inline std::string plain_page_path(std::string_view area_code) { return "area/" + std::string(area_code) + ".html"; }
// The same in English. Easy Japanese has no page of its own.
inline std::string plain_page_path(std::string_view area_code, Language language) {
  return plain_page_path(std::string(area_code) + (language == Language::English ? ".en" : ""));
}
// A name's card, or with the key "index" the list of names.
inline std::string name_page_path(std::string_view key, Language language) {
  return "names/" + std::string(key) + (language == Language::English ? ".en.html" : ".html");
}
inline std::string class_pack_path(std::string_view area_code) { return "class/" + std::string(area_code) + ".html"; }
inline constexpr std::string_view kThresholdsPath = "thresholds.csv";

}  // namespace kijun
