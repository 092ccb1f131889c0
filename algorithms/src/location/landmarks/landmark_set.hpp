#pragma once

#include "geomlib/algorithms/location/landmark_generators.hpp"
#include "geomlib/geometric/coordinates.hpp"
#include "location/landmarks/face_labels.hpp"
#include "location/landmarks/landmark_walk.hpp"

namespace geomlib::detail {

/// The landmarks of a locator, each with the face that is just above it.
class LandmarkSet {
 public:
  /// Keeps references to the first three. Call `generate` before use.
  LandmarkSet(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, const FaceOutlines& outlines,
              const AnyLandmarkGenerator& generator);

  /// Replaces all landmarks.
  void generate();
  /// Walks from a near landmark.
  Cell search(const SearchQuery& query) const;
  /// The same for many points, in passes, so that they wait for memory together.
  void search_all(Coordinates points, std::span<Cell> cells) const;

  /// \name Following edits other than `replace_all`. The outlines must be up to date.
  /// @{
  void before(const Edit& edit);
  void after(const Edit& edit);
  /// @}

  std::size_t size() const { return records_.size() - free_numbers_.size(); }
  std::size_t memory_bytes() const;
  void sketch(Sketch& sketch) const;

 private:
  struct alignas(32) Record {
    XY at;
    float radius = 0;
    Cell cell;                  // the vertex, the edge whose `point_inside_edge` it is, or none if it is exactly `at`
    Index label = no_index;     // of its face; none if the record is unused
    Index shortcut = no_index;  // to its face in the outlines
    WalkPoint walk_point() const { return {{at, radius}, cell}; }
  };

  std::vector<Record> records_for(const std::vector<Landmark>& landmarks) const;
  const Record& landmark_near(XY point) const;
  Cell walk(const Record& start, const SearchQuery& query) const;
  Face face_above(Cell cell) const;
  Record record_on(Cell cell) const;
  std::vector<Index> landmarks_on(Cell cell) const;
  void claim_on_boundary(Face f);
  void claim_inside(const Edit& edit);
  void add_for(Cell cell);

  const InspectablePlanarSubdivision& subdivision_;
  const GeomTester2D& tester_;
  const FaceOutlines& outlines_;
  AnyLandmarkGenerator generator_;
  std::unique_ptr<NearestLandmark> nearest_;
  LargeVector<Record> records_;
  std::vector<Index> free_numbers_;
  FaceLabels labels_;
  bool all_on_cells_ = true, has_on_cells_ = false;
  std::size_t edits_left_ = 0;  // until all are replaced

  // Of the edit under way.
  std::vector<Index> leaving_;
};

}  // namespace geomlib::detail
