// The recent past of a run. Going back undoes the writes to the store, and going forward does them
// again, so no rule runs twice and no input or output is repeated.
#pragma once

#include "interp/machine/machine.h"
#include "repl/stepper/stepped_run.h"

namespace cool::repl {

// An open judgment.
struct Frame {
  const Expr* e;
  interp::Value so;
  interp::Locations locals;
  bool is_body;          // of a method, or the initializers of a class
  const Method* method;  // of a method's body
};

struct Moment {
  using Kind = MomentKind;

  Kind kind;
  Frame frame;
  interp::Rule rule = {};
  interp::Value result = interp::Value::Void();
  std::uint64_t writes = 0;  // how many have happened before it
};

class Timeline {
 public:
  static constexpr std::size_t kept_moments = 100'000;

  // At the present only.
  void note_write(interp::Location l, bool is_local);
  void add(Moment moment);

  bool can_go_back() const { return now_ > 0; }
  bool is_at_present() const { return now_ + 1 == moments_.size(); }
  void go_back();
  void go_forward();

  const Moment& now() const { return moments_[now_]; }
  const std::vector<Frame>& frames() const { return frames_; }  // the last is that of now

  struct Write {
    interp::Location l;
    interp::Value other;    // what it held before, or (once undone) after
    interp::Object* owner;  // of an attribute; this keeps it alive
  };
  // Between now and an earlier or later moment, as far as they are kept.
  std::span<const Write> writes_since(std::uint64_t writes) const;

 private:
  void enter(const Moment& next);
  std::span<const interp::Value> gather_values();
  Write& write(std::uint64_t number) { return writes_[number - forgotten_writes_]; }

  std::vector<Moment> moments_;
  std::vector<Write> writes_;
  std::vector<Frame> frames_;
  std::size_t now_ = 0;
  std::uint64_t forgotten_writes_ = 0;
  std::vector<interp::Value> values_;
  Roots roots_{[this] { return std::as_bytes(gather_values()); }};
};

}  // namespace cool::repl
