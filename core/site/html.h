// The only ways in which text gets into a page, so that whatever was imported stays text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"

namespace kijun {

// Safe between tags, and in a quoted attribute.
std::string escape_html(std::string_view text);

// `start` is the start tag without its brackets, as in "p class=note"; `html` is taken as it is.
std::string element(std::string_view start, std::string_view html);
std::string link(std::string_view address, std::string_view html);

// JavaScript or JSON that cannot end the <script> it stands in.
std::string script_text(std::string_view code);

// A file as an inert block, which site/js/inline_files.js reads.
void append_inline_file(std::string& html, std::string_view name, std::string_view bytes);

// A site's pages are Japanese, with English where a visitor may be stuck.
struct PageTexts {
  Strings japanese;
  Strings english;
};

struct Slot {
  std::string_view name;
  std::string_view html;
};
// Replaces {{name}} by its slot, and {{ja:key}} and {{en:key}} by that text. What is put in is not searched again.
std::string fill_template(std::string_view page, const PageTexts& texts, const std::vector<Slot>& slots);

}  // namespace kijun
