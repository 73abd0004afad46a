// A page that a newer version has superseded, and one that is embedded in another.
#include "tests/ui/visit.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("every view of a superseded page says so, and one press reloads its address") {
  Visit page;
  page.open("area=3130200&view=try&wind=22");
  CHECK_FALSE(page.has("button", "更新する"));
  page.host.supersede();
  for (const char* tab : {"基準表", "くらべる", "メニュー", "ためす"}) {
    page.press("button", tab);
    CHECK(page.has("button", "更新する"));
  }
  const std::string address = page.host.address();
  CHECK(page.host.reloads == 0);
  page.press("button", "更新する");
  CHECK(page.host.reloads == 1);
  CHECK(page.host.address() == address);
}

TEST_CASE("an embedded page's tabs add nothing to the history") {
  for (const bool embedded : {false, true}) {
    Visit page;
    page.host.facts["embedded"] = embedded ? "1" : "";
    page.open("area=3130200&view=table");
    const size_t before = page.host.history.size();
    page.press("button", "ためす");
    CHECK(page.host.address() == "area=3130200&view=try");
    CHECK(page.host.history.size() == before + (embedded ? 0 : 1));
  }
}
