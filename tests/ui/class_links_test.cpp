// The links of the class packs, opened in the explorer.
#include <set>

#include "core/base/text.h"
#include "core/site/class_pack.h"
#include "tests/support/sampling.h"
#include "tests/ui/visit.h"

namespace kijun::test {
namespace {

// The fragment and the label of each link into the explorer, on that sheet of any town's pack.
std::set<std::pair<std::string, std::string>> pack_links(const std::vector<Town>& towns, const std::string& sheet) {
  Register areas;
  add_tables(areas, built_in_tables());
  const GroupTowns groups(towns);
  std::set<std::pair<std::string, std::string>> links;
  for (const Town& town : towns) {
    const std::string html = class_page(strings(), areas, town, groups, {}).main;
    const size_t start = html.find("id=" + sheet + ">");
    const size_t end = html.find("</section>", start);
    for (size_t at = html.find("../index.html#", start); at < end; at = html.find("../index.html#", at + 1)) {
      const size_t fragment = html.find('#', at) + 1;
      const size_t label = html.find('>', at) + 1;
      links.emplace(replace_all(html.substr(fragment, label - 2 - fragment), "&amp;", "&"),
                    html.substr(label, html.find('<', label) - label));
    }
  }
  return links;
}

TEST_CASE("every link of every class pack's answer key opens on its answer") {
  const std::vector<Town> towns = built_in_towns();
  const auto links = pack_links(towns, "key");
  CHECK(links.size() > 3 * towns.size());
  Visit page(kPhone);
  page.reduce_motion();
  page.open();
  for (const auto& link : links) {
    const std::string& answer = link.second;
    page.go(link.first);
    const std::string result = page.text_in("region", "結果");
    INFO(link.first, " is to be ", answer, ": ", result);
    CHECK(contains(result, "警報の基準に達します") == (answer == "警報"));
    CHECK(contains(result, "注意報の基準に達します") == (answer == "注意報"));
    if (answer == "達しない") CHECK(contains(result, "の基準には達しません"));
    if (answer == "不明") CHECK(contains(result, "判定できません"));
    CHECK_FALSE(page.has("alert"));
  }
}

TEST_CASE("the pupils' links show no figure until it is revealed, and then all that the worksheet asks for") {
  Visit page(kPhone);
  page.reduce_motion();
  page.open();
  const auto links = pack_links(built_in_towns(), "cards");
  CHECK(links.size() >= 5);
  for (const auto& link : links) {
    page.go(link.first);
    CHECK_MESSAGE(page.has("button", "基準を見せる"), link.first);
    CHECK_FALSE(page.shows("基準に達"));
  }
  page.go("area=3130200&view=try&hazard=snow&projector=hidden");
  for (const char* figure : {"15", "25", "40"}) CHECK_MESSAGE(!page.shows(figure), page.text());
  page.press("button", "基準を見せる");
  const std::string said = page.attribute(page.find("slider"), "aria-description") + page.text();
  for (const char* figure : {"15", "25", "40", "平地", "山地"}) CHECK_MESSAGE(contains(said, figure), said);
}

}  // namespace
}  // namespace kijun::test
