// The share of the usual criteria that an official types for provisional ones.
#include "core/import/edit.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

TEST_CASE("a share is read as people write it") {
  for (const char* text : {"80", "80%", " ８０ ％", "8割", "８割", "通常基準の8割"}) {
    CAPTURE(text);
    CHECK(parse_share(text) == 80);
  }
  CHECK(parse_share("7割5分") == 75);
  CHECK(parse_share("1") == 1);
  CHECK(parse_share("99%") == 99);
}

TEST_CASE("what does not lower the criteria, or could mean two things, is no share") {
  for (const char* text : {"", "%", "0", "100", "10割", "0.8", "-80", "8割引", "80割", "8割5", "八"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_share(text).has_value());
  }
}

}  // namespace
}  // namespace kijun
