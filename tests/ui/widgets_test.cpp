#include <imgui.h>

#include "tests/ui/driver.h"
#include "ui/parts/choice.h"
#include "ui/parts/picture.h"
#include "ui/parts/stepper.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::ui;
using test::Driver;

TEST_CASE("a button reports one press, and a disabled one none") {
  int presses = 0;
  Driver page;
  page.start([&](Ui& ui) {
    presses += ui.button("進《すす》む") ? 1 : 0;
    presses += ui.button("戻る", {.disabled = true}) ? 10 : 0;
  });
  page.press("button", "進む");
  page.press("button", "戻る");
  CHECK(presses == 1);
}

TEST_CASE("a control keeps its node when something appears before it, so the focus stays") {
  bool open = false;
  Driver page;
  page.start([&](Ui& ui) {
    if (open) {
      const Scope card = ui.card();
      ui.button("別のボタン");
    }
    const Scope card = ui.card();
    if (ui.disclosure("注", open)) open = !open;
  });
  const test::Node before = page.find("button", "注");
  page.press(before);
  CHECK(page.find("button", "注").id == before.id);
  CHECK(page.attribute(before, "aria-expanded") == "true");
}

TEST_CASE("a footnote mark is a button inside its paragraph, and a marked clause says its status") {
  std::optional<size_t> pressed;
  Driver page;
  page.start([&](Ui& ui) {
    const ui::Span spans[] = {{.text = "陸上 20m/s", .status = Status::Met},
                              {.text = "*2", .kind = ui::Span::Kind::Note}};
    if (const auto span = ui.rich(spans)) pressed = span;
  });
  const test::Node note = page.find("button", "*2");
  CHECK(note.rect.width >= 24);
  CHECK(note.rect.height >= 24);
  CHECK(note.rect.x >= page.find("span", "陸上").rect.right() - 0.1);
  CHECK(page.attribute(page.find("span", "陸上"), "data-said") == "（達する）");
  page.press(note);
  CHECK(pressed == 1);
}

TEST_CASE("choices and drop-down lists return the option that was picked") {
  size_t chosen = 0;
  const Option options[] = {{"陸上"}, {"海上"}, {"山地"}};
  Driver page;
  page.start([&](Ui& ui) {
    chosen = choice(ui, "区域", options, static_cast<int>(chosen)).value_or(chosen);
    chosen = ui.select("場所", options, static_cast<int>(chosen)).value_or(chosen);
  });
  page.press("radio", "海上");
  CHECK(page.attribute(page.find("combobox"), "value") == "1");
  page.select("場所", "山地");
  CHECK(page.attribute(page.find("radio", "山地"), "checked") == "true");
}

TEST_CASE("the stepper-slider") {
  std::optional<Fixed> value;
  Driver page({360, 740});
  page.start([&](Ui& ui) {
    const StepperStyle style{.high = whole(40), .most = whole(120), .start = whole(10), .unit = "m/s"};
    if (const Stepped result = stepper(ui, test::strings(), "風速", value, style)) value = result.value;
  });

  SUBCASE("says that it has no value, starts where it is told, and can be cleared again") {
    CHECK(page.attribute(page.find("slider"), "aria-valuetext") == "未入力");
    page.press("button", "風速を増やす");
    CHECK(value == whole(10));
    page.press("button", "風速を未入力に戻す");
    CHECK(!value);
  }
  SUBCASE("takes full-width figures with their unit, and steps from them to whole steps") {
    page.type("風速", "２２．３ ｍ／ｓ");
    CHECK(value == 22300);
    page.press("button", "風速を減らす");
    CHECK(value == whole(22));
  }
  SUBCASE("takes a typed figure beyond its track") {
    page.type("風速", "120");
    CHECK(value == whole(120));
  }
  SUBCASE("names the range for a wrong figure, and keeps none of its first digits") {
    page.slide("風速", "5");
    for (const char* typed : {"9", "99", "999"}) page.send({Event::Kind::Edit, page.find("textbox").id, typed});
    CHECK(value == whole(5));
    CHECK(page.has("alert", "0から120までの数を入力してください。"));
    page.press("button", "風速を増やす");
    CHECK(!page.has("alert"));
  }
  SUBCASE("follows a drag to the ends of its track and no further") {
    const test::Node track = page.find("track");
    page.drag(track, {{track.rect.width / 2, 20}});
    CHECK(value == whole(20));
    page.drag(track, {{0, 20}, {5000, 20}});
    CHECK(value == whole(40));
  }
}

TEST_CASE("a dialog hides the page, and Escape dismisses it") {
  bool dismissed = false;
  Driver page;
  page.start([&](Ui& ui) {
    ui.button("後ろ");
    if (dismissed) return;
    const Scope dialog = ui.dialog("続けますか", dismissed);
  });
  CHECK(!page.has("button", "後ろ"));
  page.send({Event::Kind::Dismiss, page.find("dialog", "続けますか").id});
  CHECK(page.has("button", "後ろ"));
}

TEST_CASE("the focus is moved once for a token, and to a field rather than its label") {
  Driver page;
  page.start([&](Ui& ui) {
    ui.focus_next("search");
    ui.field("地域", "");
  });
  CHECK(page.focused == page.find("textbox").id);
  page.focused = 0;
  page.settle();
  CHECK(page.focused == 0);
}

TEST_CASE("a figure gets its true width, the pointer's path and keys") {
  std::vector<Point> from;
  Key key = Key::None;
  float width = 0;
  Driver page({400, 400});
  page.start([&](Ui& ui) {
    const Scope columns = ui.columns({0, 1});
    ui.text("左の列");
    const Figure figure = ui.figure("図", {.drag = Drag::Free, .keys = true});
    width = figure.width;
    if (figure.pointer) from.push_back(figure.pointer->from);
    if (figure.key != Key::None) key = figure.key;
  });
  const test::Node figure = page.find("application", "図");
  CHECK(width == figure.rect.width);
  page.drag(figure, {{1, 2}, {30, 40}});
  CHECK(from == std::vector<Point>{{1, 2}, {1, 2}, {30, 40}});
  page.key(figure, "ArrowUp");
  CHECK(key == Key::Up);
}

TEST_CASE("a column beside a long pane is centred on the window, not on the pane's content") {
  Driver page({800, 400});
  page.start([&](Ui& ui) {
    const Scope columns = ui.columns({1, 1});
    {
      const Scope pane = ui.pane();
      ui.space(3000);
    }
    const Scope side = ui.stack({.middle = true});
    ui.text("中央");
  });
  CHECK(page.find("text", "中央").rect.center().y == 200);
}

TEST_CASE("a text can be an item of a list") {
  Driver page;
  page.start([](Ui& ui) {
    const Scope list = ui.list("列");
    ui.text("気温");
  });
  CHECK(page.within(page.find("listitem"), "text", "気温").at(0).rect.height == 24);
}

TEST_CASE("ImGui's own input presses a button, drags a slider, and opens a dialog that shields the page") {
  int presses = 0;
  std::optional<Fixed> wind;
  bool asking = false, ticked = false, unfolded = false;
  Driver page({400, 600});
  page.start([&](Ui& ui) {
    presses += ui.button("数える") ? 1 : 0;
    if (const Stepped moved = stepper(ui, test::strings(), "風速", wind, {.high = whole(40)})) wind = moved.value;
    ticked ^= ui.checkbox("雪を伴う", ticked);
    unfolded ^= ui.disclosure("くわしく", unfolded);
    asking |= ui.button("たずねる");
    if (!asking) return;
    bool dismissed = false;
    const Scope dialog = ui.dialog("続けますか", dismissed);
    asking = !ui.button("はい");
  });
  ImGuiIO& io = ImGui::GetIO();
  const auto stroke = [&](Point from, Point to) {
    io.AddMousePosEvent(from.x, from.y);
    io.AddMouseButtonEvent(ImGuiMouseButton_Left, true);
    io.AddMousePosEvent(to.x, to.y);
    io.AddMouseButtonEvent(ImGuiMouseButton_Left, false);
    for (int frame = 0; frame < 4; ++frame) page.settle();
  };
  const auto click = [&](const test::Node& node) { stroke(node.rect.center(), node.rect.center()); };

  const test::Node counter = page.find("button", "数える");
  click(counter);
  CHECK(presses == 1);
  const Rect track = page.find("track").rect;
  io.AddMousePosEvent(track.x + 60, track.center().y);
  io.AddMouseButtonEvent(ImGuiMouseButton_Left, true);
  page.settle();
  io.AddMousePosEvent(track.center().x, track.center().y);
  page.settle();
  io.AddMouseButtonEvent(ImGuiMouseButton_Left, false);
  page.settle();
  CHECK(wind == whole(20));
  click(page.find("checkbox"));
  click(page.find("button", "くわしく"));
  CHECK((ticked && unfolded));

  click(page.find("button", "たずねる"));
  CHECK(page.has("dialog", "続けますか"));
  click(counter);
  CHECK(presses == 1);
  click(page.find("button", "はい"));
  CHECK(!page.has("dialog"));
  click(counter);
  CHECK(presses == 2);
}

TEST_CASE("two controls with one id are reported, and each still takes its own press") {
  int sum = 0;
  Driver page;
  page.start([&](Ui& ui) {
    for (const int worth : {1, 10}) sum += ui.button("同じ") ? worth : 0;
  });
  CHECK(page.stage.frame().conflicts == std::vector<std::string>{"button 同じ"});
  page.press(page.all("button").at(1));
  CHECK(sum == 10);
}

TEST_CASE("what is scrolled out of view keeps its node, and takes a press by its id") {
  bool pressed = false;
  Driver page({400, 300});
  page.start([&](Ui& ui) {
    const Scope pane = ui.pane();
    ui.space(2000);
    const Scope inner = ui.pane({.height = 100});
    pressed |= ui.button("下");
  });
  CHECK(page.find("button", "下").rect.y > 2000);
  page.press("button", "下");
  CHECK(pressed);
}

TEST_CASE("a table whose columns do not fit becomes blocks, and keeps its headings for screen readers") {
  const Column columns[] = {{"河川の名前"}, {"観測所の名前"}, {"基準の値"}};
  for (const float width : {800.F, 200.F}) {
    Driver page({width, 600});
    page.start([&](Ui& ui) {
      const Scope table = ui.table("川", columns);
      for (const char* text : {"みほん川の上流", "みほん橋の近く", "12.5メートル"}) ui.cell(text);
    });
    CHECK(page.all("columnheader").size() == 3);
    CHECK(page.within(page.all("row").at(1), "cell").size() == 2);
    CHECK((page.find("cell", "12.5").rect.y > page.find("rowheader").rect.y) == (width < 300));
    CHECK(page.find("cell", "12.5").rect.right() <= width);
  }
}

TEST_CASE("a table settles although what a cell holds depends on its width") {
  const Column columns[] = {{"名前"}, {"値"}};
  Driver page({600, 400});
  page.start([&](Ui& ui) {
    const Scope table = ui.table("表", columns);
    ui.cell("風");
    const Scope cell = ui.cell();
    ui.text(ui.width() > 320 ? "短い" : "せまいときだけ、ずっと長くなる文がここに入ります");
  });
  CHECK(page.most_frames < Stage::kMostFrames);
}

TEST_CASE("a stack in a row keeps its own spacing beside a neighbour that is centred on it") {
  Driver page;
  page.start([](Ui& ui) {
    const Scope row = ui.row();
    ui.text("左");
    const Scope stack = ui.stack({.gap = 0});
    ui.text("上");
    ui.text("下");
    ui.space(200);
  });
  CHECK(page.find("text", "下").rect.y == page.find("text", "上").rect.bottom());
}

TEST_CASE("a photograph is as high as what it holds, and leaves the page's frame as it was") {
  Picture picture;
  Driver page;
  page.start([&](Ui& ui) {
    if (ui.button("撮る")) {
      picture = photograph(ui, test::strings(), 100, [](Ui& own) {
        own.figure("図", {.height = 30}).fill({0, 0, 100, 30}, 0xFFFF0000);
      });
    }
    ui.text("あと");
  });
  page.press("button", "撮る");
  CHECK(picture.width == 200);
  CHECK(picture.pixels == std::vector<uint32_t>(size_t{200} * 60, 0xFF0000FF));
  CHECK(page.shows("あと"));
}

TEST_CASE("a drag's move costs one frame, and none is lost when several come between two") {
  std::vector<float> seen;
  int frames = 0;
  Driver page;
  page.start([&](Ui& ui) {
    ++frames;
    const Figure figure = ui.figure("図", {.drag = Drag::Free});
    if (figure.pointer) seen.push_back(figure.pointer->at.x);
  });
  const NodeId figure = page.find("img").id;
  page.send({Event::Kind::Down, figure});
  frames = 0;
  for (const float x : {1.F, 2.F}) page.stage.send({Event::Kind::Move, figure, {}, {x, 0}});
  CHECK(page.stage.build() == 1);
  CHECK(seen == std::vector<float>{0, 1, 2});
  CHECK(frames == 2);
}

TEST_CASE("round boxes and rings cover the area that geometry gives them, and no pixel twice") {
  constexpr double kPi = 3.14159265;
  const auto area = [](const std::function<void(Figure&)>& draw) {
    Driver page({100, 100});
    page.start([&](Ui& ui) {
      Figure figure = ui.figure("図", {.height = 100});
      figure.fill({0, 0, 100, 100}, 0xFF000000);
      draw(figure);
    });
    double sum = 0;
    for (const Color pixel : page.pixels()) sum += (pixel & 0xFF) / 128.0;
    return doctest::Approx(sum).epsilon(0.015);
  };
  constexpr Color kHalf = 0x80FFFFFF;
  CHECK(area([](Figure& f) { f.fill({10, 10, 61, 41}, kHalf, 12); }) == 61 * 41 - (4 - kPi) * 12 * 12);
  CHECK(area([](Figure& f) { f.circle({50, 50}, 30, 0, kHalf, 4); }) == kPi * (30 * 30 - 26 * 26));
  CHECK(area([](Figure& f) { f.stroke({10, 10, 60, 40}, kHalf, 3); }) == 60 * 40 - 54 * 34);
}
