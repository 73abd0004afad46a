// Reads one annex CSV as a stream of UTF-8, in pieces cut anywhere. Its title line says which annex it is.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

#include "core/base/result.h"
#include "core/grid/annex_set.h"

namespace kijun {

inline constexpr uint64_t kMaxAnnexBytes = uint64_t{128} << 20;
inline constexpr size_t kMaxAnnexRows = 500000;
inline constexpr size_t kMaxAnnexTowns = 10000;

// Ask before reading: the limit is on the file's own bytes, which the reader never sees.
std::optional<Error> check_annex_size(std::string_view file, uint64_t bytes);

// Whether a file that starts like this is meant as an annex (of the old system too), and not as a table or a series.
bool looks_like_annex(std::string_view start);

class AnnexReader {
 public:
  explicit AnnexReader(std::string_view file);
  ~AnnexReader();
  AnnexReader(const AnnexReader&) = delete;
  AnnexReader& operator=(const AnnexReader&) = delete;

  bool feed(std::string_view text);  // false once the file is refused: finish() says why
  Result<AnnexSet> finish();         // all of the file or nothing

 private:
  class Stream;
  std::unique_ptr<Stream> stream_;
};

Result<AnnexSet> read_annex(std::string_view text, std::string_view file);

}  // namespace kijun
