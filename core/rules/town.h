// One area's share of a table, with its wording compiled into rules.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/result.h"
#include "core/rules/weather.h"
#include "core/table/products.h"
#include "core/table/table.h"

namespace kijun {

struct Rule;  // core/rules/rule.h

// Wording that the grammar could not consume whole.
struct Unread {
  Span span;  // in the wording
  Message cause;
};

// One cell as it applies to one town.
struct Criterion {
  const Cell* cell = nullptr;
  const Overlay* overlay = nullptr;  // set if a provisional threshold replaces or scales it
  std::shared_ptr<const Rule> rule;  // null if the cell is empty, lost or unread
  std::shared_ptr<const Unread> unread;
  int zone = -1;        // the cell's own zone, in Town::zones
  bool beyond = false;  // it is its region's, for a sea or a surge that does not reach the town, and so has no rule
};

struct TownZone {
  const Zone* zone = nullptr;
  std::vector<Name> keys;  // the name and the aliases
};

struct ProductRules {
  std::vector<uint16_t> criteria;  // in Town::criteria; none if the table has no such row, which is `unknown`
  std::vector<uint16_t> printed;   // the same for reading: with every cell that is beyond the town
  std::vector<int8_t> zones;       // where it is judged, in Town::zones; -1 is the whole area, or the rest of it
  std::optional<Status> fixed;     // the status, if no weather can change it
  bool needs_annex = false;
  InputSet inputs;  // all that it reads, with the criteria that it cites
};

inline constexpr size_t kMaxTownZones = 32;  // a set of zones is the bits of one word

struct Town {
  std::shared_ptr<const Table> table;
  const Region* region = nullptr;
  const TableArea* area = nullptr;
  std::vector<Criterion> criteria;  // in the table's order
  std::vector<TownZone> zones;      // those that this town's rules name
  std::array<ProductRules, kProductCount> products;
  InputSet inputs;      // all that its rules read
  bool inland = false;  // it has no sea zone and no waves, so 陸上 is all of it
  // For an input that the rules judge zone by zone (land and sea): those zones, as bits.
  std::vector<std::pair<Input, uint32_t>> partitions;
  std::string day;  // for which its provisional criteria were chosen; may be empty
};

// Whether a criterion speaks of a zone of the town, and whether one of `keys` names that zone.
constexpr bool applies_in(const Criterion& criterion, int zone) { return criterion.zone < 0 || criterion.zone == zone; }
bool names_zone(const Town& town, const std::vector<Name>& keys, int zone);

// The status of a cell that has no rule.
inline Status status_without_rule(const Criterion& criterion) {
  if (criterion.beyond) return Status::NoCriterion;
  return criterion.unread || criterion.cell->basis == Basis::Lost ? Status::Unknown : Status::NoCriterion;
}

// Lets towns share the rules of wording that they have in common. Keep one for as long as many towns are compiled.
struct RuleCache {
  std::map<std::string, std::pair<std::shared_ptr<const Rule>, std::shared_ptr<const Unread>>> entries;
};

// Nothing if the table does not cover that area. Wording that cannot be read is no failure: see Criterion::unread.
// The provisional criteria are those in force on `day` (YYYY-MM-DD), or all of them if it is empty.
std::optional<Town> compile_town(const std::shared_ptr<const Table>& table, std::string_view area_code,
                                 RuleCache* cache = nullptr, std::string_view day = {});

// Whether a region's sea zone, waves or surge may not concern the town, since nothing says how far the sea reaches.
bool only_if_coastal(const Town& town, const Product& product, int zone);

}  // namespace kijun
