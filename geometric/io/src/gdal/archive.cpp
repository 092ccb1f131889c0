// ZIP archives, through GDAL's virtual file system /vsizip/.
#include <array>
#include <set>

#include "faults.hpp"
#include "geomlib/io/detail/text.hpp"
#include "reading.hpp"
#include "text/ascii.hpp"

namespace geomlib::io::gdal {
namespace {

std::uintmax_t size_of(const std::string& path) {
  VSIStatBufL status{};
  return api().VSIStatL(path.c_str(), &status) == 0 ? static_cast<std::uintmax_t>(status.st_size) : 0;
}

/// Members of a lower rank count only if there are no others, since a table or a text often just describes the data.
int member_rank(const std::string& extension) {
  if (is_one_of(extension,
                std::array{".shp", ".gdb", ".gpkg", ".fgb", ".geojson", ".topojson", ".geojsonl", ".kml", ".kmz",
                           ".gpx", ".gml", ".tab", ".mif", ".sqlite", ".dxf", ".dgn", ".wkt", ".e00", ".000"})) {
    return 3;
  }
  if (is_one_of(extension, std::array{".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".xlsx", ".ods", ".xyz", ".off"}))
    return 2;
  return is_one_of(extension, std::array{".txt", ".dat", ".xml"}) ? 1 : 0;
}

}  // namespace

std::string read_bytes(const std::string& path, std::size_t most) {
  const Owned<VSILFILE*, &Functions::VSIFCloseL> file(api().VSIFOpenL(path.c_str(), "rb"));
  if (!file) throw InvalidArgument("cannot open " + excerpt(std::filesystem::path(path).filename().string()));
  const std::size_t size = std::min<std::uintmax_t>(most, size_of(path));
  std::string bytes(size, '\0');
  if (api().VSIFReadL(bytes.data(), 1, size, file.get()) != size)
    throw InvalidArgument("the file is damaged or cut off");
  return bytes;
}

std::vector<Member> archive_members(const std::string& path) {
  const std::string root = "/vsizip/{" + path + "}/";
  const Owned<char**, &Functions::CSLDestroy> listed(api().VSIReadDirRecursive(root.c_str()));
  if (!listed) throw InvalidArgument("this ZIP archive is empty, damaged or cut off");
  std::set<std::string> names;
  std::uintmax_t expanded = 0;
  bool is_document = false;
  for (char** entry = listed.get(); *entry != nullptr; ++entry) {
    std::string name = *entry;
    expanded += std::min(size_of(root + name), std::uintmax_t{1} << 50);
    check_expansion(size_of(path), expanded);
    is_document = is_document || name == "[Content_Types].xml" || name == "content.xml";
    if (name.starts_with("__MACOSX/") || std::filesystem::path(name).filename().string().starts_with("._")) continue;
    // A File Geodatabase is a folder.
    if (const std::size_t at = to_lower(name).find(".gdb/"); at != std::string::npos) name.resize(at + 4);
    names.insert(name);
  }
  if (is_document) return {};
  int best = 1;
  for (const std::string& name : names) best = std::max(best, member_rank(detail::extension_of(name)));
  std::vector<Member> members;
  for (const std::string& name : names) {
    if (member_rank(detail::extension_of(name)) == best) members.push_back({name, root + name});
  }
  if (members.empty()) {
    throw InvalidArgument("no file in this ZIP archive is named like a map or a table; it has " +
                          listing({names.begin(), names.end()}));
  }
  return members;
}

}  // namespace geomlib::io::gdal
