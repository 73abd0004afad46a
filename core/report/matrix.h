// A town's table as one matrix of hazards against the four tiers. 基準表, the plain page and the first answer draw it.
// It holds texts alone, in one language and with their ruby, and points into nothing.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/town.h"

namespace kijun::report {

struct MatrixCell {
  enum class Kind : uint8_t {
    NoTier,   // the hazard has no such product, and so no card
    Above,    // the cell in the line above covers this line too
    Empty,    // the town's table has no criterion
    Lost,     // the table has one, but it was lost or not understood
    NotHeld,  // we do not have the town's table
    Words,
    Figure,
  };
  Kind kind = Kind::NoTier;
  Tier tier = Tier::Advisory;
  std::string key;                 // of its card
  std::string zone;                // as printed: the first of those that its figure is for
  std::string name;                // as people hear it: 暴風警報, also in English
  std::string title;               // with its translation and its zones
  std::string level;               // レベル3
  std::vector<std::string> words;  // as Gist::words. A Figure has "", the figure, and its unit
  std::string brief;               // where there is no room for the words: 20, 6時間前, 基準なし
  std::vector<std::string> marks;  // those of its footnotes, then ours: *2, 推定
  std::string said;                // all of it, for a screen reader
};

// The zones that have the same figures and marks.
struct MatrixLine {
  std::string zones;  // 陸上、海上; empty in the only line of a block
  std::array<MatrixCell, kTierCount> cells;
};

// A hazard. One whose figures are of several quantities has a block for each.
struct MatrixBlock {
  std::string title;     // 大雪
  std::string japanese;  // beside an English title: 強風・暴風
  std::string measure;   // 平均風速; with the zones of an only line
  std::string unit;      // that the brief figures leave out
  bool levelled = false;
  std::vector<MatrixLine> lines;
};

struct MatrixHead {
  std::string title;     // 危険警報
  std::string japanese;  // beside an English title
  std::string action;    // what its level calls for
};

struct MatrixNote {
  std::string label;  // *2, 推定; empty if it is on the whole matrix
  std::string text;
};

struct Matrix {
  std::array<MatrixHead, kTierCount> heads;  // lowest tier first, as the cells are
  std::vector<MatrixBlock> blocks;           // those with levels first
  std::vector<MatrixCell> advisories;        // the hazards that have no other tier
  std::vector<MatrixNote> notes;             // on the marks in its cells, and on the hazards that it leaves out
};

Matrix matrix_of(const Strings& strings, const Town& town);

// Every cell that opens a card, in the order of reading.
std::vector<const MatrixCell*> cells_of(const Matrix& matrix);

}  // namespace kijun::report
