#include "ui/screens/learn/town_pair.h"

#include <algorithm>

#include "core/report/ladder.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/scenes/scene.h"
#include "ui/screens/learn/furigana.h"

namespace kijun::ui {

std::optional<Landmark> other_landmark(const Screen& s, Hazard hazard, Tier tier, const Landmark* own) {
  if (!loaded(s, s.need(Data::Nation))) return {};
  const std::string key = std::string(find_product(hazard, tier)->code) + (own ? own->town->area->code : "");
  return s.kept(key, [&] { return landmark_elsewhere(s.library.nation(), hazard, tier, own); });
}

std::string landmark_town(const Screen& s, const Landmark& landmark) {
  const std::string town = town_with_furigana(s, landmark.town->area->code);
  const std::string zones = report::zones_text(s.text, *landmark.town, landmark.main, landmark.main.lines.front());
  return zones.empty() ? town : s.text("app.aside", {{"text", town}, {"aside", zones}});
}

void borrowed_note(const Screen& s, const Landmark& landmark, Align align) {
  const std::string& code = landmark.town->area->code;
  if (code == s.state.area) return;
  s.ui.text(with_furigana(s.text, s.text("own.borrowed", {{"town", town_with_furigana(s, code)}})),
            {.tone = Tone::Muted, .align = align});
}

std::vector<Mark> landmark_marks(const Screen& s, const Landmark& landmark) {
  std::vector<Mark> marks;
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    const report::ThresholdRow* row = landmark.main.lines.front().at(tier);
    if (row != nullptr)
      marks.push_back({.value = row->value, .tier = tier, .name = report::rung_name(s.text, *row->product)});
  }
  return marks;
}

void town_pair(const Screen& s, std::span<const Landmark> towns, float scene_height) {
  Fixed high = 0;
  for (const Landmark& town : towns) high = std::max(high, town.high());  // one scale for both
  auto pair = towns.size() > 1 && !is_cramped(s) ? s.ui.columns({1, 1}, {.gap = 8}) : s.ui.stack();
  for (const Landmark& town : towns) {
    const std::string name = landmark_town(s, town);
    auto card = s.ui.stack({.region = Region::Group,
                            .name = name,
                            .surface = Surface::Card,
                            .gap = 4,
                            .padding = 8,
                            .align = Align::Center});
    scene(s, town.main.hazard, town.weather(town.row.value),
          {.height = scene_height, .input = town.row.input, .drag = Drag::None, .high = high, .shows_value = false});
    s.ui.text(report::figure_text(s.text, town.row), {.size = Size::Title, .bold = true});
    s.ui.text(name, {.size = s.kiosk ? Size::Lead : Size::Body});
    auto tags = s.ui.row({.gap = 4, .align = Align::Center});
    mark_tags(s, town.row.marks);
  }
}

}  // namespace kijun::ui
