#include "ui/state/address.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/names.h"
#include "ui/state/address_keys.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kHex = "0123456789ABCDEF";
constexpr std::string_view kOwnKeys[] = {"area",  "view",   "lang", "hazard", "by",   "pref",
                                         "towns", "lesson", "card", "own",    "piece"};
constexpr size_t kMaxAreaChars = 40;

std::string escape(std::string_view text) {
  std::string out;
  for (const char c : text) {
    const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    if (letter || is_digit(static_cast<char32_t>(c)) || contains("-._@,/:", {&c, 1})) {
      out += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      out += {'%', kHex[byte >> 4], kHex[byte & 15]};
    }
  }
  return out;
}

size_t hex_digit(char c) { return kHex.find(c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c); }

// A "%" that starts no escape stays, and broken UTF-8 becomes U+FFFD, so that the notice can quote what was there.
std::string unescape(std::string_view text) {
  std::string bytes;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() && hex_digit(text[i + 1]) < 16 && hex_digit(text[i + 2]) < 16) {
      bytes += static_cast<char>(hex_digit(text[i + 1]) * 16 + hex_digit(text[i + 2]));
      i += 2;
    } else {
      bytes += text[i];
    }
  }
  std::string out;
  for (size_t at = 0; at < bytes.size();) {
    const char32_t c = next_char(bytes, at);
    append_char(out, c < ' ' ? U' ' : c);
  }
  return std::string(trim(out));
}

bool is_code(std::string_view text, size_t digits) { return text.size() == digits && parse_digits(text); }

template <class Enum>
KeyRead read_enum(Enum& target, size_t count, std::string_view value) {
  for (size_t i = 0; i < count; ++i) {
    if (key_of(static_cast<Enum>(i)) != value) continue;
    target = static_cast<Enum>(i);
    return KeyRead::Taken;
  }
  return KeyRead::BadValue;
}

KeyRead read_own_key(State& state, std::string_view key, std::string_view value) {
  if (key == "from") return read_enum(state.before_menu, kViewCount, value);
  if (key == "view") return read_enum(state.view, kViewCount, value);
  if (key == "piece") return read_enum(state.piece, kPieceCount, value);
  if (key == "hazard") return read_enum(state.hazard, kHazardCount, value);
  if (key == "area") {
    if (value.empty() || count_chars(value) > kMaxAreaChars) return KeyRead::BadValue;
    // A spreadsheet drops the leading zero of a code.
    state.area = (is_code(value, 6) ? "0" : "") + std::string(value);
  } else if (key == "lang") {
    const std::optional<Language> language = parse_language(value);
    if (!language) return KeyRead::BadValue;
    state.language = *language;
  } else if (key == "by") {
    if (value != "tier" && value != "hazard") return KeyRead::BadValue;
    state.arrangement = value == "tier" ? Arrangement::ByTier : Arrangement::ByHazard;
  } else if (key == "pref") {
    if (!is_code(value, 2)) return KeyRead::BadValue;
    state.prefecture = value;
  } else if (key == "card") {
    // A spreadsheet drops the leading zero of a code.
    const report::WarningName* name = report::find_name((is_code(value, 1) ? "0" : "") + std::string(value));
    if (name == nullptr) return KeyRead::BadValue;
    state.card = name->key;
  } else if (key == "lesson") {
    const auto step = static_cast<size_t>(parse_digits(value).value_or(0));
    if (step < 1 || step > kLessonSteps) return KeyRead::BadValue;
    state.lesson_step = step - 1;
  } else {
    return KeyRead::NotMine;
  }
  return KeyRead::Taken;
}

// What a link without `hazard` opens on.
Hazard usual_hazard(const State& state) {
  return state.view == View::Try ? report::hazard_concerned(state.scenario) : Hazard::Wind;
}

Message unknown_key(std::string_view key) {
  std::vector<std::string> known = input_names();
  known.insert(known.end(), std::begin(kOwnKeys), std::end(kOwnKeys));
  const std::string guess = nearest(key, known);
  return guess.empty() ? Message("address.unknown_key") : Message("address.unknown_key_near", {{"nearest", guess}});
}

std::optional<Message> read_setting(Scenario& scenario, const std::string& key, const std::string& value) {
  const std::string name = normalize(key.substr(0, key.find('@')));
  if (!find_input(name)) return unknown_key(shortened(name));
  const Result<Setting> setting = parse_setting(key + "=" + value);
  if (!setting) return setting.error().cause;
  if (const std::optional<Fixed> earlier = scenario.get(setting->input, setting->zone)) {
    if (*earlier != setting->value) return Message("address.repeated");
    return std::nullopt;
  }
  Scenario next = scenario;
  next.set(*setting);
  if (next.settings.size() <= scenario.settings.size()) return Message("address.contradicts");
  scenario = std::move(next);
  return std::nullopt;
}

// An item with two colons is an annex's threshold, and any other a figure of the table.
void read_own_items(State& state, std::string_view value, std::vector<Error>& dropped) {
  for (const std::string_view item : split(value, ',')) {
    std::optional<Message> cause;
    if (split(item, ':').size() != 3) {
      cause = read_own_item(state.own, item);
    } else if (read_key(state.grid, "own", item) != KeyRead::Taken) {
      cause = Message("address.bad_value");
    }
    if (cause) dropped.push_back({shortened("own=" + std::string(item)), std::move(*cause)});
  }
}

}  // namespace

std::string write_address(const State& state, Language usual) {
  AddressKeys keys;
  const auto add = [&keys](std::string_view key, std::string_view value) {
    keys.push_back({std::string(key), std::string(value)});
  };
  if (!state.area.empty()) add("area", state.area);
  add("view", key_of(state.view));
  if (state.view == View::Menu && state.before_menu != View::Area) add("from", key_of(state.before_menu));
  const bool sheet = addresses_sheet(state);
  if (!sheet && (state.hazard != Hazard::Wind || usual_hazard(state) != Hazard::Wind))
    add("hazard", key_of(state.hazard));
  if (state.arrangement == Arrangement::ByTier) add("by", "tier");
  if (!state.card.empty()) add("card", state.card);
  if (!state.prefecture.empty()) add("pref", state.prefecture);
  write_keys(state.compare, keys);
  if (state.lesson_step != 0) add("lesson", std::to_string(state.lesson_step + 1));
  for (const Setting& setting : (sheet ? state.sheet.figures : state.scenario).settings)
    add(key_of(setting), value_text(setting.input, setting.value));
  if (!sheet) write_keys(state.trial, keys);
  write_learn_keys(state, keys);
  write_keys(state.grid, keys);
  if (const std::string own = own_text(state.own); !own.empty()) {
    const auto grids = std::find_if(keys.begin(), keys.end(), [](const AddressKey& pair) { return pair.key == "own"; });
    if (grids != keys.end()) {
      grids->value.insert(0, own + ",");
    } else {
      add("own", own);
    }
  }
  write_keys(state.timeline, keys);
  mark_conditions(state, keys);
  if (state.language != usual) add("lang", code_of(state.language));
  if (state.piece != Piece::None) add("piece", key_of(state.piece));

  std::string fragment;
  for (const AddressKey& pair : keys) {
    if (!fragment.empty()) fragment += '&';
    fragment += escape(pair.key) + '=' + escape(pair.value);
  }
  return fragment;
}

std::optional<Error> check_address_size(std::string_view fragment) {
  if (fragment.starts_with('#')) fragment.remove_prefix(1);
  if (fragment.size() <= kMaxAddressBytes) return std::nullopt;
  return Error{"", Message("address.too_long")};
}

State read_address(std::string_view fragment, Language usual) {
  State state;
  state.language = usual;
  if (std::optional<Error> refusal = check_address_size(fragment)) {
    state.notices.push_back(*refusal);
    return state;
  }
  if (fragment.starts_with('#')) fragment.remove_prefix(1);

  std::vector<Error> dropped;
  AddressKeys taken;
  for (std::string_view part : split(fragment, '&')) {
    if (part.starts_with("amp;")) part.remove_prefix(4);  // copied out of a page's source
    if (part.empty()) continue;
    const size_t equals = std::min(part.find('='), part.size());
    const std::string key = unescape(part.substr(0, equals));
    const std::string value = unescape(part.substr(std::min(equals + 1, part.size())));
    const auto drop = [&](Message cause) { dropped.push_back({shortened(unescape(part)), std::move(cause)}); };

    const auto earlier = std::find_if(taken.begin(), taken.end(), [&](const auto& pair) { return pair.key == key; });
    if (earlier != taken.end()) {
      if (earlier->value != value) drop(Message("address.repeated"));
      continue;
    }
    if (key == "own") {
      read_own_items(state, normalize(value), dropped);
      taken.push_back({key, value});
      continue;
    }
    KeyRead read = read_own_key(state, key, normalize(value));
    if (read == KeyRead::NotMine) read = read_key(state.compare, key, value);
    if (read == KeyRead::NotMine) read = read_key(state.trial, key, value);
    if (read == KeyRead::NotMine) read = read_key(state.learn, key, value);
    if (read == KeyRead::NotMine) read = read_key(state.grid, key, value);
    if (read == KeyRead::NotMine) read = read_key(state.timeline, key, value);
    if (read == KeyRead::Taken) {
      taken.push_back({key, value});
    } else if (read == KeyRead::BadValue) {
      drop(Message("address.bad_value"));
    } else if (std::optional<Message> cause = read_setting(state.scenario, key, value)) {
      drop(*cause);
    }
  }

  const auto has_key = [&](std::string_view key) {
    return std::any_of(taken.begin(), taken.end(), [key](const auto& pair) { return pair.key == key; });
  };
  if (!has_key("view") && !state.area.empty()) state.view = state.scenario.settings.empty() ? View::Table : View::Try;
  if (!has_key("view") && !state.card.empty()) state.view = View::Table;
  if (state.piece != Piece::None) {
    state.before_card = state.piece == Piece::Scene || state.piece == Piece::Tanks ? View::Try : View::Table;
    state.view = state.card.empty() ? state.before_card : View::Table;
  }
  if (!has_key("hazard")) state.hazard = state.piece == Piece::Tanks ? Hazard::Rain : usual_hazard(state);
  if (state.piece == Piece::Card && state.card.empty()) {
    const Product* warning = find_product(state.hazard, Tier::Warning);
    state.card = (warning != nullptr ? warning : find_product(state.hazard, Tier::Advisory))->code;
  }

  if (addresses_sheet(state)) std::swap(state.sheet.figures, state.scenario);
  adopt_conditions(state, taken);
  // Or they would be taken for those of the town that the device remembers.
  if (state.area.empty() && std::exchange(state.own, {}) != OwnFigures())
    dropped.push_back({"own", Message("own.no_town")});

  if (dropped.empty()) return state;
  state.notices.push_back({"", Message("address.dropped", {{"count", dropped.size()}})});
  dropped.resize(std::min(dropped.size(), kMaxNotices - 1));
  state.notices.insert(state.notices.end(), dropped.begin(), dropped.end());
  return state;
}

bool is_new_page(const State& before, const State& after) {
  return before.area != after.area || before.view != after.view || before.prefecture != after.prefecture ||
         before.card.empty() != after.card.empty() || before.lesson_step != after.lesson_step ||
         before.learn.guess.step != after.learn.guess.step;
}

}  // namespace kijun::ui
