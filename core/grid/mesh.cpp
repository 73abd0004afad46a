#include "core/grid/mesh.h"

namespace kijun {

std::optional<Mesh> mesh_of(int code) {
  if (code < 10000000 || code > 99999999) return std::nullopt;
  const int second_row = code / 1000 % 10;
  const int second_column = code / 100 % 10;
  if (second_row > 7 || second_column > 7) return std::nullopt;
  return Mesh{}.moved(code / 1000000 * 80 + second_row * 10 + code / 10 % 10,
                      code / 10000 % 100 * 80 + second_column * 10 + code % 10);
}

std::string code_of(Mesh mesh) {
  const int row = mesh.row;
  const int column = mesh.column;
  return std::to_string(row / 80 * 1000000 + column / 80 * 10000 + row % 80 / 10 * 1000 + column % 80 / 10 * 100 +
                        row % 10 * 10 + column % 10);
}

std::string padded_code(uint32_t number, size_t digits) {
  std::string code = std::to_string(number);
  if (code.size() < digits) code.insert(0, digits - code.size(), '0');
  return code;
}

std::string river_place(Mesh mesh, uint32_t river) { return code_of(mesh) + "/" + padded_code(river, 8); }

}  // namespace kijun
