#include "core/cli/files.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <utility>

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

std::error_code write_whole(const std::string& path, const ByteSource& next) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) return last_error();
  std::error_code code;
  for (std::string_view bytes = next(); !bytes.empty() && !code; bytes = next()) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) code = last_error();
  }
  return std::fclose(file) == 0 ? code : last_error();
}

using Reader = std::function<std::optional<Error>(const ByteSource&)>;

// A fault of the file goes before what `read` made of the bytes that came.
std::optional<Error> read_pieces(const std::string& path, uint64_t limit, const Reader& read) {
  constexpr size_t kPiece = size_t{256} << 10U;
  const Error too_large = {path, {"file.too_large", {{"megabytes", limit >> 20U}}}};
  std::error_code no_size;
  const uintmax_t expected = fs::file_size(path, no_size);
  if (!no_size && expected > limit) return too_large;
  // /dev/stdin cannot be opened if it is a socket, which is what Node gives a child.
  const std::unique_ptr<std::FILE, Closer> file(path == "/dev/stdin" ? fdopen(dup(STDIN_FILENO), "rb")
                                                                     : std::fopen(path.c_str(), "rb"));
  if (!file) return unreadable(path, last_error());
  std::string piece;
  uint64_t total = 0;
  std::optional<Error> fault;
  const std::optional<Error> error = read([&] {
    piece.resize(kPiece);
    piece.resize(std::fread(piece.data(), 1, kPiece, file.get()));
    // To the line's end, or a piece's only Japanese could be half a character.
    for (int c = 0; c != '\n' && piece.size() < 2 * kPiece && (c = std::getc(file.get())) != EOF;)
      piece += static_cast<char>(c);
    total += piece.size();
    if (std::ferror(file.get()) != 0) fault = unreadable(path, last_error());
    if (total > limit) fault = too_large;
    return fault ? std::string_view() : piece;
  });
  return fault ? fault : error;
}

TextSink appending_to(std::string& text) {
  return [&text](std::string_view piece) {
    text += piece;
    return std::nullopt;
  };
}

}  // namespace

Result<std::string> read_bytes(const std::string& path, uint64_t limit) {
  std::string bytes;
  const auto gather = [&](const ByteSource& next) {
    for (std::string_view piece = next(); !piece.empty(); piece = next()) bytes += piece;
    return std::nullopt;
  };
  if (auto error = read_pieces(path, limit, gather)) return *error;
  return bytes;
}

Result<std::string> decode_text(std::string_view bytes, const std::string& path) {
  std::string text;
  if (auto error = decode([&] { return std::exchange(bytes, {}); }, path, appending_to(text))) return *error;
  return text;
}

Result<std::string> read_text(const std::string& path, uint64_t limit) {
  std::string text;
  std::error_code no_size;
  // With room for Shift_JIS to grow in UTF-8, so that a large text is not copied at its very end.
  if (const uintmax_t size = fs::file_size(path, no_size); size <= limit) text.reserve(size + size / 16);
  if (auto error = stream_text(path, limit, appending_to(text))) return *error;
  return text;
}

std::optional<Error> stream_text(const std::string& path, uint64_t limit, const TextSink& take) {
  return read_pieces(path, limit, [&](const ByteSource& next) { return decode(next, path, take); });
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

Result<std::vector<std::string>> list_files(const std::string& path) {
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
    std::error_code ignored;
    if (!name.starts_with('.') && !at->is_directory(ignored)) files.push_back(at->path().string());
  }
  if (code) return unreadable(path, code);
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace kijun::cli
