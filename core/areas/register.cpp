#include "core/areas/register.h"

#include <algorithm>

#include "core/areas/data_file.h"
#include "core/base/fixed.h"

// The text has one line of tab-separated fields for each place, told apart by the length of its code: prefectures,
// then areas, each followed by its wards. Empty fields at the end of a line are left out.

namespace kijun {
namespace {

constexpr std::string_view kHeader = "kijun-areas 1";
constexpr std::string_view kFictional = "f";
constexpr std::string_view kOwnTable = "=";  // in place of a table id that is the area's own code

size_t position_of(const std::vector<Area>& areas, std::string_view code) {
  return std::partition_point(areas.begin(), areas.end(), [&](const Area& area) { return area.code < code; }) -
         areas.begin();
}

Area read_area(const std::vector<std::string_view>& fields) {
  Area area;
  size_t at = 0;
  for (std::string* field : {&area.code, &area.name, &area.kana, &area.english, &area.forecast_area, &area.district,
                             &area.region, &area.table}) {
    *field = fields[at++];
  }
  if (area.table == kOwnTable) area.table = area.code;
  area.fictional = fields[at++] == kFictional;
  for (std::string* field : {&area.county, &area.county_kana, &area.city, &area.city_kana}) *field = fields[at++];
  return area;
}

bool read_line(Register& areas, DataRow row) {
  constexpr size_t kFields = 13;
  std::vector<std::string_view> fields(row.begin(), row.end());
  if (fields.size() < 2 || fields.size() > kFields || !parse_digits(fields[0])) return false;
  fields.resize(kFields);
  Area area = read_area(fields);
  if (area.code.size() == 2) {
    areas.prefectures.push_back({area.code, area.name, area.kana});
  } else if (area.code.size() == 5 && !areas.areas.empty()) {
    areas.areas.back().wards.push_back({area.code, area.name, area.kana});
  } else if (area.code.size() == 7 && (areas.areas.empty() || areas.areas.back().code < area.code)) {
    areas.areas.push_back(std::move(area));
  } else {
    return false;
  }
  return true;
}

void write_line(std::string& text, std::initializer_list<std::string_view> fields) {
  for (const std::string_view field : fields) {
    for (const char c : field) text += c == '\t' || c == '\n' || c == '\r' ? ' ' : c;
    text += '\t';
  }
  while (text.back() == '\t') text.pop_back();
  text += '\n';
}

}  // namespace

const Area* Register::find(std::string_view code) const {
  const size_t at = position_of(areas, code);
  return at < areas.size() && areas[at].code == code ? &areas[at] : nullptr;
}

const Prefecture* Register::prefecture_of(const Area& area) const {
  for (const Prefecture& prefecture : prefectures) {
    if (!area.fictional && area.code.starts_with(prefecture.code)) return &prefecture;
  }
  return nullptr;
}

std::span<const Area> Register::under(std::string_view digits) const {
  const size_t begin = position_of(areas, digits);
  size_t end = begin;
  while (end < areas.size() && areas[end].code.starts_with(digits)) ++end;
  return {areas.data() + begin, end - begin};
}

std::vector<const Area*> Register::parts_of(const Area& area) const {
  std::vector<const Area*> parts;
  if (area.has_table() || !area.code.ends_with("00")) return parts;
  const auto add = [&](std::string_view digits) {
    for (const Area& part : under(digits)) {
      if (part.has_table()) parts.push_back(&part);
    }
  };
  add(std::string_view(area.code).substr(0, 5));
  for (const Ward& ward : area.wards) add(ward.code);
  return parts;
}

Result<Register> read_register(std::string_view text, std::string_view file) {
  Register areas;
  if (auto error = read_data_file(text, file, kHeader, [&](DataRow row) { return read_line(areas, row); }))
    return *error;
  return areas;
}

std::string write_register(const Register& areas) {
  std::string text;
  write_line(text, {kHeader});
  for (const Prefecture& prefecture : areas.prefectures) {
    write_line(text, {prefecture.code, prefecture.name, prefecture.kana});
  }
  for (const Area& area : areas.areas) {
    write_line(text, {area.code, area.name, area.kana, area.english, area.forecast_area, area.district, area.region,
                      area.table == area.code ? kOwnTable : area.table, area.fictional ? kFictional : "", area.county,
                      area.county_kana, area.city, area.city_kana});
    for (const Ward& ward : area.wards) write_line(text, {ward.code, ward.name, ward.kana});
  }
  return text;
}

void add_tables(Register& areas, const Catalog& tables) {
  for (const auto& [id, table] : tables.tables()) {
    for (const Region& region : table->regions) {
      for (const TableArea& listed : region.areas) {
        if (tables.find(listed.code) != table) continue;
        const auto at = static_cast<std::ptrdiff_t>(position_of(areas.areas, listed.code));
        if (areas.find(listed.code) == nullptr) areas.areas.emplace(areas.areas.begin() + at);
        Area& area = areas.areas[at];
        if (area.code.empty() || (table->fictional && area.name != listed.name)) {
          area = Area();
          area.code = listed.code;
          area.name = listed.name;
        }
        area.forecast_area = table->forecast_area;
        area.district = region.district;
        area.region = region.name;
        area.table = id;
        area.fictional = table->fictional;
      }
    }
  }
}

}  // namespace kijun
