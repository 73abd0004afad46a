// One spelling for what extractors and people write in many ways: characters, footnote marks, line breaks, spaces.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

// One line of normalised text with its marks as " *1". No word changes, so this needs no Correction.
// `spellings` gets each way of writing a mark that was respelled, with N for its number ("<sup>*N</sup>").
std::string clean_text(std::string_view text, std::vector<std::string>* spellings = nullptr);

// Cleaned text without spaces or marks, as labels are compared: they may be set vertically or letter-spaced.
std::string bare(std::string_view text);

}  // namespace kijun
