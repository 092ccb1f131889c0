#include <fstream>

#include "geomlib/algorithms/detail/atomic_file.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "join/index_data.hpp"
#include "join/saved/exact_text.hpp"
#include "join/saved/section_file.hpp"
#include "support/files.hpp"

namespace geomlib {
namespace detail::join {
namespace {

/// Names the meaning of the sections in lower case. Change it with them, or with the images that a surface gives:
/// a file with any other number is then built anew from its map when it is opened.
constexpr std::uint32_t current_layout = 1;

/// The small members of an index.
struct Scalars {
  Box box, window;
  double blur;
  grid::Frame frame;
};
static_assert(sizeof(Scalars) == 136 && sizeof(TrapezoidTree::Node) == 96 && sizeof(Trapezoid) == 20,
              "no padding is saved");

bool is_built_in(const Surface& surface) {
  return dynamic_cast<const Sphere*>(&surface) != nullptr || dynamic_cast<const Cylinder*>(&surface) != nullptr ||
         dynamic_cast<const Torus*>(&surface) != nullptr;
}

/// Calls `text(thing)`, and says which feature is at fault if that is refused.
template <class Thing, class Text>
std::string line_for(const IndexData& data, Index feature, const Thing& thing, Text text) {
  try {
    return text(thing) + '\n';
  } catch (const Unsupported& error) {
    const std::string label(data.attributes.labels[feature]);
    throw Unsupported("the index cannot be saved: feature " + std::to_string(feature) +
                      (label.empty() ? "" : " (" + label + ")") + " has " + error.what());
  }
}

void write_index(const IndexData& data, const std::function<void(std::span<const std::byte>)>& write) {
  if (data.surface && !is_built_in(*data.surface)) {
    throw Unsupported("the index cannot be saved: its surface, the " + data.surface->name() + ", is not built in");
  }
  std::vector<Section> sections;
  const auto add = [&](std::string_view tag, const auto& array) {
    sections.push_back({tag, std::as_bytes(std::span(array.data(), array.size()))});
  };
  const std::string surface = data.surface ? data.surface->name() : "plane";
  const std::vector<double> periods = data.surface ? data.surface->periods() : std::vector<double>();
  add("SURFACE", surface);
  add("PERIODS", periods);
  add("CRS", data.coordinate_system);
  add("DECIMALS", std::string_view(data.has_exact_decimals ? "exact" : ""));

  const auto exact_lines = [&](const ShapeTable& shapes) {
    std::string lines;
    for (std::size_t i = 0; i < shapes.exact_points.size(); ++i) {
      lines += line_for(data, shapes.feature_of(Vertex(shapes.exact_places[i])), *shapes.exact_points[i], point_text);
    }
    return lines;
  };
  const std::string exact = exact_lines(data.shapes), flattened_exact = exact_lines(data.flattened);
  std::string curves;
  std::vector<Index> curve_features;
  for (const auto& [curve, feature] : data.shapes.curves) {
    curves += line_for(data, feature, *curve, curve_text);
    curve_features.push_back(feature);
  }
  add("EXACT", exact);
  add("CURVES", curves);
  add("CURVES#", curve_features);
  for_each_array(data, add);
  add("exact", flattened_exact);
  const std::array scalars{Scalars{data.box, data.window, data.blur, data.grid.frame}};
  add("scalars", scalars);
  write_sections(std::move(sections), current_layout, write);
}

/// Makes an index from a file's sections. It throws an Error whose message is the cause.
class IndexReader {
 public:
  IndexReader(std::span<const std::byte> bytes, std::shared_ptr<const void> owner) : file_(bytes) {
    data_->file = std::move(owner);
  }

  std::shared_ptr<const IndexData> read() {
    const bool is_current = file_.layout() == current_layout;
    for_each_array(*data_, [&]<class T>(std::string_view tag, FlatArray<T>& array) {
      if (is_current || tag.front() <= 'Z') array.view(file_.array<T>(tag));
    });
    read_map();
    if (!is_current) {
      return std::make_shared<const IndexData>(
          data_->map(), FeatureIndexOptions{data_->surface, data_->coordinate_system, data_->has_exact_decimals});
    }

    const std::span<const Scalars> scalars = file_.array<Scalars>("scalars");
    require(scalars.size() == 1, "scalars");
    data_->box = scalars[0].box;
    data_->window = scalars[0].window;
    data_->blur = scalars[0].blur;
    data_->grid.frame = scalars[0].frame;
    data_->flattened.surface = data_->surface.get();
    read_exact_points("exact", data_->flattened);
    require(data_->flattened.is_valid(data_->attributes.num_features()), "flattened shapes");
    require(data_->grid.is_valid(data_->planar(), data_->attributes.num_features()), "grid cells");
    return data_;
  }

 private:
  static void require(bool is_valid, const std::string& what) {
    if (!is_valid) throw InvalidArgument("its " + what + " do not fit together, so GeomLib did not write it");
  }

  std::string_view text(std::string_view tag) const {
    const std::span<const char> characters = file_.array<char>(tag);
    return {characters.data(), characters.size()};
  }

  std::vector<std::string_view> lines(std::string_view tag) const {
    std::vector<std::string_view> all;
    for (std::string_view rest = text(tag); !rest.empty(); rest.remove_prefix(all.back().size() + 1)) {
      require(rest.back() == '\n', "lines of text");
      all.push_back(rest.substr(0, rest.find('\n')));
    }
    return all;
  }

  void read_exact_points(std::string_view tag, ShapeTable& shapes) const {
    for (const std::string_view line : lines(tag)) shapes.exact_points.push_back(point_from_text(line));
  }

  void read_map() {
    if (text("SURFACE") != "plane") data_->surface = make_surface(text("SURFACE"), file_.array<double>("PERIODS"));
    data_->coordinate_system = text("CRS");
    data_->has_exact_decimals = text("DECIMALS") == "exact";
    read_exact_points("EXACT", data_->shapes);
    const std::vector<std::string_view> curves = lines("CURVES");
    const std::span<const Index> features = file_.array<Index>("CURVES#");
    require(curves.size() == features.size(), "curves");
    for (std::size_t i = 0; i < curves.size(); ++i) data_->shapes.add_curve(curve_from_text(curves[i]), features[i]);
    require(data_->attributes.is_valid(), "labels and fields");
    require(data_->shapes.is_valid(data_->attributes.num_features()), "shapes");
  }

  SectionReader file_;
  std::shared_ptr<IndexData> data_ = std::make_shared<IndexData>();
};

template <class Load>
std::shared_ptr<const IndexData> open_index(const std::string& name, Load load) {
  try {
    const SharedBytes file = load();
    return IndexReader(file.bytes, file.owner).read();
  } catch (const Error& error) {
    throw BadIndexFile(name + ": " + error.what());
  }
}

}  // namespace
}  // namespace detail::join

void FeatureIndex::save(const std::filesystem::path& path) const {
  detail::save_file(path, [&](int descriptor) {
    detail::join::write_index(*data_, [&](std::span<const std::byte> bytes) { detail::write_all(descriptor, bytes); });
  });
}

void FeatureIndex::save(std::ostream& out) const {
  detail::join::write_index(*data_, [&](std::span<const std::byte> bytes) {
    if (!out.write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size()))) {
      throw Error("the index could not be written to its stream");
    }
  });
}

FeatureIndex FeatureIndex::open(const std::filesystem::path& path) {
  return FeatureIndex(detail::join::open_index(path.string(), [&] { return detail::map_file(path); }));
}

FeatureIndex FeatureIndex::open(std::span<const std::byte> bytes, const std::string& name) {
  return FeatureIndex(detail::join::open_index(name, [&] {
    const auto copy = std::make_shared<const detail::LargeVector<std::byte>>(bytes.begin(), bytes.end());
    return detail::SharedBytes{*copy, copy};
  }));
}

bool FeatureIndex::is_saved_index(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;  // reading a pipe would use it up
  std::string start(detail::join::index_signature.size(), '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), static_cast<std::streamsize>(start.size()));
  return start == detail::join::index_signature;
}

}  // namespace geomlib
