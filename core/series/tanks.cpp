#include "core/series/tanks.h"

#include <initializer_list>

namespace kijun {
namespace {

constexpr int kStepsPerHour = 6;
constexpr double kStep = 1.0 / kStepsPerHour;

double above(double storage, double outlet) { return storage > outlet ? storage - outlet : 0; }

}  // namespace

void Tanks::pass_hour(double rain) {
  for (int step = 0; step < kStepsPerHour; ++step) {
    // Flows in mm/h, all from the storages before the step.
    const double runoff_first = 0.10 * above(first, 15) + 0.15 * above(first, 60);
    const double runoff_second = 0.05 * above(second, 15);
    const double runoff_third = 0.01 * above(third, 15);
    const double into_second = 0.12 * first;
    const double into_third = 0.05 * second;
    const double lost = 0.01 * third;
    first += (rain - runoff_first - into_second) * kStep;
    second += (into_second - runoff_second - into_third) * kStep;
    third += (into_third - runoff_third - lost) * kStep;
  }
  // Months of drought would end in subnormal numbers, which are many times slower.
  for (double* storage : {&first, &second, &third}) {
    if (*storage < 1e-12) *storage = 0;
  }
}

}  // namespace kijun
