#include "core/pdf/pdf.h"

#include <random>
#include <set>

#include "core/base/text.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

// Writes a page's geometry, in points. Every glyph is a square.
class Sketch {
 public:
  Sketch& shape(const char* kind, int shade, double left, double top, double right, double bottom) {
    return add("\"" + std::string(kind) + "\"," + std::to_string(shade) + list({left, top, right, bottom}));
  }
  Sketch& across(double y, double from, double to) { return shape("line", 0, from, y, to, y); }
  Sketch& down(double x, double from, double to) { return shape("line", 0, x, from, x, to); }
  Sketch& grid(const std::vector<double>& xs, const std::vector<double>& ys) {
    for (const double x : xs) down(x, ys.front(), ys.back());
    for (const double y : ys) across(y, xs.front(), xs.back());
    return *this;
  }
  Sketch& text(std::string_view words, double x, double top, double size = 10, double tracking = 0) {
    std::string along;
    for (size_t i = count_chars(words); i > 0; --i, x += size + tracking) along += list({x, x + size});
    return add("\"text\",0,0" + list({top, top + size}) + ",\"" + std::string(words) + "\",[" + along.substr(1) + "]");
  }
  const std::string& marks() const { return marks_; }

 private:
  static std::string list(std::initializer_list<double> points) {
    std::string text;
    for (const double value : points) text += "," + std::to_string(static_cast<int>(value * 100));
    return text;
  }
  Sketch& add(const std::string& mark) {
    marks_ += (marks_.empty() ? "[" : ",[") + mark + "]";
    return *this;
  }
  std::string marks_;
};

std::string geometry_of(const std::vector<Sketch>& pages) {
  std::vector<std::string> parts;
  for (const Sketch& page : pages) parts.push_back("[" + page.marks() + "]");
  return R"({"pdf_geometry":1,"pages":[)" + join(parts, ",") + "]}";
}

// Rows are parted by " / " and cells by "|". ^2 and >2 are spans of two rows and two columns.
std::string read(const std::vector<Sketch>& pages) {
  const Result<Sheet> sheet = sheet_from_pdf(geometry_of(pages), "t.pdf");
  if (!sheet) return sheet.error().cause.key;
  std::string text;
  for (size_t i = 0; i < sheet->cells.size(); ++i) {
    const SheetCell& cell = sheet->cells[i];
    if (i > 0) text += cell.row == sheet->cells[i - 1].row ? "|" : " / ";
    text += cell.text;
    if (cell.rows > 1) text += "^" + std::to_string(cell.rows);
    if (cell.columns > 1) text += ">" + std::to_string(cell.columns);
  }
  return text;
}

// A label, and a cell from x = 50 to 154 that holds ten glyphs to a line.
Sketch row(std::string_view label, double top = 0, double bottom = 60) {
  return Sketch().grid({0, 50, 154}, {top, bottom}).text(label, 2, top + 2);
}

std::string two_lines(std::string_view first, std::string_view second) {
  return read({row("霜").text(first, 52, 2).text(second, 52, 14)}).substr(std::string_view("霜|").size());
}

TEST_CASE("squares with no line between them are one merged cell") {
  Sketch page;
  page.grid({0, 50, 150}, {0, 40, 60}).across(20, 50, 150).down(100, 0, 40);
  page.text("暴風", 2, 15).text("陸上", 52, 5).text("20", 102, 5).text("海上", 52, 25).text("雷", 2, 45);
  page.text("落雷", 90, 45).text("表題", 40, -20).text("注", 0, 70);
  CHECK(read({page}) == "表題 / 暴風^2|陸上|20 / 海上| / 雷|落雷>2 / 注");
}

TEST_CASE("dotted, doubled and filled borders are lines, and an underline is none") {
  Sketch page;
  page.grid({0, 150}, {0, 40}).shape("fill", 0, 0, 19.5, 150, 20.5).down(99, 0, 40).down(101, 0, 40);
  for (int y = 0; y < 40; y += 2) page.shape("fill", 0, 50, y, 51, y + 1);
  page.text("甲", 10, 2).across(13, 10, 40).text("乙", 60, 25).text("丙", 110, 25);
  CHECK(read({page}) == "甲|| / |乙|丙");
}

TEST_CASE("a hatched cell is one empty cell") {
  Sketch page = row("融雪");
  for (int y = 3; y < 60; y += 3) page.across(y, 50, 154);
  CHECK(read({page}) == "融雪|");
  for (int x = 54; x < 154; x += 4) page.down(x, 0, 60);
  CHECK(read({page}) == "融雪|");
}

TEST_CASE("lines that are white or painted over divide nothing") {
  CHECK(read({row("雷").shape("line", 255, 100, 0, 100, 60)}) == "雷|");
  CHECK(read({row("雷").down(100, 0, 60).shape("fill", 255, 51, 1, 153, 59)}) == "雷|");
  CHECK(read({row("雷").shape("fill", 200, 51, 1, 153, 59).down(100, 0, 60)}) == "雷||");
}

TEST_CASE("a table needs no outline, and one overhanging line adds no column") {
  Sketch open;
  open.across(0, 0, 100).across(20, 0, 100).down(50, 0, 20).text("雷", 2, 2);
  CHECK(read({open}) == "雷|");
  CHECK(read({row("雷").across(30, 0, 200)}) == "雷| / |");
}

TEST_CASE("a frame around the page is not a cell") {
  CHECK(read({row("雷").grid({-30, 200}, {-50, -30, 200}).text("表題", 0, -45).text("注", 0, 70)}) ==
        "表題>4 / 雷| / 注");
}

TEST_CASE("where a missing line leaves a cell in doubt, no empty cell is claimed") {
  Sketch page;
  page.grid({0, 100}, {0, 40}).down(50, 0, 20).across(20, 0, 50).text("雷", 2, 2).text("25", 52, 2);
  CHECK(read({page}) == "雷|25^2");
}

TEST_CASE("a line that is full goes on in the next, and any other break is kept") {
  CHECK(two_lines("落雷等により被害が予", "想される場合") == "落雷等により被害が予想される場合");
  CHECK(two_lines("落雷等による被害の場", "合、") == "落雷等による被害の場合、");
  CHECK(two_lines("早霜期の", "最低気温") == "早霜期の\n最低気温");
  CHECK(two_lines("十二時間降雪の深さ", "25cm") == "十二時間降雪の深さ25cm");
  CHECK(two_lines("積雪あり次のいずれか", "1 好天") == "積雪あり次のいずれか\n1 好天");
  CHECK(two_lines("積雪の深さが多いとき", "②好天") == "積雪の深さが多いとき\n②好天");
}

TEST_CASE("figures never run together across lines or gaps") {
  CHECK(two_lines("降雪の深さは平地で2", "5日") == "降雪の深さは平地で2\n5日");
  CHECK(two_lines("降雪の深さは平地で２", "-5℃") == "降雪の深さは平地で2\n-5℃");
  CHECK(two_lines("5", "3") == "5\n3");
  CHECK(read({row("霜").text("53", 52, 2, 10, 20)}) == "霜|5 3");
}

TEST_CASE("a spread label has no spaces, a stacked one no breaks, and a radical is its kanji") {
  CHECK(read({row("⽔").text("暴風雪", 52, 2, 10, 25)}) == "水|暴風雪");
  CHECK(read({row("霜").text("注", 90, 2).text("意", 90, 20).text("報", 90, 38)}) == "霜|注意報");
}

TEST_CASE("small raised text is a mark, and small text on the line is not") {
  CHECK(read({row("霜").text("12", 52, 10).text("*2", 72, 8, 6).text("雪", 84, 10)}) == "霜|12<sup>*2</sup>雪");
  CHECK(read({row("霜").text("12", 52, 10).text("cm", 72, 13.5, 6)}) == "霜|12cm");
}

TEST_CASE("text painted twice is read once, and text that overflows stays in its cell") {
  CHECK(read({row("霜").text("25", 52, 2).text("25", 52.3, 2.2)}) == "霜|25");
  CHECK(read({row("降雪の深さ10")}) == "降雪の深さ10|");
}

TEST_CASE("a footnote that wraps is one line, and page numbers are left out") {
  Sketch page = row("霜");
  page.text("*1 湖山の観測値は秒速十五を", 0, 70)
      .text("目安とする。", 0, 82)
      .text("*2 気温", 0, 94)
      .text("-1-", 70, 300);
  CHECK(read({page}) == "霜| / *1 湖山の観測値は秒速十五を目安とする。 / *2 気温");
}

TEST_CASE("a cell that a page break leaves open is joined, even if the next page is shifted") {
  Sketch first;
  first.down(0, 0, 20).down(50, 0, 20).down(154, 0, 20).across(0, 0, 154).across(20, 50, 154);
  Sketch second;
  second.down(30, 0, 20).down(80, 0, 20).down(184, 0, 20).across(20, 30, 184);
  CHECK(read({first.text("陸上", 52, 2), second.text("暴風", 32, 2).text("海上", 82, 2)}) == "暴風^2|陸上 / 海上");
}

TEST_CASE("a row that goes on without its labels is joined, though both parts are closed") {
  const Sketch rest = Sketch().grid({0, 50, 154}, {0, 20}).text("想される", 52, 2);
  CHECK(read({row("雷", 0, 14).text("落雷等により被害が予", 52, 2), rest}) == "雷^2|落雷等により被害が予想される^2");
}

TEST_CASE("a header that is repeated is dropped, but another table's is not") {
  const auto page = [](const char* region, const char* label) {
    Sketch sketch;
    sketch.text("表題", 0, -20).grid({0, 50, 154}, {0, 20, 40, 60}).text("官署", 2, 2).text("東京", 52, 2);
    return sketch.text("地域", 2, 22).text(region, 52, 22).text(label, 2, 42);
  };
  CHECK(read({page("北部", "雷"), page("北部", "霜")}) == "表題 / 官署|東京 / 地域|北部 / 雷| / 霜|");
  CHECK(read({page("北部", "雷"), page("南部", "雷")}) ==
        "表題 / 官署|東京 / 地域|北部 / 雷| / 表題 / 官署|東京 / 地域|南部 / 雷|");
}

TEST_CASE("what cannot be read as a table gets its cause") {
  CHECK(read({}) == "pdf.no_text");
  CHECK(read({Sketch().text("お知らせ", 0, 0)}) == "pdf.no_table");
  CHECK(read({Sketch().shape("figure", -1, 0, 0, 500, 800)}) == "pdf.scanned");
  CHECK(read({row("\uE001\uE002")}) == "pdf.no_unicode");
  CHECK(read(std::vector<Sketch>(201)) == "pdf.too_many_pages");
  std::vector<double> places;
  for (int i = 0; i < 800; ++i) places.push_back(20.0 * i);
  CHECK(read({Sketch().grid(places, places)}) == "pdf.too_complex");
}

TEST_CASE("each refusal of the extractor has a message in both languages") {
  for (const std::string cause :
       {"not_pdf", "too_large", "too_many_pages", "too_complex", "truncated", "encrypted", "damaged"}) {
    const std::string geometry = R"({"pdf_geometry":1,"refused":")" + cause + "\"}";
    CHECK(is_pdf_geometry(geometry));
    const Error error = sheet_from_pdf(geometry, "t.pdf").error();
    CHECK(error == Error{"t.pdf", {"pdf." + cause}});
    CHECK(test::strings(Language::Japanese).has(error.cause.key));
    CHECK(test::strings(Language::English).has(error.cause.key));
  }
}

TEST_CASE("geometry that the extractor cannot have written is refused") {
  for (const std::string rest :
       {R"(2,"pages":[]})", R"(1,"refused":"no"})", R"(1,"pages":[[["line",0,1,2,3]]]})",
        R"(1,"pages":[[["line",0,9,0,1,0]]]})", R"(1,"pages":[[["fill",0,0,0,1,99999999999]]]})",
        R"(1,"pages":[[["text",0,4,0,9,"a",[0,9]]]]})", R"(1,"pages":[[["text",0,0,0,9,"ab",[0,9]]]]})", "1"}) {
    CHECK(sheet_from_pdf(R"({"pdf_geometry":)" + rest, "t.pdf").error().cause.key == "pdf.bad_geometry");
  }
}

TEST_CASE("whatever lines are drawn, cells never overlap and no text is lost") {
  std::mt19937 random(5);
  const auto place = [&] { return 20.0 * static_cast<double>(random() % 8); };
  for (int round = 0; round < 200; ++round) {
    std::vector<Sketch> pages(2);
    std::vector<std::string> letters;
    for (Sketch& page : pages) {
      page.across(0, 0, 140).down(0, 0, 140).down(60, 0, 140);
      for (int i = 0; i < 8; ++i) {
        const double from = place();
        const double at = place();
        random() % 2 == 0 ? page.across(at, from, 140) : page.down(at, 0, from);
        letters.emplace_back();
        append_char(letters.back(), U'亜' + letters.size());
        page.text(letters.back(), 5 + 20 * i, place() + 5);
      }
    }
    const Result<Sheet> sheet = sheet_from_pdf(geometry_of(pages), "t.pdf");
    REQUIRE(sheet);
    std::set<std::pair<uint32_t, uint32_t>> covered;
    std::string all;
    size_t squares = 0;
    for (const SheetCell& cell : sheet->cells) {
      all += cell.text;
      squares += size_t{cell.rows} * cell.columns;
      for (uint32_t i = 0; i < cell.rows * cell.columns; ++i) {
        covered.emplace(cell.row + i / cell.columns, cell.column + i % cell.columns);
      }
    }
    CHECK(covered.size() == squares);
    for (const std::string& letter : letters) CHECK(contains(all, letter));
  }
}

}  // namespace
}  // namespace kijun
