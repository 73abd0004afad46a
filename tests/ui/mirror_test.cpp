// The mirror says all that the canvas shows. tests/browser/accessibility.test.mjs checks where each lies.
#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/state/state.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

std::string said_by(const Tree& tree, int box) {
  std::string said(tree.read(tree[box].content));
  for (int i = tree[box].first; i; i = tree[i].next) said += said_by(tree, i);
  return said += tree.read(tree[box].attributes);
}

std::string rich_text(const Tree& tree, int box) {
  std::string text;
  for (int i = tree[box].first; i; i = tree[i].next) text += tree.read(tree[i].content);
  return text;
}

// What is drawn, and is not in the text or an attribute of its node or of something in that node.
std::string unsaid(const Tree& tree) {
  std::string lost;
  for (int index = 0; index < static_cast<int>(tree.boxes.size()); ++index) {
    if (tree[index].lights && !tree[index].role) lost += "a control with no role\n";
    if (!tree[index].text) continue;
    int node = index;
    while (!tree[node].role) node = tree[node].parent;
    const std::string_view role = tree[node].role;
    if (role == "cell") continue;  // its column's title, which a table gives by itself
    // A slider's unit is drawn in its field and read with its value.
    if (!tree.attribute(node, "data-figure").empty()) {
      while (!tree[node = tree[node].parent].role) continue;
    }
    const std::string said = role == "rich" ? rich_text(tree, node) : said_by(tree, node);
    if (!contains(said, tree[index].text->plain)) lost += tree[index].text->plain + "\n";
  }
  return lost;
}

}  // namespace

TEST_CASE("in every view and language, each drawn text and control is said by its node") {
  test::Visit page(test::kPhone);
  page.open();
  for (const Language language : Settings().languages) {
    for (size_t view = 0; view < kViewCount; ++view) {
      const std::string address = "area=3130200&wind=22&lang=" + std::string(code_of(language)) +
                                  "&view=" + std::string(key_of(static_cast<View>(view)));
      page.go(address);
      CHECK_MESSAGE(unsaid(page.stage.tree()) == "", address);
    }
  }
}

TEST_CASE("a button whose name leaves out its label would be found") {
  test::Driver page;
  page.start([](Ui& ui) {
    const Option options[] = {{.label = "陸上", .name = "ほかの名前"}};
    ui.choice("区域", options, 0);
  });
  CHECK(unsaid(page.stage.tree()) == "陸上\n");
}

TEST_CASE("a frame like the last changes nothing in the mirror") {
  test::Visit page;
  page.open("area=3130200&view=try&wind=22");
  page.stage.build();
  CHECK(page.stage.patch().numbers.empty());
}
