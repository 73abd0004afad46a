#include "tests/core/wording_generator.h"

#include <algorithm>

#include "core/base/text.h"
#include "tests/core/rule_shape.h"

namespace kijun::test {
namespace {

Meaning only(const std::string& condition) { return {{condition}}; }

Meaning either(Meaning a, const Meaning& b) {
  a.insert(b.begin(), b.end());
  return a;
}

Meaning both(const Meaning& a, const Meaning& b) {
  Meaning result;
  for (const auto& one : a) {
    for (auto other : b) {
      other.insert(one.begin(), one.end());
      result.insert(std::move(other));
    }
  }
  return result;
}

Meaning for_days(int days, const Meaning& meaning) {
  return only(std::to_string(days) + " days of " + meaning_text(meaning));
}

// Words with their meaning. In the text, {a|b} is written a, and b is what a change makes of it.
struct Said {
  std::string text;
  Meaning meaning;
};

std::string changeable(const std::string& text, const std::string& other) { return "{" + text + "|" + other + "}"; }
std::string figure_of(int value) { return changeable(std::to_string(value), std::to_string(value + 1)); }

struct Quantity {
  std::string_view input;
  std::string_view names;
  std::string_view units;
  int low, high;
  int direction;  // +1 rises to danger, -1 falls, 0 is a window
};

struct Topic {
  std::string_view code;
  std::vector<Quantity> quantities;
  std::string_view judgements = {};
  std::string_view zones = {};
  bool timed = false;  // it has seasons and spells
};

constexpr std::string_view kWaters =
    "陸上/海上/外海/東京湾/ミホーン海/中ノ島周辺/太平洋/沖合/瀬戸内側の海上/みほん湖/みほん湖を除く地域/その他の海上/"
    "島しょ部/海上(見本湾)";

const std::vector<Topic>& topics() {
  static const Quantity snow_24h = {
      "snowfall_24h", "24時間降雪の深さ/24時間の降雪の深さ/日降雪量", "cm/㎝/センチ", 10, 90, 1};
  static const Quantity rain = {"rain_24h", "日降水量/24時間雨量/24時間降水量", "mm/ミリ", 5, 60, 1};
  static const Quantity wind = {"wind", "平均風速/風速", "m／s/メートル", 5, 30, 1};
  static const Quantity mean = {"temp_mean", "日平均気温/平均気温", "℃/度", 2, 12, 1};
  static const std::vector<Topic> all = {
      {"22",
       {snow_24h,
        rain,
        wind,
        mean,
        {"snow_depth", "積雪/積雪の深さ/積雪深", "cm/㎝", 20, 150, 1},
        {"temp_max", "最高気温/日最高気温", "℃/°C", 3, 15, 1},
        {"temp_max_anomaly", "最高気温", "℃", 2, 8, 1}},
       "かなりの降雨/低気圧等による降雨/好天",
       "山沿い/平地/山間部/川沿いの平地/みほん高原"},
      {"23",
       {{"temp_min", "最低気温/日最低気温", "℃/度", -18, 16, -1},
        {"temp_max", "最高気温", "℃", -9, 20, -1},
        {"temp_mean_anomaly", "平均気温/日平均気温", "℃/度", 2, 8, -1},
        {"temp_min_anomaly", "最低気温", "℃", 2, 9, -1},
        wind},
       "水道管の凍結",
       "沿岸部/内陸部/高冷地/平野/浜通り/北部の山沿い",
       true},
      {"24", {{"temp_min", "最低気温", "℃/度", -3, 5, -1}}, "", "平地/山地", true},
      {"17",
       {mean, rain, {"wind_mean", "日平均風速/1日の平均風速", "m／s", 3, 9, 1}},
       "融雪による被害",
       "積雪地域/山地"},
      {"21",
       {{"humidity_min", "最小湿度", "%/％/パーセント", 20, 50, -1},
        {"humidity_effective", "実効湿度", "%", 50, 75, -1},
        wind}},
      {"26",
       {snow_24h, {"temp", "気温", "℃/度", -4, 1, 0}, {"humidity", "湿度", "%", 70, 95, 1}},
       "著しい着雪/著しい着氷(着雪)",
       "平地/山地"},
      {"05", {wind}, "", kWaters},
      {"02", {wind}, "", kWaters},
      {"06",
       {snow_24h, {"snowfall_6h", "6時間降雪の深さ", "cm", 5, 40, 1}},
       "",
       "平地/山地/山沿い/見本島南部/見本島南部を除く地域"},
  };
  return all;
}

class Writer {
 public:
  explicit Writer(std::mt19937& random) : random_(random), topic_(topics()[random() % topics().size()]) {}
  std::string_view code() const { return topic_.code; }

  Said cell() {
    if (topic_.code == "02" || (topic_.code == "05" && one_in(2))) return winds();
    if (!topic_.timed || one_in(3)) return cases();
    if (topic_.code == "24") return frost();
    const bool named = one_in(2);
    const std::string colon = pick(":/ /：/は/: ");
    const std::string season = pick("期/季");
    Said all;
    for (const bool winter : {false, true}) {
      if (!winter && one_in(3)) continue;
      const std::string name = (winter ? "冬" : "夏") + season;
      const Said when = named ? Said{name, only("ask(" + name + ")")} : winter ? dates(11, 3) : dates(5, 9);
      const Said what = cases();
      all = {all.text + (all.text.empty() ? "" : " ") + when.text + colon + " " + what.text,
             either(all.meaning, both(when.meaning, what.meaning))};
    }
    return all;
  }

 private:
  int between(int low, int high) { return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1)); }
  bool one_in(int count) { return between(1, count) == 1; }
  std::string pick(std::string_view choices) {
    const std::vector<std::string_view> all = split(choices, '/');
    return std::string(all[random_() % all.size()]);
  }
  std::string conjunction(std::string_view choices) { return changeable(pick(choices), "または"); }
  std::string disjunction(std::string_view choices) { return changeable(pick(choices), "かつ"); }

  static std::string window_of(int month, int day, int last_month, int last_day) {
    return "date=" + value_text(Input::Date, date_value(month, day)) + ".." +
           value_text(Input::Date, date_value(last_month, last_day));
  }

  Said dates(int month, int last_month) {
    const int day = between(1, 28);
    const int last_day = between(1, 28);
    if (one_in(2)) {
      const std::string tilde = pick("月~/~/月から/月～");
      return {figure_of(month) + tilde + figure_of(last_month) + "月",
              only(window_of(month, 1, last_month, is_date(last_month, 31) ? 31 : 30))};
    }
    const bool words = one_in(2);
    return {figure_of(month) + "月" + figure_of(day) + (words ? "日から" : "日~") + figure_of(last_month) + "月" +
                figure_of(last_day) + (words ? "日まで" : "日"),
            only(window_of(month, day, last_month, last_day))};
  }

  // A figure for each zone, each season, or each season of a zone. Snow is printed after each figure, or once for all.
  Said winds() {
    const std::string snow =
        topic_.code == "02" ? pick(" 雪を伴う/雪を伴う/(雪を伴う)/、雪を伴う/(いずれも雪を伴う)") : "";
    const bool each = one_in(2) && !snow.starts_with('(');
    const auto speed = [&](const std::string& before, const std::string& after = "") {
      const int value = between(10, 30);
      return Said{before + figure_of(value) + "m/s" + after + (each ? snow : ""),
                  only("wind>=" + std::to_string(value))};
    };
    const std::vector<std::string_view> names = split(topic_.zones, '/');
    const size_t first = random_() % (names.size() - 2);
    const int count = between(1, 3);
    Said all{pick("//平均風速 "), {}};
    for (int i = 0; i < count; ++i) {
      const std::string zone(count == 1 ? "" : names[first + i]);
      Said part = speed("");
      if (count == 1 || one_in(3)) {
        const bool trailing = one_in(4);
        const bool led = !zone.empty() && one_in(4);
        part = {};
        for (const Said& when : {dates(5, 9), dates(10, 4)}) {
          const Said what = trailing ? speed("", "(" + when.text + ")")
                                     : speed(led ? "(" + when.text + ")" : when.text + pick(" /:/は"));
          part = {part.text + " " + what.text, either(part.meaning, both(when.meaning, what.meaning))};
        }
      }
      all = {all.text + (i == 0 ? "" : pick(" /、")) + zone + (zone.empty() ? "" : pick(" /:")) + part.text,
             either(all.meaning, zone.empty() ? part.meaning : both(only("in " + zone), part.meaning))};
    }
    return snow.empty() ? all : Said{all.text + (each ? "" : snow), both(all.meaning, only("snowing"))};
  }

  Said frost() {
    const int day = between(1, 28);
    const std::string from = figure_of(3) + "月" + figure_of(day) + "日" + pick("以降/から/以後");
    const std::string until = figure_of(11) + "月" + figure_of(day) + "日" + pick("まで/以前");
    const std::string late = pick("晩霜/遅霜");
    const std::string comma = pick("、/ /及び");
    const Meaning season = only(window_of(3, day, 11, day));
    const Meaning late_season = only("ask(" + late + "期)");
    const Said forms[] = {
        {from + comma + until, season},
        {until + "の早霜" + comma + from + "の" + late, season},
        {late + "期(" + from + ")" + comma + "早霜期(" + until + ")", season},
        {from + "の" + late, both(only(window_of(3, day, 12, 31)), late_season)},
        {from, both(only(window_of(3, day, 12, 31)), either(only("ask(早霜期)"), only("ask(晩霜期)")))},
        {"早霜・" + late + "期", either(only("ask(早霜期)"), late_season)},
        dates(4, 5)};
    const Said& when = forms[random_() % std::size(forms)];
    shuffle();
    const Said what = clause();
    const std::string orders[] = {when.text + " " + what.text, when.text + ":" + what.text,
                                  what.text + "(" + when.text + ")", what.text + " 発表期間は" + when.text,
                                  what.text + "。ただし、期間は原則として" + when.text + "とする。"};
    return {orders[random_() % std::size(orders)], both(when.meaning, what.meaning)};
  }

  // Alternatives, each a sentence.
  Said cases() {
    const int count = between(1, 3);
    if (count == 1) return with_aside(sentence(one_in(3)));
    if ((topic_.code == "22" || topic_.code == "23" || topic_.code == "17") && one_in(25)) return unnumbered();
    enum Style : uint8_t { Circled, Dotted, Bracketed, Opened, Bullets, Kinds, Stops, Brackets, Cases, SideBySide };
    auto style = static_cast<Style>(between(Circled, one_in(4) ? SideBySide : Brackets));
    if (style == Kinds && topic_.code != "22") style = Bullets;
    Said all{style == Opened ? pick("次のいずれか/以下のいずれかの場合/次の条件のいずれかを満たす場合") : "", {}};
    const bool closed = style == Bullets || style >= Cases || one_in(3);
    // Without a mark to start each sentence, a zone's name or a ただし would reach into the next.
    plain_ = style == Stops || style >= Cases;
    for (int i = 0; i < count; ++i) {
      const Said one = sentence(closed);
      const std::string number = std::to_string(i + 1);
      const std::string joined = i == 0 ? "" : disjunction("または/又は/あるいは");
      const std::string written[] = {
          " " + std::string(split("①/②/③", '/')[i]) + one.text,
          " " + number + ". " + one.text,
          " (" + number + ")" + one.text,
          " ・" + one.text,
          " ・" + one.text,
          " " + std::string(split("表層なだれ/全層なだれ/新雪なだれ", '/')[i]) + ":" + one.text,
          joined + one.text + "。",
          joined + "(" + one.text + ")",
          (i == 0 ? "" : "、") + joined + one.text,
          " " + one.text};
      all = {all.text + written[style], either(all.meaning, one.meaning)};
    }
    plain_ = false;
    return all;
  }

  // Two alternatives whose numbers are lost. For avalanches, one of them is fresh snow.
  Said unnumbered() {
    plain_ = true;
    const Said other = sentence(false);
    plain_ = false;
    unused_ = {&topic_.quantities.front()};
    const Said one = clause();
    return {one_in(2) ? one.text + " " + other.text : other.text + " " + one.text, either(one.meaning, other.meaning)};
  }

  Said with_aside(Said said) {
    if (topic_.code > "10" && one_in(6))
      said.text += pick("、このほか風速なども考慮する/。なお、天候も考慮する。/(風の強さも考慮)/、地形等を勘案する");
    return said;
  }

  void shuffle() {
    unused_.clear();
    for (const Quantity& quantity : topic_.quantities)
      unused_.insert(unused_.begin() + between(0, static_cast<int>(unused_.size())), &quantity);
    zoned_ = topic_.zones.empty();
    asked_ = topic_.judgements.empty();
  }

  Said sentence(bool closed) {
    shuffle();
    const std::string zone = !zoned_ && !plain_ && one_in(8) ? pick(topic_.zones) : "";
    zoned_ = zoned_ || !zone.empty() || plain_;
    Said all{zone.empty() ? "" : zone + pick("で/の/ /:/では"), {{}}};
    if (zone.empty() && one_in(8)) all.text = pick("見本地方気象台で/見本地方気象台における/見本地方気象台の");
    if (all.text.empty() && topic_.code == "21" && one_in(6)) {
      const std::string except = pick("雨や雪の場合を除き/降雨時を除き");
      all = {except + "、", only("ask(" + except + ")")};
    }
    const int count = between(1, 3);
    for (int i = 0; i < count && !unused_.empty(); ++i) {
      const bool offers = unused_.size() > 1 && one_in(4);
      if (i != 0)
        all.text += conjunction(offers ? "で/あり/あって、/で、/かつ"
                                       : "で/で、/かつ/、かつ/あって、/であって/ /、/で、かつ、");
      Said part = clause();
      if (offers) {
        const Said other = !asked_ && one_in(3) ? judgement() : clause();
        const bool last = i + 1 == count || unused_.empty();
        part = {
            part.text + disjunction(last ? "または/又は/あるいは/か/、又は/になるか、" : "または/又は/か") + other.text,
            either(part.meaning, other.meaning)};
      }
      all = {all.text + part.text, both(all.meaning, part.meaning)};
    }
    if (topic_.timed && one_in(3)) all = with_spell(all);
    if (closed) all.text += pick("の場合/のとき/と予想される場合/となる場合");
    if (!plain_ && !unused_.empty() && one_in(8)) {
      zoned_ = true;
      const Said proviso = one_in(2) || topic_.code < "10"
                               ? clause()
                               : Said{"前日の最高気温が3℃以下", only("ask(前日の最高気温が3℃以下)")};
      all = {all.text + pick("(ただし/(ただし、/（但し") + proviso.text + ")", both(all.meaning, proviso.meaning)};
    }
    if (!zone.empty()) all.meaning = both(only("in " + zone), all.meaning);
    return all;
  }

  Said with_spell(const Said& condition) {
    const std::string text = condition.text + pick("の日が/が/の状態が/となる日が");
    const int days = between(2, 5);
    if (one_in(4)) return {text + pick("数日続く/数日以上継続"), both(condition.meaning, only("ask lasting"))};
    if (one_in(4))
      return {text + figure_of(days) + "日続いた後、さらに" + figure_of(2) + "日以上続く",
              for_days(days + 2, condition.meaning)};
    return {text + figure_of(days) + pick("日以上継続/日以上続く/日間連続/日続く"), for_days(days, condition.meaning)};
  }

  Said judgement() {
    asked_ = true;
    const std::string words = one_in(5) ? pick("日照時間が5時間以上/昇温率が4℃以上") : pick(topic_.judgements);
    return {words, only("ask(" + words + ")")};
  }

  Said clause() {
    const Quantity& quantity = *unused_.back();
    unused_.pop_back();
    const std::string name = pick(quantity.names);
    const std::string input(quantity.input);
    if (input.ends_with("anomaly")) {
      const int value = between(quantity.low, quantity.high);
      const std::string subject = one_in(4) ? "平年より" + name + "が" : name + "が" + pick("平年より/平年に比べ");
      return {subject + figure_of(value) + pick(quantity.units) + "以上" +
                  (quantity.direction < 0 ? changeable("低い", "高い") : changeable("高い", "低い")),
              only(input + (quantity.direction < 0 ? "<=" : ">=") + std::to_string(value * quantity.direction))};
    }
    if (input == "snow_depth" && one_in(6)) return {"積雪がある", only("snow_depth>0")};
    const std::string subject = name + pick("/が/:/ /は");
    if (zoned_ || !one_in(6)) {
      const Said value = figure(quantity);
      return {subject + value.text, value.meaning};
    }
    zoned_ = true;
    const std::vector<std::string_view> names = split(topic_.zones, '/');
    const size_t index = random_() % (names.size() - 1);
    const std::string zone(names[index]);
    const std::string next(names[index + 1]);
    const Said one = figure(quantity);
    const Said other = figure(quantity);
    if (one_in(3))
      return {subject + one.text + "(" + zone + pick("で/は/では") + other.text + ")",
              either(both(only("outside " + zone), one.meaning), both(only("in " + zone), other.meaning))};
    const Meaning meaning = either(both(only("in " + zone), one.meaning), both(only("in " + next), other.meaning));
    if (one_in(3)) return {subject + one.text + "(" + zone + ") " + other.text + "(" + next + ")", meaning};
    return {subject + zone + one.text + pick(" /、") + next + other.text, meaning};
  }

  std::string signed_figure(int value) {
    return value < 0 ? pick("-/−/氷点下/マイナス") + figure_of(-value) : figure_of(value);
  }

  Said figure(const Quantity& quantity) {
    const std::string input(quantity.input);
    const std::string unit = pick(quantity.units);
    const int value = between(quantity.low, quantity.high);
    const int next = value + between(2, 4);
    const bool rises = quantity.direction > 0;
    const std::string bound = rises ? changeable("以上", "以下") : changeable("以下", "以上");
    const auto reaches = [&](int at) { return only(input + (rises ? ">=" : "<=") + std::to_string(at)); };
    if (quantity.direction == 0 || one_in(6)) {
      std::string text = (value < 0 ? "-" + figure_of(-value) : figure_of(value)) + (one_in(2) ? unit : "") +
                         pick("~/〜/から") + (next < 0 ? "-" + figure_of(-next) : figure_of(next)) + unit;
      if (next < 0 && one_in(2)) text = "氷点下" + figure_of(-next) + "~" + figure_of(-value) + unit;
      if (quantity.direction == 0)
        return {text, only(input + "=" + std::to_string(value) + ".." + std::to_string(next))};
      return {text + (one_in(2) ? bound : ""),
              either(reaches(rises ? next : value), both(reaches(rises ? value : next), only("ask figure")))};
    }
    const std::string text = (one_in(10) ? pick("おおむね/概ね") : "") + signed_figure(value) + unit;
    if (one_in(10))
      return {text + (rises ? changeable("を超える", "以上") : changeable("未満", "以下")),
              only(input + (rises ? ">" : "<") + std::to_string(value))};
    const bool bare = (rises || topic_.code == "21") && one_in(5);
    return {text + (bare ? "" : bound), reaches(value)};
  }

  std::mt19937& random_;
  const Topic& topic_;
  std::vector<const Quantity*> unused_;  // a sentence names each quantity once
  bool zoned_ = false;                   // and has one set of zones
  bool asked_ = false;                   // and one judgement
  bool plain_ = false;
};

// The text with its `change`th choice changed, and all others as written.
std::string written_with(std::string_view text, int change) {
  std::string result;
  for (int count = 0;; ++count) {
    const size_t open = text.find('{');
    result += text.substr(0, open);
    if (open == std::string_view::npos) return result;
    const size_t bar = text.find('|', open);
    const size_t close = text.find('}', bar);
    result += count == change ? text.substr(bar + 1, close - bar - 1) : text.substr(open + 1, bar - open - 1);
    text.remove_prefix(close + 1);
  }
}

}  // namespace

std::string meaning_text(const Meaning& meaning) {
  std::vector<std::string> cases;
  for (const auto& conditions : meaning) cases.push_back(join({conditions.begin(), conditions.end()}, " & "));
  return "[" + join(cases, " | ") + "]";
}

Meaning meaning_of(const Node& node) {
  Meaning meaning = node.kind == NodeKind::Any ? Meaning{} : Meaning{{}};
  for (const Node& child : node.children)
    meaning = node.kind == NodeKind::Any ? either(meaning, meaning_of(child)) : both(meaning, meaning_of(child));
  if (node.kind == NodeKind::Spell) return for_days(node.count, meaning);
  if (node.kind == NodeKind::Zone) return both(only("in " + node.words.front()), meaning);
  if (node.kind == NodeKind::Elsewhere) return both(only("outside " + node.words.front()), meaning);
  if (node.asks != Asks::Words) return only(node.asks == Asks::Figure ? "ask figure" : "ask lasting");
  return node.children.empty() && node.kind != NodeKind::Remark ? only(shape_of(node)) : meaning;
}

MadeWording make_wording(std::mt19937& random) {
  Writer writer(random);
  Said said = writer.cell();
  // Extractors break lines anywhere between two Japanese characters.
  const size_t at = 1 + random() % (said.text.size() * 3);
  const auto byte = [&](size_t index) { return static_cast<unsigned char>(said.text[index]); };
  if (at < said.text.size() && byte(at) >= 0xE0 && byte(at - 1) >= 0x80) said.text.insert(at, "\n");
  MadeWording made{std::string(writer.code()), written_with(said.text, -1), said.meaning, {}};
  for (int change = 0; change < std::count(said.text.begin(), said.text.end(), '{'); ++change)
    made.changed.push_back(written_with(said.text, change));
  return made;
}

}  // namespace kijun::test
