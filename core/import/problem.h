// Something in a table that a person should know about: found by the importer, or by a review.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/base/strings.h"
#include "core/table/table.h"

namespace kijun {

// The gravest first.
enum class ProblemKind : uint8_t {
  Unread,    // the grammar does not understand the wording, so the cell is `unknown`
  Order,     // a lower tier's threshold lies beyond a higher tier's
  Missing,   // a row, a footnote, or a region's municipalities
  Lost,      // it is not known which wording applies to these regions
  Inferred,  // assigned to its regions by inference
  Mended,    // changed on import, or by an official
  Noted,     // shown as found, with a remark
};
std::string_view key_of(ProblemKind kind);  // "unread", …; its name is the text "problem.<key>"

struct Problem {
  ProblemKind kind = ProblemKind::Noted;
  Message message;
  int cell = -1;        // in Table::cells, or in the overlay's
  int overlay = -1;     // in Table::overlays
  std::string product;  // the code of the row concerned, where there is no cell
  Span span;            // in the cell's wording
  uint32_t line = 0;    // in the source, if the importer found it
};

// "暴風警報 (多摩西部) 陸上 平均風速"
std::string cell_label(const Strings& strings, const Cell& cell);
// A cell of the table, or for an overlay of 0 or more, of that overlay. Null if there is none.
const Cell* cell_at(const Table& table, int overlay, int cell);

// What is the matter. These need the staff's texts.
std::string explain(const Strings& strings, const Problem& problem);
// The same, after the cell or row.
std::string describe(const Strings& strings, const Table& table, const Problem& problem);

}  // namespace kijun
