// The rule for editions where the command cannot show it, and what a revised table keeps.
#include "core/editions/editions.h"

#include "core/base/text.h"
#include "core/editions/revision.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/grid/annex_reader.h"
#include "core/grid/coast.h"
#include "core/grid/target_lists.h"
#include "core/import/edit.h"
#include "tests/core/annex_samples.h"
#include "tests/core/imported.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

constexpr std::string_view kYoichi = "0140800";
constexpr std::string_view kToday = "2027-06-01";

AnnexSet file_of(Annex annex, std::string_view name, const std::string& rows) {
  const Result<AnnexSet> set = read_annex(annex_top(annex) + rows, name);
  REQUIRE(set);
  return *set;
}

std::string sum_of(Annex annex, const std::string& first, const std::string& second,
                   Disagreement disagreement = Disagreement::Refuse) {
  AnnexSet held = file_of(annex, "a.csv", first);
  const AnnexSet file = file_of(annex, "b.csv", second);
  const SettledAnnexes settled = settle_annexes(held, {&file, 1}, disagreement);
  return settled.refusal ? strings(Language::English).describe(*settled.refusal) : annex_csv(held, annex);
}

Table changed(const Table& table, std::string_view product, std::string_view zone, void (*change)(Cell&)) {
  Cell cell = cell_of(table, product, zone);
  change(cell);
  const Result<Table> edited = with_cell(table, cell_index(table, product, zone), cell, "原本と照合");
  REQUIRE(edited);
  return *edited;
}

Table next_edition(Table table) {
  table.edition = "2027-05-27";
  return table;
}

TEST_CASE("the halves of each kind of annex add up to the whole, in either order") {
  const std::string river = "0140800,64406312,1010002,登川,150,120,101,60,8,70,40,5\n";
  const struct {
    Annex annex;
    std::string first, second;
  } kinds[] = {
      {Annex::Surface, "0140800,64406312,30,22,15,9\n", "0140800,64406313,31,-1,16.5,10\n"},
      {Annex::Runoff, river, "0140800,64406312,1010003,余市川,-1,300,250,-1,-1,200,-1,-1\n"},
      {Annex::RunoffTargets, "0140800,64406312,1010002\n", "0140800,64406312,1010003\n"},
      {Annex::Soil4, "0140800,64406312" + curve(180, 110) + "\n", "0140800,64406313" + curve(170, 90) + "\n"},
      {Annex::Rivers, "0140800,余市町,A川,橋\n", "0140800,余市町,B川,橋\n"},
      {Annex::Surge, "0140800,A浜,1.5,2,,\n", "0140800,B浜,2,3,4,5\n"},
  };
  for (const auto& [annex, first, second] : kinds) {
    const std::string whole = annex_csv(file_of(annex, "whole.csv", first + second), annex);
    CHECK(sum_of(annex, first, second) == whole);
    CHECK(sum_of(annex, second, first) == whole);
    CHECK(sum_of(annex, first + second, second) == whole);
  }
  CHECK(sum_of(Annex::Surge, "0140800,浜,1.5,2,,\n", "0140800,浜,1.6,2,,\n")
            .starts_with("a.csv and b.csv are of one edition, but disagree at 浜"));
  CHECK(contains(sum_of(Annex::Runoff, river, "0140800,64406313,1010002,登川,15.0,12.0,10.1,6.0,8,7.0,4.0,5\n"),
                 "only one has decimal points"));
}

TEST_CASE("what gives way keeps the rows that the other file lacks") {
  const std::string kept = "0140800,64406312,30,22,15,9\n";
  const std::string mended = "0140800,64406313,31,22,16,9\n";
  CHECK(sum_of(Annex::Surface, kept + "0140800,64406313,31,22,61,9\n", mended, Disagreement::HeldGivesWay) ==
        annex_csv(file_of(Annex::Surface, "c.csv", kept + mended), Annex::Surface));
}

TEST_CASE("packed annexes hold no folder, whatever they were read with") {
  const AnnexSet files[] = {file_of(Annex::Surface, "/home/me + you/a.csv", "0140800,64406312,30,22,15,9\n"),
                            file_of(Annex::Surface, "C:\\Users\\me\\\x8A\x69.csv", "0140800,64406313,30,22,15,9\n"),
                            file_of(Annex::SurfaceTargets, "/home/me/list.csv", "")};
  AnnexSet set;
  settle_annexes(set, files);
  CHECK(!contains(pack_annexes(set) + pack_heads(set.heads()), "me"));
  const Result<AnnexSet> read = unpack_annexes(pack_annexes(set), "");
  REQUIRE(read);
  CHECK(read->find(Annex::Surface, kYoichi)->head.file == "a.csv + \uFFFDi.csv");
  CHECK(!names_town(read->parts(Annex::SurfaceTargets).at(0)->head));
}

TEST_CASE("heights of several dates keep each its own in one CSV") {
  const Result<AnnexSet> read = read_annex(read_file("tests/frozen/3/surge_of_three_dates.csv"), "4.csv");
  REQUIRE(read);
  CHECK(read->find(Annex::Surge, kYoichi)->head.edition == "2027-05-27");
  CHECK(read->find(Annex::Surge, "3130200")->head.edition.empty());
  CHECK(read->find(Annex::Surge, "4010000")->head.edition == "2026-05-28");
  const Result<AnnexSet> again = read_annex(annex_csv(*read, Annex::Surge), "4.csv");
  CHECK((again && again->heads() == read->heads()));

  const std::string top = annex_top(Annex::Surge);
  const std::string joined = top + "0140800,浜,1,2,,\n" + replace_all(top, "令和8", "令和9") + "0140800,港,1,2,,\n";
  CHECK(read_annex(joined, "4.csv").error() == Error{"4.csv:6", {"annex.two_editions", {{"area", kYoichi}}}});
}

TEST_CASE("every kind of correction is kept where the revision still reads as it was found") {
  const Table iwami = committed_table("3130200");
  const Table fujisato = committed_table("0534600");
  const Table no_row = *without_cell(iwami, static_cast<size_t>(cell_index(iwami, "21")));
  const std::pair<Table, Table> cases[] = {
      {iwami, changed(iwami, "05", "陸上", [](Cell& cell) { cell.wording = "21m/s"; })},
      {iwami, changed(iwami, "07", "", [](Cell& cell) { cell.element = "波の高さ"; })},
      {iwami, changed(iwami, "05", "海上", [](Cell& cell) { cell.zone = "沖"; })},
      {iwami, changed(iwami, "17", "", [](Cell& cell) { cell.wording = "気温2℃以上"; })},
      {fujisato, changed(fujisato, "05", "", [](Cell& cell) { cell.wording = "陸上 18m/s\n湖上 22m/s"; })},
      {no_row, *with_cell(no_row, -1, cell_of(iwami, "21"), "追加")},
  };
  for (const auto& [original, corrected] : cases) {
    CHECK(!has_work(original));
    const Revision revision = revise(next_edition(original), corrected, kToday);
    CHECK(revision.left.empty());
    CHECK(revision.table.cells == corrected.cells);
  }
}

TEST_CASE("a correction whose cell reads otherwise is left, unless the revision has made it too") {
  const Table iwami = committed_table("3130200");
  const Table corrected = changed(iwami, "05", "陸上", [](Cell& cell) { cell.wording = "21m/s"; });
  Table revised = next_edition(iwami);
  std::string& wording = revised.cells[static_cast<size_t>(cell_index(revised, "05", "陸上"))].wording;
  revised.cells[static_cast<size_t>(cell_index(revised, "05", "海上"))].wording = "20m/s";
  wording = "22m/s";
  const Revision revision = revise(revised, corrected, kToday);
  CHECK(revision.table == revised);
  REQUIRE(revision.left.size() == 1);
  const Result<Table> insisted = with_work(revised, corrected, revision.left[0]);
  REQUIRE(insisted);
  CHECK(cell_of(*insisted, "05", "陸上").wording == "21m/s");
  CHECK(cell_of(*insisted, "05", "陸上").corrections == std::vector<Correction>{{"22m/s", "原本と照合"}});
  wording = "21m/s";
  CHECK(revise(revised, corrected, kToday).left.empty());
}

TEST_CASE("provisional criteria are kept until their last day, and while their cell is there") {
  const Table iwami = committed_table("3130200");
  Table lowered = iwami;
  Overlay& overlay = lowered.overlays.emplace_back();
  overlay.since = "2026-09-01";
  overlay.until = kToday;
  overlay.reason = "地震";
  overlay.cells = {cell_of(iwami, "05", "陸上")};
  CHECK(revise(next_edition(iwami), lowered, kToday).table.overlays == lowered.overlays);
  CHECK(revise(next_edition(iwami), lowered, "2027-06-02").left.size() == 1);
  const Table without = *without_cell(next_edition(iwami), static_cast<size_t>(cell_index(iwami, "05", "陸上")));
  CHECK(revise(without, lowered, kToday).left.size() == 1);
}

}  // namespace
}  // namespace kijun::test
