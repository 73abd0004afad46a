// How the clauses of one sentence group. The parser only lists them with their joints; here the conventions of
// docs/rules.md choose a reading, and where they leave two, the sentence is flagged with both.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/rules/grammar/parser.h"

namespace kijun::grammar {

enum class Joint : uint8_t {
  Side,   // white space alone
  Comma,  // a comma alone, which also lists alternatives
  Of,     // の: what came before describes what follows
  And,
  Or,
};

// A clause, and what joins it to the one before.
struct Part {
  Joint joint = Joint::Side;
  bool comma = false;           // the joint has one
  Ending after = Ending::Open;  // how the clause before it ended
  Node node;
  Span span;                  // with its spell
  std::optional<Node> spell;  // the spell that follows it, without what it covers
};

std::variant<Node, Unread> group_sentence(std::string_view wording, std::vector<Part> parts);

// Whether two of the conditions measure one input, as 20m/s 25m/s does, which has lost its zones.
bool repeats_input(const std::vector<Node>& conditions);

std::string words_in(std::string_view wording, Span span);

// The flags for wording with two readings. Each reading is the wording itself, with brackets or words added.
Unread two_readings(std::string_view wording, Span span, const std::string& one, const std::string& other);
Unread all_or_any(std::string_view wording, const std::vector<Span>& parts);
// What follows `last` within `whole` may speak of that last stretch alone, or of all that comes before.
Unread last_or_all(std::string_view wording, Span whole, Span last);

}  // namespace kijun::grammar
