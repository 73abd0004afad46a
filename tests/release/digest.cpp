// Judges N seeded scenarios across the built-in towns, and prints a digest of the verdicts for each thousand.
// agreement.test.mjs runs it natively and as WebAssembly.
#include <cinttypes>
#include <cstdio>

#include "core/rules/evaluate.h"
#include "tests/support/sampling.h"

namespace kijun {
namespace {

// FNV-1a, over values of a fixed width.
struct Digest {
  uint64_t hash = 0xCBF29CE484222325;

  void add(int64_t value) { hash = (hash ^ static_cast<uint64_t>(value)) * 0x100000001B3; }
  void add(Status status) { add(static_cast<int64_t>(status)); }
  void add(std::string_view text) {
    for (const char byte : text) add(static_cast<unsigned char>(byte));
  }
  void add(const Reason& reason) {
    add(reason.status);
    for (const int64_t value : {int64_t{reason.span.begin}, int64_t{reason.span.end}, int64_t{reason.value.low}})
      add(value);
    for (const Reason& child : reason.children) add(child);
  }
  void add(const Verdict& verdict) {
    add(verdict.status);
    add(key_of(verdict.basis));
    for (const ZoneStatus& zone : verdict.zones) {
      add(zone.name);
      add(zone.status);
    }
    for (const Finding& finding : verdict.findings) add(finding.reason);
    for (const Missing& missing : verdict.missing) add(key_of(missing));
    for (const Distance& distance : verdict.distances) {
      add(distance.zone);
      add(distance.amount);
    }
  }
};

void print_digests(int scenarios) {
  const std::vector<Town> towns = test::built_in_towns();
  std::vector<std::vector<Controls>> controls;
  for (const Town& town : towns) controls.push_back(test::all_controls(town));

  test::Random random(2026);
  Digest digest;
  for (int done = 1; done <= scenarios; ++done) {
    const size_t town = random.below(towns.size());
    const Weather weather = weather_of(test::random_scenario(controls[town], random));
    for (const Verdict& verdict : explain(towns[town], weather)) digest.add(verdict);
    for (const Status status : judge(towns[town], weather)) digest.add(status);
    if (done % 1000 != 0) continue;
    std::printf("%d %016" PRIx64 "\n", done, digest.hash);
    digest = {};
  }
}

}  // namespace
}  // namespace kijun

int main(int count, char** words) {
  const std::optional<int> scenarios = count == 2 ? kijun::parse_digits(words[1]) : std::nullopt;
  if (!scenarios) return 2;
  kijun::print_digests(*scenarios);
}
