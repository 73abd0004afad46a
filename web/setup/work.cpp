#include "web/setup/work.h"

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
    fault.message.arguments.emplace_back(argument.text("name").c_str(), argument.text("value"));
  }
  fault.product = fields.text("product");
  fault.line = static_cast<uint32_t>(fields.number("line", 0));
  return fault;
}

std::shared_ptr<const Table> stored_table(Fields& fields, std::string_view key) {
  Result<Table> table = read_table(fields.text(key), "");
  if (table) return std::make_shared<const Table>(std::move(*table));
  fields.refuse(key, table.error().cause);
  return nullptr;
}

}  // namespace

std::string write_work(const Work& work) {
  Json json = {{"format", kWorkFormat},
               {"drafts", Json::array()},
               {"maps", work.maps},
               {"settings", write_settings(work.settings)}};
  if (work.jma_areas) json["areas"] = *work.jma_areas;
  for (const Draft& draft : work.drafts) {
    Json entry = {{"table", write_table(*draft.table)}, {"file", draft.file}, {"pdf", draft.pdf}, {"page", draft.page}};
    if (draft.previous) entry["previous"] = write_table(*draft.previous);
    if (draft.untouched) entry["untouched"] = true;
    for (const Problem& fault : draft.faults) entry["faults"].push_back(fault_json(fault));
    json["drafts"].push_back(std::move(entry));
  }
  return dump_json(json);
}

Result<Work> read_work(std::string_view json) {
  const Result<Json> root = parse_json(json, "");
  if (!root) return root.error();
  if (const auto format = root->find("format"); format != root->end() && *format != kWorkFormat) {
    return Error{"", {"criteria.newer_format", {{"known", kWorkFormat}}}};
  }
  std::optional<Error> fault;
  Fields top(*root, "", "format! drafts! maps settings! areas", fault);
  Work work;
  work.maps = top.texts("maps");
  if (!top.text("areas").empty()) work.jma_areas = std::make_shared<const std::string>(top.text("areas"));
  for (Fields& fields : top.objects("drafts", "table! previous file pdf page faults untouched")) {
    Draft draft{stored_table(fields, "table"), nullptr, fields.text("file"), fields.text("pdf"),
                fields.number("page", 1),      {}};
    draft.untouched = fields.flag("untouched");
    if (!fields.text("previous").empty()) draft.previous = stored_table(fields, "previous");
    for (Fields& entry : fields.objects("faults", "kind key arguments product line"))
      draft.faults.push_back(read_fault(entry));
    work.drafts.push_back(std::move(draft));
  }
  if (fault) return *fault;
  Result<Settings> settings = read_settings(top.text("settings"), "settings");
  if (!settings) return settings.error();
  work.settings = std::move(*settings);
  return work;
}

SiteSource site_of(const Program& program, const Work& work) {
  SiteSource source{program.files, program.tables, program.areas, work.settings, work.annexes};
  // It was read without an error when it was loaded.
  if (work.jma_areas) add_jma_areas(source.areas, *work.jma_areas, "");
  for (const Draft& draft : work.drafts) source.tables.add(draft.table);
  return source;
}

Register register_of(const Program& program, const Work& work) {
  SiteSource source = site_of(program, work);
  add_tables(source.areas, source.tables);
  return std::move(source.areas);
}

}  // namespace kijun::setup
