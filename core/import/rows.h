// A sheet row by row, with its text cleaned: the form in which the importer's parts read it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/import/problem.h"
#include "core/import/sheet.h"

namespace kijun {

struct Token {
  std::string text;  // empty only in a sheet with spans
  uint32_t column = 0;
  uint32_t end = 0;   // the column after it
  bool fresh = true;  // false where a merged cell reaches down from a row above
};

struct Row {
  uint32_t index = 0;  // SheetCell::row
  uint32_t line = 0;
  std::vector<Token> tokens;  // left to right
};

// Rows in which some cell starts. Each spelling of a footnote mark other than *1 is reported once in `faults`.
std::vector<Row> rows_of(const Sheet& sheet, std::vector<Problem>* faults = nullptr);

// Stands for what a grid has in a place but could not read.
inline constexpr std::string_view kUnreadable = "\uFFFD";
// Puts kUnreadable wherever a ruled row has no cell: unlike an empty cell, a criterion may well be there.
void mark_holes(std::vector<Row>& rows);

// The row's texts with a space between them.
std::string text_of(const Row& row);

// Something that the importer found at a line of the source, in the row of `product` if that is known.
Problem fault_at(ProblemKind kind, uint32_t line, Message message, std::string_view product = "");

}  // namespace kijun
