// Requests that bring something in. None replaces what somebody has corrected or typed, unless it says "replace".
#include <algorithm>

#include "core/grid/annex_bytes.h"
#include "core/grid/practice.h"
#include "core/import/document.h"
#include "core/report/describe.h"
#include "core/site/table_pack.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

Json outcome(std::string_view kind, std::string text) { return {{"kind", kind}, {"text", std::move(text)}}; }

Json done(const Request& request, std::string_view key) {
  return Json::array({outcome("done", request.program.strings(key, {{"file", request.text("name")}}))});
}

// Something of the file was not taken, because it would replace work. The page offers to load `subject` all the same.
Json held_back(std::string_view kind, std::string text, std::string_view subject) {
  Json json = outcome(kind, std::move(text));
  json["subject"] = subject;
  return json;
}

bool may_replace(const Request& request) { return request.json.contains("replace"); }

// The codes after the practice town's belong to no prefecture.
std::string free_fictional_code(const Register& areas) {
  int code = 9999901;
  while (areas.find(std::to_string(code)) != nullptr) ++code;
  return std::to_string(code);
}

Draft* draft_about(Work& work, const Table& table) {
  const auto same = std::find_if(work.drafts.begin(), work.drafts.end(),
                                 [&](const Draft& other) { return subject_of(*other.table) == subject_of(table); });
  return same == work.drafts.end() ? nullptr : &*same;
}

void add_draft(Work& work, Draft draft) {
  if (work.settings.home.empty() && !draft.table->regional) work.settings.home = file_stem(*draft.table);
  work.drafts.push_back(std::move(draft));
}

// A saved table and the PDF of its edition belong side by side, whichever comes first.
void borrow_pdf(Draft& draft, const Draft& other) {
  if (!draft.pdf.empty() || other.pdf.empty() || draft.table->edition != other.table->edition) return;
  draft.pdf = other.pdf;
  draft.page = other.page;
  for (Problem& fault : draft.faults) fault.line = 0;  // lines of a text would now read as pages
}

Json offer_table(const Request& request, Draft draft) {
  const Strings& strings = request.program.strings;
  const std::shared_ptr<const Table> table = draft.table;
  const auto text = [&](std::string_view key) {
    return strings(
        key,
        {{"file", request.text("name")}, {"name", name_of(*table)}, {"edition", format_date(strings, table->edition)}});
  };
  Json json;
  Draft* held = draft_about(request.work, *table);
  if (held == nullptr) {
    add_draft(request.work, std::move(draft));
    json = outcome("done", text("setup.loaded"));
  } else if (*held->table == *table) {
    borrow_pdf(*held, draft);
    json = outcome("done", text("setup.same_table"));
  } else if (held->untouched || may_replace(request)) {
    if (!draft.untouched) borrow_pdf(draft, *held);
    draft.previous = held->table;
    *held = std::move(draft);
    json = outcome("done", text("setup.replaced"));
  } else if (draft.untouched && table->edition <= held->table->edition) {
    borrow_pdf(*held, draft);
    json = held_back("kept", text("setup.kept_table"), subject_of(*table));
  } else {
    json = held_back("question", text("setup.ask_table"), subject_of(*table));
  }
  json["table"] = subject_of(*table);
  return json;
}

// An answer about one table of a file must not load the file's other tables again.
bool is_asked_for(const Request& request, const Table& table) {
  const std::string town = request.text("town");
  return (town.empty() || name_of(table) == town) &&
         (!may_replace(request) || subject_of(table) == request.text("replace"));
}

// A kiosk that was saved before towns had a known coast holds the same tables without it.
bool comes_with_kijun(const Program& program, const Catalog::Entry& entry) {
  const std::shared_ptr<const Table> built_in = program.tables.find(entry.id);
  if (!built_in) return false;
  Table earlier = *built_in;
  for (Region& region : earlier.regions) {
    for (TableArea& area : region.areas) area.coast.reset();
  }
  return *entry.table == *built_in || *entry.table == earlier;
}

Json offer_settings(const Request& request, Settings settings) {
  Settings& held = request.work.settings;
  Settings untouched;
  untouched.home = held.home;  // which loading a table sets
  if (held != untouched && write_settings(held) != write_settings(settings) && !may_replace(request)) {
    const std::string text = request.program.strings("setup.ask_settings", {{"file", request.text("name")}});
    return Json::array({held_back("question", text, "settings")});
  }
  held = std::move(settings);
  return done(request, "setup.loaded_settings");
}

// Adds the part, unless the work has other figures there that `is_work` says to keep. Returns whether it held back.
bool offer_part(const Request& request, const AnnexSet::Part& part, bool (*is_work)(const AnnexPart&)) {
  const AnnexPart* held = request.work.annexes.find(part->head.annex, part->head.area);
  if (held != nullptr && is_work(*held) && !may_replace(request))
    return std::tie(held->rows, held->names, held->packed) != std::tie(part->rows, part->names, part->packed);
  request.work.annexes.add(part);
  return false;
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
  const bool original = kind_of(request.payload) == DocumentKind::Table;
  for (Result<Imported>& imported : import_document(request.payload, file, options)) {
    if (!imported) {
      if (!may_replace(request)) outcomes.push_back(refusal(strings, imported.error(), areas));
    } else if (is_asked_for(request, imported->table)) {
      outcomes.push_back(offer_table(
          request, {std::make_shared<const Table>(std::move(imported->table)), nullptr, file, request.text("pdf"),
                    static_cast<int>(imported->line), std::move(imported->faults), original}));
    }
  }
  return outcomes;
}

}  // namespace

// The page streams annexes, and loads each kind in its turn.
Reply sniff(const Request& request) {
  const DocumentKind kind = kind_of(request.payload);
  if (kind == DocumentKind::Annex) return Json("annex");
  if (kind == DocumentKind::Table) return Json("original");
  return Json(kind == DocumentKind::ColumnMap || kind == DocumentKind::JmaAreas ? "support" : "saved");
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
      return offer_settings(request, std::move(*settings));
    }
    default:
      return load_tables(request);
  }
}

// The tables that a kiosk.html carries, but for those that come with Kijun.
Reply load_packed_tables(const Request& request) {
  const std::string file = request.text("name");
  const Result<std::vector<Catalog::Entry>> entries = unpack_tables(request.payload, file);
  if (!entries) return Error{file, {"setup.broken_kiosk"}};
  for (const Catalog::Entry& entry : *entries) {
    if (validate_table(*entry.table, file)) return Error{file, {"setup.broken_kiosk"}};
  }
  Json outcomes = Json::array();
  for (const Catalog::Entry& entry : *entries) {
    if (comes_with_kijun(request.program, entry) || !is_asked_for(request, *entry.table)) continue;
    outcomes.push_back(offer_table(request, {entry.table, nullptr, file, "", 1, {}}));
  }
  return outcomes;
}

// One town's annexes from a kiosk.html. Its share also holds the edges of its neighbours', which are not whole.
Reply load_share(const Request& request) {
  const std::string area = request.text("area");
  const Result<AnnexSet> share = unpack_annexes(request.payload, "");
  if (!share) return Error{request.text("name"), {"setup.broken_kiosk"}};
  static const AnnexSet built_in = practice_annexes();
  bool held = false;
  bool taken = false;
  share->for_each([&](const AnnexSet::Part& part) {
    const AnnexPart* practice = built_in.find(part->head.annex, area);
    if (part->head.area != area || (practice != nullptr && *practice == *part)) return;
    taken = true;
    held |= offer_part(request, part, [](const AnnexPart&) { return true; });
  });
  return Json(held ? "held" : taken ? "taken" : "nothing");
}

Reply load_annex(const Request& request, const AnnexSet& annexes) {
  const Strings& strings = request.program.strings;
  const std::string file = request.text("name");
  const auto is_typed = [](const AnnexPart& part) { return part.head.file == kTypedSurgeFile; };
  long long held = 0;
  annexes.for_each([&](const AnnexSet::Part& part) { held += offer_part(request, part, is_typed) ? 1 : 0; });
  if (held > 0) {
    return Json::array(
        {held_back("question", strings("setup.ask_coasts", {{"file", file}, {"towns", held}}), "annex")});
  }
  const auto towns = static_cast<long long>(annexes.areas().size());
  return Json::array({outcome("done", strings("setup.loaded_annex", {{"file", file}, {"towns", towns}}))});
}

// Answers with its subject.
Reply open_built_in(const Request& request) {
  const std::shared_ptr<const Table> table = request.program.tables.find(request.text("code"));
  if (draft_about(request.work, *table) == nullptr) add_draft(request.work, {table, nullptr, "", "", 1, {}, true});
  return Json(subject_of(*table));
}

}  // namespace kijun::setup
