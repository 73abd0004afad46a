// Tables as a site serves them: every distinct text and cell once, so that the whole nation is one small download.
// Criteria JSON is the format to keep, but earlier packs stay readable: a saved kiosk.html can be loaded to go on from.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/areas/catalog.h"
#include "core/base/result.h"

namespace kijun {

std::string pack_tables(const std::vector<Catalog::Entry>& tables);

// In the order given. An area's table is the entry whose id is its Area::table.
Result<std::vector<Catalog::Entry>> unpack_tables(std::string_view text, std::string_view file);

}  // namespace kijun
