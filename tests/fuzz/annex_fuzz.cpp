// Annex CSV, whole and in pieces, and the stored form of annexes.
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_reader.h"
#include "core/grid/town_annexes.h"
#include "tests/fuzz/fuzz.h"

namespace kijun::fuzzing {
namespace {

void check_annexes(const AnnexSet& set) {
  const std::string bytes = pack_annexes(set);
  const Result<AnnexSet> stored = unpack_annexes(bytes, "stored.bin");
  require(stored && pack_annexes(*stored) == bytes, "annexes read back as they were stored");
  if (set.areas().empty()) return;

  const TownAnnexes town(set, set.areas().front());
  Weather weather;
  for (const Input input : {Input::SurfaceIndex, Input::RunoffIndex, Input::SoilIndex, Input::Rain1h}) {
    weather[input] = Reading::exactly(whole(120));
  }
  for (const AnnexHead& head : set.heads()) {
    for (const uint8_t level : {2, 3, 4, 5}) {
      const AnnexTest test{.annex = head.annex, .level = level};
      require(town.status(test, {weather}) == town.explain(test, {weather}).status, "both passes agree on a look-up");
    }
  }
}

}  // namespace

void fuzz(std::string_view input) {
  const Result<AnnexSet> unpacked = unpack_annexes(input, "input.bin");
  unpacked ? check_annexes(*unpacked) : check_refusal(unpacked.error());

  const Result<AnnexSet> whole = read_annex(input, "input.csv");
  AnnexReader reader("input.csv");
  const size_t piece = 1 + input.size() % 61;
  for (size_t at = 0; at < input.size() && reader.feed(input.substr(at, piece));) at += piece;
  const Result<AnnexSet> streamed = reader.finish();
  require(bool{whole} == bool{streamed}, "a file is taken or refused however it is cut");
  if (!whole) return check_refusal(whole.error());
  require(pack_annexes(*whole) == pack_annexes(*streamed), "a file gives the same annexes however it is cut");
  check_annexes(*whole);
}

}  // namespace kijun::fuzzing
