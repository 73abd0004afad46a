// A view as something to pass on: a link, or the HTML that embeds it.
#pragma once

#include <string>
#include <string_view>

#include "ui/state/state.h"

namespace kijun::ui {

// From the menu, the view that it was opened from is the one that is shared.
View shared_view(const State& state);
std::string link_to(std::string_view page, State state, Language usual);
std::string embed_code(std::string_view link, std::string_view title);

}  // namespace kijun::ui
