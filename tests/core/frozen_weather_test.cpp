// Files of release 1, which are never made again: every later release must read them as this one does.
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_reader.h"
#include "core/grid/coast.h"
#include "core/series/reader.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

TEST_CASE("a site's annexes of format 1 are read") {
  const Result<AnnexSet> set = unpack_annexes(read_file("tests/frozen/1/annexes.bin"), "annexes.bin");
  REQUIRE(set);
  REQUIRE(set->heads().size() == 8);
  const auto last = [&](Annex annex, size_t column) {
    const AnnexPart& part = *set->find(annex, "9999900");
    CHECK(code_of(part.rows.back().mesh) == "41480033");
    return format_fixed(part.threshold(part.steps(part.rows.back()), column));
  };
  CHECK(last(Annex::Surface, level_column(5)) == "31");
  CHECK(last(Annex::Runoff, level_column(3)) == "20.8");
  CHECK(last(Annex::Soil5, 50) == "255");
  CHECK(last(Annex::Soil4, 150) == "109");
  CHECK(last(Annex::Soil2, 0) == "112");
  CHECK(set->find(Annex::RunoffTargets, "9999900")->rows.back().number == 99990283);
  CHECK(set->find(Annex::Rivers, "9999900")->names.front().gauge == "みほん橋、かみみほん");
  CHECK(coasts_of(*set->find(Annex::Surge, "9999900")).back() == Coast{"東の海岸", {2100, 3300, 4500, 6000}});
}

TEST_CASE("surge heights in the CSV of release 1 are read") {
  const Result<AnnexSet> set = read_annex(read_file("tests/frozen/1/surge.csv"), "surge.csv");
  REQUIRE(set);
  CHECK(coasts_of(*set->find(Annex::Surge, "9999900")) ==
        std::vector<Coast>{{"みほん港", {1800, 3000, kNoThreshold, kNoThreshold}},
                           {"東の海岸", {2100, 3300, 4500, 6000}}});
  CHECK(set->find(Annex::Surge, "9999800")->head.edition == "2026-05-28");
}

TEST_CASE("a series in the format of release 1 is read") {
  const Result<Series> series = read_series(read_file("tests/frozen/1/series.csv"), "series.csv");
  REQUIRE(series);
  REQUIRE(series->columns.size() == 5);
  CHECK(series->made_up);
  CHECK(series->tanks.value_or(Tanks()).index() == doctest::Approx(26.8));
  CHECK(series->clock.text(0) == "2019-10-12T03:00");
  CHECK(*series->find(Input::Rain1h)->values == std::vector{1500, kGap, kGap});
  CHECK(*series->find(Input::Wind)->values == std::vector{4200, kGap, 5000});
  CHECK(*series->find(Input::Wind, "海上")->values == std::vector{9000, kGap, kGap});
  CHECK(*series->find(Input::Snowing)->values == std::vector{kNo, kGap, kYes});
  CHECK(*series->find(Input::Judge, "かなりの降雨")->values == std::vector{kYes, kGap, kNo});
}

}  // namespace
}  // namespace kijun::test
