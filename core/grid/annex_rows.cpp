#include "core/grid/annex_rows.h"

#include <algorithm>
#include <numeric>

#include "core/base/csv.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/grid/annex_reader.h"
#include "core/grid/target_lists.h"

namespace kijun {
namespace {

constexpr size_t kMostNames = 2000;  // of one town: each new one is sought among them

bool marks_no_value(std::string_view text) {
  // The usual marks may fill most of a file, and folding each is slow.
  if (text == "－" || text == "-1" || text == "−") return true;
  const std::string folded = fold_heading(text);
  return folded == "-" || parse_fixed(folded) == -kOne;
}

// 3.120101E+06 as 3120101. A spreadsheet's 3.12E+06 has lost digits, and stays as it is.
std::string without_exponent(std::string text) {
  const size_t mark = text.find_first_of("Ee");
  if (mark == std::string::npos || mark < 2 || text[1] != '.' || !text.substr(mark + 1).starts_with('+')) return text;
  const auto places = static_cast<size_t>(parse_digits(std::string_view(text).substr(mark + 2)).value_or(0));
  if (places == 0 || mark < places + 2 || text.find_first_not_of('0', places + 2) != mark) return text;
  return text.front() + text.substr(2, places);
}

// 1.8E+00 as 1.8, which is how a spreadsheet saves a column in its scientific format.
std::optional<Fixed> scientific(std::string_view text) {
  const size_t mark = text.find_first_of("Ee");
  if (mark == std::string_view::npos) return std::nullopt;
  const std::optional<Fixed> figure = parse_fixed(text.substr(0, mark));
  const std::optional<Fixed> power = parse_fixed(text.substr(mark + 1));
  if (!figure || *figure >= whole(1000) || *figure < 0) return std::nullopt;
  if (power == 0) return figure;
  if (power == kOne) return *figure * 10;
  return power == -kOne && *figure % 10 == 0 ? std::optional(*figure / 10) : std::nullopt;
}

std::string name_in(std::string_view field) {
  const bool none = field.size() <= 3 && marks_no_value(field);
  return none || !is_valid_utf8(field) ? "" : std::string(without_guard(trim(field)));
}

}  // namespace

AnnexRows::AnnexRows(AnnexHead head, AnnexLayout layout, bool decimal_comma)
    : head_(std::move(head)), layout_(std::move(layout)), decimal_comma_(decimal_comma) {}

std::optional<Fixed> AnnexRows::figure_in(std::string_view field) const {
  std::string text = normalize(trim(field));
  const size_t comma = text.find(',');
  // Three digits after a comma could be thousands.
  if (decimal_comma_ && comma != std::string::npos && text.size() - comma != 4) text[comma] = '.';
  const std::optional<Fixed> figure = parse_fixed(text);
  // Not for an index: 2.5E+01 would not say whether a runoff figure is in tenths.
  return figure || head_.annex != Annex::Surge ? figure : scientific(text);
}

// JMA writes runoff figures in tenths, with no point. Nothing tells what 25 means beside 10.1.
std::optional<Message> AnnexRows::note_runoff(std::string_view field) {
  const bool pointed = !parse_digits(field) && normalize(field).find_first_of(".,") != std::string::npos;
  size_t& first = pointed ? pointed_line_ : whole_line_;
  if (first == 0) first = line_;
  if (pointed_line_ == 0 || whole_line_ == 0) return std::nullopt;
  return Message("annex.mixed_runoff", {{"pointed", pointed_line_}, {"whole", whole_line_}});
}

std::optional<uint32_t> AnnexRows::code_in(std::string_view field, uint32_t least, uint32_t most) const {
  std::optional<int> code = parse_digits(field);
  if (!code) {
    const std::string text = without_exponent(normalize(trim(field)));
    // A program that took the codes for measurements writes 53342238.0.
    const bool pointed = text.ends_with(".0") || (decimal_comma_ && text.ends_with(",0"));
    code = parse_digits(std::string_view(text).substr(0, text.size() - (pointed ? 2 : 0)));
  }
  if (!code || static_cast<uint32_t>(*code) < least || static_cast<uint32_t>(*code) > most) return std::nullopt;
  return static_cast<uint32_t>(*code);
}

std::optional<Message> AnnexRows::read_steps(std::span<const std::string_view> fields) {
  const Fixed step = step_of(head_.annex);
  const int32_t steps_in_one = kOne / step;
  const int32_t most = kMaxSteps / steps_in_one;
  const std::span<const size_t> columns = layout_.values;
  for (size_t column = 0; column < columns.size(); ++column) {
    const std::string_view field = fields[columns[column]];
    if (const std::optional<int> number = parse_digits(field); number && *number <= most) {
      steps_[column] = *number * steps_in_one;
      continue;
    }
    steps_[column] = kNoSteps;
    if (marks_no_value(field)) continue;
    const std::optional<Fixed> figure = figure_in(field);
    if (!figure || *figure < 0 || *figure % step != 0 || *figure / step > kMaxSteps) {
      return Message(trim(field).empty() ? "annex.blank" : "annex.bad_value",
                     {{"column", value_heading(head_.annex, column)}, {"value", shortened(field)}});
    }
    steps_[column] = *figure / step;
  }
  for (size_t column = 0; head_.annex == Annex::Runoff && is_runoff_column(column); ++column) {
    if (steps_[column] <= 0) continue;  // none, or the same in either unit
    if (auto fault = note_runoff(fields[columns[column]])) return fault;
  }
  return std::nullopt;
}

std::optional<Message> AnnexRows::add_cell(Town& town, std::span<const std::string_view> fields, bool ended) {
  const auto code = code_in(fields[layout_.mesh], 0, 99999999);
  const auto mesh = code ? mesh_of(static_cast<int>(*code)) : std::nullopt;
  if (!mesh) return Message("annex.bad_mesh", {{"value", shortened(fields[layout_.mesh])}});
  std::optional<uint32_t> river = 0;
  if (has_rivers(head_.annex)) river = code_in(fields[layout_.river], 0, 99999999);
  if (!river) return Message("annex.bad_river", {{"value", shortened(fields[layout_.river])}});
  if (auto fault = read_steps(fields)) return fault;

  // A download that stopped inside the last figure leaves 11 of 110. No curve falls that steeply.
  const int32_t last = steps_[kCurveColumns - 1];
  if (!ended && has_curves(head_.annex) && last >= 0 && last * 10 <= steps_[kCurveColumns - 2] && last > 0) {
    return Message("annex.cut_short");
  }
  if (head_.annex == Annex::Runoff) {
    std::vector<AnnexName>& names = town.part.names;
    const auto at = std::partition_point(names.begin(), names.end(), [&](auto& n) { return n.number < *river; });
    if (is_river(*river) && (at == names.end() || at->number != *river)) {
      if (names.size() == kMostNames) return Message("annex.too_many_names", {{"limit", kMostNames}});
      names.insert(at, {*river, name_in(fields[layout_.name]), ""});
    }
  }
  town.part.append(*mesh, *river, steps_);
  town.lines.push_back(static_cast<uint32_t>(line_));
  return std::nullopt;
}

std::optional<Message> AnnexRows::add_river(Town& town, std::span<const std::string_view> fields) const {
  std::vector<std::string> gauges;
  for (const size_t column : layout_.gauges) {
    if (column < fields.size() && !name_in(fields[column]).empty()) gauges.push_back(name_in(fields[column]));
  }
  const AnnexName river{0, name_in(fields[layout_.name]), join(gauges, "、")};
  if (river.name.empty()) return gauges.empty() ? std::nullopt : std::optional(Message("annex.gauge_without_river"));
  std::vector<AnnexName>& names = town.part.names;
  if (lists(names, river)) return std::nullopt;
  if (names.size() == kMostNames) return Message("annex.too_many_names", {{"limit", kMostNames}});
  names.push_back(river);
  return std::nullopt;
}

std::optional<Message> AnnexRows::add_coast(Town& town, std::span<const std::string_view> fields) const {
  CoastText text{.name = name_in(fields[layout_.name])};
  for (size_t column = 0; column < text.heights.size(); ++column) {
    const std::string_view field = fields[layout_.values[column]];
    const std::optional<Fixed> figure = figure_in(field);
    if (!marks_no_value(field)) text.heights[column] = figure ? format_fixed(*figure) : shortened(trim(field));
  }
  if (text == CoastText{}) return std::nullopt;  // the town has no coast
  const Result<Coast> coast = parse_coast(text);
  if (!coast) return coast.error().cause;
  for (size_t i = 0; i < town.coasts.size(); ++i) {
    if (town.coasts[i].name != coast->name) continue;
    if (town.coasts[i] == *coast) return std::nullopt;
    return Message("annex.disagrees", {{"place", coast->name}, {"line", town.lines[i]}});
  }
  if (town.coasts.size() == kMostNames) return Message("annex.too_many_names", {{"limit", kMostNames}});
  town.coasts.push_back(*coast);
  town.lines.push_back(static_cast<uint32_t>(line_));
  return std::nullopt;
}

std::optional<Error> AnnexRows::add(std::span<const std::string_view> fields, size_t line, bool ended) {
  line_ = line;
  const auto fail = [&](Message cause) { return Error{place_of(head_.file, line), std::move(cause)}; };
  if (++rows_ > kMaxAnnexRows) return fail({"annex.too_many_rows", {{"limit", kMaxAnnexRows}}});
  while (fields.size() > layout_.width && trim(fields.back()).empty()) fields = fields.first(fields.size() - 1);
  if (fields.size() < layout_.needed || fields.size() > layout_.width) {
    const bool cut = fields.size() < layout_.needed;
    return fail({cut ? "annex.short_row" : "annex.long_row",
                 {{"found", fields.size()}, {"expected", cut ? layout_.needed : layout_.width}}});
  }
  const auto area = code_in(fields[layout_.area], 100000, 9999999);
  if (!area) return fail({"annex.bad_area", {{"value", shortened(fields[layout_.area])}}});

  const auto [at, is_new] = towns_.try_emplace(*area);
  Town& town = at->second;
  if (is_new) {
    if (towns_.size() > kMaxAnnexTowns) return fail({"annex.too_many_towns", {{"limit", kMaxAnnexTowns}}});
    town.part.head = head_;
    town.part.head.area = padded_code(*area, 7);
  }
  if (town.part.head.edition != head_.edition) return fail({"annex.two_editions", {{"area", town.part.head.area}}});
  std::optional<Message> fault;
  if (has_cells(head_.annex)) {
    fault = add_cell(town, fields, ended);
  } else {
    fault = head_.annex == Annex::Rivers ? add_river(town, fields) : add_coast(town, fields);
  }
  if (fault) return fail(std::move(*fault));
  return std::nullopt;
}

Result<AnnexPart> AnnexRows::ordered(const Town& town) const {
  const AnnexPart& read = town.part;
  if (head_.annex == Annex::Surge) {
    AnnexPart part = surge_part(read.head.area, town.coasts, head_.file);
    part.head.edition = read.head.edition;
    return part;
  }
  std::vector<uint32_t> order(read.rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
    const AnnexRow& first = read.rows[a];
    const AnnexRow& second = read.rows[b];
    if (first.mesh != second.mesh) return first.mesh < second.mesh;
    return first.number != second.number ? first.number < second.number : a < b;
  });
  AnnexPart part{.head = read.head, .names = read.names};
  part.runoff_in_tenths = head_.annex == Annex::Runoff && pointed_line_ == 0;
  part.rows.reserve(read.rows.size());
  part.packed.reserve(read.packed.size());
  uint32_t kept = 0;
  for (const uint32_t index : order) {
    const AnnexRow& row = read.rows[index];
    if (part.rows.empty() || part.rows.back().mesh != row.mesh || part.rows.back().number != row.number) {
      part.append_packed(row.mesh, row.number, read.bytes(row));
      kept = index;
    } else if (read.bytes(row) != read.bytes(read.rows[kept])) {
      const std::string place = has_rivers(head_.annex) ? river_place(row.mesh, row.number) : code_of(row.mesh);
      return Error{place_of(head_.file, town.lines[index]),
                   {"annex.disagrees", {{"place", place}, {"line", town.lines[kept]}}}};
    }
  }
  part.count_rows();
  return part;
}

Result<AnnexSet> AnnexRows::finish() {
  if (towns_.empty() && !lists_targets(head_.annex)) return Error{head_.file, {"annex.no_rows"}};
  AnnexSet set;
  if (towns_.empty()) set.add(list_without_rows(head_));
  for (auto& [area, town] : towns_) {
    Result<AnnexPart> part = ordered(town);
    if (!part) return part.error();
    set.add(std::move(*part));
    town = {};
  }
  return set;
}

}  // namespace kijun
