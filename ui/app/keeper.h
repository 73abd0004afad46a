// Keeps the address bar and the browser's storage in step with the state. A kiosk has none, as it keeps no visitor.
#pragma once

#include <string>

#include "ui/data/library.h"
#include "ui/data/memory.h"
#include "ui/state/actions.h"

namespace kijun::ui {

class Keeper {
 public:
  Keeper(Host& host, const Library& library, const Dispatch& dispatch);

  State first_state();  // the address, filled in from the last visit

  // `users_step`: the visitor did it, and no link. `opened`: the address bar no longer holds what was last written.
  void follow(const State& before, const State& after, bool users_step, bool opened);
  // Once the state's town is there: remembers it, and brings back its own figures unless a link has given some.
  void enter(const State& state, const Town& town);
  void keep_own(const State& before, const OwnFigures& typed);

 private:
  std::string address_of(const State& state) const;
  OwnFigures stored_own(const std::string& area) const;
  void remember(Memory memory);
  void store(std::string_view key, std::string_view value);

  Host& host_;
  const Library& library_;
  const Dispatch& dispatch_;
  const bool embedded_;
  std::string address_;
  Memory memory_;
  bool entered_ = false;
  bool storage_failed_ = false;
};

}  // namespace kijun::ui
