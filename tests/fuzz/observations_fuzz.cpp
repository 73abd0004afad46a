// Files of observations, and every quantity that is derived from them.
#include "core/series/derive.h"
#include "core/series/reader.h"
#include "tests/fuzz/fuzz.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  const Result<SeriesLayout> layout = read_layout(input, "input.csv");
  if (!layout) return check_refusal(layout.error());
  const Result<Series> series =
      read_series(input, "input.csv", layout->stations.empty() ? "" : layout->stations.back());
  if (!series) return check_refusal(series.error());
  for (size_t index = 0; index <= index_of(snowfall_over(3)); ++index) derive(*series, static_cast<Input>(index));
}
