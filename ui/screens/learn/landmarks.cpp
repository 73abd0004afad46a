#include "ui/screens/learn/landmarks.h"

#include <algorithm>
#include <cstdlib>

#include "ui/parts/memo.h"

namespace kijun::ui {

Weather Landmark::weather(Fixed value) const { return weather_of({{{row.input, "", value}}}); }

Fixed Landmark::high() const {
  const Fixed usual = main.hazard == Hazard::Snow ? whole(80) : info_of(row.input).high;
  return row.value < usual ? usual : 2 * row.value;
}

std::optional<Landmark> landmark_of(const Town& town, Hazard hazard, Tier tier) {
  report::MainThresholds main = report::main_thresholds(town, hazard);
  const report::ThresholdRow* row = main.lines.empty() ? nullptr : main.lines.front().at(tier);
  if (row == nullptr || !row->alone) return {};
  Landmark landmark{&town, *row, {}};
  landmark.main = std::move(main);
  return landmark;
}

std::optional<Landmark> landmark_elsewhere(const Towns& nation, Hazard hazard, Tier tier, const Landmark* own) {
  if (nation.empty()) return {};
  const auto furthest_town = [&] {
    const Town* found = nullptr;
    Fixed furthest = 0;
    for (const std::shared_ptr<const Town>& town : nation) {
      const std::optional<Landmark> other = town->table->fictional ? std::nullopt : landmark_of(*town, hazard, tier);
      const auto pressing = [](const report::Mark& mark) { return report::is_pressing(mark.kind); };
      if (!other || std::any_of(other->row.marks.begin(), other->row.marks.end(), pressing)) continue;
      if (own && other->row.input != own->row.input) continue;
      const Fixed distance = own ? std::abs(other->row.value - own->row.value) : 1;
      if (distance > furthest) found = town.get();
      furthest = std::max(furthest, distance);
    }
    return found;
  };
  static Memo<const Town*, Towns::value_type, Hazard, Tier, Input, Fixed> memo;
  const Town* town = memo.get(
      {nation.front(), hazard, tier, own ? own->row.input : Input::End, own ? own->row.value : 0}, furthest_town);
  return town ? landmark_of(*town, hazard, tier) : std::nullopt;
}

}  // namespace kijun::ui
