// The marks that say how far a criterion or a result can be trusted: 推定, 仮定, 暫定基準 and the like.
// Which marks a thing bears is decided here alone. The screens, the plain pages and the command only show them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/assumptions.h"
#include "core/rules/evaluate.h"

namespace kijun::report {

enum class MarkKind : uint8_t {
  Fictional,      // 架空
  Empty,          // 基準なし
  Lost,           // 欠落
  NotHeld,        // 未収録
  Unread,         // 判定できない文
  Inferred,       // 推定
  Provisional,    // 暫定基準
  Coming,         // 暫定基準の予定
  UsersOwn,       // 自分で入力した基準
  OnlyIfCoastal,  // 沿岸のみ
  Assumed,        // 仮定
  Corrected,      // 訂正
  Note,           // 注記
};

// A mark holds no text, so it is cheap to find for every town of a map. It points into the Town.
struct Mark {
  MarkKind kind = MarkKind::Note;
  std::string_view reason;               // the key of its explanation
  const Criterion* criterion = nullptr;  // the cell that the explanation quotes, if any
  const Correction* correction = nullptr;
  bool scaled = false;               // a provisional threshold is a share of the annex's
  const Overlay* overlay = nullptr;  // provisional criteria, in force or to come
  Assumption assumption = Assumption::End;
  bool operator==(const Mark&) const = default;
};
using Marks = std::vector<Mark>;

// Those of one cell, as it stands in the row of `product`. `zone` narrows a cell that names several.
Marks marks_of(const Town& town, const Product& product, const Criterion& criterion, int zone = -1);
// Those of a result: of the cells that it rests on, cited ones included. 沿岸のみ only if no inland zone shares it.
Marks marks_of(const Town& town, const Verdict& verdict);
// Why no weather can decide some tier of the hazard below the 特別警報: a cell is lost, unread or not held, or has no
// row.
Marks gaps_in(const Town& town, Hazard hazard);

// How many loaded cells a result from an annex rests on, as a sentence; or "".
std::string cells_note(const Strings& strings, const Verdict& verdict);

void add_new(Marks& to, std::span<const Mark> more);
bool has(std::span<const Mark> marks, MarkKind kind);
Marks without(Marks marks, MarkKind kind);

// Whether the mark bears on a cell's figure. The others (訂正, 注記, 仮定) can have their explanation folded away.
bool is_pressing(MarkKind kind);

std::string label_of(const Strings& strings, MarkKind kind);
std::vector<std::string> labels_of(const Strings& strings, std::span<const Mark> marks);  // each kind once
// The names that JSON and CSV give, each once: inferred, lost, corrected, provisional, assumed, users_own and
// only_if_coastal. The other kinds have keys of their own there.
std::vector<std::string> public_names(std::span<const Mark> marks);

// A mark in words.
struct MarkNote {
  MarkKind kind = MarkKind::Note;
  std::string label;  // 推定
  std::string why;
  bool operator==(const MarkNote&) const = default;
};
std::vector<MarkNote> notes_of(const Strings& strings, std::span<const Mark> marks);  // none twice

}  // namespace kijun::report
