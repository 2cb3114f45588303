// Reads a plain Les Houches file with HepMC3's reader, as a check by code that is not ours.
// Prints the number of events, the cross section and its error in pb, and the largest difference
// in GeV between a component of the incoming and of the outgoing four-momentum of any event.
// Then comes the mean of each weight, by its name.
//
//   g++ -o read_lhef read_lhef.cpp && ./read_lhef events-pythia.lhe

#include <HepMC3/LHEF.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <map>
#include <numeric>
#include <stdexcept>
#include <string>

namespace {

double imbalance(const LHEF::HEPEUP& event) {
  double largest = 0;
  for (int component = 0; component < 4; ++component) {
    double sum = 0;
    for (int line = 0; line < event.NUP; ++line) {
      // The status is -1 coming in and 1 going out; a resonance counts through its products.
      if (std::abs(event.ISTUP[line]) == 1) sum += event.ISTUP[line] * event.PUP[line][component];
    }
    largest = std::max(largest, std::abs(sum));
  }
  return largest;
}

void summarise(const char* path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error("cannot be opened");
  LHEF::Reader reader(file);
  long events = 0;
  double largestImbalance = 0;
  std::map<std::string, double> sums;
  while (reader.readEvent()) {
    ++events;
    for (const auto& weight : reader.hepeup.namedweights) sums[weight.name] += weight.weights[0];
    largestImbalance = std::max(largestImbalance, imbalance(reader.hepeup));
  }
  const auto& crossSections = reader.heprup.XSECUP;
  const auto& errors = reader.heprup.XERRUP;
  std::printf("events %ld\n", events);
  std::printf("xsec %.12g\n", std::accumulate(crossSections.begin(), crossSections.end(), 0.0));
  std::printf("error %.12g\n",
              std::sqrt(std::inner_product(errors.begin(), errors.end(), errors.begin(), 0.0)));
  std::printf("imbalance %.3g\n", largestImbalance);
  for (const auto& sum : sums) std::printf("weight %s %.12g\n", sum.first.c_str(), sum.second / events);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fprintf(stderr, "Usage: %s FILE.lhe\n", argv[0]);
    return 2;
  }
  try {
    summarise(argv[1]);
    return 0;
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "%s: %s\n", argv[1], failure.what());
    return 1;
  }
}
