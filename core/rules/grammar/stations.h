// Weather stations in a cell's wording. One alone only says whose thermometer counts; two with two figures are zones.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/rules/grammar/tokens.h"

namespace kijun::grammar {

bool names_station(std::string_view text);

// The bytes of the station's name that normalised text starts with, or 0.
size_t station_size(std::string_view text);

// 湖山(アメダス) and 大島特別地域気象観測所 are named by their place.
std::string place_of_station(std::string_view name);

// Makes zones of stations that each have their own figure for one quantity.
void stations_to_zones(std::vector<Token>& tokens);

// Takes out the stations that are left, with the particle or brackets that go with them.
void drop_stations(std::vector<Token>& tokens);

}  // namespace kijun::grammar
