#include "core/series/layout.h"

#include <algorithm>

#include "core/base/csv.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/series/time_columns.h"

namespace kijun {
namespace {

using Row = std::vector<std::string>;
using Role = SeriesColumn::Role;

constexpr size_t kMaxRowsAbove = 50;
constexpr size_t kMaxWidth = 5000;

struct Element {
  Pace pace;
  std::string_view name;
  std::string_view unit;
  Input input;
  Role role = Role::Value;
};
// JMA's names, and then the shorter ones that people give the same columns.
constexpr Element kElements[] = {
    {Pace::Hourly, "降水量", "mm", Input::Rain1h},
    {Pace::Hourly, "気温", "℃", Input::Temp},
    {Pace::Hourly, "風速", "m/s", Input::Wind},
    {Pace::Hourly, "相対湿度", "%", Input::Humidity},
    {Pace::Hourly, "降雪", "cm", Input::Snowfall1h},
    {Pace::Hourly, "積雪", "cm", Input::SnowDepth},
    {Pace::Hourly, "視程", "km", Input::Visibility},
    {Pace::Daily, "降水量の合計", "mm", Input::Rain24h},
    {Pace::Daily, "1時間降水量の最大", "mm", Input::Rain1h},
    {Pace::Daily, "平均気温", "℃", Input::TempMean},
    {Pace::Daily, "最高気温", "℃", Input::TempMax},
    {Pace::Daily, "最低気温", "℃", Input::TempMin},
    {Pace::Daily, "最大風速", "m/s", Input::Wind},
    {Pace::Daily, "平均風速", "m/s", Input::WindMean},
    {Pace::Daily, "最大瞬間風速", "m/s", Input::Gust},
    {Pace::Daily, "平均湿度", "%", Input::Humidity, Role::DayMean},
    {Pace::Daily, "最小相対湿度", "%", Input::HumidityMin},
    {Pace::Daily, "降雪量合計", "cm", snowfall_over(24)},
    {Pace::Daily, "最深積雪", "cm", Input::SnowDepth},
    {Pace::Hourly, "雨量", "mm", Input::Rain1h},
    {Pace::Hourly, "平均風速", "m/s", Input::Wind},
    {Pace::Hourly, "最大風速", "m/s", Input::Wind},
    {Pace::Hourly, "最大瞬間風速", "m/s", Input::Gust},
    {Pace::Hourly, "湿度", "%", Input::Humidity},
    {Pace::Hourly, "降雪量", "cm", Input::Snowfall1h},
    {Pace::Hourly, "積雪深", "cm", Input::SnowDepth},
    {Pace::Daily, "降水量", "mm", Input::Rain24h},
    {Pace::Daily, "最小湿度", "%", Input::HumidityMin},
    {Pace::Daily, "降雪量", "cm", snowfall_over(24)},
};

// 気温(℃) as 気温 and ℃.
std::pair<std::string_view, std::string_view> name_and_unit(std::string_view heading) {
  const size_t open = heading.rfind('(');
  if (open == std::string_view::npos || !heading.ends_with(')')) return {heading, {}};
  return {trim(heading.substr(0, open)), heading.substr(open + 1, heading.size() - open - 2)};
}

std::string_view cell(const Row& row, size_t position) {
  return position < row.size() ? std::string_view(row[position]) : std::string_view();
}

// `part` is what the rows under the element say of the column: nothing, 平年値, 風向, 時分…
void decide_use(SourceColumn& column, Pace pace, std::string_view heading, std::string_view part) {
  auto [name, unit] = name_and_unit(heading);
  if (pace == Pace::Daily) take_prefix(name, "日");  // as in 日最低気温
  const Element* element =
      std::find_if(std::begin(kElements), std::end(kElements),
                   [&, wanted = name](const Element& e) { return e.pace == pace && e.name == wanted; });
  column.use.why_not = Message("series.unused.element");
  if (element == std::end(kElements)) return;
  const std::string_view kind = name_and_unit(part).first;
  const std::optional<Input> anomaly = anomaly_input(element->input);
  const bool normal = anomaly && kind == "平年値";
  const bool difference = anomaly && (kind == "平年値からの差" || kind == "平年値との差" || kind == "平年差");
  if (!part.empty() && !normal && !difference) return;
  // Visibility alone has two usual units: JMA's downloads give km, and the tables m.
  if (unit.empty() ? element->input == Input::Visibility : lower_case(unit) != element->unit) {
    column.use.why_not =
        Message(unit.empty() ? "series.unused.no_unit" : "series.unused.unit", {{"unit", element->unit}});
    return;
  }
  column.use = {column.use.heading, difference ? *anomaly : element->input};
  column.role = normal ? Role::Normal : element->role;
  column.in_km = element->unit == "km";
}

// "Rain 1h@東 (mm)" as rain_1h.
std::string input_name_in(std::string_view heading) {
  const std::string_view key = name_and_unit(heading).first;
  return replace_all(replace_all(lower_case(trim(key.substr(0, key.find('@')))), " ", "_"), "-", "_");
}

// Lead times look at the later steps of the whole area, and would ignore a value for one place.
bool is_read_ahead(Input input) {
  return input == Input::Rain1h || input == Input::SoilIndex || input == Input::Tide || input == Input::WaterLevel;
}

bool is_taken(const SeriesLayout& layout, const SourceColumn& column) {
  return std::any_of(layout.columns.begin(), layout.columns.end(), [&](const SourceColumn& other) {
    return column.use.input && other.use.input == column.use.input && other.use.zone == column.use.zone &&
           other.role == column.role && other.station == column.station;
  });
}

// Beside input names, JMA's name for a column serves where no input name gives the same.
void take_elements(SeriesLayout& layout) {
  for (SourceColumn& column : layout.columns) {
    if (column.use.input || !layout.pace) continue;
    SourceColumn element = column;
    decide_use(element, *layout.pace, column.use.heading, "");
    const bool only_its_unit_fails = element.use.why_not.key.ends_with("unit");
    if (only_its_unit_fails || (element.use.input && !is_taken(layout, element))) column = std::move(element);
  }
}

std::optional<Message> read_own_heading(const Row& row, SeriesLayout& layout) {
  for (size_t position = 0; position < row.size(); ++position) {
    if (lists(layout.time, position) || row[position].empty()) continue;
    SourceColumn column;
    column.position = position;
    column.use.heading = row[position];
    const auto [key, unit] = name_and_unit(row[position]);
    const std::string name = input_name_in(row[position]);
    if (const size_t at = key.find('@'); at != std::string_view::npos) column.use.zone = trim(key.substr(at + 1));
    const auto input = find_input(name);
    if (!input) {
      const std::string slip = nearest(name, input_names());
      column.use.why_not =
          slip.empty() ? Message("series.unused.name") : Message("series.unused.slip", {{"name", slip}});
    } else if (*input == Input::SpellDays || *input == Input::LeadHours) {
      column.use.why_not = Message("series.unused.counted");
    } else if (!unit.empty() && lower_case(unit) != lower_case(info_of(*input).unit)) {
      return Message("series.error.unit", {{"column", row[position]}, {"unit", info_of(*input).unit}});
    } else if (!column.use.zone.empty() && is_read_ahead(*input)) {
      return Message("series.error.zone", {{"column", row[position]}, {"name", name}});
    } else {
      column.use.input = input;
    }
    if (is_taken(layout, column)) return Message("series.error.column_twice", {{"column", row[position]}});
    layout.columns.push_back(std::move(column));
  }
  take_elements(layout);
  return std::nullopt;
}

bool is_own_heading(const Row& row, const SeriesLayout& layout) {
  const auto names_input = [](const std::string& heading) { return find_input(input_name_in(heading)).has_value(); };
  return !layout.pace || lower_case(row[layout.time.back()]) == "time" ||
         std::any_of(row.begin(), row.end(), names_input);
}

// "# tanks: 3.1 6.8 16.9" and "# made_up: yes" above our heading.
std::optional<Message> read_remark(const Row& row, SeriesLayout& layout) {
  const std::string line = join(row, " ");
  const size_t colon = line.find(':');
  if (!line.starts_with('#') || colon == std::string::npos) return std::nullopt;
  const std::string_view key = trim(std::string_view(line).substr(1, colon - 1));
  const std::string_view value = trim(std::string_view(line).substr(colon + 1));
  if (key == "made_up") layout.made_up = value == "yes";
  if (key == "tanks") {
    const auto tanks = parse_tanks(value);
    if (!tanks) return tanks.error().cause;
    layout.tanks = *tanks;
  }
  return std::nullopt;
}

bool is_coarse_heading(const Row& row) {
  const std::string_view first = cell(row, 0);
  return row.size() > 1 && (first == "年" || first.starts_with("年月") || first.starts_with("集計開始"));
}

// Two stations of one name (there are several 朝日) show as an element that comes twice: the second is 朝日(2).
size_t station_for(SeriesLayout& layout, std::string_view name, std::string_view heading) {
  for (int count = 1;; ++count) {
    const std::string label = std::string(name) + (count == 1 ? "" : "(" + std::to_string(count) + ")");
    const auto found = std::find(layout.stations.begin(), layout.stations.end(), label);
    const auto station = static_cast<size_t>(found - layout.stations.begin());
    if (found == layout.stations.end()) layout.stations.push_back(label);
    const auto taken = [&](const SourceColumn& other) {
      return other.station == station && other.use.heading == heading;
    };
    if (std::none_of(layout.columns.begin(), layout.columns.end(), taken)) return station;
  }
}

std::optional<Message> read_jma_heading(const Row& stations, const Row& elements, const std::vector<Row>& below,
                                        SeriesLayout& layout) {
  for (size_t position = 0; position < elements.size(); ++position) {
    if (lists(layout.time, position) || elements[position].empty()) continue;
    std::string_view part;
    std::string_view flag;
    for (const Row& row : below) {
      const std::string_view text = cell(row, position);
      if (!text.empty()) (text == "品質情報" || text == "現象なし情報" || text == "均質番号" ? flag : part) = text;
    }
    const std::string heading = elements[position] + (part.empty() ? "" : " ") + std::string(part);
    if (flag.empty()) {
      SourceColumn column;
      column.station = station_for(layout, cell(stations, position), heading);
      column.position = position;
      column.use.heading = heading;
      decide_use(column, *layout.pace, elements[position], part);
      if (is_taken(layout, column)) return Message("series.error.column_twice", {{"column", heading}});
      layout.columns.push_back(std::move(column));
    } else if (flag != "均質番号") {
      SourceColumn* owner = layout.columns.empty() ? nullptr : &layout.columns.back();
      if (owner == nullptr || owner->use.heading != heading ||
          cell(stations, owner->position) != cell(stations, position)) {
        return Message("series.error.stray_flag", {{"column", heading}, {"flag", flag}});
      }
      (flag == "品質情報" ? owner->quality : owner->absence) = position;
    }
  }
  return std::nullopt;
}

// A column of remarks that someone added is no second station to ask about.
void drop_stations_without_use(SeriesLayout& layout) {
  std::optional<size_t> only;
  for (const SourceColumn& column : layout.columns) {
    if (!column.use.input) continue;
    if (only.value_or(column.station) != column.station) return;
    only = column.station;
  }
  if (!only) return;
  layout.stations = {std::string(layout.stations[*only])};
  for (SourceColumn& column : layout.columns) column.station = 0;
}

// The rows under JMA's elements have no time and no figures.
std::vector<Row> read_rows_below(CsvReader& csv, size_t time) {
  std::vector<Row> rows;
  while (rows.size() < 3 && csv.next()) {
    Row row = heading_of(csv.fields());
    const auto is_figure = [](const std::string& text) { return parse_fixed(text).has_value(); };
    if (!cell(row, time).empty() || std::any_of(row.begin(), row.end(), is_figure)) break;
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace

Row heading_of(const std::vector<std::string_view>& fields) {
  Row row;
  for (const std::string_view field : fields) {
    if (row.size() <= kMaxWidth) row.push_back(normalize(field));
  }
  while (!row.empty() && row.back().empty()) row.pop_back();
  return row;
}

Result<SeriesLayout> read_layout(std::string_view text, std::string_view file) {
  if (is_web_page(text)) return Error{place_of(file, 0), {"file.web_page"}};
  SeriesLayout layout;
  layout.separator = guess_separator(text);
  CsvReader csv(text, layout.separator);
  Row above;
  while (layout.heading.size() < kMaxRowsAbove && csv.next()) {
    Row row = heading_of(csv.fields());
    const std::string place = place_of(file, csv.line());
    if (row.size() > kMaxWidth) return Error{place, {"series.error.too_wide", {{"limit", kMaxWidth}}}};
    layout.heading.push_back(row);
    layout.width = row.size();
    Row lower;
    for (const std::string& heading : row) lower.push_back(lower_case(heading));
    TimeColumns time = find_time_columns(lower, csv);
    if (time.lacks_date) return Error{place, {"series.error.no_date"}};
    layout.time = std::move(time.positions);
    layout.pace = time.pace;
    std::optional<Message> fault;
    if (!layout.time.empty() && is_own_heading(row, layout)) {
      fault = read_own_heading(row, layout);
    } else if (!layout.time.empty()) {
      const std::vector<Row> below = read_rows_below(csv, layout.time.front());
      layout.heading.insert(layout.heading.end(), below.begin(), below.end());
      fault = read_jma_heading(cell(above, layout.time.front()).empty() ? above : Row(), row, below, layout);
      drop_stations_without_use(layout);
    } else {
      fault = is_coarse_heading(row) ? Message("series.error.too_coarse", {{"heading", row.front()}})
                                     : read_remark(row, layout);
    }
    if (fault) return Error{place, *fault};
    if (!layout.time.empty()) return layout;
    above = std::move(row);
  }
  return Error{place_of(file, 0), {above.empty() ? "series.error.empty" : "series.error.no_heading"}};
}

}  // namespace kijun
