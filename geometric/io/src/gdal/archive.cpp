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
  const Owned<char**, &Functions::CSLDestroy> listed(
      api().VSIReadDirRecursive(root.substr(0, root.size() - 1).c_str()));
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
  std::vector<Member> members;
  for (const std::string& name : names) {
    if (const int rank = member_rank(detail::extension_of(name)); rank > 0)
      members.push_back({name, root + name, rank});
  }
  std::ranges::stable_sort(members, std::greater(), &Member::rank);
  if (members.empty()) {
    throw InvalidArgument("no file in this ZIP archive is named like a map or a table; it has " +
                          listing({names.begin(), names.end()}));
  }
  return members;
}

Member choose_member(const std::vector<Member>& members, Layer& layer) {
  const std::string wanted = layer.options().layer;
  const auto stem = [](const Member& member) { return std::filesystem::path(member.name).stem().string(); };
  for (const Member& member : members) {
    if (wanted != member.name && !wanted.starts_with(member.name + '/')) continue;
    layer.ask_for_layer(wanted.substr(std::min(wanted.size(), member.name.size() + 1)));
    return member;
  }
  std::vector<Member> fitting;
  std::ranges::copy_if(members, std::back_inserter(fitting),
                       [&](const Member& member) { return same_word(stem(member), wanted); });
  const bool by_stem = !fitting.empty();
  if (!by_stem) fitting = members;
  std::erase_if(fitting, [best = fitting[0].rank](const Member& member) { return member.rank < best; });
  if (fitting.size() > 1) {
    std::vector<std::string> names(fitting.size());
    std::ranges::transform(fitting, names.begin(), &Member::name);
    return fitting[choose_layer(names, by_stem ? "" : wanted)];
  }
  // A file with layers of its own often has one with its name.
  const bool has_layers =
      is_one_of(detail::extension_of(fitting[0].name), std::array{".gdb", ".gpkg", ".sqlite", ".topojson"});
  const bool is_alone = members.size() == 1 || members[1].rank < members[0].rank;
  if (by_stem && !(has_layers && is_alone)) layer.ask_for_layer("");
  return fitting[0];
}

}  // namespace geomlib::io::gdal
