// JMA's area.json: "class20s" (areas) name their parent in "class15s" (regions), "class10s" and "offices" in turn.

#include "core/areas/register.h"
#include "core/base/fixed.h"
#include "core/base/json.h"
#include "core/base/text.h"

namespace kijun {
namespace {

const Json& member(const Json& object, const std::string& key) {
  static const Json kNone;
  const auto found = object.find(key);
  return found == object.end() ? kNone : *found;
}

Result<std::map<std::string, Area>> read_areas(std::string_view json, std::string_view file) {
  const Result<Json> root = parse_json(json, file);
  if (!root) return root.error();
  const Json& listed = member(*root, "class20s");
  if (!listed.is_object() || listed.empty()) return Error{std::string(file), {"jma_areas.not_one"}};
  std::map<std::string, Area> areas;
  for (const auto& [code, entry] : listed.get_ref<const Json::object_t&>()) {
    const Json& region = member(member(*root, "class15s"), text_at(entry, "parent"));
    const Json& district = member(member(*root, "class10s"), text_at(region, "parent"));
    const Json& office = member(member(*root, "offices"), text_at(district, "parent"));
    Area& area = areas[code];
    area.code = code;
    area.name = text_at(entry, "name");
    area.kana = text_at(entry, "kana");
    area.english = text_at(entry, "enName");
    area.region = text_at(region, "name");
    area.district = text_at(district, "name");
    area.forecast_area = text_at(office, "name");
    if (code.size() != 7 || !parse_digits(code) || area.name.empty() || area.forecast_area.empty()) {
      return Error{std::string(file) + ": class20s." + code, {"jma_areas.bad_entry"}};
    }
  }
  return areas;
}

// Hands what the register knows of a municipality to JMA's areas for it, and says whether there are any.
bool hand_over(const Area& city, std::map<std::string, Area>& areas) {
  bool found = false;
  const std::string municipality = city.code.substr(0, 5);
  for (auto at = areas.lower_bound(municipality); at != areas.end() && at->first.starts_with(municipality); ++at) {
    Area& area = at->second;
    area.wards = city.wards;  // which ward lies in which part is not known, so each leads to all
    area.county = city.county;
    area.county_kana = city.county_kana;
    if (area.code != city.code) {
      area.city = city.name;
      area.city_kana = city.kana;
    }
    found = true;
  }
  for (const Ward& ward : city.wards) {
    const auto own = areas.find(ward.code + "00");
    if (own == areas.end()) continue;
    own->second.wards = {ward};
    own->second.city = city.name;
    own->second.city_kana = city.kana;
    found = true;
  }
  return found;
}

}  // namespace

bool looks_like_jma_areas(std::string_view json) { return contains(json, "\"class20s\""); }

std::optional<Error> add_jma_areas(Register& areas, std::string_view json, std::string_view file) {
  Result<std::map<std::string, Area>> read = read_areas(json, file);
  if (!read) return read.error();
  std::vector<Area> kept;
  for (const Area& known : areas.areas) {
    const bool replaced = known.code.ends_with("00") ? hand_over(known, *read) : read->contains(known.code);
    if (!replaced || known.has_table()) kept.push_back(known);
  }
  for (Area& area : kept) (*read)[area.code] = area;
  areas.areas.clear();
  for (auto& [code, area] : *read) areas.areas.push_back(std::move(area));
  return std::nullopt;
}

}  // namespace kijun
