#include "core/series/reader.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"

namespace kijun {
namespace {

// Enough of a field to find it by.
std::string excerpt(std::string_view text) {
  size_t end = 0;
  for (int count = 0; count < 40 && end < text.size(); ++count) next_char(text, end);
  return replace_all(replace_all(text.substr(0, end), "\n", " "), "\r", " ") + (end < text.size() ? "…" : "");
}

// JMA's marks for a value that is missing or doubtful, other programs' words for that, and the bounds that we export.
bool says_missing(std::string_view text) {
  static constexpr std::array<std::string_view, 12> kWords = {"",    "×",    "///", "-",   "NA",   "N/A",
                                                              "n/a", "#N/A", "NaN", "nan", "null", "NULL"};
  return std::find(kWords.begin(), kWords.end(), text) != kWords.end() || text.ends_with(']') || text.ends_with('#') ||
         text.starts_with("≥") || text.starts_with("≤");
}

std::optional<int> flag_value(std::string_view text) {
  if (text.empty()) return 0;
  auto value = parse_fixed(text);
  if (!value) value = parse_fixed(normalize(text));
  return value ? std::optional(*value / kOne) : std::nullopt;
}

Result<size_t> find_station(const SeriesLayout& layout, std::string_view file, std::string_view station) {
  const std::string stations = join(layout.stations, ", ");
  if (station.empty()) {
    if (layout.stations.size() <= 1) return size_t{0};
    return Error{std::string(file), {"series.error.which_station", {{"stations", stations}}}};
  }
  if (stations.empty()) return Error{std::string(file), {"series.error.no_stations", {{"station", station}}}};
  const auto found = std::find(layout.stations.begin(), layout.stations.end(), normalize(trim(station)));
  if (found != layout.stations.end()) return static_cast<size_t>(found - layout.stations.begin());
  return Error{std::string(file), {"series.error.unknown_station", {{"station", station}, {"stations", stations}}}};
}

}  // namespace

SeriesReader::SeriesReader(std::string_view text, std::string_view file, SeriesLayout layout)
    : csv_(text, layout.separator), size_(text.size()), layout_(std::move(layout)) {
  series_.file = file;
  series_.tanks = layout_.tanks;
  series_.made_up = layout_.made_up;
  for (size_t row = 0; row < layout_.heading_rows; ++row) csv_.next();
}

Result<SeriesReader> SeriesReader::open(std::string_view text, std::string_view file, SeriesLayout layout,
                                        std::string_view station) {
  const auto chosen = find_station(layout, file, station);
  if (!chosen) return chosen.error();
  std::erase_if(layout.columns, [&](const SourceColumn& column) { return column.station != *chosen; });
  SeriesReader reader(text, file, std::move(layout));
  if (!reader.layout_.stations.empty()) reader.series_.station = reader.layout_.stations[*chosen];
  for (const SourceColumn& column : reader.layout_.columns) {
    if (column.use.input) reader.targets_.push_back({column, &info_of(*column.use.input), {}});
  }
  if (reader.targets_.size() > kMaxSeriesColumns) {
    return Error{place_of(file, reader.csv_.line()), {"series.error.too_wide", {{"limit", kMaxSeriesColumns}}}};
  }
  return reader;
}

std::optional<Error> SeriesReader::advance(size_t bytes) {
  const size_t start = csv_.offset();
  while (!done_ && csv_.offset() - start < bytes) {
    if (!csv_.next()) return finish();
    if (auto fault = read_row()) return Error{place_of(series_.file, csv_.line()), std::move(*fault)};
  }
  return std::nullopt;
}

std::optional<Message> SeriesReader::read_row() {
  const auto& fields = csv_.fields();
  if (csv_.unclosed_quote()) return Message("series.error.quote");
  if (layout_.time.front() == 0 && fields.front().starts_with("# ")) return std::nullopt;
  size_t width = fields.size();
  while (width > layout_.width && fields[width - 1].empty()) --width;
  if (width != layout_.width) {
    return Message(width < layout_.width ? "series.error.short_row" : "series.error.long_row",
                   {{"found", static_cast<long long>(width)}, {"wanted", static_cast<long long>(layout_.width)}});
  }
  size_t step = 0;
  if (auto fault = read_step(step)) return fault;
  const bool repeated = step < series_.steps;
  for (Target& target : targets_) {
    Fixed value = kGap;
    if (auto fault = read_value(target, value)) return fault;
    if (!repeated) {
      if (step > series_.steps) target.values.resize(step, kGap);
      target.values.push_back(value);
    } else if (target.values.back() != value) {
      return Message("series.error.disagree",
                     {{"time", series_.clock.text(step, ' ')}, {"column", target.source.use.heading}});
    }
  }
  series_.steps = step + 1;
  return std::nullopt;
}

std::optional<Message> SeriesReader::read_step(size_t& step) {
  std::string_view text = csv_.fields()[layout_.time.front()];
  std::string joined;
  if (layout_.time.size() > 1) {
    for (size_t part = 0; part < layout_.time.size(); ++part) {
      if (part > 0) joined += part < 3 ? '/' : ' ';
      joined += csv_.fields()[layout_.time[part]];
    }
    text = joined;
  }
  const auto stamp = parse_stamp(text);
  if (!stamp) return Message("series.error.time", {{"text", excerpt(text)}});
  if (!stamp->on_the_hour) return Message("series.error.minutes", {{"text", excerpt(text)}});
  Clock& clock = series_.clock;
  if (series_.steps == 0) clock = {layout_.pace.value_or(stamp->pace), stamp->tick};
  if (stamp->pace != clock.pace) {
    return Message(clock.pace == Pace::Hourly ? "series.error.no_hour" : "series.error.has_hour",
                   {{"text", excerpt(text)}});
  }
  if (series_.steps > 0 && stamp->tick < clock.tick_of(series_.steps - 1)) {
    return Message("series.error.backwards", {{"text", excerpt(text)}, {"last", clock.text(series_.steps - 1, ' ')}});
  }
  step = static_cast<size_t>(stamp->tick - clock.first);
  if (step >= kMaxSeriesSteps) return Message("series.error.too_long", {{"limit", kMaxSeriesSteps}});
  return std::nullopt;
}

// Leaves `value` a gap if there is none.
std::optional<Message> SeriesReader::read_value(const Target& target, Fixed& value) const {
  const SourceColumn& source = target.source;
  const InputInfo& info = *target.info;
  const Input input = *source.use.input;
  const auto& fields = csv_.fields();
  const auto unreadable = [&](std::string_view text) {
    return Message("series.error.value", {{"column", source.use.heading}, {"text", excerpt(text)}});
  };
  if (source.quality) {
    const auto quality = flag_value(fields[*source.quality]);
    if (!quality) return unreadable(fields[*source.quality]);
    if (*quality != 8 && *quality != 5) return std::nullopt;  // 正常値 and 準正常値
  }
  const std::string_view field = fields[source.position];
  if (field.empty() && !source.absence) return std::nullopt;
  std::optional<Fixed> figure = info.kind == InputKind::Number ? parse_fixed(field) : std::nullopt;
  if (!figure) {
    const std::string folded = normalize(field);
    std::string_view text = folded;
    if (text.ends_with(')') && !text.starts_with('(')) text = trim(text.substr(0, text.size() - 1));  // 準正常値
    const bool none = text == "--" || (text.empty() && source.absence && flag_value(fields[*source.absence]) == 1);
    if (none && (is_amount(input) || input == Input::SnowDepth)) value = 0;
    if (none || says_missing(text)) return std::nullopt;
    if (info.kind == InputKind::Number) figure = parse_fixed(text);
    if (!figure) {
      const auto spelled = parse_value(input, text);
      if (!spelled || source.in_km) return unreadable(field);
      figure = *spelled;
    }
  }
  const int64_t scaled = int64_t{*figure} * (source.in_km ? 1000 : 1);
  if (info.kind == InputKind::Number && (scaled < info.min || scaled > info.max)) {
    const int scale = source.in_km ? 1000 : 1;
    return Message("series.error.range", {{"column", source.use.heading},
                                          {"text", excerpt(field)},
                                          {"min", format_fixed(info.min / scale)},
                                          {"max", format_fixed(info.max / scale)}});
  }
  value = static_cast<Fixed>(scaled);
  return std::nullopt;
}

std::optional<Error> SeriesReader::finish() {
  if (series_.steps == 0) return Error{series_.file, {"series.error.no_rows"}};
  auto target = targets_.begin();
  std::vector<std::string> headings;
  bool any_value = false;
  for (const SourceColumn& source : layout_.columns) {
    ColumnUse use = source.use;
    if (use.input) {
      std::vector<Fixed> values = std::move((target++)->values);
      use.gaps = static_cast<size_t>(std::count(values.begin(), values.end(), kGap));
      if (use.gaps == values.size()) {
        use.input.reset();
        use.why_not = Message("series.unused.empty");
      } else {
        values.shrink_to_fit();
        series_.put({*use.input, use.zone, source.role, std::make_shared<std::vector<Fixed>>(std::move(values))});
        any_value = any_value || source.role != SeriesColumn::Role::Normal;
      }
    }
    headings.push_back(use.heading);
    series_.uses.push_back(std::move(use));
  }
  if (!any_value) return Error{series_.file, {"series.error.no_values", {{"columns", excerpt(join(headings, ", "))}}}};
  done_ = true;
  return std::nullopt;
}

Result<Series> read_series(std::string_view text, std::string_view file, std::string_view station) {
  auto layout = read_layout(text, file);
  if (!layout) return layout.error();
  auto reader = SeriesReader::open(text, file, std::move(*layout), station);
  if (!reader) return reader.error();
  if (auto error = reader->advance(text.size() + 1)) return std::move(*error);
  return reader->take();
}

}  // namespace kijun
