#include "ui/state/link_text.h"

#include <algorithm>
#include <tuple>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/series/drawing.h"
#include "ui/state/address.h"

namespace kijun::ui {
namespace {

constexpr size_t kMostDabs = 100'000;  // a few bytes can name a long row of cells
constexpr int kEasternmostColumn = 7999;

// "13_3" as 13 and 3. Without the mark the count is 1; one that is no number is 0.
std::pair<std::string_view, size_t> counted(std::string_view run, char mark) {
  const size_t at = run.find(mark);
  if (at == std::string_view::npos) return {run, 1};
  return {run.substr(0, at), static_cast<size_t>(parse_digits(run.substr(at + 1)).value_or(0))};
}

std::string with_count(const std::string& text, char mark, size_t count) {
  return count == 1 ? text : text + mark + std::to_string(count);
}

bool read_dabs(std::string_view group, Dabs& dabs) {
  const std::vector<std::string_view> parts = split(group, ':');
  const std::optional<Input> input = parts.size() == 3 ? find_input(parts[0]) : std::nullopt;
  if (!input || !is_painted(*input)) return false;
  const Result<Fixed> value = parse_value(*input, parts[1]);
  if (!value) return false;
  for (const std::string_view run : split(parts[2], ',')) {
    const auto [code, count] = counted(run, '-');
    const std::optional<Mesh> first = mesh_of(parse_digits(code).value_or(0));
    if (!first || count == 0 || dabs.size() + count > kMostDabs) return false;
    if (first->column + static_cast<int>(count) - 1 > kEasternmostColumn) return false;
    for (size_t east = 0; east < count; ++east)
      dabs.push_back({*input, first->moved(0, static_cast<int>(east)), *value});
  }
  return true;
}

bool read_drawn_column(std::string_view text, Series& drawn) {
  const std::vector<std::string_view> parts = split(text, ':');
  const std::optional<Input> input = parts.size() == 2 ? find_input(parts[0]) : std::nullopt;
  if (!input || drawn_as(*input) != input) return false;
  auto values = std::make_shared<std::vector<Fixed>>();
  for (const std::string_view run : split(parts[1], ',')) {
    const auto [figure, count] = counted(run, '_');
    const Result<Fixed> value = figure.empty() ? Result<Fixed>(kGap) : parse_value(*input, figure);
    if (!value || count == 0 || values->size() + count > kMaxDrawnHours) return false;
    values->insert(values->end(), count, *value);
  }
  if (values->size() < drawn.steps || values->size() % 24 != 0) return false;
  drawn.put({*input, "", SeriesColumn::Role::Value, std::move(values)});
  return true;
}

}  // namespace

std::string paint_text(const Dabs& dabs) {
  Dabs sorted = dabs;
  put_in_order(sorted, [](const Dab& a, const Dab& b) {
    return std::tie(a.input, a.value, a.mesh) < std::tie(b.input, b.value, b.mesh);
  });
  std::string text;
  for (size_t first = 0, end = 0; first < sorted.size(); first = end) {
    const Dab& dab = sorted[first];
    while (end < sorted.size() &&
           sorted[end] == Dab{dab.input, dab.mesh.moved(0, static_cast<int>(end - first)), dab.value})
      ++end;
    const bool same_group = first > 0 && sorted[first - 1].input == dab.input && sorted[first - 1].value == dab.value;
    text += same_group ? "," : (first > 0 ? "/" : "") + name_of(dab.input) + ":" + format_fixed(dab.value) + ":";
    text += with_count(code_of(dab.mesh), '-', end - first);
  }
  return text;
}

std::optional<Dabs> parse_paint(std::string_view text) {
  Dabs dabs;
  for (const std::string_view group : split(text, '/')) {
    if (!read_dabs(group, dabs)) return std::nullopt;
  }
  put_in_order(dabs, [](const Dab& a, const Dab& b) { return std::tie(a.input, a.mesh) < std::tie(b.input, b.mesh); });
  const auto same_place = [](const Dab& a, const Dab& b) { return a.input == b.input && a.mesh == b.mesh; };
  if (dabs.empty() || std::adjacent_find(dabs.begin(), dabs.end(), same_place) != dabs.end()) return std::nullopt;
  return dabs;
}

std::string drawing_text(const Series& drawn) {
  std::string text = std::to_string(drawn.steps);
  for (const SeriesColumn& column : drawn.columns) {
    text += "/" + name_of(column.input);
    const size_t hours = std::max(drawn.steps, column.values->size());  // with the days that shortening has hidden
    for (size_t first = 0, end = 0; first < hours; first = end) {
      const Fixed value = column.at(first);
      while (end < hours && column.at(end) == value) ++end;
      text += (first == 0 ? ":" : ",") + with_count(value == kGap ? "" : format_fixed(value), '_', end - first);
    }
  }
  return text;
}

std::shared_ptr<const Series> parse_drawing(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '/');
  const auto hours = static_cast<size_t>(parts.empty() ? 0 : parse_digits(parts.front()).value_or(0));
  if (hours == 0 || hours > kMaxDrawnHours || hours % 24 != 0) return nullptr;
  Series drawn = drawing_of(hours);
  for (size_t part = 1; part < parts.size(); ++part) {
    if (!read_drawn_column(parts[part], drawn)) return nullptr;
  }
  return std::make_shared<const Series>(std::move(drawn));
}

bool has_room(const AddressKeys& keys, std::string_view text, size_t spare) {
  size_t size = text.size() + spare;
  for (const AddressKey& pair : keys) {
    // Each byte of a Japanese name takes three.
    const auto is_escaped = [](unsigned char byte) { return byte > 'z' || byte < ','; };
    for (const std::string* part : {&pair.key, &pair.value}) {
      size += 1 + part->size() + 2 * static_cast<size_t>(std::count_if(part->begin(), part->end(), is_escaped));
    }
  }
  return size <= kMaxAddressBytes;
}

}  // namespace kijun::ui
