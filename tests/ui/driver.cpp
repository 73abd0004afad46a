#include "tests/ui/driver.h"

#include <algorithm>
#include <fstream>

#include "core/base/text.h"
#include "ui/widgets/raster.h"

namespace kijun::test {
namespace {

using Kind = ui::Event::Kind;
constexpr double kFrameTime = 16;

const std::string& font_file() {
  static const std::string bytes = [] {
    std::ifstream file(KIJUN_FONT, std::ios::binary | std::ios::ate);
    std::string read(file.tellg(), '\0');
    file.seekg(0).read(read.data(), static_cast<std::streamsize>(read.size()));
    return read;
  }();
  return bytes;
}

std::string text_in(const ui::Tree& tree, int box) {
  std::string text(tree.read(tree[box].content));
  for (int i = tree[box].first; i; i = tree[i].next) text += text_in(tree, i);
  return text;
}

std::string name_of(const ui::Tree& tree, int box) {
  const std::string_view label = tree.attribute(box, "aria-label"), role = tree[box].role;
  if (!label.empty()) return std::string(label);
  return role == "pane" || role == "main" || role == "list" ? "" : text_in(tree, box);
}

}  // namespace

Driver::Driver(ui::Point window)
    : stage([this](ui::Ui& ui) {
        host.wake_time.reset();
        frame_(ui);
      }) {
  REQUIRE(stage.fonts().add(font_file()));
  stage.set_window(window, ui::Theme::Light);
}

void Driver::start(std::unique_ptr<ui::Application> application) {
  application_ = std::move(application);
  frame_ = [this](ui::Ui& ui) { application_->frame(ui); };
  settle();
}

void Driver::start(std::function<void(ui::Ui&)> frame) {
  frame_ = [frame = std::move(frame)](ui::Ui& ui) {
    ui.set_look({.strings = &strings()});
    frame(ui);
  };
  settle();
}

void Driver::resize(ui::Point window, ui::Theme theme) {
  stage.set_window(window, theme);
  settle();
}

void Driver::frame() {
  if (stage.build()) stage.build();
  constexpr int kLengths[] = {2, 2, 4, 6, 2, 4, 3, 2, 2};
  const std::vector<int32_t>& numbers = stage.patch().numbers;
  for (size_t at = 0; at < numbers.size(); at += kLengths[numbers[at]]) {
    if (numbers[at] == ui::Patch::Focus) focused = numbers[at + 1];
  }
}

// An application that asks for every next frame, as while playing, is left running after this many.
void Driver::settle() {
  frame();
  for (int eager = 0; eager < 1000;) {
    if (!host.run_one_callback()) {
      if (!host.wake_time || *host.wake_time > host.clock) return;
      ++eager;
    }
    frame();
  }
}

void Driver::wait(double milliseconds) {
  const double end = host.clock + milliseconds;
  while (host.wake_time && *host.wake_time <= end && host.clock < end) {
    host.clock = std::min(end, std::max(*host.wake_time, host.clock + kFrameTime));
    frame();
    while (host.run_one_callback()) frame();
  }
  host.clock = end;
}

void Driver::collect(int box, std::string_view role, std::string_view name, std::vector<Node>& nodes) const {
  const ui::Tree& tree = stage.tree();
  for (int i = tree[box].first; i; i = tree[i].next) {
    if (tree[i].role && (role.empty() || role == tree[i].role)) {
      Node node{tree[i].id, tree[i].role, name_of(tree, i), tree.on_screen(i), i};
      if (contains(node.name, name)) nodes.push_back(std::move(node));
    }
    collect(i, role, name, nodes);
  }
}

std::vector<Node> Driver::within(const Node& node, std::string_view role, std::string_view name) const {
  std::vector<Node> nodes;
  collect(node.id ? stage.tree().find(node.id) : node.box, role, name, nodes);
  if (!name.empty()) std::stable_partition(nodes.begin(), nodes.end(), [&](const Node& n) { return n.name == name; });
  return nodes;
}

std::vector<Node> Driver::all(std::string_view role, std::string_view name) const {
  const int top = stage.tree()[ui::Tree::kWindow].last;
  return within({.box = top == ui::Tree::kPage ? ui::Tree::kWindow : top}, role, name);
}

Node Driver::find(std::string_view role, std::string_view name) const {
  const std::vector<Node> nodes = all(role, name);
  if (nodes.empty()) FAIL("No " << role << " named " << name << " among:\n" << text());
  return nodes.front();
}

std::string Driver::attribute(const Node& node, std::string_view name) const {
  return std::string(stage.tree().attribute(stage.tree().find(node.id), name));
}

std::string Driver::text() const {
  std::string lines;
  for (const Node& node : all()) {
    if (!node.name.empty()) lines += node.role + ": " + node.name + "\n";
  }
  return lines;
}

bool Driver::shows(std::string_view part) const { return has({}, part); }

void Driver::send(ui::Event event) {
  host.input_time = host.clock;
  stage.send(std::move(event));
  settle();
}

void Driver::type(std::string_view name, std::string_view text) {
  const Node field = find(has("searchbox", name) ? "searchbox" : has("textarea", name) ? "textarea" : "textbox", name);
  send({Kind::Edit, field.id, std::string(text)});
  send({Kind::Commit, field.id, std::string(text)});
}

void Driver::enter(std::string_view name, std::string_view text) {
  send({Kind::Submit, find("searchbox", name).id, std::string(text)});
}

void Driver::slide(std::string_view name, std::string_view value) {
  send({Kind::Edit, find("slider", name).id, std::string(value)});
}

void Driver::select(std::string_view name, std::string_view option) {
  const Node list = find("combobox", name);
  const std::string labels = attribute(list, "options");
  const std::vector<std::string_view> options = split(labels, '\n');
  const auto found = std::find(options.begin(), options.end(), option);
  REQUIRE(found != options.end());
  send({Kind::Commit, list.id, std::to_string(found - options.begin())});
}

void Driver::drag(const Node& node, std::initializer_list<ui::Point> path) {
  for (const ui::Point& point : path) send({&point == path.begin() ? Kind::Down : Kind::Move, node.id, {}, point});
  send({Kind::Up, node.id, {}, *std::prev(path.end())});
}

void Driver::go(std::string_view fragment) {
  host.history.emplace_back(fragment);
  application_->address_changed();
  settle();
}

void Driver::back() {
  REQUIRE(host.history.size() > 1);
  host.history.pop_back();
  application_->address_changed();
  settle();
}

void Driver::give_file(std::string_view name, std::string text) {
  const ui::PickedFile file{static_cast<int>(host.picked.size()), std::string(name), text.size()};
  host.picked.push_back(std::move(text));
  const std::string purpose = host.picking.empty() ? "drop" : host.picking;
  host.picking.clear();
  application_->files_given(purpose, {file});
  settle();
}

std::vector<ui::Color> Driver::pixels(int ratio) {
  const ui::Point window = stage.tree().window_pixels;
  const ui::Picture& picture = stage.paint(static_cast<int>(window.x) * ratio, static_cast<int>(window.y) * ratio);
  std::vector<ui::Color> colors;
  ui::Raster().draw(picture, [&](int, int rows, const uint32_t* band) {
    for (const uint32_t rgba : std::span(band, static_cast<size_t>(rows) * picture.width)) {
      colors.push_back((rgba & 0xFF00FF00) | (rgba >> 16 & 0xFF) | (rgba & 0xFF) << 16);
    }
  });
  return colors;
}

}  // namespace kijun::test
