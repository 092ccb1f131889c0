#include "location/landmarks/landmark_set.hpp"

#include <numeric>

#include "geomlib/algorithms/location/sweep.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "location/face_beside.hpp"

namespace geomlib::detail {
namespace {

[[noreturn]] void throw_no_landmark() {
  throw InvalidArgument("the nearest-neighbour structure names a landmark that does not exist");
}

}  // namespace

LandmarkSet::LandmarkSet(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester,
                         const FaceOutlines& outlines, const AnyLandmarkGenerator& generator)
    : subdivision_(subdivision), tester_(tester), outlines_(outlines), generator_(generator) {
  if (!generator_) throw InvalidArgument("a landmark locator needs a generator");
  nearest_ = generator_->make_nearest();
  if (!nearest_) throw InvalidArgument("the generator of landmarks made no nearest-neighbour structure");
}

Face LandmarkSet::face_above(Cell cell) const { return face_beside(subdivision_, tester_, cell, Sign::positive); }

// Without its face. The coordinates are not finite if there is no such landmark.
LandmarkSet::Record LandmarkSet::record_on(Cell cell) const {
  if (cell.vertex()) {
    const RoundedPoint at = walk_point_at(subdivision_, cell.vertex()).at;
    return {at.xy(), error_as_float(at.radius), cell};
  }
  const Edge e = cell.edge();
  const WalkPoint a = walk_point_at(subdivision_, subdivision_.origin(e));
  const WalkPoint b = walk_point_at(subdivision_, subdivision_.destination(e));
  const AnyMonotoneCurve curve = subdivision_.curve(e);
  if (!a.cell || !b.cell) {
    const RoundedPoint at(point_inside_edge(subdivision_, e)->box());
    return {at.xy(), error_as_float(at.radius), cell};
  }
  const XY middle{std::midpoint(a.at.x, b.at.x), std::midpoint(a.at.y, b.at.y)};
  if (curve->as_linear() == nullptr) {
    const Interval span = curve->box().x;
    return {{middle.x, curve->y_range(std::clamp(middle.x, span.lo, span.hi)).middle()}, 0, {}};
  }
  // The true midpoint is within the mean of the two radii of the midpoint of the rounded ends. Their sum is twice that,
  // which also covers the rounding of the radii. std::midpoint rounds once, by at most 2^-53 of the result, or by
  // 2^-1075 if it underflows.
  const double error = a.at.radius + b.at.radius + (std::fabs(middle.x) + std::fabs(middle.y)) * 0x1p-52 + 0x1p-1000;
  return {middle, error_as_float(error), cell};
}

// With the faces of those that are on a cell.
std::vector<LandmarkSet::Record> LandmarkSet::records_for(const std::vector<Landmark>& landmarks) const {
  std::vector<Record> records;
  records.reserve(landmarks.size());
  for (const auto& [at, cell] : landmarks) {
    if (!cell) {
      records.push_back({DoublePoint2D(at).xy(), 0, {}});
    } else if (!cell.face() && subdivision_.has(cell)) {
      Record record = record_on(cell);
      if (!is_finite(record.at)) continue;
      if (record.cell) record.label = labels_.label_of(face_above(cell));
      records.push_back(record);
    } else {
      throw InvalidArgument("a landmark is on " + to_string(cell) + ", which is no vertex or edge of the subdivision");
    }
  }
  return records;
}

void LandmarkSet::generate() {
  labels_ = FaceLabels();
  std::vector<Landmark> landmarks;
  generator_->generate(subdivision_, landmarks);
  const std::vector<Record> records = records_for(landmarks);
  records_ = LargeVector<Record>(records.begin(), records.end());
  if (records_.empty()) records_.emplace_back();
  free_numbers_.clear();

  std::vector<XY> all, loose;
  for (const Record& record : records_) {
    all.push_back(record.at);
    if (!record.cell) loose.push_back(record.at);
  }
  all_on_cells_ = loose.empty();
  has_on_cells_ = loose.size() < all.size();
  if (!all_on_cells_) {
    std::vector<Cell> cells(loose.size());
    SweepLocator(subdivision_, tester_).query_all(loose, cells);
    auto cell = cells.begin();
    for (Record& record : records_) {
      if (!record.cell) record.label = face_above(*cell++).index();
    }
  }
  for (Record& record : records_) record.shortcut = outlines_.shortcut(Face(record.label));
  nearest_->assign(all);
  edits_left_ = subdivision_.num_vertices() + subdivision_.num_edges();
}

// It does not read the record.
const LandmarkSet::Record& LandmarkSet::landmark_near(XY point) const {
  const Index number = nearest_->nearest(point);
  if (number >= records_.size()) throw_no_landmark();
  return records_[number];
}

Cell LandmarkSet::walk(const Record& start, const SearchQuery& query) const {
  if (start.label == no_index) throw_no_landmark();
  return walk_from(start.walk_point(), labels_.face_of(start.label), start.shortcut, outlines_, query);
}

Cell LandmarkSet::search(const SearchQuery& query) const {
  return walk(landmark_near(RoundedPoint(query.point().box()).finite_xy()), query);
}

void LandmarkSet::search_all(Coordinates points, std::span<Cell> cells) const {
  std::array<const Record*, 16> starts;
  for (std::size_t first = 0; first < points.size(); first += starts.size()) {
    const std::size_t count = std::min(starts.size(), points.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      starts[i] = &landmark_near(DoublePoint2D(points[first + i]).xy());
      __builtin_prefetch(starts[i]);
    }
    for (std::size_t i = 0; i < count; ++i) outlines_.prefetch(starts[i]->shortcut);
    for (std::size_t i = 0; i < count; ++i) {
      const DoublePoint2D point(points[first + i]);
      cells[first + i] = walk(*starts[i], SearchQuery(point, subdivision_, tester_));
    }
  }
}

std::size_t LandmarkSet::memory_bytes() const {
  return capacity_bytes(records_, free_numbers_) + labels_.memory_bytes() + nearest_->memory_bytes();
}

void LandmarkSet::sketch(Sketch& sketch) const {
  for (const Record& record : records_) {
    if (record.label != no_index) sketch.point(record.at, 0);
  }
}

}  // namespace geomlib::detail
