#include "core/rules/annex_source.h"

namespace kijun {
namespace {

constexpr std::array<std::string_view, kAnnexCount> kNumbers = {"1-1", "1-2", "1-3", "1-4", "2-1",
                                                                "2-2", "2-3", "3",   "4"};

}  // namespace

std::string_view number_of(Annex annex) { return kNumbers[static_cast<size_t>(annex)]; }

std::optional<Annex> find_annex(std::string_view number) {
  for (size_t i = 0; i < kNumbers.size(); ++i) {
    if (kNumbers[i] == number) return static_cast<Annex>(i);
  }
  return std::nullopt;
}

}  // namespace kijun
