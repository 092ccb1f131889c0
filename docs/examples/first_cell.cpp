// Finds the cell that holds a point on the fence between two fields, and the features that cover it.
#include <geomlib/geomlib.hpp>
#include <iostream>

int main() {
  using namespace geomlib;
  const Arrangement fields({{.label = "wheat", .polygons = {{{{0, 0}, {4, 0}, {4, 4}}}}},
                            {.label = "barley", .polygons = {{{{0, 0}, {4, 4}, {0, 4}}}}}});
  const auto locator = make_locator(fields);
  const Cell cell = locator->query(XY{1, 1});
  for (const Index feature : fields.features(cell)) std::cout << cell << ": " << fields.label(feature) << '\n';
  return cell.edge() && fields.features(cell).size() == 2 ? 0 : 1;
}
