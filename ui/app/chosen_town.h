// Loads the town that the state names, and rids the state of what does not apply there.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "ui/data/annex_loader.h"
#include "ui/data/library.h"

namespace kijun::ui {

class ChosenTown {
 public:
  ChosenTown(Library& library, const Dispatch& dispatch) : library_(library), dispatch_(dispatch) {}

  const std::shared_ptr<const Town>& town() const { return town_; }
  const Load& load() const { return load_; }  // why a chosen town is not there; ready, if it is a split city

  void sync(const State& state, Language language);
  // Drops values for zones and judgements that this town does not have: with a notice, if a link gave them.
  void check_zones(const State& state, const AnnexLoader& annexes);
  void link_opened();

 private:
  Library& library_;
  const Dispatch& dispatch_;
  std::shared_ptr<const Town> town_;
  Load load_;
  std::shared_ptr<const Town> not_held_;  // the last such town, made from `own_`
  OwnFigures own_;
  std::optional<std::string> zones_checked_for_;
  bool from_link_ = true;
};

}  // namespace kijun::ui
