// Turns a file's bytes into UTF-8, piece by piece. The encoding is told from the first bytes that are not ASCII.
#pragma once

#include <iconv.h>

#include <string>
#include <string_view>

#include "core/base/result.h"

namespace kijun::cli {

class Decoder {
 public:
  explicit Decoder(std::string path) : path_(std::move(path)) {}
  ~Decoder();
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  // Whole characters; the rest is held for the next call.
  Result<std::string> feed(std::string_view bytes, bool last);

 private:
  bool convert(std::string& text);

  std::string path_;
  std::string held_;
  iconv_t converter_ = nullptr;
  size_t line_ = 1;
  bool started_ = false;
};

}  // namespace kijun::cli
