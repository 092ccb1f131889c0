// The C++ side of compare.py. For each line of its input, it times FeatureIndex::first_all and prints the seconds.
// usage: bench_first INDEX POINTS    The points are raw doubles: all x, and then all y.

#include <chrono>
#include <fstream>
#include <iostream>

#include "geomlib/algorithms/join/feature_index.hpp"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const auto index = geomlib::FeatureIndex::open(argv[1]);
  const std::size_t size = std::filesystem::file_size(argv[2]) / (2 * sizeof(double));
  std::vector<double> x(size), y(size);
  std::ifstream in(argv[2], std::ios::binary);
  for (std::vector<double>* values : {&x, &y}) {
    in.read(reinterpret_cast<char*>(values->data()), static_cast<std::streamsize>(size * sizeof(double)));
  }

  std::vector<geomlib::Index> features(size);
  for (std::string line; std::getline(std::cin, line);) {
    const auto start = std::chrono::steady_clock::now();
    index.first_all({x, y}, features);
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << '\n' << std::flush;
  }
}
