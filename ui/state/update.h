// The one way in which the state changes. It is pure: no table, clock, storage or network.
#pragma once

#include "ui/state/actions.h"
#include "ui/state/state.h"

namespace kijun::ui {

State update(State state, const Action& action);

}  // namespace kijun::ui
