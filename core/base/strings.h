// The texts of one language, from assets/strings/<language>/*.json: flat objects of key and text.
// A text may hold `{name}` arguments, and ruby written as ｜漢字《かんじ》 (the bar is optional before a run of kanji).
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "core/base/result.h"

namespace kijun {

enum class Language { Japanese, English, Easy };
std::string_view code_of(Language language);  // "ja", "en", "easy"
std::optional<Language> parse_language(std::string_view code);

class Strings {
 public:
  explicit Strings(Language language = Language::Japanese) : language_(language) {}
  Language language() const { return language_; }

  // Lays one JSON file over what is already held.
  std::optional<Error> add(std::string_view json, std::string_view file);

  bool has(std::string_view key) const;
  // A key that is missing comes back as "[key]", which the tests look for.
  std::string format(const Message& message) const;
  std::string operator()(std::string_view key, std::initializer_list<ArgumentView> arguments) const;
  // The stored text itself, which lasts until the next add(). A literal key makes the call site smallest.
  const std::string& operator()(std::string_view key) const;
  const std::string& operator()(const char* key) const;
  std::string describe(const Error& error) const;  // "place: cause"
  using Texts = std::map<std::string, std::string, std::less<>>;
  const Texts& all() const { return held_->texts; }

 private:
  struct Held {
    Texts texts;
    std::unordered_map<std::string_view, const std::string*> by_key;  // into `texts`: a frame looks up hundreds
    Texts missing;                                                    // "[key]" for each key that was asked in vain
  };

  Language language_;
  std::shared_ptr<Held> held_ = std::make_shared<Held>();  // copies share it until one is added to
};

// The text without its ruby, for a terminal, a title or a screen reader.
std::string strip_ruby(std::string_view text);

}  // namespace kijun
