#include "core/import/entries.h"

#include <algorithm>
#include <span>
#include <utility>

#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/rules/grammar/lexicon.h"
#include "core/rules/zones.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

using RowTokens = std::span<const Token>;

const Token& take(RowTokens& tokens) {
  const Token& token = tokens.front();
  tokens = tokens.subspan(1);
  return token;
}

bool has_figure(std::string_view text) { return bare(text).find_first_of("0123456789") != std::string::npos; }

// 冬期, 5~9月 11m/s
bool starts_with_period(std::string_view text) {
  return grammar::ends_with_any(text.substr(0, text.find_first_of(" :")), "月|日|期|季|旬");
}

std::string marks_of(std::string_view text) {
  std::string marks;
  for (const FootnoteMark& mark : marks_in(text)) marks += " *" + mark.mark;
  return marks;
}

// How tables draw "no criterion", when they do not leave the cell blank.
bool is_blank(std::string_view text) {
  return text.empty() || text == "ー" || text.find_first_not_of("-/\\") == std::string_view::npos;
}

std::string joined(RowTokens tokens) {
  std::string text;
  for (const Token& token : tokens) text += (text.empty() ? "" : " ") + token.text;
  return text;
}

// A cell that is merged downwards comes again in each row. 5m/s under 25m/s is no such repeat.
bool repeats(std::string_view above, std::string_view wording) {
  if (!above.ends_with(wording)) return false;
  above.remove_suffix(wording.size());
  return above.empty() || !is_digit(wording.front()) || above.find_last_of("0123456789.-") != above.size() - 1;
}

bool is_any_label(const Token& token) {
  return read_tier(token.text) || read_row_label(token.text) || products_of_element(token.text) != 0;
}

class EntryReader {
 public:
  EntryReader(Layout layout, std::vector<Problem>& faults) : layout_(layout), faults_(faults) {}

  void read(const Row& row) {
    std::vector<Token> kept;
    for (const Token& token : row.tokens) {
      // A spreadsheet whose merged cells were filled in repeats them. Regions may really have the same wording.
      const bool repeat = layout_ != Layout::Unassigned && !kept.empty() && kept.back().text == token.text;
      if (!repeat && !is_blank(token.text)) kept.push_back(token);
    }
    RowTokens tokens = kept;
    read_heading(tokens);
    if (tokens.empty() || passes_over(row, tokens)) return;

    Entry entry;
    entry.line = row.line;
    entry.row = row.index;
    const RowTokens all = tokens;
    const bool starts = read_heads(tokens, entry);
    const bool labelled = entry.label.products != 0;
    const bool headed = labelled || !entry.element.empty() || !entry.zone.empty();
    // In text, a line break inside a cell puts the rest at the start of a line.
    const bool runs_on = all[0].column > label_column_ || (layout_ == Layout::Text && all[0].column == 0 &&
                                                           (all.size() == 1 || starts_with_period(all[0].text)));
    if (std::any_of(tokens.begin(), tokens.end(), is_any_label) || (!headed && !runs_on)) {
      // With its label unreadable, it may be part of the row above.
      if (contains(all[0].text, kUnreadable) && open_) entries_.back().lost = true;
      entry.stray = true;
      entry.wording = joined(all);
      entry.element = entry.zone = "";
    } else {
      const bool shifted = labelled ? all[0].column <= tier_column_ : all[0].column <= label_column_ && headed;
      if (shifted && layout_ != Layout::Spans) report(entry, ProblemKind::Mended, {"import.lost_column"});
      read_wording(tokens, entry);
      if (!starts && goes_on(entry)) return extend(entries_.back(), entry);
    }
    // A line that cannot be placed may be the rest of the wording above, and add a condition to it.
    if (open_ && (entry.stray || !headed) && !is_any_label(all[0]) &&
        (all[0].text.starts_with("雪") || (has_figure(all[0].text) && entries_.back().zone.empty())))
      entries_.back().lost = true;
    entry.heading = std::exchange(heading_, std::nullopt);
    open_ = !entry.stray;
    entries_.push_back(std::move(entry));
  }

  std::vector<Entry> finish() { return std::move(entries_); }

 private:
  static void report(Entry& entry, ProblemKind kind, Message message) {
    entry.faults.push_back(fault_at(kind, entry.line, std::move(message)));
  }

  void read_heading(RowTokens& tokens) {
    constexpr size_t kLongestHeading = 5;
    if (tokens.empty()) return;
    if (const std::optional<Tier> tier = read_tier(tokens[0].text)) {
      heading_ = tier;
      tier_column_ = take(tokens).column;
    } else if (tokens.size() > 1 && count_chars(bare(tokens[0].text)) <= kLongestHeading &&
               !has_figure(tokens[0].text) && !is_any_label(tokens[0]) && read_row_label(tokens[1].text)) {
      // A tier's heading that cannot be read must not cost the row beside it. Other words may end the row above.
      if (open_ && !grammar::contains_any(tokens[0].text, "注|意|警|報|特|別|危|険")) entries_.back().lost = true;
      tier_column_ = take(tokens).column;
    }
  }

  // A row that is no criterion, or the rest of one.
  bool passes_over(const Row& row, RowTokens tokens) {
    const bool named = is_other_label(tokens[0].text);
    passing_ = (named || (passing_ && (products_of_wording(joined(tokens)) & ~product_set("17 22")) == 0)) &&
               std::none_of(tokens.begin(), tokens.end(), is_any_label);
    if (!passing_) return false;
    faults_.push_back(fault_at(ProblemKind::Noted, row.line, {"import.no_criterion_row", {{"text", text_of(row)}}}));
    open_ = false;
    return true;
  }

  // Takes the label, the element and the zone. False if the row has none of its own, so that it may go on from above.
  bool read_heads(RowTokens& tokens, Entry& entry) {
    bool fresh = false;
    if (std::optional<RowLabel> label = read_row_label(tokens[0].text)) {
      const Token& token = take(tokens);
      if (token.column > tier_column_) label_column_ = token.column;
      entry.label = std::move(*label);
      entry.label_marks = marks_of(token.text);
      entry.element = entry.label.element;
      fresh = token.fresh || entry.label.products != block_;
      block_ = entry.label.products;
      has_element_ = false;
    }
    if (!tokens.empty() && products_of_element(tokens[0].text) != 0) {
      fresh = fresh || tokens[0].fresh;
      entry.element = bare(tokens[0].text) + marks_of(tokens[0].text);
      take(tokens);
    }
    has_element_ = has_element_ || !entry.element.empty();
    if (layout_ != Layout::Unassigned && starts_with_zone(tokens, entry)) {
      fresh = fresh || tokens[0].fresh;
      entry.zone_marks = marks_of(tokens[0].text);
      entry.zone = bare(take(tokens).text);
    }
    return fresh;
  }

  bool starts_with_zone(RowTokens tokens, const Entry& entry) const {
    constexpr size_t kLongestName = 30;
    // 陸上 | 5~9月 | 11m/s
    if (tokens.empty() || tokens.size() > (tokens.size() == 3 && starts_with_period(tokens[1].text) ? 3U : 2U))
      return false;
    const std::string& text = tokens[0].text;
    const std::string name = bare(text);
    if (count_chars(name) > kLongestName || holds_label(name)) return false;
    // Two rows that were joined have two names in one cell.
    if (const std::string first = without_marks(text);
        contains(first, " ") && is_zone(first.substr(0, first.find(' '))))
      return false;
    if (is_zone(name)) return true;
    // Between an element and its wording stands a zone, whatever its name. So does one before wording like that above.
    if (tokens.size() != 2 || has_figure(name) || starts_with_period(name)) return false;
    return !entry.element.empty() ||
           (entry.label.products == 0 && open_ && !entries_.back().zone.empty() &&
            (products_of_wording(tokens[1].text) & products_of_wording(entries_.back().wording)) != 0);
  }

  bool is_zone(std::string_view name) const {
    return looks_like_zone(name) ||
           std::any_of(entries_.begin(), entries_.end(), [&](const Entry& entry) { return entry.zone == name; });
  }

  void read_wording(RowTokens tokens, Entry& entry) const {
    entry.wording = joined(tokens);
    if (layout_ == Layout::Unassigned) {
      for (const Token& token : tokens) entry.cells.push_back(token.text);
      return;
    }
    // 夏期 | …: a heading inside the criterion. Anything else that fills several cells is not ours to join.
    entry.joined = tokens.size() > 1;
    if (tokens.size() == 2 && (!has_figure(tokens[0].text) || starts_with_period(bare(tokens[0].text)))) {
      report(entry, ProblemKind::Mended, {"import.joined_cells", {{"found", entry.wording}}});
    } else if (entry.joined && split_by_zone(entry.wording).empty()) {
      entry.lost = true;
      report(entry, ProblemKind::Lost, {"import.several_cells"});
    }
    entry.lost = entry.lost || contains(entry.zone + entry.wording, kUnreadable);
  }

  bool goes_on(const Entry& rest) const {
    if (!open_) return false;
    const Entry& above = entries_.back();
    if (rest.label.products != 0) return rest.zone == above.zone && rest.element == above.element;
    const ProductSet said = products_of_wording(rest.wording);
    return said == 0 || (said & (above.label.products | products_of_wording(above.wording))) != 0;
  }

  void extend(Entry& above, Entry& rest) const {
    // It will be refused, and each further row would clean all of it again.
    if (rest.wording.empty() || count_chars(above.wording) > kMaxCellChars) return;
    if (layout_ != Layout::Unassigned && repeats(above.wording, rest.wording)) return;
    // Under an element, a second figure is more likely another zone's, whose name is lost.
    const bool goes_over = grammar::ends_with_any(above.wording, ":|、|で|が|の|は|いずれか");
    const bool second_figure = layout_ != Layout::Unassigned && has_element_ && !goes_over &&
                               has_figure(above.wording) && has_figure(rest.wording) &&
                               !starts_with_period(rest.wording);
    const bool follows = rest.label.products != 0 || (has_element_ && starts_with_period(rest.wording)) || goes_over ||
                         grammar::starts_with_any(rest.wording, "②|③|④|2 |3 |4 |2.|3.|(2)|(3)") != 0;
    above.last_line = follows ? 0 : products_of_wording(rest.wording);
    above.wording = clean_text(above.wording + " " + rest.wording);
    above.cells.insert(above.cells.end(), rest.cells.begin(), rest.cells.end());
    above.joined = true;
    if (rest.lost || (second_figure && split_by_zone(above.wording).empty())) {
      above.lost = true;
      report(rest, ProblemKind::Lost, {"import.several_cells"});
    } else {
      report(rest, ProblemKind::Mended, {"import.joined_rows"});
    }
    above.faults.insert(above.faults.end(), rest.faults.begin(), rest.faults.end());
  }

  Layout layout_;
  std::vector<Problem>& faults_;
  std::vector<Entry> entries_;
  std::optional<Tier> heading_;  // not yet given to an entry
  ProductSet block_ = 0;         // of the last label
  bool has_element_ = false;     // there has been one since that label
  bool open_ = false;            // the last entry may go on in the next row
  bool passing_ = false;         // the last row was no criterion
  uint32_t tier_column_ = 0;
  uint32_t label_column_ = 1;
};

}  // namespace

std::vector<Entry> read_entries(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults) {
  EntryReader reader(layout, faults);
  for (const Row& row : rows) reader.read(row);
  return reader.finish();
}

}  // namespace kijun
