#pragma once

#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include "geomlib/algorithms/picture/picture.hpp"

namespace geomlib {

/// A page on which to step through searches, test by test: one HTML file that needs no network. The steps are traces
/// of the locators themselves, so any PartitionLocator can be shown. Of another locator it shows the index and the
/// answer.
///
///     Explorer explorer(arrangement);
///     explorer.add_locator("slabs", my_locator);
///     explorer.add_point(DoublePoint2D(2.35, 48.86));
///     explorer.write_html(file);
///
/// A step shades the sides that the separators have ruled out. Where a region's `sketch` draws an area, that area
/// stands for all that was ruled out before it.
class Explorer {
 public:
  /// Refers to the subdivision. Throws InvalidArgument on bad options, as Picture does.
  explicit Explorer(const InspectablePlanarSubdivision& subdivision, PictureOptions options = {});
  /// The same, with the features' colours and labels.
  explicit Explorer(const Arrangement& arrangement, PictureOptions options = {});

  /// Offers a locator, which it refers to. Throws InvalidArgument if the locator is for another subdivision.
  void add_locator(std::string name, const PointLocation& locator);
  /// Offers a point. If none is added, the page gets a few in faces, one on an edge and one at a vertex.
  void add_point(const Point2D& point);

  /// Runs every search and writes the page. Throws InvalidArgument if there is no locator.
  void write_html(std::ostream& out) const;

 private:
  Picture picture_;
  std::vector<std::pair<std::string, const PointLocation*>> locators_;
  std::vector<AnyPoint> queries_;
};

}  // namespace geomlib
