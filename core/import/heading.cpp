#include "core/import/heading.h"

#include <algorithm>
#include <utility>

#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/import/labels.h"
#include "core/import/mend.h"

namespace kijun {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kRivers = "レベル5氾濫";
constexpr std::string_view kOffice = "発表官署";

// The cells after the one that reads `label`, if the row has it.
std::optional<std::vector<Token>> after_label(const Row& row, std::string_view label) {
  const auto found =
      std::find_if(row.tokens.begin(), row.tokens.end(), [&](const Token& token) { return bare(token.text) == label; });
  if (found == row.tokens.end()) return std::nullopt;
  std::vector<Token> names;
  for (auto token = found + 1; token != row.tokens.end(); ++token) {
    const std::string name = bare(token->text);
    // A spreadsheet whose merged cells were filled in repeats them.
    if (name.empty() || name == label) continue;
    if (!names.empty() && names.back().text == name) {
      names.back().end = token->end;
    } else {
      names.push_back({name, token->column, token->end, token->fresh});
    }
  }
  return names;
}

// "令和8年5月28日現在" or "2026/5/28現在" as an ISO date; "" if the text has none.
std::string edition_in(std::string_view text) {
  const std::string line = replace_all(bare(text), "元年", "1年");
  size_t end = line.find("現在");
  if (end == std::string::npos || end == 0) return "";
  std::vector<int> parts;
  while (parts.size() < 3) {
    const size_t last = end == 0 ? std::string::npos : line.find_last_of(kDigits, end - 1);
    // At most one character (年, /) stands between the figures.
    if (last == std::string::npos || count_chars(line.substr(last + 1, end - last - 1)) > 1) return "";
    end = line.find_last_not_of(kDigits, last) + 1;
    parts.push_back(parse_digits(line.substr(end, last + 1 - end)).value_or(0));
  }
  const std::string_view era = std::string_view(line).substr(0, end);
  int year = parts[2];
  if (era.ends_with("令和") || era.ends_with('R')) year += 2018;
  if (era.ends_with("平成")) year += 1988;
  const auto padded = [](int value) { return (value < 10 ? "-0" : "-") + std::to_string(value); };
  return std::to_string(year) + padded(parts[1]) + padded(parts[0]);
}

bool is_title(std::string_view text) { return contains(bare(text), "基準一覧表"); }

// "2", "- 2 -", "2/3"
bool is_page_number(const Row& row) {
  return row.tokens.size() == 1 && row.tokens[0].column == 0 &&
         replace_all(row.tokens[0].text, "ページ", "").find_first_not_of("0123456789 -/()") == std::string::npos;
}

bool has_label(const Row& row) {
  return std::any_of(row.tokens.begin(), row.tokens.end(), [](const Token& token) {
    return read_tier(token.text).has_value() || read_row_label(token.text).has_value();
  });
}

class FrameReader {
 public:
  FrameReader(bool merged, std::vector<Problem>& faults) : merged_(merged), faults_(faults) {}

  void read(const Row& row) {
    const std::string text = text_of(row);
    if (text.empty() || is_page_number(row)) return;
    for (const Token& token : row.tokens) frame_.old_system |= is_old_label(token.text);
    if (hierarchy(row) || footnote(row, text) || rivers(row, text)) return;
    if (has_label(row)) {
      part_ = Part::Body;
      had_last_row_ = had_last_row_ || contains(text, "着雪") || contains(text, "着氷(雪)");
    } else if (is_caption(row)) {
      caption(row, text);
      return;
    }
    if (part_ == Part::Body) {
      frame_.body.push_back(row);
    } else if (part_ == Part::Head) {
      frame_.table.fictional |= contains(text, "架空");
      if (!title_start_.empty()) caption(row, text);
      if (contains(text, "警報")) title_start_ = text;
    } else if (part_ == Part::Notes && !frame_.table.footnotes.back().text.ends_with("。")) {
      frame_.table.footnotes.back().text += text;
    } else {
      faults_.push_back(fault_at(ProblemKind::Noted, row.line, {"import.line_left_out", {{"text", text}}}));
    }
  }

  Frame finish() {
    if (merged_) mark_holes(frame_.body);
    for (const Token& name : regions_)
      frame_.regions.push_back({{name.text, district_of(name), {}}, name.column, name.end});
    // A district that is not divided has no region under it, and stands for one.
    for (const Token& district : districts_) {
      const auto under = [&](const Token& name) { return name.column < district.end && district.column < name.end; };
      if (merged_ ? std::any_of(regions_.begin(), regions_.end(), under) : !regions_.empty()) continue;
      frame_.regions.push_back({{district.text, district.text, {}}, district.column, district.end});
    }
    std::stable_sort(frame_.regions.begin(), frame_.regions.end(),
                     [](const RegionColumns& a, const RegionColumns& b) { return a.column < b.column; });
    frame_.table.fictional |= contains(frame_.town + frame_.table.forecast_area, "架空");
    return std::move(frame_);
  }

 private:
  enum class Part : uint8_t { Head, Body, Tail, Notes };

  std::string district_of(const Token& region) const {
    // A town is in one district. Whatever stands to the right of it is somebody's remark.
    if (districts_.size() == 1 || (!districts_.empty() && !frame_.town.empty())) return districts_[0].text;
    for (const Token& district : districts_) {
      if (merged_ && district.column <= region.column && region.column < district.end) return district.text;
    }
    return "";
  }

  bool hierarchy(const Row& row) {
    for (const std::string_view label : {"府県予報区", "一次細分区域", "市町村等をまとめた地域"}) {
      const std::optional<std::vector<Token>> names = after_label(row, label);
      if (!names) continue;
      if (part_ != Part::Head) return true;
      const auto first =
          std::find_if(row.tokens.begin(), row.tokens.end(), [](const Token& t) { return !t.text.empty(); });
      if (bare(first->text) != label) frame_.town = bare(first->text);
      if (label == "一次細分区域") {
        districts_ = *names;
      } else if (label != "府県予報区") {
        regions_ = *names;
      } else if (!names->empty()) {
        frame_.table.forecast_area = names->front().text;
      }
      return true;
    }
    return false;
  }

  void caption(const Row& row, const std::string& text) {
    Table& table = frame_.table;
    table.fictional |= contains(text, "架空");
    if (table.edition.empty()) table.edition = edition_in(text);
    if (const size_t at = text.find(kOffice); at != std::string::npos && table.office.empty()) {
      for (const std::string_view word : split(std::string_view(text).substr(at + kOffice.size()), ' ')) {
        const std::string name = replace_all(word, ":", "");
        if (table.office.empty() && name != kOffice) table.office = name;
      }
    }
    for (const Token& token : row.tokens) {
      const std::string line = std::exchange(title_start_, "") + token.text;
      for (const std::string_view word : split(line, ' ')) {
        if (table.title.empty() && is_title(word)) table.title = replace_all(word, "#", "");
      }
    }
  }

  bool footnote(const Row& row, const std::string& text) {
    if (part_ == Part::Head || !text.starts_with('*') || (part_ == Part::Body && row.tokens[0].column > 0))
      return false;
    const std::vector<FootnoteMark> marks = marks_in(text);
    if (marks.empty() || marks[0].span.begin != 0) return false;
    // Among the criteria, a line break before a mark puts it at the start of a line too.
    if (part_ == Part::Body && (marks[0].span.end == text.size() || (!had_last_row_ && !contains(text, "。"))))
      return false;
    // Several notes may share a line, each after the full stop of the one before.
    std::vector<FootnoteMark> starts;
    for (const FootnoteMark& mark : marks) {
      if (starts.empty() || trim(std::string_view(text).substr(0, mark.span.begin)).ends_with("。"))
        starts.push_back(mark);
    }
    for (size_t i = 0; i < starts.size(); ++i) {
      const size_t end = i + 1 < starts.size() ? starts[i + 1].span.begin : text.size();
      std::string_view words = trim(std::string_view(text).substr(starts[i].span.end, end - starts[i].span.end));
      if (words.starts_with(':')) words = trim(words.substr(1));
      add_once(frame_.table.footnotes, {starts[i].mark, mend_characters(words, row.line, faults_)});
    }
    part_ = Part::Notes;
    return true;
  }

  bool rivers(const Row& row, const std::string& text) {
    if (part_ == Part::Head || !contains(bare(text), "河川予報区")) return false;
    std::vector<std::string> parts;
    Row before{row.index, row.line, {}};  // the end of the last criterion, if that has run into this row
    const std::string_view lead = std::string_view(text).substr(0, text.find(kRivers));
    bool started = lead.size() == text.size() || products_of_wording(lead) == 0;
    for (const Token& token : row.tokens) {
      const size_t start = started ? 0 : std::min(token.text.find(kRivers), token.text.size());
      if (start != 0) before.tokens.emplace_back(token).text = trim(token.text.substr(0, start));
      started = started || start < token.text.size();
      const std::string part = token.text.substr(start);
      if (!part.empty() && (parts.empty() || parts.back() != part)) parts.push_back(part);
    }
    // A label's wording is then somewhere among the rivers, and the row is not empty.
    if (has_label(before)) before.tokens.push_back({std::string(kUnreadable), before.tokens.back().end});
    if (!before.tokens.empty()) frame_.body.push_back(std::move(before));
    frame_.table.rivers = mend_characters(join(parts, " "), row.line, faults_);
    part_ = Part::Tail;
    return true;
  }

  bool merged_;
  std::vector<Problem>& faults_;
  Frame frame_;
  Part part_ = Part::Head;
  bool had_last_row_ = false;
  std::string title_start_;  // the line above, if it may be the first of a title that wraps
  std::vector<Token> districts_;
  std::vector<Token> regions_;
};

}  // namespace

bool names_forecast_area(const Row& row) { return after_label(row, "府県予報区").has_value(); }

bool is_caption(const Row& row) {
  const std::string text = text_of(row);
  return is_title(text) || contains(text, kOffice) || !edition_in(text).empty();
}

Frame read_frame(const std::vector<Row>& rows, bool merged, std::vector<Problem>& faults) {
  FrameReader reader(merged, faults);
  for (const Row& row : rows) reader.read(row);
  return reader.finish();
}

}  // namespace kijun
