// The mirror says all that the canvas shows. tests/browser/accessibility.test.mjs checks where each lies.
#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/parts/choice.h"
#include "ui/state/state.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

// A table gives each cell its column's title by itself.
std::string titles_in(const UiFrame& frame) {
  std::string titles;
  for (const SemanticNode& node : frame.nodes.all())
    titles += node.role == std::string_view("columnheader") ? node.content : "";
  return titles;
}

// What is drawn, and is not in the text or an attribute of the nodes that lie over it.
std::string unsaid(const UiFrame& frame) {
  std::string lost;
  for (const UiFrame::Painted& painted : frame.painted) {
    std::string content, attributes;
    for (const SemanticNode& node : frame.nodes.all()) {
      if (!node.rect.overlaps(painted.rect)) continue;
      content += node.content;
      attributes += node.attributes + (node.role == std::string_view("cell") ? titles_in(frame) : "");
    }
    if (!contains(content + attributes, painted.text->plain)) lost += painted.text->plain + "\n";
  }
  return lost;
}

}  // namespace

TEST_CASE("in every view and language, each drawn text and control is said by its node") {
  test::Visit page({test::kPhone.x, 8000});
  page.open();
  for (const Language language : Settings().languages) {
    for (size_t view = 0; view < kViewCount; ++view) {
      const std::string address = "area=3130200&wind=22&lang=" + std::string(code_of(language)) +
                                  "&view=" + std::string(key_of(static_cast<View>(view)));
      page.go(address);
      CHECK_MESSAGE(unsaid(page.stage.frame()) == "", address);
    }
  }
}

TEST_CASE("a button whose name leaves out its label would be found") {
  test::Driver page;
  page.start([](Ui& ui) {
    const Option options[] = {{.label = "陸上", .name = "ほかの名前"}};
    choice(ui, "区域", options, 0);
  });
  CHECK(unsaid(page.stage.frame()) == "陸上\n");
}

TEST_CASE("a frame like the last changes nothing in the mirror") {
  test::Visit page;
  page.open("area=3130200&view=try&wind=22");
  page.stage.build();
  CHECK(page.mirror.update(page.stage).numbers.empty());
}
