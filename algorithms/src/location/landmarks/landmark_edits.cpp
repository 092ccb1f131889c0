// How a set of landmarks follows edits.
#include <algorithm>

#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "location/edit_follower.hpp"
#include "location/face_beside.hpp"
#include "location/landmarks/landmark_set.hpp"

namespace geomlib::detail {

std::vector<Index> LandmarkSet::landmarks_on(Cell cell) const {
  std::vector<Index> numbers;
  const Record record = record_on(cell);
  if (!record.cell || !is_finite(record.at)) return numbers;
  nearest_->within({record.at.x, record.at.y}, numbers);
  std::erase_if(numbers, [&](Index i) { return records_[i].cell != cell; });
  return numbers;
}

void LandmarkSet::before(const Edit& edit) {
  labels_.prepare(subdivision_.face_bound());
  const auto [vertex, edges] = cells_leaving(edit);
  leaving_ = vertex ? landmarks_on(vertex) : std::vector<Index>();
  for (const Edge e : edges) std::ranges::copy(landmarks_on(e), std::back_inserter(leaving_));
}

void LandmarkSet::after(const Edit& edit) {
  using Kind = Edit::Kind;
  if (edits_left_ == 0 || leaving_.size() == size()) return generate();
  --edits_left_;
  if (edit.kind == Kind::remove_edge && edit.other_face) labels_.merge(edit.face, edit.other_face);
  for (const Index i : leaving_) {
    nearest_->erase(i, records_[i].at);
    records_[i] = {};
    free_numbers_.push_back(i);
  }
  if (edit.kind == Kind::insert_edge && edit.other_face) {
    labels_.add(edit.other_face);
    if (has_on_cells_) claim_on_boundary(edit.other_face);
    if (!all_on_cells_) claim_inside(edit);
  }

  const auto [vertex, edges] = cells_arriving(edit);
  if (vertex) add_for(vertex);
  for (const Edge e : edges) add_for(e);
}

// Gives a new face the landmarks on the cells that it is just above.
void LandmarkSet::claim_on_boundary(Face f) {
  const auto claim = [&](Cell cell) {
    for (const Index i : landmarks_on(cell)) records_[i].label = labels_.label_of(f);
  };
  for (const Vertex v : subdivision_.isolated_vertices(f)) claim(v);
  for (const Dart d : subdivision_.darts(f)) {
    if (d == subdivision_.rightward_dart(edge_of(d))) claim(edge_of(d));
    const Vertex v = subdivision_.tail(d);
    if (v != subdivision_.infinite_vertex() && corner_opens(subdivision_, tester_, d, Sign::positive)) claim(v);
  }
}

// Locates anew the other landmarks of a split face that are in the box of the new one. The first walk starts on the new
// edge, and each further one where the last has ended.
void LandmarkSet::claim_inside(const Edit& edit) {
  Box box = Box::empty();
  for (const Dart d : subdivision_.darts(edit.other_face)) {
    const bool is_bounded = subdivision_.tail(d) != subdivision_.infinite_vertex();
    box = hull(box, is_bounded ? subdivision_.edge_box(edge_of(d)) : Box{Interval::whole(), Interval::whole()});
  }
  std::vector<Index> numbers;
  nearest_->within(box, numbers);
  std::erase_if(numbers, [&](Index i) { return records_[i].cell || labels_.face_of(records_[i].label) != edit.face; });
  if (numbers.empty()) return;

  const AnyPoint on_edge = point_inside_edge(subdivision_, edit.edge);
  WalkPoint start{RoundedPoint(on_edge->box()), edit.edge, &*on_edge};
  Face face = subdivision_.face_above(edit.edge);
  for (const Index i : numbers) {
    Record& record = records_[i];
    const DoublePoint2D point(record.at);
    face = face_above(walk_from(start, face, no_index, outlines_, SearchQuery(point, subdivision_, tester_)));
    start = record.walk_point();
    record.label = labels_.label_of(face);
  }
}

void LandmarkSet::add_for(Cell cell) {
  std::vector<Landmark> landmarks;
  generator_->generate_for(subdivision_, cell, landmarks);
  for (Record record : records_for(landmarks)) {
    if (!record.cell) {
      const DoublePoint2D point(record.at);
      record.label = labels_.label_of(face_above(search(SearchQuery(point, subdivision_, tester_))));
      all_on_cells_ = false;
    }
    has_on_cells_ = has_on_cells_ || record.cell;
    if (free_numbers_.empty()) {
      free_numbers_.push_back(static_cast<Index>(records_.size()));
      records_.emplace_back();
    }
    records_[free_numbers_.back()] = record;
    nearest_->insert(free_numbers_.back(), record.at);
    free_numbers_.pop_back();
  }
}

}  // namespace geomlib::detail
