#include "core/import/edit.h"

#include <algorithm>

#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/import/mend.h"
#include "core/rules/zones.h"
#include "core/table/products.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

std::vector<std::string> regions_of(const Cell& cell, const Table& table) {
  if (!cell.regions.empty()) return cell.regions;
  std::vector<std::string> names;
  for (const Region& region : table.regions) names.push_back(region.name);
  return names;
}

bool is_named(const Zone& zone, const std::vector<Cell>& cells) {
  return std::any_of(cells.begin(), cells.end(), [&](const Cell& cell) {
    const auto in_cell = [&](const std::string& name) { return cell.zone == name || contains(cell.wording, name); };
    return in_cell(zone.name) || std::any_of(zone.aliases.begin(), zone.aliases.end(), in_cell);
  });
}

// Zones that are still in use keep what the official said of them.
Result<Table> checked(Table table) {
  std::erase_if(table.zones, [&](const Zone& zone) {
    return !is_named(zone, table.cells) &&
           std::none_of(table.overlays.begin(), table.overlays.end(),
                        [&](const Overlay& overlay) { return is_named(zone, overlay.cells); });
  });
  table.zones = discover_zones(table);
  if (std::optional<Error> error = validate_table(table, "")) return *error;
  return table;
}

void keep_what_was_found(const Cell& old, Cell& cell, std::string_view reason) {
  cell.corrections = old.corrections;
  const auto printed = [&](const Cell& which) {
    const std::string element = old.element == cell.element ? "" : which.element + " ";
    return std::string(trim(element + (old.zone == cell.zone ? "" : which.zone + " ") + which.wording));
  };
  if (printed(old) == printed(cell)) {
    cell.note = old.note;
  } else if (!cell.corrections.empty() && cell.corrections.back().found == printed(cell)) {
    cell.corrections.pop_back();
  } else {
    cell.corrections.push_back({printed(old), std::string(trim(reason))});
  }
}

void leave_lost_cells(const Cell& settled, Table& table) {
  const std::vector<std::string> taken = regions_of(settled, table);
  std::vector<Cell> cells;
  for (Cell& cell : table.cells) {
    if (cell.basis == Basis::Lost && cell.products == settled.products) {
      cell.regions = regions_of(cell, table);
      std::erase_if(cell.regions, [&](const std::string& name) { return lists(taken, name); });
      if (cell.regions.empty()) continue;
    }
    cells.push_back(std::move(cell));
  }
  table.cells = std::move(cells);
}

size_t rank_of(const Cell& cell) {
  const Product* product = cell.products.empty() ? nullptr : find_product(cell.products[0]);
  return product != nullptr ? index_of(*product) : kProductCount;
}

}  // namespace

Result<Table> with_cell(Table table, int index, Cell cell, std::string_view reason) {
  cell.zone = bare(clean_text(cell.zone));
  cell.element = clean_text(cell.element);
  cell.wording = clean_text(cell.wording);
  if (cell.regions.size() == table.regions.size()) cell.regions.clear();

  std::vector<Cell>& cells = table.cells;
  auto place =
      std::find_if(cells.begin(), cells.end(), [&](const Cell& other) { return rank_of(other) > rank_of(cell); });
  if (index >= 0) {
    place = cells.begin() + index;
    keep_what_was_found(*place, cell, reason);
    place = cells.erase(place);
  } else {
    cell.corrections = {{"", std::string(trim(reason))}};
  }
  const std::vector<Cell> parts = split_zones(cell);
  cells.insert(place, parts.begin(), parts.end());
  // In a town's own table, a lost cell beside a settled one is another zone's, and still in doubt.
  if (table.regions.size() > 1 && cell.basis != Basis::Lost) leave_lost_cells(cell, table);
  return checked(std::move(table));
}

Result<Table> without_cell(Table table, size_t index) {
  table.cells.erase(table.cells.begin() + static_cast<std::ptrdiff_t>(index));
  return checked(std::move(table));
}

Result<Table> with_overlay(Table table, Overlay overlay) {
  for (Cell& cell : overlay.cells) {
    cell.wording = clean_text(cell.wording);
    if (cell.wording.empty()) return Error{"", {"criteria.empty_overlay"}};
    cell = {cell.products, cell.regions, cell.zone, cell.element, cell.wording, Basis::Stated, {}, ""};
  }
  std::vector<Overlay>& overlays = table.overlays;
  const auto same = std::find_if(overlays.begin(), overlays.end(), [&](const Overlay& other) {
    return other.since == overlay.since && other.reason == overlay.reason &&
           (overlay.scaled.empty() || other.scaled.empty());
  });
  if (same == overlays.end()) {
    const auto later = std::find_if(overlays.begin(), overlays.end(),
                                    [&](const Overlay& other) { return other.since > overlay.since; });
    overlays.insert(later, std::move(overlay));
    return checked(std::move(table));
  }
  for (const Cell& cell : overlay.cells) {
    std::erase_if(same->cells, [&](const Cell& other) {
      return std::tie(other.products, other.regions, other.zone, other.element) ==
             std::tie(cell.products, cell.regions, cell.zone, cell.element);
    });
    same->cells.push_back(cell);
  }
  if (!overlay.scaled.empty()) {
    same->scaled = overlay.scaled;
    same->percent = overlay.percent;
  }
  return checked(std::move(table));
}

std::optional<int> parse_share(std::string_view text) {
  std::string share = replace_all(normalize(text), " ", "");
  for (const std::string_view words : {"通常基準の", "通常の"}) {
    if (share.starts_with(words)) share.erase(0, words.size());
  }
  if (share.ends_with('%')) share.pop_back();
  std::optional<int> percent = parse_digits(share);
  for (int tenths = 1; tenths <= 9; ++tenths) {
    const std::string start = std::to_string(tenths) + "割";
    if (share == start) percent = 10 * tenths;
    for (int rest = 1; rest <= 9; ++rest) {
      if (share == start + std::to_string(rest) + "分") percent = 10 * tenths + rest;
    }
  }
  return percent && *percent >= 1 && *percent < 100 ? percent : std::nullopt;
}

Result<Table> with_footnotes(Table table, std::string_view lines) {
  table.footnotes.clear();
  for (const std::string_view raw : split(lines, '\n')) {
    const std::string line = clean_text(raw);
    if (line.empty()) continue;
    const std::vector<FootnoteMark> marks = marks_in(line);
    if (marks.empty() || marks[0].span.begin != 0) return Error{"", {"import.footnote_needs_mark", {{"text", line}}}};
    table.footnotes.push_back({marks[0].mark, std::string(trim(std::string_view(line).substr(marks[0].span.end)))});
  }
  return checked(std::move(table));
}

}  // namespace kijun
