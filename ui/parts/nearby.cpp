#include "ui/parts/nearby.h"

#include <algorithm>

#include "ui/parts/area_search.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr size_t kNearbyCount = 8;

// Says how the asking went, and returns the towns once it has gone well.
std::vector<Nearby> nearby_status(const Screen& s) {
  using Phase = Whereabouts::Phase;
  auto status = s.ui.live();
  const auto [phase, position] = s.state.whereabouts;
  if (phase == Phase::NotAsked) return {};
  if (phase > Phase::Known) {
    s.ui.notice(s.text(phase == Phase::Refused    ? "area.here.refused"
                       : phase == Phase::TimedOut ? "area.here.timed_out"
                                                  : "area.here.unavailable"));
    return {};
  }
  const Load& load = s.need(Data::Points);
  if (phase == Phase::Asking) s.ui.text(s.text("area.here.asking"), {.tone = Tone::Muted});
  if (phase == Phase::Asking || !loaded(s, load)) return {};
  std::vector<Nearby> towns = nearest_towns(s.library.areas(), s.library.points(), position, kNearbyCount);
  if (towns.empty()) {
    s.ui.notice(s.text("area.here.abroad"));
  } else {
    s.ui.text(s.text("area.here.choose"));
  }
  return towns;
}

}  // namespace

void nearby_button(const Screen& s) {
  auto row = s.ui.row();
  if (s.ui.button(s.text("area.here"), {.icon = Icon::Place})) {
    s.emit(Whereabouts{Whereabouts::Phase::Asking});
    s.emit(Locate{});
  }
  s.ui.text(s.text("area.here.private"), {.tone = Tone::Muted});
}

bool nearby_towns(const Screen& s) {
  auto part = s.ui.stack({.id = "nearby"});
  const std::vector<Nearby> towns = nearby_status(s);
  if (towns.empty()) return false;
  const Register& areas = s.library.areas();
  {
    auto list = s.ui.list(s.text("area.here.list"));
    for (const auto& [area, kilometres] : towns) {
      const std::string place = s.text("area.here.distance", {{"parent", parent_name(areas, *area, s.text.language())},
                                                              {"km", std::max(1LL, std::llround(kilometres))}});
      if (area_button(s, *area, place)) s.emit(ChooseArea{area->code});
    }
  }
  // The right town may be missing: a large one's point can be far away, and a few have none.
  if (const Prefecture* prefecture = areas.prefecture_of(*towns[0].area)) {
    const std::string name = prefecture_name(*prefecture, s.text.language());
    if (s.ui.button(s.text("area.here.other", {{"prefecture", name}}))) s.emit(Browse{prefecture->code});
  }
  return true;
}

}  // namespace kijun::ui
