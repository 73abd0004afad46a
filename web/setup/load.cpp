// Requests that bring something in.
#include <algorithm>

#include "core/import/document.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

Json outcome(std::string_view kind, std::string text) { return {{"kind", kind}, {"text", std::move(text)}}; }

Json done(const Request& request, std::string_view key) {
  return Json::array({outcome("done", request.program.strings(key, {{"file", request.text("name")}}))});
}

// The codes after the practice town's belong to no prefecture.
std::string free_fictional_code(const Register& areas) {
  int code = 9999901;
  while (areas.find(std::to_string(code)) != nullptr) ++code;
  return std::to_string(code);
}

bool same_subject(const Table& a, const Table& b) {
  return a.regional && b.regional ? a.forecast_area == b.forecast_area : file_stem(a) == file_stem(b);
}

size_t add_draft(Work& work, Draft draft) {
  const auto same = std::find_if(work.drafts.begin(), work.drafts.end(),
                                 [&](const Draft& other) { return same_subject(*other.table, *draft.table); });
  if (work.settings.home.empty() && !draft.table->regional) work.settings.home = file_stem(*draft.table);
  if (same == work.drafts.end()) {
    work.drafts.push_back(std::move(draft));
    return work.drafts.size() - 1;
  }
  draft.previous = *same->table == *draft.table ? same->previous : same->table;
  *same = std::move(draft);
  return static_cast<size_t>(same - work.drafts.begin());
}

Json refusal(const Strings& strings, const Error& error, const Register& areas) {
  Json json = outcome("error", strings.describe(error));
  const std::string& key = error.cause.key;
  if (key.starts_with("import.town_") || key.starts_with("import.code_") || key == "criteria.bad_code") {
    json["freeCode"] = free_fictional_code(areas);
    const bool named = key.starts_with("import.town_");
    if (named) json["town"] = error.cause.arguments[0].value;
  }
  return json;
}

Json load_tables(const Request& request) {
  const Strings& strings = request.program.strings;
  const Register areas = register_of(request.program, request.work);
  ImportOptions options{&areas, {}, request.json.value("fictional", false), {}};
  const std::string town = request.text("town");
  if (!town.empty()) options.areas.push_back({town, request.text("code")});
  for (auto text = request.work.maps.rbegin(); text != request.work.maps.rend(); ++text) {
    if (Result<ColumnMap> map = read_column_map(*text, "")) options.maps.push_back(std::move(*map));
  }

  Json outcomes = Json::array();
  const std::string file = request.text("name");
  for (Result<Imported>& imported : import_document(request.payload, file, options)) {
    // Giving one town its code must not load the file's other tables again, over their corrections.
    if (!town.empty() && imported && name_of(imported->table) != town) continue;
    if (!imported) {
      outcomes.push_back(refusal(strings, imported.error(), areas));
      continue;
    }
    const std::string name = name_of(imported->table);
    const size_t before = request.work.drafts.size();
    const size_t index =
        add_draft(request.work, {std::make_shared<const Table>(std::move(imported->table)), nullptr, file,
                                 request.text("pdf"), static_cast<int>(imported->line), std::move(imported->faults)});
    outcomes.push_back(
        outcome("done", strings(index < before ? "setup.replaced" : "setup.loaded", {{"file", file}, {"name", name}})));
    outcomes.back()["draft"] = index;
  }
  return outcomes;
}

}  // namespace

// Annexes are streamed, and what a table depends on is loaded before it.
Reply sniff(const Request& request) {
  const DocumentKind kind = kind_of(request.payload);
  if (kind == DocumentKind::Annex) return Json("annex");
  return Json(kind == DocumentKind::ColumnMap || kind == DocumentKind::JmaAreas ? "support" : "table");
}

Reply load(const Request& request) {
  const std::string file = request.text("name");
  Work& work = request.work;
  switch (kind_of(request.payload)) {
    case DocumentKind::ColumnMap: {
      const Result<ColumnMap> map = read_column_map(request.payload, file);
      if (!map) return map.error();
      std::erase(work.maps, request.payload);
      work.maps.emplace_back(request.payload);
      return done(request, "setup.loaded_map");
    }
    case DocumentKind::JmaAreas: {
      Register trial = request.program.areas;
      if (std::optional<Error> error = add_jma_areas(trial, request.payload, file)) return *error;
      work.jma_areas = std::make_shared<const std::string>(request.payload);
      return done(request, "setup.loaded_areas");
    }
    case DocumentKind::Settings: {
      Result<Settings> settings = read_settings(request.payload, file);
      if (!settings) return settings.error();
      work.settings = std::move(*settings);
      return done(request, "setup.loaded_settings");
    }
    default:
      return load_tables(request);
  }
}

Reply open_built_in(const Request& request) {
  const std::shared_ptr<const Table> table = request.program.tables.find(request.text("code"));
  const std::vector<Draft>& drafts = request.work.drafts;
  for (size_t i = 0; i < drafts.size(); ++i) {
    if (same_subject(*drafts[i].table, *table)) return Json(i);
  }
  return Json(add_draft(request.work, {table, nullptr, "", "", 1, {}}));
}

}  // namespace kijun::setup
