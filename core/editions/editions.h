// The one rule for editions, which the command, the setup page and the explorer share (docs/annexes.md).
// The newest edition wins, wherever it comes from and in any order, and what is set aside is named.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/areas/catalog.h"
#include "core/base/strings.h"
#include "core/grid/annex_set.h"

namespace kijun {

struct GivenTable {
  std::shared_ptr<const Table> table;
  std::string file;
  int rank = 0;  // decides between equal dates: 0 is built in, and each later --data has a higher one
};
GivenTable built_in_edition(const Strings& strings, const std::shared_ptr<const Table>& table);

struct TableChoice {
  // The newest. Of one date, a town's own table goes before a regional one, and then the higher rank.
  GivenTable winner;
  // One that nothing puts behind the winner, and that differs from it. Only a person can choose between the two.
  std::optional<GivenTable> rival;
  // The newest earlier edition with an official's work in it, if the winner has none: see revision.h.
  std::optional<GivenTable> donor;
};
// Among tables that speak for the same place. There is at least one.
TableChoice choose_table(std::vector<GivenTable> tables);
// Why a table is not used, and why nothing can choose between two.
Message set_aside(const GivenTable& loser, const GivenTable& winner);
Message undecided(const GivenTable& one, const GivenTable& other);

struct SettledTables {
  Catalog tables;
  std::vector<std::string> notes;  // what was set aside, and what a revised table has kept or not
  std::optional<Error> refusal;
};
// Area by area. A regional table that does not say where the sea reaches keeps what an earlier one said.
// This needs the staff's texts. `today` is YYYY-MM-DD.
SettledTables settle_tables(const Strings& strings, std::vector<GivenTable> given, std::string_view today);

struct SettledAnnexes {
  std::vector<Message> notes;    // what was set aside
  AnnexSet disputed;             // the parts that disagree with rows of their own edition, and were left out
  std::optional<Error> refusal;  // names the first of those
};
// Whether rows that disagree are disputed, or `held` gives way: a site's own rows do, and those that a person gives up.
enum class Disagreement : uint8_t { Refuse, HeldGivesWay };
// Lays the files over `held`, town by town. Parts of one edition add up, and one with no date is the oldest. Made-up
// annexes, and heights that a visitor typed, only stand in until there is a file.
SettledAnnexes settle_annexes(AnnexSet& held, std::span<const AnnexSet> files,
                              Disagreement disagreement = Disagreement::Refuse);

}  // namespace kijun
