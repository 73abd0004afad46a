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
  void remember_town(const std::string& code);

 private:
  std::string address_of(const State& state) const;
  void remember(Memory memory);

  Host& host_;
  const Library& library_;
  const Dispatch& dispatch_;
  const bool embedded_;
  std::string address_;
  Memory memory_;
  bool storage_failed_ = false;
};

}  // namespace kijun::ui
