// Rules and verdicts in words, generated from the rule tree in any language. Results may hold ruby.
#pragma once

#include <string>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/evaluate.h"

namespace kijun {

std::string product_name(const Strings& strings, const Product& product);  // レベル3大雨警報
std::string hazard_name(const Strings& strings, Hazard hazard);
std::string tier_name(const Strings& strings, Tier tier);
std::string status_name(const Strings& strings, Status status);  // 達する, 達しない, 不明, 基準なし
std::string input_label(const Strings& strings, Input input);    // 平均風速
std::string format_value(const Strings& strings, Input input, Fixed value);  // "22 m/s", "はい", "7月15日"
std::string format_date(const Strings& strings, std::string_view iso_date);  // 令和8年5月28日, 28 May 2026

// Official words (a zone, an element, a judgement) in the reader's language. With no translation they stay
// Japanese, marked as such.
std::string phrase(const Strings& strings, std::string_view official);
// An office, a region or a station: in English if the strings know it, and otherwise as the table has it.
std::string place_name(const Strings& strings, std::string_view official);
std::string footnote_reading(const Strings& strings, const Footnote& footnote);

// JMA's everyday word for a value (非常に強い風), or "" if there is none.
std::string scale_word(const Strings& strings, Input input, Fixed value);

// A cell's criterion as a plain sentence; for an empty, lost or unread cell, what it is.
std::string plain_reading(const Strings& strings, const Criterion& criterion);

// The same as a nested list. An item that has items of its own says how they combine: 冬期である：次のいずれか.
struct ReadingItem {
  std::string text;
  std::vector<ReadingItem> items = {};
};
ReadingItem reading_list(const Strings& strings, const Criterion& criterion);

struct Question;  // core/rules/controls.h
// A judgement with what it speaks of, to be answered yes or no: 「最低気温が-5℃以下」の日が数日続く.
std::string question_text(const Strings& strings, const Question& question);

// Why a tier is met although a lower one of its hazard is not, or "" if that is not so.
std::string why_above(const Strings& strings, const Verdict& higher, const Verdict& lower);

std::string headline(const Strings& strings, const Product& product, Status status);  // 暴風警報の基準に達します
std::string describe(const Strings& strings, const Missing& missing);
std::string describe(const Strings& strings, const Product& product,
                     const Distance& distance);  // 暴風警報まで平均風速があと3 m/s

struct Estimate;  // core/rules/forecast.h
struct Contradiction;
std::string describe(const Strings& strings, const Estimate& estimate);
std::string describe(const Strings& strings, const Contradiction& contradiction);

// Why `to` is bounded, as a sentence: 24時間で20 cmなら、いちばん多い12時間には少なくとも10 cm降ります。
// `upper` picks the bound from above, where there are two.
std::string why_it_follows(const Strings& strings, Input from, Fixed figure, Input to, bool upper);

enum class Assumption : uint8_t;                                      // core/rules/assumptions.h
std::string describe(const Strings& strings, Assumption assumption);  // a whole sentence

// The clauses of one finding that are compared or asked, in the order of the wording.
struct Clause {
  Span span;  // in the cell's wording, for marking it up; empty if the clause is implied. Spans do not overlap
  Status status = Status::Unknown;
  std::string text;     // 平均風速 22 m/s は 20 m/s 以上
  bool marked = false;  // the text adds nothing to its marked wording but the value that was given
};
std::vector<Clause> clauses_of(const Strings& strings, const Finding& finding);

// What a verdict takes from figures of the forecast, each sentence once. The clauses say the same in place.
std::vector<std::string> inferences_of(const Strings& strings, const Verdict& verdict);

}  // namespace kijun
