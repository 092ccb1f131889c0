#include "location/landmarks/landmark_walk.hpp"

#include <boost/container/small_vector.hpp>
#include <map>

#include "geomlib/algorithms/partition/sketch.hpp"

namespace geomlib::detail {
namespace {

using RingCorner = FaceOutlines::RingCorner;

// An edge or isolated vertex of the present face. The outcome is positive if the walk crosses it, negative if it does
// not, and zero if the point is on it.
class BoundarySeparator final : public Separator {
 public:
  explicit BoundarySeparator(const WalkLine& line) : line_(line) {}

  Cell cell;
  const RingCorner* tail = nullptr;  // if the edge is one of a ring
  const RingCorner* head = nullptr;

  Discrimination which_side(const SearchQuery& query) const override {
    WalkLine::Meeting meeting;
    if (tail != nullptr) {
      meeting = line_.meet_segment(Edge(cell.index()), {tail->rounded(), Vertex(tail->vertex)},
                                   {head->rounded(), Vertex(head->vertex)});
    } else if (cell.edge()) {
      meeting = line_.meet_edge(cell.edge());
    } else if (line_.ends_at(walk_point_at(query.subdivision(), cell.vertex()))) {
      meeting.goal = cell;
    }
    if (meeting.goal) return {Sign::zero, &touched_.become(meeting.goal)};
    return {meeting.crosses ? Sign::positive : Sign::negative};
  }

  std::string name(const SearchQuery& /*query*/) const override { return to_string(cell); }
  std::string_view side_name(Sign side) const override {
    return side == Sign::zero ? "on" : side == Sign::positive ? "reached across" : "reached without crossing";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override { sketch.cell(cell, 0); }

 private:
  const WalkLine& line_;
  mutable CellRegion touched_;
};

// A number for each of the few cells that a walk meets. Only a long walk allocates.
class VisitedCells {
 public:
  const Index* find(Cell cell) const {
    for (const auto& [key, value] : first_) {
      if (key == cell) return &value;
    }
    const auto found = rest_.find(cell);
    return found == rest_.end() ? nullptr : &found->second;
  }
  void add(Cell cell, Index value) {
    if (first_.size() < inline_capacity) {
      first_.emplace_back(cell, value);
    } else {
      rest_.emplace(cell, value);
    }
  }

 private:
  static constexpr std::size_t inline_capacity = 48;
  boost::container::small_vector<std::pair<Cell, Index>, inline_capacity> first_;
  std::map<Cell, Index> rest_;
};

// The walk leaves its face by any edge that the line crosses and that it has not yet taken. The line enters every face
// as often as it leaves it, but for the faces of its two ends. So the walk can get stuck only in the point's face, and
// by then it has tested all of that face's boundary that the point could be on.
class LandmarkStatus final : public SearchStatus {
 public:
  LandmarkStatus(const WalkPoint& start, Face face, Index shortcut, const FaceOutlines& outlines,
                 const SearchQuery& query)
      : outlines_(outlines), subdivision_(query.subdivision()), line_(start, query), separator_(line_) {
    enter(face, shortcut);
  }

  const Region& first_region() override { return next_test(); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    if (outcome.side == Sign::positive && visited_.find(separator_.cell) == nullptr) {
      visited_.add(separator_.cell, 0);
      entrance_ = separator_.cell;
      const Face beyond =
          separator_.tail != nullptr ? outlines_.beyond(*separator_.tail) : subdivision_.right_face(dart_);
      if (beyond != face_) enter(beyond, separator_.tail != nullptr ? separator_.tail->shortcut : no_index);
    }
    return next_test();
  }

  std::string describe(const SearchQuery& /*query*/) const override {
    return "The walk from the landmark is in " + to_string(face_) + ".";
  }
  void sketch(const SearchQuery& /*query*/, Sketch& sketch) const override {
    sketch.cell(face_, 0);
    sketch.point(line_.start().at.xy(), 1);
    sketch.segment(line_.start().at.xy(), line_.goal().at.xy(), 1);
  }

 private:
  struct Stretch {
    std::size_t next, end;
  };

  // A face with a tree is searched once. If the walk comes back, it goes on with what it has not tested.
  void enter(Face f, Index shortcut) {
    face_ = f;
    ring_ = outlines_.ring(f, shortcut);
    corner_ = 0;
    if (!ring_.empty()) return;
    if (const Index* known = visited_.find(f)) {
      stretch_ = *known;
      return;
    }
    const std::size_t first = candidates_.size();
    outlines_.tree(f).search([&](const Box& box) { return line_.may_meet(box); },
                             [&](Index item) { candidates_.push_back(item); });
    stretch_ = static_cast<Index>(stretches_.size());
    stretches_.push_back({first, candidates_.size()});
    visited_.add(f, stretch_);
  }

  const Region& next_test() {
    while (corner_ < ring_.size()) {
      separator_.tail = &ring_[corner_++];
      separator_.head = &ring_[corner_ == ring_.size() ? 0 : corner_];
      separator_.cell = edge_of(Dart(separator_.tail->dart));
      if (separator_.cell != entrance_) return split_by(separator_);
    }
    if (!ring_.empty() || stretches_[stretch_].next == stretches_[stretch_].end) return found(face_);
    const Index item = candidates_[stretches_[stretch_].next++];
    dart_ = Dart(item);
    separator_.tail = nullptr;
    separator_.cell =
        item >= FaceOutlines::isolated_flag ? Cell(Vertex(item - FaceOutlines::isolated_flag)) : Cell(edge_of(dart_));
    return split_by(separator_);
  }

  const FaceOutlines& outlines_;
  const InspectablePlanarSubdivision& subdivision_;
  WalkLine line_;
  BoundarySeparator separator_;
  Face face_;
  Cell entrance_;
  VisitedCells visited_;  // the edges that it has taken, and the stretch of each face with a tree

  std::span<const RingCorner> ring_;
  std::size_t corner_ = 0;

  boost::container::small_vector<Index, 96> candidates_;  // what the trees have given
  boost::container::small_vector<Stretch, 16> stretches_;
  Index stretch_ = 0;
  Dart dart_;
};

}  // namespace

Cell walk_from(const WalkPoint& start, Face face, Index shortcut, const FaceOutlines& outlines,
               const SearchQuery& query) {
  LandmarkStatus status(start, face, shortcut, outlines, query);
  return partition_search(status, query);
}

}  // namespace geomlib::detail
