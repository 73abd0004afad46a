#include "core/report/export.h"
#include "core/report/names.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/report/handout.h"
#include "core/report/thresholds.h"

namespace kijun::report {

std::string thresholds_csv_head() {
  return "\uFEFFarea,name,code,product,zone,input,quantity,value,unit,direction,approximate,alone,basis,marks,"
         "edition,forecast_area,wording,source,kind\r\n";
}

std::string thresholds_csv_rows(const Strings& strings, const Town& town, std::optional<Hazard> hazard) {
  const Table& table = *town.table;
  const auto text = [](std::string_view words) { return csv_text(strip_ruby(words)); };
  const auto flag = [](bool value) { return value ? "true" : "false"; };
  // A row may be copied out by itself, so each says what it is.
  const std::string source = text(strings(table.fictional ? "app.stamp_fictional" : "report.csv_source"));
  std::string csv;
  // What is unknown has a row too, with no figure, so that it differs from a criterion that the town does not have.
  const auto add = [&](const char* kind, const Product& product, const Criterion* criterion, const std::string& zone,
                       const Marks& marks, const ThresholdRow* figure) {
    csv += join({town.area->code, csv_text(town.area->name), std::string(product.code),
                 text(translated_name(strings, *find_name(product.code))), csv_text(zone), ""},
                ",");
    csv += figure == nullptr
               ? ",,,,,,"
               : join({input_key(*figure), text(quantity_text(strings, *figure)), format_fixed(figure->value),
                       unit_of(figure->input), std::string(key_of(figure->direction)), flag(figure->approximate),
                       flag(figure->alone)},
                      ",");
    const Cell* cell = criterion != nullptr ? criterion->cell : nullptr;
    csv += join({"", std::string(key_of(cell != nullptr ? cell->basis : Basis::Lost)), join(public_names(marks), " "),
                 csv_text(table.edition), csv_text(table.forecast_area),
                 cell != nullptr ? csv_text(without_marks(own_wording(*cell))) : "", source, kind},
                ",");
    csv += "\r\n";
  };
  for (const Product& product : products()) {
    if (hazard && product.hazard != *hazard) continue;
    for (ThresholdRow& row : thresholds_of(town, product)) {
      add("figure", product, row.criterion, zone_name(town, row.zone), row.marks, &row);
      for (const Guide& guide : row.guides) {
        row.value = guide.value;
        row.direction = Direction::AtLeast;
        add("station", product, row.criterion, guide.station, row.marks, &row);
      }
    }
    const std::vector<uint16_t>& cells = town.products[index_of(product)].criteria;
    if (cells.empty()) add("no_row", product, nullptr, "", {}, nullptr);
    for (const uint16_t index : cells) {
      const Criterion& gap = town.criteria[index];
      if (status_without_rule(gap) == Status::Unknown)
        add(gap.unread ? "unread" : "lost", product, &gap, zone_name(town, gap.zone), marks_of(town, product, gap),
            nullptr);
    }
  }
  return csv;
}

std::string thresholds_csv(const Strings& strings, std::span<const Town* const> towns) {
  std::string csv = thresholds_csv_head();
  for (const Town* town : towns) csv += thresholds_csv_rows(strings, *town);
  return csv;
}

}  // namespace kijun::report
