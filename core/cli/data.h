// The built-in tables and register, with whatever --data lays over them.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/areas/register.h"
#include "core/cli/command.h"
#include "core/rules/annex_source.h"
#include "core/rules/town.h"

namespace kijun::cli {

struct Data {
  Catalog tables;
  Register areas;  // with the tables added
};

Result<Data> load_data(const Invocation& call);

struct OpenTown {
  const Area* area = nullptr;  // in the Data
  Town town;
  std::shared_ptr<const AnnexSource> annexes;  // may be null
};

// AREA as the user wrote it. Refuses one that is unknown, ambiguous or without a table.
Result<OpenTown> open_town(const Invocation& call, const Data& data, std::string_view query);

// name[@zone]=value words, checked against the town.
Result<Scenario> scenario_for(const OpenTown& open, const std::vector<std::string>& words);

// Around every result that a person reads: the town with シミュレーション and the table's date; then JMA's credit.
void print_heading(const Invocation& call, const Data& data, const OpenTown& open);
void print_credit(const Invocation& call);

}  // namespace kijun::cli
