#include "difftest/worker.h"

#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <utility>

#include "difftest/watchdog.h"
#include "difftest/wire.h"
#include "semantics/core/files.h"

namespace cool::difftest {
namespace {

// If the other side has gone, the next read says so.
template <class Message>
void send_message(int socket, Message message) {
  WireWriter body;
  transfer(body, message);
  WireWriter frame;
  frame(body.bytes);
  for (std::string_view rest = frame.bytes; !rest.empty();) {
    const ssize_t count = send(socket, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR) return;
    if (count > 0) rest.remove_prefix(static_cast<std::size_t>(count));
  }
}

bool receive_bytes(int socket, char* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = read(socket, bytes + done, size - done);
    if (count == 0 || (count < 0 && errno != EINTR)) return false;
    if (count > 0) done += static_cast<std::size_t>(count);
  }
  return true;
}

template <class Message>
bool receive_message(int socket, Message& message) {
  std::size_t size = 0;
  if (!receive_bytes(socket, reinterpret_cast<char*>(&size), sizeof size)) return false;
  std::string bytes(size, '\0');
  if (!receive_bytes(socket, bytes.data(), size)) return false;
  WireReader body{bytes};
  transfer(body, message);
  return true;
}

// Ctrl-C is for the parent alone, which ends its workers; so does its death.
void become_worker() {
  setpgid(0, 0);
  std::signal(SIGTERM, [](int /*signal*/) {
    end_running_shell();
    _exit(0);
  });
  std::signal(SIGCHLD, SIG_DFL);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  const rlimit no_core_files{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_files);
}

// Nothing may unwind from here into the parent's frames, which the child has copies of.
[[noreturn]] void serve(int socket, const Bench& bench, const std::string& scratch) {
  become_worker();
  const auto report = [&](const Trial& so_far) {
    send_message(socket, Reply{Reply::Is::Progress, so_far});
  };
  try {
    for (Order order; receive_message(socket, order);)
      send_message(socket, Reply{Reply::Is::Result, run_trial(order, bench, scratch, report)});
  } catch (const FileError& error) {
    send_message(socket, Reply{Reply::Is::Refusal, {}, error.what()});
  } catch (...) {
    std::abort();
  }
  _exit(0);
}

[[noreturn]] void cannot_start_worker(int error) {
  throw FileError(fmt::format("cannot start a worker process: {}", std::strerror(error)));
}

}  // namespace

void Worker::start() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    cannot_start_worker(errno);
  const pid_t child = fork();
  const int error = errno;
  close(ends[child == 0 ? 0 : 1]);
  if (child == 0) serve(ends[1], bench_, scratch_.path());
  if (child < 0) {
    close(ends[0]);
    cannot_start_worker(error);
  }
  process_ = child;
  socket_ = ends[0];
}

void Worker::begin(const Order& order) {
  if (process_ == 0) start();
  so_far_ = {order.test, "the worker"};
  is_busy_ = true;
  send_message(socket_, order);
}

bool Worker::has_news() const {
  pollfd readiness{socket_, POLLIN, 0};
  return poll(&readiness, 1, 0) > 0;
}

std::optional<Trial> Worker::collect() {
  while (is_busy_ && has_news()) {
    Reply reply;
    if (receive_message(socket_, reply)) {
      if (reply.is == Reply::Is::Refusal) throw FileError(reply.refusal);
      so_far_ = std::move(reply.trial);
      is_busy_ = reply.is == Reply::Is::Progress;
    } else if (const int status = reap(); !WIFSIGNALED(status)) {
      so_far_.break_off(Ending::Crash, fmt::format("status {}", WEXITSTATUS(status)));
    } else {
      const int signal = WTERMSIG(status);
      so_far_.break_off(signal == Watchdog::signal ? Ending::OutOfTime : Ending::Crash,
                        fmt::format("signal {} ({})", signal, strsignal(signal)));
    }
    if (!is_busy_) return std::move(so_far_);
  }
  return std::nullopt;
}

int Worker::reap() {
  shutdown(socket_, SHUT_RDWR);  // younger workers hold copies, so closing would not be noticed
  close(std::exchange(socket_, -1));
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) continue;
  process_ = 0;
  is_busy_ = false;
  return status;
}

void Worker::stop() {
  if (process_ == 0) return;
  kill(process_, SIGTERM);
  reap();
}

void Worker::await(std::span<Worker* const> workers) {
  std::vector<pollfd> sockets;
  for (const Worker* worker : workers) {
    if (worker->is_busy_) sockets.push_back({worker->socket_, POLLIN, 0});
  }
  poll(sockets.data(), sockets.size(), 100);
}

std::optional<Trial> try_once(Worker& worker, const Order& order,
                              const std::function<bool()>& gives_up) {
  worker.begin(order);
  while (!gives_up()) {
    Worker::await(std::array{&worker});
    if (auto trial = worker.collect()) return trial;
  }
  worker.stop();
  return std::nullopt;
}

}  // namespace cool::difftest
