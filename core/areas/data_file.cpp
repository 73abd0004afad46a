#include "core/areas/data_file.h"

#include "core/base/fixed.h"
#include "core/base/text.h"

namespace kijun {

std::optional<Error> read_data_file(std::string_view text, std::string_view file, std::string_view header,
                                    const std::function<bool(DataRow)>& take) {
  bool headed = false;
  size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (line.empty() || line.starts_with('#')) continue;
    if (headed ? !take(split(line, '\t')) : line != header) return Error{place_of(file, number), {"areas.broken_file"}};
    headed = true;
  }
  if (!headed || !text.ends_with('\n')) return Error{std::string(file), {"areas.broken_file"}};
  return std::nullopt;
}

std::vector<int> numbers_in(std::string_view field) {
  std::vector<int> numbers;
  for (const std::string_view word : split(field, ' ')) {
    const bool negative = word.starts_with('-');
    const std::optional<int> size = parse_digits(word.substr(negative ? 1 : 0));
    if (!size) return {};
    numbers.push_back(negative ? -*size : *size);
  }
  return numbers;
}

}  // namespace kijun
