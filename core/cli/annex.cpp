// `kijun annex`: what a town's annexes hold, and their CSV.
#include <algorithm>

#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/cli/keeping.h"
#include "core/grid/annex_csv.h"
#include "core/grid/annex_layout.h"
#include "core/grid/annex_reader.h"

namespace kijun::cli {
namespace {

std::string csv_path(const std::string& folder, const AnnexHead& head) {
  return folder + "/" + replace_all(number_of(head.annex), "-", "_") + "_" + head.area + ".csv";
}

// Kept as a copy, such a file would no longer be read with its folder.
bool holds_other_towns(const std::string& path, const std::string& area) {
  const Result<std::string> text = read_text(path, kMaxAnnexBytes);
  const Result<AnnexSet> set = text ? read_annex(*text, path) : text.error();
  const std::vector<std::string> areas = set ? set->areas() : std::vector<std::string>();
  return std::any_of(areas.begin(), areas.end(), [&](const std::string& other) { return other != area; });
}

// With a BOM, by which Excel knows UTF-8. Neighbours' cells stay out: read back, they would pass for whole towns.
Outcome write_csv(const Invocation& call, const OpenTown& open, const std::string& folder) {
  if (!open.annexes) return Error{open.area->name, {"annexes.none"}};
  std::vector<AnnexHead> heads = open.annexes->share().heads();
  std::erase_if(heads, [&](const AnnexHead& head) { return head.area != open.area->code; });
  for (const AnnexHead& head : heads) {
    const std::string path = csv_path(folder, head);
    if (holds_other_towns(path, head.area)) return Error{path, {"annexes.other_towns"}};
  }
  const std::string name = open.area->name + (open.area->fictional ? "（架空）" : "");
  for (const AnnexHead& head : heads) {
    AnnexSet one;
    one.add(*open.annexes->part(head.annex));
    const std::string csv = "\uFEFF" + annex_csv(one, head.annex, name);
    if (auto error = report_copy(call.strings, write_keeping(csv_path(folder, head), csv))) return error;
  }
  return std::nullopt;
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
  if (auto error = folder ? write_csv(call, *open, *folder) : std::nullopt) return error;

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
