// A view as something to pass on: a link, or the HTML that embeds it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/state/state.h"

namespace kijun::ui {

// From the menu, the view that it was opened from is the one that is shared.
View shared_view(const State& state);

struct SharedLink {
  std::string url;
  std::vector<Message> left_out;  // what the view rests on and the link does not carry; empty if it opens the same
};
// `own_annexes`: the view rests on annexes that only this browser holds. A painted map or a drawing that would take the
// link past `most_bytes` is left out.
SharedLink shared_link(std::string_view page, State state, Language usual, bool own_annexes,
                       size_t most_bytes = SIZE_MAX);
// "このリンクには次のものが入らないため…", or "" if nothing is left out.
std::string left_out_text(const Strings& strings, const SharedLink& link);

Piece piece_on_show(const State& state);  // None if the shared view has none
std::string embed_code(std::string_view link, std::string_view title, Piece piece);

}  // namespace kijun::ui
