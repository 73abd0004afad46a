#include "core/series/reader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/series/time_columns.h"

namespace kijun {
namespace {

constexpr size_t kMostEarlierStarts = 500;  // each moves every value that has been read

// Enough of a field to find it by.
std::string excerpt(std::string_view text) { return replace_all(replace_all(shortened(text), "\n", " "), "\r", " "); }

// JMA's marks for a value that is missing or doubtful, other programs' words for that, and the bounds that we export.
bool says_missing(std::string_view text) {
  static constexpr std::array<std::string_view, 12> kWords = {"",    "×",    "///", "-",   "NA",   "N/A",
                                                              "n/a", "#N/A", "NaN", "nan", "null", "NULL"};
  return lists(kWords, text) || text.ends_with(']') || text.ends_with('#') || text.starts_with("≥") ||
         text.starts_with("≤");
}

// A figure as a program writes it, with any number of decimals or an exponent. What floating point added is dropped.
// Any other remainder makes the last digit odd, which keeps the figure on its own side of every threshold.
std::optional<Fixed> parse_long_figure(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) return std::nullopt;
  const std::string ended(text);
  char* end = nullptr;
  const double thousandths = std::strtod(ended.c_str(), &end) * kOne;
  if (end != ended.data() + ended.size() || std::abs(thousandths) > 1e9) return std::nullopt;
  const double nearest = std::round(thousandths);
  const double noise = 1e-6 + 2e-7 * std::abs(nearest);  // single precision has seven digits
  if (std::abs(thousandths - nearest) <= noise) return static_cast<Fixed>(nearest);
  return static_cast<Fixed>(std::floor(thousandths)) | 1;
}

// Whether a day's value from only some of its readings is still a bound: an extreme or a total is, a mean is not.
bool is_bounded_by_part(const SourceColumn& source) {
  const Input input = source.use.input.value_or(Input::Date);
  const bool greatest = input == Input::Wind || input == Input::Gust || input == Input::SnowDepth ||
                        input == Input::TempMax || input == Input::TempMaxAnomaly;
  return source.role == SeriesColumn::Role::Value && (greatest || is_minimum(input) || info_of(input).amount);
}

// Takes off JMA's mark for too few readings, or the sign that our exports put before a bound.
bool strip_partial_mark(std::string_view& text, Input input) {
  const std::string_view sign = is_minimum(input) ? "≤" : "≥";
  if (!text.ends_with(']') && !text.starts_with(sign)) return false;
  text = trim(text.ends_with(']') ? text.substr(0, text.size() - 1) : text.substr(sign.size()));
  return true;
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
  for (size_t row = 0; row < layout_.heading.size(); ++row) csv_.next();
}

Result<SeriesReader> SeriesReader::open(std::string_view text, std::string_view file, SeriesLayout layout,
                                        std::string_view station) {
  const auto chosen = find_station(layout, file, station);
  if (!chosen) return chosen.error();
  std::erase_if(layout.columns, [&](const SourceColumn& column) { return column.station != *chosen; });
  SeriesReader reader(text, file, std::move(layout));
  if (!reader.layout_.stations.empty()) reader.series_.station = reader.layout_.stations[*chosen];
  for (const SourceColumn& column : reader.layout_.columns) {
    if (column.use.input) reader.targets_.push_back({column, {}});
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

// Whether the row belongs to the heading of one more download of the same columns.
bool SeriesReader::skip_heading() {
  const std::vector<std::string> row = heading_of(csv_.fields());
  if (row.empty()) return true;
  if (!lists(layout_.heading, row) && !row.front().starts_with("ダウンロードした時刻")) return false;
  after_heading_ = true;
  return true;
}

std::optional<Message> SeriesReader::read_row() {
  const auto& fields = csv_.fields();
  if (csv_.unclosed_quote()) return Message("series.error.quote");
  const std::string_view time = time_text(fields, layout_.time, joined_time_);
  const std::optional<Stamp> stamp = parse_stamp(time);
  if (!stamp) {
    if (fields.front().starts_with("# ") || skip_heading()) return std::nullopt;
    const bool worded = !time.empty() && !is_digit(static_cast<unsigned char>(normalize(time).c_str()[0]));
    if ((after_heading_ && (time.empty() || worded)) ||
        names_time(normalize(fields[std::min(layout_.time.front(), fields.size() - 1)]))) {
      return Message("series.error.other_heading");
    }
  }
  size_t width = fields.size();
  while (width > layout_.width && fields[width - 1].empty()) --width;
  if (width != layout_.width) {
    return Message(width < layout_.width ? "series.error.short_row" : "series.error.long_row",
                   {{"found", width}, {"wanted", layout_.width}});
  }
  if (!stamp) return Message("series.error.time", {{"text", excerpt(time)}});
  size_t step = 0;
  if (auto fault = read_step(time, *stamp, step)) return fault;
  // A row that is simply repeated must be the same. A download that overlaps another may also fill its gaps.
  const bool repeated = series_.steps > 0 && step == last_step_ && !after_heading_;
  for (Target& target : targets_) {
    Fixed value = kGap;
    bool partial = false;
    if (auto fault = read_value(target.source, value, partial)) return fault;
    if (step >= series_.steps) {
      if (step > series_.steps) target.values.resize(step, kGap);
      target.values.push_back(value);
    } else if (Fixed& known = target.values[step]; known != value) {
      const bool was_partial = step < target.partial.size() && target.partial[step];
      if (repeated || (known != kGap && value != kGap && !was_partial && !partial)) {
        return Message("series.error.disagree",
                       {{"time", series_.clock.text(step, ' ')}, {"column", target.source.use.heading}});
      }
      if (value == kGap || (partial && known != kGap)) continue;
      known = value;
    }
    if (partial && step >= target.partial.size()) target.partial.resize(step + 1);
    if (step < target.partial.size()) target.partial[step] = partial;
  }
  series_.steps = std::max(series_.steps, step + 1);
  last_step_ = step;
  after_heading_ = false;
  return std::nullopt;
}

std::optional<Message> SeriesReader::read_step(std::string_view text, Stamp stamp, size_t& step) {
  if (!stamp.on_the_hour) return Message("series.error.minutes", {{"text", excerpt(text)}});
  // Programs write a date as its midnight.
  if (layout_.pace == Pace::Daily && stamp.at_midnight())
    stamp = {Pace::Daily, stamp.tick / 24 - (stamp.ends_day ? 1 : 0)};
  Clock& clock = series_.clock;
  if (series_.steps == 0) clock = {layout_.pace.value_or(stamp.pace), stamp.tick};
  if (stamp.pace != clock.pace) {
    return Message(clock.pace == Pace::Hourly ? "series.error.no_hour" : "series.error.has_hour",
                   {{"text", excerpt(text)}});
  }
  const bool may_go_back = after_heading_ && earlier_starts_ < kMostEarlierStarts;
  if (stamp.tick < clock.tick_of(last_step_) && !may_go_back) {
    return Message("series.error.backwards", {{"text", excerpt(text)}, {"last", clock.text(last_step_, ' ')}});
  }
  const auto away = static_cast<size_t>(std::abs(stamp.tick - clock.first));
  const bool earlier = stamp.tick < clock.first;
  if ((earlier ? away + series_.steps : away + 1) > kMaxSeriesSteps) {
    return Message("series.error.too_long", {{"limit", kMaxSeriesSteps}});
  }
  if (earlier) start_earlier(away);
  step = earlier ? 0 : away;
  return std::nullopt;
}

void SeriesReader::start_earlier(size_t steps) {
  for (Target& target : targets_) {
    target.values.insert(target.values.begin(), steps, kGap);
    if (!target.partial.empty()) target.partial.insert(target.partial.begin(), steps, false);
  }
  series_.clock.first -= static_cast<int32_t>(steps);
  series_.steps += steps;
  ++earlier_starts_;
}

// Leaves `value` a gap if there is none.
std::optional<Message> SeriesReader::read_value(const SourceColumn& source, Fixed& value, bool& partial) const {
  const Input input = *source.use.input;
  const InputInfo& info = info_of(input);
  const auto& fields = csv_.fields();
  const auto unreadable = [&](std::string_view text) {
    return Message("series.error.value", {{"column", source.use.heading}, {"text", excerpt(text)}});
  };
  const bool takes_part = series_.clock.pace == Pace::Daily && is_bounded_by_part(source);
  if (source.quality) {
    const auto quality = flag_value(fields[*source.quality]);
    if (!quality) return unreadable(fields[*source.quality]);
    partial = takes_part && *quality == 4;                                // 資料不足値
    if (*quality != 8 && *quality != 5 && !partial) return std::nullopt;  // 正常値 and 準正常値
  }
  const std::string_view field = fields[source.position];
  if (field.empty() && !source.absence) return std::nullopt;
  std::optional<Fixed> figure = info.kind == InputKind::Number ? parse_fixed(field) : std::nullopt;
  if (!figure) {
    const std::string folded = normalize(field);
    std::string_view text = folded;
    if (text.ends_with(')') && !text.starts_with('(')) text = trim(text.substr(0, text.size() - 1));  // 準正常値
    if (takes_part && strip_partial_mark(text, input)) partial = true;
    const bool none = text == "--" || (text.empty() && source.absence && flag_value(fields[*source.absence]) == 1);
    if (text == "静穏" && (input == Input::Wind || input == Input::WindMean || input == Input::Gust)) text = "0";
    if (none && (info.amount || input == Input::SnowDepth)) value = 0;
    if (none || says_missing(text)) return std::nullopt;
    if (info.kind == InputKind::Number) figure = parse_long_figure(text);
    if (!figure) {
      const auto spelled = parse_value(input, text);
      if (!spelled || source.in_km) return unreadable(field);
      figure = *spelled;
    }
  }
  const int scale = source.in_km ? 1000 : 1;
  const int64_t scaled = int64_t{*figure} * scale;
  if (info.kind == InputKind::Number && (scaled < info.min || scaled > info.max)) {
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
      std::vector<Fixed> values = std::move(target->values);
      std::vector<bool> partial = std::move((target++)->partial);
      use.gaps = static_cast<size_t>(std::count(values.begin(), values.end(), kGap));
      if (use.gaps == values.size()) {
        use.input.reset();
        use.why_not = Message("series.unused.empty");
      } else {
        values.shrink_to_fit();
        if (!partial.empty()) partial.resize(values.size());
        series_.put({*use.input, use.zone, source.role, std::make_shared<std::vector<Fixed>>(std::move(values)),
                     partial.empty() ? nullptr : std::make_shared<std::vector<bool>>(std::move(partial))});
        // These two are no input themselves, and are listed under the one that they go into.
        if (source.role == SeriesColumn::Role::Normal) use.input = anomaly_input(*use.input);
        if (source.role == SeriesColumn::Role::DayMean) use.input = Input::HumidityEffective;
        any_value = any_value || source.role != SeriesColumn::Role::Normal;
      }
    }
    headings.push_back(use.heading);
    series_.uses.push_back(std::move(use));
  }
  done_ = any_value;
  if (done_) return std::nullopt;
  for (const ColumnUse& use : series_.uses) {
    if (!use.why_not.key.ends_with("unit")) continue;
    Message cause = use.why_not;
    cause.key = cause.key == "series.unused.unit" ? "series.error.unit" : "series.error.no_unit";
    cause.arguments.push_back({"column", use.heading});
    return Error{series_.file, cause};
  }
  return Error{series_.file, {"series.error.no_values", {{"columns", excerpt(join(headings, ", "))}}}};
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
