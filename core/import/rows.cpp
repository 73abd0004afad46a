#include "core/import/rows.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/import/clean.h"

namespace kijun {

std::vector<Row> rows_of(const Sheet& sheet, std::vector<Problem>* faults) {
  // No label of a real table reaches further; without a bound one tall cell would be copied into every row.
  constexpr int kTallest = 100;
  std::map<uint32_t, Row> by_index;
  for (const SheetCell& cell : sheet.cells) by_index.try_emplace(cell.row, Row{cell.row, cell.line, {}});

  std::set<std::string> reported;
  for (const SheetCell& cell : sheet.cells) {
    std::vector<std::string> spellings;
    const std::string text = clean_text(cell.text, &spellings);
    for (const std::string& spelling : spellings) {
      // In a PDF's grid the spelling is the extractor's, not the document's.
      if (faults == nullptr || sheet.merged || !reported.insert(spelling).second) continue;
      faults->push_back(fault_at(ProblemKind::Mended, cell.line, {"import.mark_spelling", {{"found", spelling}}}));
    }
    if (text.empty() && !sheet.merged) continue;
    auto row = by_index.find(cell.row);
    for (int n = 0; n < kTallest && row != by_index.end() && row->first - cell.row < cell.rows; ++n, ++row) {
      row->second.tokens.push_back({text, cell.column, cell.column + cell.columns, n == 0});
    }
  }

  std::vector<Row> rows;
  for (auto& [index, row] : by_index) {
    std::stable_sort(row.tokens.begin(), row.tokens.end(),
                     [](const Token& a, const Token& b) { return a.column < b.column; });
    if (!row.tokens.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

void mark_holes(std::vector<Row>& rows) {
  const auto ruled = [](const Row& row) {
    return row.tokens.size() > 1 || row.tokens[0].column > 0 || !row.tokens[0].fresh;
  };
  std::map<uint32_t, uint32_t> page_width;
  for (const Row& row : rows) {
    if (ruled(row)) page_width[row.line] = std::max(page_width[row.line], row.tokens.back().end);
  }
  for (Row& row : rows) {
    if (!ruled(row)) continue;
    std::vector<Token> tokens;
    uint32_t column = row.tokens[0].column;
    for (Token& token : row.tokens) {
      if (token.column > column) tokens.push_back({std::string(kUnreadable), column, token.column, true});
      column = std::max(column, token.end);
      tokens.push_back(std::move(token));
    }
    if (column < page_width[row.line]) tokens.push_back({std::string(kUnreadable), column, page_width[row.line], true});
    row.tokens = std::move(tokens);
  }
}

std::string text_of(const Row& row) {
  std::string text;
  for (const Token& token : row.tokens) {
    if (!token.text.empty()) text += (text.empty() ? "" : " ") + token.text;
  }
  return text;
}

Problem fault_at(ProblemKind kind, uint32_t line, Message message, std::string_view product) {
  Problem problem;
  problem.kind = kind;
  problem.message = std::move(message);
  problem.product = product;
  problem.line = line;
  return problem;
}

}  // namespace kijun
