#pragma once

// GDAL and its hundred libraries take longer to load than a small run takes in all. So nothing is linked against it:
// its C functions are looked up when they are first needed, and its headers give only their types. That also lets the
// library work unchanged inside any program or plug-in.

#include <cpl_conv.h>
#include <cpl_error.h>
#include <cpl_http.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <gdal.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// clang-format off
#define GEOMLIB_GDAL_FUNCTIONS(F) \
  F(CPLErrorReset) F(CPLGetErrorHandlerUserData) F(CPLGetThreadLocalConfigOption) F(CPLHTTPPopFetchCallback) \
  F(CPLHTTPPushFetchCallback) F(CPLCalloc) F(CPLStrdup) F(CPLPopErrorHandler) F(CPLPushErrorHandlerEx) \
  F(CPLSetThreadLocalConfigOption) F(CSLDestroy) \
  F(GDALAllRegister) F(GDALClose) F(GDALDatasetGetLayer) F(GDALDatasetGetLayerCount) F(GDALDatasetGetNextFeature) \
  F(GDALDatasetResetReading) F(GDALGetDatasetDriver) F(GDALGetDriverShortName) F(GDALGetMetadataItem) F(GDALOpenEx) \
  F(OCTDestroyCoordinateTransformation) F(OCTNewCoordinateTransformation) F(OCTTransformEx) \
  F(OGR_FD_GetFieldCount) F(OGR_FD_GetFieldDefn) F(OGR_FD_GetGeomFieldCount) F(OGR_FD_GetGeomFieldDefn) \
  F(OGR_F_Destroy) F(OGR_F_GetFID) F(OGR_F_GetFieldAsDouble) F(OGR_F_GetFieldAsDoubleList) \
  F(OGR_F_GetFieldAsInteger64List) F(OGR_F_GetFieldAsIntegerList) F(OGR_F_GetFieldAsString) \
  F(OGR_F_GetFieldAsStringList) F(OGR_F_GetGeomFieldRef) F(OGR_F_IsFieldSetAndNotNull) \
  F(OGR_Fld_GetNameRef) F(OGR_Fld_GetSubType) F(OGR_Fld_GetType) F(OGR_GFld_GetNameRef) F(OGR_GFld_GetSpatialRef) \
  F(OGR_G_ExportToIsoWkb) F(OGR_G_WkbSize) \
  F(OGR_L_GetFIDColumn) F(OGR_L_GetLayerDefn) F(OGR_L_GetName) F(OGR_L_GetNextFeature) F(OGR_L_GetSpatialRef) \
  F(OGR_L_ResetReading) \
  F(OSRExportToWktEx) F(OSRGetAreaOfUse) F(OSRGetAuthorityCode) F(OSRGetAuthorityName) F(OSRImportFromESRI) \
  F(OSRImportFromProj4) F(OSRImportFromWkt) F(OSRIsGeographic) F(OSRIsSameEx) F(OSRNewSpatialReference) F(OSRRelease) \
  F(OSRGetPROJEnableNetwork) F(OSRSetAxisMappingStrategy) F(OSRSetFromUserInput) F(OSRSetPROJEnableNetwork) \
  F(VSIFCloseL) F(VSIFOpenL) F(VSIFReadL) F(VSIFileFromMemBuffer) F(VSIFree) F(VSIReadDirRecursive) F(VSIStatL) \
  F(VSIUnlink)
// clang-format on

namespace geomlib::io::gdal {

struct Functions {
#define GEOMLIB_GDAL_MEMBER(name) decltype(&::name) name;  // NOLINT(bugprone-macro-parentheses)
  GEOMLIB_GDAL_FUNCTIONS(GEOMLIB_GDAL_MEMBER)
#undef GEOMLIB_GDAL_MEMBER
};

/// Loads GDAL once. Returns why that failed, or an empty string.
const std::string& load_failure();
/// The functions, once it is loaded.
const Functions& api();

/// Owns a handle of GDAL, which the given member of Functions releases.
template <auto Release>
struct Releaser {
  template <class Handle>
  void operator()(Handle handle) const {
    (api().*Release)(handle);
  }
};
template <class Handle, auto Release>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, Releaser<Release>>;

/// While it lives, GDAL on this thread prints nothing, fetches nothing, and follows no link from a file to other data.
/// Other users of GDAL in the same program keep their settings.
class Session {
 public:
  Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  /// The first error since the last call, or an empty string.
  std::string take_error() { return std::exchange(error_, {}); }
  /// The same in brackets after a blank.
  std::string take_reason() { return error_.empty() ? "" : " (" + take_error() + ")"; }
  /// Likewise the first warning.
  std::string take_warning() { return std::exchange(warning_, {}); }
  /// Whether a link to the network has been refused.
  bool refused_link() const { return refused_link_; }

 private:
  std::vector<std::pair<const char*, std::optional<std::string>>> old_settings_;
  std::string error_, warning_;
  bool refused_link_ = false;
};

}  // namespace geomlib::io::gdal
