#pragma once

#include <memory>
#include <string>

#include "geomlib/algorithms/join/feature_index.hpp"
#include "join/attribute_table.hpp"
#include "join/feature_search.hpp"

namespace geomlib::detail::join {

/// All that a FeatureIndex and its copies share. Queries come in the surface's coordinates, and are looked up at their
/// *places* in the plane.
struct IndexData {
  IndexData() = default;
  IndexData(const Map& map, const FeatureIndexOptions& options);

  /// The shapes in the plane that the grid is built on.
  const ShapeTable& planar() const { return surface ? flattened : shapes; }
  /// The exact place of a point. It may borrow the point.
  AnyPoint place_of(const Point2D& point) const;
  /// Appends the features that cover a point, ascending.
  void append_covering(const Point2D& point, FeatureBuffer& features) const;
  /// The same by the tester.
  void append_exactly(const Point2D& point, FeatureBuffer& features) const;
  Map map() const;

  std::shared_ptr<const void> file;  ///< What the arrays view, if the index was opened.
  std::shared_ptr<const Surface> surface;
  std::string coordinate_system;
  bool has_exact_decimals = false;
  AttributeTable attributes;
  ShapeTable shapes;     ///< As they were given.
  ShapeTable flattened;  ///< Empty in the plane.
  Box box = Box::empty();
  Box window{};     ///< See FlatMap.
  double blur = 0;  ///< The error of a rounded place that the grid allows for.
  FeatureGrid grid;
};

/// Calls `visit(tag, array)` for each array of an index. The tags name the sections of a saved one: upper case for the
/// map itself, and lower case for what can be built again.
template <class Data, class Visit>
void for_each_array(Data& data, Visit visit) {
  visit("LABELS", data.attributes.labels.text);
  visit("LABELS$", data.attributes.labels.ends);
  visit("NAMES", data.attributes.names.text);
  visit("NAMES$", data.attributes.names.ends);
  visit("VALUES", data.attributes.values.text);
  visit("VALUES$", data.attributes.values.ends);
  visit("FIELDS", data.attributes.columns);
  visit("FIELDS$", data.attributes.field_ends);
  visit("POINTS", data.shapes.corners);
  visit("CHAINS", data.shapes.chains);
  visit("EXACT#", data.shapes.exact_places);
  visit("points", data.flattened.corners);
  visit("chains", data.flattened.chains);
  visit("exact#", data.flattened.exact_places);
  visit("sources", data.flattened.sources);
  visit("table", data.grid.table);
  visit("blocks", data.grid.blocks);
  visit("lists", data.grid.lists);
  visit("pyramid", data.grid.occupancy);
  visit("nodes", data.grid.crowded.nodes);
  visit("crowded", data.grid.crowded.trapezoids);
  visit("owners", data.grid.crowded.owners);
}

}  // namespace geomlib::detail::join
