#include "ui/screens/timeline/hazard_charts.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/report/describe.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

bool is_at_sea(const Town& town, std::string_view zone) {
  return std::any_of(town.zones.begin(), town.zones.end(),
                     [&](const TownZone& own) { return own.zone->sea && own.zone->name == zone; });
}

// Where thresholds coincide, one line serves: with the tier that the value itself reaches, and no zone.
std::vector<ThresholdLine> lines_of(const Screen& s, const Control& control, bool land_only) {
  std::vector<Threshold> kept;
  for (const Threshold& threshold : control.thresholds) {
    if (land_only && control.input != Input::Wave && is_at_sea(*s.town, threshold.zone)) continue;
    const auto same = std::find_if(kept.begin(), kept.end(), [&](const Threshold& other) {
      return other.value == threshold.value && (other.product == threshold.product || other.zone == threshold.zone);
    });
    if (same == kept.end()) {
      kept.push_back(threshold);
    } else if (same->product == threshold.product) {
      if (same->zone != threshold.zone) same->zone.clear();
    } else if ((threshold.product->tier > same->product->tier) == (level_of(*threshold.product) > 0)) {
      same->product =
          threshold.product;  // lower levels only come earlier; a 特別警報 needs more than its 警報's figure
    }
  }
  std::vector<ThresholdLine> lines;
  for (const Threshold& threshold : kept) {
    std::string label = rung_name(s.text, *threshold.product);
    if (!threshold.zone.empty()) label += " " + phrase(s.text, threshold.zone);
    lines.push_back({threshold.product->tier, label + ": " + format_fixed(threshold.value), threshold.value, {}});
  }
  return lines;
}

std::vector<ThresholdLine> curves_of(const Screen& s) {
  constexpr std::array<std::pair<Annex, Tier>, 3> kCurves = {
      {{Annex::Soil2, Tier::Advisory}, {Annex::Soil4, Tier::Urgent}, {Annex::Soil5, Tier::Emergency}}};
  std::vector<ThresholdLine> lines;
  if (s.annexes == nullptr) return lines;
  const std::string cell = curve_cell(s);
  for (const auto& [annex, tier] : kCurves) {
    const Product& product = *find_product(Hazard::Landslide, tier);
    std::vector<Fixed> curve = s.annexes->curve(annex, cell);
    if (curve.empty()) continue;
    lines.push_back({tier, rung_name(s.text, product), 0, std::move(curve)});
  }
  return lines;
}

}  // namespace

std::string curve_cell(const Screen& s) {
  if (s.annexes == nullptr) return "";
  const std::string& chosen = s.state.timeline.cell;
  const auto cells = s.annexes->places().first(s.annexes->own_cell_count());
  return lists(cells, chosen) ? chosen : s.annexes->most_exposed_cell();
}

std::vector<ValueChart> hazard_charts(const Screen& s, const Replay& replay, const Controls& controls, bool drawing) {
  std::vector<ValueChart> charts;
  const auto chart_for = [&](Input input, bool drawable) -> ValueChart* {
    for (ValueChart& chart : charts) {
      if (chart.input == input) return &chart;
    }
    const Track* track = replay.track(input);
    if (track == nullptr && !drawable) return nullptr;
    return &charts.emplace_back(ValueChart{input, track, {}, replay.track(Input::Rain1h), drawable});
  };
  for (const Control& control : controls.inputs) {
    const auto source = drawn_as(control.input);
    if (!source) continue;
    // A typhoon's own figures count for the 特別警報 alone, and would push the strip out of sight.
    const bool of_storm = *source == Input::StormPressure || *source == Input::StormWind;
    if (of_storm && replay.track(*source) == nullptr) continue;
    chart_for(*source, drawing);
    // A drawing's sums are there from the start: coming with the first stroke, they would move the page under it.
    const bool keep_room = drawing && control.input != *source;
    if (ValueChart* chart = chart_for(control.input, keep_room)) {
      if (keep_room) chart->drawable = false;
      chart->lines = control.input == Input::SoilIndex ? curves_of(s) : lines_of(s, control, !replay.series().made_up);
      continue;
    }
    // A day's snow is all that a daily file has to say of twelve hours'.
    for (const Track& track : replay.tracks()) {
      if (informs(track.column.input, control.input)) chart_for(track.column.input, false);
    }
  }
  return charts;
}

}  // namespace kijun::ui
