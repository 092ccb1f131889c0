#pragma once

// The steps from a file to its features: an archive to a member, a member to a layer, and a layer to features.

#include "library.hpp"
#include "support.hpp"

namespace geomlib::io::gdal {

using OwnedFeature = Owned<OGRFeatureH, &Functions::OGR_F_Destroy>;

/// As GdalSupport::read.
std::unique_ptr<TextInput> read_dataset(const Dataset& dataset, Layer& layer);

/// At most so many bytes from the start of a file in GDAL's virtual file system.
std::string read_bytes(const std::string& path, std::size_t most);

/// A file in a ZIP archive that may hold features.
struct Member {
  std::string name;  ///< In the archive.
  std::string path;  ///< For GDAL.
  int rank;          ///< Higher for a map than for a table.
};

/// The members of a ZIP archive that hold data, by falling rank; none if the archive is itself a format, as a workbook
/// is. Throws LimitExceeded if it expands too far.
std::vector<Member> archive_members(const std::string& path);
/// The member that the option layer names, with or without folder and extension, or else the only one of the highest
/// rank. What is left of the option, as in "data.gpkg/roads", is for that member. Throws Fault.
Member choose_member(const std::vector<Member>& members, Layer& layer);

/// One layer of an open file.
struct OpenLayer {
  GDALDatasetH dataset;
  OGRLayerH layer;
  std::string driver;

  /// Starts again at the first feature.
  void rewind() const;
  /// Null at the end.
  OwnedFeature next() const;
};

/// Adds the features, with their fields and their system. Throws bare causes.
void read_layer(const OpenLayer& source, Session& session, Layer& layer);
/// A sheet of a workbook as CSV.
std::string sheet_as_csv(const OpenLayer& sheet);

/// Unknown for null.
CoordinateSystem system_of(OGRSpatialReferenceH reference);

}  // namespace geomlib::io::gdal
