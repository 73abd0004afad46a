// The state as the fragment of an address (area=3130200&view=try&wind=22), and back. docs/using.md lists the keys.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ui/state/state.h"

namespace kijun::ui {

inline constexpr size_t kMaxAddressBytes = size_t{16} * 1024;

// Without the "#", in ASCII. Keys at their default are left out, but for a language other than `usual`.
std::string write_address(const State& state, Language usual = Language::Japanese);

// The refusal, if the fragment is past the limit.
std::optional<Error> check_address_size(std::string_view fragment);

// Opens what it can: each part that it drops becomes one of State::notices. Whether the area and its zones exist is
// for the caller to check, once the tables are there. `usual` is the language if the address names none.
State read_address(std::string_view fragment, Language usual = Language::Japanese);

// Whether Back should return from `after` to `before`: a step to another page, and not a slider's move.
bool is_new_page(const State& before, const State& after);

}  // namespace kijun::ui
