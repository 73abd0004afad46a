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

constexpr const char* kAscii = "ASCII";

// As iconv calls it. Null if it is none of ours.
const char* encoding_of(std::string_view bytes) {
  FLAGS_enc_detect_fast_max_kb = static_cast<int>(bytes.size() / 1024 + 1);  // Japanese may begin far into a file
  int consumed = 0;
  bool reliable = false;
  switch (CompactEncDet::DetectEncoding(bytes.data(), static_cast<int>(bytes.size()), nullptr, "shift_jis", "shift_jis",
                                        JAPANESE_SHIFT_JIS, JAPANESE, CompactEncDet::QUERY_CORPUS, true, &consumed,
                                        &reliable)) {
    case ASCII_7BIT:
      return kAscii;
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

std::optional<Error> decode(const ByteSource& next, const std::string& path, const TextSink& take) {
  std::string bytes(next());
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) return Error{path, {"import.workbook"}};
  if (bytes.starts_with("%PDF-")) return Error{path, {"pdf.needs_extractor"}};
  const char* encoding = kAscii;  // which the first piece that is anything else settles
  std::unique_ptr<void, decltype(&iconv_close)> converter(nullptr, iconv_close);
  std::string text;
  size_t line = 1;
  for (bool first = true; !bytes.empty(); first = false) {
    if (encoding == kAscii) {
      encoding = encoding_of(bytes);
      if (encoding == nullptr) return Error{path, {"file.other_encoding"}};
      iconv_t opened = iconv_open("UTF-8", encoding);
      if (reinterpret_cast<intptr_t>(opened) == -1) return Error{path, {"file.no_converter"}};
      converter.reset(opened);
    }
    text.resize(3 * bytes.size());
    char *in = bytes.data(), *out = text.data();
    size_t left = bytes.size(), room = text.size();
    const int fault = iconv(converter.get(), &in, &left, &out, &room) == SIZE_MAX ? errno : 0;
    std::string_view piece(text.data(), text.size() - room);
    const size_t end = std::min(piece.find('\0'), piece.size());
    line += std::count(piece.data(), piece.data() + end, '\n');
    if (fault == EILSEQ || end < piece.size()) return Error{place_of(path, line), {"file.not_text"}};
    bytes.erase(0, bytes.size() - left).append(next());
    if (left > 0 && bytes.size() == left) return Error{place_of(path, line), {"file.cut_character"}};
    if (first && is_web_page(piece)) return Error{path, {"file.web_page"}};
    if (first) take_prefix(piece, "\uFEFF");  // the BOM
    if (auto error = piece.empty() ? std::nullopt : take(piece)) return error;
  }
  return std::nullopt;
}

}  // namespace kijun::cli
