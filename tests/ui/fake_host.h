// A browser for native tests: its address, clock, storage and files are plain members to set and to check.
#pragma once

#include <deque>
#include <map>

#include "ui/data/host.h"

namespace kijun::test {

class FakeHost : public ui::Host {
 public:
  using Texts = std::map<std::string, std::string, std::less<>>;

  std::vector<std::string> history{""};  // the last is the address
  std::string title, lang, clipboard;
  Texts facts{{"url", "https://kijun.example/index.html"}, {"languages", "ja"}};
  Texts site;                      // what can be fetched
  std::vector<std::string> early;  // the names in `site` that are preloaded
  std::vector<std::string> fetched;
  Texts remembered, stored, downloads;
  std::map<std::string, std::vector<uint32_t>> pictures;
  ui::Stored storage = ui::Stored::Done;  // what writing comes to
  std::function<void()> storage_changed;  // call it as another tab would
  std::function<void()> supersede;        // call it as a new version would
  int reloads = 0, prints = 0;
  bool grants_persistence = false, persistent = false;
  std::string picking;              // the purpose of the open file dialog
  std::vector<std::string> picked;  // contents, by handle
  size_t chunk_size = 1 << 16;
  double clock = 0, input_time = 0;
  std::optional<double> wake_time;
  ui::Whereabouts whereabouts{ui::Whereabouts::Phase::Refused};  // what locating comes to
  int times_located = 0;
  bool stalled = false;  // no callback runs, as on a slow disk
  std::string date = "2026-06-01";

  bool run_one_callback();  // false if none is waiting

  std::string address() const override { return history.back(); }
  void set_address(std::string_view fragment, bool new_entry) override;
  void set_document(std::string_view new_title, std::string_view new_lang) override;
  std::string fact(std::string_view name) const override;
  std::optional<std::string> preloaded(std::string_view name) const override;
  void fetch(std::string_view name, Bytes done) override;
  std::string recall(std::string_view key) const override;
  ui::Stored remember(std::string_view key, std::string_view value) override;
  void load(std::string_view key, Bytes done) override;
  void store(const std::vector<Change>& changes, std::function<void(ui::Stored)> done) override;
  void watch_version(std::function<void()> superseded) override { supersede = std::move(superseded); }
  void reload() override { ++reloads; }
  void watch_storage(std::function<void()> changed) override { storage_changed = std::move(changed); }
  void persist(bool ask, std::function<void(bool)> done) override;
  void pick_files(std::string_view purpose, std::string_view, bool) override { picking = purpose; }
  void download(std::string_view name, std::string_view type, std::string_view bytes) override;
  void share_picture(std::string_view name, const std::vector<uint32_t>& pixels, int /*width*/) override {
    pictures[std::string(name)] = pixels;
  }
  void print() override { ++prints; }
  void copy(std::string_view text, std::function<void(bool)> done) override;
  void locate(std::function<void(ui::Whereabouts)> done) override;
  void read_file(const ui::PickedFile& file, std::function<bool(const ui::FileChunk&)> take) override;
  double now() const override { return clock; }
  std::string today() const override { return date; }
  void wake_after(double milliseconds) override;
  double last_input() const override { return input_time; }

 private:
  void read_from(int handle, size_t begin, std::function<bool(const ui::FileChunk&)> take);
  std::deque<std::function<void()>> callbacks_;
};

}  // namespace kijun::test
