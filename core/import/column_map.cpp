#include "core/import/column_map.h"

#include <algorithm>
#include <set>

#include "core/table/json_fields.h"
#include "core/table/products.h"

namespace kijun {
namespace {

MappedRow read_row(Fields& fields, const std::vector<Region>& regions) {
  MappedRow row{fields.texts("products"), fields.number("cells", 0), {}};
  std::set<std::string> assigned;
  for (Fields& entry : fields.objects("assign", "cell! regions basis")) {
    const Assignment& assignment =
        row.assignments.emplace_back(Assignment{entry.number("cell", 0), entry.texts("regions"), read_basis(entry)});
    if (assignment.cell > row.cells) entry.refuse("cell", {"import.map_no_such_cell", {{"cells", row.cells}}});
    std::vector<std::string> names = assignment.regions;
    if (names.empty()) {
      for (const Region& region : regions) names.push_back(region.name);
    }
    for (const std::string& name : names) {
      if (std::none_of(regions.begin(), regions.end(), [&](const Region& region) { return region.name == name; })) {
        entry.refuse("regions", {"criteria.unknown_region", {{"value", name}}});
      }
      if (!assigned.insert(name).second) entry.refuse("regions", {"criteria.repeated", {{"value", name}}});
    }
  }
  return row;
}

}  // namespace

Result<ColumnMap> read_column_map(std::string_view json, std::string_view file) {
  const Result<Json> root = parse_versioned(json, file);
  if (!root) return root.error();
  std::optional<Error> fault;
  Fields top(*root, "", "format about forecast_area! edition! regions! rows!", fault);
  ColumnMap map{top.text("forecast_area"), top.text("edition"), read_regions(top), {}};
  std::set<std::string> mapped;
  for (Fields& fields : top.objects("rows", "about products! cells! assign!")) {
    for (const std::string& code : map.rows.emplace_back(read_row(fields, map.regions)).products) {
      if (find_product(code) == nullptr) fields.refuse("products", {"criteria.unknown_product", {{"value", code}}});
      if (!mapped.insert(code).second) fields.refuse("products", {"criteria.repeated", {{"value", code}}});
    }
  }
  if (fault) return in_file(file, *fault);
  return map;
}

}  // namespace kijun
