#include "core/report/name_search.h"

#include <algorithm>
#include <bit>

#include "core/areas/romaji.h"
#include "core/base/text.h"

namespace kijun::report {
namespace {

// A bit for each of warning_names(). A hazard and a tier are both such sets, and their name is what they share.
using NameSet = uint64_t;
constexpr NameSet kEveryName = ~NameSet{0};

enum class WordKind : uint8_t {
  Hazard,
  OldFlood,  // 洪水: with no level, it was for small rivers too
  Tier,
  Level,
  Name,    // a whole one, of today or of before May 2026
  Family,  // stands for all its kinds, unless the text names one
  Other,   // of another system
  And,
  Open,
  Filler,  // says nothing, as in a question about a name
  Prose,
};

struct WordRow {
  WordKind kind;
  const char* keys;   // of the names that it fits. A tier and a level have their digit
  const char* words;  // as fold_words() leaves them
};

// clang-format off
constexpr WordRow kWordRows[] = {
    {WordKind::Hazard, "10 03 43 33", "大雨 おおあめ 浸水害 しんすいがい heavyrain rain"},
    {WordKind::Hazard, "29 09 49 39", "土砂災害 土砂 どしゃさいがい landslides landslide"},
    {WordKind::Hazard, "19 08 48 38", "高潮 たかしお stormsurge surge"},
    {WordKind::Hazard, "flood2 flood3 flood4 flood5", "氾濫 はん濫 はんらん"},
    {WordKind::OldFlood, "flood2 flood3 flood4 flood5", "洪水 こうずい flooding flood"},
    {WordKind::Hazard, "15 05 35", "強風 暴風 きょうふう ぼうふう gale storm wind"},
    {WordKind::Hazard, "13 02 32", "風雪 暴風雪 ふうせつ ぼうふうせつ galeandsnow snowstorm blizzard"},
    {WordKind::Hazard, "15 05 35 13 02 32", "暴風(雪)"},
    {WordKind::Hazard, "12 06 36", "大雪 おおゆき heavysnow snow"},
    {WordKind::Hazard, "16 07 37", "波浪 はろう highwaves highwave wave"},
    {WordKind::Hazard, "14", "雷 かみなり thunderstorm thunder lightning"},
    {WordKind::Hazard, "17", "融雪 ゆうせつ snowmelting snowmelt"},
    {WordKind::Hazard, "20", "濃霧 のうむ densefog fog"},
    {WordKind::Hazard, "21", "乾燥 かんそう dryair"},
    {WordKind::Hazard, "22", "なだれ 雪崩 avalanche"},
    {WordKind::Hazard, "23", "低温 ていおん lowtemperature"},
    {WordKind::Hazard, "24", "霜 しも frost"},
    {WordKind::Hazard, "25", "着氷 ちゃくひょう iceaccretion"},
    {WordKind::Hazard, "26", "着雪 ちゃくせつ snowaccretion"},
    {WordKind::Hazard, "25 26", "着氷(雪)"},
    {WordKind::Hazard, "tornado tornado_seen", "竜巻 たつまき tornado"},
    {WordKind::Hazard, "order3 order4 order5", "避難 ひなん evacuation"},
    {WordKind::Tier, "0", "注意報 ちゅういほう advisory advisories"},
    {WordKind::Tier, "1", "警報 けいほう warnings warning"},
    {WordKind::Tier, "2", "危険警報 きけんけいほう urgentwarning"},
    {WordKind::Tier, "3", "特別警報 とくべつけいほう emergencywarning"},
    {WordKind::Level, "1", "れべる1 level1"},
    {WordKind::Level, "2", "れべる2 level2"},
    {WordKind::Level, "3", "れべる3 level3"},
    {WordKind::Level, "4", "れべる4 level4"},
    {WordKind::Level, "5", "れべる5 level5"},
    {WordKind::Name, "level1", "早期注意情報 警報級の可能性) そうきちゅういじょうほう earlyadvisory probabilityofwarning"},
    {WordKind::Name, "order3", "高齢者等避難 高齢者避難 こうれいしゃとうひなん evacuationoftheelderly"},
    {WordKind::Name, "order4", "避難指示 ひなんしじ evacuationinstruction evacuationorder 避難勧告 ひなんかんこく"},
    {WordKind::Name, "order5", "緊急安全確保 きんきゅうあんぜんかくほ emergencysafetymeasures"},
    {WordKind::Name, "record_rain", "記録的短時間大雨 きろくてきたんじかんおおあめ recordrain"},
    {WordKind::Name, "rainband", "線状降水帯発生 せんじょうこうすいたいはっせい rainbandformed 顕著な大雨に関する気象情報 けんちょなおおあめ"},
    {WordKind::Name, "rainband_soon", "線状降水帯直前予測 せんじょうこうすいたいちょくぜんよそく rainbandimminent"},
    {WordKind::Name, "rainband_ahead", "線状降水帯半日前予測 せんじょうこうすいたいはんにちまえよそく rainbandoutlook"},
    {WordKind::Name, "sudden_snow", "短時間大雪 たんじかんおおゆき suddenheavysnow 顕著な大雪に関する気象情報 けんちょなおおゆき"},
    {WordKind::Name, "tornado", "竜巻注意 たつまきちゅうい tornadorisk"},
    {WordKind::Name, "tornado_seen", "竜巻目撃 たつまきもくげき tornadosighted"},
    {WordKind::Name, "briefing", "気象解説情報 きしょうかいせつじょうほう weatherbriefing 気象情報 きしょうじょうほう 台風情報 たいふうじょうほう"},
    {WordKind::Name, "tornado tornado_seen", "竜巻注意情報 たつまきちゅういじょうほう"},
    {WordKind::Name, "49", "土砂災害警戒情報 どしゃさいがいけいかいじょうほう landslidealert"},
    {WordKind::Name, "flood2", "氾濫注意情報 はんらんちゅういじょうほう"},
    {WordKind::Name, "flood3", "氾濫警戒情報 はんらんけいかいじょうほう"},
    {WordKind::Name, "flood4", "氾濫危険情報 はんらんきけんじょうほう"},
    {WordKind::Name, "flood5", "氾濫発生情報 はんらんはっせいじょうほう"},
    {WordKind::Family, "record_rain rainband rainband_soon sudden_snow tornado tornado_seen", "気象防災速報 きしょうぼうさいそくほう weatherflash"},
    {WordKind::Family, "rainband rainband_soon rainband_ahead", "線状降水帯 せんじょうこうすいたい rainband"},
    {WordKind::Other, "", "津波 大津波 地震 緊急地震 噴火 熱中症 つなみ おおつなみ きんきゅうじしん ふんか ねっちゅうしょう tsunami earthquake volcanic eruption heatstroke"},
    {WordKind::And, "", "・ 、 , / 及び および and &"},
    {WordKind::Open, "", "( for"},
    {WordKind::Filler, "", ") 「 」 ? 。 とは 意味 いみ 警戒 けいかい 相当 情報 じょうほう 速報 そくほう あらーと whatis alert early information"},
    {WordKind::Prose, "", "警報級 防災気象情報"},
};
// clang-format on

// A name with no level, and the other that it stood for until May 2026.
constexpr const char* kFormerMeanings[][2] = {{"10", "29"}, {"19", "08"}, {"08", "48"}, {"38", "48"}};

struct Word {
  WordKind kind = WordKind::Prose;
  NameSet names = 0;
  std::string text = {};
};

NameSet bit_of(std::string_view key) {
  const WarningName* name = find_name(key);
  return name != nullptr ? NameSet{1} << (name - warning_names().data()) : 0;
}

NameSet names_of(const WordRow& row) {
  NameSet names = 0;
  const int digit = row.keys[0] - '0';
  for (const WarningName& name : warning_names()) {
    const bool of_tier = name.kind != NameKind::Order && name.tier == static_cast<Tier>(digit);
    if (row.kind == WordKind::Tier ? of_tier : row.kind == WordKind::Level && name.level == digit)
      names |= bit_of(name.key);
  }
  for (const std::string_view key : split(row.keys, ' ')) names |= bit_of(key);
  return names;
}

std::vector<Word> list_words(bool romaji) {
  std::vector<Word> words;
  for (const WordRow& row : kWordRows) {
    const NameSet names = names_of(row);
    for (const std::string_view text : split(row.words, ' ')) {
      size_t at = 0;
      if (romaji && (!is_hiragana(next_char(text, at)) || row.kind == WordKind::Level)) continue;
      words.push_back({row.kind, names, romaji ? fold_romaji(romanize(text)) : std::string(text)});
    }
  }
  return words;
}

// Lower case and hiragana, with no white space, since a bulletin may break a line inside a name.
std::string fold_words(std::string_view text) {
  const std::string normal = normalize(text);
  std::string folded;
  for (size_t at = 0; at < normal.size();) {
    char32_t c = next_char(normal, at);
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    if (c >= U'ァ' && c <= U'ヶ') c -= U'ァ' - U'ぁ';
    if (c > ' ' && c != '-') append_char(folded, c);
  }
  return folded;
}

// Always the longest word: 特別警報 ends in 警報, and 暴風雪 holds 風雪. Prose, and the end, are words with no text.
std::vector<const Word*> words_in(std::string_view text, const std::vector<Word>& lexicon) {
  static const Word prose;
  std::vector<const Word*> words;
  for (size_t at = 0; at < text.size();) {
    const Word* longest = &prose;
    for (const Word& word : lexicon) {
      if (word.text.size() > longest->text.size() && text.substr(at).starts_with(word.text)) longest = &word;
    }
    at += longest->text.size();
    if (longest == &prose) next_char(text, at);
    words.push_back(longest);
  }
  words.insert(words.end(), 3, &prose);
  return words;
}

bool is_hazard(const Word* word) { return word->kind == WordKind::Hazard || word->kind == WordKind::OldFlood; }

class NameReader {
 public:
  NameReader(std::string_view text, const std::vector<Word>& lexicon)
      : text_(text), lexicon_(lexicon), words_(words_in(text, lexicon)) {}

  FoundNames read() {
    const size_t end = words_.size() - 3;
    NameSet families = 0;
    bool in_prose = false;
    while (at_ < end) {
      const Word& word = *words_[at_];
      if (is_hazard(&word) || word.kind == WordKind::Tier || word.kind == WordKind::Level) {
        read_group();
        continue;
      }
      ++at_;
      // 気象解説情報（線状降水帯半日前予測） is one name.
      const bool heads = kind() == WordKind::Open && kind(1) == WordKind::Name && words_[at_ + 1]->names != word.names;
      if (word.kind == WordKind::Name && !heads) add(word.names);
      if (word.kind == WordKind::Family && !heads) families |= word.names;
      if (word.kind == WordKind::Other && (at_ == end || kind() != WordKind::Prose)) found_.other_system = true;
      in_prose = in_prose || word.kind == WordKind::Prose;
    }
    if ((families & taken_) == 0) add(families);
    found_.spelled_out = taken_ != 0;
    if (!found_.spelled_out && !found_.other_system) add_by_parts();
    if (found_.spelled_out && in_prose) found_.notes.push_back("card.note.mentions");
    if (without_level_) found_.notes.push_back("card.note.no_level");
    if (found_.other_system) found_.notes.push_back("card.note.other_system");
    return std::move(found_);
  }

 private:
  WordKind kind(size_t ahead = 0) const { return words_[at_ + ahead]->kind; }

  void add(NameSet names) {
    for (NameSet left = names & ~taken_; left != 0; left &= left - 1) {
      found_.names.push_back(&warning_names()[static_cast<size_t>(std::countr_zero(left))]);
    }
    taken_ |= names;
  }

  // 雷・濃霧, 大雨洪水
  void read_hazards(std::vector<const Word*>& hazards) {
    while (is_hazard(words_[at_])) {
      hazards.push_back(words_[at_++]);
      if (kind() == WordKind::And && is_hazard(words_[at_ + 1])) ++at_;
    }
  }

  // A level, hazards, tiers, and hazards in brackets. Any of them may be missing.
  void read_group() {
    const NameSet level = kind() == WordKind::Level ? words_[at_++]->names : 0;
    std::vector<const Word*> hazards;
    read_hazards(hazards);
    std::vector<NameSet> tiers;
    while (kind() == WordKind::Tier) {
      tiers.push_back(words_[at_++]->names);
      // In 警報、特別警報（大雨） the second tier has hazards of its own.
      if (kind() != WordKind::And || kind(1) != WordKind::Tier || (!hazards.empty() && kind(2) == WordKind::Open))
        break;
      ++at_;
    }
    if (!tiers.empty() && kind() == WordKind::Open && is_hazard(words_[at_ + 1])) {
      ++at_;
      // 大雨警報（土砂災害） was the landslide's name.
      const NameSet rain = bit_of("03"), slopes = bit_of("09");
      if (hazards.size() == 1 && (hazards[0]->names & rain) != 0 && (words_[at_]->names & (rain | slopes)) != 0)
        hazards.clear();
      read_hazards(hazards);
    }
    for (const Word* hazard : hazards) {
      if (hazard == hazards.front()) add(hazard->names & level);
      for (const NameSet tier : tiers) {
        level != 0 ? add(hazard->names & tier) : add_without_level(*hazard, tier, tiers.size() == 1);
      }
    }
  }

  // It may be today's name cut short, or the former one. A title with several tiers only names a family.
  void add_without_level(const Word& hazard, NameSet tier, bool alone) {
    const NameSet names = hazard.names & tier;
    if (hazard.kind == WordKind::OldFlood) add((bit_of("10") | bit_of("03")) & tier);
    add(names);
    for (const auto& [name, meant] : kFormerMeanings) {
      if (alone && names == bit_of(name)) add(bit_of(meant));
    }
    const NameSet sent_for_higher = bit_of("03") | bit_of("09") | bit_of("08") | bit_of("flood3");
    without_level_ = without_level_ || (names & sent_for_higher) != 0;
  }

  // What all the words of a query fit. Its last may be unfinished, and one that would leave nothing is passed over.
  void add_by_parts() {
    constexpr size_t kLeastStart = 4;  // in bytes: two kana, or four letters
    NameSet names = kEveryName;
    std::string_view rest = text_;
    for (const Word* word : words_) {
      NameSet fitting = 0;
      bool unfinished = false;
      for (const Word& longer : lexicon_) {
        if (rest.empty() || !longer.text.starts_with(rest)) continue;
        fitting |= longer.names;
        unfinished = true;
      }
      unfinished = unfinished && (rest.size() >= kLeastStart || names != kEveryName || rest == word->text);
      if (!unfinished) fitting = word->names;
      if ((names & fitting) != 0) names &= fitting;
      if (unfinished || rest.empty()) break;
      if (word->kind == WordKind::Prose || word->kind == WordKind::Other) return;
      rest.remove_prefix(word->text.size());
    }
    if (names != kEveryName) add(names);
  }

  std::string_view text_;
  const std::vector<Word>& lexicon_;
  std::vector<const Word*> words_;
  size_t at_ = 0;
  FoundNames found_;
  NameSet taken_ = 0;
  bool without_level_ = false;
};

}  // namespace

FoundNames find_names(std::string_view text) {
  static const std::vector<Word> written = list_words(false), spoken = list_words(true);
  if (text.size() > kMaxAlertBytes) return {.notes = {"card.note.too_long"}};
  const std::string folded = fold_words(text);
  FoundNames found = NameReader(folded, written).read();
  if (!found.names.empty() || found.other_system) return found;
  const bool latin = std::all_of(folded.begin(), folded.end(), [](char c) { return (c & 0xE0) != 0xE0; });
  return latin ? NameReader(fold_romaji(text), spoken).read() : found;
}

}  // namespace kijun::report
