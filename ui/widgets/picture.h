// A painted frame, as triangles in device pixels over the glyph atlas: what a renderer is given.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"

namespace kijun::ui {

struct Vertex {
  float x, y, u, v;
  uint32_t color;  // red in the lowest byte
};

struct Batch {
  int left, top, right, bottom;  // the clip
  uint32_t first, count;         // indices
};

struct Picture {
  int width = 0, height = 0;
  uint32_t background = 0;  // as a vertex has it
  std::span<const Vertex> vertices;
  std::span<const uint32_t> indices;
  std::vector<Batch> batches;
  Atlas* atlas = nullptr;
};

}  // namespace kijun::ui
