#include "tests/ui/part_stand.h"

#include <utility>

#include "ui/data/errands.h"
#include "ui/state/update.h"

namespace kijun::test {

PartStand::PartStand(ui::Point window, std::function<void(const ui::Screen&)> part) : Visit(window) {
  library_.emplace(host);
  host.clock = 1000;
  start([this, part = std::move(part)](ui::Ui& ui) {
    for (const ui::Action& action : std::exchange(actions_, {})) state = ui::update(std::move(state), action);
    dispatch_ = [this](ui::Action action) {
      if (const auto* errand = std::get_if<ui::Errand>(&action)) return run_errand(*errand, host, *library_, dispatch_);
      actions_.push_back(std::move(action));
    };
    const Weather weather = weather_of(state.scenario);
    library_->sync();
    ui::Cache cache;
    auto pane = ui.pane({.padding = 0});
    part({.ui = ui,
          .host = host,
          .state = state,
          .text = strings(state.language),
          .library = *library_,
          .cache = cache,
          .town = town ? &*town : nullptr,
          .annexes = annexes ? &*annexes : nullptr,
          .weather = weather,
          .dispatch = dispatch_});
    if (!actions_.empty()) host.wake_after(0);
  });
}

void PartStand::choose_town(std::string_view code, const Catalog& tables) {
  state.area = code;
  town = compile_town(tables.find(code), code);
  REQUIRE(town);
  settle();
}

void PartStand::give(const std::vector<std::string>& settings) {
  const Result<Scenario> scenario = parse_scenario(settings);
  REQUIRE(scenario);
  state.scenario = *scenario;
  settle();
}

}  // namespace kijun::test
