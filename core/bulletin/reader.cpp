#include "core/bulletin/reader.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/bulletin/lines.h"

namespace kijun {
namespace bulletin {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr size_t kLongestLabel = 40;  // characters
constexpr size_t kLongestTitle = 80;

constexpr std::string_view kRain = "降水量 雨量 雨の量";
constexpr std::string_view kSnow = "降雪量 降雪の深さ 雪の量";
constexpr std::string_view kWaves = "波の高さ 波高";
// Whatever a list of figures may be about.
constexpr std::string_view kSubjects = "降水 雨量 雨の量 降雪 雪の量 積雪 風速 波の高さ 波高 潮位 水位 気温 気圧 視程";
// What has been measured, and what is said of a typhoon or of the upper air.
constexpr std::string_view kNoForecast = "実況 速報値 観測 アメダス 降り始め 現況 概況 事項 中心付近 中心の 上空";
constexpr std::string_view kInterludes = "画像 写真 動画 を見る 関連 広告 スポンサー 続きを読む PR";
constexpr std::string_view kZoneWords = "陸上 海上 平地 山地 平野部 山沿い 山間部 外海 内海";
constexpr std::string_view kTails =
    "うねりを伴う うねりを伴い うねり の見込みです の見込み 見込みです と予想されています が予想されています "
    "となっています です でしょう 前後 程度 、 。 , ; / ( )";

std::string_view stripped(std::string_view text, std::string_view front, std::string_view back) {
  for (size_t before = kNowhere; before != text.size();) {
    before = text.size();
    text = trim(text);
    take_word(text, front);
    for (const std::string_view word : split(back, ' ')) {
      if (!word.empty() && text.ends_with(word)) text.remove_suffix(word.size());
    }
  }
  return text;
}

// With the brackets that JMA writes.
std::string as_printed(std::string_view text) { return replace_all(replace_all(text, "(", "（"), ")", "）"); }

// The number before `word`, where that last stands after one.
std::optional<int> number_before(std::string_view text, std::string_view word) {
  for (size_t at = text.rfind(word); at != kNowhere && at > 0; at = text.rfind(word, at - 1)) {
    const std::string_view before = trim(text.substr(0, at));
    if (const auto number = parse_digits(before.substr(before.find_last_not_of("0123456789") + 1))) return number;
  }
  return std::nullopt;
}

// 24 of 24時間降水量, or of 20日正午から21日午後0時まで. 0 if the heading does not tell.
int hours_of(std::string_view heading) {
  if (const auto hours = number_before(heading, "時間")) return *hours;
  const size_t from = heading.find("から");
  if (from == kNowhere) return 0;
  const auto hour_of = [](std::string_view time) {
    const std::optional<int> day = number_before(time, "日");
    const std::optional<int> hour = contains(time, "正午") ? 12 : number_before(time, "時");
    if (!day || !hour || *day > 31 || *hour > 24) return -1;
    return *day * 24 + *hour + (contains(time, "午後") && *hour < 12 ? 12 : 0);
  };
  const int start = hour_of(heading.substr(0, from));
  const int end = hour_of(heading.substr(from));
  return start >= 0 && end > start ? end - start : 0;
}

// The quantity of a heading's rows, and that of the figure in brackets. End: we have no input for it.
struct Inputs {
  Input first = Input::End;
  Input second = Input::End;
};

Inputs inputs_of(std::string_view heading) {
  const size_t gust = heading.find("瞬間風速");
  const size_t wind = first_of(heading, "最大風速 平均風速 最大の風速");
  const bool windy = gust != kNowhere || wind != kNowhere;
  const bool rain = mentions(heading, kRain), snow = mentions(heading, kSnow), waves = mentions(heading, kWaves);
  const bool tide = contains(heading, "潮位");
  if (windy + rain + snow + waves + tide != 1 || mentions(heading, "積雪 津波 偏差 平常 指数 総雨量 総降")) return {};
  if (windy)
    return gust < wind ? Inputs{Input::Gust, wind == kNowhere ? Input::End : Input::Wind}
                       : Inputs{Input::Wind, Input::Gust};
  if (waves || tide) return {waves ? Input::Wave : Input::Tide};
  const int hours = hours_of(heading);
  if (snow) return {hours >= 1 && hours <= kMaxSnowfallHours ? snowfall_over(hours) : Input::Snowfall};
  return {hours == 1 ? Input::Rain1h : hours == 24 ? Input::Rain24h : Input::End};
}

// Where the first day or hour starts.
size_t time_in(std::string_view text) {
  size_t at = 0;
  while (at < text.size() && !starts_with_time(text.substr(at))) next_char(text, at);
  return at;
}

// The office of a title: 千葉県気象解説情報（台風第25号）, or 大雪に関する福井県気象情報 第3号.
std::optional<std::string_view> office_of(std::string_view line) {
  const size_t kind = first_of(line, "気象解説情報 気象情報");
  if (kind == kNowhere || count_chars(line) > kLongestTitle || mentions(line, "「 。 防災気象情報"))
    return std::nullopt;
  std::string_view after = line.substr(line.find("情報", kind) + std::string_view("情報").size());
  if (!after.empty() && after[0] != ' ' && !take_word(after, "( 第 】 ] > ,")) return std::nullopt;
  std::string_view office = trim(line.substr(0, kind));
  for (const std::string_view before : {"に関する", " ", "【", "】", "[", "]", "<", ":"}) {
    if (const size_t at = office.rfind(before); at != kNowhere) office.remove_prefix(at + before.size());
  }
  return office;
}

bool is_label(std::string_view label) {
  if (count_chars(label) > kLongestLabel || mentions(label, kSubjects) ||
      mentions(label, "は が 。 「 【 約 およそ 半径"))
    return false;
  // The only number in a place's name is that of 23区.
  for (size_t at = 0; at < label.size(); ++at) {
    std::string_view after = label.substr(at + 1);
    if (is_digit(static_cast<char32_t>(label[at])) && !take_word(after, "0 1 2 3 4 5 6 7 8 9 区")) return false;
  }
  return true;
}

// Whether it starts as a row does: a place, a space and a figure.
bool starts_as_row(std::string_view line) {
  const std::optional<Quantity> first = find_quantity(line);
  return first && first->begin > 0 && line[first->begin - 1] == ' ' && is_label(line.substr(0, first->begin));
}

// The title that a longer line starts with, if any. A sentence about a bulletin goes on with a particle.
std::string_view leading_title(std::string_view line) {
  const size_t kind = first_of(line, "気象解説情報( 気象情報(");
  const std::string_view title = line.substr(0, line.find(')', kind) + 1);
  std::string_view after = trim(line.substr(title.size()));
  const bool whole =
      office_of(line) && count_chars(after) <= kLongestLabel && !find_quantity(after) && !contains(after, "予想");
  return whole || !office_of(title) || take_word(after, "に を は の で が と も や") ? "" : title;
}

class Reader {
 public:
  Bulletin bulletin;

  // Some pages lose their line ends, which leaves a title or a heading as one word among the rest, or joined to it.
  void read_line(const Line& line) {
    std::string_view rest = line.text;
    const std::string_view title = leading_title(rest);
    read(title, false);
    rest.remove_prefix(title.size());
    for (size_t at = rest.find("予想される"); at != kNowhere; at = rest.find("予想される")) {
      size_t begin = rest.rfind(' ', at) + 1;
      const size_t end = std::min(rest.find(' ', at), rest.size());
      while (const std::optional<Quantity> figure = find_quantity(rest.substr(begin, at - begin))) begin += figure->end;
      std::string_view word = rest.substr(begin, end - begin);
      while (take_word(word, kTails)) begin = end - word.size();
      if (!find_quantity(rest) || find_quantity(word) || !mentions(word, kSubjects)) break;
      if (!find_quantity(rest.substr(0, begin)) && starts_with_time(rest)) begin = 0;
      read(trim(rest.substr(0, begin)), line.bulleted);
      read(rest.substr(begin, end - begin), false);
      rest.remove_prefix(end);
    }
    read(trim(rest), line.bulleted);
  }

 private:
  void read(std::string_view line, bool bulleted) {
    if (line.empty()) return;
    // A row that has run into other matter goes with it below, so it is named.
    if (open_ && starts_as_row(line) &&
        (mentions(line, kInterludes) || mentions(line, kNoForecast) || office_of(line) || contains(line, "予想される")))
      bulletin.unread.push_back(as_printed(line));
    if (const std::optional<std::string_view> office = office_of(line)) {
      if (bulletin.title.empty()) bulletin.title = as_printed(line);
      office_ = as_printed(*office);
      return end_list(false);
    }
    if (line.starts_with("次の「")) office_.clear();  // a bulletin's last words: what follows may be another's
    if (mentions(line, kInterludes) && !contains(line, "予想される")) return;
    if (find_quantity(line)) return read_figures(line, bulleted);
    if (mentions(line, kNoForecast)) return end_list(false);
    if (mentions(line, kSubjects)) return read_heading(line);
    const std::string_view words = stripped(line, "[ < 【 (", "] > 】 ) : 、");
    if (words.ends_with("の予想") || words.ends_with("の見通し")) return end_list(true);
    if (!open_ || line.ends_with("。") || count_chars(words) > kLongestLabel) return;
    if (starts_with_time(words) && !mentions(words, ": 発表 配信 更新")) return next_period(words);
    // A place on a line of its own, for the rows of zones or the figure below it.
    if (is_label(words) && !mentions(words, "多い い所 の を に る") && words.size() == 3 * count_chars(words))
      place_ = words;
  }

  void end_list(bool forecasts_follow) {
    open_ = false;
    in_forecasts_ = forecasts_follow;
  }

  void read_heading(std::string_view line) {
    const bool sentence =
        (line.ends_with("。") || mentions(line, "ます です でしょう")) && !mentions(line, "とおり 通り");
    const bool forecast = mentions(line, "予想 予測 見込まれる") || (in_forecasts_ && time_in(line) < line.size());
    // A news site's caption ends no list, but a sentence may be leading to a list of something else.
    if (line.starts_with("【") && !line.ends_with("】") && !starts_with_time(line.substr(3))) return;
    open_ = forecast && !sentence && !mentions(line, "現在 時刻 気温 気圧");
    if (!open_) return;
    inputs_ = inputs_of(line);
    subject_ = line.substr(first_of(line, kSubjects));
    const size_t words = std::min(first_of(line, "予想 予測 見込まれる 最大 に降る"), first_of(line, kSubjects));
    const size_t time = time_in(line);
    std::string_view period = line.substr(time, time < words ? words - time : first_of(line.substr(time), ") は"));
    // The length belongs to the quantity: 21日の1時間降水量.
    if (time < words && period.ends_with("時間") && words == first_of(line, kSubjects)) {
      period = stripped(period.substr(0, period.rfind("時間")), "", "0 1 2 3 4 5 6 7 8 9");
    }
    start_period(period);
    // 東部で21日に予想される…
    const std::string_view before = stripped(line.substr(0, std::min(time, words)), "[ < 【 また 、", "、 は");
    if (before.ends_with("で") || before.ends_with("の")) place_ = stripped(before, "", "で の");
  }

  void start_period(std::string_view words) {
    const std::string_view dated = stripped(words, "その後 さらに 、 , の", "");
    std::string_view period = stripped(starts_with_time(dated) ? dated : words, "", "に の は 、 , (");
    if (!period.ends_with("まで")) period = stripped(period, "", "で");
    period_ = as_printed(period);
    place_.clear();
    first_row_ = bulletin.rows.size();
    ++heading_;
  }

  // The same quantity for another period, which may be of another length.
  void next_period(std::string_view words) {
    if (hours_of(words) != 0 && info_of(inputs_.first).amount) inputs_ = inputs_of(std::string(words) + subject_);
    start_period(words.substr(0, first_of(words, "予想 多い いずれも")));
  }

  void read_figures(std::string_view line, bool bulleted) {
    if (line.starts_with("【") && mentions(line, kSubjects)) return;  // a news site's caption
    if (mentions(line, kNoForecast)) return end_list(false);
    if (contains(line, "予想される")) open_ = false;  // prose has gone on to another forecast
    if (!open_) return;
    if (!read_rows(line, bulleted)) bulletin.unread.push_back(as_printed(line));
  }

  // False if the line is a row that cannot be read. Prose is none.
  bool read_rows(std::string_view rest, bool bulleted) {
    while (const std::optional<Quantity> first = find_quantity(rest)) {
      std::string_view label =
          stripped(rest.substr(0, first->begin), "、 ,", ": , ; 、 = … ・ 標高 毎秒 最大で 多い所で 多いところで");
      if (bulleted) label = stripped(label, "", "では で");
      if (const size_t space = label.rfind(' '); label.ends_with("の風")) label = label.substr(0, space + 1);
      if (const size_t space = std::min(label.find(' '), label.size()); starts_with_time(label) && space < 40) {
        if (as_printed(label.substr(0, space)) != period_) start_period(label.substr(0, space));
        label.remove_prefix(space);
      }
      label = trim(label);
      const bool prose =
          label.ends_with("で") || label.ends_with("に") || label.ends_with("も") || mentions(label, "は が 「");
      if (prose || count_chars(label) > kLongestLabel || mentions(label, kSubjects)) return true;
      // As no figure in a sentence stands.
      const bool apart = !label.empty() && (rest[first->begin - 1] == ' ' || rest.substr(first->end).starts_with(' '));
      rest = trim(rest.substr(first->end));

      std::string_view after = stripped(rest, "( , 最大瞬間風速 瞬間風速 瞬間", "");
      std::optional<Quantity> second = find_quantity(after);
      if (second && second->begin == 0 && inputs_.second != Input::End) {
        rest = after.substr(second->end);
      } else {
        second.reset();
      }
      rest = stripped(rest, kTails, "");
      const std::optional<Quantity> next = find_quantity(rest);
      if (!rest.empty() && (!next || next->begin == 0 || take_word(after = rest, "以 未満 を の 超")))
        return mentions(rest, "ます おそれ でしょう ください") && !apart;
      if (!is_label(label) || label.ends_with('-') || !add_row(label, *first, second)) return false;
    }
    return true;
  }

  bool add_row(std::string_view words, const Quantity& first, const std::optional<Quantity>& second) {
    // A zone alone goes on from the place above it: 東部 陸上 15メートル, and then 海上 20メートル.
    std::string_view beyond_zone = words;
    const bool bare = words.empty() || (take_word(beyond_zone, kZoneWords) && beyond_zone.empty());
    const std::string label = as_printed(bare ? std::string(trim(place_ + " " + std::string(words))) : words);
    if (!bare) {
      const size_t space = words.rfind(' ');
      place_ = space != kNowhere && mentions(words.substr(space), kZoneWords) ? words.substr(0, space) : "";
    }
    const auto fits = [](const Quantity& figure, Input input) {
      return input != Input::End && figure.value && *figure.value <= info_of(input).max &&
             spells_unit(figure.unit, info_of(input).unit);
    };
    if (label.empty() || !fits(first, inputs_.first) || (second && !fits(*second, inputs_.second))) return false;
    if (second && first.value != second->value && (first.value < second->value) != (inputs_.first == Input::Wind))
      return false;
    // A label that comes twice with different figures has been under a heading that we have missed.
    for (size_t index = first_row_; index < bulletin.rows.size(); ++index) {
      const BulletinRow& old = bulletin.rows[index];
      if (old.label == label && old.input == inputs_.first) return old.value == first.value;
    }
    const auto add = [&](const Quantity& figure, Input input) {
      bulletin.rows.push_back({office_, label, period_, input, figure.value.value_or(0), figure.low, heading_});
    };
    add(first, inputs_.first);
    if (second) add(*second, inputs_.second);
    return true;
  }

  std::string office_;
  bool in_forecasts_ = false;  // under ［雨の予想］ or the like
  bool open_ = false;          // under a forecast's heading, of which the rest tells
  Inputs inputs_;
  std::string subject_, period_, place_;
  size_t heading_ = 0, first_row_ = 0;
};

}  // namespace
}  // namespace bulletin

Result<Bulletin> read_bulletin(std::string_view text) {
  if (text.size() > kMaxBulletinBytes) return Error{"", {"sheet.error.too_long"}};
  bulletin::Reader reader;
  for (const bulletin::Line& line : bulletin::lines_of(text)) reader.read_line(line);
  Bulletin& read = reader.bulletin;
  if (!read.rows.empty()) return std::move(read);
  if (read.unread.empty()) return Error{"", {"sheet.error.no_rows"}};
  return Error{"", {"sheet.error.unread", {{"line", read.unread.front()}}}};
}

}  // namespace kijun
