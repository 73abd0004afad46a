// Random use under the sanitizers and with assertions on, which tests/browser/monkey.test.mjs runs without.
#include <algorithm>
#include <array>
#include <cmath>

#include "tests/support/sampling.h"
#include "tests/ui/visit.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

using Kind = Event::Kind;

constexpr const char* kTexts[] = {"", "22", "-3.5", "99999999999", "いわみ", "ｲﾜﾐ", "ち", "<b>", "《", "𠮷", "\xFF"};
constexpr const char* kKeys[] = {"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "Enter"};
constexpr Point kWindows[] = {test::kPhone, test::kDesktop, test::kKiosk, {740, 320}, {1, 1}};

template <class List>
auto any_of(const List& list, test::Random& random) {
  return list[random.below(std::size(list))];
}

void act(test::Visit& page, test::Random& random) {
  const Tree& tree = page.stage.tree();
  const int top = tree[Tree::kWindow].last;  // a dialog's boxes lie after it
  std::vector<int> controls;
  for (int box = top; box < static_cast<int>(tree.boxes.size()); ++box) {
    if (tree[box].focusable || !tree.attribute(box, "data-drag").empty()) controls.push_back(box);
  }
  REQUIRE(!controls.empty());
  const int box = any_of(controls, random);
  const test::Node node{tree[box].id, tree[box].role, {}, tree[box].rect};
  const auto point = [&] {
    return Point{static_cast<float>(random.below(140)) / 100 * node.rect.width - 20,
                 static_cast<float>(random.below(140)) / 100 * node.rect.height - 20};
  };
  if (!tree.attribute(box, "data-drag").empty() && !random.one_in(3)) {
    page.drag(node, {point(), point()});
  } else if (node.role == "application") {
    page.key(node, any_of(kKeys, random));
  } else if (node.role == "combobox" || node.role == "slider") {
    page.send({node.role == "slider" ? Kind::Edit : Kind::Commit, node.id, std::to_string(random.below(14))});
  } else if (node.role.starts_with("text") || node.role == "searchbox") {
    page.send({any_of(std::array{Kind::Edit, Kind::Commit, Kind::Submit}, random), node.id, any_of(kTexts, random)});
  } else {
    page.press(node);
  }
}

bool is_sound(const Tree& tree) {
  return std::all_of(tree.boxes.begin(), tree.boxes.end(), [](const Box& box) {
    return std::isfinite(box.rect.x + box.rect.y + box.rect.width + box.rect.height) && box.rect.width >= 0;
  });
}

}  // namespace

TEST_CASE("random use of the site and the kiosk trips no assertion and lays out every box") {
  for (const bool kiosk : {false, true}) {
    test::Random random(kiosk ? 2 : 1);
    test::Visit page(test::kPhone, {.home = "3130200", .public_address = "https://kijun.example/"});
    page.host.facts["kiosk"] = kiosk ? "1" : "";
    page.open();
    for (int step = 0; step < (test::run_all() ? 2000 : 150); ++step) {
      CAPTURE(step);
      if (random.one_in(25)) page.resize(any_of(kWindows, random), static_cast<Theme>(random.below(3)));
      if (random.one_in(40)) page.wait(kiosk ? 1000 * random.below(150) : 500);
      act(page, random);
      REQUIRE(is_sound(page.stage.tree()));
      const Point window = page.stage.tree().window_pixels;
      page.stage.paint(static_cast<int>(window.x), static_cast<int>(window.y));
    }
  }
}
