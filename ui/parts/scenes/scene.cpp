#include "ui/parts/scenes/scene.h"

#include <algorithm>
#include <cmath>

#include "core/report/describe.h"
#include "core/rules/controls.h"
#include "ui/parts/scenes/motion.h"
#include "ui/parts/scenes/shot.h"

namespace kijun::ui {
namespace {

constexpr float kDragMargin = 24;  // the ends of the range lie this far inside the figure

// Where a table gives no figure for a hazard, its picture follows the answer to the table's question.
SceneModel model_in_town(const Screen& s, Hazard hazard, const Weather& weather, std::optional<Input> input) {
  if (s.town != nullptr && (hazard == Hazard::Thunder || hazard == Hazard::Snowmelt)) {
    const Controls controls = controls_of(*s.town, hazard);
    const auto is_figure = [](const Control& control) { return info_of(control.input).kind == InputKind::Number; };
    if (!controls.questions.empty() && std::none_of(controls.inputs.begin(), controls.inputs.end(), is_figure)) {
      return model_of(hazard, weather, Input::Judge, name_key(controls.questions.front().words));
    }
  }
  return model_of(hazard, weather, input);
}

float units(Fixed value) { return static_cast<float>(value) / kOne; }

bool is_large(const Figure& figure) { return figure.height >= 320 && figure.width >= 600; }
float handle_size(const Figure& figure) { return std::clamp(figure.height / 22, 8.F, 16.F); }

void draw_pole(const Screen& s, const art::Shot& shot, const art::Pole& pole, std::span<const Mark> marks) {
  Figure& figure = shot.figure;
  const Palette& palette = s.ui.palette();
  const art::Brush b = shot.brush.glowing().at(pole.foot.x, pole.foot.y);
  const float half = std::max(3.F, figure.height / 90) / b.scale(), room = shot.top - pole.foot.y - 8 / b.scale();
  float height = pole.height;
  for (const Mark& mark : marks) {
    if (units(mark.value) * pole.per_unit < room) height = std::max(height, units(mark.value) * pole.per_unit);
  }
  const float edge = 1 / b.scale(), stripe = pole.stripe * (pole.stripe * b.scale() < 3 ? 10 : 1);
  b.box(-half - edge, 0, 2 * (half + edge), height + edge, 0xFF4A68A0);
  for (float y = 0; y < height; y += 2 * stripe) b.box(-half, y, 2 * half, std::min(stripe, height - y), 0xFFFFFFFF);

  // One zone's marks, from the lowest up, each label clear of the one below.
  std::vector<const Mark*> shown;
  bool zones = false;
  for (const Mark& mark : marks) {
    zones |= mark.lane != marks.front().lane;
    if (mark.lane != marks.front().lane || units(mark.value) * pole.per_unit > height) continue;
    const auto place =
        std::find_if(shown.begin(), shown.end(), [&](const Mark* other) { return other->value >= mark.value; });
    if (place == shown.end() || (*place)->value != mark.value) shown.insert(place, &mark);
  }
  const bool large = is_large(figure);
  const float line = s.ui.em() * (large ? 1.7F : 1.35F) + 1;
  float below = figure.height + line / 2 - 2 * handle_size(figure) - 4;
  for (const Mark* mark : shown) {
    const Swatch swatch = swatch_of(mark->tier);
    const Point at = b.pixel({0, units(mark->value) * pole.per_unit});
    std::string name = mark->name;
    if (large) name += " " + format_value(s.text, shot.model.input, mark->value);
    below = std::min(at.y, below - line);
    if (large && shot.model.hazard != Hazard::Wave)
      figure.line(at, {figure.width, at.y}, with_alpha(palette.outline, 0xC0), 1.5F, true);
    figure.line({at.x - 20, below}, {at.x - 6, at.y}, palette.text, 1.5F);
    figure.fill({at.x - 10, at.y - 2.5F, 20, 5}, palette.text, 2);
    figure.fill({at.x - 9, at.y - 1.5F, 18, 3}, swatch.fill);
    shot.tag(
        s.ui, {at.x - 18, below}, name,
        {.color = swatch.text, .align = Align::End, .size = large ? Size::Lead : Size::Body, .backing = swatch.fill});
  }
  if (zones && !shown.empty() && !shown.front()->lane.empty()) {
    const bool above = below > 1.5F * line + 5;  // else on the other side of the pole
    shot.tag(s.ui, {b.pixel({0, 0}).x + (above ? -18 : 14), above ? below - line : below}, shown.front()->lane,
             {.align = above ? Align::End : Align::Start});
  }
}

// Shows that the picture can be dragged, and which way.
void draw_handle(Figure& figure, const Palette& palette, Point at, bool upright) {
  const float half = handle_size(figure);
  const Point reach = upright ? Point{half, 2 * half} : Point{2 * half, half};
  at.y = std::clamp(at.y, reach.y + 3, std::max(figure.height - reach.y - 3, reach.y + 3));
  const Rect pill{at.x - reach.x, at.y - reach.y, 2 * reach.x, 2 * reach.y};
  figure.box(pill, figure.held ? palette.accent : palette.surface, palette.accent, half, 1.5F);
  for (const float side : {-half, half}) {
    Point arrow[] = {{side * 1.4F, 0}, {side * 0.5F, half / 2}, {side * 0.5F, -half / 2}};
    for (Point& corner : arrow)
      corner = upright ? Point{at.x + corner.y, at.y + corner.x} : Point{at.x + corner.x, at.y + corner.y};
    figure.polygon(arrow, figure.held ? palette.on_accent : palette.accent);
  }
}

void draw_unknown(const Screen& s, const art::Shot& shot) {
  Figure& figure = shot.figure;
  const Palette& palette = s.ui.palette();
  const float radius = std::clamp(figure.height / 7, 20.F, 56.F);
  const Point at{figure.width / 2, figure.height * 0.34F};
  figure.circle(at, radius, palette.surface, palette.unknown.text, 2);
  figure.icon(Icon::Question, Rect{at.x, at.y, 0, 0}.inset(-radius * 0.8F), palette.unknown.text);
  const bool asked = shot.model.input == Input::Judge;
  std::string words = s.text(asked ? "scene.no_answer" : "scene.no_value");
  const std::string named = s.text("scene.named", {{"input", input_label(s.text, shot.model.input)}, {"value", words}});
  if (!asked && s.ui.text_width(strip_ruby(named)) + 30 < figure.width) words = named;
  shot.tag(s.ui, {at.x, at.y + radius + 1.2F * s.ui.em()}, words,
           {.color = palette.unknown.text, .align = Align::Center, .bold = true});
}

void draw_value(const Screen& s, const art::Shot& shot, bool named) {
  const SceneModel& model = shot.model;
  std::string words = format_value(s.text, model.input, *model.value);
  named |= info_of(model.input).unit.empty() || info_of(model.input).anomaly_of != Input::End || model.assumed;
  if (named) words = input_label(s.text, model.input) + " " + words;
  const bool left = model.scenery == Scenery::Coast || model.hazard == Hazard::Fog;
  const LabelStyle style{.align = left ? Align::Start : Align::End,
                         .bold = true,
                         .size = is_large(shot.figure) ? Size::Title : Size::Body};
  const float x = left ? 6 : shot.figure.width - 6;
  const Rect plate = shot.tag(s.ui, {x, 0}, words, style);
  if (model.assumed)
    shot.tag(s.ui, {x, plate.bottom() + 0.8F * s.ui.em()}, s.text("scene.assumed"), {.align = style.align});
}

}  // namespace

std::optional<Setting> scene(const Screen& s, Hazard hazard, const Weather& weather, const SceneStyle& style) {
  const SceneModel model = model_in_town(s, hazard, weather, style.input);
  const Input input = style.input.value_or(model.input);
  const InputInfo& info = info_of(input);
  const Drag drag = info.kind == InputKind::Number && model.input != Input::Judge ? style.drag : Drag::None;
  const Fixed low = style.low < style.high ? style.low : info.low,
              high = style.low < style.high ? style.high : info.high;
  Figure figure = s.ui.figure(description_of(s.text, model), {.height = style.height, .drag = drag, .id = "scene"});
  if (!figure.visible && !figure.pointer) return {};

  const bool own = input == model.input;  // else another quantity stands in, and the marks are not for it
  const float value = units(model.value.value_or(0)), reach = std::max(own ? units(high) : 0, value);
  const art::Light light(s.ui.palette(), model.gloom, std::clamp(1400 / model.sight - 0.15F, 0.F, 1.F), !model.value);
  const bool street = model.scenery == Scenery::Street, coast = model.scenery == Scenery::Coast;
  const art::Shot shot(figure, light, model, model.value && !style.still ? animation_time(s, figure) : 0,
                       (street  ? art::street_framing
                        : coast ? art::coast_framing
                                : art::hillside_framing)(model, reach));
  const art::Pole pole = (street ? art::street : coast ? art::coast : art::hillside)(shot);
  shot.weather();
  if (pole.height > 0 && model.value) draw_pole(s, shot, pole, own ? style.marks : std::span<const Mark>());
  if (!model.value) {
    draw_unknown(s, shot);
  } else if ((style.shows_value || model.assumed || !own) && model.input != Input::Judge) {
    draw_value(s, shot, !own || is_large(figure));
  }
  shot.frame();
  if (drag == Drag::None) return {};

  // The two ends of the drag, along x or y. Snow and tide stay under the finger; the view of waves does not keep still.
  const bool upright = drag == Drag::Free && pole.height > 0;
  float from = kDragMargin, to = figure.width - kDragMargin;
  if (upright) {
    const auto level = [&](Fixed at) { return shot.brush.pixel({0, units(at) * pole.per_unit}).y; };
    from = hazard == Hazard::Wave ? figure.height - kDragMargin : level(low);
    to = hazard == Hazard::Wave ? kDragMargin : level(high);
  }
  const std::optional<Fixed> now = own                      ? model.value
                                   : weather[input].exact() ? std::optional(weather[input].low)
                                                            : std::nullopt;
  const float handle = from + (to - from) * std::clamp(units(now.value_or(low) - low) / units(high - low), 0.F, 1.F);
  if (now || !model.value) {
    draw_handle(figure, s.ui.palette(),
                upright ? Point{figure.width * 0.93F, handle}
                        : Point{std::clamp(handle, 36.F, std::max(figure.width - 36, 36.F)), figure.height},
                upright);
  }
  if (!figure.pointer || figure.pointer->phase == Pointer::Phase::Up || to == from) return {};
  const float share =
      std::clamp(((upright ? figure.pointer->at.y : figure.pointer->at.x) - from) / (to - from), 0.F, 1.F);
  const auto steps = static_cast<Fixed>(std::lround((low + share * static_cast<float>(high - low)) / info.step));
  const Fixed dragged = std::clamp(steps * info.step, low, high);
  if (dragged == now) return {};
  return Setting{input, "", dragged};
}

std::string scene_effect(const Strings& text, Hazard hazard, const Weather& weather, std::optional<Input> input) {
  return effect_of(text, model_of(hazard, weather, input));
}

}  // namespace kijun::ui
