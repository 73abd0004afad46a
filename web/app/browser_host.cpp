#include "web/app/browser_host.h"

#include <emscripten.h>

#include <algorithm>
#include <cstring>

#include "web/app/bridge.h"

namespace kijun::web {

int BrowserHost::await(Callback callback) {
  size_t request = 0;
  while (request < waiting_.size() && waiting_[request]) ++request;
  if (request == waiting_.size()) waiting_.emplace_back();
  waiting_[request] = std::move(callback);
  return static_cast<int>(request);
}

int BrowserHost::await_bytes(Bytes done) {
  return await([done = std::move(done)](Answer& answer) { done(std::move(answer.bytes)); });
}

int BrowserHost::await_flag(std::function<void(bool)> done) {
  return await([done = std::move(done)](Answer& answer) { done(answer.code != 0); });
}

bool BrowserHost::answer(int request, int code, double count, std::optional<std::string> bytes) {
  // Held here while it runs, as it may make requests that move the list; a placeholder keeps its number taken.
  Callback callback = std::move(waiting_[request]);
  waiting_[request] = [](Answer&) {};
  Answer answer{code, count, std::move(bytes)};
  callback(answer);
  waiting_[request] = answer.more ? std::move(callback) : nullptr;
  return answer.more;
}

std::string BrowserHost::address() const { return ask("address").value_or(""); }
void BrowserHost::set_address(std::string_view fragment, bool new_entry) {
  call("setAddress", fragment, {}, new_entry);
}
void BrowserHost::set_document(std::string_view title, std::string_view lang) {
  if (title == title_ && lang == lang_) return;
  title_ = title;
  lang_ = lang;
  call("setDocument", title, lang);
}
std::optional<std::string> BrowserHost::preloaded(std::string_view name) const { return ask("preloaded", name); }
void BrowserHost::fetch(std::string_view name, Bytes done) { call("fetch", name, {}, await_bytes(std::move(done))); }
std::string BrowserHost::recall(std::string_view key) const { return ask("recall", key).value_or(""); }
void BrowserHost::load(std::string_view key, Bytes done) { call("load", key, {}, await_bytes(std::move(done))); }
double BrowserHost::now() const { return emscripten_get_now(); }
double BrowserHost::last_input() const { return call("lastInput"); }
std::string BrowserHost::fact(std::string_view name) const { return ask("fact", name).value_or(""); }

ui::Stored BrowserHost::remember(std::string_view key, std::string_view value) {
  return static_cast<ui::Stored>(call("remember", key, value));
}

void BrowserHost::store(const std::vector<Change>& changes, std::function<void(ui::Stored)> done) {
  for (const Change& change : changes) {
    call("change", change.key, change.bytes ? std::string_view(*change.bytes) : "", change.bytes.has_value());
  }
  call("store", {}, {},
       await([done = std::move(done)](Answer& answer) { done(static_cast<ui::Stored>(answer.code)); }));
}

void BrowserHost::watch_version(std::function<void()> superseded) {
  call("watchVersion", {}, {}, await([superseded = std::move(superseded)](Answer&) { superseded(); }));
}

void BrowserHost::reload() { call("reload"); }

void BrowserHost::watch_storage(std::function<void()> changed) {
  call("watchStorage", {}, {}, await([changed = std::move(changed)](Answer& answer) {
         changed();
         answer.more = true;
       }));
}

void BrowserHost::persist(bool ask, std::function<void(bool)> done) {
  call("persist", {}, {}, await_flag(std::move(done)), ask);
}

void BrowserHost::pick_files(std::string_view purpose, std::string_view accept, bool several) {
  call("pickFiles", purpose, accept, several);
}

void BrowserHost::download(std::string_view name, std::string_view type, std::string_view bytes) {
  call("download", std::string(type) + "\n" + std::string(name), bytes);
}

void BrowserHost::share_picture(std::string_view name, const std::vector<uint32_t>& pixels, int width) {
  call("sharePicture", name, bytes_of(pixels.data(), pixels.size()), width);
}

void BrowserHost::print() { call("print"); }

void BrowserHost::copy(std::string_view text, std::function<void(bool)> done) {
  call("copy", text, {}, await_flag(std::move(done)));
}

void BrowserHost::locate(std::function<void(ui::Whereabouts)> done) {
  call("locate", {}, {}, await([done = std::move(done)](Answer& answer) {
         double degrees[2] = {};
         if (answer.bytes && answer.bytes->size() == sizeof degrees)
           std::memcpy(degrees, answer.bytes->data(), sizeof degrees);
         done({static_cast<ui::Whereabouts::Phase>(answer.code), {degrees[0], degrees[1]}});
       }));
}

void BrowserHost::read_file(const ui::PickedFile& file, std::function<bool(const ui::FileChunk&)> take) {
  const int request = await([take = std::move(take)](Answer& answer) {
    const auto kind = static_cast<ui::FileChunk::Kind>(answer.code);
    const std::string_view text = answer.bytes ? std::string_view(*answer.bytes) : "";
    answer.more = take({kind, text, static_cast<uint64_t>(answer.count)}) && kind == ui::FileChunk::Kind::More;
  });
  call("readFile", {}, {}, request, file.handle);
}

std::string BrowserHost::today() const {
  std::string digits = std::to_string(static_cast<int>(call("today")));
  return digits.size() == 8 ? digits.insert(6, "-").insert(4, "-") : "";
}

void BrowserHost::wake_after(double milliseconds) {
  milliseconds = std::max(milliseconds, 0.0);
  wake = wake < 0 ? milliseconds : std::min(wake, milliseconds);
}

}  // namespace kijun::web
