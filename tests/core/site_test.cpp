#include "core/base/text.h"
#include "core/site/digest.h"
#include "core/site/html.h"
#include "core/site/plain_pages.h"
#include "core/site/settings.h"
#include "core/site/table_pack.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

Table shipped(const std::string& name) { return *read_table(test::asset("criteria/" + name + ".json"), name); }
Catalog::Entry entry(const std::string& id, const Table& table) { return {id, std::make_shared<const Table>(table)}; }

std::string page_of(const Table& table, std::string_view code) {
  Catalog tables;
  tables.add(std::make_shared<const Table>(table));
  Register areas;
  add_tables(areas, tables);
  return town_page(test::strings(), areas, *compile_town(tables.find(code), code), {}).main;
}

// The place and the key of the error.
std::string settings_fault(const std::string& members) {
  const Result<Settings> settings = read_settings(R"({"format": 1, )" + members + "}", "s");
  if (settings) return "";
  CHECK(test::strings().has(settings.error().cause.key));
  return settings.error().place + " " + settings.error().cause.key;
}

TEST_CASE("packed tables come back as they were") {
  Table odd = shipped("3130200");
  odd.title = "a\\n\nb\\/\\";
  odd.overlays = {{"2026-06-01", "地震", {odd.cells[0]}, {"49"}, 80}};
  const std::vector<Catalog::Entry> tables = {entry("1", odd), entry("2", shipped("region-1310100")),
                                              entry("3", shipped("9999900"))};
  const auto unpacked = unpack_tables(pack_tables(tables), "t");
  REQUIRE(unpacked);
  REQUIRE(unpacked->size() == tables.size());
  for (size_t i = 0; i < tables.size(); ++i) {
    CHECK((*unpacked)[i].id == tables[i].id);
    CHECK(*(*unpacked)[i].table == *tables[i].table);
  }
}

TEST_CASE("a second table of the same wording adds little to a pack") {
  const Table table = shipped("0140800");
  CHECK(pack_tables({entry("1", table), entry("2", table)}).size() < pack_tables({entry("1", table)}).size() + 300);
}

TEST_CASE("a pack that is cut, newer or no pack at all is refused") {
  const std::string pack = pack_tables({entry("1", shipped("0534600"))});
  for (size_t size = 0; size < pack.size(); size += 97) CHECK_FALSE(unpack_tables(pack.substr(0, size), "t"));
  CHECK_FALSE(unpack_tables(replace_all(pack, "kijun-tables 1", "kijun-tables 2"), "t"));
  CHECK_FALSE(unpack_tables("kijun-tables 1\n0\n0\n1\n0\n", "t"));
  CHECK(unpack_tables("<!doctype html>\n", "t").error().cause.key == "areas.broken_file");
}

TEST_CASE("settings are read back as they were written") {
  const Settings settings = {"3130200",
                             {Language::Easy},
                             30,
                             "https://example.org/",
                             "2028-02-29",
                             "休止",
                             {{"3130200", "http://example.org/m", "総務課"}}};
  CHECK(*read_settings(write_settings(settings), "s") == settings);
  CHECK(*read_settings(R"({"format": 1})", "s") == Settings());
}

TEST_CASE("each fault in settings is named with its key") {
  CHECK(read_settings(R"({"format": 2})", "s").error().cause.key == "settings.format");
  CHECK(read_settings("[]", "s").error().cause.key == "settings.format");
  CHECK(settings_fault(R"("hom": "")") == "s: hom settings.unknown_key");
  CHECK(settings_fault(R"("home": 3130200)") == "s: home settings.wrong_type");
  CHECK(settings_fault(R"("home": "岩美町")") == "s: home settings.area_code");
  CHECK(settings_fault(R"("languages": [])") == "s: languages settings.languages");
  CHECK(settings_fault(R"("languages": ["ja", "ja"])") == "s: languages settings.languages");
  CHECK(settings_fault(R"("idle_seconds": 10)").empty());
  CHECK(settings_fault(R"("idle_seconds": 9)") == "s: idle_seconds settings.idle");
  CHECK(settings_fault(R"("idle_seconds": 4294967396)") == "s: idle_seconds settings.idle");
  CHECK(settings_fault(R"("public_address": "example.org")") == "s: public_address settings.address");
  CHECK(settings_fault(R"("public_address": "https://example.org/#a")") == "s: public_address settings.fragment");
  CHECK(settings_fault(R"("review_by": "2027-02-29")") == "s: review_by settings.date");
  CHECK(settings_fault(R"("notice": ")" + std::string(1001, 'a') + "\"") == "s: notice settings.too_long");
  CHECK(settings_fault(R"("towns": {"3130200": {"map": ""}})") == "s: towns.3130200.map settings.unknown_key");
}

TEST_CASE("SHA-256 and base64 give the standards' own examples") {
  CHECK(hex_of(sha256("abc")) == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  CHECK(hex_of(sha256("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq")) ==
        "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
  std::string text;
  for (const char* bytes : {"", "f", "fo", "foobar"}) append_base64(text, bytes);
  CHECK(text == "Zg==Zm8=Zm9vYmFy");
}

TEST_CASE("a template is filled in one pass") {
  const PageTexts texts = {test::strings(), test::strings(Language::English)};
  CHECK(fill_template("{{a}} {{b}} {{c}} {{ja:app.yes}} {{", texts, {{"a", "{{b}}"}, {"b", "2"}}) ==
        "{{b}} 2 {{c}} はい {{");
  CHECK(script_text(R"("</script><!--")") == R"("<\/script>\u003c!--")");
}

TEST_CASE("a plain page holds every wording and footnote of its table") {
  const Table table = shipped("4010000");
  const std::string html = page_of(table, "4010000");
  CHECK(contains(html, "次のいずれか<br>1 気温3℃以上の好天<br>2 低気圧等による降雨<br>3 降雪の深さ30cm以上"));
  CHECK(contains(html, "-2℃～2℃"));
  const std::string as_stored = replace_all(replace_all(html, "<br>", " "), "～", "~");
  const auto holds = [&](const std::string& text) {
    return contains(as_stored, escape_html(text.substr(0, text.find_first_of("*\n"))));
  };
  for (const Cell& cell : table.cells) CHECK_MESSAGE(holds(cell.wording), cell.wording);
  for (const Footnote& footnote : table.footnotes) CHECK(holds(footnote.text));
  CHECK(holds(table.rivers));
}

TEST_CASE("a plain page marks what is inferred, lost, provisional, unread or missing") {
  const std::string island = page_of(shipped("region-1310100"), "1342100");
  CHECK(contains(island, ">推定<"));
  CHECK(contains(island, ">欠落<"));
  CHECK_FALSE(contains(island, "<td>3.0m"));

  Table table = shipped("3130200");
  table.overlays = {{"2026-06-01", "地震のため", {}, {"49"}, 80}};
  table.cells.back().wording = "風まかせ20";
  std::erase_if(table.cells, [](const Cell& cell) { return cell.products[0] == "14"; });
  const std::string html = page_of(table, "3130200");
  for (const char* part : {">暫定基準<", "地震のため", "80%", ">判定できない文<", "この行がありません"})
    CHECK_MESSAGE(contains(html, part), std::string(part));
}

TEST_CASE("markup in any field of a table stays text on its plain page") {
  const std::string markup = "<q title=\"&\">";
  Table table = shipped("4010000");
  for (std::string* field :
       {&table.office, &table.forecast_area, &table.rivers, &table.regions[0].name, &table.regions[0].district,
        &table.regions[0].areas[0].name, &table.footnotes[0].text, &table.footnotes[0].mark}) {
    *field += markup;
  }
  for (Cell& cell : table.cells) {
    for (std::string* field : {&cell.zone, &cell.element, &cell.wording, &cell.note}) *field += markup;
    cell.corrections = {{markup, markup}};
  }
  table.regional = true;
  table.overlays = {{markup, markup, {}, {"49"}, 80}};
  const std::string html = page_of(table, "4010000");
  CHECK(contains(html, "&lt;q title=&quot;&amp;&quot;&gt;"));
  CHECK_FALSE(contains(html, "<q"));
}

}  // namespace
}  // namespace kijun
