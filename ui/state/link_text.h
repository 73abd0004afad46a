// A painted map and a drawn series as short texts for a link, and whether an address has room for one.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "ui/state/address_keys.h"
#include "ui/state/grid_state.h"
#include "ui/state/timeline_state.h"

namespace kijun::ui {

// "surface_index:60:41480043-3,41480053/soil_index:200:41480043": for each input and value, the cells that have it.
// A dash counts cells eastwards.
std::string paint_text(const Dabs& dabs);
std::optional<Dabs> parse_paint(std::string_view text);

// "48/wind:5,13_3,0_44/temp:_47,2": the hours, then each input's values. An underscore counts hours that have the same
// value, and a gap has no figure.
std::string drawing_text(const Series& drawn);
std::shared_ptr<const Series> parse_drawing(std::string_view text);  // null if it is none

// Whether `text`, which needs no escapes, can be added to the keys and leave `spare` bytes of the address for others.
bool has_room(const AddressKeys& keys, std::string_view text, size_t spare);

}  // namespace kijun::ui
