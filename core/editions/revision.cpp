#include "core/editions/revision.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/import/edit.h"
#include "core/import/problem.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

// The first of a cell's corrections that a person made. It holds the wording as the importer left it.
const Correction* first_by_hand(const Cell& cell) {
  const auto found = std::find_if(cell.corrections.begin(), cell.corrections.end(),
                                  [](const Correction& each) { return !each.reason.starts_with("fault."); });
  return found == cell.corrections.end() ? nullptr : &*found;
}

template <class Test>
int index_where(const Table& table, const Test& test) {
  const auto found = std::find_if(table.cells.begin(), table.cells.end(), test);
  return found == table.cells.end() ? -1 : static_cast<int>(found - table.cells.begin());
}

bool in_same_row(const Cell& a, const Cell& b) { return a.products == b.products && a.regions == b.regions; }

int counterpart_of(const Table& table, const Cell& cell) {
  return index_where(table, [&](const Cell& other) {
    return in_same_row(other, cell) && other.zone == cell.zone && other.element == cell.element;
  });
}

// What was found has the element and the zone in front if the correction changed them. A cell with no zone may have
// been corrected into one for each.
int still_as_found(const Table& table, const Cell& corrected) {
  const std::string& found = first_by_hand(corrected)->found;
  return index_where(table, [&](const Cell& cell) {
    const auto reads = [&](const std::string& start) { return trim(start + " " + cell.wording) == found; };
    const bool element = cell.element == corrected.element;
    const bool zone = cell.zone == corrected.zone || cell.zone.empty();
    return in_same_row(cell, corrected) && ((element && zone && reads("")) || (zone && reads(cell.element)) ||
                                            (element && reads(cell.zone)) || reads(cell.element + " " + cell.zone));
  });
}

bool is_still_missing(const Table& table, const Cell& added) {
  return first_by_hand(added)->found.empty() && index_where(table, [&](const Cell& cell) {
                                                  const bool zone = cell.zone == added.zone || cell.zone.empty();
                                                  return cell.products == added.products && zone;
                                                }) < 0;
}

Result<Table> with_correction(Table table, int index, const Table& old, const Cell& cell) {
  const auto is_its_zone = [&](const Zone& zone) { return zone.name == cell.zone; };
  // The official may have said that a new zone is at sea.
  const auto zone = std::find_if(old.zones.begin(), old.zones.end(), is_its_zone);
  if (zone != old.zones.end() && std::none_of(table.zones.begin(), table.zones.end(), is_its_zone))
    table.zones.push_back(*zone);
  // One cell was corrected into one for each zone, and the first of them has taken its place.
  const bool split_off = index < 0 && index_where(table, [&](const Cell& other) {
                                        return in_same_row(other, cell) && other.corrections == cell.corrections;
                                      }) >= 0;
  Result<Table> result = with_cell(std::move(table), index, cell, cell.corrections.back().reason);
  const int added = result && split_off ? counterpart_of(*result, cell) : -1;
  if (added >= 0) result->cells[static_cast<size_t>(added)].corrections = cell.corrections;
  return result;
}

bool has_its_cells(const Table& table, const Overlay& overlay) {
  return std::all_of(overlay.cells.begin(), overlay.cells.end(), [&](const Cell& cell) {
    return index_where(table, [&](const Cell& usual) {
             return usual.products == cell.products && usual.zone == cell.zone && usual.element == cell.element;
           }) >= 0;
  });
}

}  // namespace

bool has_work(const Table& table) {
  return !table.overlays.empty() || index_where(table, [](const Cell& cell) { return first_by_hand(cell); }) >= 0;
}

Result<Table> with_work(Table table, const Table& old, WorkItem item) {
  if (!item.overlay) {
    const Cell& cell = old.cells.at(item.index);
    const int index = std::max(counterpart_of(table, cell), still_as_found(table, cell));
    return with_correction(std::move(table), index, old, cell);
  }
  const Overlay& overlay = old.overlays.at(item.index);
  const auto later = std::find_if(table.overlays.begin(), table.overlays.end(),
                                  [&](const Overlay& other) { return other.since > overlay.since; });
  table.overlays.insert(later, overlay);
  if (std::optional<Error> error = validate_table(table, "")) return *error;
  return table;
}

Revision revise(const Table& revised, const Table& old, std::string_view today) {
  Revision revision{revised};
  const bool takes = !has_work(revised);
  const auto offer = [&](WorkItem item, bool applies) {
    Result<Table> table = takes && applies ? with_work(revision.table, old, item) : Error();
    if (!table) return revision.left.push_back(item);
    revision.table = std::move(*table);
    ++revision.kept;
  };
  for (size_t i = 0; i < old.cells.size(); ++i) {
    const Cell& cell = old.cells[i];
    if (first_by_hand(cell) == nullptr) continue;
    const int same = counterpart_of(revised, cell);
    if (same >= 0 && revised.cells[static_cast<size_t>(same)].wording == cell.wording) continue;
    offer({false, i}, still_as_found(revised, cell) >= 0 || is_still_missing(revised, cell));
  }
  for (size_t i = 0; i < old.overlays.size(); ++i) {
    const Overlay& overlay = old.overlays[i];
    const auto is_it = [&](const Overlay& other) {
      return other.since == overlay.since && other.reason == overlay.reason;
    };
    if (std::any_of(revised.overlays.begin(), revised.overlays.end(), is_it)) continue;
    offer({true, i}, !has_ended(overlay, today) && has_its_cells(revision.table, overlay));
  }
  return revision;
}

std::string name_of(const Table& table) {
  return table.regional ? table.forecast_area : table.regions[0].areas[0].name;
}

Message why_left(const Strings& strings, const Table& revised, const Table& old, WorkItem item, std::string_view file) {
  const std::string name = name_of(old);
  if (item.overlay) {
    const Overlay& overlay = old.overlays[item.index];
    return {"data.overlay_left",
            {{"file", file}, {"name", name}, {"since", overlay.since}, {"reason", overlay.reason}}};
  }
  const Cell& cell = old.cells[item.index];
  const Cell* now = cell_at(revised, -1, counterpart_of(revised, cell));
  return {now != nullptr ? "data.correction_left" : "data.correction_homeless",
          {{"file", file},
           {"name", name},
           {"cell", cell_label(strings, cell)},
           {"wording", cell.wording},
           {"now", now != nullptr ? now->wording : ""}}};
}

std::vector<std::string> notes_on(const Strings& strings, const Revision& revision, const Table& old,
                                  std::string_view file) {
  std::vector<std::string> notes;
  if (revision.kept > 0) notes.push_back(strings("data.work_kept", {{"file", file}, {"count", revision.kept}}));
  for (const WorkItem item : revision.left)
    notes.push_back(strings.format(why_left(strings, revision.table, old, item, file)));
  return notes;
}

}  // namespace kijun
