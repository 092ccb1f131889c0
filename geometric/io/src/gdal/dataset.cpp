// Opens a file with GDAL, and chooses its layer.
#include <array>
#include <atomic>
#include <mutex>

#include "faults.hpp"
#include "geomlib/io/detail/text.hpp"
#include "reading.hpp"
#include "text/ascii.hpp"

namespace geomlib::io::gdal {
namespace {

/// The drivers that read a local file and the parts beside it. Left out are those for databases and services, those
/// that run programs, and those whose files name other data, such as VRT, GMLAS, netCDF and PDS4. It is a list of what
/// may be used, so that a new driver in a later GDAL opens no door.
// clang-format off
constexpr std::array local_drivers{
    "GPKG", "ESRI Shapefile", "FlatGeobuf", "OpenFileGDB", "MapInfo File", "LIBKML", "KML", "GPX", "GML", "XLSX", "XLS",
    "ODS", "SQLite", "Parquet", "Arrow", "ESRIJSON", "JSONFG", "GeoJSON", "GeoJSONSeq", "TopoJSON", "CSV", "DXF", "CAD", "DGN",
    "OSM", "MVT", "MBTiles", "PMTiles", "GeoRSS", "JML", "MapML", "OGR_GMT", "S57", "SXF", "SOSI", "AVCE00", "AVCBin",
    "UK .NTF", "LVBAG", "Interlis 1", "Interlis 2", "Geoconcept", "Idrisi", "Selafin", "SVG", "VDV", "WAsP", "TIGER",
    "MiraMonVector", static_cast<const char*>(nullptr)};
// clang-format on

using OwnedDataset = Owned<GDALDatasetH, &Functions::GDALClose>;

/// Bytes as a file of GDAL, for as long as it lives.
class MemoryFile {
 public:
  explicit MemoryFile(const Dataset& dataset) {
    static std::atomic<unsigned> count;
    path_ = "/vsimem/geomlib-" + std::to_string(count++) + "/input" + dataset.extension;
    auto* bytes = reinterpret_cast<GByte*>(const_cast<char*>(dataset.bytes.data()));  // it is opened only for reading
    api().VSIFCloseL(api().VSIFileFromMemBuffer(path_.c_str(), bytes, dataset.bytes.size(), 0));
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { api().VSIUnlink(path_.c_str()); }

  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// A path that GDAL cannot take for a URL, a connection string or one of its virtual file systems.
std::string local_path(const std::filesystem::path& path) {
  std::string absolute = std::filesystem::absolute(path).lexically_normal().string();
  if (absolute.size() > 1 && absolute.ends_with('/')) absolute.pop_back();
  return absolute.starts_with("/vsi") ? "/." + absolute : absolute;
}

class DatasetReader {
 public:
  explicit DatasetReader(Layer& layer) : layer_(layer) {}

  std::unique_ptr<TextInput> read(std::string path, bool is_folder) {
    if (!is_folder && read_bytes(path, 4) == "PK\x03\x04") {
      const std::vector<Member> members = archive_members(path);
      if (members.empty() || detail::extension_of(path) == ".kmz") return read_file(path);
      const Member member = choose_member(members, layer_);
      path = member.path;
      if (detail::extension_of(path) != ".gdb" && detail::extension_of(path) != ".shp" &&
          !recognise_foreign(read_bytes(path, 4096), detail::extension_of(path))) {
        ReadOptions options = layer_.options();
        if (options.format == FileFormat::gdal) options.format = FileFormat::automatic;
        return TextInput::owning(read_bytes(path, std::string::npos), layer_.file() + '/' + member.name, options);
      }
    }
    return read_file(path);
  }

 private:
  /// A view or a seamless table of MapInfo consists of the paths of other tables.
  static void refuse_links(const std::string& path) {
    const std::string extension = detail::extension_of(path);
    if (extension == ".vrt")
      throw InvalidArgument("a VRT file links to other data, and links are not followed; give that data itself");
    if (extension != ".tab") return;
    const std::string text = to_lower(read_bytes(path, 16U << 20));
    if (text.find("create view") != std::string::npos || text.find("\\isseamless\" = \"true\"") != std::string::npos) {
      throw InvalidArgument("this MapInfo table links to other tables, and links are not followed; give one of those");
    }
  }

  std::unique_ptr<TextInput> read_file(const std::string& path) {
    refuse_links(path);
    // GML leaves no .gfs file behind. A Shapefile's text comes undecoded, and is decoded like that of a plain one.
    const std::array<const char*, 4> options{"@WRITE_GFS=NO", "@DOWNLOAD_SCHEMA=NO", "@ENCODING=", nullptr};
    const OwnedDataset dataset(api().GDALOpenEx(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY, local_drivers.data(),
                                                options.data(), nullptr));
    if (!dataset) {
      throw InvalidArgument("this is damaged, or is in none of the formats that are read through GDAL" +
                            session_.take_reason());
    }
    const std::string driver = api().GDALGetDriverShortName(api().GDALGetDatasetDriver(dataset.get()));
    // A driver that has failed in part would give some of the features without a word.
    if (const std::string error = session_.take_error(); !error.empty() && !session_.refused_link()) {
      throw InvalidArgument("GDAL: " + error);
    }
    const OpenLayer source = choose(dataset.get(), driver);
    std::unique_ptr<TextInput> sheet;
    if (is_one_of(driver, std::array{"XLSX", "XLS", "ODS"})) {
      ReadOptions as_csv = layer_.options();
      as_csv.format = FileFormat::table;
      as_csv.delimiter = ',';
      sheet = TextInput::owning(sheet_as_csv(source), layer_.file(), as_csv);
    } else {
      read_layer(source, session_, layer_);
    }
    if (const std::string error = session_.take_error(); !error.empty()) throw InvalidArgument("GDAL: " + error);
    if (const std::string warning = session_.take_warning(); !warning.empty())
      warn(layer_.options(), layer_.file(), "GDAL: " + warning);
    if (session_.refused_link()) warn(layer_.options(), layer_.file(), "a link to the network was not followed");
    return sheet;
  }

  /// Without the option, layers that are empty do not count, nor do plain tables beside a layer with geometry.
  OpenLayer choose(GDALDatasetH dataset, const std::string& driver) {
    const std::string& wanted = layer_.options().layer;
    layer_.found_layer();
    std::vector<OpenLayer> layers;
    for (int i = 0; i < api().GDALDatasetGetLayerCount(dataset); ++i) {
      if (OGRLayerH layer = api().GDALDatasetGetLayer(dataset, i)) layers.push_back({dataset, layer, driver});
    }
    if (layers.empty()) throw InvalidArgument("there is no layer of features" + session_.take_reason());
    const auto name = [](const OpenLayer& open) { return std::string(api().OGR_L_GetName(open.layer)); };
    const auto names = [&] {
      std::vector<std::string> all(layers.size());
      std::ranges::transform(layers, all.begin(), name);
      return all;
    };
    const auto prefer = [&](auto test) {
      std::vector<OpenLayer> kept;
      std::ranges::copy_if(layers, std::back_inserter(kept), test);
      if (!kept.empty()) layers = kept;
    };
    if (!wanted.empty() || layers.size() == 1) return layers[choose_layer(names(), wanted)];
    prefer([](const OpenLayer& open) { return open.rewind(), open.next() != nullptr; });
    if (driver == "GPX") {  // it shows each track and route twice: as a line, and as points
      prefer([&](const OpenLayer& open) {
        return name(open) == "waypoints" || name(open).ends_with("_points") == (layer_.purpose() == Purpose::points);
      });
    }
    const std::vector<std::string> filled = names();
    prefer(
        [](const OpenLayer& open) { return api().OGR_FD_GetGeomFieldCount(api().OGR_L_GetLayerDefn(open.layer)) > 0; });
    const OpenLayer chosen = layers[choose_layer(names(), wanted)];
    if (filled.size() > 1) {
      warn(layer_.options(), layer_.file(),
           {"read " + excerpt(name(chosen)) + ", the only layer with geometry; for another,",
            {ReadOption::layer, filled}});
    }
    return chosen;
  }

  Layer& layer_;
  Session session_;
};

}  // namespace

// The driver for OpenStreetMap fills all its layers in one pass, and must be read through the dataset.
void OpenLayer::rewind() const {
  driver == "OSM" ? api().GDALDatasetResetReading(dataset) : api().OGR_L_ResetReading(layer);
}

OwnedFeature OpenLayer::next() const {
  if (driver != "OSM") return OwnedFeature(api().OGR_L_GetNextFeature(layer));
  for (OGRLayerH owner = nullptr;;) {
    OwnedFeature feature(api().GDALDatasetGetNextFeature(dataset, &owner, nullptr, nullptr, nullptr));
    if (!feature || owner == layer) return feature;
  }
}

std::unique_ptr<TextInput> read_dataset(const Dataset& dataset, Layer& layer) {
  static std::once_flag registered;
  try {
    DatasetReader reader(layer);
    std::call_once(registered, api().GDALAllRegister);
    if (dataset.path.empty()) return reader.read(MemoryFile(dataset).path(), false);
    std::error_code ignored;
    return reader.read(local_path(dataset.path), std::filesystem::is_directory(dataset.path, ignored));
  } catch (const Error&) {
    rethrow_at(layer.options(), layer.file(), 0);
  }
}

}  // namespace geomlib::io::gdal
