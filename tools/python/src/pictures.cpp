#include <sstream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/picture/explorer.hpp"
#include "geomlib/algorithms/picture/picture.hpp"
#include "references.hpp"

namespace geomlib::python {
namespace {

using Bounds = std::optional<std::array<double, 4>>;

/// A Picture or an Explorer, with the features' colours and labels if the subdivision has any.
template <class Drawing>
Drawing start_drawing(const SubdivisionRef& subdivision, const Bounds& view, int size, const std::string& title) {
  PictureOptions options{.size = size, .title = title};
  if (view) options.view = Box{{(*view)[0], (*view)[2]}, {(*view)[1], (*view)[3]}};
  if constexpr (std::is_same_v<Drawing, Picture>) {
    if (subdivision.on_surface() != nullptr) return Picture(*subdivision.on_surface(), options);
  }
  const auto* arrangement = dynamic_cast<const Arrangement*>(&subdivision.planar());
  return arrangement != nullptr ? Drawing(*arrangement, options) : Drawing(subdivision.planar(), options);
}

std::string draw(const SubdivisionRef& subdivision, const std::vector<std::pair<py::object, std::string>>& points,
                 const std::vector<Cell>& highlights, const LocatorRef* locator, const Bounds& view, int size,
                 const std::string& title) {
  auto picture = start_drawing<Picture>(subdivision, view, size, title);
  for (const auto& [point, label] : points) picture.add_point(to_point(point), label);
  for (const Cell cell : highlights) picture.highlight(cell);
  if (locator != nullptr) picture.add_locator(locator->planar());
  const py::gil_scoped_release released;
  std::ostringstream svg;
  picture.write_svg(svg);
  return std::move(svg).str();
}

std::string explore(const SubdivisionRef& subdivision, const py::dict& locators, const py::list& points,
                    const Bounds& view, int size, const std::string& title) {
  auto explorer = start_drawing<Explorer>(subdivision, view, size, title);
  for (const auto [name, locator] : locators) {
    explorer.add_locator(py::str(name), locator.cast<const LocatorRef&>().planar());
  }
  for (const py::handle point : points) explorer.add_point(to_point(point));
  const py::gil_scoped_release released;
  std::ostringstream html;
  explorer.write_html(html);
  return std::move(html).str();
}

}  // namespace

void bind_pictures(py::module_& module) {
  module.def("draw", draw);
  module.def("explore", explore);
}

}  // namespace geomlib::python
