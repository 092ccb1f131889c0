#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/algorithms/arrangement/matches.hpp"
#include "geomlib/algorithms/join/nearest_feature.hpp"
#include "geomlib/algorithms/join/query_arguments.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

class Surface;

namespace detail::join {
struct IndexData;
}

/// How a FeatureIndex is built.
struct FeatureIndexOptions {
  std::shared_ptr<const Surface> surface{};        ///< What the map and the points lie on; the plane if null.
  std::string coordinate_system{};                 ///< The map's, in any form. The index only keeps and saves it.
  bool exact_decimals = false;                     ///< Whether the map was read with exact decimals. Likewise.
  std::function<void(const std::string&)> warn{};  ///< Hears what the surface finds odd about the map.
};

/// A saved index that cannot be opened: it is missing, cut off, damaged, or from a later version. The message names the
/// file and the cause.
class BadIndexFile : public Error {
 public:
  using Error::Error;
};

/// Tells which features of a map cover a point, or are near it.
///
///     const FeatureIndex index(read_map("world.json"));
///     for (Index feature : index.query(XY{2.35, 48.86})) std::cout << index.label(feature);
///     Matches matches;
///     index.query_all(points, matches);
///
/// Its answers are exactly those of `Arrangement::features`, boundaries included. But it needs no arrangement, so its
/// size is linear in the map however the features cross and overlap. On an ordinary map a query takes constant time
/// plus that of its matches; docs/join.md has the other cases.
///
/// An index never changes, so any number of threads may query it, and copies share their memory. A query throws
/// InvalidArgument if a coordinate is not finite or names no point of the surface. The methods for many points use up
/// to `threads` threads, 0 meaning one for each core, and throw InvalidArgument if an array has the wrong size.
class FeatureIndex {
 public:
  /// Builds it in O(n log n) time. It copies all that it needs from the map but borrowed curves. Throws LimitExceeded
  /// for more than 500 million points or features.
  explicit FeatureIndex(const Map& map, const FeatureIndexOptions& options = {});

  /// \name The features that cover a point
  /// @{

  /// Their numbers, ascending.
  std::vector<Index> query(const Point2D& point) const;
  std::vector<Index> query(XY point) const { return query(DoublePoint2D(point)); }
  /// The same, into a vector whose memory is used again.
  void query(const Point2D& point, std::vector<Index>& features) const;
  void query(XY point, std::vector<Index>& features) const { query(DoublePoint2D(point), features); }
  /// The same for many points.
  void query_all(const QueryPoints& points, Matches& matches, unsigned threads = 1) const;

  /// The lowest of them, or `no_index`.
  Index first(const Point2D& point) const;
  Index first(XY point) const { return first(DoublePoint2D(point)); }
  /// The same for many points.
  void first_all(const QueryPoints& points, std::span<Index> features, unsigned threads = 1) const;

  /// For each feature, how many of the points it covers.
  std::vector<std::size_t> counts(const QueryPoints& points, unsigned threads = 1) const;
  /// @}

  /// \name The features near a point
  /// A feature that covers the point has the distance 0. In the plane, comparisons are exact and only the distances in
  /// the results are rounded. On another surface its rounded distances decide, which are metres on the sphere. All
  /// throw Unsupported if the map has a curve that is not straight.
  /// @{

  /// All that are no farther than the radius, by ascending number. The time grows with the edges in that disc.
  std::vector<NearestFeature> within(const Point2D& point, const Radius& radius) const;
  std::vector<NearestFeature> within(XY point, const Radius& radius) const {
    return within(DoublePoint2D(point), radius);
  }
  /// The same for many points, with `matches.distances()`.
  void within_all(const QueryPoints& points, const Radius& radius, Matches& matches, unsigned threads = 1) const;

  /// The nearest of those, and the lowest among equally near ones; or none.
  NearestFeature nearest(const Point2D& point, const Radius& radius) const;
  NearestFeature nearest(XY point, const Radius& radius) const { return nearest(DoublePoint2D(point), radius); }
  /// The same for many points.
  void nearest_all(const QueryPoints& points, const Radius& radius, std::span<NearestFeature> features,
                   unsigned threads = 1) const;
  /// Throws the Unsupported that those would, so that a program can fail before it starts its work.
  void require_distances() const;
  /// @}

  /// \name What it keeps of the map
  /// Those that take a feature throw InvalidHandle unless it is below `num_features()`.
  /// @{

  /// The number of features.
  std::size_t num_features() const;
  /// A feature's label. The text lives as long as the index or a copy of it.
  std::string_view label(Index feature) const;
  /// A feature's fields.
  std::vector<Field> fields(Index feature) const;
  /// The names of all features' fields, in order of appearance.
  std::vector<std::string> field_names() const;
  /// The map again. Rings are closed, a point that repeats the one before it is left out, and a curve that is made of
  /// segments comes back as polylines.
  Map map() const;
  /// The box of the map's points and curves, in the map's own coordinates.
  Box box() const;
  /// Whether any feature has a polygon.
  bool has_polygons() const;
  /// The surface, which is null for the plane.
  const std::shared_ptr<const Surface>& surface() const;
  /// The coordinate system that it was given.
  const std::string& coordinate_system() const;
  /// Whether it was told that the map has exact decimals, so that points should be read that way too.
  bool has_exact_decimals() const;
  /// Its memory in bytes, mapped or on the heap, apart from the digits of fractions.
  std::size_t memory_bytes() const;
  /// @}

  /// \name Saving
  /// docs/index-file.md describes the file. The same map gives the same bytes, and every later release opens them.
  /// @{

  /// Writes a file atomically: after a failure, what was there is unchanged. Throws Error if the writing fails, and
  /// Unsupported, naming it, for a user's curve or surface or an irrational point.
  void save(const std::filesystem::path& path) const;
  /// Writes the same bytes to a stream. It throws Unsupported before it has written any.
  void save(std::ostream& out) const;
  /// Checks a file and maps it into memory, which processes then share. The file may be replaced or removed meanwhile,
  /// but not written to. Throws BadIndexFile.
  static FeatureIndex open(const std::filesystem::path& path);
  /// The same for a file's bytes, which it copies. Messages call them `name`.
  static FeatureIndex open(std::span<const std::byte> bytes, const std::string& name = "the index");
  /// Whether a path is a regular file that starts as a saved index does.
  static bool is_saved_index(const std::filesystem::path& path);
  /// @}

 private:
  explicit FeatureIndex(std::shared_ptr<const detail::join::IndexData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::join::IndexData> data_;
};

}  // namespace geomlib
