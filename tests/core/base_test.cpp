// Figures, text, CSV, JSON and settings as people give them.
#include "core/base/csv.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/rules/scenario.h"
#include "tests/support/support.h"

using namespace kijun;

namespace {

template <class T>
std::string failure(const Result<T>& result) {
  if (result) return "";
  CHECK(test::strings().has(result.error().cause.key));
  return result.error().place + " " + result.error().cause.key;
}

std::string rows_of(std::string_view text) {
  std::string rows;
  for (CsvReader reader(text, guess_separator(text)); reader.next();) {
    rows += std::to_string(reader.line()) + ":" + join({reader.fields().begin(), reader.fields().end()}, "|") +
            (reader.unclosed_quote() ? "!" : " ");
  }
  return rows;
}

}  // namespace

TEST_CASE("figures are exact, and refused where they would not be") {
  CHECK(parse_fixed("-0.1") == -100);
  CHECK(parse_fixed("17.9000") == 17900);
  for (const char* bad : {"", "-", ".", "1e3", "1.2.3", "17.9999", "1000001", "nan"}) CHECK(!parse_fixed(bad));
  CHECK(format_fixed(-500) == "-0.5");
  CHECK(format_fixed(6000, 1) == "6.0");
}

TEST_CASE("text is folded without losing circled numbers") {
  CHECK(normalize("①２０㎝　−２°C〜ｶﾞｯﾊﾟ⽔⼾\uFEFF") == "①20cm -2℃~ガッパ水戸");
  CHECK(normalize("か\u3099") == "が");
  CHECK(trim("\u3000 a b\r\n") == "a b");
  for (const char* broken : {"\xC0\xAF", "\xED\xA0\x80", "\xE3\x81", "\x8B\x43"}) CHECK(!is_valid_utf8(broken));
  CHECK(is_valid_utf8("𠮷\uFFFD"));
  CHECK(strip_ruby("｜大雨《おおあめ》の雨《あめ》") == "大雨の雨");
  CHECK(strip_ruby("A｜B ｜ひと《人》") == "A｜B ひと");
  CHECK(strip_ruby("《注意》雨《あめ》《") == "《注意》雨《");
}

TEST_CASE("CSV is read with quotes, any line end and any separator") {
  CHECK(rows_of("\uFEFFa,\"b,\"\"c\"\"\"\r\n,,\n\"x\ny\", 2\rz") == "1:a|b,\"c\" 3:x\ny|2 5:z ");
  CHECK(rows_of("a;b\n1,5;2") == "1:a|b 2:1,5|2 ");
  CHECK(rows_of("a\t\"b") == "1:a|b!");
}

TEST_CASE("text written to CSV is never a formula") {
  CHECK(csv_text("=1+1") == "'=1+1");
  CHECK(csv_text(" ＠a,\"b") == "\"' ＠a,\"\"b\"");
  CHECK(csv_text("大雪") == "大雪");
}

TEST_CASE("broken JSON is refused with its place") {
  CHECK(failure(parse_json("\uFEFF{\"a\": [1, {\"b\": null}]}", "f")).empty());
  CHECK(failure(parse_json("{\n\"a\": 1,\n}", "f")) == "f:3 json.syntax");
  CHECK(failure(parse_json("{\"a\": [1,", "f")) == "f:1 json.truncated");
  CHECK(failure(parse_json(R"({"a": [0, {"b": 1, "b": 2}]})", "f")) == "f: a[1] json.repeated_key");
  CHECK(failure(parse_json(std::string(32, '[') + std::string(32, ']'), "f")).empty());
  CHECK(failure(parse_json(std::string(33, '[') + std::string(33, ']'), "f")).ends_with("json.too_deep"));
  std::string wide = "{";
  for (int i = 0; i <= 5000; ++i) wide += "\"" + std::to_string(i) + "\":0,";
  CHECK(failure(parse_json(wide, "f")) == "f json.too_many_keys");
}

TEST_CASE("an argument is never read as a placeholder") {
  Strings strings;
  CHECK(!strings.add(R"({"k": "{a} {b}"})", "f"));
  CHECK(strings("k", {{"a", "{b}"}, {"b", 2}}) == "{b} 2");
  CHECK(strings.add(R"({"k": 1})", "f")->cause.key == "json.not_texts");
}

TEST_CASE("settings are read as they are typed") {
  CHECK(*parse_setting("ｗｉｎｄ＠海上＝２２．５ｍ／ｓ") == Setting{Input::Wind, "海上", 22500});
  CHECK(parse_setting("temp=ー3℃")->value == whole(-3));
  CHECK(parse_setting("snowfall_36h=5")->input == snowfall_over(36));
  CHECK(value_text(Input::Date, parse_setting("date=7月5日")->value) == "07-05");
}

TEST_CASE("a bad setting names its cause") {
  const std::vector<std::pair<std::string, std::string>> cases = {{"wind", "setting.no_value"},
                                                                  {"xyzzy=1", "setting.unknown_input"},
                                                                  {"wnid=1", "setting.unknown_input_near"},
                                                                  {"wind@=1", "setting.empty_zone"},
                                                                  {"date@海上=01-01", "setting.no_zones"},
                                                                  {"wind=fast", "value.not_number"},
                                                                  {"wind=-1", "value.out_of_range"},
                                                                  {"humidity=101", "value.out_of_range"},
                                                                  {"date=02-30", "value.not_date"},
                                                                  {"snowing=2", "value.not_yes_no"}};
  for (const auto& [text, key] : cases) CHECK(failure(parse_setting(text)) == text + " " + key);
  CHECK(contains(test::strings().describe(parse_setting("wnid=1").error()), "wind ですか"));
  CHECK(failure(parse_scenario({"wind=1", "wind=2"})) == "wind=2 setting.contradicts");
  CHECK(failure(parse_scenario({"blowing_snow=yes", "snowing=no"})) == "snowing=no setting.contradicts");
}

TEST_CASE("texts laid over a copy leave the original as it was") {
  Strings first;
  CHECK(first("a") == "[a]");
  REQUIRE(!first.add(R"({"a": "one", "b": "two"})", "first"));
  Strings second = first;
  REQUIRE(!second.add(R"({"a": "uno", "c": "tres"})", "second"));
  CHECK(first("a") + first("b") + first("c") == "onetwo[c]");
  first = Strings();
  CHECK(second("a") + second("b") + second("c") == "unotwotres");
}
