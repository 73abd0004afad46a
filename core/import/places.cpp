#include "core/import/places.h"

#include <algorithm>

#include "core/areas/register.h"
#include "core/base/fixed.h"
#include "core/base/text.h"

namespace kijun {
namespace {

constexpr size_t kCodeDigits = 7;
constexpr size_t kMunicipalDigits = 5;

std::string fold_name(std::string_view name) {
  return replace_all(replace_all(normalize(name), "ヶ", "ケ"), "ヵ", "ケ");
}

// Only Hokkaido, Kagoshima and Okinawa are cut into forecast areas, which are then called …地方.
bool lies_in(const Area& area, std::string_view forecast_area, const Register& places) {
  if (area.forecast_area == forecast_area) return true;
  const Prefecture* prefecture = places.prefecture_of(area);
  if (prefecture == nullptr) return false;
  const bool divided = prefecture->code == "01" || prefecture->code == "46" || prefecture->code == "47";
  return forecast_area.starts_with(prefecture->name) || (divided && forecast_area.ends_with("地方"));
}

Result<TableArea> by_name(std::string_view name, const Table& table, const Register& places) {
  const std::string wanted = fold_name(name);
  std::vector<const Area*> fits;
  std::vector<const Area*> parts;  // of a city that JMA splits: 鳥取市北部, 鳥取市南部
  for (const Area& area : places.areas) {
    if (area.fictional != table.fictional || !lies_in(area, table.forecast_area, places)) continue;
    const std::string listed = fold_name(area.name);
    if (listed == wanted) fits.push_back(&area);
    if (listed.starts_with(wanted) && !area.code.ends_with("00")) parts.push_back(&area);
  }
  if (fits.empty() && parts.size() > 1) fits = parts;
  if (fits.size() > 1) {
    std::erase_if(fits, [&](const Area* area) {
      return !area->forecast_area.empty() && area->forecast_area != table.forecast_area;
    });
  }
  if (fits.size() == 1) return TableArea{fits[0]->code, std::string(name)};
  if (fits.empty()) return Error{"", {"import.town_unknown", {{"name", name}, {"area", table.forecast_area}}}};
  std::vector<std::string> codes;
  for (const Area* area : fits) codes.push_back(area->code + " " + area->name);
  return Error{"", {"import.town_ambiguous", {{"name", name}, {"codes", join(codes, ", ")}}}};
}

Result<TableArea> by_code(const std::string& code, std::string_view name, const Table& table, const Register& places) {
  if (code.size() != kCodeDigits) return Error{"", {"criteria.bad_code", {{"value", code}}}};
  // Part of a split city has a code that the register may lack, under the city's five digits.
  const Area* known = places.find(code);
  const std::span<const Area> city = places.under(std::string_view(code).substr(0, kMunicipalDigits));
  if (known != nullptr && known->name.starts_with(name)) name = known->name;
  if (known == nullptr && !city.empty() && !city[0].fictional) known = city.data();

  if (known == nullptr && !table.fictional) return Error{"", {"import.code_unknown", {{"code", code}}}};
  if (name.empty()) return Error{"", {"import.code_needs_name", {{"code", code}}}};
  if (known != nullptr) {
    const std::string given = fold_name(name);
    const std::string listed = fold_name(known->name);
    const bool same = given.starts_with(listed) || listed.starts_with(given);
    if (!same || known->fictional != table.fictional ||
        !(known->fictional || lies_in(*known, table.forecast_area, places))) {
      const std::string owner = parent_name(places, *known, Language::Japanese) + " " + known->name;
      return Error{"", {"import.code_taken", {{"code", code}, {"owner", owner}}}};
    }
  }
  return TableArea{code, std::string(name)};
}

std::optional<Message> place_town(Table& table, std::string_view town, const ImportOptions& options) {
  std::string words(town);
  for (const GivenArea& given : options.areas) {
    if (!given.subject.empty() && fold_name(given.subject) != fold_name(town)) continue;
    const std::string code = normalize(trim(given.words));
    if (!parse_digits(code)) return Message("criteria.bad_code", {{"value", given.words}});
    words = code + ":" + std::string(town);
  }
  const Result<TableArea> area = find_area(words, table, options.places);
  if (!area) return area.error().cause;
  table.regions[0].areas = {*area};
  return std::nullopt;
}

// A district that is not divided has no heading among the regions, and text does not show the gap. Adding it spreads
// nothing only while no wording is assigned.
void add_undivided_districts(Table& table, const Register& places) {
  const auto assigned = [](const Cell& cell) { return cell.basis != Basis::Lost && !cell.wording.empty(); };
  if (std::any_of(table.cells.begin(), table.cells.end(), assigned)) return;
  for (const Area& area : places.areas) {
    if (area.forecast_area != table.forecast_area || area.region.empty() || area.region != area.district) continue;
    const auto named = [&](const Region& region) { return region.name == area.region; };
    if (std::none_of(table.regions.begin(), table.regions.end(), named)) table.regions.push_back({area.region, "", {}});
  }
}

void fill_from_register(Region& region, const Table& table, const Register& places) {
  for (const Area& area : places.areas) {
    if (area.forecast_area != table.forecast_area || area.fictional != table.fictional) continue;
    if (normalize(area.region) != region.name) continue;
    region.areas.push_back({area.code, area.name});
    if (region.district.empty()) region.district = area.district;
  }
}

}  // namespace

Result<TableArea> find_area(std::string_view words, const Table& table, const Register* places) {
  const Register none;
  const std::string text = normalize(trim(words));
  const size_t digits = digits_at(text);
  if (digits == 0) return by_name(text, table, places != nullptr ? *places : none);
  const std::string name(trim(replace_all(text.substr(digits), ":", "")));
  return by_code(text.substr(0, digits), name, table, places != nullptr ? *places : none);
}

std::optional<Message> place_table(Table& table, std::string_view town, const ImportOptions& options) {
  if (!table.regional) return place_town(table, town, options);
  if (options.places != nullptr) add_undivided_districts(table, *options.places);
  for (Region& region : table.regions) {
    for (const GivenArea& given : options.areas) {
      if (normalize(given.subject) != region.name) continue;
      const Result<TableArea> area = find_area(given.words, table, options.places);
      if (!area) return area.error().cause;
      region.areas.push_back(*area);
    }
    if (region.areas.empty() && options.places != nullptr) fill_from_register(region, table, *options.places);
  }
  return std::nullopt;
}

}  // namespace kijun
