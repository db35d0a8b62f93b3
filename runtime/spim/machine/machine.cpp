// The outer loop of a run, and its end.
#include "runtime/spim/machine/machine.h"

#include <algorithm>
#include <ostream>

namespace cool::spim {
namespace {

// The interrupt flag is polled after this many instructions, which take a few milliseconds.
constexpr std::uint64_t steps_at_a_time = 1 << 20;

Status status_of(StopReason reason) {
  switch (reason) {
    case StopReason::Exited: return Status::Success;
    case StopReason::OutputFailed: return Status::Usage;
    case StopReason::StepLimit:
    case StopReason::MemoryLimit: return Status::Limit;
    case StopReason::Fault:
    case StopReason::Interrupted: break;
  }
  return Status::RuntimeError;
}

}  // namespace

Result run(const Image& image, const RunOptions& options) {
  return Machine(image.program(), options).run();
}

Machine::Machine(const Program& program, const RunOptions& options)
    : next_(program.entry), memory_(program, options), program_(program), options_(options) {
  registers_[reg::gp] = initial_gp;
  registers_[reg::sp] = initial_sp;
  coprocessor_[cp0::status] = cp0::initial_status;
}

Result Machine::run() {
  const std::uint64_t max_steps = options_.max_steps != 0 ? options_.max_steps : ~std::uint64_t{0};
  while (!result_) {
    const std::uint64_t steps = std::min(steps_at_a_time, max_steps - statistics_.instructions);
    if (options_.interrupt != nullptr && *options_.interrupt != 0) {
      halt(StopReason::Interrupted);
    } else if (steps == 0) {
      halt(StopReason::StepLimit, report(next_, "step limit reached"));
    } else if (const Event event = execute(steps); event == Event::Syscall) {
      syscall();
    } else if (event == Event::NoInstruction) {
      stop_at_no_instruction();
    } else if (event != Event::Paused) {
      raise(event);
    }
  }
  if (!options_.output.flush() && result_->stop_reason == StopReason::Exited)
    halt(StopReason::OutputFailed);
  result_->statistics = statistics_;
  result_->statistics.peak_memory = memory_.size();
  return *result_;
}

void Machine::halt(StopReason reason, std::string report) {
  result_ = {reason, static_cast<int>(status_of(reason)), std::move(report), {}};
}

void Machine::flush_output() {
  if (!options_.output.flush()) halt(StopReason::OutputFailed);
}

}  // namespace cool::spim
