// The contract between the application and what runs it: web/ in a browser, tests/ui/driver.h in tests.
// A callback never runs during the call that was given it, and a frame follows each.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ui/state/whereabouts.h"

namespace kijun::ui {

class Ui;

// A file that the user picked or dropped.
struct PickedFile {
  int handle = 0;
  std::string name;
  uint64_t size = 0;  // check it against the limit before reading
};

struct FileChunk {
  enum class Kind : uint8_t { More, Last, Unreadable, NotText };  // the last two end the reading, with no text
  Kind kind = Kind::More;
  std::string_view text;  // UTF-8 without a BOM, whatever the file was; whole characters, but not whole lines
  uint64_t bytes_read = 0;
};

enum class Stored : uint8_t { Done, Full, Denied };

class Host {
 public:
  using Bytes = std::function<void(std::optional<std::string> bytes)>;  // none: absent or failed
  virtual ~Host() = default;

  virtual std::string address() const = 0;  // the fragment, without "#", as it stands in the address bar
  virtual void set_address(std::string_view fragment, bool new_entry) = 0;  // replacing is cheap enough for a drag
  virtual void set_document(std::string_view title, std::string_view lang) = 0;
  // What the page knows: "url" (its own, without the fragment), "languages" (the browser's, joined by commas),
  // "embedded" and "kiosk" ("1" or ""), and whatever else the loader passes.
  virtual std::string fact(std::string_view name) const = 0;

  // `superseded` is called once a newer version of the site has been published. Reloading opens the same address in it.
  virtual void watch_version(std::function<void()> superseded) = 0;
  virtual void reload() = 0;

  // A file of the site by its plain name. The loader has some at hand from the start; the rest are fetched.
  virtual std::optional<std::string> preloaded(std::string_view name) const = 0;
  virtual void fetch(std::string_view name, Bytes done) = 0;

  // Small texts (localStorage). An empty value removes the key.
  virtual std::string recall(std::string_view key) const = 0;
  virtual Stored remember(std::string_view key, std::string_view value) = 0;

  // Large binary values (IndexedDB). One call's changes are made all together or not at all.
  struct Change {
    std::string key;
    std::optional<std::string> bytes;  // none: remove
  };
  virtual void load(std::string_view key, Bytes done) = 0;
  virtual void store(const std::vector<Change>& changes, std::function<void(Stored)> done) = 0;
  virtual void watch_storage(std::function<void()> changed) = 0;  // called each time another tab has stored something
  // Whether the browser has promised not to delete what is stored. With `ask` it is first asked to, and may ask the
  // user.
  virtual void persist(bool ask, std::function<void(bool promised)> done) = 0;

  // Call these in the frame in which a button was pressed: browsers allow them only then.
  // The files that are picked come to Application::files_given with the same `purpose`.
  virtual void pick_files(std::string_view purpose, std::string_view accept, bool several) = 0;
  virtual void download(std::string_view name, std::string_view type, std::string_view bytes) = 0;
  // Through the share sheet where a phone has one, and otherwise as a download. RGBA, row by row.
  virtual void share_picture(std::string_view name, const std::vector<uint32_t>& pixels, int width) = 0;
  virtual void print() = 0;
  virtual void copy(std::string_view text, std::function<void(bool copied)> done) = 0;
  // Asks the visitor for leave, so call it only when they have asked for it.
  virtual void locate(std::function<void(Whereabouts)> done) = 0;
  // Reads piece by piece, with frames in between. Return false to cancel.
  virtual void read_file(const PickedFile& file, std::function<bool(const FileChunk&)> take) = 0;

  virtual double now() const = 0;  // milliseconds that only go forward; it moves during a frame, to slice long work
  virtual std::string today() const = 0;  // YYYY-MM-DD
  // Asks for one frame after this long (0: the next). Only the earliest wish is kept, and every frame forgets it, so
  // ask in each frame for as long as it is wanted.
  virtual void wake_after(double milliseconds) = 0;
  virtual double last_input() const = 0;  // now() at the last touch, key or scroll; it causes no frame by itself
};

class Application {
 public:
  virtual ~Application() = default;
  virtual void frame(Ui& ui) = 0;                   // builds the whole interface
  virtual void address_changed(bool returned) = 0;  // by Back or Forward, or else by a link or the user's typing
  virtual void files_given(std::string_view purpose, const std::vector<PickedFile>& files) = 0;  // "drop" if dropped
};

std::unique_ptr<Application> make_application(Host& host);

}  // namespace kijun::ui
