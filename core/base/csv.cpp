#include "core/base/csv.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun {
namespace {

// Behind apostrophes too, so that a text which starts with one of its own comes back whole.
bool is_formula(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
  return normalize(trim(text)).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
}

}  // namespace

char guess_separator(std::string_view text) {
  constexpr size_t kSample = 16384;
  size_t commas = 0;
  size_t tabs = 0;
  size_t semicolons = 0;
  bool quoted = false;
  for (const char c : text.substr(0, kSample)) {
    if (c == '"') quoted = !quoted;
    if (quoted) continue;
    commas += c == ',' ? 1 : 0;
    tabs += c == '\t' ? 1 : 0;
    semicolons += c == ';' ? 1 : 0;
  }
  if (tabs > commas && tabs >= semicolons) return '\t';
  return semicolons > commas ? ';' : ',';
}

CsvReader::CsvReader(std::string_view text, char separator) : text_(text), separator_(separator) {
  if (text_.starts_with("\uFEFF")) at_ = 3;
}

std::string_view CsvReader::quoted_field() {
  const size_t start = ++at_;
  bool doubled = false;
  for (; at_ < text_.size(); ++at_) {
    if (text_[at_] == '\n') ++next_line_;
    if (text_[at_] != '"') continue;
    if (!text_.substr(at_ + 1).starts_with('"')) break;
    doubled = true;
    ++at_;
  }
  const std::string_view field = text_.substr(start, at_ - start);
  unclosed_ = at_ == text_.size();
  if (!unclosed_) ++at_;
  return doubled ? unescaped_.emplace_back(replace_all(field, "\"\"", "\"")) : field;
}

bool CsvReader::next() {
  while (at_ < text_.size()) {
    fields_.clear();
    unescaped_.clear();
    line_ = next_line_++;
    for (bool more = true; more;) {
      while (at_ < text_.size() && text_[at_] == ' ') ++at_;
      const std::string_view quoted = at_ < text_.size() && text_[at_] == '"' ? quoted_field() : std::string_view();
      const size_t start = at_;
      while (at_ < text_.size() && text_[at_] != separator_ && text_[at_] != '\n' && text_[at_] != '\r') ++at_;
      std::string_view field = trim(text_.substr(start, at_ - start));
      // Text after a closing quote is kept, so that a broken field fails where it is read.
      if (!quoted.empty()) field = field.empty() ? trim(quoted) : unescaped_.emplace_back(quoted).append(field);
      fields_.push_back(field);
      more = at_ < text_.size() && text_[at_] == separator_;
      if (more) ++at_;
    }
    if (at_ < text_.size() && text_[at_] == '\r') ++at_;
    if (at_ < text_.size() && text_[at_] == '\n') ++at_;
    if (std::any_of(fields_.begin(), fields_.end(), [](std::string_view field) { return !field.empty(); })) return true;
  }
  return false;
}

std::string_view without_guard(std::string_view field) {
  return field.starts_with('\'') && is_formula(field) ? field.substr(1) : field;
}

std::string csv_text(std::string_view text) {
  std::string field = is_formula(text) ? "'" : "";
  field += text;
  if (field.find_first_of(",\";\t\r\n") == std::string::npos) return field;
  return "\"" + replace_all(field, "\"", "\"\"") + "\"";
}

}  // namespace kijun
