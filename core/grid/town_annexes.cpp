#include "core/grid/town_annexes.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/grid/trial.h"

namespace kijun {
namespace {

void sort_once_each(std::vector<Mesh>& meshes) {
  put_in_order(meshes);
  meshes.erase(std::unique(meshes.begin(), meshes.end()), meshes.end());
}

}  // namespace

TownAnnexes::TownAnnexes(const AnnexSet& set, std::string_view area, std::vector<OwnThreshold> own)
    : area_(area), share_(share_of(set, area)), own_(std::move(own)) {
  std::vector<Mesh> all;
  std::vector<Mesh> ours;
  for (size_t annex = 0; has_cells(static_cast<Annex>(annex)); ++annex) {
    for (const AnnexSet::Part& part : share_.parts(static_cast<Annex>(annex))) {
      for (const AnnexRow& row : part->rows) all.push_back(row.mesh);
      if (part->head.area != area_) continue;
      for (const AnnexRow& row : part->rows) ours.push_back(row.mesh);
      bounds_ = bounds_.with(part->head.bounds);
    }
  }
  sort_once_each(all);
  sort_once_each(ours);
  for (const Mesh mesh : all) {
    std::string code = code_of(mesh);
    const bool in_town = own_cells_ < ours.size() && ours[own_cells_] == mesh;
    cells_.push_back({mesh, name_key(code), in_town ? static_cast<int>(own_cells_++) : -1});
    if (in_town) places_.push_back(std::move(code));
  }
  if (const AnnexPart* runoff = part(Annex::Runoff)) {
    for (const AnnexRow& row : runoff->rows) {
      runoff_places_.push_back(is_river(row.number) ? static_cast<int>(places_.size()) : find_cell(row.mesh)->place);
      if (is_river(row.number)) places_.push_back(river_place(row.mesh, row.number));
    }
  }
  first_coast_ = places_.size();
  for (Coast& coast : coasts()) places_.push_back(std::move(coast.name));
  finder_ = std::make_unique<ClusterFinder>(cells_);
}

TownAnnexes::~TownAnnexes() = default;

const Lookup& TownAnnexes::lookup(const AnnexTest& test) const {
  for (const std::unique_ptr<Lookup>& known : lookups_) {
    if (known->test == test) return *known;
  }
  return *lookups_.emplace_back(std::make_unique<Lookup>(prepare_lookup(*this, test)));
}

Status TownAnnexes::status(const AnnexTest& test, const Moment& moment) const {
  const Lookup& prepared = lookup(test);
  return prepared.absent ? Status::Unknown : Trial(prepared, moment, *finder_).status();
}

AnnexFinding TownAnnexes::explain(const AnnexTest& test, const Moment& moment) const {
  return Trial(lookup(test), moment, *finder_).explain(*this);
}

std::vector<AnnexThreshold> TownAnnexes::lowest(const AnnexTest& test, const Moment& moment) const {
  return Trial(lookup(test), moment, *finder_).lowest();
}

std::vector<Cluster> TownAnnexes::clusters(const AnnexTest& test, const Moment& moment) const {
  return Trial(lookup(test), moment, *finder_).clusters(cells_);
}

std::vector<PlaceThreshold> TownAnnexes::thresholds(const AnnexTest& test, Fixed rain) const {
  const Lookup& prepared = lookup(test);
  std::vector<PlaceThreshold> thresholds(places_.size());
  for (size_t index = 0; index < prepared.spots.size(); ++index) {
    const Spot& spot = prepared.spots[index];
    const PlaceThreshold here{prepared.threshold(index, rain_column(rain)), spot.second};
    if (spot.place >= 0 && spot.cell_key != 0) thresholds[static_cast<size_t>(spot.place)] = here;
    const int place = spot.cell < 0 ? spot.place : cells_[static_cast<size_t>(spot.cell)].place;
    if (place >= 0 && here.first <= thresholds[static_cast<size_t>(place)].first) {
      thresholds[static_cast<size_t>(place)] = here;
    }
  }
  return thresholds;
}

const GridCell* TownAnnexes::find_cell(Mesh mesh) const {
  const auto at = std::partition_point(cells_.begin(), cells_.end(), [&](const GridCell& c) { return c.mesh < mesh; });
  return at != cells_.end() && at->mesh == mesh ? &*at : nullptr;
}

int TownAnnexes::place_of(Annex annex, size_t row) const {
  return annex == Annex::Runoff ? runoff_places_[row] : static_cast<int>(first_coast_ + row);
}

std::vector<Fixed> TownAnnexes::curve(Annex annex, std::string_view cell) const {
  std::vector<Fixed> curve;
  const AnnexPart* curves = part(annex);
  if (curves == nullptr) {
    for (const OwnThreshold& typed : own_) {
      if (typed.annex == annex) curve.assign(kCurveColumns, typed.value);
    }
    return curve;
  }
  const std::optional<Mesh> mesh = mesh_of(parse_digits(cell).value_or(0));
  if (!mesh || curves->rows_at(*mesh).empty()) return curve;
  const Steps steps = curves->steps(curves->rows_at(*mesh).front());
  for (size_t column = 0; column < kCurveColumns; ++column) curve.push_back(curves->threshold(steps, column));
  if (*std::min_element(curve.begin(), curve.end()) == kNoThreshold) curve.clear();
  return curve;
}

std::string TownAnnexes::most_exposed_cell() const {
  if (most_exposed_) return *most_exposed_;
  for (const Annex annex : {Annex::Soil4, Annex::Soil2, Annex::Soil5}) {
    const AnnexPart* curves = part(annex);
    if (curves == nullptr) continue;
    const AnnexRow* lowest = nullptr;
    int64_t least = int64_t{kNoThreshold} * static_cast<int64_t>(kCurveColumns);
    for (const AnnexRow& row : curves->rows) {
      const Steps steps = curves->steps(row);
      int64_t sum = 0;
      for (size_t column = 0; column < kCurveColumns; ++column) sum += curves->threshold(steps, column);
      if (sum >= least) continue;
      least = sum;
      lowest = &row;
    }
    if (lowest != nullptr) return most_exposed_.emplace(code_of(lowest->mesh));
  }
  return "";
}

std::vector<Coast> TownAnnexes::coasts() const {
  const AnnexPart* surge = part(Annex::Surge);
  return surge == nullptr ? std::vector<Coast>() : coasts_of(*surge);
}

}  // namespace kijun
