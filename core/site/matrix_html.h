// A town's matrix as HTML, which site/figures.css lays out for a phone, a wide screen or a poster.
#pragma once

#include <string>
#include <string_view>

#include "core/report/matrix.h"

namespace kijun {

// Each cell is a link to its name's plain card. `root` leads from the page to the site's root: "" or "../".
std::string matrix_html(const Strings& strings, const report::Matrix& matrix, std::string_view root);

}  // namespace kijun
