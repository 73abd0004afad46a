#include "core/cli/data.h"

#include <algorithm>
#include <map>
#include <span>

#include "core/base/text.h"
#include "core/cli/embedded.h"
#include "core/cli/files.h"
#include "core/cli/terminal.h"
#include "core/cli/today.h"
#include "core/grid/annex_reader.h"
#include "core/grid/practice.h"
#include "core/report/handout.h"
#include "core/rules/evaluate.h"
#include "core/table/table_json.h"

namespace kijun::cli {
namespace {

using SharedTable = std::shared_ptr<const Table>;

// What one file holds. JMA's list of areas goes straight into the register, and leaves this empty.
struct DataFile {
  std::string path;
  std::string edition;
  SharedTable table;
  AnnexSet annexes;
};

Result<DataFile> read_json_file(std::string_view json, const std::string& path, Register& areas) {
  if (looks_like_jma_areas(json)) {
    if (auto error = add_jma_areas(areas, json, path)) return *error;
    return DataFile{path};
  }
  Result<Table> read = read_table(json, path);
  if (!read) return read.error();
  const SharedTable table = std::make_shared<const Table>(std::move(*read));
  return DataFile{path, table->edition, table};
}

Result<DataFile> read_data_file(const std::string& path, Register& areas) {
  const Error too_large = {path, {"file.too_large", {{"megabytes", kMaxTableBytes >> 20U}}}};
  const bool named_json = has_ending(path, ".json");
  std::string json;
  std::optional<AnnexReader> annex;
  const auto take = [&](std::string_view piece) -> std::optional<Error> {
    if (json.empty() && !annex && !trim(piece).starts_with('{') && !named_json) annex.emplace(path);
    if (annex) return annex->feed(piece) ? std::nullopt : std::optional(annex->finish().error());
    json += piece;
    return json.size() > kMaxTableBytes ? std::optional(too_large) : std::nullopt;
  };
  if (auto error = stream_text(path, named_json ? kMaxTableBytes : kMaxAnnexBytes, take)) return *error;
  if (!annex) return json.empty() ? Error{path, {"file.empty"}} : read_json_file(json, path, areas);
  const Result<AnnexSet> set = annex->finish();
  if (!set) return set.error();
  return DataFile{path, set->heads().front().edition, nullptr, *set};
}

void lay_over(const DataFile& file, Data& data) {
  if (file.table) data.tables.add(file.table);
  data.annexes.add(file.annexes);
}

// What a file speaks for: the code of each of a table's areas, or an annex's number and each of its areas.
std::vector<std::string> subjects_of(const DataFile& file) {
  std::vector<std::string> subjects;
  for (const AnnexHead& head : file.annexes.heads())
    subjects.push_back(std::string(number_of(head.annex)) + "/" + head.area);
  if (!file.table) return subjects;
  for (const Region& region : file.table->regions) {
    for (const TableArea& area : region.areas) subjects.push_back(area.code);
  }
  return subjects;
}

using Newest = std::map<std::string, const DataFile*>;

Newest newest_of(const std::vector<DataFile>& files) {
  Newest newest;
  for (const DataFile& file : files) {
    for (const std::string& subject : subjects_of(file)) {
      const DataFile*& known = newest[subject];
      if (known == nullptr || known->edition < file.edition) known = &file;
    }
  }
  return newest;
}

// A folder has no order of its own, so its files go from the oldest edition to the newest, and those that newer ones
// wholly replace are left out.
std::vector<DataFile> in_force(std::vector<DataFile> folder) {
  std::stable_sort(folder.begin(), folder.end(),
                   [](const DataFile& a, const DataFile& b) { return a.edition < b.edition; });
  Newest newest = newest_of(folder);
  std::vector<DataFile> kept;
  for (const DataFile& file : folder) {
    const std::vector<std::string> subjects = subjects_of(file);
    const auto is_current = [&](const std::string& subject) { return newest[subject]->edition == file.edition; };
    if (std::any_of(subjects.begin(), subjects.end(), is_current)) kept.push_back(file);
  }
  return kept;
}

bool holds_for(const Data& data, const DataFile& file, std::string_view subject) {
  if (file.table) return data.tables.find(subject) == file.table;
  const Annex annex = find_annex(subject.substr(0, subject.find('/'))).value_or(Annex());
  const std::string_view area = subject.substr(subject.find('/') + 1);
  return data.annexes.find(annex, area) == file.annexes.find(annex, area);
}

// The user's order stands, but an older edition never takes a newer one's place without a word.
void warn_of_older(const Strings& strings, const Data& data, const std::vector<DataFile>& files, size_t built_in) {
  Newest newest = newest_of(files);
  for (const DataFile& file : std::span(files).subspan(built_in)) {
    for (const std::string& subject : subjects_of(file)) {
      const DataFile& newer = *newest[subject];
      if (file.edition.empty() || newer.edition == file.edition || !holds_for(data, file, subject)) continue;
      print_error(strings(
          "data.older",
          {{"file", file.path}, {"edition", file.edition}, {"newer_file", newer.path}, {"newer", newer.edition}}));
      break;
    }
  }
}

}  // namespace

ProgramFiles built_in_files() {
  ProgramFiles files;
  for (const EmbeddedFile& file : embedded_files()) files["assets/" + std::string(file.path)] = file.text;
  return files;
}

Result<std::vector<std::pair<std::string, SharedTable>>> built_in_tables() {
  std::vector<std::pair<std::string, SharedTable>> tables;
  for (const EmbeddedFile& file : embedded_under("criteria/")) {
    if (!file.path.ends_with(".json") || is_column_map(file.path)) continue;
    Result<Table> table = read_table(file.text, file.path);
    if (!table) return table.error();
    tables.emplace_back(file.path, std::make_shared<const Table>(std::move(*table)));
  }
  return tables;
}

Result<std::vector<std::string>> data_files(const std::string& path) {
  Result<std::vector<std::string>> files = list_files(path, {".json", ".csv"});
  if (!files) return files;
  std::erase_if(*files, [&](const std::string& file) { return file != path && is_column_map(file); });
  if (files->empty()) return Error{path, {"cli.no_data"}};
  return files;
}

Result<SharedTable> load_file(const std::string& path, Data& data) {
  const Result<DataFile> file = read_data_file(path, data.areas);
  if (!file) return file.error();
  lay_over(*file, data);
  return file->table;
}

Result<Data> load_data(const Invocation& call) {
  constexpr std::string_view kRegister = "register.tsv";
  Result<Register> areas = read_register(embedded_text(kRegister).value_or(""), kRegister);
  if (!areas) return areas.error();
  const auto built_in = built_in_tables();
  if (!built_in) return built_in.error();
  Data data;
  data.areas = std::move(*areas);
  std::vector<DataFile> files;
  for (const auto& [file, table] : *built_in) files.push_back({call.strings("data.built_in"), table->edition, table});
  for (const std::string& path : call.values("--data")) {
    const Result<std::vector<std::string>> names = data_files(path);
    if (!names) return names.error();
    std::vector<DataFile> folder;
    for (const std::string& name : *names) {
      Result<DataFile> file = read_data_file(name, data.areas);
      if (!file) return file.error();
      folder.push_back(std::move(*file));
    }
    for (DataFile& file : in_force(std::move(folder))) files.push_back(std::move(file));
  }
  for (const DataFile& file : files) lay_over(file, data);
  warn_of_older(call.strings, data, files, built_in->size());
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
