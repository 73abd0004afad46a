#include "ui/parts/scenes/scene.h"

#include <algorithm>
#include <cmath>

#include "core/rules/controls.h"
#include "core/rules/describe.h"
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
  b.box(-half - edge, 0, 2 * (half + edge), height + edge, 0xFF38466B);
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
  const float line = s.ui.em() * 1.25F + 3;
  float below = figure.height + line / 2 - 2 * handle_size(figure) - 4;
  for (const Mark* mark : shown) {
    const Swatch swatch = swatch_of(mark->tier);
    const Point at = b.pixel({0, units(mark->value) * pole.per_unit});
    const std::string name = zones ? mark->lane + " " + mark->name : mark->name;
    below = std::min(at.y, below - line);
    const Point end{std::max(at.x - 18, s.ui.text_width(strip_ruby(name)) + 8), below};
    figure.line(end, {at.x - 6, at.y}, palette.text, 1.5F);
    figure.fill({at.x - 8, at.y - 2.5F, 16, 5}, palette.text, 2);
    figure.fill({at.x - 7, at.y - 1.5F, 14, 3}, swatch.fill);
    const Rect plate = figure.label(end, name, {.color = swatch.text, .align = Align::End, .backing = swatch.fill});
    figure.stroke({plate.x - 3, plate.y, plate.width + 6, plate.height}, palette.text, 1, 3);
  }
}

// Shows that the picture can be dragged, and which way.
void draw_handle(Figure& figure, const Palette& palette, Point at, bool upright) {
  const float half = handle_size(figure);
  const Point reach = upright ? Point{half, 2 * half} : Point{2 * half, half};
  at.y = std::clamp(at.y, reach.y + 3, std::max(figure.height - reach.y - 3, reach.y + 3));
  const Rect pill{at.x - reach.x, at.y - reach.y, 2 * reach.x, 2 * reach.y};
  figure.fill(pill, figure.held ? palette.accent : palette.surface, half);
  figure.stroke(pill, palette.accent, 1.5F, half);
  for (const float side : {-half, half}) {
    Point arrow[] = {{side * 1.4F, 0}, {side * 0.5F, half / 2}, {side * 0.5F, -half / 2}};
    for (Point& corner : arrow)
      corner = upright ? Point{at.x + corner.y, at.y + corner.x} : Point{at.x + corner.x, at.y + corner.y};
    figure.polygon(arrow, figure.held ? palette.on_accent : palette.accent);
  }
}

void draw_caption(const Screen& s, Figure& figure, const SceneModel& model, bool named) {
  const Palette& palette = s.ui.palette();
  if (!model.value) {
    const float radius = std::clamp(figure.height / 7, 20.F, 56.F);
    const Point at{figure.width / 2, figure.height * 0.34F};
    figure.circle(at, radius, palette.surface, palette.unknown.text, 2);
    figure.icon(Icon::Question, Rect{at.x, at.y, 0, 0}.inset(-radius * 0.8F), palette.unknown.text);
    figure.label({at.x, at.y + radius + s.ui.em()}, s.text("scene.no_value"),
                 {.color = palette.unknown.text, .align = Align::Center, .bold = true, .backing = palette.surface});
    return;
  }
  std::string words = format_value(s.text, model.input, *model.value);
  named |= info_of(model.input).unit.empty() || info_of(model.input).anomaly_of != Input::End;
  if (named) words = input_label(s.text, model.input) + " " + words;
  if (model.assumed) words = s.text("scene.assumed", {{"value", words}});
  const bool left = model.scenery == Scenery::Coast || model.hazard == Hazard::Fog,
             large = figure.height >= 320 && !named;
  figure.label({left ? 12 : figure.width - 12, s.ui.em() * (large ? 1.1F : 0.65F) + 7}, words,
               {.color = palette.text,
                .align = left ? Align::Start : Align::End,
                .bold = true,
                .size = large ? Size::Title : Size::Body,
                .backing = palette.surface});
}

}  // namespace

std::optional<Setting> scene(const Screen& s, Hazard hazard, const Weather& weather, const SceneStyle& style) {
  const SceneModel model = model_in_town(s, hazard, weather, style.input);
  const Input input = style.input.value_or(model.input);
  const InputInfo& info = info_of(input);
  const Drag drag = info.kind == InputKind::Number && model.input != Input::Judge ? style.drag : Drag::None;
  const Fixed low = style.low < style.high ? style.low : info.low,
              high = style.low < style.high ? style.high : info.high;
  Figure figure =
      s.ui.figure(strip_ruby(description_of(s.text, model)), {.height = style.height, .drag = drag, .id = "scene"});
  if (!figure.visible && !figure.pointer) return {};

  const bool own = input == model.input;  // else another quantity stands in, and the marks are not for it
  const float value = units(model.value.value_or(0)), reach = std::max(own ? units(high) : 0, value);
  const art::Light light(s.ui.palette(), model.gloom, std::clamp(1400 / model.sight - 0.15F, 0.F, 1.F), !model.value);
  const bool street = model.scenery == Scenery::Street, coast = model.scenery == Scenery::Coast;
  const art::Shot shot(figure, light, model, model.value ? animation_time(s, figure) : 0,
                       (street  ? art::street_framing
                        : coast ? art::coast_framing
                                : art::hillside_framing)(model, reach));
  const art::Pole pole = (street ? art::street : coast ? art::coast : art::hillside)(shot);
  shot.weather();
  if (pole.height > 0 && model.value) draw_pole(s, shot, pole, own ? style.marks : std::span<const Mark>());
  if (!model.value || ((style.shows_value || model.assumed || !own) && model.input != Input::Judge))
    draw_caption(s, figure, model, !own);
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
  const std::optional<Fixed> now = own ? model.value : std::nullopt;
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
