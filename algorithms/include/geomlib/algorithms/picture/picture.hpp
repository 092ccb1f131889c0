#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib {

class Arrangement;
class PointLocation;
class SurfaceArrangement;

/// What a picture shows, and how large.
struct PictureOptions {
  std::optional<Box> view{};  ///< The part of the plane. By default all vertices, bounded edges and added points.
  int size = 960;             ///< The longer side, in pixels, from 16 to 16,384.
  std::string title{};        ///< Any text, in UTF-8.
};

/// A drawing of any subdivision, curved and unbounded ones too, as SVG. Detail that is too small to see is left out,
/// so a large map makes a small file. All labels are escaped.
///
///     Picture picture(arrangement);
///     picture.add_locator(*locator);
///     picture.add_point(point, "Paris");
///     picture.highlight(locator->query(point));
///     picture.write_svg(file);
///
/// It refers to the subdivision and the locators, and reads them when it is written.
class Picture {
 public:
  /// Faces are coloured by their numbers. Throws InvalidArgument on a size out of range, or an empty or infinite view.
  explicit Picture(const InspectablePlanarSubdivision& subdivision, PictureOptions options = {});
  /// Faces are coloured by the features that cover them, and carry their labels.
  explicit Picture(const Arrangement& arrangement, PictureOptions options = {});
  /// The same on a surface, in its own coordinates, such as longitude and latitude. Edges are cut at the seams, which
  /// are not drawn. A locator's index lies in the plane, so it belongs in a picture of `arrangement.flat()`.
  explicit Picture(const SurfaceArrangement& arrangement, PictureOptions options = {});

  /// Marks a point, and writes the label beside it if there is room.
  void add_point(const Point2D& point, std::string label = {});
  /// Makes a face, edge or vertex stand out. Throws InvalidHandle if there is no such cell.
  void highlight(Cell cell);
  /// Draws a locator's index over the map: its chains, trapezoids, landmarks, grid cells or triangles. Throws
  /// InvalidArgument if the locator is for another subdivision.
  void add_locator(const PointLocation& locator);

  /// Writes a whole SVG document.
  void write_svg(std::ostream& out) const;

 private:
  friend class Explorer;

  struct Mark {
    XY at;
    std::string label;
  };

  Box view() const;

  const InspectablePlanarSubdivision* subdivision_;
  const Arrangement* features_ = nullptr;
  const SurfaceArrangement* surface_ = nullptr;  // if set, the two above are its flat arrangement
  PictureOptions options_;
  std::vector<Mark> marks_;
  std::vector<Cell> highlights_;
  std::vector<const PointLocation*> locators_;
};

}  // namespace geomlib
