// The shape of every file of place data: comments, a line that names the format, and rows of tab-separated fields.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/base/result.h"

namespace kijun {

using DataRow = std::span<const std::string_view>;

// Gives each row to `take`, which says whether it is sound. A file that was cut short is refused.
std::optional<Error> read_data_file(std::string_view text, std::string_view file, std::string_view header,
                                    const std::function<bool(DataRow)>& take);

// Whole numbers with spaces between them. Empty if the field holds anything else.
std::vector<int> numbers_in(std::string_view field);

}  // namespace kijun
