#include "core/cli/decoder.h"

#include <compact_enc_det/compact_enc_det.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "core/base/text.h"

extern int FLAGS_enc_detect_fast_max_kb;  // NOLINT(readability-identifier-naming): the library's option

namespace kijun::cli {
namespace {

// As iconv calls it. Null if it is none of ours.
const char* encoding_of(std::string_view bytes) {
  FLAGS_enc_detect_fast_max_kb = static_cast<int>(bytes.size() / 1024 + 1);  // Japanese may begin far into a file
  int consumed = 0;
  bool reliable = false;
  switch (CompactEncDet::DetectEncoding(bytes.data(), static_cast<int>(bytes.size()), nullptr, "shift_jis", "shift_jis",
                                        JAPANESE_SHIFT_JIS, JAPANESE, CompactEncDet::QUERY_CORPUS, true, &consumed,
                                        &reliable)) {
    case ASCII_7BIT:
    case UTF8:
      return "UTF-8";
    case UTF16LE:
      return "UTF-16LE";
    case UTF16BE:
      return "UTF-16BE";
    case JAPANESE_SHIFT_JIS:
    case JAPANESE_CP932:
      return "CP932";
    default:
      return nullptr;
  }
}

}  // namespace

std::optional<Error> decode(std::string_view bytes, const std::string& path, const TextSink& take) {
  if (bytes.empty()) return std::nullopt;
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) return Error{path, {"import.workbook"}};
  if (bytes.starts_with("%PDF-")) return Error{path, {"pdf.needs_extractor"}};
  const char* encoding = encoding_of(bytes);
  if (encoding == nullptr) return Error{path, {"file.other_encoding"}};
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<intptr_t>(opened) == -1) return Error{path, {"file.no_converter"}};
  const std::unique_ptr<void, decltype(&iconv_close)> closer(opened, iconv_close);

  std::string buffer(size_t{256} << 10U, '\0');
  char* in = const_cast<char*>(bytes.data());  // iconv only reads it
  for (size_t left = bytes.size(), line = 1; left > 0;) {
    const bool first = left == bytes.size();
    char* out = buffer.data();
    size_t room = buffer.size();
    const int fault = iconv(opened, &in, &left, &out, &room) == SIZE_MAX ? errno : 0;
    std::string_view piece(buffer.data(), buffer.size() - room);
    const size_t end = std::min(piece.find('\0'), piece.size());
    line += std::count(piece.data(), piece.data() + end, '\n');
    if (fault == EILSEQ || end < piece.size()) return Error{place_of(path, line), {"file.not_text"}};
    if (fault == EINVAL) return Error{place_of(path, line), {"file.cut_character"}};
    if (first && is_web_page(piece)) return Error{path, {"file.web_page"}};
    constexpr std::string_view kBom = "\uFEFF";
    if (first && piece.starts_with(kBom)) piece.remove_prefix(kBom.size());
    if (auto error = piece.empty() ? std::nullopt : take(piece)) return error;
  }
  return std::nullopt;
}

}  // namespace kijun::cli
