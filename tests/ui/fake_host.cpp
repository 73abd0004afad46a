#include "tests/ui/fake_host.h"

#include <algorithm>

namespace kijun::test {
namespace {

std::optional<std::string> look_up(const FakeHost::Texts& texts, std::string_view key) {
  const auto found = texts.find(key);
  return found == texts.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

bool FakeHost::run_one_callback() {
  if (stalled || callbacks_.empty()) return false;
  const std::function<void()> callback = std::move(callbacks_.front());
  callbacks_.pop_front();
  callback();
  return true;
}

void FakeHost::set_address(std::string_view fragment, bool new_entry) {
  if (new_entry) history.emplace_back();
  history.back() = fragment;
}

void FakeHost::set_document(std::string_view new_title, std::string_view new_lang) {
  title = new_title;
  lang = new_lang;
}

std::string FakeHost::fact(std::string_view name) const { return look_up(facts, name).value_or(""); }

std::optional<std::string> FakeHost::preloaded(std::string_view name) const {
  return std::find(early.begin(), early.end(), name) == early.end() ? std::nullopt : look_up(site, name);
}

void FakeHost::fetch(std::string_view name, Bytes done) {
  fetched.emplace_back(name);
  callbacks_.push_back([done = std::move(done), bytes = look_up(site, name)] { done(bytes); });
}

std::string FakeHost::recall(std::string_view key) const { return look_up(remembered, key).value_or(""); }

ui::Stored FakeHost::remember(std::string_view key, std::string_view value) {
  if (storage != ui::Stored::Done) return storage;
  remembered[std::string(key)] = value;
  if (value.empty()) remembered.erase(std::string(key));
  return storage;
}

void FakeHost::load(std::string_view key, Bytes done) {
  callbacks_.push_back([done = std::move(done), bytes = look_up(stored, key)] { done(bytes); });
}

void FakeHost::store(const std::vector<Change>& changes, std::function<void(ui::Stored)> done) {
  for (const Change& change : changes) {
    if (storage != ui::Stored::Done) break;
    stored.erase(change.key);
    if (change.bytes) stored[change.key] = *change.bytes;
  }
  callbacks_.push_back([done = std::move(done), outcome = storage] { done(outcome); });
}

void FakeHost::persist(bool ask, std::function<void(bool)> done) {
  persistent = persistent || (ask && grants_persistence);
  callbacks_.push_back([done = std::move(done), promised = persistent] { done(promised); });
}

void FakeHost::download(std::string_view name, std::string_view, std::string_view bytes) {
  downloads[std::string(name)] = bytes;
}

void FakeHost::copy(std::string_view text, std::function<void(bool)> done) {
  clipboard = text;
  callbacks_.push_back([done = std::move(done)] { done(true); });
}

void FakeHost::locate(std::function<void(ui::Whereabouts)> done) {
  ++times_located;
  callbacks_.push_back([done = std::move(done), answer = whereabouts] { done(answer); });
}

void FakeHost::read_file(const ui::PickedFile& file, std::function<bool(const ui::FileChunk&)> take) {
  read_from(file.handle, 0, std::move(take));
}

void FakeHost::read_from(int handle, size_t begin, std::function<bool(const ui::FileChunk&)> take) {
  callbacks_.push_back([this, handle, begin, take = std::move(take)] {
    const std::string_view text = picked.at(handle);
    size_t end = std::min(begin + chunk_size, text.size());
    while (end < text.size() && (text[end] & 0xC0) == 0x80) ++end;
    const bool last = end == text.size();
    const auto kind = last ? ui::FileChunk::Kind::Last : ui::FileChunk::Kind::More;
    if (take({kind, text.substr(begin, end - begin), end}) && !last) read_from(handle, end, take);
  });
}

void FakeHost::wake_after(double milliseconds) {
  wake_time = std::min(wake_time.value_or(clock + milliseconds), clock + milliseconds);
}

}  // namespace kijun::test
