// Requests that change what has been loaded.
#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/grid/annex_layout.h"
#include "core/grid/coast.h"
#include "core/import/edit.h"
#include "core/import/places.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

// The form shows where the fault is; a place in the JSON would mean nothing to its user.
Reply commit(const Request& request, Result<Table> table) {
  if (!table) {
    const bool repeated = table.error().cause.key == "criteria.repeated_cell";
    return Error{"", repeated ? Message("setup.repeated_cell") : table.error().cause};
  }
  set_table(request.draft(), std::move(*table));
  return Json(nullptr);
}

Cell cell_of(const Request& request) {
  Cell cell{request.texts("products"), request.texts("regions"), request.text("zone"), request.text("element"),
            request.text("wording")};
  for (const Basis basis : {Basis::Inferred, Basis::Lost}) {
    if (request.text("basis") == key_of(basis)) cell.basis = basis;
  }
  return cell;
}

// Names are parted by commas or line ends, since a space may stand between a code and its name.
Result<std::vector<TableArea>> areas_in(std::string_view list, const Table& table, const Register& places) {
  std::vector<TableArea> areas;
  const std::string text = replace_all(replace_all(normalize(list), "、", ","), "\n", ",");
  for (const std::string_view words : split(text, ',')) {
    if (trim(words).empty()) continue;
    const Result<TableArea> area = find_area(words, table, &places);
    if (!area) return area.error();
    areas.push_back(*area);
  }
  return areas;
}

}  // namespace

void set_table(Draft& draft, Table table) {
  draft.table = std::make_shared<const Table>(std::move(table));
  draft.untouched = false;
  draft.loaded = draft.donor = nullptr;
}

Reply set_cell(const Request& request) {
  const Table& table = *request.draft().table;
  const Cell cell = cell_of(request);
  if (table.regions.size() > 1 && cell.regions.empty()) return at_field("regions", {"setup.choose_region"});
  return commit(request, with_cell(table, request.json.value("cell", -1), cell, request.text("reason")));
}

// The cell as if it were the only one in its row, so that a half-finished assignment does not hide its reading.
Reply preview_cell(const Request& request) {
  Table table = *request.draft().table;
  Cell cell = cell_of(request);
  cell.basis = Basis::Stated;
  table.overlays.clear();
  std::erase_if(table.cells, [&](const Cell& other) {
    return std::find_first_of(other.products.begin(), other.products.end(), cell.products.begin(),
                              cell.products.end()) != other.products.end();
  });
  Result<Table> edited = with_cell(std::move(table), -1, cell, "-");
  if (!edited) return Error{"", edited.error().cause};
  const auto shared = std::make_shared<const Table>(std::move(*edited));
  const Json all = cells_json(request.program.strings, shared);
  Json cells = Json::array();
  for (size_t i = 0; i < shared->cells.size(); ++i) {
    if (shared->cells[i].products == cell.products) cells.push_back(all[i]);
  }
  return cells;
}

Reply remove_cell(const Request& request) {
  return commit(request, without_cell(*request.draft().table, request.index("cell")));
}

Reply set_details(const Request& request) {
  Table table = *request.draft().table;
  table.edition = request.text("edition");
  table.office = trim(request.text("office"));
  const std::vector<std::string> seas = request.texts("seas");
  for (Zone& zone : table.zones) zone.sea = lists(seas, zone.name);
  const std::vector<std::string> typed = request.texts("areas");
  const Register places = register_of(request.program, request.work);
  for (size_t i = 0; i < typed.size(); ++i) {
    Result<std::vector<TableArea>> areas = areas_in(typed[i], table, places);
    if (!areas) return Error{table.regions.at(i).name, areas.error().cause};
    table.regions.at(i).areas = std::move(*areas);
  }
  return commit(request, with_footnotes(std::move(table), request.text("footnotes")));
}

Reply dismiss_fault(const Request& request) {
  std::vector<Problem>& faults = request.draft().faults;
  faults.erase(faults.begin() + static_cast<std::ptrdiff_t>(request.index("fault")));
  return Json(nullptr);
}

Reply remove_draft(const Request& request) {
  Work& work = request.work;
  work.drafts.erase(work.drafts.begin() + static_cast<std::ptrdiff_t>(request.index("draft")));
  const Catalog tables = site_of(request.program, work).tables;
  if (!tables.find(work.settings.home)) work.settings.home.clear();
  std::erase_if(work.settings.towns, [&](const TownLinks& links) { return !tables.find(links.area); });
  return Json(nullptr);
}

Reply add_overlay(const Request& request) {
  const Table& table = *request.draft().table;
  Overlay overlay{request.text("since"), std::string(trim(request.text("reason"))), {}, request.texts("scaled"), 100};
  const std::string share = request.text("percent");
  if (overlay.scaled.empty() && !trim(share).empty()) return at_field("scaled", {"setup.share_needs_product"});
  if (!overlay.scaled.empty()) {
    const std::optional<int> percent = parse_share(share);
    if (!percent) return at_field("percent", {"setup.bad_share"});
    overlay.percent = *percent;
  }
  if (request.json.contains("cell")) {
    overlay.cells = {table.cells.at(request.index("cell"))};
    overlay.cells[0].wording = request.text("wording");
  }
  return commit(request, with_overlay(table, std::move(overlay)));
}

Reply remove_overlay(const Request& request) {
  Table table = *request.draft().table;
  table.overlays.erase(table.overlays.begin() + static_cast<std::ptrdiff_t>(request.index("overlay")));
  return commit(request, std::move(table));
}

Reply set_coasts(const Request& request) {
  std::vector<Coast> coasts;
  for (const Json& row : request.json["coasts"]) {
    const CoastText text{row.value("name", ""), row.value("heights", std::array<std::string, 4>())};
    if (text == CoastText()) continue;
    const Result<Coast> coast = parse_coast(text);
    if (!coast) return Error{text.name, coast.error().cause};
    if (std::any_of(coasts.begin(), coasts.end(), [&](const Coast& other) { return other.name == coast->name; })) {
      return Error{"", {"criteria.repeated", {{"value", coast->name}}}};
    }
    coasts.push_back(*coast);
  }
  // No stretch at all would say that the town has no coast, and turn "unknown" into "no criterion".
  if (coasts.empty()) return Error{"", {"setup.no_coasts"}};
  AnnexPart part = surge_part(request.text("code"), coasts, kTypedSurgeFile);
  const std::string title = "別紙4,更新日:" + request.text("edition");
  part.head.edition = edition_in(title);
  if (part.head.edition.empty()) return at_field("edition", {"settings.date"});
  if (is_of_old_system(title)) return at_field("edition", {"annex.old_system"});
  request.work.annexes.add(std::move(part));
  return Json(nullptr);
}

Reply remove_annex(const Request& request) {
  AnnexSet rest;
  request.work.annexes.for_each([&](const AnnexSet::Part& part) {
    if (row_of(part->head) != request.text("row")) rest.add(part);
  });
  request.work.annexes = std::move(rest);
  return Json(nullptr);
}

Reply set_settings(const Request& request) {
  Result<Settings> settings = read_settings(dump_json(request.json["settings"]), "");
  if (!settings) return Error{"", settings.error().cause};
  request.work.settings = std::move(*settings);
  return Json(nullptr);
}

}  // namespace kijun::setup
