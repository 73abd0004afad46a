#include "ui/screens/grid/grid_map.h"

#include <algorithm>
#include <cmath>

#include "ui/screens/grid/map_look.h"

namespace kijun::ui {
namespace {

constexpr float kZoomedCell = 44;  // a finger's target
constexpr float kLargestCell = 56;

// Which cells are in view, and where.
struct Frame {
  Bounds view;
  float cell = 0;
  float left = 0;

  Rect rect_of(Mesh mesh) const {
    const float side = std::max(cell, 2.0F);  // far islands make a town too wide for whole pixels
    return {left + static_cast<float>(mesh.column - view.west) * cell,
            1 + static_cast<float>(view.north - mesh.row) * cell, side, side};
  }
  Mesh mesh_at(Point point) const {
    const auto cells = [&](float length) {
      return static_cast<int>(std::floor(std::clamp(length / cell, -1.0F, 8000.0F)));
    };
    return Mesh{}.moved(view.north - cells(point.y - 1), view.west + cells(point.x - left));
  }
  float height() const { return static_cast<float>(view.rows()) * cell + 2; }
};

Frame frame_of(const Bounds& all, std::optional<Mesh> zoom, float width, float height) {
  Frame frame{.view = all};
  frame.cell = std::min(
      {(width - 2) / static_cast<float>(all.columns()), height / static_cast<float>(all.rows()), kLargestCell});
  if (zoom) {
    frame.cell = std::max(frame.cell * 1.5F, kZoomedCell);
    const int rows = std::clamp(static_cast<int>(height / frame.cell), 1, all.rows());
    const int columns = std::clamp(static_cast<int>((width - 2) / frame.cell), 1, all.columns());
    const int south = std::clamp(zoom->row - rows / 2, all.south, all.north - rows + 1);
    const int west = std::clamp(zoom->column - columns / 2, all.west, all.east - columns + 1);
    frame.view = {south, west, south + rows - 1, west + columns - 1};
  }
  if (frame.cell >= 4) frame.cell = std::floor(frame.cell);
  frame.left = std::floor((width - frame.cell * static_cast<float>(frame.view.columns())) / 2);
  return frame;
}

// The sides of a cell beyond which `inside` is false.
template <class Inside>
void draw_edges(Figure& figure, const Frame& frame, Mesh mesh, Color color, float thickness, const Inside& inside) {
  if (!frame.view.holds(mesh)) return;
  const Rect rect = frame.rect_of(mesh).moved({-thickness / 2, -thickness / 2});
  const float length = rect.width + thickness;
  if (!inside(mesh.moved(1, 0))) figure.fill({rect.x, rect.y, length, thickness}, color);
  if (!inside(mesh.moved(-1, 0))) figure.fill({rect.x, rect.bottom(), length, thickness}, color);
  if (!inside(mesh.moved(0, -1))) figure.fill({rect.x, rect.y, thickness, length}, color);
  if (!inside(mesh.moved(0, 1))) figure.fill({rect.right(), rect.y, thickness, length}, color);
}

// Joins each cell of a river to the next. An annex does not give a river's course, only its cells.
void draw_rivers(Figure& figure, const Frame& frame, const AnnexPart& rivers, Color color, float thickness) {
  for (const AnnexRow& row : rivers.rows) {
    if (!is_river(row.number) || !frame.view.holds(row.mesh)) continue;
    const auto flows = [&](int north, int east) { return rivers.has(row.mesh.moved(north, east), row.number); };
    const Point from = frame.rect_of(row.mesh).center();
    figure.circle(from, thickness / 2, color);
    for (const auto [north, east] : {std::array{0, 1}, {1, 0}, {1, 1}, {1, -1}}) {
      const bool round_the_corner = north != 0 && east != 0 && (flows(north, 0) || flows(0, east));
      const Mesh next = row.mesh.moved(north, east);
      if (!flows(north, east) || round_the_corner || !frame.view.holds(next)) continue;
      figure.line(from, frame.rect_of(next).center(), color, thickness);
    }
  }
}

void draw_cells(const Screen& s, const GridModel& model, const Frame& frame, Figure& figure) {
  const Palette& palette = s.ui.palette();
  const MapLook looks(s, model);
  const TownAnnexes& annexes = model.annexes;
  std::vector<std::pair<Rect, CellLook>> labelled;
  for (const GridCell& cell : annexes.cells()) {
    if (!frame.view.holds(cell.mesh)) continue;
    Rect rect = frame.rect_of(cell.mesh);
    if (frame.cell >= 8) {
      figure.fill(rect, palette.rule);
      rect.width = rect.height = frame.cell - 1;
    }
    CellLook look = looks.of(cell);
    draw_cell(figure, rect, look);
    if (!look.label.empty()) labelled.emplace_back(rect, std::move(look));
  }
  if (const AnnexPart* rivers = model.hazard == Hazard::Rain ? annexes.part(Annex::Runoff) : nullptr) {
    const float thickness = std::clamp(frame.cell / 7, 1.0F, 4.0F);
    if (frame.cell >= 8) draw_rivers(figure, frame, *rivers, MapLook::halo(), thickness + 2);
    draw_rivers(figure, frame, *rivers, MapLook::river(), thickness);
  }

  // All the figures or none, so that a bare cell never looks like a cell without one.
  size_t longest = 0;
  for (const auto& [rect, look] : labelled) longest = std::max(longest, look.label.size());
  if (frame.cell >= std::max(s.ui.text_width(std::string(longest, '0')) + 2, s.ui.em() * 0.85F)) {
    for (const auto& [rect, look] : labelled) {
      // A plate keeps a river from running through the figure.
      const float plate = std::min(s.ui.text_width(look.label), rect.width);
      const float high = std::min(s.ui.em(), rect.height);
      figure.fill({rect.center().x - plate / 2, rect.center().y - high / 2, plate, high}, look.swatch.fill);
      figure.label(rect.center(), look.label, {.color = look.swatch.text, .align = Align::Center});
    }
  }

  const auto in_town = [&](Mesh mesh) {
    const GridCell* cell = annexes.find_cell(mesh);
    return cell != nullptr && cell->place >= 0;
  };
  for (const GridCell& cell : annexes.cells()) {
    if (cell.place >= 0) draw_edges(figure, frame, cell.mesh, palette.text, frame.cell >= 8 ? 2 : 1, in_town);
  }
}

void draw_overlays(const Screen& s, const GridModel& model, const Frame& frame, Figure& figure) {
  const Palette& palette = s.ui.palette();
  const GridState& state = s.state.grid;
  if (state.paint) {
    for (const Dab& dab : *state.paint) {
      if (dab.input != model.input || !frame.view.holds(dab.mesh)) continue;
      const Rect rect = frame.rect_of(dab.mesh);
      const float side = rect.width / 3;
      const Point corner[] = {{rect.x, rect.y}, {rect.x + side, rect.y}, {rect.x, rect.y + side}};
      figure.polygon(corner, palette.outline);
    }
  }
  const float thickness = std::clamp(std::floor(frame.cell / 8), 2.0F, 4.0F);
  for (const bool halo : {true, false}) {
    for (const Cluster& cluster : model.clusters) {
      const auto inside = [&](Mesh mesh) { return std::binary_search(cluster.begin(), cluster.end(), mesh); };
      for (const Mesh mesh : cluster) {
        draw_edges(figure, frame, mesh, halo ? MapLook::halo() : MapLook::cluster(), thickness + (halo ? 2.0F : 0.0F),
                   inside);
      }
    }
  }
  if (state.storm) {
    const float radius = (static_cast<float>(state.choices.storm_radius) + 0.5F) * frame.cell;
    figure.circle(frame.rect_of(*state.storm).center(), radius, 0, palette.accent, 2);
  }
  if (state.choices.cell && frame.view.holds(*state.choices.cell)) {
    const Rect rect = frame.rect_of(*state.choices.cell);
    figure.stroke(rect.inset(-4), palette.surface, 5);
    figure.stroke(rect.inset(-3), palette.accent, 3);
  }
}

void paint(const Screen& s, const GridModel& model, Mesh from, Mesh to) {
  const GridChoices& choices = s.state.grid.choices;
  const int reach = choices.wide_brush ? 1 : 0;
  const int steps = std::max({std::abs(to.row - from.row), std::abs(to.column - from.column), 1});
  PaintCells action{.input = model.input};
  if (choices.tool == GridTool::Paint) action.value = model.strength;
  for (int step = 0; step <= steps; ++step) {
    const Mesh at = from.moved((to.row - from.row) * step / steps, (to.column - from.column) * step / steps);
    for (int north = -reach; north <= reach; ++north) {
      for (int east = -reach; east <= reach; ++east) {
        if (model.annexes.find_cell(at.moved(north, east)) != nullptr) action.cells.push_back(at.moved(north, east));
      }
    }
  }
  s.emit(std::move(action));
}

void take_pointer(const Screen& s, const GridModel& model, const Frame& frame, const Pointer& pointer) {
  const Mesh at = kept_within(frame.view, frame.mesh_at(pointer.at));
  GridChoices choices = s.state.grid.choices;
  if (choices.tool == GridTool::Storm) return s.emit(MoveStorm{model.input, at});
  if (choices.tool == GridTool::Inspect) {
    choices.cell = at;
    return s.emit(ChooseGrid{choices});
  }
  if (!frame.view.holds(frame.mesh_at(pointer.at))) return;
  paint(s, model, pointer.phase == Pointer::Phase::Down ? at : kept_within(frame.view, frame.mesh_at(pointer.from)),
        at);
}

void take_key(const Screen& s, const GridModel& model, const Frame& frame, Key key) {
  constexpr int kLeap = 5;
  const int north = key == Key::Up         ? 1
                    : key == Key::Down     ? -1
                    : key == Key::PageUp   ? kLeap
                    : key == Key::PageDown ? -kLeap
                                           : 0;
  const int east = key == Key::Right  ? 1
                   : key == Key::Left ? -1
                   : key == Key::End  ? kLeap
                   : key == Key::Home ? -kLeap
                                      : 0;
  GridChoices choices = s.state.grid.choices;
  if (choices.tool == GridTool::Storm) return nudge_storm(s, model, north, east);
  const Mesh at = choices.cell ? kept_within(map_bounds(model.annexes), choices.cell->moved(north, east))
                               : middle_of(model.annexes);
  choices.cell = at;
  if (choices.zoom && !frame.view.holds(at)) choices.zoom = at;
  s.emit(ChooseGrid{choices});
  if (key == Key::Enter && choices.tool != GridTool::Inspect) paint(s, model, at, at);
}

std::string map_name(const Screen& s, const GridModel& model) {
  size_t met = 0;
  for (size_t cell = 0; cell < model.annexes.own_cell_count(); ++cell) {
    met += model.standing_at(cell).highest != nullptr ? 1 : 0;
  }
  return strip_ruby(s.text("grid.map_name", {{"cells", model.annexes.own_cell_count()}, {"met", met}}));
}

}  // namespace

Bounds map_bounds(const TownAnnexes& annexes) {
  const Bounds near = annexes.bounds().widened(1);
  Bounds bounds;
  for (const GridCell& cell : annexes.cells()) {
    if (near.holds(cell.mesh)) bounds = bounds.with(Bounds::of(cell.mesh));
  }
  return bounds;
}

Mesh kept_within(const Bounds& bounds, Mesh mesh) {
  return Mesh{}.moved(std::clamp<int>(mesh.row, bounds.south, bounds.north),
                      std::clamp<int>(mesh.column, bounds.west, bounds.east));
}

Mesh middle_of(const TownAnnexes& annexes) {
  const Bounds& bounds = annexes.bounds();
  Mesh nearest;
  int least = INT32_MAX;
  for (const GridCell& cell : annexes.cells()) {
    const int away = std::abs(2 * cell.mesh.row - bounds.south - bounds.north) +
                     std::abs(2 * cell.mesh.column - bounds.west - bounds.east);
    if (cell.place < 0 || away >= least) continue;
    least = away;
    nearest = cell.mesh;
  }
  return nearest;
}

void nudge_storm(const Screen& s, const GridModel& model, int north, int east) {
  const GridState& state = s.state.grid;
  const Mesh to =
      state.storm ? kept_within(map_bounds(model.annexes), state.storm->moved(north, east)) : middle_of(model.annexes);
  if (state.choices.zoom) {
    GridChoices choices = state.choices;
    choices.zoom = to;
    s.emit(ChooseGrid{choices});
  }
  s.emit(MoveStorm{model.input, to});
}

void grid_map(const Screen& s, const GridModel& model, float max_height) {
  const GridChoices& choices = s.state.grid.choices;
  const Frame frame = frame_of(map_bounds(model.annexes), choices.zoom, s.ui.width(), max_height);
  // Only a brush takes every drag: with the other tools a finger can still scroll the page from the map.
  const bool brush = choices.tool == GridTool::Paint || choices.tool == GridTool::Erase;
  Figure figure = s.ui.figure(map_name(s, model), {.height = std::max(frame.height(), kZoomedCell),
                                                   .drag = brush ? Drag::Free : Drag::Sideways,
                                                   .keys = true,
                                                   .id = "map"});
  if (figure.pointer) take_pointer(s, model, frame, *figure.pointer);
  if (figure.key != Key::None) take_key(s, model, frame, figure.key);
  draw_cells(s, model, frame, figure);
  draw_overlays(s, model, frame, figure);
}

}  // namespace kijun::ui
