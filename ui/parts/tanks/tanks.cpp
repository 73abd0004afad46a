#include "ui/parts/tanks/tanks.h"

#include <algorithm>
#include <cmath>

#include "core/grid/practice.h"
#include "core/report/ladder.h"
#include "core/rules/rule.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/stepper.h"
#include "ui/parts/tanks/views.h"

namespace kijun::ui {
namespace {

constexpr int kHoursPerPress = 2;
constexpr double kLongAgo = -1e6;  // a rain that began then has played to its end

std::optional<Fixed> visitors_total(const State& state) {
  const Fixed total =
      state.trial.rain_total > 0 ? state.trial.rain_total : state.scenario.get(Input::Rain24h).value_or(0);
  return total > 0 ? std::optional(total) : std::nullopt;
}

std::string rain_name(const Screen& s, const TanksMoment& moment, Rainfall rainfall) {
  constexpr const char* kNames[] = {"tanks.rain.own", "tanks.rain.burst", "tanks.rain.day", "tanks.rain.steady",
                                    "tanks.rain.typhoon"};
  return s.text(kNames[static_cast<size_t>(rainfall)], {{"total", rounded(moment.mm)}});
}

// The three paces, the typhoon, and any rain that the visitor has poured.
std::vector<ComparedRain> compared_rains(const Screen& s, const TanksMoment& moment) {
  const Palette& palette = s.ui.palette();
  const Color colors[] = {palette.series[2], palette.series[0], palette.series[1], palette.muted};
  std::vector<ComparedRain> rains;
  for (const Rainfall rainfall : {Rainfall::Burst, Rainfall::Day, Rainfall::Steady, Rainfall::Typhoon}) {
    rains.push_back({rainfall, rain_name(s, moment, rainfall), colors[rains.size()], course_of({rainfall}, moment.mm)});
  }
  const TanksState& state = s.state.tanks;
  if (!state.wet.empty()) {
    // While the cloud is held, the rain to come is not yet known.
    const int hours = state.pouring ? static_cast<int>(moment.head.hour) : kTankHours;
    rains.push_back({Rainfall::Own, rain_name(s, moment, Rainfall::Own), palette.series[3], moment.course, hours});
  }
  return rains;
}

std::string peak_of(const Course& course) { return rounded(course.tanks[course.peak].index()); }

std::string moral_of(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains) {
  const Course& typhoon = rains[3].course;
  return s.text("tanks.moral", {{"total", rounded(moment.mm)},
                                {"burst", peak_of(rains[0].course)},
                                {"steady", peak_of(rains[2].course)},
                                {"typhoon", peak_of(typhoon)},
                                {"hours", typhoon.rain_ends},
                                {"rain", rounded(typhoon.fallen_by(kTankHours))}});
}

void play(const Screen& s, Rainfall rainfall) { s.emit(TanksAction{PlayRainfall{rainfall, s.host.now()}}); }

void rain_button(const Screen& s, const TanksMoment& moment, Rainfall rainfall, std::string_view detail = {}) {
  const std::string id = std::to_string(static_cast<int>(rainfall));
  const ButtonStyle style{.wide = !detail.empty(), .detail = detail, .id = id, .pressed = moment.rainfall == rainfall};
  if (s.ui.button(rain_name(s, moment, rainfall), style)) play(s, rainfall);
}

// A new total shows at once, at the peak of the pace that is chosen.
void total_control(const Screen& s, const TanksMoment& moment) {
  const Stepped set =
      stepper(s.ui, s.text, s.text("tanks.your_total"), moment.total.value_or(whole(static_cast<int>(kExampleRain))),
              {.low = whole(10),
               .high = whole(800),
               .step = whole(10),
               .least = kOne,
               .most = info_of(Input::Rain24h).max,
               .unit = "mm",
               .note = moment.total ? std::string_view() : s.text("tanks.example"),
               .provisional = !moment.total,
               .clearable = false});
  if (!set || !set.value) return;
  const bool paced = moment.rainfall != Rainfall::Own && moment.rainfall != Rainfall::Typhoon;
  s.emit(TrialAction(SetRainTotal{*set.value}));
  s.emit(TanksAction{PlayRainfall{paced ? moment.rainfall : Rainfall::Day, kLongAgo}});
}

void pace_choice(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains) {
  const std::string& title = s.text("tanks.pace");
  auto group = s.ui.stack({.region = Region::Group, .name = title, .gap = 6});
  {
    auto line = s.ui.row();
    s.ui.text(title, {.bold = true});
    s.ui.tag(label_of(s.text, report::MarkKind::Assumed));
  }
  auto buttons = s.ui.tiles(std::max(9 * s.ui.em(), s.ui.width() / 2 - 6), {.gap = 6});
  for (const ComparedRain& rain : rains.first(4)) {
    rain_button(s, moment, rain.rainfall, s.text("tanks.peak", {{"index", peak_of(rain.course)}}));
  }
}

void pour_button(const Screen& s, const TanksMoment& moment) {
  if (s.ui.button(s.text("tanks.pour"), {.emphasis = Emphasis::Primary, .icon = Icon::Rain})) {
    pour_hours(s, moment, kHoursPerPress);
  }
}

// Said once a rain has stopped, and not at each frame of it.
void announce_rest(const Screen& s, const TanksMoment& moment) {
  const bool resting = !moment.head.moving && moment.head.hour > 0;
  s.ui.announce(resting ? moment.status + " / " + s.text("tanks.total") + " " + rounded(moment.tanks.index()) : "");
}

struct TownCurves {
  std::string cell;
  std::vector<ThresholdCurve> curves;
  report::Marks marks;
};

// The curves that the town's table judges its lowest cell by, lowered as a provisional threshold lowers them.
TownCurves curves_in(const Screen& s) {
  if (s.town == nullptr || s.annexes == nullptr) return {};
  const std::string cell = s.annexes->most_exposed_cell();
  std::vector<ThresholdCurve> curves;
  report::Marks marks;
  for (const Tier tier : {Tier::Advisory, Tier::Urgent}) {
    const Product& product = *find_product(Hazard::Landslide, tier);
    for (const uint16_t index : s.town->products[index_of(product)].criteria) {
      const Criterion& criterion = s.town->criteria[index];
      if (!criterion.rule) continue;
      for_each_node(criterion.rule->root, [&](const Node& node) {
        if (node.kind != NodeKind::Lookup || node.annex.cluster != 0 || !s.annexes->part(node.annex.annex)) return;
        std::vector<Fixed> curve = s.annexes->curve(node.annex.annex, cell);
        if (curve.empty() || (!curves.empty() && curves.back().tier == tier)) return;
        for (Fixed& value : curve) {
          if (value != kNoThreshold) value = value / 100 * node.annex.percent;
        }
        curves.push_back({tier, report::rung_name(s.text, product), std::move(curve)});
        report::add_new(marks, report::marks_of(*s.town, product, criterion));
      });
    }
  }
  // What is assumed of these cells is about lead times, which no chart here shows.
  return {cell, std::move(curves), report::without(std::move(marks), report::MarkKind::Assumed)};
}

bool reaches_curve(const ComparedRain& rain, const ThresholdCurve& curve) {
  for (int hour = 0; hour <= rain.hours; ++hour) {
    const Fixed threshold = curve.at(rain.course.rain[hour]);
    if (threshold != kNoThreshold && rain.course.tanks[hour].index() * kOne >= threshold) return true;
  }
  return false;
}

void no_curve(const Screen& s) {
  auto box = s.ui.stack({.surface = Surface::Unknown, .gap = 8});
  s.ui.text(s.text("tanks.no_curve"));
  if (s.state.piece != Piece::None) return;
  if (s.library.has_table(kPracticeArea) && s.state.area != kPracticeArea && s.ui.button(s.text("tanks.practice"))) {
    s.emit(ChooseArea{std::string(kPracticeArea)});
  }
}

void town_curves(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains,
                 const TownCurves& town) {
  const auto& [cell, curves, marks] = town;
  if (curves.empty()) return no_curve(s);
  s.ui.text(s.text("tanks.curves", {{"town", town_name(s, s.state.area)}, {"cell", cell}}));
  curve_chart(s, moment, rains, curves);
  {
    auto list = s.ui.list({}, 2);
    for (const ComparedRain& rain : rains) {
      const auto highest =
          std::find_if(curves.rbegin(), curves.rend(), [&](const auto& curve) { return reaches_curve(rain, curve); });
      s.ui.text(highest == curves.rend() ? s.text("tanks.reaches_none", {{"rain", rain.name}})
                                         : s.text("tanks.reaches", {{"rain", rain.name}, {"level", highest->name}}));
    }
  }
  s.ui.text(s.text("tanks.caveat"), {.tone = Tone::Muted});
  mark_notes(s, marks);
}

void picture_button(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains,
                    const TownCurves& town) {
  const auto weather = [&] {
    std::vector<std::string> lines = {moral_of(s, moment, rains), s.text("tanks.assumed")};
    if (!town.curves.empty()) lines.push_back(s.text("tanks.cell", {{"cell", town.cell}}));
    for (const report::MarkNote& note : report::notes_of(s.text, town.marks)) lines.push_back(note.why);
    return lines;
  };
  const auto draw = [&](const Screen& paper) {
    draw_tanks(paper, moment, 400, town.curves);
    time_chart(paper, moment, rains);
  };
  save_picture_button(s, {s.text("tanks.subject"), weather, draw});
}

}  // namespace

std::string rounded(double value) { return std::to_string(std::lround(value)); }

TanksMoment::TanksMoment(const Screen& s, bool opens_on_total)
    : total(visitors_total(s.state)), mm(total ? static_cast<float>(*total) / kOne : kExampleRain) {
  const TanksState day{.rainfall = Rainfall::Day, .since = kLongAgo, .running = true};
  const TanksState& state = opens_on_total && total && s.state.tanks == TanksState() ? day : s.state.tanks;
  rainfall = state.rainfall;
  course = course_of(state, mm);
  head = playhead_of(state, course, s.host.now(), s.ui.reduced_motion());
  tanks = course.at(head.hour);
  status = s.text("tanks.status", {{"hours", rounded(head.hour)}, {"rain", rounded(course.fallen_by(head.hour))}});
}

void pour_hours(const Screen& s, const TanksMoment& moment, int hours) {
  const Tanks& now = moment.tanks;
  s.emit(TanksAction{PourRain{moment.head.hour, {now.first, now.second, now.third}, s.host.now(), hours}});
}

void tanks_picture(const Screen& s, float height, bool with_pour_button, bool with_curves) {
  const TanksMoment moment(s, false);
  const TownCurves town = with_curves ? curves_in(s) : TownCurves();
  auto box = s.ui.stack({.id = "tanks", .gap = 8});
  draw_tanks(s, moment, height, town.curves);
  {
    auto buttons = s.ui.row({.align = Align::Center});
    if (with_pour_button) pour_button(s, moment);
    for (const Rainfall rainfall : {Rainfall::Burst, Rainfall::Steady}) rain_button(s, moment, rainfall);
    mark_tags(s, town.marks);
  }
  announce_rest(s, moment);
}

void tanks(const Screen& s) {
  const TanksMoment moment(s, true);
  const std::vector<ComparedRain> rains = compared_rains(s, moment);
  const TownCurves town = curves_in(s);
  const std::string& title = s.text("tanks.heading");
  auto section = s.ui.stack({.id = "tanks", .region = Region::Group, .name = title});
  s.ui.heading(2, title);
  s.ui.text(s.text("tanks.intro"));
  {
    // Side by side where there is room, so that the tanks and their line move in one view.
    auto halves = s.ui.width() >= 46 * s.ui.em() ? s.ui.columns({1, 1}) : s.ui.stack();
    {
      auto half = s.ui.stack({.gap = 8});
      const float height = std::min({s.ui.width() * 0.74F, 420.F, std::max(s.ui.window().y * 0.4F, 220.F)});
      // A rain's button may be in view when the picture that it sets going is not.
      if (moment.head.moving && moment.rainfall != Rainfall::Own)
        s.ui.reveal_next("tanks " + rounded(std::fmod(s.state.tanks.since, 1e9)));
      draw_tanks(s, moment, height, town.curves);
      auto buttons = s.ui.row();
      pour_button(s, moment);
      if (s.ui.button(s.text("tanks.empty"), {.icon = Icon::Reset})) play(s, Rainfall::Own);
    }
    auto half = s.ui.stack();
    total_control(s, moment);
    pace_choice(s, moment, rains);
    time_chart(s, moment, rains);
  }
  s.ui.text(moral_of(s, moment, rains));
  town_curves(s, moment, rains, town);
  s.ui.text(s.text("tanks.assumed"), {.tone = Tone::Muted});
  {
    auto row = s.ui.row();
    picture_button(s, moment, rains, town);
  }
  announce_rest(s, moment);
}

}  // namespace kijun::ui
