// The host that a browser is. site/js/host.js does the work; this keeps the callbacks that wait for it.
#pragma once

#include "ui/data/host.h"

namespace kijun::web {

class BrowserHost final : public ui::Host {
 public:
  // Ends a request, or gives it one more piece. Returns whether more is wanted.
  bool answer(int request, int code, double count, std::optional<std::string> bytes);
  double wake = -1;  // milliseconds until the frame that was asked for

  std::string address() const override;
  void set_address(std::string_view fragment, bool new_entry) override;
  void set_document(std::string_view title, std::string_view lang) override;
  std::string fact(std::string_view name) const override;
  std::optional<std::string> preloaded(std::string_view name) const override;
  void fetch(std::string_view name, Bytes done) override;
  std::string recall(std::string_view key) const override;
  ui::Stored remember(std::string_view key, std::string_view value) override;
  void load(std::string_view key, Bytes done) override;
  void store(const std::vector<Change>& changes, std::function<void(ui::Stored)> done) override;
  void watch_version(std::function<void()> superseded) override;
  void reload() override;
  void watch_storage(std::function<void()> changed) override;
  void persist(bool ask, std::function<void(bool)> done) override;
  void pick_files(std::string_view purpose, std::string_view accept, bool several) override;
  void download(std::string_view name, std::string_view type, std::string_view bytes) override;
  void share_picture(std::string_view name, const std::vector<uint32_t>& pixels, int width) override;
  void print() override;
  void copy(std::string_view text, std::function<void(bool)> done) override;
  void locate(std::function<void(ui::Whereabouts)> done) override;
  void read_file(const ui::PickedFile& file, std::function<bool(const ui::FileChunk&)> take) override;
  double now() const override;
  std::string today() const override;
  void wake_after(double milliseconds) override;
  double last_input() const override;

 private:
  struct Answer {
    int code;
    double count;
    std::optional<std::string> bytes;
    bool more = false;  // set by a callback that waits for another answer
  };
  using Callback = std::function<void(Answer&)>;
  int await(Callback callback);
  int await_bytes(Bytes done);
  int await_flag(std::function<void(bool)> done);

  std::vector<Callback> waiting_;  // by request; empty ones are free
  std::string title_, lang_;       // as the page has them
};

}  // namespace kijun::web
