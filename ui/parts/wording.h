// Official wording on screen: footnote marks that open in place, and clauses marked as met, not met or unknown.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/report/describe.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// In Japanese the official wording leads and a reading is one tap away; in other languages it is the reverse.
inline bool official_leads(const Screen& s) { return s.text.language() == Language::Japanese; }

// Builds one paragraph piece by piece. `id` tells its notes from those of other paragraphs.
class Paragraph {
 public:
  Paragraph(const Screen& screen, std::string id) : s_(screen), id_(std::move(id)) {}

  void add(Span span) { spans_.push_back(std::move(span)); }
  void add_official(std::string_view wording, std::span<const Clause> clauses = {}, Tone tone = Tone::Normal);
  // Draws it, and beneath it the notes that are open.
  void show();

 private:
  std::string note_id(const std::string& mark) const { return "note:" + id_ + ":" + mark; }

  const Screen& s_;
  std::string id_;
  std::vector<Span> spans_;
};

// The height of a line of body text, with its ruby.
inline float line_height(const Screen& s) { return s.ui.em() * (s.text.language() == Language::Easy ? 2.1F : 1.5F); }

// A criterion's plain reading: a sentence, or a list if it has parts within parts.
bool reads_as_list(const Strings& text, const Criterion& criterion);
void reading_view(const Screen& s, const Criterion& criterion);

// A footnote in the reader's language, with the official text too where that is another.
void footnote_text(const Screen& s, const Footnote& footnote);

}  // namespace kijun::ui
