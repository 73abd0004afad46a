#include "core/areas/postal.h"

#include <set>

#include "core/areas/data_file.h"
#include "core/areas/spelling.h"
#include "core/base/fixed.h"
#include "core/base/text.h"

namespace kijun {
namespace {

constexpr std::string_view kNeighbourhoodsHeader = "kijun-neighbourhoods 1";
constexpr int kPostalCodeCount = 10'000'000;

bool is_municipal_row(DataRow row) { return row.size() >= 2 && row[0].size() == 5 && parse_digits(row[0]); }

// The length of the postal code that the text starts with, or 0. A lot number goes on: 675-1234-5.
size_t postal_code_length(std::string_view text) {
  const size_t length = text.size() > 3 && (text[3] == '-' || text[3] == ' ') ? 8 : 7;
  if (text.size() < length || !parse_digits(text.substr(0, 3)) || !parse_digits(text.substr(length - 4, 4))) return 0;
  return text.size() > length && (is_digit(text[length]) || text[length] == '-') ? 0 : length;
}

}  // namespace

std::vector<std::string_view> PostalCodes::municipalities(int first, int last) const {
  std::vector<std::string_view> found;
  for (const Run& run : runs) {
    if (run.first > last || run.last < first) continue;
    if (found.empty() || found.back() != run.municipality) found.push_back(run.municipality);
  }
  return found;
}

Result<PostalCodes> read_postal_codes(std::string_view text, std::string_view file) {
  PostalCodes codes;
  const auto take = [&](DataRow row) {
    const std::vector<int> numbers = is_municipal_row(row) ? numbers_in(row[1]) : std::vector<int>();
    int end = 0;
    for (size_t at = 0; at + 1 < numbers.size(); at += 2) {
      const int gap = numbers[at];
      const int length = numbers[at + 1];
      if (gap < 0 || length < 1 || length > kPostalCodeCount - end - gap) return false;
      end += gap + length;
      codes.runs.push_back({end - length, end - 1, std::string(row[0])});
    }
    return end > 0;
  };
  if (auto error = read_data_file(text, file, "kijun-postal-codes 1", take)) return *error;
  return codes;
}

Result<Neighbourhoods> read_neighbourhoods(std::string_view text, std::string_view file) {
  Neighbourhoods all;
  const auto take = [&](DataRow row) {
    for (const std::string_view name : row.subspan(1)) {
      all.push_back({std::string(row[0]), std::string(name), fold_name(normalize(name))});
    }
    return is_municipal_row(row);
  };
  if (auto error = read_data_file(text, file, kNeighbourhoodsHeader, take)) return *error;
  return all;
}

Result<std::string> neighbourhoods_for(const Register& areas, std::string_view text, std::string_view file) {
  std::set<std::string_view> municipalities;
  for (const Area& area : areas.areas) {
    if (area.fictional || (!area.has_table() && areas.parts_of(area).empty())) continue;
    municipalities.insert(std::string_view(area.code).substr(0, 5));
    for (const Ward& ward : area.wards) municipalities.insert(ward.code);
  }
  std::set<std::string_view> wanted;
  const auto collect = [&](DataRow row) {
    if (municipalities.contains(row[0])) wanted.insert(row.begin() + 1, row.end());
    return is_municipal_row(row);
  };
  if (auto error = read_data_file(text, file, kNeighbourhoodsHeader, collect)) return *error;

  std::string kept(text.substr(0, text.find(kNeighbourhoodsHeader) + kNeighbourhoodsHeader.size() + 1));
  read_data_file(text, file, kNeighbourhoodsHeader, [&](DataRow row) {
    std::string names;
    for (const std::string_view name : row.subspan(1)) {
      if (wanted.contains(name)) names.append("\t").append(name);
    }
    if (!names.empty()) kept.append(row[0]).append(names).append("\n");
    return true;
  });
  return kept;
}

PostalQuery take_postal_code(std::string_view normalized) {
  std::string text;
  bool signed_as_postal = false;
  for (size_t at = 0; at < normalized.size();) {
    const char32_t c = next_char(normalized, at);
    const bool sign = c == U'〒' || c == U'〶' || c == U'〠' ||
                      (c == 'T' && at == 1 && normalized.size() > 7 && is_digit(normalized[1]));
    signed_as_postal = signed_as_postal || sign;
    // An input method turns a hyphen into the long vowel mark.
    append_char(text, sign ? U' ' : c == U'ー' && !text.empty() && is_digit(text.back()) ? U'-' : c);
  }
  signed_as_postal = signed_as_postal || contains(text, "郵便番号");
  text = replace_all(replace_all(replace_all(text, "郵便番号", " "), " -", "-"), "- ", "-");
  for (size_t at = 0; at < text.size(); ++at) {
    const bool starts_word = at == 0 || contains(" ,:(", text.substr(at - 1, 1));
    const size_t length = starts_word ? postal_code_length(std::string_view(text).substr(at)) : 0;
    if (length == 0) continue;
    return {text.substr(at, 3) + text.substr(at + length - 4, 4), signed_as_postal || length > 7,
            text.substr(0, at) + " " + text.substr(at + length)};
  }
  return {"", signed_as_postal, text};
}

}  // namespace kijun
