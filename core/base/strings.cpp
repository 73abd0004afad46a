#include "core/base/strings.h"

#include <array>

#include "core/base/json.h"
#include "core/base/ruby.h"
#include "core/base/text.h"

namespace kijun {
namespace {

constexpr std::array<std::string_view, 3> kCodes = {"ja", "en", "easy"};

}  // namespace

std::string_view code_of(Language language) { return kCodes[static_cast<size_t>(language)]; }

std::optional<Language> parse_language(std::string_view code) {
  for (size_t i = 0; i < kCodes.size(); ++i) {
    if (kCodes[i] == code) return static_cast<Language>(i);
  }
  return std::nullopt;
}

std::optional<Error> Strings::add(std::string_view json, std::string_view file) {
  Result<Json> parsed = parse_json(json, file);
  if (!parsed) return parsed.error();
  if (!parsed->is_object()) return Error{std::string(file), {"json.not_texts"}};
  const auto& object = parsed->get_ref<const Json::object_t&>();
  for (const auto& [key, text] : object) {
    if (!text.is_string()) return Error{std::string(file) + ": " + key, {"json.not_texts"}};
  }
  if (held_.use_count() > 1) held_ = std::make_shared<Held>(Held{held_->texts, {}, {}});
  for (const auto& [key, text] : object) held_->texts[key] = text.get_ref<const std::string&>();
  for (const auto& [key, text] : held_->texts) held_->by_key[key] = &text;
  return std::nullopt;
}

bool Strings::has(std::string_view key) const { return held_->by_key.contains(key); }

const std::string& Strings::operator()(std::string_view key) const {
  const auto found = held_->by_key.find(key);
  if (found != held_->by_key.end()) return *found->second;
  std::string& stand_in = held_->missing[std::string(key)];
  if (stand_in.empty()) stand_in = "[" + std::string(key) + "]";
  return stand_in;
}

const std::string& Strings::operator()(const char* key) const { return (*this)(std::string_view(key)); }

std::string Strings::format(const Message& message) const {
  // One pass, so that braces inside an argument stay text.
  std::string_view rest = (*this)(message.key);
  std::string text;
  for (size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const size_t close = rest.find('}', open);
    if (close == std::string_view::npos) break;
    std::string_view value = rest.substr(open, close + 1 - open);
    for (const Argument& argument : message.arguments) {
      if (argument.name == rest.substr(open + 1, close - open - 1)) value = argument.value;
    }
    text.append(rest.substr(0, open)).append(value);
    rest.remove_prefix(close + 1);
  }
  return text.append(rest);
}

std::string Strings::operator()(std::string_view key, std::initializer_list<ArgumentView> arguments) const {
  return format({key, arguments});
}

std::string Strings::describe(const Error& error) const {
  return error.place.empty() ? format(error.cause) : error.place + ": " + format(error.cause);
}

std::string strip_ruby(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const RubyPiece piece = take_ruby(text);
    plain.append(piece.before).append(piece.base);
  }
  return plain;
}

}  // namespace kijun
