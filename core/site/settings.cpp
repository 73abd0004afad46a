#include "core/site/settings.h"

#include <algorithm>
#include <array>

#include "core/base/fixed.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/table/table.h"

namespace kijun {
namespace {

constexpr size_t kLongestText = 1000;

bool is_area_code(std::string_view text) { return text.size() == 7 && parse_digits(text).has_value(); }

bool is_web_address(std::string_view text) {
  const size_t start = text.starts_with("https://") ? 8 : text.starts_with("http://") ? 7 : text.size();
  const auto is_unsafe = [](unsigned char c) { return c <= ' ' || c == '"' || c == '<' || c == '>' || c == '\\'; };
  return start < text.size() && text.size() <= kLongestText && text[start] != '/' &&
         std::none_of(text.begin(), text.end(), is_unsafe);
}

using TextFields = std::initializer_list<std::pair<std::string_view, std::string*>>;

// Stores the value in the field of that name.
std::optional<Error> read_text(const std::string& key, const Json& value, TextFields fields) {
  for (const auto& [name, field] : fields) {
    if (name != key) continue;
    if (!value.is_string()) return Error{key, {"settings.wrong_type"}};
    *field = value.get_ref<const std::string&>();
    return std::nullopt;
  }
  return Error{key, {"settings.unknown_key"}};
}

// The same for every value of an object.
std::optional<Error> read_texts(const std::string& place, const Json& object, TextFields fields) {
  if (!object.is_object()) return Error{place, {"settings.wrong_type"}};
  for (const auto& [key, text] : object.get_ref<const Json::object_t&>()) {
    if (auto error = read_text(key, text, fields)) return Error{place + "." + error->place, error->cause};
  }
  return std::nullopt;
}

std::optional<Error> read_languages(const Json& value, Settings& settings) {
  if (!value.is_array()) return Error{"languages", {"settings.languages"}};
  settings.languages.clear();
  for (const Json& code : value.get_ref<const Json::array_t&>()) {
    const auto language = code.is_string() ? parse_language(code.get_ref<const std::string&>()) : std::nullopt;
    if (!language) return Error{"languages", {"settings.languages"}};
    settings.languages.push_back(*language);
  }
  return std::nullopt;
}

std::optional<Error> read_towns(const Json& value, Settings& settings) {
  if (!value.is_object()) return Error{"towns", {"settings.wrong_type"}};
  for (const auto& [code, entry] : value.get_ref<const Json::object_t&>()) {
    TownLinks& links = settings.towns.emplace_back();
    links.area = code;
    const TextFields fields = {{"hazard_map", &links.hazard_map}, {"contact", &links.contact}};
    if (auto error = read_texts("towns." + code, entry, fields)) return error;
  }
  return std::nullopt;
}

std::optional<Error> read_object(const Json& root, Settings& settings) {
  const auto format = root.find("format");
  if (format == root.end() || !format->is_number_integer() || format->get<int64_t>() != kSettingsFormat) {
    return Error{"format", {"settings.format", {{"format", kSettingsFormat}}}};
  }
  for (const auto& [key, value] : root.get_ref<const Json::object_t&>()) {
    std::optional<Error> error;
    if (key == "languages") {
      error = read_languages(value, settings);
    } else if (key == "towns") {
      error = read_towns(value, settings);
    } else if (key == "closing") {
      Closing& closing = settings.closing;
      error = read_texts(key, value,
                         {{"ja", &closing.japanese},
                          {"en", &closing.english},
                          {"easy", &closing.easy},
                          {"address", &closing.address}});
    } else if (key == "idle_seconds") {
      const int64_t seconds = value.is_number_integer() ? value.get<int64_t>() : 0;
      settings.idle_seconds = static_cast<int>(std::clamp<int64_t>(seconds, 0, kMaxIdleSeconds + 1));
    } else if (key != "format") {
      error = read_text(key, value,
                        {{"home", &settings.home},
                         {"public_address", &settings.public_address},
                         {"review_by", &settings.review_by},
                         {"notice", &settings.notice}});
    }
    if (error) return error;
  }
  return check_settings(settings);
}

std::optional<Error> check_links(const TownLinks& links) {
  const std::string place = "towns." + links.area;
  if (!is_area_code(links.area)) return Error{place, {"settings.area_code"}};
  if (!links.hazard_map.empty() && !is_web_address(links.hazard_map)) {
    return Error{place + ".hazard_map", {"settings.address"}};
  }
  if (count_chars(links.contact) <= kLongestText) return std::nullopt;
  return Error{place + ".contact", {"settings.too_long", {{"limit", kLongestText}}}};
}

constexpr std::array kClosingLanguages = {Language::Japanese, Language::Easy, Language::English};

const std::string& written_in(const Closing& closing, Language language) {
  if (language == Language::English) return closing.english;
  return language == Language::Easy ? closing.easy : closing.japanese;
}

std::optional<Error> check_closing(const Closing& closing) {
  for (const Language language : kClosingLanguages) {
    if (count_chars(written_in(closing, language)) <= kLongestText) continue;
    return Error{"closing." + std::string(code_of(language)), {"settings.too_long", {{"limit", kLongestText}}}};
  }
  if (closing.address.empty() || is_web_address(closing.address)) return std::nullopt;
  return Error{"closing.address", {"settings.address"}};
}

}  // namespace

Language Closing::language_for(Language wanted) const {
  if (!written_in(*this, wanted).empty()) return wanted;
  for (const Language language : kClosingLanguages) {
    if (!written_in(*this, language).empty()) return language;
  }
  return wanted;
}

const std::string& Closing::text_for(Language wanted) const { return written_in(*this, language_for(wanted)); }

const TownLinks* Settings::links_of(std::string_view area_code) const {
  for (const TownLinks& links : towns) {
    if (links.area == area_code) return &links;
  }
  return nullptr;
}

Result<Settings> read_settings(std::string_view json, std::string_view file) {
  const Result<Json> root = parse_json(json, file);
  if (!root) return root.error();
  Settings settings;
  if (auto error = read_object(*root, settings)) return Error{std::string(file) + ": " + error->place, error->cause};
  return settings;
}

std::string write_settings(const Settings& settings) {
  Json root = {{"format", kSettingsFormat}, {"languages", Json::array()}, {"idle_seconds", settings.idle_seconds}};
  for (const Language language : settings.languages) root["languages"].push_back(code_of(language));
  const auto put = [](Json& object, std::string_view key, const std::string& text) {
    if (!text.empty()) object[std::string(key)] = text;
  };
  put(root, "home", settings.home);
  put(root, "public_address", settings.public_address);
  put(root, "review_by", settings.review_by);
  put(root, "notice", settings.notice);
  for (const TownLinks& links : settings.towns) {
    Json& entry = root["towns"][links.area] = Json::object();
    put(entry, "hazard_map", links.hazard_map);
    put(entry, "contact", links.contact);
  }
  if (!settings.closing.empty()) {
    Json& closing = root["closing"] = Json::object();
    for (const Language language : kClosingLanguages)
      put(closing, code_of(language), written_in(settings.closing, language));
    put(closing, "address", settings.closing.address);
  }
  return dump_json(root, 2) + "\n";
}

std::optional<Error> check_settings(const Settings& settings) {
  const std::vector<Language>& languages = settings.languages;
  const auto repeats = [&](Language language) { return std::count(languages.begin(), languages.end(), language) > 1; };
  if (languages.empty() || std::any_of(languages.begin(), languages.end(), repeats)) {
    return Error{"languages", {"settings.languages"}};
  }
  if (!settings.home.empty() && !is_area_code(settings.home)) return Error{"home", {"settings.area_code"}};
  if (settings.idle_seconds < kMinIdleSeconds || settings.idle_seconds > kMaxIdleSeconds) {
    return Error{"idle_seconds", {"settings.idle", {{"least", kMinIdleSeconds}, {"most", kMaxIdleSeconds}}}};
  }
  const std::string& address = settings.public_address;
  if (!address.empty() && !is_web_address(address)) return Error{"public_address", {"settings.address"}};
  if (contains(address, "#")) return Error{"public_address", {"settings.fragment"}};
  if (!settings.review_by.empty() && !is_iso_date(settings.review_by)) return Error{"review_by", {"settings.date"}};
  if (count_chars(settings.notice) > kLongestText) {
    return Error{"notice", {"settings.too_long", {{"limit", kLongestText}}}};
  }
  for (const TownLinks& links : settings.towns) {
    if (auto error = check_links(links)) return error;
  }
  return check_closing(settings.closing);
}

}  // namespace kijun
