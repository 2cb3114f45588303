// Reads showered events with HepMC3's reader, as a check by code that is not ours. Prints the number
// of events, the last event's number and cross section, the largest difference in GeV between a
// component of the beams' and of the final particles' four-momentum, and the particles that do not
// descend from a beam. Then come the sum and the last cross section of each weight, by its name.
//
//   g++ -o read_hepmc read_hepmc.cpp -lHepMC3 && ./read_hepmc events-pythia.hepmc

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/ReaderAscii.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <string>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  HepMC3::ReaderAscii reader(argv[1]);
  long events = 0;
  long number = 0;
  long orphans = 0;
  double crossSection = 0;
  double imbalance = 0;
  std::map<std::string, double> sums;
  std::map<std::string, double> crossSections;
  for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed(); ++events) {
    HepMC3::FourVector sum;
    for (const auto& particle : event.particles()) {
      if (particle->status() == 1) sum += particle->momentum();
      if (particle->status() == 4) sum -= particle->momentum();
      if (particle->status() != 4 && particle->parents().empty()) ++orphans;
    }
    imbalance = std::max(
        {imbalance, std::abs(sum.px()), std::abs(sum.py()), std::abs(sum.pz()), std::abs(sum.e())});
    for (const auto& name : event.run_info()->weight_names()) {
      sums[name] += event.weight(name);
      crossSections[name] = event.cross_section()->xsec(name);
    }
    number = event.event_number();
    crossSection = event.cross_section()->xsec();
  }
  std::printf("events %ld\nnumber %ld\nxsec %.12g\nimbalance %.3g\norphans %ld\n", events, number,
              crossSection, imbalance, orphans);
  for (const auto& sum : sums) {
    const char* name = sum.first.c_str();
    std::printf("weight %s %.12g\nxsec-of %s %.12g\n", name, sum.second, name, crossSections[name]);
  }
}
