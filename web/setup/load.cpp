// Requests that bring something in, and the answer to a question that one of them has left.
#include <algorithm>

#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/practice.h"
#include "core/import/document.h"
#include "core/site/kiosk_annexes.h"
#include "core/site/table_pack.h"
#include "core/table/table_json.h"
#include "web/setup/offer.h"

namespace kijun::setup {
namespace {

Json done(const Request& request, std::string_view key) {
  return outcome("done", request.program.strings(key, {{"file", request.text("name")}}));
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

// The message of such a refusal starts with the town's name.
bool needs_code(const Error& error) { return error.cause.key.starts_with("import.town_"); }

std::vector<Result<Imported>> tables_in(const Request& request, std::string_view document, const std::string& file,
                                        std::vector<GivenArea> given) {
  const Register areas = register_of(request.program, request.work);
  ImportOptions options{&areas, std::move(given), request.json.value("fictional", false), {}};
  for (auto text = request.work.maps.rbegin(); text != request.work.maps.rend(); ++text) {
    if (Result<ColumnMap> map = read_column_map(*text, "")) options.maps.push_back(std::move(*map));
  }
  return import_document(document, file, options);
}

// `source` says where it came from.
Draft draft_of(Imported imported, Draft source) {
  source.table = std::make_shared<const Table>(std::move(imported.table));
  source.page = static_cast<int>(imported.line);
  source.faults = std::move(imported.faults);
  return source;
}

// With what the file's tables have done to the built-in ones and to those of other regions, or these to them.
Json concluded(const Request& request, const std::string& file, Json outcomes) {
  const SettledTables settled = tables_of(request.program, request.work);
  std::vector<std::string> notes = settled.notes;
  if (settled.refusal) notes.push_back(request.program.strings.describe(*settled.refusal));
  std::erase_if(notes, [&](const std::string& note) { return !contains(note, file); });
  if (!notes.empty() && !outcomes.empty() && outcomes[0]["kind"] == "done")
    outcomes[0]["text"] = outcomes[0]["text"].get<std::string>() + " " + join(notes, " ");
  append(outcomes, reconsider_questions(request));
  return outcomes;
}

Json load_tables(const Request& request) {
  const Draft source = {.file = request.text("name"),
                        .pdf = request.text("pdf"),
                        .untouched = kind_of(request.payload) == DocumentKind::Table,
                        .drop = request.text("drop")};
  const auto document = std::make_shared<const std::string>(request.payload);
  std::erase_if(request.work.questions,
                [&](const Question& old) { return old.document && *old.document == *document; });
  Json outcomes = Json::array();
  for (Result<Imported>& imported : tables_in(request, *document, source.file, {})) {
    if (imported) {
      append(outcomes, offer_table(request, draft_of(std::move(*imported), source)));
    } else if (needs_code(imported.error())) {
      append(outcomes, ask(request, {Question::Kind::Code, imported.error().cause, source, {}, document}));
    } else {
      append(outcomes, outcome("error", request.program.strings.describe(imported.error())));
    }
  }
  return concluded(request, source.file, std::move(outcomes));
}

// An answer about one table of a file must not load the file's other tables again.
Reply load_with_code(const Request& request, const Question& question) {
  const std::string& town = question.message.arguments[0].value;
  Json outcomes = Json::array();
  std::optional<Message> cause;
  for (Result<Imported>& imported :
       tables_in(request, *question.document, question.draft.file, {{town, request.text("code")}})) {
    if (imported && name_of(imported->table) == town)
      append(outcomes, offer_table(request, draft_of(std::move(*imported), question.draft)));
    if (!imported && !cause && !needs_code(imported.error())) cause = imported.error().cause;
  }
  if (outcomes.empty()) return at_field("code", cause.value_or(question.message));
  return concluded(request, question.draft.file, std::move(outcomes));
}

Reply carry_over(const Request& request, const Question& question) {
  const Table& old = *question.draft.table;
  Draft* held = draft_about(request.work, old);
  if (held == nullptr) return Error{"", {"setup.table_gone"}};
  Result<Table> table = with_work(*held->table, old, question.item);
  if (!table) return Error{"", table.error().cause};
  set_table(*held, std::move(*table));
  return outcome("done", request.program.strings("setup.carried", {{"name", name_of(old)}}));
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
    case DocumentKind::Settings:
      return offer_settings(request, file, request.payload);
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
    if (comes_with_kijun(request.program, entry)) continue;
    append(outcomes, offer_table(request, {.table = entry.table, .file = file, .drop = request.text("drop")}));
  }
  return concluded(request, file, std::move(outcomes));
}

// The towns' shares from a kiosk.html, end to end. A share also holds the edges of its neighbours', which are not
// whole.
Reply load_shares(const Request& request) {
  const Strings& strings = request.program.strings;
  const std::string file = request.text("name");
  const AnnexSet built_in = practice_annexes();
  AnnexSet annexes;
  std::string_view rest = request.payload;
  for (const Json& entry : request.json["shares"]) {
    const std::string area = entry.value("area", "");
    const std::string_view bytes = rest.substr(0, entry.value("size", size_t{0}));
    rest.remove_prefix(bytes.size());
    const Result<AnnexSet> share = unpack_annexes(bytes, "");
    if (!share) return Error{file, {"setup.broken_kiosk"}};
    share->for_each([&](const AnnexSet::Part& part) {
      const AnnexPart* practice = built_in.find(part->head.annex, area);
      if (part->head.area == area && (practice == nullptr || *practice != *part)) annexes.add(part);
    });
  }
  Json outcomes = load_annex(request, annexes);
  const Register areas = register_of(request.program, request.work);
  std::vector<std::string> missing = describe_left_out(strings, areas, request.text("leftOut"));
  if (!missing.empty()) missing.push_back(strings("setup.load_annexes_again"));
  if (!request.json.contains("leftOut") && !annexes.empty()) {
    std::vector<std::string> names;
    for (const std::string& code : annexes.areas()) {
      const Area* area = areas.find(code);
      names.push_back(area != nullptr ? area_name(*area, strings.language()) : code);
    }
    missing = {strings("setup.kiosk_carries_only", {{"file", file}, {"names", join(names, ", ")}}),
               strings("setup.load_annexes_again")};
  }
  if (!missing.empty()) append(outcomes, outcome("missing", join(missing, "\n")));
  return outcomes;
}

Json load_annex(const Request& request, const AnnexSet& annexes) {
  Json outcomes = offer_annexes(request, request.text("name"), annexes);
  append(outcomes, reconsider_questions(request));
  return outcomes;
}

Reply answer(const Request& request) {
  const Strings& strings = request.program.strings;
  std::vector<Question>& questions = request.work.questions;
  const auto asked = std::find_if(questions.begin(), questions.end(), [&](const Question& each) {
    return text_of(strings, each) == request.text("question");
  });
  if (asked == questions.end()) return Json::array();
  const Question question = *asked;
  questions.erase(asked);
  const std::string& file = question.draft.file;
  if (!request.json.value("take", false)) {
    const bool work = question.kind == Question::Kind::Work;
    return outcome("kept", work ? text_of(strings, question) : strings("setup.left_out", {{"file", file}}));
  }
  switch (question.kind) {
    case Question::Kind::Table:
      return offer_table(request, question.draft, true);
    case Question::Kind::Work:
      return carry_over(request, question);
    case Question::Kind::Settings:
      return offer_settings(request, file, *question.document, true);
    case Question::Kind::Annexes:
      return offer_annexes(request, file, question.annexes, true);
    default:
      return load_with_code(request, question);
  }
}

// Answers with its subject.
Reply open_built_in(const Request& request) {
  const std::shared_ptr<const Table> table = request.program.tables.find(request.text("code"));
  if (draft_about(request.work, *table) == nullptr) offer_table(request, {.table = table, .untouched = true});
  return Json(subject_of(*table));
}

}  // namespace kijun::setup
