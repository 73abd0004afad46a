#include "core/report/export.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/thresholds.h"

namespace kijun::report {

std::string thresholds_csv_head() {
  return "\uFEFFarea,name,code,product,zone,input,quantity,value,unit,direction,approximate,alone,basis,marks,"
         "edition,forecast_area,wording,source\r\n";
}

std::string thresholds_csv_rows(const Strings& strings, const Town& town, std::optional<Hazard> hazard) {
  const Table& table = *town.table;
  const auto text = [](std::string_view words) { return csv_text(strip_ruby(words)); };
  const auto flag = [](bool value) { return value ? "true" : "false"; };
  // A row may be copied out by itself, so each says what it is.
  const std::string source = text(strings(table.fictional ? "app.stamp_fictional" : "report.csv_source"));
  std::string csv;
  for (const ThresholdRow& row : thresholds_of(town)) {
    if (hazard && row.product->hazard != *hazard) continue;
    csv += join(
        {town.area->code, csv_text(town.area->name), std::string(row.product->code),
         text(product_name(strings, *row.product)), csv_text(zone_name(town, row.zone)), input_key(row),
         text(quantity_text(strings, row)), format_fixed(row.value), unit_of(row.input),
         std::string(key_of(row.direction)), flag(row.approximate), flag(row.alone),
         std::string(key_of(row.criterion->cell->basis)), join(public_names(row.marks), " "), csv_text(table.edition),
         csv_text(table.forecast_area), csv_text(without_marks(row.criterion->cell->wording)), source},
        ",");
    csv += "\r\n";
  }
  return csv;
}

std::string thresholds_csv(const Strings& strings, std::span<const Town* const> towns, std::optional<Hazard> hazard) {
  std::string csv = thresholds_csv_head();
  for (const Town* town : towns) csv += thresholds_csv_rows(strings, *town, hazard);
  return csv;
}

}  // namespace kijun::report
