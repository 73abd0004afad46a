// The settings of the kiosk's closing screen.
#include "core/site/settings.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

std::string closing_fault(const std::string& value) {
  const Result<Settings> settings = read_settings(R"({"format": 1, "closing": )" + value + "}", "s");
  return settings ? "" : settings.error().place + " " + settings.error().cause.key;
}

TEST_CASE("a stored closing screen opens, and is written back whole") {
  const Result<Settings> settings = read_settings(test::read_file("tests/frozen/2/settings_closing.json"), "s");
  REQUIRE(settings);
  CHECK(settings->closing == Closing{"避難所は、ハザードマップで\n確かめてください。",
                                     "Find your shelter on the hazard map.", "", "https://example.org/map"});
  CHECK(*read_settings(write_settings(*settings), "s") == *settings);
}

TEST_CASE("settings without a closing screen open, and gain no key") {
  const Result<Settings> settings = read_settings(test::read_file("tests/frozen/1/settings.json"), "s");
  REQUIRE(settings);
  CHECK(settings->closing.empty());
  CHECK(write_settings(*settings).find("closing") == std::string::npos);
}

TEST_CASE("a reader whose language was not written gets Japanese, or else what there is") {
  const Closing both = {"日本語", "English", "", ""};
  CHECK(both.text_for(Language::English) == "English");
  CHECK(both.text_for(Language::Easy) == "日本語");
  CHECK(both.language_for(Language::Easy) == Language::Japanese);
  CHECK(Closing{"", "English", "やさしい", ""}.text_for(Language::Japanese) == "やさしい");
  CHECK(Closing{"", "", "", "https://example.org/"}.text_for(Language::Japanese).empty());
}

TEST_CASE("each fault in a closing screen is named with its key") {
  CHECK(closing_fault(R"("text")") == "s: closing settings.wrong_type");
  CHECK(closing_fault(R"({"fr": ""})") == "s: closing.fr settings.unknown_key");
  CHECK(closing_fault(R"({"address": "example.org"})") == "s: closing.address settings.address");
  CHECK(closing_fault(R"({"easy": ")" + std::string(1000, 'a') + "\"}").empty());
  CHECK(closing_fault(R"({"easy": ")" + std::string(1001, 'a') + "\"}") == "s: closing.easy settings.too_long");
}

}  // namespace
}  // namespace kijun
