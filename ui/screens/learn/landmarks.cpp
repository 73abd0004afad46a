#include "ui/screens/learn/landmarks.h"

#include <algorithm>
#include <cstdlib>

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
  return Landmark{&town, *row, std::move(main)};
}

std::optional<Landmark> landmark_elsewhere(const Towns& nation, Hazard hazard, Tier tier, const Landmark* own) {
  std::optional<Landmark> found;
  Fixed furthest = 0;
  for (const std::shared_ptr<const Town>& town : nation) {
    std::optional<Landmark> other = town->table->fictional ? std::nullopt : landmark_of(*town, hazard, tier);
    const auto pressing = [](const report::Mark& mark) { return report::is_pressing(mark.kind); };
    if (!other || std::any_of(other->row.marks.begin(), other->row.marks.end(), pressing)) continue;
    if (!own) return other;
    const Fixed distance = std::abs(other->row.value - own->row.value);
    if (other->row.input != own->row.input || distance <= furthest) continue;
    found = std::move(other);
    furthest = distance;
  }
  return found;
}

}  // namespace kijun::ui
