#include "ui/screens/grid/grid_model.h"

#include <algorithm>

#include "core/rules/rule.h"

namespace kijun::ui {
namespace {

Input index_in(Annex annex) {
  if (has_curves(annex)) return Input::SoilIndex;
  if (annex == Annex::Surge) return Input::Tide;
  return annex == Annex::Runoff ? Input::RunoffIndex : Input::SurfaceIndex;
}

// Unless the visitor has set one: what meets the town's highest level, so that a first touch shows every colour.
Fixed strength_of(const GridModel& model, const GridState& state, const Weather& weather) {
  for (const Setting& strength : state.strengths) {
    if (strength.input == model.input) return strength.value;
  }
  Fixed highest = 0;
  for (const LevelTest& known : model.tests) {
    if (known.input != model.input || known.test.compound) continue;
    for (const AnnexThreshold& least : model.annexes.lowest(known.test, {weather}))
      highest = std::max(highest, least.value);
  }
  return highest == 0 ? info_of(model.input).high : highest * 6 / 5 / kOne * kOne;
}

// From its strength at the centre to a third of that at the rim.
void add_storm(GridModel& model, Mesh centre, int radius) {
  const int rim = radius * radius + radius;
  const Reading calm = model.weather[model.input];
  for (const GridCell& cell : model.annexes.cells()) {
    const int north = cell.mesh.row - centre.row;
    const int east = cell.mesh.column - centre.column;
    const int away = north * north + east * east;
    if (away > rim) continue;
    const auto value = static_cast<Fixed>(int64_t{model.strength} * (3 * rim - 2 * away) / (int64_t{3} * rim));
    const Reading* own = model.weather.find(model.input, cell.key);
    if (value > (own != nullptr ? *own : calm).low) {
      model.weather.set(model.input, cell.key, Reading::exactly(value - value % (kOne / 10)));
    }
  }
}

}  // namespace

std::vector<LevelTest> tests_of(const Town& town, Hazard hazard) {
  std::vector<LevelTest> tests;
  for (int level = 2; level <= 5; ++level) {
    const Product* product = find_product(hazard, tier_of_level(level));
    for (const uint16_t criterion : town.products[index_of(*product)].criteria) {
      const Rule* rule = town.criteria[criterion].rule.get();
      if (rule == nullptr) continue;
      for_each_node(rule->root, [&](const Node& node) {
        if (node.kind == NodeKind::Lookup) tests.push_back({level, index_in(node.annex.annex), node.annex});
      });
    }
  }
  return tests;
}

GridModel::GridModel(const Screen& s, const TownAnnexes& annexes, Hazard hazard)
    : annexes(annexes),
      hazard(hazard),
      input(hazard == Hazard::Rain        ? s.state.grid.choices.rain_index
            : hazard == Hazard::Landslide ? Input::SoilIndex
                                          : Input::Tide),
      tests(tests_of(*s.town, hazard)),
      rain(s.state.scenario.get(Input::Rain1h).value_or(0)),
      weather(s.weather) {
  const GridState& state = s.state.grid;
  strength = strength_of(*this, state, s.weather);
  if (state.storm && hazard != Hazard::Surge) add_storm(*this, *state.storm, state.choices.storm_radius);
  for (const Dab& dab : state.paint ? std::span<const Dab>(*state.paint) : std::span<const Dab>()) {
    if (const GridCell* cell = annexes.find_cell(dab.mesh))
      weather.set(dab.input, cell->key, Reading::exactly(dab.value));
  }
  ladder = ladder_of(*s.town, hazard, weather, &annexes);

  // The warning's thresholds, or those of the first level that the town's annexes have.
  int usual = 3;
  for (const int level : {5, 2, 3}) {
    const LevelTest* known = find(level, input);
    if (known != nullptr && annexes.part(known->test.annex) != nullptr) usual = level;
  }
  has_weather = weather[input].given() || !weather.local_of(input).empty();
  shown = state.choices.shown.value_or(has_weather ? kLevelReached : usual);
  thresholds_level = shown == kLevelReached ? usual : shown;
  const LevelTest* mapped = find(thresholds_level, input);
  thresholds =
      mapped != nullptr ? annexes.thresholds(mapped->test, rain) : std::vector<PlaceThreshold>(annexes.places().size());
  lacks_thresholds = mapped != nullptr && annexes.part(mapped->test.annex) == nullptr;

  const LevelTest* top = find(5, input);
  if (top == nullptr || top->test.cluster == 0 || annexes.part(top->test.annex) == nullptr) return;
  cluster_size = top->test.cluster;
  clusters = annexes.clusters(top->test, {weather});
}

const LevelTest* GridModel::find(int level, Input index, bool compound) const {
  for (const LevelTest& known : tests) {
    if (known.level == level && known.input == index && known.test.compound == compound) return &known;
  }
  return nullptr;
}

Standing GridModel::standing_at(size_t place) const {
  Standing standing;
  for (const Verdict& rung : ladder.rungs) {
    // With no word on places, only "not met" and "no criterion" are known to hold at each.
    const Status status = rung.places.empty() ? all_of(rung.status, Status::Unknown) : rung.places[place];
    standing.status = any_of(standing.status, status);
    if (status == Status::Met) standing.highest = rung.product;
  }
  return standing;
}

std::optional<Fixed> GridModel::value_at(const GridCell& cell) const {
  const Reading reading = Moment{weather}.at(input, cell.key);
  return reading.exact() ? std::optional(reading.low) : std::nullopt;
}

std::string level_name(const Strings& text, int level) { return text("learn.level", {{"level", level}}); }

}  // namespace kijun::ui
