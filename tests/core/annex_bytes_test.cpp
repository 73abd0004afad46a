#include "core/grid/annex_bytes.h"

#include "core/grid/packing.h"
#include "core/grid/practice.h"
#include "tests/core/annex_samples.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

TEST_CASE("any row of figures unpacks as it was packed, and no part of one passes for a row") {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const size_t columns = round % 2 == 0 ? kCurveColumns : 1 + random.below(8);
    Steps steps{};
    int32_t figure = kNoSteps;
    int32_t fall = 0;
    for (size_t column = 0; column < columns; ++column) {
      if (random.one_in(12)) fall = static_cast<int32_t>(random.below(20)) - 1;
      figure = random.one_in(30) ? static_cast<int32_t>(random.below(kMaxSteps + 1)) : figure - fall;
      steps[column] = figure = std::clamp(figure, kNoSteps, kMaxSteps);
    }
    std::string bytes;
    pack_steps(steps, columns, bytes);
    Steps read{};
    CHECK(unpack_steps(bytes + "next", columns, read) == bytes.size());
    CHECK(read == steps);
    CHECK(!unpack_steps(std::string_view(bytes).substr(0, bytes.size() - 1), columns, read));
  }
}

TEST_CASE("annexes and their list read back as they were stored") {
  const AnnexSet set = practice_annexes();
  const Result<AnnexSet> read = unpack_annexes(pack_annexes(set), "a.bin");
  REQUIRE(read);
  REQUIRE(read->heads() == set.heads());
  set.for_each([&](const AnnexSet::Part& part) { CHECK(*read->find(part->head.annex, part->head.area) == *part); });
  const auto heads = unpack_heads(pack_heads(set.heads()), "list");
  REQUIRE(heads);
  CHECK(*heads == set.heads());
}

AnnexSet town_filling(const std::string& area, const Bounds& bounds) {
  AnnexSet set;
  for (const Annex annex : {Annex::Surface, Annex::Soil5, Annex::Soil4}) {
    const std::string figures = has_curves(annex) ? curve(180, 110) : ",30,22,15,9";
    std::string rows;
    for (int y = bounds.south; y <= bounds.north; ++y) {
      for (int x = bounds.west; x <= bounds.east; ++x)
        rows += area + "," + code_of(Mesh{}.moved(y, x)) + figures + "\n";
    }
    set.add(annex_of(annex, rows));
  }
  return set;
}

TEST_CASE("stored bytes that were cut or changed, or are of a newer format, are refused") {
  const std::string bytes = pack_annexes(town_filling("9999700", {4000, 3000, 4000, 3000}));
  for (size_t at = 0; at < bytes.size(); ++at) {
    std::string changed = bytes;
    changed[at] = static_cast<char>(changed[at] ^ 1);
    CHECK(unpack_annexes(changed, "a.bin").error() == Error{"a.bin", {"annex.damaged"}});
    CHECK(unpack_annexes(bytes.substr(0, at), "a.bin").error() == Error{"a.bin", {"annex.damaged"}});
  }
  std::string newer = bytes;
  newer[4] = kAnnexFormat + 1;
  CHECK(unpack_annexes(newer, "a.bin").error().cause.key == "annex.newer");
}

TEST_CASE("a town's share has its own cells, and only those of others that a cluster can reach") {
  AnnexSet set = town_filling("9999700", {4000, 3000, 4000, 3000});
  set.add(town_filling("9999600", {4000, 3001, 4000, 3060}));
  set.add(town_filling("9999500", {4030, 3000, 4031, 3001}));
  const AnnexSet share = share_of(set, "9999700");
  CHECK(share.areas() == std::vector<std::string>{"9999600", "9999700"});
  CHECK(share.find(Annex::Surface, "9999600")->head.count == 29);
  CHECK(share.find(Annex::Soil5, "9999600")->head.count == 9);
  CHECK(share.find(Annex::Soil4, "9999600") == nullptr);
  CHECK(*share.find(Annex::Soil4, "9999700") == *set.find(Annex::Soil4, "9999700"));
  CHECK(share_of(set, "3130200").empty());
}

}  // namespace
}  // namespace kijun::test
