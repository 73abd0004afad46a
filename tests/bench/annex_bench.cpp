// Entry points for annex.bench.mjs: an annex read piece by piece, as the page reads one.
#include <emscripten.h>

#include "core/grid/annex_bytes.h"
#include "core/grid/annex_reader.h"

namespace {

std::optional<kijun::AnnexReader> reader;
kijun::AnnexSet annexes;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void start() { reader.emplace("bench.csv"); }

EMSCRIPTEN_KEEPALIVE bool feed(const char* text, size_t size) { return reader && reader->feed({text, size}); }

EMSCRIPTEN_KEEPALIVE bool finish() {
  if (!reader) return false;
  auto read = reader->finish();
  annexes = read ? std::move(*read) : kijun::AnnexSet();
  return static_cast<bool>(read);
}

// Every threshold, weighted by its column and its cell, so that a figure in the wrong place changes the sum.
EMSCRIPTEN_KEEPALIVE double checksum() {
  double sum = 0;
  annexes.for_each([&](const kijun::AnnexSet::Part& part) {
    for (const kijun::AnnexRow& row : part->rows) {
      const int cell = kijun::parse_digits(code_of(row.mesh)).value_or(0) % 997 + 1;
      const kijun::Steps steps = part->steps(row);
      for (size_t rain = 0; rain < steps.size(); ++rain) {
        if (steps[rain] != kijun::kNoSteps) sum += static_cast<double>(rain + 1) * steps[rain] * cell;
      }
    }
  });
  return sum;
}

EMSCRIPTEN_KEEPALIVE size_t stored_bytes() { return pack_annexes(annexes).size(); }
}
