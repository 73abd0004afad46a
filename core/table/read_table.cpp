// read_table(), of core/table/table_json.h. Apart from the writer, since only this goes into the public page.
#include "core/table/json_fields.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

std::vector<Cell> read_cells(Fields& owner) {
  std::vector<Cell> cells;
  for (Fields& fields : owner.objects("cells", "products! regions zone element wording! basis corrections note")) {
    Cell& cell = cells.emplace_back();
    cell.products = fields.texts("products");
    cell.regions = fields.texts("regions");
    cell.zone = fields.text("zone");
    cell.element = fields.text("element");
    cell.wording = fields.text("wording");
    cell.basis = read_basis(fields);
    for (Fields& correction : fields.objects("corrections", "found! reason!")) {
      cell.corrections.push_back({correction.text("found"), correction.text("reason")});
    }
    cell.note = fields.text("note");
  }
  return cells;
}

}  // namespace

Result<Table> read_table(std::string_view json, std::string_view file) {
  const Result<Json> root = parse_versioned(json, file);
  if (!root) return root.error();

  std::optional<Error> fault;
  Fields top(*root, "",
             "format title edition! office! forecast_area! regional fictional regions! zones cells! rivers footnotes "
             "overlays",
             fault);
  Table table;
  table.title = top.text("title");
  table.edition = top.text("edition");
  table.office = top.text("office");
  table.forecast_area = top.text("forecast_area");
  table.regional = top.flag("regional");
  table.fictional = top.flag("fictional");
  table.regions = read_regions(top);
  for (Fields& zone : top.objects("zones", "name! sea aliases")) {
    const std::optional<bool> sea = zone.optional_flag("sea");
    table.zones.push_back({zone.text("name"), sea.value_or(true), zone.texts("aliases"), sea.has_value()});
  }
  table.cells = read_cells(top);
  table.rivers = top.text("rivers");
  for (Fields& footnote : top.objects("footnotes", "mark! text!")) {
    table.footnotes.push_back({footnote.text("mark"), footnote.text("text")});
  }
  for (Fields& overlay : top.objects("overlays", "since! until reason! cells scaled element percent")) {
    table.overlays.push_back({overlay.text("since"), overlay.text("reason"), read_cells(overlay),
                              overlay.texts("scaled"), overlay.number("percent", Overlay().percent),
                              overlay.text("until"), overlay.text("element")});
  }

  if (fault) return in_file(file, *fault);
  if (std::optional<Error> error = validate_table(table, file)) return *error;
  return table;
}

}  // namespace kijun
