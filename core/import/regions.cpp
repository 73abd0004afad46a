#include "core/import/regions.h"

#include <algorithm>

#include "core/base/lists.h"

namespace kijun {
namespace {

// The labels of each row, and the cells that reach into this region's columns.
std::vector<Row> share_of(const Frame& frame, const RegionColumns& region) {
  std::vector<Row> rows;
  for (const Row& row : frame.body) {
    Row share{row.index, row.line, {}};
    bool fresh = false;
    for (const Token& token : row.tokens) {
      const bool label = token.end <= frame.regions.front().column;
      if (!label && (token.end <= region.column || token.column >= region.end)) continue;
      share.tokens.push_back(token);
      fresh |= token.fresh;
    }
    if (fresh) rows.push_back(std::move(share));
  }
  return rows;
}

void assign_row(const std::vector<FoundCell>& row, const MappedRow& mapped, const std::vector<Region>& regions,
                std::vector<FoundCell>& out) {
  FoundCell lost = row.front();
  lost.cell.wording.clear();
  lost.cell.basis = Basis::Lost;
  for (const Region& region : regions) lost.cell.regions.push_back(region.name);

  for (const Assignment& assignment : mapped.assignments) {
    FoundCell& found = out.emplace_back(row[static_cast<size_t>(std::max(assignment.cell - 1, 0))]);
    if (assignment.cell == 0) found.cell.wording.clear();
    found.cell.basis = assignment.basis;
    found.cell.regions = assignment.regions;
    std::erase_if(lost.cell.regions, [&](const std::string& name) {
      return assignment.regions.empty() || lists(assignment.regions, name);
    });
  }
  if (!lost.cell.regions.empty()) out.push_back(std::move(lost));
}

}  // namespace

std::vector<FoundCell> assign_by_spans(const Frame& frame, std::vector<Problem>& faults) {
  std::vector<FoundCell> cells;
  for (const RegionColumns& region : frame.regions) {
    for (FoundCell& found : read_body(share_of(frame, region), Layout::Spans, faults)) {
      auto same = std::find_if(cells.begin(), cells.end(), [&](const FoundCell& other) {
        found.cell.regions = other.cell.regions;
        return found.cell == other.cell;
      });
      if (same == cells.end()) {
        found.cell.regions.clear();
        same = cells.insert(same, std::move(found));
      }
      std::vector<std::string>& names = same->cell.regions;
      if (names.empty() || names.back() != region.region.name) names.push_back(region.region.name);
    }
  }
  for (FoundCell& found : cells) {
    if (found.cell.regions.size() == frame.regions.size()) found.cell.regions.clear();
  }
  std::stable_sort(cells.begin(), cells.end(), [](const FoundCell& a, const FoundCell& b) { return a.row < b.row; });
  return cells;
}

Result<std::vector<FoundCell>> assign_by_map(const std::vector<FoundCell>& cells, const ColumnMap& map,
                                             std::string_view file) {
  std::vector<FoundCell> out;
  for (auto first = cells.begin(); first != cells.end();) {
    const std::vector<std::string>& products = first->cell.products;
    const auto last = std::find_if(first, cells.end(), [&](const FoundCell& c) { return c.cell.products != products; });
    std::vector<FoundCell> row(first, last);
    first = last;
    const auto mapped = std::find_if(map.rows.begin(), map.rows.end(), [&](const MappedRow& candidate) {
      return lists(candidate.products, products[0]);
    });
    if (mapped == map.rows.end() ||
        std::any_of(row.begin(), row.end(), [](const FoundCell& c) { return c.in_doubt; })) {
      out.insert(out.end(), row.begin(), row.end());
      continue;
    }
    const auto empty =
        std::stable_partition(row.begin(), row.end(), [](const FoundCell& c) { return !c.cell.wording.empty(); });
    if (empty - row.begin() != mapped->cells) {
      return Error{place_of(file, row.front().line),
                   {"import.map_mismatch", {{"found", empty - row.begin()}, {"expected", mapped->cells}}}};
    }
    assign_row(row, *mapped, map.regions, out);
  }
  return out;
}

}  // namespace kijun
