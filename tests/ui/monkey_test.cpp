// Random use under the sanitizers and with assertions on, which tests/browser/monkey.test.mjs runs without.
// KIJUN_ACTIONS sets the length of the run that checks links; `./run test --all` gives it 200,000 in the release build.
// KIJUN_FIRST_VISIT starts it at a later visit, such as one that has failed.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "core/base/text.h"
#include "tests/support/sampling.h"
#include "tests/ui/visit.h"
#include "ui/state/learn_state.h"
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
  const Nodes& nodes = page.stage.frame().nodes;
  int top = nodes.size() - 1;  // a dialog hides the page
  while (nodes[top].parent >= 0) --top;
  std::vector<const SemanticNode*> controls;
  for (const SemanticNode& node : nodes.all().subspan(top)) {
    if (node.focusable || !test::attribute_of(node, "data-drag").empty()) controls.push_back(&node);
  }
  REQUIRE(!controls.empty());
  const SemanticNode& control = *any_of(controls, random);
  const test::Node node{control.id, control.role, {}, control.rect};
  const auto point = [&] {
    return Point{static_cast<float>(random.below(140)) / 100 * node.rect.width - 20,
                 static_cast<float>(random.below(140)) / 100 * node.rect.height - 20};
  };
  if (!test::attribute_of(control, "data-drag").empty() && !random.one_in(3)) {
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

int nearest_named(const Nodes& nodes, int index) {
  do {
    index = nodes[index].parent;
  } while (index >= 0 && test::attribute_of(nodes[index], "aria-label").empty());
  return index;
}

// The tiers and statuses on the screen, by the names of the groups that hold them. Folds may show more or fewer groups.
std::map<std::string, std::string> verdicts_on(const test::Visit& page) {
  const Nodes& nodes = page.stage.frame().nodes;
  std::map<std::string, std::string> verdicts;
  for (int index = 0; index < nodes.size(); ++index) {
    const SemanticNode& node = nodes[index];
    if (node.role != std::string_view("text")) continue;
    const std::string mark =
        std::string(test::attribute_of(node, "data-tier")).append(test::attribute_of(node, "data-status"));
    std::string place;
    for (int above = nearest_named(nodes, index); above >= 0 && !mark.empty(); above = nearest_named(nodes, above)) {
      place.append(test::attribute_of(nodes[above], "aria-label")).append(" < ");
    }
    if (!place.empty()) verdicts.try_emplace(place, mark + " " + node.content);
  }
  return verdicts;
}

bool has_only_an_error(const test::Visit& page) {
  const Nodes& nodes = page.stage.frame().nodes;
  int alerts = 0, others = 0;
  for (const SemanticNode& node : nodes.all()) {
    int above = node.parent;
    while (above >= 0 && nodes[above].role != std::string_view("main")) above = nodes[above].parent;
    if (above < 0) continue;
    const std::string_view role = node.role;
    alerts += role == "alert" ? 1 : 0;
    others +=
        role == "img" || role == "application" || role == "slider" || role == "searchbox" || role == "textbox" ? 1 : 0;
  }
  return alerts > 0 && others == 0;
}

// Copies the link from the menu as a visitor would, and returns to the view. None if the menu says that the link will
// not open the same.
std::optional<std::string> copied_link(test::Visit& page) {
  const std::vector<test::Node> tabs = page.within(page.find("navigation"), "button");
  page.press(tabs.back());
  bool differs = false;
  for (const Language language : Settings().languages) {
    const Strings& text = test::strings(language);
    const std::string warning = strip_ruby(text("timeline.link.left_out", {{"things", "\n"}}));
    for (const std::string_view part : split(warning, '\n')) differs |= part.size() > 20 && page.shows(part);
    const std::vector<test::Node> buttons = page.all("button", strip_ruby(text("app.share.link")));
    if (!buttons.empty()) page.press(buttons.front());
  }
  page.back();
  const std::string& link = page.host.clipboard;
  return differs ? std::nullopt : std::optional(link.substr(link.find('#') + 1));
}

}  // namespace

TEST_CASE("at any state, the link opens on the same verdicts or says that it will not, and no view is only an error") {
  const int actions = test::count_from("KIJUN_ACTIONS", 240), first = test::count_from("KIJUN_FIRST_VISIT", 0);
  constexpr int kVisit = 60;
  const char* const towns[] = {"0140800", "0534600", "3130200", "4010000", "1310100", "1340100", "9999900"};
  const char* const views[] = {"try", "compare", "timeline", "grid", "try", "table", "timeline", "quiz"};
  test::Visit page(test::kPhone), other(test::kPhone);
  for (test::Visit* visit : {&page, &other}) visit->reduce_motion();
  int compared = 0;
  for (int visit = first; visit < first + actions / kVisit; ++visit) {
    test::Random random(visit + 1);
    const Point window = visit % 2 == 0 ? test::kPhone : test::kDesktop;
    page.host.remembered.clear();
    page.host.stored.clear();
    page.open(std::string("area=") + any_of(towns, random) + "&view=" + views[visit % std::size(views)]);
    page.resize(window);
    for (int step = 0; step < kVisit; ++step) {
      if (random.one_in(100)) page.give_file("series.csv", "time,wind\n2019-10-12T03:00,14\n2019-10-12T04:00,31\n");
      if (random.one_in(10)) page.wait(kDoubleTapMs);
      act(page, random);
      CAPTURE(visit);
      CAPTURE(step);
      CAPTURE(page.host.address());
      REQUIRE(join(page.stage.frame().conflicts, ", ") == "");
      REQUIRE(page.most_frames < Stage::kMostFrames);
      REQUIRE_MESSAGE(!has_only_an_error(page), page.text());
      // The way to the menu and back must not be taken so often that nothing unaddressed can pile up.
      if (!random.one_in(6) || page.stage.frame().dialogs > 0) continue;
      const std::map<std::string, std::string> here = verdicts_on(page);
      const std::optional<std::string> link =
          here.empty() || !page.has("navigation") ? std::nullopt : copied_link(page);
      if (!link) continue;
      CAPTURE(*link);
      other.host.remembered = page.host.remembered;  // for the size of its text
      other.open(*link);
      other.resize(window);
      for (const auto& [place, verdict] : verdicts_on(other)) {
        const std::string& name = place;
        if (!here.contains(name)) continue;
        REQUIRE_MESSAGE(verdict == here.at(name), name);
        ++compared;
      }
    }
  }
  MESSAGE(compared, " verdicts were compared over ", actions, " actions");
  CHECK(compared > actions / 40);
}

TEST_CASE("random use of the site and the kiosk trips no assertion and no id conflict, and every frame settles") {
  for (const bool kiosk : {false, true}) {
    test::Random random(kiosk ? 2 : 1);
    test::Visit page(test::kPhone, {.home = "3130200", .public_address = "https://kijun.example/"});
    page.host.facts["kiosk"] = kiosk ? "1" : "";
    page.reduce_motion();  // or waiting would draw every frame of a scene
    page.open();
    for (int step = 0; step < (test::run_all() ? 2000 : 150); ++step) {
      CAPTURE(step);
      if (random.one_in(25)) page.resize(any_of(kWindows, random), static_cast<Theme>(random.below(3)));
      if (random.one_in(40)) page.wait(kiosk ? 1000 * random.below(150) : 500);
      if (!page.has("navigation")) page.wait(kDoubleTapMs);  // each step of the minute takes its time
      act(page, random);
      CAPTURE(page.host.address());
      REQUIRE(is_sound(page.stage.frame().nodes));
      REQUIRE(join(page.stage.frame().conflicts, ", ") == "");
      REQUIRE(page.most_frames < Stage::kMostFrames);
      page.stage.render();
    }
  }
}
