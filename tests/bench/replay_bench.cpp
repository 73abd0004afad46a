// Entry points for replay.bench.mjs: a file's bytes to a finished replay for 千代田区, and the memory that takes.
#include <emscripten.h>
#include <malloc.h>

#include <algorithm>
#include <cstdlib>

#include "core/cli/embedded.h"
#include "core/series/reader.h"
#include "core/series/summary.h"
#include "core/table/table_json.h"

namespace {

size_t bytes_in_use = 0;
size_t most_bytes = 0;

std::shared_ptr<const kijun::Town> chiyoda() {
  constexpr std::string_view kFile = "criteria/region-1310100.json";
  auto table = kijun::read_table(kijun::cli::embedded_text(kFile).value_or(""), kFile);
  if (!table) std::abort();
  auto town = kijun::compile_town(std::make_shared<const kijun::Table>(std::move(*table)), "1310100");
  if (!town) std::abort();
  return std::make_shared<const kijun::Town>(std::move(*town));
}

}  // namespace

void* operator new(size_t size) {
  void* block = std::malloc(size);
  if (block == nullptr) std::abort();
  bytes_in_use += malloc_usable_size(block);
  most_bytes = std::max(most_bytes, bytes_in_use);
  return block;
}

void operator delete(void* block) noexcept {
  bytes_in_use -= malloc_usable_size(block);
  std::free(block);
}

extern "C" {

// The hours in which 強風注意報 is met, or -1 if the file is refused.
EMSCRIPTEN_KEEPALIVE int replay(const char* bytes, size_t size) {
  static const std::shared_ptr<const kijun::Town> town = chiyoda();
  most_bytes = bytes_in_use;
  const auto series = kijun::read_series({bytes, size}, "bench.csv");
  if (!series) return -1;
  auto replay = kijun::Replay::start(*series, town);
  if (!replay) return -1;
  replay->finish();
  size_t hours = 0;
  for (const kijun::MetSpan& span : kijun::spans_of(*replay)) {
    if (span.lane->product->code == "15") hours += span.last - span.first + 1;
  }
  return static_cast<int>(hours);
}

// The most that the last replay held at once, beyond what stays between replays.
EMSCRIPTEN_KEEPALIVE size_t peak_bytes() { return most_bytes - bytes_in_use; }
}
