// Where the visitor is, from a press of 現在地から探す until they move on. It goes into no address and no storage.
#pragma once

#include <cstdint>

#include "core/areas/atlas.h"

namespace kijun::ui {

struct Whereabouts {
  // site/js/host.js answers with the last four.
  enum class Phase : uint8_t { NotAsked, Asking, Known, Refused, Unavailable, TimedOut };
  Phase phase = Phase::NotAsked;
  Position position;
  bool operator==(const Whereabouts&) const = default;
};

}  // namespace kijun::ui
