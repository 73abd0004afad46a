#include "core/cli/decoder.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "core/base/text.h"

namespace kijun::cli {
namespace {

constexpr size_t kSample = 4096;

// EUC-JP and its Chinese and Korean kin would pass as Shift_JIS, as half-width nonsense. Their high bytes come in
// pairs, and never from the range that starts Shift_JIS's kana and common kanji. Words in half-width kana may do the
// same, but they have no byte above DF, and do not start with the punctuation whose bytes lead EUC's kana.
bool looks_like_euc(std::string_view sample) {
  size_t run = 0;
  bool beyond_kana = false;
  for (const unsigned char byte : sample) {
    if (byte < 0x80 ? run % 2 != 0 : byte <= 0xA0) return false;
    beyond_kana = beyond_kana || byte > 0xDF || (run == 0 && byte >= 0xA3 && byte <= 0xA5);
    run = byte < 0x80 ? 0 : run + 1;
  }
  return beyond_kana;
}

// Null if it is none of ours. site/js/decode.js decides in the same way.
const char* encoding_of(std::string_view sample) {
  if (sample.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (sample.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (sample.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  // UTF-16 without a BOM: the zero half of each ASCII character is always on the same side.
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
  if (zeros[1] > 2 * zeros[0] + 1) return "UTF-16LE";
  if (zeros[0] > 2 * zeros[1] + 1) return "UTF-16BE";
  // UTF-8 with a damaged byte is still UTF-8: read as Shift_JIS it might pass, as nonsense.
  size_t whole = 0;
  size_t broken = 0;
  for (size_t at = 0; at < sample.size();) {
    const size_t start = at;
    if (next_char(sample, at) >= 0x80) ++(at == start + 1 ? broken : whole);
  }
  if (whole >= 2 * broken) return "UTF-8";
  return looks_like_euc(sample) ? nullptr : "CP932";
}

}  // namespace

Decoder::~Decoder() {
  if (converter_ != nullptr) iconv_close(converter_);
}

bool Decoder::convert(std::string& text) {
  const size_t done = text.size();
  text.resize(done + 3 * held_.size());
  char* in = held_.data();
  char* out = text.data() + done;
  size_t in_left = held_.size();
  size_t out_left = text.size() - done;
  const bool valid = iconv(converter_, &in, &in_left, &out, &out_left) != SIZE_MAX || errno == EINVAL;
  text.resize(text.size() - out_left);
  held_.erase(0, held_.size() - in_left);
  return valid;
}

Result<std::string> Decoder::feed(std::string_view bytes, bool last) {
  held_ += bytes;
  std::string text;
  if (converter_ == nullptr) {
    const auto telling = std::find_if(held_.begin(), held_.end(), [](unsigned char c) { return c == 0 || c >= 0x80; });
    size_t ascii = telling - held_.begin();
    if (!started_ && ascii < kSample && telling != held_.end()) ascii = 0;  // it may be half of a UTF-16 character
    text = held_.substr(0, ascii);
    held_.erase(0, ascii);
    if (!held_.empty() && (last || held_.size() >= 2 * kSample)) {
      const char* encoding = encoding_of(std::string_view(held_).substr(0, 2 * kSample));
      if (encoding == nullptr) return Error{path_, {"file.other_encoding"}};
      iconv_t opened = iconv_open("UTF-8", encoding);
      if (reinterpret_cast<intptr_t>(opened) == -1) return Error{path_, {"file.no_converter"}};
      converter_ = opened;
    }
  }
  const bool valid = converter_ == nullptr || convert(text);
  const size_t end = std::min(text.find('\0'), text.size());
  line_ += std::count(text.data(), text.data() + end, '\n');
  if (!valid || end < text.size()) return Error{place_of(path_, line_), {"file.not_text"}};
  if (last && !held_.empty()) return Error{place_of(path_, line_), {"file.cut_character"}};
  constexpr std::string_view kBom = "\uFEFF";
  if (!started_ && text.starts_with(kBom)) text.erase(0, kBom.size());
  started_ = started_ || !text.empty();
  return text;
}

}  // namespace kijun::cli
