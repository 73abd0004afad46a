#include "core/grid/annex_reader.h"

#include <algorithm>

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/grid/annex_rows.h"

namespace kijun {
namespace {

constexpr size_t kLongestRow = 65536;
constexpr size_t kMostTitleLines = 20;
constexpr size_t kNone = std::string_view::npos;

constexpr bool ends_line(char c) { return c == '\n' || c == '\r'; }

// Where the row that starts `text` ends, outside quotes; kNone if it goes on.
size_t end_of_row(std::string_view text) {
  bool quoted = false;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') quoted = !quoted;
    if (!quoted && ends_line(text[at])) return at;
  }
  return kNone;
}

bool is_header(std::string_view folded) {
  return contains(folded, "区域コ-ド") || (contains(folded, "格子番号") && !contains(folded, "別紙"));
}

// A spreadsheet's errors (#N/A, #REF!, ####) start like a remark, but stand in a row that must not be lost.
bool is_remark(const std::vector<std::string_view>& fields) {
  const std::string_view first = fields.front();
  if (!first.starts_with('#')) return false;
  const bool error = first == "#N/A" || first.ends_with('!') || first.ends_with('?') || first.ends_with("##");
  const auto filled = [](std::string_view field) { return !field.empty(); };
  return !error || std::none_of(fields.begin() + 1, fields.end(), filled);
}

}  // namespace

class AnnexReader::Stream {
 public:
  explicit Stream(std::string_view file) { head_.file = file; }

  bool feed(std::string_view text) {
    // A little at a time, so that a whole file is never copied.
    for (size_t at = 0; at < text.size() && !error_; at += kLongestRow) {
      waiting_ += text.substr(at, kLongestRow);
      waiting_.erase(0, read_rows(waiting_));
      check_length(waiting_);
    }
    return !error_;
  }

  Result<AnnexSet> finish() {
    if (!error_ && !waiting_.empty()) {
      ended_ = false;
      waiting_ += '\n';
      if (read_rows(waiting_) < waiting_.size()) fail({"annex.cut_short"});
    }
    if (error_) return *error_;
    if (!rows_) return Error{head_.file, {titled_ ? "annex.no_rows" : "annex.no_title"}};
    return rows_->finish();
  }

 private:
  void fail(Message cause) {
    if (!error_) error_ = Error{place_of(head_.file, line_), std::move(cause)};
  }

  void check_length(std::string_view row) {
    if (row.size() > kLongestRow) fail({"annex.row_too_long", {{"limit", kLongestRow}}});
  }

  // Reads every row that is whole, and returns the bytes that they take.
  size_t read_rows(std::string_view text) {
    size_t at = 0;
    while (at < text.size() && !error_) {
      if (ends_line(text[at])) {
        if (text[at] == '\r' || !after_return_) ++line_;
        after_return_ = text[at++] == '\r';
        continue;
      }
      const size_t size = end_of_row(text.substr(at));
      if (size == kNone) break;
      check_length(text.substr(at, size));
      if (!error_) read_row(text.substr(at, size));
      at += size;
      after_return_ = false;
    }
    return at;
  }

  void read_row(std::string_view row) {
    // Nearly every row is data of the usual width without quotes, which only needs splitting.
    if (rows_ && is_digit(static_cast<unsigned char>(row.front())) && row.find('"') == kNone) {
      const std::vector<std::string_view> fields = split(row, separator_);
      if (fields.size() <= rows_->width() + 1) {
        error_ = rows_->add(fields, line_, ended_);
        return;
      }
    }
    if (!is_valid_utf8(row)) return fail({"annex.not_text"});
    if (!rows_) separator_ = guess_separator(row);
    CsvReader csv(row, separator_);
    if (csv.next()) {
      if (!rows_) {
        read_top(row, csv.fields());
      } else {
        read_body(row, csv.fields());
      }
    }
    line_ += static_cast<size_t>(std::count(row.begin(), row.end(), '\n'));
  }

  void read_top(std::string_view row, const std::vector<std::string_view>& fields) {
    const std::string folded = fold_heading(row);
    if (is_of_old_system(folded)) return fail({"annex.old_system"});
    const bool data = parse_digits(normalize(fields.front())).has_value();
    if (!data && !is_header(folded)) {
      const std::optional<Annex> annex = annex_named_in(folded);
      if (annex && (!titled_ || contains(folded, "件名"))) {
        head_.annex = *annex;
        titled_ = true;
      }
      if (titled_ && head_.edition.empty()) head_.edition = edition_in(folded);
      if (++title_lines_ > kMostTitleLines) fail({titled_ ? "annex.no_header" : "annex.no_title"});
      return;
    }
    if (!titled_) return fail({"annex.no_title"});
    if (data && head_.annex != Annex::Rivers) return fail({"annex.no_header"});
    Result<AnnexLayout> layout = data ? plain_rivers_layout() : layout_of(head_.annex, fields);
    if (!layout) return fail(layout.error().cause);
    rows_.emplace(head_, std::move(*layout), separator_ != ',');
    if (data) {
      read_body(row, fields);
    } else {
      header_.assign(fields.begin(), fields.end());
    }
  }

  void read_body(std::string_view row, const std::vector<std::string_view>& fields) {
    // Files of one annex may have been joined end to end.
    if (std::equal(fields.begin(), fields.end(), header_.begin(), header_.end())) return;
    if (is_remark(fields)) {
      const std::string folded = fold_heading(row);
      const std::optional<Annex> annex = annex_named_in(folded);
      if (annex && *annex != head_.annex) fail({"annex.two_annexes"});
      if (!annex || !contains(folded, "件名")) return;
      if (is_of_old_system(folded)) fail({"annex.old_system"});
      rows_->set_edition(edition_in(folded));
      return;
    }
    error_ = rows_->add(fields, line_, ended_);
  }

  AnnexHead head_;
  bool titled_ = false;
  size_t title_lines_ = 0;
  char separator_ = ',';
  std::vector<std::string> header_;
  std::optional<AnnexRows> rows_;  // once the header has been read
  std::string waiting_;            // the start of a row whose end has not come
  size_t line_ = 1;
  bool after_return_ = false;
  bool ended_ = true;
  std::optional<Error> error_;
};

std::optional<Error> check_annex_size(std::string_view file, uint64_t bytes) {
  if (bytes <= kMaxAnnexBytes) return std::nullopt;
  return Error{std::string(file), {"annex.too_large", {{"limit", kMaxAnnexBytes >> 20}}}};
}

bool looks_like_annex(std::string_view start) {
  constexpr size_t kSample = 2048;
  const std::string folded = fold_heading(start.substr(0, kSample));
  if (folded.starts_with('{')) return false;
  return contains(folded, "件名:(別紙") || contains(folded, "二次細分区域コ-ド") || contains(folded, "格子番号") ||
         contains(folded, "地域メッシュコ-ド");
}

AnnexReader::AnnexReader(std::string_view file) : stream_(std::make_unique<Stream>(file)) {}
AnnexReader::~AnnexReader() = default;
bool AnnexReader::feed(std::string_view text) { return stream_->feed(text); }
Result<AnnexSet> AnnexReader::finish() { return stream_->finish(); }

Result<AnnexSet> read_annex(std::string_view text, std::string_view file) {
  AnnexReader reader(file);
  reader.feed(text);
  return reader.finish();
}

}  // namespace kijun
