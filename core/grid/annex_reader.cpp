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

// The usual ways to write "no value". `==` would call memcmp, and a call slows the whole loop that reads a row.
bool is_dash(std::string_view text) {
  const auto is = [text](std::string_view dash) {
    return text.size() == dash.size() && text[0] == dash[0] && text[1] == dash[1] && text.back() == dash.back();
  };
  return is("－") || is("-1") || is("−");
}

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
    // Rows are read where they lie. Only one that spans two pieces is copied.
    while (!error_ && !waiting_.empty() && !text.empty()) {
      const size_t taken = std::min({text.find_first_of("\r\n"), text.size() - 1, kLongestRow}) + 1;
      waiting_ += text.substr(0, taken);
      text.remove_prefix(taken);
      if (text.empty() || ends_line(waiting_.back())) waiting_.erase(0, read_rows(waiting_));
      check_length(waiting_);
    }
    if (error_ || text.empty()) return !error_;
    text.remove_prefix(read_rows(text));
    check_length(text);
    if (!error_) waiting_ = text;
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
    // With a line end as the last byte, no loop over a row has to watch for the end of the text.
    const size_t last = text.find_last_of("\r\n");
    text = text.substr(0, last == kNone ? 0 : last + 1);
    size_t at = 0;
    while (at < text.size() && !error_) {
      if (ends_line(text[at])) {
        if (text[at] == '\r' || !after_return_) ++line_;
        after_return_ = text[at++] == '\r';
        continue;
      }
      size_t size = rows_ && is_digit(static_cast<unsigned char>(text[at])) ? read_plain_row(&text[at]) : kNone;
      if (size == kNone) {
        size = end_of_row(text.substr(at));
        if (size == kNone) break;
        check_length(text.substr(at, size));
        if (!error_) read_any_row(text.substr(at, size));
      }
      at += size;
      after_return_ = false;
    }
    return at;
  }

  // The quick way, for a row without quotes: one pass that splits it and reads its digits. Returns its size, or kNone.
  size_t read_plain_row(const char* const start) {
    const char separator = separator_;
    AnnexField* field = fields_.data();
    const AnnexField* const full = field + fields_.size();
    for (const char* at = start; field != full; ++at) {
      const char* const first = at;
      uint32_t number = 0;
      for (uint32_t digit = 0; (digit = static_cast<unsigned char>(*at) - '0') < 10; ++at) number = number * 10 + digit;
      field->number = at != first && at - first < 10 ? static_cast<int32_t>(number) : AnnexField::kText;
      if (*at != separator && !ends_line(*at)) {
        for (; *at != separator && !ends_line(*at); ++at) {
          if (*at == '"') return kNone;
        }
        const std::string_view text(first, static_cast<size_t>(at - first));
        field->number = is_dash(text) ? kNoSteps : AnnexField::kText;
      }
      (field++)->text = {first, static_cast<size_t>(at - first)};
      if (*at == separator) continue;
      const auto size = static_cast<size_t>(at - start);
      if (size > kLongestRow) return kNone;
      error_ = rows_->add({fields_.data(), static_cast<size_t>(field - fields_.data())}, line_, ended_);
      return size;
    }
    return kNone;
  }

  void read_any_row(std::string_view row) {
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
    fields_.resize(rows_->width() + 1);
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
    std::vector<AnnexField> read;
    read.reserve(fields.size());
    for (const std::string_view text : fields) read.push_back({parse_digits(text).value_or(AnnexField::kText), text});
    error_ = rows_->add(read, line_, ended_);
  }

  AnnexHead head_;
  bool titled_ = false;
  size_t title_lines_ = 0;
  char separator_ = ',';
  std::vector<std::string> header_;
  std::optional<AnnexRows> rows_;  // once the header has been read
  std::vector<AnnexField> fields_;
  std::string waiting_;  // the start of a row whose end has not come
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
