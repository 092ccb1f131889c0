// Coordinate systems through GDAL's interface to PROJ.
#include "support.hpp"

#include <array>
#include <cmath>
#include <limits>

#include "faults.hpp"
#include "reading.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace gdal {
namespace {

using Reference = Owned<OGRSpatialReferenceH, &Functions::OSRRelease>;

/// Each form goes to its own importer. The general one would also open a file or a URL of that name.
Reference import_system(const CoordinateSystem& system, Session& session) {
  Reference reference(api().OSRNewSpatialReference(nullptr));
  std::string text = system.definition();
  std::array<char*, 2> lines{text.data(), nullptr};
  OGRErr fault = OGRERR_NONE;
  if (text == system.code()) {
    const std::string urn = "urn:ogc:def:crs:" + text.insert(text.find(':'), 1, ':');
    fault = api().OSRSetFromUserInput(reference.get(), urn.c_str());
  } else if (text.starts_with('+')) {
    fault = api().OSRImportFromProj4(reference.get(), text.c_str());
  } else if (text.find('[') != std::string::npos) {
    fault = api().OSRImportFromWkt(reference.get(), lines.data());
  } else {  // the .prj files of Arc/Info, with a keyword on each line
    std::vector<char*> starts{text.data()};
    for (char& c : text) {
      if (is_line_end(c)) c = '\0', starts.push_back(&c + 1);
    }
    std::erase_if(starts, [](const char* line) { return line[0] == '\0'; });
    starts.push_back(nullptr);
    fault = api().OSRImportFromESRI(reference.get(), starts.data());
  }
  if (fault != OGRERR_NONE) {
    throw InvalidArgument("PROJ does not know the coordinate system " + system.name() + session.take_reason());
  }
  api().OSRSetAxisMappingStrategy(reference.get(), OAMS_TRADITIONAL_GIS_ORDER);  // east first, whatever EPSG says
  return reference;
}

std::string export_wkt(OGRSpatialReferenceH reference, const char* format) {
  const std::array<const char*, 3> options{format, "MULTILINE=NO", nullptr};
  char* text = nullptr;
  const OGRErr fault = api().OSRExportToWktEx(reference, &text, options.data());
  const Owned<char*, &Functions::VSIFree> owned(text);
  return fault == OGRERR_NONE && text != nullptr ? text : "";
}

class ProjTransformer final : public Transformer {
 public:
  ProjTransformer(const CoordinateSystem& from, const CoordinateSystem& to) {
    Session session;
    // PROJ would fetch grids if the environment asked for it. This setting is the one that GDAL has only per process.
    if (api().OSRGetPROJEnableNetwork() != 0) api().OSRSetPROJEnableNetwork(0);
    handle_.reset(
        api().OCTNewCoordinateTransformation(import_system(from, session).get(), import_system(to, session).get()));
    if (!handle_) throw InvalidArgument("PROJ knows no way from " + from.name() + " to " + to.name());
  }

  void apply(std::span<XY> points) override {
    const Session session;
    constexpr std::size_t run = 4096;
    std::vector<double> x(run), y(run);
    std::vector<int> done(run);
    for (std::size_t first = 0; first < points.size(); first += run) {
      const std::span<XY> part = points.subspan(first, std::min(run, points.size() - first));
      for (std::size_t i = 0; i < part.size(); ++i) x[i] = part[i].x, y[i] = part[i].y;
      api().OCTTransformEx(handle_.get(), static_cast<int>(part.size()), x.data(), y.data(), nullptr, done.data());
      constexpr double nowhere = std::numeric_limits<double>::infinity();
      for (std::size_t i = 0; i < part.size(); ++i)
        part[i] = done[i] != 0 ? XY{x[i] + 0.0, y[i] + 0.0} : XY{nowhere, nowhere};
    }
  }

 private:
  Owned<OGRCoordinateTransformationH, &Functions::OCTDestroyCoordinateTransformation> handle_;
};

class LoadedGdal final : public GdalSupport {
 public:
  SystemFacts facts(const CoordinateSystem& system) const override {
    Session session;
    const Reference reference = import_system(system, session);
    SystemFacts facts{.geographic = api().OSRIsGeographic(reference.get()) != 0,
                      .wkt = export_wkt(reference.get(), "FORMAT=WKT1")};
    double west = 0, south = 0, east = 0, north = 0;
    if (api().OSRGetAreaOfUse(reference.get(), &west, &south, &east, &north, nullptr) != 0 && west >= -180) {
      facts.area_of_use = Box{west <= east ? Interval(west, east) : Interval(-180, 180), Interval(south, north)};
    }
    return facts;
  }

  bool equivalent(const CoordinateSystem& a, const CoordinateSystem& b) const override {
    Session session;
    const std::array<const char*, 3> options{"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
                                             "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS", nullptr};
    return api().OSRIsSameEx(import_system(a, session).get(), import_system(b, session).get(), options.data()) != 0;
  }

  std::unique_ptr<Transformer> transformer(const CoordinateSystem& from, const CoordinateSystem& to) const override {
    return std::make_unique<ProjTransformer>(from, to);
  }

  std::unique_ptr<TextInput> read(const Dataset& dataset, Layer& layer) const override {
    return read_dataset(dataset, layer);
  }
};

}  // namespace

CoordinateSystem system_of(OGRSpatialReferenceH reference) {
  if (reference == nullptr) return {};
  const char* authority = api().OSRGetAuthorityName(reference, nullptr);
  const char* code = api().OSRGetAuthorityCode(reference, nullptr);
  if (authority != nullptr && code != nullptr && is_one_of(authority, std::array{"EPSG", "ESRI", "IGNF", "OGC"})) {
    return CoordinateSystem(std::string(authority) + ':' + code);
  }
  return CoordinateSystem(export_wkt(reference, "FORMAT=WKT2_2018"));
}

}  // namespace gdal

const GdalSupport* gdal_support() {
  static const gdal::LoadedGdal support;
  return gdal::load_failure().empty() ? &support : nullptr;
}

std::string gdal_advice() {
  return "cannot be loaded (" + gdal::load_failure() +
         "); `tools/setup gdal` installs it, as does the package libgdal-dev";
}

}  // namespace geomlib::io
