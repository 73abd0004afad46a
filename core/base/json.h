// JSON for source files only (it is slow to compile): the one value type, and the one guarded way to parse it.
// There are no exceptions in the browser, so check a value's type before reading it.
#pragma once

#include <nlohmann/json.hpp>
#include <string_view>

#include "core/base/result.h"

namespace kijun {

using Json = nlohmann::ordered_json;

// Skips a BOM. Refuses broken syntax (with the line), a repeated key, and nesting deeper than 32.
Result<Json> parse_json(std::string_view text, std::string_view file);

// "" unless the object has a string under the key.
std::string text_at(const Json& object, const char* key);

// Never aborts on broken UTF-8. An indent of -1 gives one line.
std::string dump_json(const Json& value, int indent = -1);

}  // namespace kijun
