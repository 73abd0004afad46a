// Requests that describe the work, in the page's language and ready to be shown.
#include <algorithm>
#include <map>
#include <set>

#include "core/base/fixed.h"
#include "core/base/text.h"
#include "core/grid/coast.h"
#include "core/import/changes.h"
#include "core/import/compiled.h"
#include "core/import/review.h"
#include "core/report/describe.h"
#include "core/site/kiosk_annexes.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

bool needs_attention(const Problem& problem) { return problem.kind <= ProblemKind::Lost; }

Json problem_json(const Problem& problem, std::string text) {
  return {{"kind", key_of(problem.kind)},
          {"grave", needs_attention(problem)},
          {"text", std::move(text)},
          {"product", problem.product},
          {"line", problem.line}};
}

Json cell_json(const Strings& strings, const Cell& cell, int overlay, size_t index) {
  return {{"index", index},
          {"overlay", overlay},
          {"label", cell_label(strings, cell)},
          {"tier", key_of(find_product(cell.products[0])->tier)},
          {"products", cell.products},
          {"regions", cell.regions},
          {"zone", cell.zone},
          {"element", cell.element},
          {"wording", cell.wording},
          {"basis", key_of(cell.basis)},
          {"parts", Json::array({cell.wording})},
          {"readings", Json::array()},
          {"problems", Json::array()}};
}

// A region's exception (多摩西部は…) gives one cell several readings.
void add_reading(Json& cell, const std::string& text, const std::string& region) {
  Json& readings = cell["readings"];
  auto same =
      std::find_if(readings.begin(), readings.end(), [&](const Json& reading) { return reading["text"] == text; });
  if (same == readings.end()) same = readings.insert(same, Json{{"text", text}, {"regions", Json::array()}});
  (*same)["regions"].push_back(region);
}

Json changes_json(const Request& request, const Draft& draft) {
  Work others;
  for (const Draft& other : request.work.drafts) {
    if (&other != &draft) others.drafts.push_back(other);
  }
  Catalog loaded = tables_of(request.program, others).tables;
  if (draft.previous) loaded.add(draft.previous);
  const Comparison comparison = compare_with_loaded(request.program.strings, *draft.table, loaded);
  Json list = Json::array();
  for (const Change& change : comparison.changes) {
    list.push_back(
        {{"subject", change.subject}, {"regions", change.regions}, {"before", change.before}, {"after", change.after}});
  }
  return {{"compared", comparison.any_loaded}, {"older", comparison.older}, {"list", std::move(list)}};
}

Json choice(std::string_view value, std::string label) { return {{"value", value}, {"label", std::move(label)}}; }

std::string annex_name(const Strings& strings, Annex annex) {
  return strings("setup.annex_name", {{"number", number_of(annex)}});
}

// As the review lists them: a cell counts once, however many problems it has.
size_t count_to_check(const Draft& draft) {
  std::set<std::pair<int, int>> cells;
  auto count = static_cast<size_t>(std::count_if(draft.faults.begin(), draft.faults.end(), needs_attention));
  for (const Problem& problem : review(draft.table)) {
    if (needs_attention(problem) && (problem.cell < 0 || cells.emplace(problem.overlay, problem.cell).second)) ++count;
  }
  return count;
}

Json annexes_json(const Request& request) {
  const Strings& strings = request.program.strings;
  std::map<std::string, std::vector<AnnexHead>> rows;
  for (const AnnexHead& head : request.work.annexes.heads()) rows[row_of(head)].push_back(head);
  Json json = Json::array();
  for (const auto& [row, heads] : rows) {
    const AnnexFile file = files_of(heads)[0];
    json.push_back({{"row", row},
                    {"name", annex_name(strings, file.annex)},
                    {"file", file.file},
                    {"typedFor", file.file == kTypedSurgeFile ? heads[0].area : ""},
                    {"towns", file.towns},
                    {"count", file.count},
                    {"edition", file.edition.empty() ? "" : format_date(strings, file.edition)}});
  }
  return json;
}

// The codes after the practice town's belong to no prefecture.
std::string free_fictional_code(const Register& areas) {
  int code = 9999901;
  while (areas.find(std::to_string(code)) != nullptr) ++code;
  return std::to_string(code);
}

Json questions_json(const Request& request) {
  Json json = Json::array();
  std::string free_code;
  for (const Question& question : request.work.questions) {
    json.push_back({{"text", text_of(request.program.strings, question)},
                    {"file", question.draft.file},
                    {"pdf", question.draft.pdf},
                    {"work", question.kind == Question::Kind::Work}});
    if (question.kind != Question::Kind::Code) continue;
    if (free_code.empty()) free_code = free_fictional_code(register_of(request.program, request.work));
    json.back()["town"] = question.message.arguments[0].value;
    json.back()["freeCode"] = free_code;
  }
  return json;
}

}  // namespace

std::string subject_of(const Table& table) { return table.regional ? table.forecast_area : file_stem(table); }

std::string row_of(const AnnexHead& head) {
  return join({std::string(number_of(head.annex)), head.file, head.file == kTypedSurgeFile ? head.area : head.edition},
              " ");
}

// The table's cells, then each overlay's.
Json cells_json(const Strings& strings, const std::shared_ptr<const Table>& table, Json* other_problems) {
  Json cells = Json::array();
  std::vector<size_t> starts;
  for (int overlay = -1; overlay < static_cast<int>(table->overlays.size()); ++overlay) {
    starts.push_back(cells.size());
    for (int i = 0; const Cell* cell = cell_at(*table, overlay, i); ++i)
      cells.push_back(cell_json(strings, *cell, overlay, i));
  }
  for (const CompiledRegion& region : compile_regions(*table)) {
    for (const Criterion& criterion : region.town.criteria) {
      const int index = region.index_of(criterion);
      if (index < 0) continue;
      // The problem beside it gives the cause.
      const bool unjudged = criterion.unread || criterion.cell->basis == Basis::Lost;
      const std::string reading =
          unjudged ? strings("setup.not_judged") : strip_ruby(plain_reading(strings, criterion));
      add_reading(cells[starts[region.overlay + 1] + index], reading, region.town.region->name);
    }
  }
  for (const Problem& problem : review(table)) {
    if (problem.cell < 0) {
      if (other_problems != nullptr)
        other_problems->push_back(problem_json(problem, describe(strings, *table, problem)));
      continue;
    }
    Json& cell = cells[starts[problem.overlay + 1] + problem.cell];
    cell["problems"].push_back(problem_json(problem, explain(strings, problem)));
    const std::string& wording = cell_at(*table, problem.overlay, problem.cell)->wording;
    const auto [begin, end] = problem.span;
    if (begin < end && end <= wording.size()) {
      cell["parts"] = Json::array({wording.substr(0, begin), wording.substr(begin, end - begin), wording.substr(end)});
    }
  }
  return cells;
}

Reply overview(const Request& request) {
  const Strings& strings = request.program.strings;
  const Work& work = request.work;
  Json json = {{"settings", *parse_json(write_settings(work.settings), "")}};
  for (const char* list : {"drafts", "builtIn", "towns", "products"}) json[list] = Json::array();
  for (const Draft& draft : work.drafts) {
    json["drafts"].push_back({{"name", name_of(*draft.table)},
                              {"fictional", draft.table->fictional},
                              {"subject", subject_of(*draft.table)},
                              {"grave", count_to_check(draft)},
                              {"edition", format_date(strings, draft.table->edition)},
                              {"pdf", draft.pdf}});
  }
  for (const Catalog::Entry& entry : request.program.tables.tables())
    json["builtIn"].push_back(choice(entry.id, name_of(*entry.table)));
  const SiteSource source = site_of(request.program, work);
  for (const bool own : {true, false}) {
    for (const auto& [code, table] : source.tables.by_area()) {
      const Table* held = table.get();
      if (own != std::any_of(work.drafts.begin(), work.drafts.end(),
                             [&](const Draft& draft) { return draft.table.get() == held; }))
        continue;
      for (const TableArea& area : region_of(*table, code)->areas) {
        if (area.code == code) json["towns"].push_back(choice(code, area.name + " (" + table->forecast_area + ")"));
      }
    }
  }
  for (const Product& product : products()) {
    json["products"].push_back(choice(product.code, product_name(strings, product)));
    json["products"].back()["annexed"] = level_of(product) > 0;
  }
  json["annexes"] = annexes_json(request);
  json["questions"] = questions_json(request);
  json["hasCoasts"] = !work.annexes.parts(Annex::Surge).empty();
  return json;
}

Reply view_draft(const Request& request) {
  const Strings& strings = request.program.strings;
  const Draft& draft = request.draft();
  const Table& table = *draft.table;
  Json json = {{"name", name_of(table)},
               {"subject", subject_of(table)},
               {"code", table.regional ? "" : file_stem(table)},
               {"file", draft.file},
               {"pdf", draft.pdf},
               {"page", draft.page},
               {"edition", table.edition},
               {"editionText", format_date(strings, table.edition)},
               {"office", table.office},
               {"forecastArea", table.forecast_area},
               {"regional", table.regional},
               {"fictional", table.fictional},
               {"changes", changes_json(request, draft)}};
  for (const char* list : {"regions", "zones", "footnotes", "overlays"}) json[list] = Json::array();
  Json problems = Json::array();
  json["cells"] = cells_json(strings, draft.table, &problems);
  for (size_t i = 0; i < draft.faults.size(); ++i) {
    problems.push_back(problem_json(draft.faults[i], describe(strings, table, draft.faults[i])));
    problems.back()["fault"] = i;
  }
  json["problems"] = std::move(problems);
  for (const Region& region : table.regions) {
    std::vector<std::string> areas;
    for (const TableArea& area : region.areas) areas.push_back(area.code + " " + area.name);
    json["regions"].push_back({{"name", region.name}, {"areas", join(areas, ", ")}});
  }
  for (const Zone& zone : table.zones) json["zones"].push_back({{"name", zone.name}, {"sea", zone.sea}});
  for (const Footnote& note : table.footnotes) json["footnotes"].push_back("*" + note.mark + " " + note.text);
  for (const Overlay& overlay : table.overlays) {
    std::vector<std::string> scaled;
    for (const std::string& code : overlay.scaled) scaled.push_back(product_name(strings, *find_product(code)));
    json["overlays"].push_back({{"since", format_date(strings, overlay.since)},
                                {"reason", overlay.reason},
                                {"scaled", scaled},
                                {"percent", overlay.percent}});
  }
  return json;
}

Reply view_town(const Request& request) {
  Json json = {{"annexes", Json::array()}, {"coasts", Json::array()}};
  const AnnexSet share = share_of(request.work.annexes, request.text("code"));
  // JMA revises a table and its annexes together, so heights that are typed now are most likely of the table's date.
  const std::shared_ptr<const Table> table = tables_of(request.program, request.work).tables.find(request.text("code"));
  const AnnexPart* heights = share.find(Annex::Surge, request.text("code"));
  json["edition"] = std::max(table ? table->edition : "", heights != nullptr ? heights->head.edition : "");
  for (size_t i = 0; i < kAnnexCount; ++i) {
    const auto annex = static_cast<Annex>(i);
    const AnnexPart* part = share.find(annex, request.text("code"));
    json["annexes"].push_back({{"name", annex_name(request.program.strings, annex)}, {"loaded", part != nullptr}});
    if (annex != Annex::Surge || part == nullptr) continue;
    for (const Coast& coast : coasts_of(*part)) {
      Json texts = Json::array();
      for (const Fixed height : coast.heights) texts.push_back(height == kNoThreshold ? "" : format_fixed(height, 1));
      json["coasts"].push_back({{"name", coast.name}, {"heights", std::move(texts)}});
    }
  }
  return json;
}

Reply view_saving(const Request& request) {
  const SiteSource source = site_of(request.program, request.work);
  return Json{{"setAside", tables_of(request.program, request.work).notes},
              {"leftOut", describe_left_out(request.program.strings, source.areas, kiosk_annexes(source).left_out)}};
}

}  // namespace kijun::setup
