#include "ui/data/cache.h"

namespace kijun::ui {

void Cache::begin_frame(const std::shared_ptr<const Town>& town, Language language) {
  constexpr size_t kRoom = 32;
  if (town != town_ || language != language_) entries_.clear();
  town_ = town;
  language_ = language;
  if (entries_.size() > kRoom) std::erase_if(entries_, [](const Entry& entry) { return !entry.used; });
  for (Entry& entry : entries_) entry.used = false;
}

void* Cache::find(const char* maker, std::string_view key) {
  for (Entry& entry : entries_) {
    if (entry.maker != maker || entry.key != key) continue;
    entry.used = true;
    return entry.value.get();
  }
  return nullptr;
}

void Cache::add(const char* maker, std::string_view key, Owner value) {
  entries_.push_back({maker, std::string(key), std::move(value)});
}

}  // namespace kijun::ui
