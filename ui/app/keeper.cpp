#include "ui/app/keeper.h"

#include "ui/data/browser_language.h"
#include "ui/state/address.h"

namespace kijun::ui {

Keeper::Keeper(Host& host, const Library& library, const Dispatch& dispatch)
    : host_(host),
      library_(library),
      dispatch_(dispatch),
      embedded_(!host.fact("embedded").empty()),
      memory_(read_memory(host.recall(kMemoryKey))) {}

std::string Keeper::address_of(const State& state) const {
  return write_address(state, library_.settings().languages.front());
}

State Keeper::first_state() {
  const Settings& settings = library_.settings();
  const std::string fragment = host_.address();
  State state =
      read_address(fragment, memory_.language.value_or(browser_language(host_.fact("languages"), settings.languages)));
  state.preferences = memory_.preferences;
  if (state.area.empty()) {
    state.area = library_.has_table(memory_.area) && !embedded_ ? memory_.area : settings.home;
    if (fragment.empty() && !state.area.empty()) state.view = View::Table;
  }
  address_ = address_of(state);
  if (!fragment.empty() || !state.area.empty()) host_.set_address(address_, false);
  return state;
}

void Keeper::follow(const State& before, const State& after, bool users_step, bool opened) {
  std::string address = address_of(after);
  // A frame's history is that of the page around it, whose Back should leave that page.
  if (opened || address != address_) host_.set_address(address, is_new_page(before, after) && users_step && !embedded_);
  address_ = std::move(address);

  Memory memory = memory_;
  memory.preferences = after.preferences;
  if (users_step && after.language != before.language) memory.language = after.language;
  remember(std::move(memory));
}

void Keeper::remember_town(const std::string& code) {
  if (!embedded_) remember({code, memory_.language, memory_.preferences});
}

void Keeper::remember(Memory memory) {
  if (memory == memory_) return;
  memory_ = std::move(memory);
  if (host_.remember(kMemoryKey, write_memory(memory_)) == Stored::Done || storage_failed_) return;
  storage_failed_ = true;
  dispatch_(Notify{{"", Message("app.storage_failed")}});
}

}  // namespace kijun::ui
