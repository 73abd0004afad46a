// One part of a screen on a page of its own, with a state that its actions update.
#pragma once

#include "tests/ui/visit.h"
#include "ui/parts/screen.h"

namespace kijun::test {

class PartStand : public Visit {
 public:
  PartStand(ui::Point window, std::function<void(const ui::Screen&)> part);

  void choose_town(std::string_view code, const Catalog& tables = built_in_tables());
  void give(const std::vector<std::string>& settings);  // in place of the weather so far

  ui::State state;
  std::optional<Town> town;
  std::optional<TownAnnexes> annexes;

 private:
  std::optional<ui::Library> library_;
  std::vector<ui::Action> actions_;
  ui::Dispatch dispatch_;
};

}  // namespace kijun::test
