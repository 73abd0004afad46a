#include "core/grid/packing.h"

namespace kijun {
namespace {

// Any byte below kFigure is a run: its high half is the length less one, its low half how far each figure falls.
constexpr int kFigure = 0xF0;  // the figure plus one follows, in two bytes
constexpr int kRest = 0xFF;    // the last figure fills the row
constexpr size_t kLongestRun = 15;
constexpr int kSteepestFall = 15;

}  // namespace

void pack_steps(const Steps& steps, size_t columns, std::string& bytes) {
  const auto put = [&](int byte) { bytes += static_cast<char>(byte); };
  size_t end = columns;  // from here on, every figure repeats the one before
  while (end > 0 && steps[end - 1] == (end > 1 ? steps[end - 2] : kNoSteps)) --end;
  int32_t last = kNoSteps;
  for (size_t at = 0; at < end;) {
    const int32_t fall = last - steps[at];
    size_t run = 1;
    if (fall >= 0 && fall <= kSteepestFall) {
      while (run < kLongestRun && at + run < end && steps[at + run - 1] - steps[at + run] == fall) ++run;
      put(static_cast<int>(run - 1) * 16 + fall);
    } else {
      put(kFigure);
      put((steps[at] + 1) % 256);
      put((steps[at] + 1) / 256);
    }
    at += run;
    last = steps[at - 1];
  }
  if (end < columns) put(kRest);
}

std::optional<size_t> unpack_steps(std::string_view bytes, size_t columns, Steps& steps) {
  size_t used = 0;
  const auto take = [&] { return static_cast<int>(static_cast<unsigned char>(bytes[used++])); };
  int32_t last = kNoSteps;
  for (size_t at = 0; at < columns;) {
    if (used == bytes.size()) return std::nullopt;
    const int token = take();
    size_t run = 1;
    int fall = 0;
    if (token == kRest) {
      run = columns - at;
    } else if (token < kFigure) {
      run += static_cast<size_t>(token / 16);
      fall = token % 16;
    } else if (token == kFigure && used + 2 <= bytes.size()) {
      last = take() - 1;
      last += take() * 256;
    } else {
      return std::nullopt;
    }
    if (at + run > columns) return std::nullopt;
    for (; run > 0; --run) steps[at++] = last -= fall;
    if (last < kNoSteps || last > kMaxSteps) return std::nullopt;
  }
  return used;
}

}  // namespace kijun
