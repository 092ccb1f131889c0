#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "geomlib/algorithms/location/nearest_landmark.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"

/// \file
/// Where a LandmarkLocator puts its landmarks.
///
///     LandmarkLocator locator(subdivision, LandmarkUnion({VertexLandmarks(), HaltonLandmarks(1000)}));

namespace geomlib {

/// A place where a walk can start.
struct Landmark {
  /// At these finite coordinates. The locator finds its face.
  Landmark(XY point) : at(point) {}
  /// At a vertex, for as long as that exists. The infinite vertex is left out.
  Landmark(Vertex v) : cell(v) {}
  /// At the midpoint of an edge, until that is split, merged or removed. A curved or unbounded edge gets a point that
  /// is roughly on it instead, which stays.
  Landmark(Edge e) : cell(e) {}

  XY at{NAN, NAN};  ///< The coordinates, if there is no cell.
  Cell cell;        ///< The vertex or edge, or none.
};

/// Chooses landmarks. A new kind implements `generate`.
class LandmarkGenerator {
 public:
  virtual ~LandmarkGenerator() = default;

  /// Appends the landmarks for a whole subdivision. A locator asks when it is built, and again each time that there
  /// have been more edits than the subdivision then had vertices and edges.
  virtual void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const = 0;
  /// Appends the landmarks for a vertex or edge that an edit has just made or changed. By default none.
  virtual void generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                            std::vector<Landmark>& landmarks) const;
  /// The structure that finds a near one of these landmarks. By default a kd-tree, which gives the nearest in the
  /// point's own leaf in O(log n) time. To try another with the library's generators, derive from them.
  virtual std::unique_ptr<NearestLandmark> make_nearest() const;
};

/// Any generator, as a value. It copies the type that it is given, so pass a derived one as itself, or `borrow` it.
using AnyLandmarkGenerator = Holder<LandmarkGenerator, 32>;

/// The vertices.
class VertexLandmarks : public LandmarkGenerator {
 public:
  /// At most this many, evenly spaced by number; all if it is 0. New vertices are taken at the same rate.
  explicit VertexLandmarks(std::size_t count = 0) : count_(count) {}
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;
  void generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                    std::vector<Landmark>& landmarks) const override;

 private:
  std::size_t count_;
};

/// The midpoints of the edges.
class MidpointLandmarks : public LandmarkGenerator {
 public:
  /// At most this many, evenly spaced by number; all if it is 0. New edges are taken at the same rate.
  explicit MidpointLandmarks(std::size_t count = 0) : count_(count) {}
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;
  void generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                    std::vector<Landmark>& landmarks) const override;

 private:
  std::size_t count_;
};

/// Uniform random points in the subdivision's box.
class RandomLandmarks : public LandmarkGenerator {
 public:
  /// This many; as many as there are vertices if it is 0.
  explicit RandomLandmarks(std::size_t count = 0, std::uint64_t seed = 1) : count_(count), seed_(seed) {}
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;

 private:
  std::size_t count_;
  std::uint64_t seed_;
};

/// The centres of k by k equal parts of the subdivision's box.
class GridLandmarks : public LandmarkGenerator {
 public:
  /// This many, or as many as there are vertices if it is 0, rounded up to a square number.
  explicit GridLandmarks(std::size_t count = 0) : count_(count) {}
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;
  /// Finds the nearest by rounding, in O(1) time. It throws Unsupported if it is given other landmarks than a grid.
  std::unique_ptr<NearestLandmark> make_nearest() const override;

 private:
  std::size_t count_;
};

/// The Halton sequence to the bases 2 and 3, stretched over the subdivision's box.
class HaltonLandmarks : public LandmarkGenerator {
 public:
  /// This many; as many as there are vertices if it is 0.
  explicit HaltonLandmarks(std::size_t count = 0) : count_(count) {}
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;

 private:
  std::size_t count_;
};

/// The landmarks of several generators together.
class LandmarkUnion : public LandmarkGenerator {
 public:
  /// Throws InvalidArgument if one of them holds nothing.
  explicit LandmarkUnion(std::vector<AnyLandmarkGenerator> parts);
  void generate(const InspectablePlanarSubdivision& subdivision, std::vector<Landmark>& landmarks) const override;
  void generate_for(const InspectablePlanarSubdivision& subdivision, Cell cell,
                    std::vector<Landmark>& landmarks) const override;

 private:
  std::vector<AnyLandmarkGenerator> parts_;
};

}  // namespace geomlib
