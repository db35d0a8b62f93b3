#include "difftest/trial/behaviour.h"

namespace cool::difftest {

std::string describe_ending(const Behaviour& behaviour) {
  switch (behaviour.ending) {
    case Ending::Finished: return "a normal end";
    case Ending::RuntimeError:
      return behaviour.words + (behaviour.place.empty() ? "" : " at " + behaviour.place);
    case Ending::Rejected: return "rejection";
    case Ending::Failed: return "failure";
    case Ending::OutOfStack: return "stack overflow";
    case Ending::OutOfHeap: return "heap overflow";
    case Ending::OutOfTime: return "no end in time";
    case Ending::Flood: return "flood of output";
    case Ending::Crash: return "crash";
    case Ending::InternalError: return "internal error";
    case Ending::BadAssembly: return "invalid assembly";
  }
  return {};
}

}  // namespace cool::difftest
