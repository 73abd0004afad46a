// Output for people and for programs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun::cli {

// To stdout as it is: for JSON and CSV, whole or in pieces.
void print_raw(std::string_view bytes);

// One line for a person: without ruby, and with control characters made harmless.
void print_line(std::string_view text = {});
// "kijun: …" on stderr, always on one line.
void print_error(std::string_view text);

// The same once the command has succeeded, so that a refusal stays the only line.
void print_afterwards(std::string text);
void print_what_waits();

// Rows with their columns lined up, counting Japanese characters as two wide.
void print_columns(const std::vector<std::vector<std::string>>& rows, size_t indent = 0);

}  // namespace kijun::cli
