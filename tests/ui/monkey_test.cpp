// Random use under the sanitizers and with assertions on, which tests/browser/monkey.test.mjs runs without.
#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "core/base/text.h"
#include "tests/support/sampling.h"
#include "tests/ui/visit.h"
#include "ui/widgets/frame.h"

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
  std::vector<test::Node> controls = page.all();
  const auto drags = [&](const test::Node& node) { return !page.attribute(node, "data-drag").empty(); };
  std::erase_if(controls, [&](const test::Node& node) { return !page.stage.frame().nodes.find(node.id)->focusable && !drags(node); });
  REQUIRE(!controls.empty());
  const test::Node node = any_of(controls, random);
  const auto point = [&] {
    return Point{static_cast<float>(random.below(140)) / 100 * node.rect.width - 20,
                 static_cast<float>(random.below(140)) / 100 * node.rect.height - 20};
  };
  if (drags(node) && !random.one_in(3)) {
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

bool is_sound(const Nodes& nodes) {
  std::set<NodeId> ids;
  return std::all_of(nodes.all().begin(), nodes.all().end(), [&](const SemanticNode& node) {
    const Rect rect = node.rect;
    return ids.insert(node.id).second && std::isfinite(rect.x + rect.y + rect.width + rect.height) && rect.width >= 0;
  });
}

}  // namespace

TEST_CASE("random use of the site and the kiosk trips no assertion and no id conflict, and every frame settles") {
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
      CAPTURE(page.host.address());
      REQUIRE(is_sound(page.stage.frame().nodes));
      REQUIRE(join(page.stage.frame().conflicts, ", ") == "");
      REQUIRE(page.most_frames < Stage::kMostFrames);
      page.stage.render();
    }
  }
}
