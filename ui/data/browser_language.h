// The language of a first visit.
#pragma once

#include <span>
#include <string_view>

#include "core/base/strings.h"

namespace kijun::ui {

// The first of the browser's languages ("fr-FR,en-GB,ja") that the site offers. Whoever reads none of them gets
// English if it is offered, and a browser that names no language gets the site's own first.
Language browser_language(std::string_view tags, std::span<const Language> offered);

}  // namespace kijun::ui
