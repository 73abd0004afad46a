#include "core/cli/terminal.h"

#include <algorithm>
#include <cstdio>

#include "core/base/strings.h"
#include "core/base/text.h"

namespace kijun::cli {
namespace {

std::vector<std::string> waiting_lines;

// Imported text must not move the cursor or recolour the terminal.
std::string harmless(std::string_view text) {
  const std::string plain = strip_ruby(text);
  std::string line;
  for (size_t at = 0; at < plain.size();) {
    const char32_t c = next_char(plain, at);
    append_char(line, c < ' ' || (c >= 0x7F && c < 0xA0) ? ' ' : c);
  }
  return line;
}

size_t width_of(std::string_view text) {
  size_t width = 0;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_char(text, at);
    width += c >= 0x2E80 && (c < 0xFF61 || c > 0xFF9F) ? 2 : 1;
  }
  return width;
}

}  // namespace

void print_raw(std::string_view bytes) { (void)std::fwrite(bytes.data(), 1, bytes.size(), stdout); }

void print_line(std::string_view text) { print_raw(harmless(text) + "\n"); }

void print_error(std::string_view text) {
  (void)std::fflush(stdout);
  (void)std::fputs(("kijun: " + harmless(text) + "\n").c_str(), stderr);
}

void print_afterwards(std::string text) { waiting_lines.push_back(std::move(text)); }

void print_what_waits() {
  for (const std::string& line : waiting_lines) print_error(line);
}

void print_columns(const std::vector<std::vector<std::string>>& rows, size_t indent) {
  std::vector<size_t> widths;
  for (const std::vector<std::string>& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i + 1 < row.size(); ++i) widths[i] = std::max(widths[i], width_of(harmless(row[i])));
  }
  for (const std::vector<std::string>& row : rows) {
    std::string line(indent, ' ');
    for (size_t i = 0; i < row.size(); ++i) {
      const std::string cell = harmless(row[i]);
      line += cell;
      if (i + 1 < row.size() && widths[i] > 0) line.append(widths[i] - width_of(cell) + 2, ' ');
    }
    print_line(line.substr(0, line.find_last_not_of(' ') + 1));
  }
}

}  // namespace kijun::cli
