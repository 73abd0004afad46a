#include "ui/widgets/text_layout.h"

#include <imgui.h>

#include "core/base/text.h"
#include "tests/ui/driver.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

constexpr float kSize = 16;

class Compositor {
 public:
  Compositor() {
    page_.start([](Ui& /*ui*/) {});
  }

  const Passage& set(std::string_view text) {
    const Run run{.text = text};
    return typesetter_.set({&run, 1}, kSize);
  }

  std::vector<std::string> lines(std::string_view text, float width) {
    const Passage& passage = set(text);
    std::vector<std::string> texts;
    for (const Line& cut : passage.lines(width)) {
      CHECK(cut.width <= width + 0.1);
      texts.emplace_back();
      for (uint32_t i = cut.begin; i < cut.end; ++i) append_char(texts.back(), passage.cells[i].character);
    }
    return texts;
  }

  Fonts& fonts() { return page_.stage.fonts(); }

 private:
  test::Driver page_;
  Typesetter typesetter_{page_.stage.fonts()};
};

}  // namespace

TEST_CASE("a stub of a last line is avoided before a line end, as it is at the end of the text") {
  Compositor compositor;
  const float width = compositor.set("天気をひとつ選んで、町の基準を当てましょ").widest;
  const std::string sentence = "天気をひとつ選んで、町の基準を当てましょう。";
  CHECK(join(compositor.lines(sentence, width), "|") == "天気をひとつ選んで、町の基準を|当てましょう。");
  CHECK(join(compositor.lines(sentence + "\n1分で終わります。", width), "|") ==
        "天気をひとつ選んで、町の基準を|当てましょう。|1分で終わります。");
}

TEST_CASE("at any width, lines keep to 禁則, lose nothing, and never part a figure from its unit") {
  constexpr std::string_view kText =
      "「ちょっと強い風」（平均風速20m/s）で、12時間降雪の深さ40cmとなり、最低気温−4℃。シミュレーションです。";
  Compositor compositor;
  for (float width = 6 * kSize; width < 30 * kSize; width += 3) {
    const std::vector<std::string> lines = compositor.lines(kText, width);
    CHECK(join(lines, "") == kText);
    const std::string marked = join(lines, "|");
    for (const char* bad : {"|、", "|。", "|」", "|）", "|ょ", "|っ", "|ー", "|ュ", "「|", "（|"}) {
      CHECK_MESSAGE(!contains(marked, bad), marked);
    }
    for (const char* whole : {"20m/s", "12時間", "40cm", "−4℃"}) CHECK_MESSAGE(contains(marked, whole), marked);
  }
}

TEST_CASE("English breaks between words, and only a word that is wider than the line is cut") {
  Compositor compositor;
  const float width = compositor.set("storm warning").widest;
  CHECK(compositor.lines("storm warning at 20 m/s", width) == std::vector<std::string>{"storm warning", "at 20 m/s"});
  CHECK(compositor.lines("Hokkaido", 2 * kSize).size() > 1);
  CHECK(compositor.lines("a\nb", width) == std::vector<std::string>{"a", "b"});
}

TEST_CASE("a tilde in a range is drawn as a wave dash, and read as it was written") {
  Compositor compositor;
  CHECK(compositor.lines("3~6時間 /~user", 1000) == std::vector<std::string>{"3〜6時間 /~user"});
  CHECK(compositor.set("3~6時間").plain == "3~6時間");
}

TEST_CASE("ruby stands over its kanji, makes the line higher, and is not read out") {
  Compositor compositor;
  const Passage& passage = compositor.set("強い風《かぜ》");
  CHECK(passage.plain == "強い風");
  REQUIRE(passage.ruby.size() == 2);
  CHECK(passage.ruby[0].cell == 2);
  CHECK(passage.line_height > compositor.set("強い風").line_height);
  CHECK(compositor.set("強い風").line_height == 1.5F * kSize);
}

TEST_CASE("a character that no font file has is measured and drawn by the fallback") {
  Compositor compositor;
  compositor.fonts().fallback = {[](char32_t) { return 2.F; },
                                 [](char32_t, int) {
                                   return Bitmap{0, -1, 1, 1, {255}};
                                 }};
  CHECK(compositor.set("한").widest == 2 * kSize);
  CHECK(compositor.fonts().missing == U"한");
  const ImFontGlyph& glyph = compositor.fonts().glyph(U'한', 16);
  CHECK(glyph.X1 - glyph.X0 == 1);
}
