// `kijun annex`: what a town's annexes hold, and their CSV.
#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/grid/annex_csv.h"
#include "core/grid/annex_layout.h"

namespace kijun::cli {
namespace {

// With a BOM, by which Excel knows UTF-8. Neighbours' cells stay out: read back, they would pass for whole towns.
Outcome write_csv(const OpenTown& open, const AnnexPart& part, const std::string& folder) {
  AnnexSet one;
  one.add(part);
  const Annex annex = part.head.annex;
  const std::string name = open.area->name + (open.area->fictional ? "（架空）" : "");
  return write_file(folder + "/" + replace_all(number_of(annex), "-", "_") + "_" + part.head.area + ".csv",
                    "\uFEFF" + annex_csv(one, annex, name));
}

void list_rivers(const Invocation& call, const AnnexPart& part, Json& json) {
  std::vector<std::vector<std::string>> rows = {{call.strings("grid.river_name"), call.strings("grid.gauge")}};
  json["rivers"] = Json::array();
  for (const AnnexName& river : part.names) {
    json["rivers"].push_back({{"river", river.name}, {"gauge", river.gauge}});
    rows.push_back({river.name, river.gauge});
  }
  if (call.json) return;
  print_line();
  if (part.names.empty()) return print_line(call.strings("grid.rivers_none"));
  print_columns(rows, 2);
}

void list_coasts(const Invocation& call, const AnnexPart& part, Json& json) {
  constexpr std::array<const char*, 4> kKeys = {"tide_4", "tide_5", "water_level_4", "water_level_5"};
  std::vector<std::vector<std::string>> rows = {{call.strings("grid.coast_name")}};
  for (size_t column = 0; column < kKeys.size(); ++column) rows[0].push_back(value_heading(Annex::Surge, column));
  json["coasts"] = Json::array();
  for (const Coast& coast : coasts_of(part)) {
    Json entry = {{"name", coast.name}};
    rows.push_back({coast.name});
    for (size_t column = 0; column < kKeys.size(); ++column) {
      const Fixed height = coast.heights[column];
      if (height != kNoThreshold) entry[kKeys[column]] = static_cast<double>(height) / kOne;
      rows.back().push_back(height == kNoThreshold ? "-" : format_fixed(height, 1) + " m");
    }
    json["coasts"].push_back(std::move(entry));
  }
  if (call.json || rows.size() == 1) return;
  print_line();
  print_columns(rows, 2);
}

Outcome run_annex(const Invocation& call) {
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<OpenTown> open = open_town(call, *data, call.words[0]);
  if (!open) return open.error();
  const auto part_of = [&](Annex annex) { return open->annexes ? open->annexes->part(annex) : nullptr; };
  const std::optional<std::string> folder = call.value("--output");
  if (folder && !open->annexes) return Error{open->area->name, {"annexes.none"}};

  Json json = town_json(open->town);
  std::vector<std::vector<std::string>> rows;
  for (size_t index = 0; index < kAnnexCount; ++index) {
    const auto annex = static_cast<Annex>(index);
    const std::string name = call.strings("missing.annex", {{"number", number_of(annex)}});
    const AnnexPart* part = part_of(annex);
    Json& entry = json["annexes"][std::string(number_of(annex))];
    if (part == nullptr) {
      rows.push_back({name, call.strings("annexes.missing")});
      continue;
    }
    const AnnexHead& head = part->head;
    entry = {{"count", head.count}, {"edition", head.edition}, {"file", head.file}};
    if (annex == Annex::Runoff) entry["read_as_tenths"] = part->runoff_in_tenths;
    const char* unit = has_cells(annex)         ? "annexes.cells"
                       : annex == Annex::Rivers ? "annexes.rivers"
                                                : "annexes.coasts";
    rows.push_back({name, call.strings(unit, {{"count", head.count}}), head.edition, head.file});
    if (auto error = folder ? write_csv(*open, *part, *folder) : std::nullopt) return error;
  }
  if (!call.json) {
    print_heading(call, *data, *open);
    print_columns(rows, 2);
    const AnnexPart* runoff = part_of(Annex::Runoff);
    if (runoff != nullptr && runoff->runoff_in_tenths) print_line(call.strings("grid.tenths"));
  }
  if (const AnnexPart* rivers = part_of(Annex::Rivers)) list_rivers(call, *rivers, json);
  if (const AnnexPart* coasts = part_of(Annex::Surge)) list_coasts(call, *coasts, json);
  if (call.json) print_json(json);
  if (!call.json) print_credit(call);
  return std::nullopt;
}

}  // namespace

Command annex_command() { return {"annex", 1, 1, {{"--output"}}, run_annex}; }

}  // namespace kijun::cli
