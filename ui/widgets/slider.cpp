// The stepper-slider: − and +, direct entry, and a track that shows the thresholds.
#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kThumb = 13, kRailY = 22, kBand = 12;

class Slider {
 public:
  Slider(Ui& ui, UiFrame& frame, std::string_view label, std::optional<Fixed> value, const SliderStyle& style)
      : ui_(ui),
        frame_(frame),
        palette_(*frame.palette),
        label_(label),
        value_(value),
        style_(style),
        step_(std::max(style.step, 1)),
        least_(style.least.value_or(style.low)),
        most_(std::max(least_, style.most.value_or(style.high))),
        high_(std::max(style.low, style.high)),
        start_(style.start.value_or(std::clamp(0, style.low, high_))) {}

  SliderResult build() {
    const Scope whole = ui_.stack({.id = style_.id, .region = Region::Group, .name = label_, .gap = 2});
    if (ui_.width() >= ui_.em() * 28) {
      const Scope line = ui_.columns({1, ui_.em() * 17}, {.gap = 8, .middle = true});
      add_caption(false);
      add_stepper();
    } else {
      add_caption(true);
      ui_.space(1);
      add_stepper();
    }
    if (is_wrong()) {
      show_error(frame_, field_,
                 frame_.say("widgets.out_of_range", {{"least", format_fixed(least_)}, {"most", format_fixed(most_)}}));
    }
    if (style_.track) add_track();
    return result_;
  }

 private:
  void set(std::optional<Fixed> value) {
    if (value != value_ || (value && style_.provisional)) result_ = {true, value};
  }
  bool is_typed_in() const { return field_ >= 0 && frame_.typing.field == frame_.nodes[field_].id; }
  bool is_wrong() const { return frame_.typing.wrong && is_typed_in(); }
  void move_to(int64_t value) {
    if (is_typed_in()) frame_.typing = {};
    set(static_cast<Fixed>(std::clamp<int64_t>(value, least_, most_)));
  }
  std::string figure(Fixed value) const { return format_fixed(value, step_ % kOne ? 1 : 0); }

  void add_caption(bool one_line) {
    const Scope caption = one_line ? ui_.row({.align = Align::Between})
                                   : ui_.stack({.gap = 0, .min_height = ui_.em() * 3, .middle = true});
    ui_.text(label_, {.bold = true});
    if (!style_.note.empty()) ui_.text(style_.note, {.tone = Tone::Muted});
  }

  bool add_step_button(const char* key, Icon icon, Emphasis emphasis, bool disabled) {
    const Control button =
        add_button(frame_, frame_.say(key, {{"name", label_}}),
                   {.emphasis = emphasis, .icon = icon, .icon_only = true, .id = key, .disabled = disabled});
    if (emphasis == Emphasis::Normal) frame_.nodes[button.node].set("data-repeats", "true");
    return button.pressed;
  }

  // To the next multiple of the step, so that a typed 22.3 goes to 23 or 22.
  int64_t stepped(int direction) const {
    if (!value_) return start_;
    const int64_t past = ((int64_t{*value_} - style_.low) % step_ + step_) % step_;
    return *value_ - past + (direction > 0 ? step_ : past > 0 ? 0 : -step_);
  }

  void add_stepper() {
    const float side = std::max(kTarget, icon_side(frame_) + 8);
    const Scope line =
        style_.clearable ? ui_.columns({side, 1, side, side}, {.gap = 4}) : ui_.columns({side, 1, side}, {.gap = 4});
    const bool less = add_step_button("widgets.less", Icon::Minus, Emphasis::Normal, value_ && *value_ <= least_);
    add_value();
    const bool more = add_step_button("widgets.more", Icon::Plus, Emphasis::Normal, value_ && *value_ >= most_);
    if (less || more) move_to(stepped(more ? 1 : -1));
    if (style_.clearable &&
        add_step_button("widgets.clear", Icon::Cross, Emphasis::Quiet, !value_ || style_.provisional)) {
      frame_.typing = {};
      set({});
    }
  }

  void add_value() {
    if (!style_.shown.empty()) {
      const Scope box = ui_.stack({.align = Align::Center, .middle = true});
      return ui_.text(value_ ? std::string(style_.shown) : frame_.say("widgets.unset"), {.bold = true});
    }
    const std::string unset = value_ ? "" : frame_.say("widgets.unset");
    const Passage& shown = value_ ? frame_.set(figure(*value_), {.size = Size::Lead, .bold = true}) : frame_.set(unset);
    const Face face{.padding = {shown.widest / 2 + 4, shown.line_height / 2}, .hugs = false};
    const Control input = input_item(frame_, "textbox", label_, value_ ? figure(*value_) : "", face, false, !value_);
    field_ = input.node;
    SemanticNode& node = frame_.nodes[field_];
    node.set("data-figure", "true");
    // The number pad of an iPhone has no minus sign.
    if (least_ >= 0) node.set("inputmode", "decimal");
    node.set("placeholder", value_ ? style_.unit : unset);
    if (const Event* event = frame_.event_for(field_)) take_typing(*event);

    Figure surface(frame_, input.rect);
    const Passage& unit = frame_.set(value_ || surface.width > ui_.em() * 17 ? style_.unit : "");
    const float x = std::max((surface.width - shown.widest - (unit.widest > 0 ? unit.widest + 6 : 0)) / 2, 4.F);
    const float middle = surface.height / 2;
    paint_line(surface, shown, {x, middle + shown.middle - shown.line_height / 2},
               value_ && !style_.provisional ? palette_.text : palette_.muted);
    paint_line(surface, unit, {x + shown.widest + 6, middle}, palette_.muted);
    if (is_wrong()) surface.stroke({0, 0, surface.width, surface.height}, palette_.error.text, 2, kRadius);
  }

  // Each keystroke counts at once; one that spoils the figure brings back the value from before the typing.
  void take_typing(const Event& event) {
    Typing& typing = frame_.typing;
    if (typing.field != event.node || !typing.open) typing = {event.node, value_};
    typing.open = event.kind == Event::Kind::Edit;
    std::string text = replace_all(replace_all(normalize(event.text), "ー", "-"), "。", ".");
    if (!style_.unit.empty()) text = replace_all(text, normalize(style_.unit), "");
    std::string_view typed = trim(text);
    if (typed.ends_with('.')) typed.remove_suffix(1);
    const std::optional<Fixed> parsed = parse_fixed(typed);
    const bool good = parsed ? *parsed >= least_ && *parsed <= most_ : typed.empty() && style_.clearable;
    const bool unfinished =
        typing.open && (typed.empty() || typed == "-" || (parsed && *parsed >= 0 && *parsed < least_));
    typing.wrong = !good && !unfinished;
    set(good && !unfinished ? parsed : typing.before);
  }

  float x_of(Fixed value) const {
    const float share = high_ > style_.low ? (static_cast<float>(value) - style_.low) / (high_ - style_.low) : 0;
    return kThumb + std::clamp(share, 0.F, 1.F) * (width_ - 2 * kThumb);
  }

  void add_track() {
    std::vector<std::string_view> lanes;
    for (const Mark& mark : style_.marks) {
      if (std::find(lanes.begin(), lanes.end(), mark.lane) == lanes.end()) lanes.push_back(mark.lane);
    }
    const float pitch = kBand + ui_.em() * 1.5F + 2,
                first = lanes.size() > 1 ? kRailY + kThumb + 4 : kRailY - kBand / 2;
    const float first_gap = lanes.size() == 1 ? kThumb - kBand / 2 : 0;
    const Rect rect =
        place(frame_, offer(frame_, 0, false), std::max(kTarget, first + first_gap + pitch * lanes.size()));
    Figure surface(frame_, rect);
    width_ = surface.width;
    if (lanes.size() != 1) {
      surface.fill({kThumb, kRailY - 3, width_ - 2 * kThumb, 6}, palette_.outline, 3);
      if (value_) surface.fill({kThumb, kRailY - 3, x_of(*value_) - kThumb, 6}, palette_.accent, 3);
    }
    for (size_t i = 0; i < lanes.size(); ++i)
      draw_lane(surface, lanes[i], first + i * pitch, first_gap, lanes.size() > 1);
    if (style_.bracket) draw_bracket(surface, *style_.bracket);
    add_range(add_grab(rect), rect);
    const Point thumb{x_of(value_.value_or(start_)), kRailY};
    value_ ? surface.circle(thumb, 4, palette_.on_accent) : surface.circle(thumb, kThumb - 2, 0, palette_.outline, 2);
    placed(frame_, rect, {});
  }

  void draw_bracket(Figure& surface, const Bracket& bracket) {
    const float left = x_of(bracket.low) - 1, right = std::max(x_of(bracket.high) + 1, left + 6);
    const Rect box{left, kRailY - kThumb, right - left, 2 * kThumb};
    surface.fill(box, with_alpha(palette_.accent, 0x38), 4);
    surface.stroke(box, palette_.text, 2, 4, bracket.unsure);
    const bool after = right + ui_.text_width(bracket.label) + 12 <= width_;
    surface.label({after ? right + 8 : left - 8, kRailY}, bracket.label,
                  {.align = after ? Align::Start : Align::End, .bold = true, .backing = palette_.surface});
    description_ += strip_ruby(bracket.label) + " " + figure(bracket.low) + "-" + figure(bracket.high) +
                    std::string(style_.unit) + "; ";
  }

  // ImGui's slider, over the rail. It works in shares of the track, which are then rounded to a step.
  NodeId add_grab(Rect rect) {
    float share = width_ > 2 * kThumb ? (x_of(value_.value_or(start_)) - kThumb) / (width_ - 2 * kThumb) : 0;
    const Reach reach(frame_, rect);
    ImGui::BeginGroup();
    frame_.move_to({rect.x, rect.y + kRailY - kThumb});
    const float side = frame_.px(2 * kThumb), font = std::min(ImGui::GetFontSize(), side);
    ImGui::PushFont(nullptr, font);
    ImGui::PushStyleVarY(ImGuiStyleVar_FramePadding, (side - font) / 2);
    ImGui::PushStyleVar(ImGuiStyleVar_GrabMinSize, side - 4);  // ImGui leaves 2 pixels around it
    ImGui::PushStyleVar(ImGuiStyleVar_GrabRounding, side);
    // While it is held, ImGui would draw it under the pointer rather than on the step.
    ImGui::PushStyleColor(ImGuiCol_SliderGrab, packed(value_ ? palette_.accent : palette_.surface));
    ImGui::PushStyleColor(ImGuiCol_SliderGrabActive, 0);
    ImGui::SetNextItemWidth(frame_.px_size(rect).x);
    frame_.push_control("track", label_);
    ImGui::SliderFloat("##", &share, 0, 1, "", ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
    ImGui::PopID();
    const NodeId id = ImGui::GetItemID();
    if (ImGui::IsItemActive()) {
      frame_.pen().circle({rect.x + x_of(value_.value_or(start_)), rect.y + kRailY}, kThumb, palette_.accent);
      if (ImGui::IsItemActivated() || ImGui::GetIO().MouseDelta.x != 0) {
        move_to(
            std::min<int64_t>(style_.low + std::llround(double{share} * (high_ - style_.low) / step_) * step_, high_));
      }
    }
    ImGui::PopStyleColor(2);
    ImGui::PopStyleVar(3);
    ImGui::PopFont();
    frame_.reserve(rect);
    ImGui::EndGroup();
    return id;
  }

  void draw_lane(Figure& surface, std::string_view lane, float y, float gap, bool pointer) {
    std::vector<const Mark*> marks;  // from left to right
    for (const Mark& mark : style_.marks) {
      if (mark.lane != lane) continue;
      marks.insert(std::find_if(marks.begin(), marks.end(), [&](const Mark* m) { return m->value > mark.value; }),
                   &mark);
    }
    const Rect band{kThumb, y, width_ - 2 * kThumb, kBand};
    surface.fill(band, palette_.sunken);
    for (size_t tier = 0; tier < kTierCount; ++tier) {
      const Mark *rising = nullptr, *falling = nullptr;
      for (const Mark* mark : marks) {
        if (static_cast<size_t>(mark->tier) != tier) continue;
        if (mark->falling) falling = mark;
        if (!mark->falling && !rising) rising = mark;
      }
      const Color color = swatch_of(static_cast<Tier>(tier)).fill;
      const auto paint = [&](float from, float to) { surface.fill({from, y, to - from, kBand}, color); };
      if (rising && falling && rising->value <= falling->value) {
        paint(x_of(rising->value), x_of(falling->value));
      } else {
        if (rising) paint(x_of(rising->value), band.right());
        if (falling) paint(band.x, x_of(falling->value));
      }
    }
    surface.stroke(band, palette_.outline);
    for (const Mark* mark : marks) surface.fill({x_of(mark->value) - 1, y, 2, kBand + 3}, palette_.text);
    if (pointer && value_) surface.circle({x_of(*value_), y + kBand / 2}, 6, palette_.accent, palette_.surface, 2);
    label_lane(surface, lane, marks, y + kBand + gap + ui_.em() * 0.75F + 1);
  }

  // The figures come first, then the lane's name in the widest gap at an end, then the tiers' names where they fit.
  void label_lane(Figure& surface, std::string_view lane, const std::vector<const Mark*>& marks, float y) {
    const float name_width = lane.empty() ? 0 : ui_.text_width(lane) + 8;
    const bool name_first = x_of(marks.front()->value) - 12 >= std::min(name_width, width_ - x_of(marks.back()->value));
    float left = name_first ? name_width : 0;
    const float right = width_ - (name_first ? 0 : name_width);
    if (!lane.empty())
      surface.label({name_first ? 0 : width_, y}, lane, {palette_.muted, name_first ? Align::Start : Align::End});
    for (size_t i = 0; i < marks.size(); ++i) {
      const Mark& mark = *marks[i];
      const std::string tier = strip_ruby(mark.name);
      const std::string text = figure(mark.value);
      description_ +=
          std::string(lane) + (lane.empty() ? "" : " ") + tier + " " + text + std::string(style_.unit) + "; ";
      if (!style_.shown.empty() || (i > 0 && marks[i - 1]->value == mark.value)) continue;
      const float width = ui_.text_width(text) + 2;
      const float x = std::max(left, std::min(x_of(mark.value) - width / 2, right - width));
      if (x + width > right + 1) continue;
      surface.label({x, y}, text, {.bold = true});
      const float name = ui_.text_width(tier) + 3;
      const float limit = i + 1 < marks.size() ? x_of(marks[i + 1]->value) - ui_.em() * 1.2F : right;
      const float at = mark.falling ? x - name : x + width + 2;
      const bool named = mark.falling ? at >= left : at + name <= limit;
      if (named) surface.label({at, y}, tier, {palette_.muted});
      left = x + width + 6 + (named && !mark.falling ? name : 0);
    }
  }

  // The browser's own slider, for the keyboard and screen readers.
  void add_range(NodeId id, Rect rect) {
    const int track = frame_.record(id, "track", rect);
    frame_.nodes[track].set("data-drag", "sideways");
    const int index = frame_.nodes.add(frame_.node_id(frame_.claim("slider")), "slider", track, rect);
    SemanticNode& range = frame_.nodes[index];
    range.focusable = true;
    range.set("aria-label", label_);
    range.set("min", format_fixed(style_.low));
    range.set("max", format_fixed(high_));
    range.set("step", format_fixed(step_));
    range.set("value", format_fixed(value_.value_or(start_)));
    std::string said = !value_                ? frame_.say("widgets.unset")
                       : style_.shown.empty() ? figure(*value_) + " " + std::string(style_.unit)
                                              : std::string(style_.shown);
    if (!style_.note.empty()) said.append(" ").append(style_.note);
    range.set("aria-valuetext", trim(said));
    if (style_.shown.empty()) range.set("aria-description", description_);
    const Event* event = frame_.event_for(index);
    if (const std::optional<Fixed> moved = event ? parse_fixed(event->text) : std::nullopt) move_to(*moved);
  }

  Ui& ui_;
  UiFrame& frame_;
  const Palette& palette_;
  std::string_view label_;
  std::optional<Fixed> value_;
  const SliderStyle& style_;
  Fixed step_, least_, most_, high_, start_;
  int field_ = -1;
  float width_ = 0;
  std::string description_;
  SliderResult result_;
};

}  // namespace

SliderResult Ui::slider(std::string_view label, std::optional<Fixed> value, const SliderStyle& style) {
  return Slider(*this, frame_, label, value, style).build();
}

}  // namespace kijun::ui
