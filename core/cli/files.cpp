#include "core/cli/files.h"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <utility>

#include "core/cli/decoder.h"

namespace kijun::cli {
namespace {

namespace fs = std::filesystem;

struct Closer {
  void operator()(std::FILE* file) const { (void)std::fclose(file); }
};

std::error_code last_error() { return {errno, std::generic_category()}; }

Error unreadable(const std::string& path, std::error_code code) {
  if (code == std::errc::no_such_file_or_directory) return {path, {"file.missing"}};
  if (code == std::errc::is_a_directory) return {path, {"file.is_folder"}};
  return {path, {"file.unreadable", {{"reason", code.message()}}}};
}

using ByteSink = std::function<std::optional<Error>(std::string_view bytes, bool last)>;

std::optional<Error> stream_bytes(const std::string& path, uint64_t limit, const ByteSink& take) {
  const Error too_large = {path, {"file.too_large", {{"megabytes", static_cast<long long>(limit >> 20U)}}}};
  std::error_code no_size;
  if (const uintmax_t size = fs::file_size(path, no_size); !no_size && size > limit) return too_large;
  const std::unique_ptr<std::FILE, Closer> file(std::fopen(path.c_str(), "rb"));
  if (!file) return unreadable(path, last_error());
  std::string piece(size_t{256} << 10U, '\0');
  for (uint64_t total = 0;;) {
    const size_t size = std::fread(piece.data(), 1, piece.size(), file.get());
    if (std::ferror(file.get()) != 0) return unreadable(path, last_error());
    total += size;
    if (total > limit) return too_large;
    const bool last = size < piece.size();
    if (auto error = take({piece.data(), size}, last); error || last) return error;
  }
}

std::error_code write_whole(const std::string& path, const ByteSource& next) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) return last_error();
  std::error_code code;
  for (std::string_view bytes = next(); !bytes.empty() && !code; bytes = next()) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) code = last_error();
  }
  return std::fclose(file) == 0 ? code : last_error();
}

}  // namespace

Result<std::string> read_bytes(const std::string& path, uint64_t limit) {
  std::string bytes;
  const auto append = [&](std::string_view piece, bool /*last*/) {
    bytes += piece;
    return std::nullopt;
  };
  if (auto error = stream_bytes(path, limit, append)) return *error;
  return bytes;
}

Result<std::string> decode_text(std::string_view bytes, const std::string& path) {
  return Decoder(path).feed(bytes, true);
}

Result<std::string> read_text(const std::string& path, uint64_t limit) {
  std::string text;
  std::error_code no_size;
  // With room for Shift_JIS to grow in UTF-8, so that a large text is not copied at its very end.
  if (const uintmax_t size = fs::file_size(path, no_size); !no_size && size <= limit) text.reserve(size + size / 16);
  const auto append = [&](std::string_view piece) {
    text += piece;
    return std::nullopt;
  };
  if (auto error = stream_text(path, limit, append)) return *error;
  return text;
}

std::optional<Error> stream_text(const std::string& path, uint64_t limit, const TextSink& take) {
  Decoder decoder(path);
  return stream_bytes(path, limit, [&](std::string_view bytes, bool last) -> std::optional<Error> {
    const Result<std::string> text = decoder.feed(bytes, last);
    if (!text) return text.error();
    return text->empty() ? std::nullopt : take(*text);
  });
}

std::optional<Error> write_file(const std::string& path, std::string_view bytes) {
  return write_pieces(path, [&] { return std::exchange(bytes, {}); });
}

std::optional<Error> write_pieces(const std::string& path, const ByteSource& next) {
  std::error_code code;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_character_file(status) || fs::is_fifo(status)) {
    code = write_whole(path, next);  // a rename would replace /dev/stdout itself
  } else {
    const std::string draft = path + "." + std::to_string(getpid()) + ".part";
    if (const fs::path folder = fs::path(path).parent_path(); !folder.empty()) fs::create_directories(folder, code);
    if (!code) code = write_whole(draft, next);
    if (!code) fs::rename(draft, path, code);
    if (code) fs::remove(draft, ignored);
  }
  if (code) return Error{path, {"file.unwritable", {{"reason", code.message()}}}};
  return std::nullopt;
}

bool has_ending(std::string_view path, std::string_view ending) {
  const auto same = [](char lower, unsigned char any) { return lower == std::tolower(any); };
  return path.size() >= ending.size() && std::equal(ending.rbegin(), ending.rend(), path.rbegin(), same);
}

Result<std::vector<std::string>> list_files(const std::string& path, std::initializer_list<std::string_view> endings) {
  std::error_code code;
  const bool is_folder = fs::is_directory(path, code);
  if (code) return unreadable(path, code);
  if (!is_folder) return std::vector<std::string>{path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator at(path, code); !code && at != fs::recursive_directory_iterator();
       at.increment(code)) {
    const std::string name = at->path().filename().string();
    // Hidden files are a tool's, not the operator's: .git, or the ._ twins that macOS leaves on a USB stick.
    if (name.starts_with('.')) at.disable_recursion_pending();
    const bool wanted =
        std::any_of(endings.begin(), endings.end(), [&](auto ending) { return has_ending(name, ending); });
    std::error_code ignored;
    if (wanted && !name.starts_with('.') && !at->is_directory(ignored)) files.push_back(at->path().string());
  }
  if (code) return unreadable(path, code);
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace kijun::cli
