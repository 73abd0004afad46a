// The marks that a command puts beside results (推定, 沿岸のみ), and below them what each means.
#pragma once

#include <string>
#include <vector>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/cli/terminal.h"
#include "core/report/marks.h"

namespace kijun::cli {

class Legend {
 public:
  explicit Legend(const Strings& strings) : strings_(strings) {}

  // Notes that these marks are in use. 架空 is left out, since it stands in the town's name.
  std::string labels(const std::vector<report::MarkNote>& notes) {
    std::string text;
    for (const report::MarkNote& note : notes) {
      if (note.kind == report::MarkKind::Fictional) continue;
      const std::vector<std::string> row = {"[" + note.label + "]", note.why};
      if (!contains(text, row[0])) text += row[0];
      add_once(rows_, row);
    }
    return text;
  }

  // The text, and after a space its labels.
  std::string marked(const std::string& text, const report::Marks& marks) {
    const std::string after = labels(notes_of(strings_, marks));
    return after.empty() ? text : text + " " + after;
  }

  void print() const {
    if (!rows_.empty()) print_line();
    print_columns(rows_);
  }

 private:
  const Strings& strings_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace kijun::cli
