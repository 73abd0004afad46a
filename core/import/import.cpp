#include "core/import/import.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/import/mend.h"
#include "core/import/missing.h"
#include "core/import/places.h"
#include "core/import/regions.h"
#include "core/rules/zones.h"
#include "core/table/products.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

// A real table has about sixty rows and at most some twenty regions.
constexpr size_t kMaxRows = 1000;
constexpr size_t kMaxColumns = 64;

// Checked before anything is read, since rows and cells are then compared with each other.
std::optional<Message> check_extent(const std::vector<Row>& rows) {
  const auto wide = [](const Row& row) { return row.tokens.size() > kMaxColumns; };
  if (rows.size() <= kMaxRows && std::none_of(rows.begin(), rows.end(), wide)) return std::nullopt;
  if (std::none_of(rows.begin(), rows.end(), names_forecast_area)) return Message("import.not_a_table");
  return Message("import.too_large", {{"rows", kMaxRows}, {"columns", kMaxColumns}});
}

// Why this is not a whole table of the present system, if it is not.
std::optional<Message> check_frame(const Frame& frame, const std::vector<Row>& rows) {
  const Table& table = frame.table;
  const bool levelled = std::any_of(frame.body.begin(), frame.body.end(),
                                    [](const Row& row) { return contains(text_of(row), "レベル"); });
  if (frame.old_system && !levelled && !frame.body.empty()) return Message("import.old_system");
  if (table.title.empty() && (frame.body.empty() || table.forecast_area.empty())) return Message("import.not_a_table");
  // As when the text is copied out of a PDF viewer.
  const bool columns = std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.tokens.size() > 2; });
  if (!columns && rows.size() >= 10) return Message("import.no_columns");
  if (frame.body.empty()) return Message("import.truncated");
  if (table.edition.empty()) return Message("import.no_edition");
  if (table.office.empty()) return Message("import.no_heading", {{"label", "発表官署"}});
  if (table.forecast_area.empty()) return Message("import.no_heading", {{"label", "府県予報区"}});
  if (frame.regions.empty()) return Message("import.no_heading", {{"label", "一次細分区域"}});
  return std::nullopt;
}

const ColumnMap* map_for(const Frame& frame, const ImportOptions& options, std::vector<Problem>& faults) {
  for (const ColumnMap& map : options.maps) {
    if (map.forecast_area != frame.table.forecast_area) continue;
    const bool same_regions = std::all_of(frame.regions.begin(), frame.regions.end(), [&](const RegionColumns& found) {
      return std::any_of(map.regions.begin(), map.regions.end(),
                         [&](const Region& region) { return region.name == found.region.name; });
    });
    if (same_regions && map.edition == frame.table.edition) return &map;
    faults.push_back(fault_at(ProblemKind::Lost, 0, {"import.map_for_other_edition", {{"edition", map.edition}}}));
  }
  return nullptr;
}

// A row that is cut inside its label may be any later one, and leaves them all lost.
bool is_last_row(const FoundCell& found) {
  return found.cell.basis != Basis::Lost && find_product(found.cell.products.back())->hazard == Hazard::SnowAccretion;
}

bool overlap(const std::vector<std::string>& a, const std::vector<std::string>& b) {
  return std::find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
}

// A row that comes twice is dropped if it is the same. If not, nobody can say which holds, so neither does.
void add_cell(Cell cell, uint32_t line, Imported& out) {
  std::vector<Cell>& cells = out.table.cells;
  if (lists(cells, cell)) return;
  for (Cell& other : cells) {
    if (cell.basis == Basis::Lost && other.basis == Basis::Lost) continue;
    const bool same_place = other.zone == cell.zone && other.element == cell.element &&
                            (cell.regions.empty() || other.regions.empty() || overlap(cell.regions, other.regions));
    if (!same_place || !overlap(cell.products, other.products)) continue;
    const bool reported = cell.basis == Basis::Lost || other.basis == Basis::Lost;
    other.basis = cell.basis = Basis::Lost;
    if (!reported) out.faults.push_back(fault_at(ProblemKind::Lost, line, {"import.repeated_row"}, cell.products[0]));
  }
  cells.push_back(std::move(cell));
}

void add_cells(const std::vector<FoundCell>& cells, Imported& out) {
  for (const FoundCell& found : cells) {
    std::vector<Cell> parts = split_zones(found.cell);
    if (parts.size() > 1) {
      out.faults.push_back(fault_at(ProblemKind::Mended, found.line,
                                    {"import.split_zones", {{"found", found.cell.wording}}}, found.cell.products[0]));
    }
    for (Cell& part : parts) {
      mend_wording(part);
      add_cell(std::move(part), found.line, out);
    }
  }
}

// In the source's order. A grid is read once for each region, and so finds the faults of its labels each time.
void tidy(std::vector<Problem>& faults) {
  std::vector<Problem> distinct;
  for (Problem& fault : faults) {
    const bool seen = std::any_of(distinct.begin(), distinct.end(), [&](const Problem& other) {
      return other.line == fault.line && other.product == fault.product && other.message == fault.message;
    });
    if (!seen && distinct.size() < kMaxRows) distinct.push_back(std::move(fault));
  }
  std::stable_sort(distinct.begin(), distinct.end(),
                   [](const Problem& a, const Problem& b) { return a.line < b.line; });
  faults = std::move(distinct);
  // Cells that were pasted without their merged ones have all shifted, and a report for each would bury the others.
  constexpr ptrdiff_t kMostShifted = 8;
  const auto shifted = [](const Problem& fault) { return fault.message.key == "import.lost_column"; };
  if (const ptrdiff_t count = std::count_if(faults.begin(), faults.end(), shifted); count > kMostShifted) {
    Problem& first = *std::find_if(faults.begin(), faults.end(), shifted);
    first = fault_at(ProblemKind::Mended, first.line, {"import.lost_columns", {{"count", count}}});
    std::erase_if(faults, shifted);
  }
}

}  // namespace

Result<Imported> import_sheet(const Sheet& sheet, std::string_view file, const ImportOptions& options) {
  Imported out;
  const std::vector<Row> rows = rows_of(sheet, &out.faults);
  if (std::optional<Message> cause = check_extent(rows)) return Error{std::string(file), *cause};
  const Frame frame = read_frame(rows, sheet.merged, out.faults);
  if (std::optional<Message> cause = check_frame(frame, rows)) return Error{std::string(file), *cause};

  Table& table = out.table = frame.table;
  out.line = rows.front().line;
  table.fictional |= options.fictional;
  table.regional = frame.town.empty();
  for (const RegionColumns& columns : frame.regions) table.regions.push_back(columns.region);
  if (!table.regional) table.regions.resize(1);

  const ColumnMap* map = nullptr;
  std::vector<FoundCell> cells;
  if (table.regions.size() == 1) {
    cells = read_body(frame.body, sheet.merged ? Layout::Spans : Layout::Text, out.faults);
  } else if (sheet.merged) {
    cells = assign_by_spans(frame, out.faults);
  } else {
    cells = read_body(frame.body, Layout::Unassigned, out.faults);
    map = map_for(frame, options, out.faults);
  }
  if (cells.size() > kMaxCells) return Error{std::string(file), {"import.too_many_cells", {{"limit", kMaxCells}}}};
  if (table.rivers.empty()) {
    // The last criterion of every table is 着雪, and the rivers follow it.
    if (std::none_of(cells.begin(), cells.end(), is_last_row))
      return Error{place_of(file, frame.body.back().line), {"import.truncated"}};
    out.faults.push_back(fault_at(ProblemKind::Missing, frame.body.back().line, {"import.no_rivers"}));
  }
  if (map != nullptr) {
    Result<std::vector<FoundCell>> assigned = assign_by_map(cells, *map, file);
    if (!assigned) return assigned.error();
    cells = std::move(*assigned);
    table.regions = map->regions;
  }
  // With nothing after it, the last row may have been cut, and half a wording may still read well.
  if (table.rivers.empty() && table.footnotes.empty()) {
    for (FoundCell& found : cells) {
      if (is_last_row(found)) found.cell.basis = Basis::Lost;
    }
  }
  add_cells(cells, out);
  if (table.regions.size() == 1) mark_missing_rows(table.cells, out.faults);
  table.zones = discover_zones(table);

  if (std::optional<Message> cause = place_table(table, frame.town, options)) return Error{std::string(file), *cause};
  if (std::optional<Error> error = validate_table(table, file)) return *error;
  tidy(out.faults);
  return out;
}

std::string file_stem(const Table& table) {
  std::string lowest;
  for (const Region& region : table.regions) {
    for (const TableArea& area : region.areas) {
      if (lowest.empty() || area.code < lowest) lowest = area.code;
    }
  }
  if (!table.regional) return lowest;
  if (!lowest.empty()) return "region-" + lowest;
  // With no municipality yet, the forecast area names it, less anything that means something in a path.
  std::string name = table.forecast_area;
  std::erase_if(name, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
  return "region-" + name;
}

}  // namespace kijun
