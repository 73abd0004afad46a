// Where the time line's weather comes from: a preset, a drawing or a file; and how far the work on it has come.
#pragma once

#include "core/rules/inputs.h"
#include "core/series/series.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

void source_list(const Screen& s);
void station_list(const Screen& s);    // of a loaded file that has several
void source_buttons(const Screen& s);  // to draw, to open a file, and to undo either
void drawing_controls(const Screen& s, const Series& drawn);

// The question of which station, progress with a way to cancel, or why there is no result.
void work_status(const Screen& s);

// The keyboard's way to draw: the value at the moment on show, or a list of values from it on.
void typing_controls(const Screen& s, const Series& drawn, Input input, size_t step);

}  // namespace kijun::ui
