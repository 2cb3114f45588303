// Showers Alphorn's events with Pythia 8.3 and writes them in HepMC3's text format. It installs the
// hook for jet matching, and needs no library but Pythia's. In the folder of the events:
//
//   c++ -o shower events-pythia.cc $(pythia8-config --cxxflags --libs)
//   export PYTHIA8DATA=$(pythia8-config --xmldoc)
//   ./shower events-pythia.cmnd events.hepmc "Random:setSeed = on" "Random:seed = 7"
//
// The steering may also be that of the alpgen output. Any further arguments are Pythia settings.
// The weights are in pb. Their sum estimates the cross section after the veto.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "Pythia8/Pythia.h"
#include "Pythia8Plugins/GeneratorInput.h"
#include "Pythia8Plugins/JetMatching.h"

using namespace Pythia8;

namespace {

// One of Pythia's matching schemes, which tells whether it has vetoed the event.
template <class Scheme>
class Matching : public Scheme {
 public:
  explicit Matching(bool& vetoedOut) : vetoed(vetoedOut) {}

  bool doVetoProcessLevel(Event& process) override {
    setCharmAside(process);
    return vetoed = Scheme::doVetoProcessLevel(process);
  }

  bool doVetoPartonLevelEarly(const Event& event) override {
    return vetoed = Scheme::doVetoPartonLevelEarly(event);
  }

 private:
  // Pythia wants a jet for each massless parton. The files of Alphorn 0.1.0 leave the charm quark
  // of W + c massless, although it is not one of the sample's jets.
  void setCharmAside(Event& process) const {
    int massless = 0;
    int charm = 0;
    for (int i = 0; i < process.size(); ++i) {
      if (process[i].status() == 23 && process[i].mother1() == 3 && process[i].colType() != 0 &&
          process[i].m() == 0) {
        ++massless;
        if (process[i].idAbs() == 4) charm = i;
      }
    }
    if (charm > 0 && massless == this->mode("JetMatching:nJet") + 1) process[charm].m(1e-8);
  }

  bool& vetoed;
};

// TauDecays:externalMode 1 correlates the taus from a Higgs boson, but makes those from a Z or a
// photon forget their helicities. This lets the latter decay once more, as in mode 0.
class TauSpins : public UserHooks {
 public:
  bool initAfterBeams() override {
    needed = mode("TauDecays:externalMode") == 1 && mode("TauDecays:mode") == 1;
    if (needed) {
      registerSubObject(byHelicity);
      settingsPtr->mode("TauDecays:externalMode", 0);
      byHelicity.init();
      settingsPtr->mode("TauDecays:externalMode", 1);
    }
    return true;
  }

  bool canVetoProcessLevel() override { return true; }

  // The files of Alphorn 0.1.0 give the Higgs boson the helicity 0, which spoils the correlation.
  bool doVetoProcessLevel(Event& process) override {
    for (int i = 0; i < process.size(); ++i) {
      if (process[i].id() == 25) process[i].pol(9);
    }
    return false;
  }

  bool restore(Pythia& pythia) {
    Event& event = pythia.event;
    bool changed = false;
    for (int i = 0; needed && i < event.size(); ++i) {
      if (event[i].idAbs() != 15 || event[i].isFinal() || event[i].iBotCopyId() != i) continue;
      const Particle& first = event[event[i].iTopCopyId()];
      int parent = event[first.mother1()].idAbs();
      if (first.statusAbs() != 23 || first.pol() == 9 || parent == 24 || parent == 25) continue;
      if (!event[i].undoDecay() || !byHelicity.decay(i, event)) return false;
      changed = true;
    }
    return !changed || pythia.moreDecays();
  }

 private:
  TauDecays byHelicity;
  bool needed = false;
};

// The weights of the events that have met one fate.
struct Sums {
  void add(double weight) {
    ++count;
    sum += weight;
    squares += weight * weight;
  }

  long count = 0;
  double sum = 0;
  double squares = 0;
};

// Events that Pythia cannot complete are lost, and do not count against the cross section.
struct Tally {
  long read() const { return kept.count + vetoed.count + lost; }

  double share() const { return kept.count > 0 ? kept.sum / (kept.sum + vetoed.sum) : 0; }

  double shareError() const {
    if (kept.count == 0) return 0;
    double spread = kept.squares * pow2(1 - share()) + vetoed.squares * pow2(share());
    return std::sqrt(spread) / (kept.sum + vetoed.sum);
  }

  // The weights are the nominal one and those of the variations.
  void keep(const std::vector<double>& weights) {
    kept.add(weights[0]);
    variations.resize(weights.size() - 1);
    for (size_t i = 1; i < weights.size(); ++i) variations[i - 1] += weights[i];
  }

  // alphorn shower reads this line.
  void print() const {
    std::printf("Tally: kept %ld %.17g %.17g vetoed %ld %.17g %.17g lost %ld", kept.count, kept.sum,
                kept.squares, vetoed.count, vetoed.sum, vetoed.squares, lost);
    for (double sum : variations) std::printf(" %.17g", sum);
    std::printf("\n");
    std::fflush(stdout);
  }

  Sums kept;
  Sums vetoed;
  long lost = 0;
  std::vector<double> variations;  // the sum of each one's kept weights
};

class HepMcFile {
 public:
  explicit HepMcFile(const char* path) : file(std::fopen(path, "w")) {}

  bool isOpen() const { return file != nullptr; }

  void begin(Pythia& pythia) {
    std::fprintf(file, "HepMC::Version 3.02.00\nHepMC::Asciiv3-START_EVENT_LISTING\nW Weight");
    if (pythia.info.init_weights != nullptr) {
      for (const auto& variation : *pythia.info.init_weights) {
        variations.push_back(variation.first);
        std::istringstream words(variation.second.contents);
        std::string name;
        for (std::string word; words >> word;) name += (name.empty() ? "" : "_") + word;
        std::fprintf(file, "\\|%s", name.c_str());
      }
    }
    std::fprintf(file, "\nT Pythia\\|%.3f\\|Shower of events from Alphorn\n",
                 pythia.parm("Pythia:versionNumber"));
  }

  // The event's nominal weight, and then those of the variations in the file's order.
  std::vector<double> weights(const Info& info, double nominal) const {
    std::vector<double> all{nominal};
    for (const std::string& id : variations) {
      all.push_back(nominal * info.getWeightsDetailedValue(id) / info.eventWeightLHEF);
    }
    return all;
  }

  void write(const Pythia& pythia, const Tally& tally, double weight, double sigma, double error) {
    const Event& event = pythia.event;
    const Info& info = pythia.info;
    link(event);
    std::fprintf(file, "E %ld %zu %zu\nU GEV MM\nW", tally.kept.count, vertices.size(),
                 order.size());
    for (double each : weights(info, weight)) std::fprintf(file, " %.12e", each);
    // HepMC3 wants a cross section for every weight, and its version 3.1 crashes without.
    std::fprintf(file, "\nA 0 GenCrossSection %.10e %.10e -1 -1", sigma, error);
    for (double sum : tally.variations) {
      double ratio = sum / tally.kept.sum;
      std::fprintf(file, " %.10e %.10e", sigma * ratio, error * std::abs(ratio));
    }
    std::fprintf(file, "\nA 0 GenPdfInfo %d %d %.8e %.8e %.8e %.8e %.8e 0 0\n", info.id1pdf(),
                 info.id2pdf(), info.x1pdf(), info.x2pdf(), info.QFac(), info.pdf1(), info.pdf2());
    std::fprintf(file, "A 0 alphaQCD %.8e\nA 0 alphaQED %.8e\nA 0 event_scale %.8e\n",
                 info.alphaS(), info.alphaEM(), info.QRen());
    for (int i : order) {
      if (event[i].col() > 0) std::fprintf(file, "A %d flow1 %d\n", ids[i], event[i].col());
      if (event[i].acol() > 0) std::fprintf(file, "A %d flow2 %d\n", ids[i], event[i].acol());
    }
    int written = 0;
    for (int i : order) {
      if (origin[i] >= 0 && vertices[origin[i]].id == 0) writeVertex(event[i], origin[i], --written);
      const Particle& p = event[i];
      std::fprintf(file, "P %d %d %d %.12e %.12e %.12e %.12e %.12e %d\n", ids[i],
                   origin[i] < 0 ? 0 : vertices[origin[i]].id, p.id(), p.px(), p.py(), p.pz(),
                   p.e(), p.m(), p.statusHepMC());
    }
  }

  bool end() {
    std::fprintf(file, "HepMC::Asciiv3-END_EVENT_LISTING\n\n");
    return !failed() && std::fclose(file) == 0;
  }

  bool failed() const { return std::ferror(file) != 0; }

 private:
  struct Vertex {
    std::vector<int> in;
    std::vector<int> out;
    size_t listed = 0;
    int id = 0;
  };

  // Joins the particles that share a mother in a vertex. Then it lists each particle after all that
  // enter its vertex, since Pythia's record has the mothers of initial-state radiation later.
  void link(const Event& event) {
    vertices.clear();
    order.clear();
    origin.assign(event.size(), -1);
    ids.assign(event.size(), 0);
    std::vector<int> end(event.size(), -1);
    for (int i = 1; i < event.size(); ++i) {
      std::vector<int> mothers = event[i].motherList();
      mothers.erase(std::remove(mothers.begin(), mothers.end(), 0), mothers.end());
      if (mothers.empty()) {
        order.push_back(i);
        continue;
      }
      for (int mother : mothers) origin[i] = std::max(origin[i], end[mother]);
      if (origin[i] < 0) {
        origin[i] = vertices.size();
        vertices.emplace_back();
      }
      vertices[origin[i]].out.push_back(i);
      for (int mother : mothers) {
        if (end[mother] >= 0) continue;
        end[mother] = origin[i];
        vertices[origin[i]].in.push_back(mother);
      }
    }
    for (size_t place = 0; place < order.size(); ++place) {
      int i = order[place];
      ids[i] = place + 1;
      if (end[i] < 0) continue;
      Vertex& vertex = vertices[end[i]];
      if (++vertex.listed == vertex.in.size()) {
        order.insert(order.end(), vertex.out.begin(), vertex.out.end());
      }
    }
  }

  void writeVertex(const Particle& product, int index, int id) {
    vertices[index].id = id;
    std::fprintf(file, "V %d 0 ", id);
    char separator = '[';
    for (int i : vertices[index].in) {
      std::fprintf(file, "%c%d", separator, ids[i]);
      separator = ',';
    }
    if (product.hasVertex()) {
      std::fprintf(file, "] @ %.12e %.12e %.12e %.12e\n", product.xProd(), product.yProd(),
                   product.zProd(), product.tProd());
    } else {
      std::fprintf(file, "]\n");
    }
  }

  std::FILE* file;
  std::vector<std::string> variations;
  std::vector<Vertex> vertices;
  std::vector<int> order;   // Pythia's indices, as the file lists them
  std::vector<int> origin;  // each particle's vertex, or -1
  std::vector<int> ids;     // each particle's number in the file
};

int fail(const std::string& message) {
  std::fprintf(stderr, "Error: %s\n", message.c_str());
  return 1;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) return fail("give the steering file, the output file and any further settings.");
  Pythia pythia;
  if (!pythia.settings.isParm("Pythia:versionNumber")) {
    return fail("Pythia has not found its data. Set PYTHIA8DATA to $(pythia8-config --xmldoc).");
  }
  for (std::string listing : {"Count", "ShowLHA", "ShowInfo", "ShowProcess", "ShowEvent"}) {
    pythia.readString("Next:number" + listing + " = 0");
  }
  if (!pythia.readFile(argv[1])) return fail(std::string("Pythia does not accept ") + argv[1] + ".");
  for (int i = 3; i < argc; ++i) {
    if (!pythia.readString(argv[i])) {
      return fail(std::string("Pythia does not accept the setting \"") + argv[i] + "\".");
    }
  }
  // With this, each call of next() reads one event.
  pythia.readString("Check:abortIfVeto = on");

  bool vetoed = false;
  auto taus = std::make_shared<TauSpins>();
  pythia.addUserHooksPtr(taus);
  if (pythia.word("Alpgen:file") != "void") {
    pythia.addUserHooksPtr(std::make_shared<AlpgenHooks>(pythia));
  }
  if (pythia.flag("JetMatching:merge") && pythia.mode("JetMatching:scheme") == 1) {
    pythia.addUserHooksPtr(std::make_shared<Matching<JetMatchingMadgraph>>(vetoed));
  } else if (pythia.flag("JetMatching:merge")) {
    pythia.addUserHooksPtr(std::make_shared<Matching<JetMatchingAlpgen>>(vetoed));
  }
  if (!pythia.init() || !pythia.getLHAupPtr()) return fail("Pythia could not start.");

  HepMcFile output(argv[2]);
  if (!output.isOpen()) return fail(std::string("cannot write ") + argv[2] + ".");
  output.begin(pythia);

  const long events = pythia.mode("Main:numberOfEvents");
  const double before = pythia.getLHAupPtr()->xSec(0);
  const double errorBefore = pythia.getLHAupPtr()->xErr(0);
  const bool weighted = std::abs(pythia.getLHAupPtr()->strategy()) == 4;
  Tally tally;
  auto error = [&] { return std::hypot(errorBefore * tally.share(), before * tally.shareError()); };
  while (tally.read() < events && !output.failed()) {
    vetoed = false;
    bool complete = pythia.next() && taus->restore(pythia);
    if (!complete && pythia.info.atEndOfFile()) break;
    double weight = weighted ? pythia.info.eventWeightLHEF : before;
    if (complete) {
      tally.keep(output.weights(pythia.info, weight));
      output.write(pythia, tally, weight / events, before * tally.share(), error());
      // Your analysis of pythia.event goes here.
    } else if (vetoed) {
      tally.vetoed.add(weight);
    } else {
      ++tally.lost;
    }
    if (tally.read() % 25 == 0) tally.print();
  }
  if (!output.end()) return fail(std::string("cannot write ") + argv[2] + ". Is the disk full?");

  pythia.stat();
  std::cout.flush();
  tally.print();
  std::printf("Cross section after any veto: %.6g +- %.3g pb\n", before * tally.share(), error());
  return tally.kept.count + tally.vetoed.count > 0 ? 0 : fail("Pythia completed no event.");
}
