// Loading annex files, listing and removing them, and typing in surge heights.
#pragma once

#include "core/grid/annex_part.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

void annex_progress(const Screen& s);    // of the file being read, and what the last ones brought
void removal_question(const Screen& s);  // a dialog, while something is about to be removed
void annex_files(const Screen& s);
void coast_form(const Screen& s, const AnnexPart* typed);

}  // namespace kijun::ui
