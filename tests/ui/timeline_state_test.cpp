#include "core/series/drawing.h"
#include "tests/support/support.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

State after(std::initializer_list<TimelineAction> actions) {
  State state;
  for (const TimelineAction& action : actions) update_timeline(state, action);
  return state;
}

std::shared_ptr<const Series> some_series() { return std::make_shared<const Series>(drawing_of(48)); }

TEST_CASE("choosing another series stops play, and keeps the file and the drawing") {
  const State state = after(
      {LoadSeries{some_series()}, DrawSeries{some_series()}, ShowStep{7, true}, ShowSeries{"storm", Hazard::Wave}});
  CHECK(state.hazard == Hazard::Wave);
  CHECK(!state.timeline.playing);
  CHECK(!state.timeline.step);
  CHECK(state.timeline.loaded.get() != nullptr);
  CHECK(state.timeline.drawn.get() != nullptr);
}

TEST_CASE("a link carries a preset and its moment") {
  const TimelineState shown = after({ShowSeries{"storm", {}}, ShowStep{7}, ShowCurves{"53342238"}}).timeline;
  AddressKeys keys;
  write_keys(shown, keys);
  TimelineState opened;
  for (const AddressKey& key : keys) CHECK(read_key(opened, key.key, key.value) == KeyRead::Taken);
  CHECK(opened == shown);
  CHECK(read_key(opened, "series", "file") == KeyRead::BadValue);
  CHECK(read_key(opened, "step", "-1") == KeyRead::BadValue);
}

TEST_CASE("a loaded file is not in the link, and stays on show after Back") {
  const TimelineState shown = after({LoadSeries{some_series()}, ShowStep{7}}).timeline;
  AddressKeys keys;
  write_keys(shown, keys);
  CHECK(keys.empty());
  TimelineState next;
  keep_unaddressed(next, shown, true);
  CHECK(next == shown);
}

}  // namespace
}  // namespace kijun::ui
