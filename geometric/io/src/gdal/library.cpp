#include "library.hpp"

#include <dlfcn.h>

#include <array>
#include <cstdlib>
#include <cstring>
#include <filesystem>

// The build gives the path of the library whose headers it found.
#ifndef GEOMLIB_GDAL_LIBRARY
#define GEOMLIB_GDAL_LIBRARY "libgdal.so"
#endif

namespace geomlib::io::gdal {
namespace {

Functions loaded_functions;

std::string load_functions() {
  const char* chosen = std::getenv("GEOMLIB_GDAL");
  const std::filesystem::path path = chosen != nullptr && chosen[0] != '\0' ? chosen : GEOMLIB_GDAL_LIBRARY;
  if (path == "off") return "GEOMLIB_GDAL=off turns it off";
  void* library = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
  // On another computer than that of the build, it may be anywhere on the search path.
  if (library == nullptr && chosen == nullptr) library = dlopen(path.filename().c_str(), RTLD_LAZY | RTLD_LOCAL);
  if (library == nullptr) return dlerror();
  std::string missing;
  const auto find = [&]<class Function>(Function& function, const char* name) {
    function = reinterpret_cast<Function>(dlsym(library, name));
    if (function == nullptr) missing = path.string() + " has no function " + name;
  };
#define GEOMLIB_GDAL_FIND(name) find(loaded_functions.name, #name);
  GEOMLIB_GDAL_FUNCTIONS(GEOMLIB_GDAL_FIND)
#undef GEOMLIB_GDAL_FIND
  return missing;
}

constexpr std::array<std::pair<const char*, const char*>, 14> session_settings{{
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},  // closes /vsicurl/ and the cloud stores that build on it
    {"CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO"},
    {"GDAL_PAM_ENABLED", "NO"},
    {"GML_DOWNLOAD_WFS_SCHEMA", "NO"},
    {"GML_SKIP_RESOLVE_ELEMS", "ALL"},  // XLinks
    {"GML_USE_SCHEMA_IMPORT", "NO"},
    {"LIBKML_EXTERNAL_STYLE", "NO"},
    {"OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO"},  // virtual tables, which stand for other files
    {"SPATIALITE_LOAD", "NO"},                // more of those
    {"OGR_ORGANIZE_POLYGONS", "ONLY_CCW"},
    // The reader of tables finds a sheet's header and types, as it does in CSV.
    {"OGR_XLSX_HEADERS", "DISABLE"},
    {"OGR_ODS_HEADERS", "DISABLE"},
    {"OGR_XLS_HEADERS", "DISABLE"},
    {"OGR_GEOMETRY_ACCEPT_UNCLOSED_RING", "YES"},
}};

}  // namespace

const std::string& load_failure() {
  static const std::string failure = load_functions();
  return failure;
}

const Functions& api() { return loaded_functions; }

Session::Session() {
  for (const auto& [key, value] : session_settings) {
    const char* old = api().CPLGetThreadLocalConfigOption(key, nullptr);
    old_settings_.emplace_back(key, old == nullptr ? std::nullopt : std::optional<std::string>(old));
    api().CPLSetThreadLocalConfigOption(key, value);
  }
  api().CPLPushErrorHandlerEx(
      [](CPLErr level, CPLErrorNum, const char* message) {
        auto* session = static_cast<Session*>(api().CPLGetErrorHandlerUserData());
        std::string& first = level == CE_Warning ? session->warning_ : session->error_;
        // A GeoPackage is known by its content, and one on standard input has no extension to object to.
        if (level == CE_Warning && std::strstr(message, "non conformant file extension") != nullptr) return;
        if (level >= CE_Warning && first.empty()) first = message;
      },
      this);
  api().CPLHTTPPushFetchCallback(
      [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void* session) {
        static_cast<Session*>(session)->refused_link_ = true;
        auto* result = static_cast<CPLHTTPResult*>(api().CPLCalloc(1, sizeof(CPLHTTPResult)));
        result->nStatus = 1;
        result->pszErrBuf = api().CPLStrdup("links are not followed");
        return result;
      },
      this);
}

Session::~Session() {
  api().CPLHTTPPopFetchCallback();
  api().CPLPopErrorHandler();
  api().CPLErrorReset();
  for (const auto& [key, old] : old_settings_) api().CPLSetThreadLocalConfigOption(key, old ? old->c_str() : nullptr);
}

}  // namespace geomlib::io::gdal
