#include "ui/parts/map_paint.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/ladder.h"
#include "ui/parts/ranking.h"

namespace kijun::ui {
namespace {

// More steps than this are shown as a bar with its two ends.
constexpr size_t kMostKeyedSteps = 6;

bool is_dark(const Palette& palette) { return contrast(palette.surface, 0xFF000000) < 4; }

// From the strongest, for the threshold that is reached first, through blue and teal to ochre.
Color ramp(const Palette& palette, float share) {
  constexpr Color kOnLight[] = {0xFF101C54, 0xFF1F66C1, 0xFF12998F, 0xFFB9832C};
  constexpr Color kOnDark[] = {0xFFF2F7FF, 0xFF7DB8FF, 0xFF23B5A8, 0xFFB98A45};
  const Color* stops = is_dark(palette) ? kOnDark : kOnLight;
  const float along = share * 3;
  const int stop = std::min(static_cast<int>(along), 2);
  return mix(stops[stop], stops[stop + 1], along - static_cast<float>(stop));
}

Color plain_color(const Palette& palette) { return mix(palette.outline, palette.surface, 0.2F); }

MapMark mark_of(const Palette& palette, const Standing& standing) {
  if (standing.highest != nullptr) {
    const Tier tier = standing.highest->tier;
    if (tier == Tier::Advisory) return {ramp(palette, 0.64F)};
    return tier == Tier::Warning ? MapMark{ramp(palette, 0.12F), 1.25F} : MapMark{palette.text, 1.75F};
  }
  if (standing.status == Status::Unknown) return {palette.unknown.text, 1, true};
  return standing.status == Status::NotMet ? MapMark{plain_color(palette), 0.75F}
                                           : MapMark{plain_color(palette), 0.75F, true};
}

struct KeyItem {
  const MapMark* mark = nullptr;  // null for the bar of a scale
  std::string text;
  Point at;
  float width = 0;
};

void draw_scale(const Screen& s, Figure& figure, std::span<const MapMark* const> steps, const KeyItem& item) {
  const float left = figure.label(item.at, steps.front()->label).right() + 6;
  const float right =
      figure.label({item.at.x + item.width, item.at.y}, steps.back()->label, {.align = Align::End}).x - 6;
  const float step = (right - left) / static_cast<float>(steps.size());
  for (size_t at = 0; at < steps.size(); ++at) {
    figure.fill({left + step * static_cast<float>(at), item.at.y - s.ui.em() * 0.3F, step, s.ui.em() * 0.6F},
                steps[at]->color);
  }
}

}  // namespace

MapColors map_colors(const Palette& palette) {
  if (is_dark(palette)) {
    return {palette.page, mix(palette.surface, palette.text, 0.12F), mix(palette.surface, palette.text, 0.34F),
            mix(palette.surface, palette.text, 0.3F)};
  }
  return {0xFFE3ECF2, 0xFFFFFDF7, 0xFFA9B8C5, 0xFFDEDBD0};
}

MapPaint paint_thresholds(const Screen& s, const Survey& survey, const Ranking& ranking) {
  const Palette& palette = s.ui.palette();
  MapPaint paint{&survey, ranking_title(s, survey, ranking), {}, ranking.of_kind};
  paint.marks.resize(ranking.ranks.size());
  // A figure that only the sea has stands for no town, so it takes no step of the scale.
  for (const size_t rank : ranking.of_kind) paint.marks[rank].count = 1;
  std::vector<MapMark*> steps;
  for (size_t at = 0; at < ranking.ranks.size(); ++at) {
    const Rank& rank = ranking.ranks[at];
    MapMark& mark = paint.marks[at];
    if (mark.count == 0) continue;
    mark.label = rank_title(s, ranking, rank);
    if (rank.kind == Rank::Kind::Figure) {
      steps.push_back(&mark);
      continue;
    }
    const bool unknown = rank.kind == Rank::Kind::Unknown;
    mark.color = unknown ? palette.unknown.text : plain_color(palette);
    mark.hollow = rank.kind != Rank::Kind::OtherConditions;
    mark.size = unknown ? 1 : 0.75F;
  }
  const auto last = static_cast<float>(std::max<size_t>(steps.size(), 2) - 1);
  for (size_t at = 0; at < steps.size(); ++at) steps[at]->color = ramp(palette, static_cast<float>(at) / last);
  paint.scale = steps.size();
  paint.subject =
      s.text("compare.chart", {{"input", product_name(s.text, *find_product(survey.hazard(), ranking.tier))}});
  return paint;
}

MapPaint paint_results(const Screen& s, const Survey& survey, const Results& results) {
  MapPaint paint{
      &survey, s.text("map.results", {{"hazard", hazard_name(s.text, survey.hazard())}}), {}, results.of_kind};
  paint.counted = true;
  for (const Tally& tally : results.tallies) {
    MapMark& mark = paint.marks.emplace_back(mark_of(s.ui.palette(), tally.standing));
    mark.label = report::standing_name(s.text, tally.standing);
    // On a map, a bare 警報 beside a town would read as a real one.
    if (tally.standing.highest != nullptr) mark.label = s.text("map.meets", {{"tier", mark.label}});
    mark.count = tally.count;
  }
  return paint;
}

void map_key(const Screen& s, const MapPaint& paint) {
  const float em = s.ui.em();
  const float room = s.ui.width();
  const MapMark faint{map_colors(s.ui.palette()).faint, 0.6F, false, s.text("area.no_table_mark")};
  std::vector<const MapMark*> marks;
  for (const MapMark& mark : paint.marks) {
    if (mark.count > 0) marks.push_back(&mark);
  }
  std::vector<KeyItem> items;
  const size_t barred = paint.scale > kMostKeyedSteps ? paint.scale : 0;
  if (barred > 0) items.push_back({nullptr, marks.front()->label + " - " + marks[barred - 1]->label, {}, room});
  for (const MapMark* mark : std::span(marks).subspan(barred)) {
    items.push_back({mark, paint.counted ? mark->label + " " + std::to_string(mark->count) : mark->label});
  }
  if (s.library.map().without_table > 0) items.push_back({&faint, faint.label});

  Point at{0, 0.75F * em};
  std::vector<std::string> words;
  for (KeyItem& item : items) {
    if (item.mark != nullptr) item.width = 1.25F * em + s.ui.text_width(item.text);
    if (at.x > 0 && at.x + item.width > room) at = {0, at.y + 1.5F * em};
    item.at = at;
    at.x += item.width + 0.75F * em;
    words.push_back(item.text);
  }
  // Results come and go as the slider moves, and what follows should stay still.
  const float height = std::max(at.y + 0.75F * em, room < 30 * em ? 3 * em : 0);
  Figure figure = s.ui.figure(s.text("map.key", {{"marks", join(words, s.text("app.separator"))}}),
                              {.height = height, .id = "key"});
  if (!figure.visible) return;
  for (const KeyItem& item : items) {
    if (item.mark == nullptr) {
      draw_scale(s, figure, std::span(marks).first(barred), item);
      continue;
    }
    const MapMark& mark = *item.mark;
    figure.circle({item.at.x + 0.55F * em, item.at.y}, 0.32F * em * mark.size, mark.hollow ? 0 : mark.color,
                  mark.hollow ? mark.color : 0, 2);
    figure.label({item.at.x + 1.25F * em, item.at.y}, item.text);
  }
}

}  // namespace kijun::ui
