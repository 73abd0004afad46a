// The built-in tables and register, with whatever --data lays over them.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/areas/finder.h"
#include "core/cli/command.h"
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
Result<std::vector<std::pair<std::string, std::shared_ptr<const Table>>>> built_in_tables();

// The files of data that a FILE or DIR stands for. Refuses a folder that has none.
Result<std::vector<std::string>> data_files(const std::string& path);

// Lays one file over the data, and returns its table if it is criteria JSON (else null). Its content says what it is.
Result<std::shared_ptr<const Table>> load_file(const std::string& path, Data& data);

// Within a folder the newest edition wins. Where the order of --data puts an older one last, it is used, with a
// warning.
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

// name[@zone]=value words, checked against the town.
Result<Scenario> scenario_for(const OpenTown& open, const std::vector<std::string>& words);

// Around every result that a person reads: the town with シミュレーション and the table's date; then JMA's credit.
void print_heading(const Invocation& call, const Data& data, const OpenTown& open);
void print_credit(const Invocation& call);

}  // namespace kijun::cli
