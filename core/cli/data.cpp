#include "core/cli/data.h"

#include "core/base/text.h"
#include "core/cli/embedded.h"
#include "core/cli/files.h"
#include "core/cli/terminal.h"
#include "core/cli/today.h"
#include "core/grid/annex_reader.h"
#include "core/grid/practice.h"
#include "core/report/handout.h"
#include "core/rules/evaluate.h"
#include "core/rules/own_table.h"
#include "core/table/table_json.h"

namespace kijun::cli {
namespace {

Outcome read_json_file(std::string_view json, const std::string& path, int rank, GivenData& given, Register& areas) {
  if (looks_like_jma_areas(json)) return add_jma_areas(areas, json, path);
  Result<Table> table = read_table(json, path);
  if (!table) return table.error();
  given.tables.push_back({std::make_shared<const Table>(std::move(*table)), path, rank});
  return std::nullopt;
}

// The setup page saves its settings beside the tables.
bool is_settings_file(const std::string& path) {
  constexpr uint64_t kLongestSettings = uint64_t{4} << 10U;
  const bool named = file_name(path).starts_with("settings");
  const Result<std::string> json = read_text(path, named ? kMaxTableBytes : kLongestSettings);
  return json && !contains(*json, "\"cells\"") && read_settings(*json, path);
}

}  // namespace

ProgramFiles built_in_files() {
  ProgramFiles files;
  for (const EmbeddedFile& file : embedded_files()) files["assets/" + std::string(file.path)] = file.text;
  return files;
}

Result<std::vector<GivenTable>> built_in_tables() {
  std::vector<GivenTable> tables;
  for (const EmbeddedFile& file : embedded_under("criteria/")) {
    if (!file.path.ends_with(".json") || is_column_map(file.path)) continue;
    Result<Table> table = read_table(file.text, file.path);
    if (!table) return table.error();
    tables.push_back({std::make_shared<const Table>(std::move(*table)), std::string(file.path)});
  }
  return tables;
}

Result<std::vector<GivenTable>> built_in_editions(const Strings& strings) {
  Result<std::vector<GivenTable>> tables = built_in_tables();
  if (!tables) return tables;
  for (GivenTable& given : *tables) given = built_in_edition(strings, given.table);
  return tables;
}

Result<std::vector<std::string>> data_files(const Invocation& call, const std::string& path) {
  Result<std::vector<std::string>> files = list_files(path);
  if (!files) return files;
  std::vector<std::string> skipped;
  std::erase_if(*files, [&](const std::string& file) {
    if (file == path || lower_case(file).ends_with(".csv")) return false;
    if (lower_case(file).ends_with(".json") && !is_column_map(file) && !is_settings_file(file)) return false;
    skipped.push_back(file.substr(file.find_first_not_of('/', path.size())));
    return true;
  });
  const std::string names = join(skipped, ", ");
  if (files->empty()) return Error{path, {skipped.empty() ? "cli.no_data" : "data.only_skipped", {{"files", names}}}};
  if (!skipped.empty()) print_afterwards(call.strings("data.skipped", {{"folder", path}, {"files", names}}));
  return files;
}

Outcome read_given(const std::string& path, int rank, GivenData& given, Register& areas) {
  const Error too_large = {path, {"file.too_large", {{"megabytes", kMaxTableBytes >> 20U}}}};
  const bool named_json = lower_case(path).ends_with(".json");
  std::string json;
  std::optional<AnnexReader> annex;
  const auto take = [&](std::string_view piece) -> std::optional<Error> {
    if (json.empty() && !annex && !trim(piece).starts_with('{') && !named_json) annex.emplace(path);
    if (annex) return annex->feed(piece) ? std::nullopt : std::optional(annex->finish().error());
    json += piece;
    return json.size() > kMaxTableBytes ? std::optional(too_large) : std::nullopt;
  };
  if (auto error = stream_text(path, named_json ? kMaxTableBytes : kMaxAnnexBytes, take)) return error;
  if (!annex) return json.empty() ? Error{path, {"file.empty"}} : read_json_file(json, path, rank, given, areas);
  Result<AnnexSet> set = annex->finish();
  if (!set) return set.error();
  given.annexes.push_back(std::move(*set));
  return std::nullopt;
}

Outcome settle(const Invocation& call, const GivenData& given, Data& data) {
  SettledTables tables = settle_tables(call.strings, given.tables, today());
  if (tables.refusal) return tables.refusal;
  const SettledAnnexes annexes = settle_annexes(data.annexes, given.annexes);
  if (annexes.refusal) return annexes.refusal;
  data.tables = std::move(tables.tables);
  for (std::string& note : tables.notes) print_afterwards(std::move(note));
  for (const Message& note : annexes.notes) print_afterwards(call.strings.format(note));
  return std::nullopt;
}

Result<Data> load_data(const Invocation& call) {
  constexpr std::string_view kRegister = "register.tsv";
  Result<Register> areas = read_register(embedded_text(kRegister).value_or(""), kRegister);
  if (!areas) return areas.error();
  Result<std::vector<GivenTable>> built_in = built_in_editions(call.strings);
  if (!built_in) return built_in.error();
  Data data;
  data.areas = std::move(*areas);
  GivenData given{std::move(*built_in)};
  int rank = 0;
  for (const std::string& path : call.values("--data")) {
    const Result<std::vector<std::string>> files = data_files(call, path);
    if (!files) return files.error();
    ++rank;
    for (const std::string& file : *files) {
      if (auto error = read_given(file, rank, given, data.areas)) return *error;
    }
  }
  if (auto error = settle(call, given, data)) return *error;
  add_tables(data.areas, data.tables);
  return data;
}

Finder finder_of(const Data& data) {
  const auto codes = [read = std::optional<Result<PostalCodes>>()]() mutable {
    if (!read) read = read_postal_codes(embedded_text(kPostalCodesFile).value_or(""), kPostalCodesFile);
    return *read ? &**read : nullptr;
  };
  const auto neighbourhoods = [&data, read = std::optional<Result<Neighbourhoods>>()]() mutable {
    if (!read) {
      const Result<std::string> text =
          neighbourhoods_for(data.areas, embedded_text(kNeighbourhoodsFile).value_or(""), kNeighbourhoodsFile);
      read = text ? read_neighbourhoods(*text, kNeighbourhoodsFile) : text.error();
    }
    return *read ? &**read : nullptr;
  };
  return Finder(data.areas, {codes, neighbourhoods});
}

std::shared_ptr<const TownAnnexes> annexes_of(const Data& data, const std::string& area) {
  if (area == kPracticeArea) {
    AnnexSet set = practice_annexes();
    set.add(data.annexes);
    return std::make_shared<const TownAnnexes>(set, area);
  }
  for (size_t annex = 0; annex < kAnnexCount; ++annex) {
    if (data.annexes.find(static_cast<Annex>(annex), area) != nullptr)
      return std::make_shared<const TownAnnexes>(data.annexes, area);
  }
  return nullptr;
}

std::string full_name(const Strings& strings, const Register& areas, const Area& area) {
  const std::string name = strings("cli.full_name", {{"parent", parent_name(areas, area, strings.language())},
                                                     {"town", area_name(area, strings.language())}});
  return area.fictional ? strings("app.aside", {{"text", name}, {"aside", strings("app.mark.fictional")}}) : name;
}

Result<OpenTown> open_town(const Invocation& call, const Data& data, std::string_view query) {
  if (contains(query, "=")) return Error{std::string(query), {"cli.area_first"}};
  const Result<const Area*> found = finder_of(data).resolve(query, call.strings.language());
  if (!found) return found.error();
  const Area& area = **found;
  std::optional<Town> town =
      area.has_table() ? compile_town(data.tables.find(area.code), area.code, nullptr, today()) : std::nullopt;
  if (town) return OpenTown{&area, std::move(*town), annexes_of(data, area.code)};
  std::vector<std::string> parts;
  for (const Area* part : data.areas.parts_of(area)) parts.push_back(part->code + " " + part->name);
  const std::string name = full_name(call.strings, data.areas, area);
  if (!parts.empty()) return Error{name, {"cli.split_city", {{"parts", join(parts, ", ")}}}};
  return Error{name, {"cli.no_table", {{"address", kJmaCriteriaAddress}}}};
}

Result<OpenTown> open_any_town(const Invocation& call, const Data& data, std::string_view query) {
  Result<OpenTown> open = open_town(call, data, query);
  if (open || open.error().cause.key != "cli.no_table") return open;
  const Area* area = *finder_of(data).resolve(query, call.strings.language());
  return OpenTown{area, town_without_table(area->code, area->name), nullptr};
}

Result<Scenario> scenario_for(const OpenTown& open, const std::vector<std::string>& words) {
  Result<Scenario> scenario = parse_scenario(words);
  if (!scenario) return scenario;
  for (const Setting& setting : scenario->settings) {
    if (auto error = check_setting(open.town, setting, open.annexes.get())) return *error;
  }
  return scenario;
}

void print_heading(const Invocation& call, const Data& data, const OpenTown& open) {
  print_line(full_name(call.strings, data.areas, *open.area) + "  " + open.area->code);
  print_line(stamp_of(call.strings, *open.town.table));
}

void print_credit(const Invocation& call) {
  print_line();
  print_line(call.strings("app.not_real") + " " + std::string(kJmaWarningsAddress));
  print_line(call.strings("app.credit", {{"address", kJmaCriteriaAddress}}));
  print_line(call.strings("app.processed"));
}

}  // namespace kijun::cli
