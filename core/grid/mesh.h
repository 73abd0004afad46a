// The 1 km cells of JIS X 0410 (3次メッシュ), as a row and a column, so that neighbours differ by one.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace kijun {

struct Mesh {
  int16_t row = 0;     // floor(latitude * 120): grows northwards
  int16_t column = 0;  // floor((longitude - 100) * 80): grows eastwards
  auto operator<=>(const Mesh&) const = default;

  constexpr Mesh moved(int north, int east) const {
    return {static_cast<int16_t>(row + north), static_cast<int16_t>(column + east)};
  }
};

// Nothing unless it has eight digits, of which the fifth and sixth are 0 to 7.
std::optional<Mesh> mesh_of(int code);
std::string code_of(Mesh mesh);
// An area's or a river's code with the leading zeros that a spreadsheet drops.
std::string padded_code(uint32_t number, size_t digits);
std::string river_place(Mesh mesh, uint32_t river);  // "53342238/86090001"

// A rectangle of cells, edges included.
struct Bounds {
  int south = INT16_MAX, west = INT16_MAX, north = INT16_MIN, east = INT16_MIN;
  bool operator==(const Bounds&) const = default;

  constexpr bool empty() const { return south > north; }
  constexpr int rows() const { return empty() ? 0 : north - south + 1; }
  constexpr int columns() const { return empty() ? 0 : east - west + 1; }
  constexpr bool holds(Mesh mesh) const { return meets(of(mesh)); }
  constexpr bool meets(const Bounds& other) const {
    return south <= other.north && other.south <= north && west <= other.east && other.west <= east;
  }
  constexpr Bounds with(const Bounds& other) const {
    return {std::min(south, other.south), std::min(west, other.west), std::max(north, other.north),
            std::max(east, other.east)};
  }
  constexpr Bounds widened(int cells) const {
    return empty() ? *this : Bounds{south - cells, west - cells, north + cells, east + cells};
  }
  static constexpr Bounds of(Mesh mesh) { return {mesh.row, mesh.column, mesh.row, mesh.column}; }
};

}  // namespace kijun
