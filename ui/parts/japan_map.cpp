#include "ui/parts/japan_map.h"

#include <algorithm>
#include <cmath>

#include "ui/parts/map_camera.h"
#include "ui/parts/page.h"
#include "ui/parts/ranking.h"

namespace kijun::ui {
namespace {

constexpr float kTapReach = 22;        // pixels from a mark within which a tap means it
constexpr float kLongestTap = 8;       // pixels that a finger may slide
constexpr float kLabelClearance = 12;  // pixels between a label and the marks of other towns
constexpr size_t kFewTowns = 300;      // up to this many, marks are large at any zoom
constexpr size_t kMostLabelled = 70;   // with more towns in sight, only some get a label

// A spot that is in sight.
struct Seen {
  Point at;
  const Spot* spot = nullptr;
  const MapMark* mark = nullptr;  // null if the town has no table
};

float distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// The widgets keep a disc for each size, so sizes go by half pixels.
float in_halves(float radius) { return std::round(radius * 2) / 2; }

class MapPainter {
 public:
  MapPainter(const Screen& s, const MapPaint& paint, Figure& figure, const MapCamera& camera)
      : s_(s),
        paint_(paint),
        sheet_(s.library.map()),
        figure_(figure),
        camera_(camera),
        colors_(map_colors(s.ui.palette())) {
    fitting_ = std::clamp(std::sqrt(camera.scale()) / 11, 1.5F, 8.F);
    radius_ = sheet_.with_table > kFewTowns ? fitting_ : std::max(fitting_, 5.F);
    const Rect sight = Rect{0, 0, figure.width, figure.height}.inset(-radius_);
    seen_.reserve(sheet_.spots.size());
    for (const Spot& spot : sheet_.spots) {
      const Point at = camera.place(spot.at);
      if (!sight.contains(at)) continue;
      const std::optional<size_t> kind = spot.town ? paint.survey->kind_at(*spot.town) : std::nullopt;
      seen_.push_back({{at.x + spot.aside.x * fitting_ * 1.3F, at.y + spot.aside.y * fitting_ * 1.3F},
                       &spot,
                       kind ? &paint.marks[paint.of_kind[*kind]] : nullptr});
    }
  }

  void draw(std::span<const Town* const> named) {
    figure_.fill({0, 0, figure_.width, figure_.height}, colors_.sea);
    draw_coast();
    draw_marks();
    figure_.stroke({0, 0, figure_.width, figure_.height}, s_.ui.palette().rule);
    draw_caption(s_.text("map.stamp"));
    if (!paint_.subject.empty()) draw_caption(paint_.subject);
    if (paint_.survey->fictional_count() > 0) draw_caption(s_.text("map.stamp_fictional"));
    draw_labels(named);
  }

  struct Pick {
    const Seen* nearest = nullptr;
    bool clear = false;  // no other town is nearly as near
  };
  // Towns without a table count only where none with a table is within reach.
  Pick pick(Point at) const {
    for (const bool with_table : {true, false}) {
      const Seen* nearest = nullptr;
      float least = 2 * kTapReach;
      float second = least;
      for (const Seen& seen : seen_) {
        if (with_table && seen.mark == nullptr) continue;
        const float away = distance(seen.at, at);
        second = std::min(second, std::max(away, least));
        if (away >= least) continue;
        least = away;
        nearest = &seen;
      }
      // Once faint marks are large enough to aim at, a tap on one must not open its neighbour.
      const auto on_faint = [&](const Seen& seen) { return seen.mark == nullptr && distance(seen.at, at) < least; };
      if (with_table && fitting_ > 3 && std::any_of(seen_.begin(), seen_.end(), on_faint)) continue;
      if (least < kTapReach) return {nearest, second - least > kLongestTap};
    }
    return {};
  }

  void draw_aim(const Seen* aimed) {
    const Point at = camera_.middle();
    const Color color = s_.ui.palette().text;
    figure_.line({at.x - 10, at.y}, {at.x + 10, at.y}, color, 2);
    figure_.line({at.x, at.y - 10}, {at.x, at.y + 10}, color, 2);
    if (aimed != nullptr) figure_.circle(aimed->at, radius_ + 6, 0, s_.ui.palette().accent, 3);
  }

 private:
  // One line under another, in the corner where the whole map has only sea.
  void draw_caption(const std::string& text) {
    const float top = taken_.empty() ? 8 : taken_.back().bottom();
    taken_.push_back(figure_.label({10, top + 0.625F * s_.ui.em()}, text,
                                   {.color = s_.ui.palette().muted, .bold = true, .backing = colors_.sea}));
  }

  void draw_coast() {
    const auto fine_enough = [&](const Shore& shore) { return shore.tolerance * camera_.scale() <= 1; };
    const auto first = std::find_if(sheet_.shores.begin(), sheet_.shores.end(), fine_enough);
    std::vector<Point> outline;
    for (auto shore = first; shore != sheet_.shores.end() && shore->tolerance == first->tolerance; ++shore) {
      const Point least = camera_.place(shore->least);
      const Point most = camera_.place(shore->most);
      if (most.x < 0 || most.y < 0 || least.x > figure_.width || least.y > figure_.height) continue;
      outline.clear();
      for (const SheetPoint corner : shore->outline) outline.push_back(camera_.place(corner));
      figure_.triangles(outline, shore->triangles, colors_.land);
      outline.push_back(outline.front());
      figure_.polyline(outline, colors_.shore, 1);
    }
  }

  void draw_marks() {
    std::vector<std::vector<Dot>> layers(paint_.marks.size() + 1);
    for (const Seen& seen : seen_) {
      const size_t layer = seen.mark != nullptr ? seen.mark - paint_.marks.data() : paint_.marks.size();
      layers[layer].push_back({seen.at, seen.mark != nullptr ? seen.mark->color : colors_.faint});
    }
    figure_.dots(layers.back(), in_halves(fitting_ * 0.6F));
    for (size_t layer = paint_.marks.size(); layer-- > 0;) {
      if (layers[layer].empty()) continue;
      const MapMark& mark = paint_.marks[layer];
      const float radius = in_halves(radius_ * mark.size);
      std::vector<Dot> pale = radius > 3 || mark.hollow ? layers[layer] : std::vector<Dot>();
      for (Dot& dot : pale) dot.color = colors_.land;
      if (radius > 3) figure_.dots(pale, radius + 1);  // a rim, so that marks which overlap stay apart
      figure_.dots(layers[layer], radius);
      if (mark.hollow) figure_.dots(pale, in_halves(radius * 0.55F));
    }
  }

  void draw_labels(std::span<const Town* const> named) {
    std::vector<const Seen*> rest;
    if (camera_.view.zoom >= 4) {
      for (const Seen& seen : seen_) rest.push_back(&seen);
    }
    const std::vector<Point> marks = marks_to_spare();
    for (const Town* town : named) {
      const auto seen = std::partition_point(
          seen_.begin(), seen_.end(), [town](const Seen& one) { return one.spot->area->code < town->area->code; });
      if (seen == seen_.end() || seen->spot->area->code != town->area->code || seen->mark == nullptr) continue;
      std::erase(rest, &*seen);
      draw_callout(*seen, marks);
    }
    if (rest.empty()) return;
    if (seen_.size() > kMostLabelled) {
      // Enough to find one's way by: the designated cities, and each prefecture's first city.
      std::erase_if(rest, [](const Seen* seen) {
        const Area& area = *seen->spot->area;
        return area.wards.empty() && area.code.compare(2, 3, "201") != 0;
      });
    } else {
      for (const Seen& seen : seen_) taken_.push_back(Rect{seen.at.x, seen.at.y, 0, 0}.inset(-radius_));
    }
    for (const bool with_table : {true, false}) {
      for (const Seen* seen : rest) {
        if ((seen->mark != nullptr) == with_table) draw_name(*seen);
      }
    }
  }

  bool is_free(Rect rect) const {
    return rect.x > 2 && rect.y > 2 && rect.right() < figure_.width - 2 && rect.bottom() < figure_.height - 2 &&
           std::none_of(taken_.begin(), taken_.end(), [&](Rect other) { return other.overlaps(rect); });
  }

  // The rectangle of a label that touches `at` with the side or corner that faces against `way`.
  Rect label_rect(Point at, Point way, float width, float lines = 1) const {
    const float height = lines * 1.25F * s_.ui.em();
    return {at.x + (way.x - 1) * width / 2, at.y + (way.y - 1) * height / 2, width, height};
  }

  void draw_name(const Seen& seen) {
    const std::string name = town_name(s_, seen.spot->area->code);
    const float width = s_.ui.text_width(name);
    for (const Point way : {Point{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      const float gap = radius_ * 1.25F + 2;
      const Rect rect = label_rect({seen.at.x + way.x * gap, seen.at.y + way.y * gap}, way, width);
      if (!is_free(rect)) continue;
      taken_.push_back(rect);
      figure_.label({rect.x, rect.center().y}, name, {.color = seen.mark != nullptr ? 0 : s_.ui.palette().muted});
      return;
    }
  }

  // Where few towns have a table, a label on or beside the mark of one would be read as its result.
  std::vector<Point> marks_to_spare() const {
    std::vector<Point> marks;
    if (sheet_.with_table > kFewTowns) return marks;
    for (const Seen& seen : seen_) {
      if (seen.mark != nullptr) marks.push_back(seen.at);
    }
    return marks;
  }

  // The name and the figure at the end of a short line that crosses no other, on the side where they hide the fewest
  // of `marks`, and then the fewest towns: usually at sea.
  void draw_callout(const Seen& seen, std::span<const Point> marks) {
    const std::string name = town_name(s_, seen.spot->area->code);
    const float name_width = s_.ui.text_width(name) + 6;
    // On a small map the figure goes beneath the name, so that the label fits beside its town.
    const float lines = figure_.width < 26 * s_.ui.em() ? 2 : 1;
    const auto width_with = [&](float figure) {
      return lines > 1 ? std::max(name_width, figure + 6) + 2 : name_width + figure + 8;
    };
    // Room for the longest figure, so that the label stays where it is while the slider moves.
    const float figure_width = s_.ui.text_width(seen.mark->label, {.bold = true});
    const float width = width_with(std::max(figure_width, (paint_.counted ? 5 : 0) * s_.ui.em()));
    const size_t stride = seen_.size() / 200 + 1;
    // No label is worth hiding a result for, or being read as another town's.
    size_t fewest = camera_.view.zoom >= 4 ? SIZE_MAX : sheet_.with_table > kFewTowns ? 1 : seen_.size();
    std::optional<std::pair<Point, Point>> best;
    // Lines from neighbours start at nearly one point, so only their outer parts must stay apart.
    const auto line_to = [&](Point end) {
      const Point from{(3 * seen.at.x + end.x) / 4, (3 * seen.at.y + end.y) / 4};
      return Rect{std::min(from.x, end.x), std::min(from.y, end.y), std::abs(end.x - from.x), std::abs(end.y - from.y)}
          .inset(-1);
    };
    for (const float reach : {20.F, figure_.width / 12, figure_.width / 8}) {
      for (const Point way : {Point{1, 0}, {-1, 0}, {-1, -1}, {1, 1}, {0, -1}, {0, 1}, {-1, 1}, {1, -1}}) {
        const Point end{seen.at.x + way.x * reach, seen.at.y + way.y * reach * 0.75F};
        const Rect rect = label_rect(end, way, width, lines);
        if (fewest == 0 || !is_free(rect) || !is_free(line_to(end))) continue;
        const Rect around = rect.inset(-kLabelClearance);
        size_t hidden =
            seen_.size() * std::count_if(marks.begin(), marks.end(), [&](Point at) { return around.contains(at); });
        for (size_t at = 0; at < seen_.size() && hidden < fewest; at += stride)
          hidden += rect.contains(seen_[at].at) ? 1 : 0;
        if (hidden < fewest) best = {end, way};
        fewest = std::min(fewest, hidden);
      }
    }
    if (!best) return;
    const auto [end, way] = *best;
    taken_.insert(taken_.end(), {label_rect(end, way, width, lines), line_to(end)});
    const Palette& palette = s_.ui.palette();
    const Rect plate = label_rect(end, way, width_with(figure_width), lines);
    const float start = (radius_ * seen.mark->size + 1) / distance(seen.at, end);
    figure_.line({seen.at.x + (end.x - seen.at.x) * start, seen.at.y + (end.y - seen.at.y) * start}, end,
                 palette.muted);
    figure_.fill(plate, with_alpha(palette.surface, 0xE6), 4);
    const float half_line = plate.height / lines / 2;
    figure_.label({plate.x + 4, plate.y + half_line}, name);
    figure_.label({plate.x + 4 + (lines > 1 ? 0 : name_width), plate.bottom() - half_line}, seen.mark->label,
                  {.bold = true});
  }

  const Screen& s_;
  const MapPaint& paint_;
  const MapSheet& sheet_;
  Figure& figure_;
  const MapCamera camera_;
  const MapColors colors_;
  float fitting_ = 0;       // the radius at which the marks of neighbours about touch
  float radius_ = 0;        // of a town with a table
  std::vector<Seen> seen_;  // by code
  std::vector<Rect> taken_;
};

}  // namespace

const Area* japan_map(const Screen& s, const MapPaint& paint, const MapStyle& style) {
  // While the whole country is in sight there is nowhere to pan to, so a finger scrolls the page.
  const Drag drag = !style.moves ? Drag::None : style.view.zoom > 1 ? Drag::Free : Drag::Sideways;
  Figure figure =
      s.ui.figure(s.text("map.name"),
                  {.height = style.height, .drag = drag, .keys = style.moves, .id = "map", .zooms = style.moves});
  MapCamera camera{style.view, {figure.width, figure.height}};
  camera.follow(figure);
  const bool tapped = figure.pointer && figure.pointer->phase == Pointer::Phase::Up && !figure.pointer->cancelled &&
                      camera.view.dragged < kLongestTap;
  const Area* aimed = nullptr;
  if (figure.visible || tapped || camera.view.aiming) {
    MapPainter painter(s, paint, figure, camera);
    painter.draw(style.named);
    const Point at = tapped ? figure.pointer->at : camera.middle();
    const auto [nearest, clear] = tapped || camera.view.aiming ? painter.pick(at) : MapPainter::Pick();
    if (camera.view.aiming && style.moves) {
      painter.draw_aim(nearest);
      aimed = nearest != nullptr ? nearest->spot->area : nullptr;
    }
    // Among towns that lie close together, a tap goes nearer instead of guessing.
    if (tapped && nearest != nullptr && !clear && camera.view.zoom < kMostZoom) {
      camera.zoom_at(at, 4);
    } else if (nearest != nullptr && (tapped || (figure.key == Key::Enter && style.view.aiming))) {
      open_town(s, nearest->spot->area->code);
    }
  }
  if (camera.view != style.view) s.emit(camera.view);
  return aimed;
}

}  // namespace kijun::ui
