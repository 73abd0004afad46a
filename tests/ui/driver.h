// Runs the interface with no browser, and operates it as a user would: by role and name.
//
//   Driver page;
//   page.host.site = …;  page.host.history = {"area=3130200"};
//   page.start(ui::make_application(page.host));
//   page.press("button", "ためす");
//   page.type("平均風速", "22");
//   CHECK(page.shows("暴風警報の基準に達します"));
#pragma once

#include "tests/support/support.h"
#include "tests/ui/fake_host.h"
#include "ui/widgets/stage.h"
#include "web/app/mirror.h"

namespace kijun::test {

struct Node {
  ui::NodeId id = 0;
  std::string role;  // ARIA's; paragraphs and badges are "text", or "rich" with a "span" for each part
  std::string name;  // its label, or else the text in it
  ui::Rect rect;     // on the screen
};

std::string_view attribute_of(const ui::SemanticNode& node, std::string_view name);

class Driver {
 public:
  explicit Driver(ui::Point window = {1280, 800});

  FakeHost host;
  ui::Stage stage;
  web::Mirror mirror;

  void start(std::unique_ptr<ui::Application> application);
  void start(std::function<void(ui::Ui&)> frame);  // widgets alone, in Japanese
  ui::Application& application() { return *application_; }
  void resize(ui::Point window, ui::Theme theme = ui::Theme::Light);
  void reduce_motion();

  // Every action ends with this: frames and callbacks run until none is due.
  void settle();
  void wait(double milliseconds);

  // A name matches by being contained; an exact match goes first. An empty role is any. A dialog hides the page.
  std::vector<Node> all(std::string_view role = {}, std::string_view name = {}) const;
  std::vector<Node> within(const Node& node, std::string_view role = {}, std::string_view name = {}) const;
  Node find(std::string_view role, std::string_view name = {}) const;  // the test fails if there is none
  bool has(std::string_view role, std::string_view name = {}) const { return !all(role, name).empty(); }
  std::string attribute(const Node& node, std::string_view name) const;  // "checked", "value", "aria-expanded"
  std::string text() const;                                              // all names, one a line
  bool shows(std::string_view part) const;
  int most_frames = 0;     // that it has taken for sizes to settle
  ui::NodeId focused = 0;  // by the application's last request

  void press(const Node& node) { send({ui::Event::Kind::Press, node.id}); }
  void press(std::string_view role, std::string_view name) { press(find(role, name)); }
  void type(std::string_view name, std::string_view text);   // into a textbox or searchbox, then leaves it
  void enter(std::string_view name, std::string_view text);  // into a searchbox, then presses Enter
  void slide(std::string_view name, std::string_view value);
  void select(std::string_view name, std::string_view option);
  void key(const Node& node, std::string_view key) { send({ui::Event::Kind::Key, node.id, std::string(key)}); }
  void drag(const Node& node, std::initializer_list<ui::Point> path);  // one point is a tap
  void reveal(const Node& node);                                       // scrolls it into view, as a drag does first
  void send(ui::Event event);
  void go(std::string_view fragment);
  void back();
  void give_file(std::string_view name, std::string text);  // to the open file dialog, or else by dropping it

  std::vector<ui::Color> pixels(int ratio = 1);  // of the whole window, row by row

 private:
  void frame();
  std::vector<Node> collect(int first, std::string_view role, std::string_view name) const;

  std::unique_ptr<ui::Application> application_;
  std::function<void(ui::Ui&)> frame_;
};

}  // namespace kijun::test
