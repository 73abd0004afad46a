// Links that people have passed on, and what their browsers keep, must open in every later release. The samples under
// tests/frozen/ are never regenerated: only the words that a link is expected to show may follow the interface.
#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/state/address.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("every link of release 1 opens whole, and each of its keys still means something") {
  const std::string links = read_file("tests/frozen/1/links.tsv");
  Visit page;
  for (const std::string_view line : split(trim(links), '\n')) {
    const std::string link(split(line, '\t').at(0));
    CAPTURE(link);
    page.host.remembered.clear();
    page.open(link);
    CHECK_FALSE(page.has("alert"));
    CHECK(page.shows(split(line, '\t').at(1)));
    CHECK(ui::read_address(page.host.address()) == ui::read_address(link));
    for (const std::string_view key : split(link, '&')) {
      if (key.starts_with("view=")) continue;  // it may be the one that a link without it would open
      // So may these two.
      if (key.starts_with("hazard=")) {
        CHECK(key_of(ui::read_address(link).hazard) == key.substr(key.find('=') + 1));
        continue;
      }
      if (key == "by=hazard") {
        CHECK(ui::read_address(link).arrangement == ui::Arrangement::ByHazard);
        continue;
      }
      CHECK_MESSAGE(ui::read_address(replace_all(link, key, "")) != ui::read_address(link), key);
    }
  }
}

TEST_CASE("what release 1 kept in the browser still gives the town, the language and the display settings") {
  const std::string kept = read_file("tests/frozen/1/visitor.tsv");
  const std::vector<std::string_view> entry = split(trim(kept), '\t');
  Visit page;
  page.host.remembered.emplace(entry.at(0), entry.at(1));
  page.open();
  CHECK(page.has("heading", "Criteria for Kitakyushu"));
  page.press("button", "Menu");
  for (const char* name : {"150%", "Dark"}) CHECK(page.attribute(page.find("radio", name), "checked") == "true");
}
