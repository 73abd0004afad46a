// Does what screens ask of the browser and of the library.
#pragma once

#include "ui/data/library.h"
#include "ui/state/actions.h"

namespace kijun::ui {

// Call it in the frame that asked. Answers come to `dispatch`, which must outlive them.
void run_errand(const Errand& errand, Host& host, Library& library, const Dispatch& dispatch);

}  // namespace kijun::ui
