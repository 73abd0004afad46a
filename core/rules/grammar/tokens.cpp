#include "core/rules/grammar/tokens.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/annex_source.h"
#include "core/rules/grammar/stations.h"
#include "core/table/products.h"

namespace kijun::grammar {
namespace {

// Whether a remark holds anything that could narrow the rule.
bool narrows(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos ||
         contains_any(text, "除|限|のみ|だけ|以外|以上|以下|未満|ない|場合|とき|ある|あり|予想|氷点下");
}

class Tokenizer {
 public:
  Tokenizer(std::string_view wording, const Names& names) : names_(names) {
    std::vector<uint32_t> origins;
    const std::string plain = normalize(wording, &origins);
    bool gap = false;
    for (size_t i = 0; i < plain.size(); ++i) {
      if (plain[i] == ' ' || plain[i] == '\t' || plain[i] == '\n' || plain[i] == '\r') {
        gap = true;
        continue;
      }
      text_ += plain[i];
      bytes_.push_back({{origins[i], origins[i + 1]}, gap});
      gap = false;
    }
    has_stations_ = names_station(text_);
    const auto size = static_cast<uint32_t>(wording.size());
    bytes_.push_back({{size, size}, true});
  }

  std::vector<Token> run() {
    while (at_ < text_.size()) {
      if (!(mark() || aside() || consideration() || item() || annex() || product() || bracketed_zone() || station() ||
            word_or_figure()))
        unknown();
    }
    tokens_.emplace_back().span = bytes_.back().origin;
    stations_to_zones(tokens_);
    return std::move(tokens_);
  }

 private:
  struct Byte {
    Span origin;
    bool gap_before;
  };

  std::string_view rest(size_t skip = 0) const { return std::string_view(text_).substr(at_ + skip); }
  bool gap_at(size_t skip) const { return bytes_[at_ + skip].gap_before; }
  Word previous() const { return tokens_.empty() ? Word::End : tokens_.back().word; }

  // The text from here to the next white space.
  std::string_view unbroken(size_t skip = 0) const {
    constexpr size_t kEnough = 96;
    size_t size = rest(skip).empty() ? 0 : 1;
    while (size < kEnough && !gap_at(skip + size)) ++size;
    return rest(skip).substr(0, size);
  }

  bool emit(Word word, size_t size, int value = 0) {
    Token& token = tokens_.emplace_back();
    token.word = word;
    token.value = value;
    token.span = {bytes_[at_].origin.begin, bytes_[at_ + size - 1].origin.end};
    token.text = rest().substr(0, size);
    at_ += size;
    return true;
  }

  void unknown() {
    size_t size = 0;
    next_char(rest(), size);
    emit(Word::Unknown, size);
  }

  bool mark() {
    const size_t sign = starts_with_any(rest(), "*|※");
    const size_t digits = sign == 0 ? 0 : digits_at(unbroken(sign));
    return digits != 0 && emit(Word::Mark, sign + digits);
  }

  // A bracket is passed over only if it says that it explains, and holds nothing that could narrow the rule.
  // So is a note that ends the cell: ※気温は○○気象台の値.
  bool aside() {
    const bool note = starts_with_any(rest(), "※|ただし|なお|気温は") != 0 &&
                      ends_with_any(rest(), "の値|の値。|の値とする|の値とする。");
    if (!note && !rest().starts_with('(')) return false;
    const size_t close = note ? rest().size() - 1 : rest().find_first_of("()", 1);
    if (close == std::string_view::npos || (!note && rest()[close] != ')')) return false;
    const std::string_view inside = note ? rest() : rest().substr(1, close - 1);
    if (station_size(inside) == inside.size()) return false;
    const bool explains =
        contains_any(inside, "考慮|勘案|参考|参照|の値|観測値|気象台|アメダス|観測所|をいう|を表|を示");
    return explains && !narrows(inside) && emit(Word::Aside, close + 1);
  }

  // 、このほか風速なども考慮する: the end of a sentence that only says what else forecasters weigh.
  bool consideration() {
    const bool opened =
        starts_with_any(rest(), "このほか|この他|そのほか|その他|のほか|ほかに|なお|また、|ただし|※") != 0;
    if (tokens_.empty() || !(opened || previous() == Word::Comma || previous() == Word::Closing)) return false;
    const std::string_view text = opened ? rest().substr(0, 150) : unbroken();
    size_t end = std::min({text.find("考慮"), text.find("勘案"), text.find("参考"), text.find("加味")});
    if (end == std::string_view::npos) return false;
    const std::string_view weighed = text.substr(0, end);
    // With no word to open it, it may not take in a clause that comes before.
    if (narrows(weighed) || (!opened && contains_any(weighed, "、|,|で|かつ|又は|または"))) return false;
    end += sizeof("考慮") - 1;
    end += starts_with_any(rest(end), "して発表|し発表|して実施|し実施|して判断|に|と");
    end += starts_with_any(rest(end), "する|される|します");
    return (gap_at(end) || starts_with_any(rest(end), "。|.|②|③") != 0) && emit(Word::Aside, end);
  }

  bool emit_item(size_t size, int number, ItemStyle style) {
    emit(Word::Item, size, number);
    tokens_.back().style = style;
    return true;
  }

  bool item() {
    size_t size = 0;
    const char32_t c = next_char(rest(), size);
    if (c >= U'①' && c <= U'⑳') return emit_item(size, static_cast<int>(c - U'①') + 1, ItemStyle::Circled);
    if (c == '(' && digits_at(rest(1)) == 1 && rest(2).starts_with(')'))
      return emit_item(3, rest()[1] - '0', ItemStyle::Bracketed);
    if (digits_at(unbroken()) != 1 || previous() == Word::Tilde) return false;
    const int number = rest()[0] - '0';
    if (rest(1).starts_with(')')) return emit_item(2, number, ItemStyle::Plain);
    if (rest(1).starts_with('.')) {
      // In "1.24時間降雪の深さ" the point is no decimal point: no period is a fraction.
      const size_t digits = gap_at(2) ? 0 : digits_at(unbroken(2));
      return (digits == 0 || rest(2 + digits).starts_with("時間")) && emit_item(2, number, ItemStyle::Plain);
    }
    const bool figure = !gap_at(1) || rest(1).empty() || rest(1).starts_with('~') || unit_after(1).size != 0;
    return !figure && emit_item(1, number, ItemStyle::Plain);
  }

  // After white space, the 日 of "2 日平均気温" is no unit.
  UnitMatch unit_after(size_t skip) const {
    const UnitMatch unit = match_unit(rest(skip));
    return gap_at(skip) && match_word(rest(skip)).size > unit.size ? UnitMatch{} : unit;
  }

  bool annex() {
    const size_t name = starts_with_any(rest(), "別紙");
    if (name == 0) return false;
    const std::string number = replace_all(rest(name).substr(0, 8), "ー", "-");
    for (const size_t size : {3, 1}) {
      const std::optional<Annex> annex = find_annex(number.substr(0, size));
      if (!annex || number.size() < size) continue;
      const size_t printed = size == 3 && rest(name + 1).starts_with("ー") ? 5 : size;
      return emit(Word::Annex, name + printed, static_cast<int>(*annex));
    }
    return false;
  }

  // A row's label and a tier: 大雪注意報, レベル4高潮危険警報.
  bool product() {
    for (const Product& named : products()) {
      if (!rest().starts_with(named.row)) continue;
      const WordMatch tier = match_word(rest(named.row.size()));
      if (tier.word != Word::Tier) continue;
      const Product* found = find_product(named.hazard, static_cast<Tier>(tier.value));
      const bool exists = found != nullptr && found->row == named.row;
      return emit(Word::Product, named.row.size() + tier.size, exists ? static_cast<int>(index_of(*found)) : -1);
    }
    return false;
  }

  bool bracketed_zone() {
    for (const auto& [open, close] :
         {std::pair<std::string_view, std::string_view>{"【", "】"}, {"[", "]"}, {"〔", "〕"}, {"<", ">"}}) {
      const size_t end = rest().starts_with(open) ? rest().find(close) : std::string_view::npos;
      if (end == std::string_view::npos || end == open.size()) continue;
      const std::string name(rest().substr(open.size(), end - open.size()));
      const WordMatch word = match_word(name);
      const bool heading = (word.word == Word::Season || word.word == Word::Label) && word.size == name.size();
      const bool other = (word.size == name.size() && !heading) ||
                         name.find_first_of("0123456789") != std::string::npos || contains(name, "全域");
      if (other) return false;
      emit(heading ? word.word : Word::Zone, end + close.size(), heading ? word.value : 0);
      tokens_.back().text = name;
      return true;
    }
    return false;
  }

  // A word at the start of what could be a station's name is that word, unless it is one character: 日光, かすみ.
  bool station() {
    const size_t size = has_stations_ ? station_size(rest()) : 0;
    // A line may break inside 地方気象台, but white space inside the place parts two names.
    if (size == 0 || place_of_station(rest().substr(0, size)).size() > unbroken().size()) return false;
    const WordMatch word = match_word(rest());
    const std::string_view first = rest().substr(0, word.size);
    size_t at = 0;
    if (count_chars(first) > 1 && word.word != Word::Vague) return false;
    if (word.size != 0 && is_hiragana(next_char(rest(), at))) {
      const bool may_start = gap_at(0) || previous() == Word::End || previous() == Word::Comma ||
                             previous() == Word::Colon || previous() == Word::Item || previous() == Word::Particle ||
                             previous() == Word::And || previous() == Word::Or;
      if (!may_start || !is_hiragana(next_char(rest(), at))) return false;
    }
    return emit(Word::Station, size);
  }

  size_t longest_name(const std::vector<std::string>& names) const {
    size_t size = 0;
    for (const std::string& name : names) {
      if (rest().starts_with(name)) size = std::max(size, name.size());
    }
    return size;
  }

  // Whether a name may start here in hiragana: みほん湖, かすみ湾, but not となる山地.
  bool takes_kana(const WordMatch& word) const {
    const Word last = previous();
    const bool opens = gap_at(0) || last == Word::Comma || last == Word::Colon || last == Word::Item ||
                       last == Word::Open || last == Word::Bullet || last == Word::Number || last == Word::Flag;
    return (opens || last == Word::End) &&
           (word.size == 0 || (word.size < sizeof("か") && match_word(rest(word.size)).size == 0));
  }

  // A word between white space and a figure, whose shape alone would not make it a name: 島しょ部, or the 奥日光 of
  // 奥日光を除く地域.
  size_t lone_name(std::string_view run) const {
    if (!gap_at(0) && !tokens_.empty() && previous() != Word::Comma && previous() != Word::Open) return 0;
    const std::string name(run.substr(0, std::min(run.find_first_of("0123456789:(),"), run.find("を"))));
    return is_odd_zone_name(name, contains(text_, name + "を除く地")) ? name.size() : 0;
  }

  // A name, or all the rest as one: 琵琶湖を除く地域, 海上(東京湾を除く), その他の海上.
  size_t zone_by_shape(const WordMatch& word) const {
    const std::string_view run = unbroken();
    size_t size = zone_size(run, takes_kana(word));
    if (size == 0 && word.size < sizeof("か")) size = lone_name(run);
    // 海上(有明海), 平地(標高200m未満)
    if (const size_t close = run.find(')', size); size != 0 && close != std::string_view::npos && run[size] == '(') {
      const std::string_view inside = run.substr(size + 1, close - size - 1);
      if (zone_size(inside, true) == inside.size() ||
          (inside.starts_with("標高") && inside.size() < 24 && ends_with_any(inside, "m以上|m未満|m以下")))
        return close + 1;
    }
    size_t end = size;
    while (end != 0) {
      const size_t joint = starts_with_any(run.substr(end), "・|、|,|と|及び|および|(");
      const size_t more = joint == 0 ? 0 : zone_size(run.substr(end + joint), true);
      if (more == 0) break;
      end += joint + more;
    }
    const size_t but =
        starts_with_any(run.substr(end), end != 0 ? "を除く|をのぞく|を除いた|以外" : "その他|上記以外|それ以外");
    if (but == 0) return size;
    const std::string_view named = run.substr(0, end);
    end += but;
    if (contains(named, "(")) return run.substr(end).starts_with(')') ? end + 1 : size;
    const size_t of = starts_with_any(run.substr(end), "の");
    if (const size_t whole = zone_size(run.substr(end + of), false)) return end + of + whole;
    // 山地以外 and その他 need the zone that they leave out to have come before.
    const bool follows = std::any_of(tokens_.begin(), tokens_.end(), [&](const Token& token) {
      return token.word == Word::Zone && named.starts_with(named.empty() ? "" : token.text);
    });
    return follows && (end == run.size() || is_digit(run[end]) || run[end] == ':') ? end : size;
  }

  bool word_or_figure() {
    const WordMatch word = match_word(rest());
    const size_t region = longest_name(names_.regions);
    // In 積雪平地 a quantity runs into a zone; 積雪地域 is one name.
    const bool runs_on =
        (word.word == Word::Quantity || word.word == Word::Rainfall) && !rest(word.size).starts_with("地域");
    // Nor does a name start with a word that ends the clause before it: 以上山地, 場合山沿い.
    const bool ends_clause = word.word == Word::Bound || word.word == Word::Season || word.word == Word::From ||
                             word.word == Word::Continue || rest().starts_with("場合");
    // A line may break between a subject and its particle: 風速 がみほん湖…
    const bool particle = (word.word == Word::Particle || word.word == Word::And) &&
                          (previous() == Word::Quantity || previous() == Word::Station);
    const bool shaped = !runs_on && !ends_clause && !particle;
    const size_t zone = std::max(longest_name(names_.zones), shaped ? zone_by_shape(word) : 0);
    if (region > word.size && region >= zone) return emit(Word::Region, region);
    if (zone > word.size) return emit(Word::Zone, zone);
    // A hyphen straight after a figure joins two figures; anywhere else it is a minus.
    const bool joins = word.word == Word::Dash && previous() == Word::Number && !gap_at(0);
    if ((word.size == 0 || (word.word == Word::Dash && !joins)) && number()) return true;
    return word.size != 0 && emit(word.word, word.size, word.value);
  }

  bool number() {
    const size_t minus = starts_with_any(rest(), "-|ー|氷点下|マイナス|零下");
    const size_t sign = minus != 0 ? minus : starts_with_any(rest(), "+|プラス");
    const std::string_view run = unbroken(sign);
    size_t size = digits_at(run);
    if (size == 0) return false;
    while (run.substr(size).starts_with(',') && digits_at(run.substr(size + 1)) == 3) size += 4;
    if (run.substr(size).starts_with('.') && digits_at(run.substr(size + 1)) != 0)
      size += 1 + digits_at(run.substr(size + 1));
    const std::optional<Fixed> value = parse_fixed(replace_all(run.substr(0, size), ",", ""));
    if (!value) return emit(Word::Unknown, sign + size);
    const UnitMatch unit = unit_after(sign + size);
    emit(unit.unit == Unit::OnceInYears ? Word::Modifier : Word::Number, sign + size + unit.size,
         minus != 0 ? -*value : *value);
    tokens_.back().unit = unit.unit;
    return true;
  }

  const Names& names_;
  std::string text_;
  std::vector<Byte> bytes_;
  size_t at_ = 0;
  bool has_stations_ = false;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenize(std::string_view wording, const Names& names) { return Tokenizer(wording, names).run(); }

}  // namespace kijun::grammar
