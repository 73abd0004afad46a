// The marks that a command puts beside results (推定, 沿岸のみ), and below them what each means.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/cli/terminal.h"
#include "core/rules/evaluate.h"

namespace kijun::cli {

inline std::vector<std::string> marks_of(const Verdict& verdict) {
  std::vector<std::string> kinds;
  if (verdict.basis != Basis::Stated) kinds.emplace_back(key_of(verdict.basis));
  if (verdict.provisional) kinds.emplace_back("provisional");
  return kinds;
}

class Legend {
 public:
  explicit Legend(const Strings& strings) : strings_(strings) {}

  // Notes that these kinds of mark are in use.
  std::string labels(const std::vector<std::string>& kinds) {
    used_.insert(kinds.begin(), kinds.end());
    std::string text;
    for (const std::string& kind : kinds) text += label_of(kind);
    return text;
  }

  void print() const {
    std::vector<std::vector<std::string>> rows;
    rows.reserve(used_.size());
    for (const std::string& kind : used_) {
      rows.push_back(
          {label_of(kind), strings_(kind == "provisional" ? "app.why.cites_provisional" : "app.why." + kind)});
    }
    if (!rows.empty()) print_line();
    print_columns(rows);
  }

 private:
  std::string label_of(const std::string& kind) const { return "[" + strings_("app.mark." + kind) + "]"; }

  const Strings& strings_;
  std::set<std::string> used_;
};

}  // namespace kijun::cli
