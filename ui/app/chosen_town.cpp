#include "ui/app/chosen_town.h"

#include "core/rules/evaluate.h"
#include "ui/screens/views.h"

namespace kijun::ui {

void ChosenTown::link_opened() {
  from_link_ = true;
  zones_checked_for_.reset();
}

void ChosenTown::sync(const State& state, Language language) {
  town_.reset();
  load_ = {.ready = true};
  if (state.area.empty()) return;
  const Area* area = library_.areas().find(state.area);
  if (area == nullptr) {
    load_ = library_.find_areas(state.area).load;
    if (!load_.ready) return;
    const Result<const Area*> meant = library_.resolve_area(state.area, language);
    if (!meant) return dispatch_(SettleArea{meant.error()});
    return dispatch_(SettleArea{(*meant)->code});
  }
  const bool split = !area->has_table() && !library_.areas().parts_of(*area).empty();
  if (!area->has_table() && !split) {
    if (!not_held_ || not_held_->area->code != area->code || own_ != state.own) {
      not_held_ = std::make_shared<const Town>(town_without_table(area->code, area->name, own_ = state.own));
    }
    town_ = not_held_;
    return;
  }
  if (state.own != OwnFigures()) {
    dispatch_(SetOwnFigures{{}, false});
    dispatch_(Notify{{"", Message("own.has_table")}});
  }
  if (split) return;
  load_ = library_.load_town(*area);
  if (load_.ready) town_ = library_.town();
}

void ChosenTown::check_zones(const State& state, const AnnexLoader& annexes) {
  if (!town_ || !needs_town(state.view) || zones_checked_for_ == state.area) return;
  if (!annexes.ready() || annexes.failed()) return;  // cells and coasts are zones too
  zones_checked_for_ = state.area;
  for (const Setting& setting : state.scenario.settings) {
    if (setting.zone.empty() || is_preset_key(library_.presets(), setting)) continue;
    const std::optional<Error> refusal = check_setting(*town_, setting, annexes.annexes().get());
    if (!refusal) continue;
    dispatch_(ClearValue{setting.input, setting.zone});
    if (!from_link_) continue;
    dispatch_(Notify{{"", Message("address.not_in_town")}});
    dispatch_(Notify{*refusal});
  }
  from_link_ = false;
}

}  // namespace kijun::ui
