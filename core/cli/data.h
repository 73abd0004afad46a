// The built-in tables and register, with whatever --data lays over them.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/areas/finder.h"
#include "core/cli/command.h"
#include "core/editions/editions.h"
#include "core/grid/annex_set.h"
#include "core/grid/town_annexes.h"
#include "core/rules/town.h"
#include "core/site/site.h"

namespace kijun::cli {

struct Data {
  Catalog tables;
  Register areas;    // with the tables added
  AnnexSet annexes;  // those of --data alone
};

ProgramFiles built_in_files();  // assets/
Result<std::vector<GivenTable>> built_in_tables();
// The same as they enter the rule for editions.
Result<std::vector<GivenTable>> built_in_editions(const Strings& strings);

// The files of data that a FILE or DIR stands for. Names those of a folder that it skips, and refuses one that has
// none.
Result<std::vector<std::string>> data_files(const Invocation& call, const std::string& path);

// What has been read, before the rule for editions has chosen among it.
struct GivenData {
  std::vector<GivenTable> tables;
  std::vector<AnnexSet> annexes;  // one for each file
};
// Adds one file, whose content says what it is. JMA's list of areas goes straight into the register.
Outcome read_given(const std::string& path, int rank, GivenData& given, Register& areas);
// Chooses, and names what it sets aside.
Outcome settle(const Invocation& call, const GivenData& given, Data& data);

Result<Data> load_data(const Invocation& call);

// It searches as the page of a site made from this data does.
Finder finder_of(const Data& data);

// Null if the area has none. The practice town has its own.
std::shared_ptr<const TownAnnexes> annexes_of(const Data& data, const std::string& area);

// "鳥取県 岩美町", marked if it is fictional.
std::string full_name(const Strings& strings, const Register& areas, const Area& area);

struct OpenTown {
  const Area* area = nullptr;  // in the Data
  Town town;
  std::shared_ptr<const TownAnnexes> annexes;  // may be null
};

// AREA as the user wrote it. Refuses one that is unknown, ambiguous or without a table.
Result<OpenTown> open_town(const Invocation& call, const Data& data, std::string_view query);
// The same, but a town with no table is opened too, and its every result is unknown.
Result<OpenTown> open_any_town(const Invocation& call, const Data& data, std::string_view query);

// name[@zone]=value words, checked against the town.
Result<Scenario> scenario_for(const OpenTown& open, const std::vector<std::string>& words);

// Around every result that a person reads: the town with シミュレーション and the table's date; then JMA's credit.
void print_heading(const Invocation& call, const Data& data, const OpenTown& open);
void print_credit(const Invocation& call);

}  // namespace kijun::cli
