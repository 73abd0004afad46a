#include "core/import/body.h"

#include "core/base/text.h"
#include "core/import/placing.h"

namespace kijun {
namespace {

std::vector<std::string> codes_of(ProductSet set) {
  std::vector<std::string> codes;
  for (const Product& product : products()) {
    if ((set >> index_of(product) & 1U) != 0) codes.emplace_back(product.code);
  }
  return codes;
}

// The element and the label's marks are printed once for a block, on any of its rows, and hold for all.
Cell cell_of_entry(const std::vector<Entry>& entries, const std::vector<Placing>& placings, size_t at,
                   std::string& marks) {
  const ProductSet own = placings[at].products;
  Cell cell;
  cell.products = codes_of(own);
  cell.zone = entries[at].zone;
  if (entries[at].stray) return cell;
  size_t first = at;
  while (first > 0 && placings[first - 1].products == own) --first;
  for (size_t i = first; i < entries.size() && placings[i].products == own; ++i) {
    const bool holds = i == at || (cell.element.empty() && !is_levelled(find_product(cell.products[0])->hazard));
    if (holds && placings[i].own_element && !entries[i].element.empty()) cell.element = entries[i].element;
    if ((marks.empty() || i <= at) && (entries[i].label.products & own) != 0) marks = entries[i].label_marks;
  }
  // A label that slipped up a row took its element along.
  if (cell.element.empty() && first > 0 && placings[first - 1].moved &&
      (entries[first - 1].label.products & own) != 0 && (products_of_element(entries[first - 1].element) & own) != 0 &&
      !cell.zone.empty())
    cell.element = entries[first - 1].element;
  marks += entries[at].zone_marks;
  return cell;
}

void report_placing(const Entry& entry, const Placing& placing, std::string_view code, std::vector<Problem>& faults) {
  const auto report = [&](ProblemKind kind, Message message) {
    faults.push_back(fault_at(kind, entry.line, std::move(message), code));
  };
  if (placing.in_doubt) {
    const std::string text(trim(entry.zone + " " + entry.wording));
    return report(ProblemKind::Lost,
                  text.empty() ? Message("import.empty_in_doubt") : Message("import.unknown_row", {{"text", text}}));
  }
  if (placing.new_tier) report(ProblemKind::Mended, {"import.lost_tier"});
  if (placing.moved) {
    report(ProblemKind::Mended,
           {"import.moved_row", {{"element", entry.zone.empty() ? without_marks(entry.element) : entry.zone}}});
  }
  for (const Problem& fault : entry.faults) faults.push_back(fault_at(fault.kind, fault.line, fault.message, code));
}

}  // namespace

std::vector<FoundCell> read_body(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults) {
  const std::vector<Entry> entries = read_entries(rows, layout, faults);
  const std::vector<Placing> placings = place_entries(entries, layout);
  std::vector<FoundCell> cells;
  for (size_t at = 0; at < entries.size(); ++at) {
    const Entry& entry = entries[at];
    const Placing& placing = placings[at];
    std::string marks;
    Cell cell = cell_of_entry(entries, placings, at, marks);
    const std::vector<std::string> codes = cell.products;
    report_placing(entry, placing, codes[0], faults);
    if (placing.in_doubt || entry.lost || !entry.cells.empty()) cell.basis = Basis::Lost;
    const auto add = [&](const std::string& wording) {
      cell.wording = wording.empty() ? "" : wording + marks;
      cells.push_back({cell, entry.line, entry.row, placing.in_doubt || entry.lost});
    };
    if (placing.in_doubt && placing.products != (entry.label.shared ? entry.label.products : 0)) {
      for (const std::string& code : codes) {
        cell.products = {code};
        add(entry.wording);
      }
    } else if (entry.cells.empty()) {
      add(entry.wording);
    } else {
      for (const std::string& wording : entry.cells) add(wording);
    }
  }
  return cells;
}

}  // namespace kijun
