#include "core/import/body.h"

#include <algorithm>
#include <deque>

#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/import/labels.h"
#include "core/rules/zones.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

using Tokens = std::deque<Token>;

Token take(Tokens& tokens) {
  Token token = std::move(tokens.front());
  tokens.pop_front();
  return token;
}

bool has_figure(std::string_view text) { return bare(text).find_first_of("0123456789") != std::string::npos; }

// " *1 *2", for the marks on a label, which has no place of its own in a cell.
std::string marks_of(std::string_view text) {
  std::string marks;
  for (const FootnoteMark& mark : marks_in(text)) marks += " *" + mark.mark;
  return marks;
}

// How tables draw "no criterion", when they do not leave the cell blank.
bool is_blank(std::string_view text) {
  return text.empty() || text == "ー" || text.find_first_not_of("-/\\") == std::string_view::npos;
}

std::string joined(const Tokens& tokens) {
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

class BodyReader {
 public:
  BodyReader(Layout layout, std::vector<Problem>& faults) : layout_(layout), faults_(faults) {}

  void read(const Row& row) {
    line_ = row.line;
    row_ = row.index;
    Tokens tokens;
    for (const Token& token : row.tokens) {
      // A spreadsheet whose merged cells were filled in repeats them. Regions may really have the same wording.
      const bool repeat = layout_ != Layout::Unassigned && !tokens.empty() && tokens.back().text == token.text;
      if (!repeat && !is_blank(token.text)) tokens.push_back(token);
    }
    if (!tokens.empty() && read_tier(tokens.front().text)) {
      tier_ = read_tier(tokens.front().text);
      tier_column_ = take(tokens).column;
    }
    if (tokens.empty()) return;
    // A tier's heading that cannot be read must not cost the row beside it, which names its own tier.
    if (const std::optional<RowLabel> next = tokens.size() > 1 ? read_row_label(tokens[1].text) : std::nullopt;
        next && next->tier && !read_row_label(tokens.front().text)) {
      tier_column_ = take(tokens).column;
    }

    const Token first = tokens.front();
    const std::optional<RowLabel> label = read_row_label(first.text);
    if (label) {
      start_row(*label, take(tokens));
    } else if (!continues(tokens)) {
      products_.clear();
    }
    const bool has_element = !tokens.empty() && is_element(tokens.front().text);
    if (has_element) element_ = take(tokens).text;
    const std::vector<std::string> owners = owners_of_row(label.has_value(), has_element);
    if (owners.empty()) {
      // With its label unreadable, it may be part of the row above.
      if (contains(first.text, kUnreadable) && !cells_.empty()) cells_.back().cell.basis = Basis::Lost;
      report(ProblemKind::Unread, {"import.unknown_row", {{"text", text_of(row)}}}, "");
      return;
    }
    const bool shifted = label ? first.column <= tier_column_ : first.column <= label_column_ && tokens.size() > 1;
    if (shifted && layout_ != Layout::Spans) report(ProblemKind::Mended, {"import.lost_column"}, owners[0]);

    Cell cell;
    cell.products = owners;
    cell.element = bare(element_) + marks_of(element_);
    if (layout_ == Layout::Unassigned) {
      keep_unassigned(cell, tokens);
    } else {
      read_wording(cell, tokens, label && first.fresh, !label && !has_element);
    }
  }

  std::vector<FoundCell> finish() { return std::move(cells_); }

 private:
  void report(ProblemKind kind, Message message, std::string_view product) {
    faults_.push_back(fault_at(kind, line_, std::move(message), product));
  }

  void start_row(const RowLabel& label, const Token& token) {
    products_.clear();
    element_ = label.element;
    label_marks_ = marks_of(token.text);
    if (token.column > tier_column_) label_column_ = token.column;
    const bool tier_lost = label.tier && tier_ != label.tier;
    if (tier_lost) tier_ = label.tier;
    for (const Hazard hazard : label.hazards) {
      const Product* product = tier_ ? find_product(hazard, *tier_) : nullptr;
      if (product != nullptr) products_.emplace_back(product->code);
    }
    if (tier_lost) report(ProblemKind::Mended, {"import.lost_tier"}, products_[0]);
  }

  bool is_zone(std::string_view text) const {
    constexpr size_t kLongestName = 60;  // beyond it, the grammar is spared a whole wording
    const std::string name = bare(text);
    if (count_chars(name) > kLongestName) return false;
    return looks_like_zone(name) ||
           std::any_of(cells_.begin(), cells_.end(), [&](const FoundCell& found) { return found.cell.zone == name; });
  }

  // Whether a row with no label that we know goes on with the row above, or has a label of its own.
  bool continues(const Tokens& tokens) const {
    const Token& first = tokens.front();
    if (first.column > label_column_ || is_element(first.text) || is_zone(first.text)) return true;
    // In text, a line break inside a cell puts the rest at the start of a line.
    return layout_ == Layout::Text && tokens.size() == 1 && first.column == 0;
  }

  // An element that only one hazard uses outweighs a label that extraction has moved or lost.
  std::vector<std::string> owners_of_row(bool labelled, bool has_element) {
    const std::optional<Hazard> hazard = has_element ? hazard_of_element(element_) : std::nullopt;
    const Product* meant = hazard && tier_ ? find_product(*hazard, *tier_) : nullptr;
    const Product* found = products_.empty() ? nullptr : find_product(products_[0]);
    if (meant == nullptr || meant == found) return products_;
    if (labelled && (found == nullptr || level_of(*found) == 0 || level_of(*meant) == 0)) return products_;
    report(ProblemKind::Mended, {"import.moved_row", {{"element", bare(element_)}}}, meant->code);
    if (!labelled) products_ = {std::string(meant->code)};
    return {std::string(meant->code)};
  }

  void keep_unassigned(Cell cell, const Tokens& tokens) {
    if (tokens.empty()) cells_.push_back({cell, line_, row_});
    cell.basis = Basis::Lost;
    for (const Token& token : tokens) {
      cell.wording = token.text + label_marks_;
      cells_.push_back({cell, line_, row_});
    }
  }

  void read_wording(Cell cell, Tokens& tokens, bool new_label, bool bare_row) {
    Cell* above = !cells_.empty() && cells_.back().cell.products == cell.products ? &cells_.back().cell : nullptr;
    if (above != nullptr && above->element != cell.element) above = nullptr;
    // Between an element and its wording stands a zone, whatever its name.
    const bool zone_by_place = tokens.size() == 2 && !cell.element.empty() && !has_figure(tokens.front().text);
    std::string marks = label_marks_;
    if (!tokens.empty() && (zone_by_place || (tokens.size() <= 2 && is_zone(tokens.front().text)))) {
      marks += marks_of(tokens.front().text);
      cell.zone = bare(take(tokens).text);
    }
    if (bare_row && cell.zone.empty() && above != nullptr) cell.zone = above->zone;
    cell.wording = joined(tokens);
    if (!cell.wording.empty()) cell.wording += marks;
    // 夏期 | …: a heading inside the criterion. Anything else that fills several cells is not ours to join.
    const bool headed = tokens.size() == 2 && !has_figure(tokens.front().text);
    if (tokens.size() > 1 && !headed && split_by_zone(cell.wording).empty()) {
      cell.basis = Basis::Lost;
      report(ProblemKind::Lost, {"import.several_cells"}, cell.products[0]);
    } else if (headed) {
      report(ProblemKind::Mended, {"import.joined_cells", {{"found", cell.wording}}}, cell.products[0]);
    }

    if (contains(cell.zone + cell.wording, kUnreadable)) cell.basis = Basis::Lost;

    const bool goes_on = above != nullptr && !new_label && above->zone == cell.zone;
    if (!goes_on) {
      cells_.push_back({std::move(cell), line_, row_});
    } else if (!cell.wording.empty() && !repeats(above->wording, cell.wording)) {
      extend(*above, cell);
    }
  }

  void extend(Cell& above, const Cell& rest) {
    // It will be refused, and each further row would clean all of it again.
    if (count_chars(above.wording) > kMaxCellChars) return;
    // Under an element, a second figure is more likely another zone's, whose name is lost.
    const bool second_figure = !rest.element.empty() && has_figure(above.wording) && has_figure(rest.wording);
    above.wording = clean_text(above.wording + " " + rest.wording);
    if (rest.basis == Basis::Lost || (second_figure && split_by_zone(above.wording).empty())) {
      above.basis = Basis::Lost;
      report(ProblemKind::Lost, {"import.several_cells"}, above.products[0]);
    } else {
      report(ProblemKind::Mended, {"import.joined_rows"}, above.products[0]);
    }
  }

  Layout layout_;
  std::vector<Problem>& faults_;
  std::vector<FoundCell> cells_;
  uint32_t line_ = 0;
  uint32_t row_ = 0;
  std::optional<Tier> tier_;
  std::vector<std::string> products_;
  std::string element_;
  std::string label_marks_;
  uint32_t tier_column_ = 0;
  uint32_t label_column_ = 1;
};

}  // namespace

std::vector<FoundCell> read_body(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults) {
  BodyReader reader(layout, faults);
  for (const Row& row : rows) reader.read(row);
  return reader.finish();
}

}  // namespace kijun
