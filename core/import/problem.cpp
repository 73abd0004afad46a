#include "core/import/problem.h"

#include <array>

#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun {

std::string_view key_of(ProblemKind kind) {
  constexpr std::array<std::string_view, 7> kKeys = {"unread",   "order",  "missing", "lost",
                                                     "inferred", "mended", "noted"};
  return kKeys[static_cast<size_t>(kind)];
}

std::string cell_label(const Strings& strings, const Cell& cell) {
  std::vector<std::string> names;
  for (const std::string& code : cell.products) {
    if (const Product* product = find_product(code)) names.push_back(product_name(strings, *product));
  }
  std::string label = join(names, " / ");
  if (!cell.regions.empty()) label += " (" + join(cell.regions, ", ") + ")";
  if (!cell.zone.empty()) label += " " + cell.zone;
  if (!cell.element.empty()) label += " " + cell.element;
  return label;
}

const Cell* cell_at(const Table& table, int overlay, int cell) {
  if (overlay >= static_cast<int>(table.overlays.size())) return nullptr;
  const std::vector<Cell>& cells = overlay < 0 ? table.cells : table.overlays[static_cast<size_t>(overlay)].cells;
  return cell >= 0 && cell < static_cast<int>(cells.size()) ? &cells[static_cast<size_t>(cell)] : nullptr;
}

std::string explain(const Strings& strings, const Problem& problem) {
  // A reason is a text key when it is the importer's, and words when it is an official's.
  Message message = problem.message;
  for (Argument& argument : message.arguments) {
    if (argument.name == "reason" && argument.value.starts_with("fault.") && strings.has(argument.value)) {
      argument.value = strings(argument.value);
    }
  }
  return strings.format(message);
}

std::string describe(const Strings& strings, const Table& table, const Problem& problem) {
  std::string subject;
  if (const Cell* cell = cell_at(table, problem.overlay, problem.cell)) {
    subject = cell_label(strings, *cell);
    if (problem.overlay >= 0) subject = strings("problem.in_overlay", {{"cell", subject}});
  } else if (const Product* product = find_product(problem.product)) {
    subject = product_name(strings, *product);
  }
  return subject + (subject.empty() ? "" : ": ") + explain(strings, problem);
}

}  // namespace kijun
