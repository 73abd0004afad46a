#include "ui/parts/glance.h"

#include "core/report/thresholds.h"
#include "core/rules/describe.h"
#include "ui/parts/band_chart.h"
#include "ui/parts/marks.h"

namespace kijun::ui {
namespace {

struct GlanceLine {
  Hazard hazard;
  Control scale;
  report::TownBands bands;
};

std::vector<GlanceLine> lines_of(const Screen& s) {
  std::vector<GlanceLine> lines;
  for (const report::MainThresholds& main : report::main_thresholds(*s.town)) {
    const Hazard hazard = main.hazard;
    const Controls controls = controls_of(*s.town, hazard);
    if (controls.inputs.empty() || !report::gaps_in(*s.town, hazard).empty()) continue;
    report::TownBands bands = report::bands_of(*s.town, hazard, controls.inputs.front().input);
    bands.marks = main.marks;
    if (!bands.bands.empty()) lines.push_back({hazard, controls.inputs.front(), std::move(bands)});
  }
  return lines;
}

void line_view(const Screen& s, const GlanceLine& line) {
  const std::string name = hazard_name(s.text, line.hazard);
  auto item = s.ui.stack({.id = key_of(line.hazard), .gap = 0});
  {
    auto row = s.ui.row({.gap = 6});
    s.ui.text(name, {.bold = true});
    const std::string input = with_unit(s.text, input_label(s.text, line.scale.input), line.scale.input);
    s.ui.text(line.bands.zone.empty()
                  ? input
                  : s.text("try.in_zone", {{"zone", phrase(s.text, line.bands.zone)}, {"input", input}}),
              {.tone = Tone::Muted});
    mark_tags(s, line.bands.marks);
  }
  band_chart(s, name, line.bands, line.scale, std::nullopt);
}

}  // namespace

void glance(const Screen& s) {
  const std::vector<GlanceLine> lines = lines_of(s);
  if (lines.empty()) return;
  const std::string title = s.text("table.glance");
  auto card =
      s.ui.stack({.id = "glance", .region = Region::Section, .name = title, .surface = Surface::Card, .gap = 8});
  {
    auto row = s.ui.row({.align = Align::Between});
    s.ui.heading(2, title);
    band_legend(s, lines.front().hazard);
  }
  {
    auto tiles = s.ui.tiles(19 * s.ui.em(), {.gap = s.wide() ? 24.F : 8.F});
    for (const GlanceLine& line : lines) line_view(s, line);
  }
  s.ui.text(s.text("table.glance_hint"), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
