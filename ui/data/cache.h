// Keeps values that take too long to make in every frame.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/town.h"

namespace kijun::ui {

class Cache {
 public:
  // Drops everything if the town or the language has changed, and what lies unused if there is much.
  void begin_frame(const std::shared_ptr<const Town>& town, Language language);

  // What this `make` gave for this `key`. Every lambda has a type, and so keys, of its own. The reference lasts for the
  // frame.
  template <class Make>
  auto& get(std::string_view key, const Make& make) {
    using Value = decltype(make());
    if (void* kept = find(&kMaker<Make>, key)) return *static_cast<Value*>(kept);
    auto* value = new Value(make());
    add(&kMaker<Make>, key, {value, [](void* old) { delete static_cast<Value*>(old); }});
    return *value;
  }

 private:
  template <class Make>
  static constexpr char kMaker = 0;  // only its address counts
  using Owner = std::unique_ptr<void, void (*)(void*)>;
  struct Entry {
    const char* maker;
    std::string key;
    Owner value;
    bool used = true;  // in this frame
  };
  void* find(const char* maker, std::string_view key);
  void add(const char* maker, std::string_view key, Owner value);

  std::shared_ptr<const Town> town_;  // held, as the values may point into it
  Language language_ = Language::Japanese;
  std::vector<Entry> entries_;
};

}  // namespace kijun::ui
