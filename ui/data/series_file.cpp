#include "ui/data/series_file.h"

namespace kijun::ui {

std::shared_ptr<SeriesFile> SeriesFile::open(Host& host, const PickedFile& file) {
  auto opened = std::make_shared<SeriesFile>();
  opened->file_ = file;
  if (file.size > kMaxSeriesBytes) {
    opened->outcome = Error{file.name, {"timeline.error.too_big", {{"limit", kMaxSeriesBytes >> 20}}}};
    return opened;
  }
  // With room for Shift_JIS headings to grow in UTF-8, so that a large text is not copied at its very end.
  opened->text_.reserve(static_cast<size_t>(file.size + file.size / 16));
  host.read_file(file, [weak = std::weak_ptr(opened)](const FileChunk& chunk) {
    const auto wanted = weak.lock();
    if (wanted) wanted->take(chunk);
    return wanted != nullptr;
  });
  return opened;
}

void SeriesFile::take(const FileChunk& chunk) {
  using Kind = FileChunk::Kind;
  if (chunk.kind == Kind::Unreadable || chunk.kind == Kind::NotText) {
    outcome = Error{name(), {chunk.kind == Kind::NotText ? "timeline.error.not_text" : "timeline.error.unreadable"}};
    return;
  }
  text_ += chunk.text;
  bytes_read_ = chunk.bytes_read;
  if (chunk.kind == Kind::More) return;
  auto layout = read_layout(text_, name());
  if (!layout) {
    outcome = layout.error();
    return;
  }
  layout_ = std::move(*layout);
  if (layout_->stations.size() <= 1) choose("");
}

std::span<const std::string> SeriesFile::stations() const {
  return layout_ && layout_->stations.size() > 1 ? std::span<const std::string>(layout_->stations)
                                                 : std::span<const std::string>();
}

void SeriesFile::choose(const std::string& station) {
  if (!layout_) return;
  outcome.reset();
  auto reader = SeriesReader::open(text_, name(), *layout_, station);
  if (reader) {
    reader_ = std::move(*reader);
  } else {
    outcome = reader.error();
  }
}

float SeriesFile::progress() const {
  if (reader_) return (1 + reader_->progress()) / 2;
  return static_cast<float>(bytes_read_) / static_cast<float>(2 * file_.size + 1);
}

void SeriesFile::advance() {
  constexpr size_t kSlice = 32768;
  if (!reader_) return;
  if (auto error = reader_->advance(kSlice)) {
    outcome = std::move(*error);
  } else if (reader_->done()) {
    outcome = reader_->take();
  }
}

}  // namespace kijun::ui
