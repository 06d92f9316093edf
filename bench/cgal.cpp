// Reads x, y pairs of doubles from a file, and prints the best time in milliseconds that CGAL takes to mesh them.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Clock = std::chrono::steady_clock;

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  std::vector<Kernel::Point_2> points;
  for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) points.emplace_back(xy[0], xy[1]);

  double best = 1e300;
  for (int run = 0; run < 3; run++) {
    const auto started = Clock::now();
    const CGAL::Delaunay_triangulation_2<Kernel> mesh(points.begin(), points.end());
    best = std::min(best, std::chrono::duration<double, std::milli>(Clock::now() - started).count());
    if (mesh.number_of_faces() == 0) return 1;
  }
  std::cout << best;
}
