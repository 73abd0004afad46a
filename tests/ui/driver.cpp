#include "tests/ui/driver.h"

#include <algorithm>
#include <fstream>

#include "core/base/text.h"
#include "ui/widgets/frame.h"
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

bool is_inside(const ui::Nodes& nodes, int index, int outer) {
  while (index > outer) index = nodes[index].parent;
  return index == outer;
}

std::string name_of(const ui::Nodes& nodes, int index) {
  const std::string_view label = attribute_of(nodes[index], "aria-label"), role = nodes[index].role;
  if (!label.empty()) return std::string(label);
  std::string text;
  if (role == "pane" || role == "main" || role == "list") return text;
  for (int i = index; i < nodes.size() && is_inside(nodes, i, index); ++i) text += nodes[i].content;
  return text;
}

}  // namespace

std::string_view attribute_of(const ui::SemanticNode& node, std::string_view name) {
  for (std::string_view rest = node.attributes; !rest.empty();) {
    const size_t middle = rest.find(ui::kSeparator), end = rest.find(ui::kSeparator, middle + 1);
    if (rest.substr(0, middle) == name) return rest.substr(middle + 1, end - middle - 1);
    rest.remove_prefix(end + 1);
  }
  return {};
}

Driver::Driver(ui::Point window)
    : stage([this](ui::Ui& ui) {
        host.wake_time.reset();
        frame_(ui);
      }) {
  REQUIRE(stage.fonts().add(font_file()));
  stage.set_browser({window, window});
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
  stage.set_browser({window, window, theme, stage.frame().browser.reduced_motion});
  settle();
}

void Driver::reduce_motion() {
  ui::Browser browser = stage.frame().browser;
  browser.reduced_motion = true;
  stage.set_browser(browser);
}

void Driver::frame() {
  most_frames = std::max(most_frames, stage.build());
  for (const ui::Request& request : stage.requests) {
    if (request.kind == ui::Request::Focus) focused = request.node;
  }
  mirror.update(stage);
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

std::vector<Node> Driver::collect(int first, std::string_view role, std::string_view name) const {
  const ui::Nodes& nodes = stage.frame().nodes;
  std::vector<Node> found;
  for (int i = first; i < nodes.size(); ++i) {
    if ((!role.empty() && role != nodes[i].role) || !is_inside(nodes, i, first)) continue;
    Node node{nodes[i].id, nodes[i].role, name_of(nodes, i), nodes[i].rect};
    if (contains(node.name, name)) found.push_back(std::move(node));
  }
  if (!name.empty()) std::stable_partition(found.begin(), found.end(), [&](const Node& n) { return n.name == name; });
  return found;
}

std::vector<Node> Driver::within(const Node& node, std::string_view role, std::string_view name) const {
  const ui::Nodes& nodes = stage.frame().nodes;
  const ui::SemanticNode* outer = nodes.find(node.id);
  REQUIRE_MESSAGE(outer != nullptr, node.role << " " << node.name << " is gone");
  std::vector<Node> found = collect(static_cast<int>(outer - &nodes[0]), role, name);
  std::erase_if(found, [&](const Node& inner) { return inner.id == node.id; });
  return found;
}

std::vector<Node> Driver::all(std::string_view role, std::string_view name) const {
  const ui::Nodes& nodes = stage.frame().nodes;
  int top = nodes.size() - 1;
  while (nodes[top].parent >= 0) --top;
  return collect(top, role, name);
}

Node Driver::find(std::string_view role, std::string_view name) const {
  const std::vector<Node> nodes = all(role, name);
  if (nodes.empty()) FAIL("No " << role << " named " << name << " among:\n" << text());
  return nodes.front();
}

std::string Driver::attribute(const Node& node, std::string_view name) const {
  const ui::SemanticNode* now = stage.frame().nodes.find(node.id);
  return now ? std::string(attribute_of(*now, name)) : "";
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

void Driver::reveal(const Node& node) {
  const ui::Nodes& nodes = stage.frame().nodes;
  const ui::SemanticNode* inner = nodes.find(node.id);
  REQUIRE(inner != nullptr);
  ui::Rect rect = inner->rect;
  for (int above = inner->parent; above >= 0; above = nodes[above].parent) {
    const ui::SemanticNode& pane = nodes[above];
    if (!pane.scrolls) continue;
    const float by = std::min(rect.y - pane.rect.y, std::max(rect.bottom() - pane.rect.bottom(), 0.F));
    stage.scroll(pane.id, pane.scroll + by);
    rect.y -= by;
  }
  frame();
}

void Driver::drag(const Node& node, std::initializer_list<ui::Point> path) {
  reveal(node);
  for (const ui::Point& point : path) send({&point == path.begin() ? Kind::Down : Kind::Move, node.id, {}, point});
  send({Kind::Up, node.id, {}, *std::prev(path.end())});
}

void Driver::go(std::string_view fragment) {
  host.history.emplace_back(fragment);
  application_->address_changed(false);
  settle();
}

void Driver::back() {
  REQUIRE(host.history.size() > 1);
  host.history.pop_back();
  application_->address_changed(true);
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
  const ui::Browser browser = stage.frame().browser;
  const ui::Point size{browser.window.x * ratio, browser.window.y * ratio};
  stage.set_browser({browser.window, size, browser.theme, browser.reduced_motion});
  stage.build();
  std::vector<ui::Color> colors;
  ui::Raster().draw(stage.render(), stage.frame().palette->page, [&](int, int rows, const uint32_t* band) {
    for (const uint32_t rgba : std::span(band, static_cast<size_t>(rows * size.x))) {
      colors.push_back(ui::packed(rgba));
    }
  });
  stage.set_browser(browser);
  frame();
  return colors;
}

}  // namespace kijun::test
