// The screen against the plain page. tests/cli/same_marks.test.mjs holds the command against the same page.
#include <set>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/site/plain_pages.h"
#include "tests/ui/visit.h"

namespace kijun {
namespace {

using Labels = std::multiset<std::string>;

std::vector<std::string> every_label() {
  std::vector<std::string> labels;
  for (const auto& [key, text] : test::strings().all()) {
    if (key.starts_with("app.mark.")) labels.push_back(text);
  }
  return labels;
}

// Marks of one kind with different reasons are numbered there (訂正, 訂正2), and count once in a cell.
Labels on_plain_page(const std::string& html, const std::string& row_name) {
  const size_t start = html.find(">" + row_name + "</th>", html.find("class=tier>"));
  REQUIRE(start != std::string::npos);
  const std::string rows = replace_all(html.substr(start, html.find("</tbody>", start) - start), "</tr>", "\t");
  Labels labels;
  for (const std::string_view cell : split(rows, '\t')) {
    for (const std::string& label : every_label()) {
      bool found = false;
      for (size_t at = cell.find("class=mark"); at != std::string::npos; at = cell.find("class=mark", at + 1)) {
        found = found || cell.substr(cell.find('>', at) + 1).starts_with(label);
      }
      if (found) labels.insert(label);
    }
  }
  return labels;
}

Labels on_screen(const test::Visit& page, const std::string& product) {
  const std::vector<std::string> known = every_label();
  Labels labels;
  for (const test::Node& node : page.within(page.find("group", product))) {
    if (std::count(known.begin(), known.end(), node.name) != 0) labels.insert(node.name);
  }
  return labels;
}

TEST_CASE("the screen and the plain page give the same marks for every cell of every table") {
  Register areas;
  add_tables(areas, test::built_in_tables());
  test::Visit page;
  page.open();
  std::set<std::string> seen;
  for (const Catalog::Entry& entry : test::built_in_tables().tables()) {
    for (const Region& region : entry.table->regions) {
      const Town town = *compile_town(entry.table, region.areas.front().code);
      const std::string html = town_page(test::strings(), areas, town, {}).main;
      page.go("area=" + town.area->code + "&view=table&by=tier");
      for (const Tier tier : kTiersUpward) {
        for (const HandoutRow& row : handout_rows(town, tier)) {
          const Labels labels = on_plain_page(html, row_name(test::strings(), row));
          INFO(town.area->name, " ", row.products[0]->code);
          CHECK(on_screen(page, product_name(test::strings(), *row.products[0])) == labels);
          seen.insert(labels.begin(), labels.end());
        }
      }
    }
  }
  CHECK(seen == std::set<std::string>{"推定", "欠落", "訂正", "注記", "基準なし", "沿岸のみ"});
}

}  // namespace
}  // namespace kijun
