#include "difftest/process/worker_pool.h"

namespace cool::difftest {

void WorkerPool::begin(std::uint64_t id, const TrialRequest& request) {
  std::size_t idle = 0;
  while (idle < workers_.size() && workers_[idle].is_busy()) ++idle;
  if (idle == workers_.size()) workers_.emplace_back(setup_);
  ids_.resize(workers_.size());
  ids_[idle] = id;
  workers_[idle].begin(request);
  ++running_;
}

auto WorkerPool::await() -> std::optional<Ended> {
  Worker::await(workers_);
  for (std::size_t i = 0; i < workers_.size(); ++i) {
    if (std::optional<Trial> trial = workers_[i].collect()) {
      --running_;
      return Ended{ids_[i], std::move(*trial)};
    }
  }
  return std::nullopt;
}

std::optional<std::vector<Trial>> WorkerPool::run_all(std::span<const TrialRequest> requests,
                                                      const std::function<bool()>& should_stop) {
  std::vector<Trial> trials(requests.size());
  for (std::size_t begun = 0; begun < requests.size() || is_busy();) {
    for (; begun < requests.size() && has_room(); ++begun) begin(begun, requests[begun]);
    if (std::optional<Ended> ended = await()) trials[ended->id] = std::move(ended->trial);
    if (should_stop()) {
      stop();
      return std::nullopt;
    }
  }
  return trials;
}

void WorkerPool::stop() {
  workers_.clear();
  running_ = 0;
}

}  // namespace cool::difftest
