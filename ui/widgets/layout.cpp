#include "ui/widgets/layout.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

float offset_for(Align align, float spare) {
  return align == Align::Center ? std::floor(spare / 2) : align == Align::End ? spare : 0;
}

class Layout {
 public:
  explicit Layout(Tree& tree) : tree_(tree), boxes_(tree.boxes.data()) {}

  void window() {
    const Point size{std::floor(tree_.window_pixels.x / tree_.look.zoom),
                     std::floor(tree_.window_pixels.y / tree_.look.zoom)};
    boxes_[Tree::kWindow].rect = {0, 0, size.x, size.y};
    tree_.lines.clear();
    Box& page = boxes_[Tree::kPage];
    place(page, size.x);
    stretch(page, size.y);
    // The margin keeps a result that grows by a line during a drag from switching back and forth.
    const float least = std::max(tree_.size_of(Size::Body) * 7, size.y * 0.27F) * (tree_.cramped ? 1.25F : 1);
    tree_.cramped = smallest_pane_ < least;
    if (tree_.cramped) {
      for (Box& box : tree_.boxes) box.grows = false;
      place(page, size.x);
      page.rect.height = size.y;
    }
    for (int scrim = page.next; scrim; scrim = boxes_[scrim].next) place_dialog(boxes_[scrim], size);
  }

 private:
  float padding(const Box& box) const { return box.pad_left + box.pad_right; }

  // With no line broken (or, if `narrow`, every line).
  float content_width(Box& box, bool narrow) {
    if (!narrow && box.natural >= 0) return box.natural;
    float width = 0;
    if (box.text) {
      width = narrow ? box.text->narrowest : box.text->widest;
    } else {
      const bool beside = box.flow == Flow::Columns || (!narrow && (box.flow == Flow::Row || box.flow == Flow::Tiles));
      for (int i = box.first; i; i = boxes_[i].next) {
        if (boxes_[i].hidden) continue;
        const bool fixed = box.flow == Flow::Columns && boxes_[i].share > 10;
        const float child = fixed ? boxes_[i].share : content_width(boxes_[i], narrow);
        width = beside ? width + child + (width > 0 ? box.gap : 0) : std::max(width, child);
      }
    }
    width = std::max(width + padding(box), box.min_width);
    if (!narrow) box.natural = width;
    return width;
  }
  float natural(Box& box) { return content_width(box, false); }

  void place(Box& box, float width) {
    box.rect.width = width = std::max(width, 0.F);
    float inner = std::max(width - padding(box), 0.F), left = box.pad_left;
    if (box.max_width > 0 && inner > box.max_width) {
      left += std::floor((inner - box.max_width) / 2);
      inner = box.max_width;
    }
    const Rect area{left, box.pad_y, inner, 0};
    float height = 0;
    switch (box.flow) {
      case Flow::Stack:
        height = place_stack(box, area);
        break;
      case Flow::Row:
        height = place_row(box, area);
        break;
      case Flow::Columns:
        height = place_columns(box, area);
        break;
      case Flow::Tiles:
        height = place_tiles(box, area);
        break;
      case Flow::Table:
        height = place_table(box, area);
        break;
      case Flow::Text:
        height = place_text(box);
        break;
      case Flow::Layer:
        height = place_layer(box);
        break;
    }
    box.rect.height = box.content_height = height + 2 * box.pad_y;
    if (box.rect.height < box.min_height) heighten(box, box.min_height);
    if (box.fixed_height > 0) box.rect.height = box.fixed_height;
  }

  float place_stack(Box& box, Rect area) {
    float y = 0;
    for (int i = box.first; i; i = boxes_[i].next) {
      Box& child = boxes_[i];
      if (child.hidden) continue;
      place(child, child.hugs ? std::min(natural(child), area.width) : area.width);
      if (y > 0 && child.rect.height > 0) y += box.gap;
      child.rect.x = area.x + offset_for(box.align, area.width - child.rect.width);
      child.rect.y = area.y + y;
      y += child.rect.height;
    }
    return y;
  }

  float place_row(Box& box, Rect area) {
    float y = 0;
    for (int first = box.first; first;) {
      float used = -box.gap, height = 0;
      int end = first, count = 0;
      for (; end; end = boxes_[end].next) {
        Box& child = boxes_[end];
        if (child.hidden) continue;
        const float width = std::min(natural(child), area.width);
        if (count > 0 && used + box.gap + width > area.width) break;
        place(child, width);
        used += box.gap + width;
        height = std::max(height, child.rect.height);
        ++count;
      }
      const float spare = area.width - used;
      const float gap = box.gap + (box.align == Align::Between && count > 1 ? std::floor(spare / (count - 1)) : 0);
      if (y > 0) y += std::min(box.gap, 8.F);
      for (float x = area.x + offset_for(box.align, spare); first != end; first = boxes_[first].next) {
        Box& child = boxes_[first];
        if (child.hidden) continue;
        child.rect.x = x;
        child.rect.y = area.y + y + std::floor((height - child.rect.height) / 2);
        x += child.rect.width + gap;
      }
      y += height;
    }
    return y;
  }

  float place_columns(Box& box, Rect area) {
    float left = area.width - box.gap * (box.children - 1), total = 0, fitted = 0, needed = 0;
    for (int i = box.first; i; i = boxes_[i].next) {
      Box& child = boxes_[i];
      if (child.share > 10) {
        left -= child.share;
      } else if (child.share > 0) {
        total += child.share;
        needed += std::min(natural(child), tree_.size_of(Size::Body) * 4);
      } else if (child.text || child.first) {
        fitted += natural(child);
      } else {
        left -= natural(child);
      }
    }
    // Columns that fit their content give way before the others vanish.
    const float squeeze = fitted > 0 ? std::clamp(std::max(left - needed, left / 2) / fitted, 0.F, 1.F) : 1;
    left -= fitted * squeeze;
    float x = area.x + (total > 0 ? 0 : offset_for(box.align, left));
    for (int i = box.first; i; i = boxes_[i].next) {
      Box& child = boxes_[i];
      const float width = child.share > 10  ? child.share
                          : child.share > 0 ? std::max(left, 0.F) * child.share / total
                                            : natural(child) * (child.text || child.first ? squeeze : 1);
      place(child, std::round(x + width) - std::round(x));
      child.rect.x = std::round(x);
      x += width + box.gap;
    }
    return level(box, box.first, 0, area.y);
  }

  // Makes neighbours equally high, or centres them, and returns their height.
  float level(const Box& box, int first, int end, float y) {
    float height = 0;
    for (int i = first; i != end; i = boxes_[i].next) height = std::max(height, boxes_[i].rect.height);
    for (int i = first; i != end; i = boxes_[i].next) {
      Box& child = boxes_[i];
      child.rect.y = y;
      if (!box.grows || box.flow != Flow::Columns) fit(box, child, height);  // beside a pane, stretch() does it
    }
    return height;
  }

  void fit(const Box& box, Box& child, float height) {
    if (box.middle) {
      child.rect.y += std::floor((height - child.rect.height) / 2);
    } else if ((child.first || child.fill) && !child.text && child.fixed_height == 0) {
      heighten(child, height);
    }
  }

  float place_tiles(Box& box, Rect area) {
    const float count = std::max(1.F, std::floor((area.width + box.gap) / (tree_.shares[box.first_share] + box.gap)));
    const float pitch = (area.width + box.gap) / count;
    float y = 0;
    for (int first = box.first; first;) {
      int end = first;
      for (int column = 0; end && column < count; ++column, end = boxes_[end].next) {
        const float x = std::round(column * pitch);
        place(boxes_[end], std::round((column + 1) * pitch - box.gap) - x);
        boxes_[end].rect.x = area.x + x;
      }
      if (y > 0) y += box.gap;
      y += level(box, first, end, area.y + y);
      first = end;
    }
    return y;
  }

  // Its first line holds the titles. Each later cell starts with its column's title, hidden unless lines are blocks.
  float place_table(Box& table, Rect area) {
    std::vector<float> least(table.shares), most(table.shares);
    for (int line = table.first; line; line = boxes_[line].next) {
      size_t column = 0;
      for (int cell = boxes_[line].first; cell; cell = boxes_[cell].next, ++column) {
        Box& content = boxes_[boxes_[cell].last];
        const float edges = padding(boxes_[cell]),
                    comfortable = tree_.size_of(Size::Body) * (line == table.first ? 3 : 5);
        most[column] = std::max(most[column], natural(content) + edges);
        least[column] = std::max(
            {least[column], content_width(content, true) + edges, std::min(natural(content), comfortable) + edges});
      }
    }
    float spare = area.width, wanted = 0, weights = 0;
    for (size_t i = 0; i < least.size(); ++i) {
      spare -= least[i];
      wanted += most[i] - least[i];
      weights += tree_.shares[table.first_share + i];
    }
    const bool blocks = spare < 0 && least.size() > 1;
    for (int line = table.first; line; line = boxes_[line].next) {
      boxes_[line].flow = blocks ? Flow::Stack : Flow::Columns;
      boxes_[line].hidden = blocks && line == table.first;
      boxes_[line].pad_y = blocks ? 6 : 0;
      size_t i = 0;
      for (int index = boxes_[line].first; index; index = boxes_[index].next, ++i) {
        Box& cell = boxes_[index];
        const float extra = weights > 0      ? spare * tree_.shares[table.first_share + i] / weights
                            : wanted > spare ? spare * (most[i] - least[i]) / std::max(wanted, 1.F)
                                             : most[i] - least[i] + (spare - wanted) / least.size();
        cell.share = std::max(least[i] + extra, 11.F);
        cell.pad_y = blocks ? 2 : 8;
        if (cell.first == cell.last) continue;
        boxes_[cell.first].hidden = !blocks;
        cell.flow = blocks ? Flow::Row : Flow::Stack;
        cell.align = blocks ? Align::Between : Align::Start;
      }
    }
    return place_stack(table, area);
  }

  float place_text(Box& box) {
    if (box.text->cells.size() == 1) return 0;
    box.first_line = static_cast<uint32_t>(tree_.lines.size());
    wrap(*box.text, box.unbroken ? box.text->widest : box.rect.width - padding(box), tree_.lines);
    box.lines = static_cast<uint32_t>(tree_.lines.size()) - box.first_line;
    // A run that can be pressed gets its longest stretch, as a box around all would cover its neighbours.
    for (int i = box.first; i; i = boxes_[i].next) {
      Rect& rect = boxes_[i].rect = {};
      for (uint32_t line = 0; line < box.lines; ++line) {
        const Rect part = stretch_of(tree_, box, line, boxes_[i].run);
        if (part.width <= 0) continue;
        if (rect.width == 0 || boxes_[i].focusable) {
          if (part.width > rect.width) rect = part;
        } else {
          const float x = std::min(rect.x, part.x);
          rect = {x, rect.y, std::max(rect.right(), part.right()) - x, part.bottom() - rect.y};
        }
      }
    }
    return box.lines * box.text->line_height;
  }

  float place_layer(Box& box) {
    float height = box.min_height;
    for (int i = box.first; i; i = boxes_[i].next) {
      place(boxes_[i], box.rect.width);
      height = std::max(height, boxes_[i].rect.height);
    }
    for (int i = box.first; i; i = boxes_[i].next) heighten(boxes_[i], height);
    return height;
  }

  void heighten(Box& box, float height) {
    const float shift = box.middle || box.flow == Flow::Row ? std::floor((height - box.rect.height) / 2) : 0;
    box.rect.height = height;
    for (int i = box.first; i && shift > 0; i = boxes_[i].next) boxes_[i].rect.y += shift;
  }

  // Hands the height down to the panes.
  void stretch(Box& box, float height) {
    box.rect.height = height;
    float left = height - box.content_height;
    int growing = 0;
    for (int i = box.first; i; i = boxes_[i].next) {
      if (!boxes_[i].grows) continue;
      left += boxes_[i].rect.height;
      ++growing;
    }
    if (growing == 0) {
      if (box.grows && box.content_height > height) smallest_pane_ = std::min(smallest_pane_, height);
      const float shift = box.middle && box.grows ? std::floor(left / 2) : 0;
      for (int i = box.first; i && shift > 0; i = boxes_[i].next) boxes_[i].rect.y += shift;
      return;
    }
    float shift = 0;
    for (int i = box.first; i; i = boxes_[i].next) {
      Box& child = boxes_[i];
      if (box.flow != Flow::Stack) {
        const float inner = height - 2 * box.pad_y;
        child.rect.y = box.pad_y;
        if (child.grows) {
          stretch(child, inner);
        } else if (child.rect.height > inner) {
          smallest_pane_ = 0;
        } else {
          fit(box, child, inner);
        }
        continue;
      }
      child.rect.y += shift;
      if (!child.grows) continue;
      const float share = std::max(std::floor(left / growing), 0.F);
      shift += share - child.rect.height;
      stretch(child, share);
    }
    box.content_height = height;
  }

  void place_dialog(Box& scrim, Point size) {
    scrim.rect = {0, 0, size.x, size.y};
    Box& dialog = boxes_[scrim.first];
    place(dialog, dialog.min_width);
    dialog.rect.height = std::min(dialog.rect.height, size.y - 32);
    dialog.rect.x = std::floor((size.x - dialog.rect.width) / 2);
    dialog.rect.y = std::floor((size.y - dialog.rect.height) / 2);
  }

  Tree& tree_;
  Box* boxes_;
  float smallest_pane_ = 1e9F;  // of those that cannot show all they hold
};

}  // namespace

void lay_out(Tree& tree) { Layout(tree).window(); }

float line_start(const Box& box, const Line& line) {
  return box.pad_left + offset_for(box.align, box.rect.width - box.pad_left - box.pad_right - line.width);
}

Rect stretch_of(const Tree& tree, const Box& box, uint32_t line, uint16_t run) {
  const Line& cut = tree.lines[box.first_line + line];
  const auto& cells = box.text->cells;
  uint32_t begin = cut.begin;
  while (begin < cut.end && cells[begin].run != run) ++begin;
  uint32_t end = begin;
  while (end < cut.end && cells[end].run == run) ++end;
  return {line_start(box, cut) + cells[begin].x - cells[cut.begin].x, box.pad_y + line * box.text->line_height,
          cells[end].x - cells[begin].x, box.text->line_height};
}

}  // namespace kijun::ui
