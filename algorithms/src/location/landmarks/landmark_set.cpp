#include "location/landmarks/landmark_set.hpp"

#include <numeric>

#include "geomlib/algorithms/location/sketch.hpp"
#include "geomlib/algorithms/location/sweep.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "location/edit_follower.hpp"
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
    const RoundedPoint at = vertex_spot(subdivision_, cell.vertex()).at;
    return {at.xy(), error_as_float(at.radius), cell};
  }
  const Edge e = cell.edge();
  const Spot a = vertex_spot(subdivision_, subdivision_.origin(e));
  const Spot b = vertex_spot(subdivision_, subdivision_.destination(e));
  const AnyMonotoneCurve curve = subdivision_.curve(e);
  if (!a.cell || !b.cell) {
    const RoundedPoint end = a.cell ? a.at : b.at;
    return {a.cell || b.cell ? end.xy() : curve->as_linear()->defining_point(Direction::left)->approximate(), 0, {}};
  }
  const XY middle{std::midpoint(a.at.x, b.at.x), std::midpoint(a.at.y, b.at.y)};
  if (curve->as_linear() == nullptr) {
    const Interval span = curve->box().x;
    return {{middle.x, curve->y_range(std::clamp(middle.x, span.lo, span.hi)).middle()}, 0, {}};
  }
  // The mean of the two errors, and one rounding.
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
      if (record.cell) record.face = face_above(cell).index();
      records.push_back(record);
    } else {
      throw InvalidArgument("a landmark is on " + to_string(cell) + ", which is no vertex or edge of the subdivision");
    }
  }
  return records;
}

void LandmarkSet::generate() {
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
  if (!all_on_cells_) {
    std::vector<Cell> cells(loose.size());
    SweepLocator(subdivision_, tester_).query_all(loose, cells);
    auto cell = cells.begin();
    for (Record& record : records_) {
      if (!record.cell) record.face = face_above(*cell++).index();
    }
  }
  for (Record& record : records_) record.shortcut = outlines_.shortcut(Face(record.face));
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
  if (start.face == no_index) throw_no_landmark();
  return walk_from(start.spot(), Face(start.face), start.shortcut, outlines_, query);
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

// The landmarks in a box round the face. Those on cells that it is above are on its boundary.
std::vector<Index> LandmarkSet::near_face(Face f) const {
  Box box = Box::empty();
  bool is_bounded = f != subdivision_.outer_face();
  for (const Dart d : subdivision_.darts(f)) {
    const AnyPoint tail = subdivision_.point(subdivision_.tail(d));
    is_bounded = is_bounded && tail;
    if (tail) box = hull(box, all_on_cells_ ? tail->box() : subdivision_.edge_box(edge_of(d)));
  }
  for (const Vertex v : subdivision_.isolated_vertices(f)) box = hull(box, subdivision_.point(v)->box());
  if (!is_bounded && !all_on_cells_) box = {Interval::whole(), Interval::whole()};
  std::vector<Index> numbers;
  if (!box.is_empty()) nearest_->within(box, numbers);
  return numbers;
}

void LandmarkSet::before(const Edit& edit) {
  using Kind = Edit::Kind;
  leaving_.clear();
  merging_.clear();
  const auto leave = [&](Cell cell) {
    const Record record = record_on(cell);
    if (!record.cell || !is_finite(record.at)) return;
    std::vector<Index> near;
    nearest_->within({record.at.x, record.at.y}, near);
    std::ranges::copy_if(near, std::back_inserter(leaving_), [&](Index i) { return records_[i].cell == cell; });
  };
  const auto [vertex, edges] = cells_leaving(edit);
  if (vertex) leave(vertex);
  for (const Edge e : edges) leave(e);
  if (edit.kind == Kind::remove_edge && edit.other_face) merging_ = near_face(edit.other_face);
}

void LandmarkSet::after(const Edit& edit) {
  using Kind = Edit::Kind;
  if (edits_left_ == 0 || leaving_.size() == size()) return generate();
  --edits_left_;
  for (const Index i : merging_) {
    if (records_[i].face == edit.other_face.index()) records_[i].face = edit.face.index();
  }
  for (const Index i : leaving_) {
    nearest_->erase(i, records_[i].at);
    records_[i] = {};
    free_numbers_.push_back(i);
  }
  if (edit.kind == Kind::insert_edge && edit.other_face) share_out(edit);

  const auto [vertex, edges] = cells_arriving(edit);
  if (vertex) add_for(vertex);
  for (const Edge e : edges) add_for(e);
}

// Finds the landmarks of a split face that are now in the new one. The first walk starts on the new edge, and each
// further one where the last has ended.
void LandmarkSet::share_out(const Edit& edit) {
  Spot start = vertex_spot(subdivision_, subdivision_.origin(edit.edge));
  if (!start.cell) start = vertex_spot(subdivision_, subdivision_.destination(edit.edge));
  const AnyMonotoneCurve curve = subdivision_.curve(edit.edge);
  const AnyPoint on_line = start.cell ? AnyPoint() : curve->as_linear()->defining_point(Direction::left);
  if (on_line) start = {RoundedPoint(on_line->box()), edit.edge, &*on_line};
  Face face = face_above(start.cell);

  for (const Index i : near_face(edit.other_face)) {
    Record& record = records_[i];
    if (record.face != edit.face.index()) continue;
    Cell cell = record.cell;
    if (!cell) {
      const DoublePoint2D point(record.at);
      cell = walk_from(start, face, no_index, outlines_, SearchQuery(point, subdivision_, tester_));
    }
    start = record.spot();
    face = face_above(cell);
    record.face = face.index();
  }
}

void LandmarkSet::add_for(Cell cell) {
  std::vector<Landmark> landmarks;
  generator_->generate_for(subdivision_, cell, landmarks);
  for (Record record : records_for(landmarks)) {
    if (!record.cell) {
      const DoublePoint2D point(record.at);
      record.face = face_above(search(SearchQuery(point, subdivision_, tester_))).index();
      all_on_cells_ = false;
    }
    if (free_numbers_.empty()) {
      free_numbers_.push_back(static_cast<Index>(records_.size()));
      records_.emplace_back();
    }
    records_[free_numbers_.back()] = record;
    nearest_->insert(free_numbers_.back(), record.at);
    free_numbers_.pop_back();
  }
}

std::size_t LandmarkSet::memory_bytes() const {
  return capacity_bytes(records_, free_numbers_) + nearest_->memory_bytes();
}

void LandmarkSet::sketch(Sketch& sketch) const {
  for (const Record& record : records_) {
    if (record.face != no_index) sketch.point(record.at, 0);
  }
}

}  // namespace geomlib::detail
