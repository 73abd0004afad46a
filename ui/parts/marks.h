// The marks that say how far a criterion or a result can be trusted: 推定, 暫定基準, 架空 and the like.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/rules/evaluate.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct Caveat {
  std::string_view kind;  // its label is the text "app.mark.<kind>"
  std::string why;
  bool operator==(const Caveat&) const = default;
};

// Whatever bears on what the cell means: empty, lost, unread, inferred, provisional, coast only.
std::vector<Caveat> caveats_of(const Strings& text, const Town& town, const Product& product,
                               const Criterion& criterion);
// What was done to its wording, or noticed about it: corrected, note.
std::vector<Caveat> remarks_on(const Strings& text, const Cell& cell);
// Those of a result: fictional, inferred, provisional, the user's own, and coast only if nothing inland is met.
std::vector<Caveat> caveats_of(const Strings& text, const Town& town, const Verdict& verdict);
// Why no weather can decide some tier of the hazard below the 特別警報: a cell is lost or unread.
std::vector<Caveat> gaps_in(const Strings& text, const Town& town, Hazard hazard);
// Our readings, where no official definition was found, that this product is judged by.
std::vector<Caveat> assumptions_of(const Strings& text, const Town& town, const Product& product);

void add_new(std::vector<Caveat>& to, const std::vector<Caveat>& more);

void caveat_tags(const Screen& s, std::span<const Caveat> caveats);   // the labels, into a row that is open
void caveat_notes(const Screen& s, std::span<const Caveat> caveats);  // each label with its explanation

}  // namespace kijun::ui
