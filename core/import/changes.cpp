#include "core/import/changes.h"

#include <algorithm>
#include <set>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/import/review.h"
#include "core/report/describe.h"

namespace kijun {
namespace {

using Lines = std::vector<std::string>;

std::string line_of(const Strings& strings, const Cell& cell) {
  std::string line(trim(cell.element + " " + cell.zone));
  if (!line.empty()) line += ": ";
  line += cell.wording.empty() && cell.basis != Basis::Lost ? strings("changes.empty") : cell.wording;
  if (cell.basis != Basis::Stated) line += " [" + strings("problem." + std::string(key_of(cell.basis))) + "]";
  return std::string(trim(line));
}

Lines row_lines(const Strings& strings, const Table& table, const Region& region, const Product& product) {
  Lines lines;
  for (const Cell& cell : table.cells) {
    if (applies_to(cell, product.code, region.name)) lines.push_back(line_of(strings, cell));
  }
  for (const Overlay& overlay : table.overlays) {
    const auto add = [&](std::string_view text) {
      lines.push_back(strings("changes.provisional", {{"since", overlay.since}, {"text", text}}));
    };
    for (const Cell& cell : overlay.cells) {
      if (applies_to(cell, product.code, region.name)) add(line_of(strings, cell));
    }
    if (lists(overlay.scaled, product.code)) add(std::to_string(overlay.percent) + "%");
  }
  return lines;
}

Lines note_lines(const Table& table) {
  Lines lines;
  for (const Footnote& note : table.footnotes) lines.push_back("*" + note.mark + " " + note.text);
  return lines;
}

void record(Change change, std::vector<Change>& changes) {
  if (std::is_permutation(change.before.begin(), change.before.end(), change.after.begin(), change.after.end())) return;
  for (Change& other : changes) {
    if (other.subject != change.subject || other.before != change.before || other.after != change.after) continue;
    if (other.regions.empty() || other.regions.back() != change.regions[0]) {
      other.regions.insert(other.regions.end(), change.regions.begin(), change.regions.end());
    }
    return;
  }
  changes.push_back(std::move(change));
}

}  // namespace

Comparison compare_with_loaded(const Strings& strings, const Table& table, const Catalog& loaded) {
  Comparison result;
  for (const Region& region : table.regions) {
    std::set<const Region*> compared;
    const Lines names = table.regional ? Lines{region.name} : Lines{};
    for (const TableArea& area : region.areas) {
      const std::shared_ptr<const Table> old = loaded.find(area.code);
      // A regional table replaces a town's own only if it is newer.
      if (!old || (table.regional && !old->regional && table.edition <= old->edition)) continue;
      const Region* old_region = region_of(*old, area.code);
      if (!compared.insert(old_region).second) continue;
      result.any_loaded = true;
      result.older |= table.edition < old->edition;
      record({names,
              strings("changes.edition"),
              {format_date(strings, old->edition)},
              {format_date(strings, table.edition)}},
             result.changes);
      for (const Product& product : products()) {
        record({names, product_name(strings, product), row_lines(strings, *old, *old_region, product),
                row_lines(strings, table, region, product)},
               result.changes);
      }
      record({names, strings("changes.footnotes"), note_lines(*old), note_lines(table)}, result.changes);
    }
  }
  return result;
}

}  // namespace kijun
