// Times CGAL's Akl-Toussaint hull, with exact predicates, for bin/benchmark library.
// Usage: cgal_hull POINTS ROUNDS, where POINTS holds x and y doubles in turn, in native byte order.
// Prints the best time in nanoseconds, then each vertex in hexadecimal floating point.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/ch_akl_toussaint.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <vector>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;
using Clock = std::chrono::steady_clock;

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: cgal_hull POINTS ROUNDS\n", stderr);
    return 2;
  }
  std::vector<Point> points;
  std::ifstream file(argv[1], std::ios::binary);
  for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) {
    points.emplace_back(xy[0], xy[1]);
  }

  std::vector<Point> hull;
  auto best = Clock::duration::max();
  for (int rounds = std::atoi(argv[2]); rounds > 0; rounds--) {
    hull.clear();
    auto start = Clock::now();
    CGAL::ch_akl_toussaint(points.begin(), points.end(), std::back_inserter(hull));
    best = std::min(best, Clock::now() - start);
  }

  std::printf("%.0f\n", std::chrono::duration<double, std::nano>(best).count());
  for (const Point& vertex : hull) {
    std::printf("%a %a\n", vertex.x(), vertex.y());
  }
}
