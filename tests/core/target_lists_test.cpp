#include "core/grid/target_lists.h"

#include "core/grid/annex_bytes.h"
#include "core/grid/town_annexes.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

struct Listed {
  const char* area;
  const char* file;
  const char* edition = "2026-05-28";
};

// Heads alone. A list with no area has a header only.
AnnexSet offices(std::initializer_list<Listed> thresholds, std::initializer_list<Listed> lists) {
  AnnexSet set;
  for (const Listed& one : thresholds)
    set.add(AnnexPart{.head = {Annex::Surface, one.area, one.file, one.edition, {}, 1}});
  for (const Listed& one : lists) {
    const AnnexHead head{Annex::SurfaceTargets, one.area, one.file, one.edition, {}, *one.area == '\0' ? 0U : 1U};
    set.add(head.count == 0 ? list_without_rows(head) : AnnexPart{.head = head});
  }
  return set;
}

bool has_no_targets(const AnnexSet& set, std::string_view area) { return !lists_leaving_out(set, area).empty(); }

TEST_CASE("a list speaks for the towns of its own office, and for no others") {
  CHECK(has_no_targets(offices({{"3130200", "a"}}, {{"3120101", "l"}}), "3130200"));
  CHECK(!has_no_targets(offices({{"3130200", "a"}, {"3220100", "a"}}, {{"3220100", "l"}}), "3130200"));
  CHECK(!has_no_targets(offices({{"3130200", "a"}, {"3120101", "b"}}, {{"3120101", "l"}}), "3130200"));
  // 北海道 has several offices.
  CHECK(!has_no_targets(offices({{"0140800", "a"}}, {{"0120600", "l"}}), "0140800"));
  CHECK(has_no_targets(offices({{"0140800", "a"}, {"0120300", "a"}}, {{"0120300", "l"}}), "0140800"));
}

TEST_CASE("a list with a header only counts once every office has a list") {
  CHECK(has_no_targets(offices({{"3130200", "a"}, {"3220100", "b"}}, {{"", "l"}, {"3220100", "m"}}), "3130200"));
  CHECK(!has_no_targets(offices({{"3130200", "a"}, {"3220100", "b"}}, {{"", "l"}}), "3130200"));
  CHECK(has_no_targets(offices({{"3130200", "a"}, {"3220100", "b"}}, {{"", "l"}, {"", "m"}}), "3130200"));
  CHECK(offices({}, {{"", "l"}}).areas().empty());
}

TEST_CASE("a town's rows stand until a newer edition leaves them out") {
  CHECK(!has_no_targets(offices({}, {{"3130200", "l"}, {"3120101", "m"}}), "3130200"));
  CHECK(has_no_targets(offices({}, {{"3130200", "l"}, {"3120101", "m", "2027-05-27"}}), "3130200"));
}

TEST_CASE("a site's share keeps the empty list") {
  const AnnexSet set = offices({{"3130200", "a"}}, {{"3120101", "l"}});
  const Result<AnnexSet> stored = unpack_annexes(pack_annexes(share_of(set, "3130200")), "share");
  REQUIRE(stored);
  CHECK(TownAnnexes(*stored, "3130200").part(Annex::SurfaceTargets) != nullptr);
}

}  // namespace
}  // namespace kijun
