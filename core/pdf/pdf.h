// Rebuilds the ruled tables of a PDF from its geometry: what site/js/pdf/extract.js saw drawn on each page.
#pragma once

#include <string_view>

#include "core/base/result.h"
#include "core/base/sheet.h"

namespace kijun {

inline constexpr size_t kMaxGeometryBytes = size_t{64} << 20;

// Whether the text is the extractor's output.
bool is_pdf_geometry(std::string_view text);

// Texts are normalized, with wrapped lines joined and raised text in <sup>. What is drawn in a cell but cannot be read
// is U+FFFD, and a place whose cell is in doubt has no cell: neither may be taken for an empty cell.
// Also gives the error for a file that the extractor refused.
Result<Sheet> sheet_from_pdf(std::string_view geometry, std::string_view file);

}  // namespace kijun
