#include "web/setup/work.h"

#include <algorithm>
#include <array>

#include "core/grid/annex_bytes.h"
#include "core/site/digest.h"
#include "core/table/json_fields.h"
#include "core/table/table_json.h"

namespace kijun::setup {
namespace {

Json fault_json(const Problem& fault) {
  Json arguments = Json::array();
  for (const Argument& argument : fault.message.arguments)
    arguments.push_back({{"name", argument.name}, {"value", argument.value}});
  return {{"kind", key_of(fault.kind)},
          {"key", fault.message.key},
          {"arguments", arguments},
          {"product", fault.product},
          {"line", fault.line}};
}

Problem read_fault(Fields& fields) {
  Problem fault;
  for (int kind = 0; kind <= static_cast<int>(ProblemKind::Noted); ++kind) {
    if (key_of(static_cast<ProblemKind>(kind)) == fields.text("kind")) fault.kind = static_cast<ProblemKind>(kind);
  }
  fault.message.key = fields.text("key");
  for (Fields& argument : fields.objects("arguments", "name! value!")) {
    fault.message.arguments.push_back({argument.text("name"), argument.text("value")});
  }
  fault.product = fields.text("product");
  fault.line = static_cast<uint32_t>(fields.number("line", 0));
  return fault;
}

std::shared_ptr<const Table> stored_table(Fields& fields, std::string_view key) {
  if (fields.text(key).empty()) return nullptr;
  Result<Table> table = read_table(fields.text(key), "");
  if (table) return std::make_shared<const Table>(std::move(*table));
  fields.refuse(key, table.error().cause);
  return nullptr;
}

constexpr std::string_view kDraftKeys = "table previous loaded donor file pdf page faults untouched";
constexpr std::string_view kFaultKeys = "kind key arguments product line";
constexpr std::array<std::string_view, 5> kQuestionKinds = {"table", "work", "settings", "annexes", "code"};

Json draft_json(const Draft& draft) {
  Json entry = {{"file", draft.file}, {"pdf", draft.pdf}, {"page", draft.page}};
  for (const auto& [key, table] : {std::pair("table", draft.table),
                                   {"previous", draft.previous},
                                   {"loaded", draft.loaded},
                                   {"donor", draft.donor}}) {
    if (table) entry[key] = write_table(*table);
  }
  if (draft.untouched) entry["untouched"] = true;
  for (const Problem& fault : draft.faults) entry["faults"].push_back(fault_json(fault));
  return entry;
}

Draft read_draft(Fields& fields) {
  Draft draft{.table = stored_table(fields, "table"),
              .previous = stored_table(fields, "previous"),
              .file = fields.text("file"),
              .pdf = fields.text("pdf"),
              .page = fields.number("page", 1),
              .untouched = fields.flag("untouched"),
              .loaded = stored_table(fields, "loaded"),
              .donor = stored_table(fields, "donor")};
  for (Fields& entry : fields.objects("faults", kFaultKeys)) draft.faults.push_back(read_fault(entry));
  return draft;
}

// A file of many tables may ask for many codes, so its text is stored once.
void add_questions(const std::vector<Question>& questions, Json& json) {
  std::vector<const std::string*> documents;
  for (const Question& question : questions) {
    Json entry = draft_json(question.draft);
    entry["kind"] = kQuestionKinds[static_cast<size_t>(question.kind)];
    entry["message"].push_back(fault_json({.message = question.message}));
    entry["overlay"] = question.item.overlay;
    entry["item"] = question.item.index;
    if (!question.annexes.empty()) entry["annexes"] = hex_of(pack_annexes(question.annexes));
    if (const std::string* document = question.document.get()) {
      const auto at = std::find(documents.begin(), documents.end(), document) - documents.begin();
      entry["document"] = at;
      if (static_cast<size_t>(at) == documents.size()) {
        documents.push_back(document);
        json["documents"].push_back(*document);
      }
    }
    json["questions"].push_back(std::move(entry));
  }
}

std::string bytes_of_hex(std::string_view hex) {
  const auto digit = [](char c) { return c >= 'a' ? c - 'a' + 10 : c - '0'; };
  std::string bytes;
  for (size_t at = 0; at + 1 < hex.size(); at += 2)
    bytes += static_cast<char>(digit(hex[at]) * 16 + digit(hex[at + 1]));
  return bytes;
}

bool is_whole(const Question& question) {
  const Table* table = question.draft.table.get();
  switch (question.kind) {
    case Question::Kind::Table:
      return table != nullptr;
    case Question::Kind::Work:
      return table && question.item.index < (question.item.overlay ? table->overlays.size() : table->cells.size());
    case Question::Kind::Annexes:
      return !question.annexes.empty();
    default:
      return question.document && !question.message.arguments.empty();
  }
}

std::vector<Question> read_questions(Fields& top) {
  std::vector<std::shared_ptr<const std::string>> documents;
  for (std::string& text : top.texts("documents"))
    documents.push_back(std::make_shared<const std::string>(std::move(text)));
  std::vector<Question> questions;
  const std::string keys = std::string(kDraftKeys) + " kind! message! overlay item annexes document";
  for (Fields& fields : top.objects("questions", keys)) {
    const auto kind = std::find(kQuestionKinds.begin(), kQuestionKinds.end(), fields.text("kind"));
    Question question{.kind = static_cast<Question::Kind>(kind - kQuestionKinds.begin()),
                      .draft = read_draft(fields),
                      .item = {fields.flag("overlay"), static_cast<size_t>(fields.number("item", 0))}};
    for (Fields& message : fields.objects("message", kFaultKeys)) question.message = read_fault(message).message;
    if (const auto at = static_cast<size_t>(fields.number("document", -1)); at < documents.size())
      question.document = documents[at];
    if (const Result<AnnexSet> annexes = unpack_annexes(bytes_of_hex(fields.text("annexes")), ""))
      question.annexes = *annexes;
    if (kind == kQuestionKinds.end() || !is_whole(question)) fields.refuse("kind", {"setup.failed"});
    questions.push_back(std::move(question));
  }
  return questions;
}

}  // namespace

std::string label_of(const Strings& strings, const Draft& draft) {
  return draft.file.empty() ? strings("setup.own_copy", {{"name", name_of(*draft.table)}}) : draft.file;
}

std::string text_of(const Strings& strings, const Question& question) {
  const bool names_file = question.kind != Question::Kind::Code;
  return strip_ruby(strings.describe({names_file ? "" : question.draft.file, question.message}));
}

std::string write_work(const Work& work) {
  Json json = {{"format", kWorkFormat},
               {"drafts", Json::array()},
               {"maps", work.maps},
               {"settings", write_settings(work.settings)}};
  if (work.jma_areas) json["areas"] = *work.jma_areas;
  for (const Draft& draft : work.drafts) json["drafts"].push_back(draft_json(draft));
  add_questions(work.questions, json);
  return dump_json(json);
}

Result<Work> read_work(std::string_view json) {
  const Result<Json> root = parse_json(json, "");
  if (!root) return root.error();
  if (const auto format = root->find("format"); format != root->end() && *format != kWorkFormat) {
    return Error{"", {"criteria.newer_format", {{"known", kWorkFormat}}}};
  }
  std::optional<Error> fault;
  Fields top(*root, "", "format! drafts! maps settings! areas questions documents", fault);
  Work work;
  work.maps = top.texts("maps");
  if (!top.text("areas").empty()) work.jma_areas = std::make_shared<const std::string>(top.text("areas"));
  for (Fields& fields : top.objects("drafts", kDraftKeys)) {
    if (!work.drafts.emplace_back(read_draft(fields)).table) fields.refuse("table", {"setup.failed"});
  }
  work.questions = read_questions(top);
  if (fault) return *fault;
  Result<Settings> settings = read_settings(top.text("settings"), "settings");
  if (!settings) return settings.error();
  work.settings = std::move(*settings);
  return work;
}

SettledTables tables_of(const Program& program, const Work& work) {
  std::vector<GivenTable> given;
  for (const Catalog::Entry& entry : program.tables.tables())
    given.push_back(built_in_edition(program.strings, entry.table));
  for (const Draft& draft : work.drafts) given.push_back({draft.table, label_of(program.strings, draft), 1});
  return settle_tables(program.strings, std::move(given), program.today);
}

SiteSource site_of(const Program& program, const Work& work) {
  SiteSource source{program.files, tables_of(program, work).tables, program.areas, work.settings, work.annexes,
                    program.today};
  // It was read without an error when it was loaded.
  if (work.jma_areas) add_jma_areas(source.areas, *work.jma_areas, "");
  return source;
}

Register register_of(const Program& program, const Work& work) {
  SiteSource source = site_of(program, work);
  add_tables(source.areas, source.tables);
  return std::move(source.areas);
}

}  // namespace kijun::setup
