#include "core/import/clean.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/rules/zones.h"
#include "core/table/table.h"

namespace kijun {
namespace {

struct Spelling {
  std::string_view open;
  std::string_view close;
};
// A spelling comes before any that is a prefix of it.
constexpr std::array<Spelling, 15> kSpellings = {{{"<sup>*", "</sup>"},
                                                  {"<sup>\\*", "</sup>"},
                                                  {"<sup>※", "</sup>"},
                                                  {"\\*<sup>", "</sup>"},
                                                  {"*<sup>", "</sup>"},
                                                  {"※<sup>", "</sup>"},
                                                  {"$^{*", "}$"},
                                                  {"^{*", "}"},
                                                  {"^{※", "}"},
                                                  {"(*", ")"},
                                                  {"(※", ")"},
                                                  {"^*", ""},
                                                  {"\\*", ""},
                                                  {"※", ""},
                                                  {"*", ""}}};

std::string respell_marks(std::string_view text, std::vector<std::string>* spellings) {
  std::string out;
  while (!text.empty()) {
    size_t taken = 0;
    for (const auto& [open, close] : kSpellings) {
      if (text.front() != open.front() || !text.starts_with(open)) continue;
      const size_t end = std::min(text.find_first_not_of("0123456789", open.size()), text.size());
      if (end == open.size() || !text.substr(end).starts_with(close)) continue;
      taken = end + close.size();
      out += " *" + std::string(text.substr(open.size(), end - open.size()));
      // Or a figure that follows a closed mark would join its number.
      if (taken < text.size() && is_digit(text[taken])) out += ' ';
      if (spellings != nullptr && open != "*") spellings->push_back(std::string(open) + "N" + std::string(close));
      break;
    }
    if (taken == 0) out += text[taken++];
    text.remove_prefix(taken);
  }
  return out;
}

bool ends_with_mark(std::string_view text) {
  const size_t before = text.find_last_not_of("0123456789");
  return before != std::string_view::npos && before + 1 < text.size() && text[before] == '*';
}

// Japanese wraps anywhere, so a break is a space only where the next line starts something of its own.
bool break_is_space(std::string_view before, std::string_view after) {
  size_t at = 0;
  const char32_t first = next_char(after, at);
  if ((first >= U'①' && first <= U'⑳') || first == '*' || first == U'【' || ends_with_mark(before)) return true;
  // Two figures must never become one.
  if (is_digit(first) && is_digit(before.back())) return true;
  const size_t word_end = after.find_first_of(" :");
  if (word_end != std::string_view::npos) {
    const std::string_view word = after.substr(0, word_end);
    const bool item_number = is_digit(first) && word.size() <= 2;
    if (item_number || after[word_end] == ':' || looks_like_zone(word)) return true;
  }
  const bool after_unit = before.ends_with("m/s") || before.ends_with("cm") || before.ends_with('%');
  return after_unit && is_kanji(first) && first != U'以' && first != U'未';
}

}  // namespace

std::string clean_text(std::string_view text, std::vector<std::string>* spellings) {
  std::string folded = normalize(text);
  for (const std::string_view line_end : {"<br>", "<br/>", "<br />", "\r"})
    folded = replace_all(folded, line_end, "\n");
  constexpr std::array<std::string_view, 9> kRaised = {"¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  for (size_t i = 0; i < kRaised.size() && contains(folded, "*"); ++i) {
    folded = replace_all(folded, "*" + std::string(kRaised[i]), "^{*" + std::to_string(i + 1) + "}");
  }
  folded = replace_all(respell_marks(folded, spellings), "\\~", "~");

  std::string out;
  for (const std::string_view raw : split(folded, '\n')) {
    const std::string_view line = trim(raw);
    if (line.empty()) continue;
    if (!out.empty() && break_is_space(out, line)) out += ' ';
    for (const char c : line) {
      const bool space = static_cast<unsigned char>(c) <= ' ';
      if (!space || !out.ends_with(' ')) out += space ? ' ' : c;
    }
  }
  return out;
}

std::string bare(std::string_view text) {
  std::string out;
  size_t at = 0;
  // Every cell is tried as every label, and few have a mark.
  for (const FootnoteMark& mark : contains(text, "*") ? marks_in(text) : std::vector<FootnoteMark>()) {
    out += text.substr(at, mark.span.begin - at);
    at = mark.span.end;
  }
  out += text.substr(at);
  return replace_all(out, " ", "");
}

}  // namespace kijun
