// One file of observations on its way into the page: fetched in pieces, asked about, and read in slices.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "core/series/reader.h"
#include "ui/data/host.h"

namespace kijun::ui {

// To cancel, drop it.
class SeriesFile {
 public:
  static std::shared_ptr<SeriesFile> open(Host& host, const PickedFile& file);

  const std::string& name() const { return file_.name; }
  float progress() const;
  std::span<const std::string> stations() const;  // empty unless there are several
  bool asks_station() const { return !stations().empty() && !reader_ && !outcome; }
  void choose(const std::string& station);  // reads the file, or reads it again

  bool has_work() const { return reader_ && !outcome; }
  void advance();

  std::optional<Result<Series>> outcome;

 private:
  void take(const FileChunk& chunk);

  PickedFile file_;
  uint64_t bytes_read_ = 0;
  std::string text_;
  std::optional<SeriesLayout> layout_;
  std::optional<SeriesReader> reader_;
};

}  // namespace kijun::ui
