#include "difftest/trial/behaviour.h"

namespace cool::difftest {

std::string describe_termination(const Behaviour& behaviour) {
  switch (behaviour.termination) {
    case Termination::Finished: return "a normal end";
    case Termination::RuntimeError:
      return behaviour.words + (behaviour.place.empty() ? "" : " at " + behaviour.place);
    case Termination::Rejected: return "rejection";
    case Termination::Failed: return "failure";
    case Termination::OutOfStack: return "stack overflow";
    case Termination::OutOfHeap: return "heap overflow";
    case Termination::OutOfTime: return "no end in time";
    case Termination::Flood: return "flood of output";
    case Termination::Crash: return "crash";
    case Termination::InternalError: return "internal error";
    case Termination::BadAssembly: return "invalid assembly";
  }
  return {};
}

std::string kind_of_failure(const Behaviour& run) {
  if (run.termination == Termination::Failed) return "failure";
  return run.words.substr(0,
                          std::min(run.words.find(" from class "), run.words.find(" for class ")));
}

}  // namespace cool::difftest
