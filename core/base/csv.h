// Splits UTF-8 CSV into rows without copying: quotes, any line end, a BOM, and comma, tab or semicolon.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

// The separator that the first lines use most outside quotes; a comma if none.
char guess_separator(std::string_view text);

class CsvReader {
 public:
  CsvReader(std::string_view text, char separator);

  // Moves to the next row that has a non-empty field. Fields are trimmed, and valid until the next call.
  bool next();
  const std::vector<std::string_view>& fields() const { return fields_; }
  size_t line() const { return line_; }              // where the row starts, from 1
  size_t offset() const { return at_; }              // bytes consumed
  bool unclosed_quote() const { return unclosed_; }  // the text ended inside quotes

 private:
  std::string_view quoted_field();

  std::string_view text_;
  char separator_;
  size_t at_ = 0;
  size_t line_ = 0;
  size_t next_line_ = 1;
  bool unclosed_ = false;
  std::vector<std::string_view> fields_;
  std::deque<std::string> unescaped_;
};

// One field of text for a CSV that we write: quoted if need be, and never taken for a formula by a spreadsheet.
std::string csv_text(std::string_view text);
// A field that was read, without the apostrophe that csv_text puts before a formula.
std::string_view without_guard(std::string_view field);

}  // namespace kijun
