#include "core/rules/grammar/stations.h"

#include "core/base/text.h"

namespace kijun::grammar {
namespace {

constexpr std::string_view kStationKinds = "気象台|観測所|測候所|(アメダス)|アメダス";

bool in_brackets(const std::vector<Token>& tokens, size_t at) {
  return at > 0 && tokens[at - 1].word == Word::Open && tokens[at + 1].word == Word::Close;
}

// What the station measures: the quantity that follows it, or else the last one before it. -1 if there is neither.
int quantity_at(const std::vector<Token>& tokens, size_t station) {
  const auto names = [&](size_t at) { return tokens[at].word == Word::Quantity || tokens[at].word == Word::Rainfall; };
  for (size_t at = station + 1; !in_brackets(tokens, station); ++at) {
    if (names(at)) return tokens[at].value;
    const Word word = tokens[at].word;
    if (word == Word::End || (word == Word::Number && tokens[at].unit != Unit::Hour)) break;
  }
  for (size_t at = station; at-- > 0;) {
    if (names(at)) return tokens[at].value;
  }
  return -1;
}

}  // namespace

bool names_station(std::string_view text) { return contains_any(text, kStationKinds); }

size_t station_size(std::string_view text) {
  constexpr int kLongestName = 14;
  bool kana = true;  // hiragana may only lead a name: later, it is a particle
  size_t at = 0;
  for (int count = 0; count <= kLongestName && at < text.size(); ++count) {
    if (const size_t kind = starts_with_any(text.substr(at), kStationKinds)) {
      if (at == 0 && text.front() == '(') return 0;
      at += kind;
      at += starts_with_any(text.substr(at), "観測所|(アメダス)");
      return at + starts_with_any(text.substr(at), "の値|の観測値");
    }
    const char32_t c = next_char(text, at);
    kana = kana && is_hiragana(c);
    if (!kana && !is_kanji(c) && !is_katakana(c) && c != U'○') return 0;
  }
  return 0;
}

std::string place_of_station(std::string_view name) {
  for (const std::string_view kind : {"(", "特別地域気象観測所", "地域気象観測所", "航空気象観測所", "地方気象台",
                                      "管区気象台", "気象台", "測候所", "観測所", "の値", "の観測値"}) {
    name = name.substr(0, name.find(kind));
  }
  return replace_all(name, "アメダス", "");
}

void stations_to_zones(std::vector<Token>& tokens) {
  std::vector<size_t> zones;
  size_t last = tokens.size();  // the station before, within the same season or dates
  for (size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at].word == Word::Season || tokens[at].unit == Unit::Month) last = tokens.size();
    if (tokens[at].word != Word::Station || place_of_station(tokens[at].text).empty()) continue;
    if (last != tokens.size() && place_of_station(tokens[last].text) != place_of_station(tokens[at].text) &&
        quantity_at(tokens, last) == quantity_at(tokens, at)) {
      zones.insert(zones.end(), {last, at});
    }
    last = at;
  }
  for (const size_t at : zones) {
    tokens[at].word = Word::Zone;
    tokens[at].text = place_of_station(tokens[at].text);
  }
}

void drop_stations(std::vector<Token>& tokens) {
  for (size_t at = tokens.size(); at-- > 0;) {
    if (tokens[at].word != Word::Station) continue;
    size_t end = at + 1;
    if (in_brackets(tokens, at)) {
      --at;
      ++end;
    } else {
      while (tokens[end].word == Word::Particle || tokens[end].word == Word::Colon || tokens[end].text == "で") ++end;
    }
    tokens.erase(tokens.begin() + static_cast<ptrdiff_t>(at), tokens.begin() + static_cast<ptrdiff_t>(end));
  }
}

}  // namespace kijun::grammar
