// What lies under the rules: memory, the classes at run time, the stack of open calls, and the way
// out when a run fails. It knows nothing of judgments.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <unordered_set>

#include "interp/machine/locals.h"
#include "interp/machine/runtime_error.h"
#include "interp/options.h"
#include "semantics/cool/program.h"

namespace cool::interp {

class Machine {
 public:
  Machine(const Program& program, const ClosureTable& closures, RunOptions options);

  const Program& program() const { return *program_; }
  const RunOptions& options() const { return options_; }
  ValueStack& locals() { return locals_; }
  ValueStack& operands() { return operands_; }

  // Runs `work` on the machine's stack, the only place where it may allocate or fail.
  std::optional<RuntimeError> run(std::uint32_t string_count, const std::function<void()>& work);

  // Ends the run. Without an expression the error is placed at the innermost call.
  [[noreturn]] void fail(ErrorKind kind, const Expr* e, const RuntimeClass* subject = nullptr);
  [[noreturn]] void fail(RuntimeError&& error);

  const RuntimeClass& runtime_class(const Class& C) {
    const RuntimeClass* known = classes_[C.tag].get();
    return known != nullptr ? *known : lay_out(C);
  }
  const RuntimeClass& class_of(Value v) const {  // v is not void
    if (v.is_pointer()) [[likely]]
      return *v.as_object()->cls;
    return v.is_int() ? *int_class_ : *bool_class_;
  }

  // D_T
  Value default_of(Type T) const {
    if (T.cls->basic == Basic::Int) return Value::Int(0);
    if (T.cls->basic == Basic::Bool) return Value::Bool(false);
    return T.cls->basic == Basic::String ? Value(&short_strings_.back()) : Value::Void();
  }
  void warn_of_overwriting(const Attribute& a, Value lost);
  void warn_of_input(std::string problem, std::string advice);  // only the first time

  // The cells of the new object are still to be filled.
  Object* allocate_object(const RuntimeClass& X, const Expr* e) {
    auto* object = static_cast<Object*>(
        allocate(sizeof(Object) + X.defaults.size() * sizeof(Value), Contents::Values, e));
    object->cls = &X;
    return object;
  }
  Value make_string(std::string_view first, std::string_view second, const Expr* e);
  Value concat(Value v1, Value v2) {
    if (v1.as_string().size() + v2.as_string().size() > StringObject::longest_short) [[unlikely]]
      return concat_to_long(v1, v2);
    return make_string(v1.as_string(), v2.as_string(), nullptr);
  }
  Value substring(Value v, std::size_t position, std::size_t length) {
    if (length > StringObject::longest_short) [[unlikely]]
      return long_substring(v, position, length);
    const char* first = v.as_string().data() + position;
    if (length == 1) return Value(&short_strings_[static_cast<unsigned char>(*first)]);
    return make_string({first, length}, "", nullptr);
  }
  Value constant(const StringConst& e) {
    Value& v = constants_[e.index];
    return v.is_void() ? v = make_string(e.value, "", &e) : v;
  }

  // Marks a dispatch or a `new` as open, and keeps its `self` alive, for as long as it lives.
  class OpenCall {
   public:
    OpenCall(Machine& machine, const Expr& site, Value self)
        : machine_(machine),
          site_(&site),
          self_(self),
          caller_(machine.innermost_),
          depth_left_(caller_->depth_left_ - 1) {
      const bool has_room =
          depth_left_ >= 0 && reinterpret_cast<std::byte*>(this) > machine.stack_limit_;
      if (!has_room) [[unlikely]]
        machine.fail(ErrorKind::StackOverflow, &site);
      machine.innermost_ = this;
    }
    OpenCall(const OpenCall&) = delete;
    OpenCall& operator=(const OpenCall&) = delete;
    ~OpenCall() { machine_.innermost_ = caller_; }

   private:
    friend class Machine;
    OpenCall(Machine& machine, std::int64_t max_depth)
        : machine_(machine), site_(nullptr), self_{}, caller_(nullptr), depth_left_(max_depth) {}

    Machine& machine_;
    const Expr* site_;
    Value self_;
    const OpenCall* caller_;
    std::int64_t depth_left_;
  };

  // For a call that is over before anything can see it.
  void require_depth_for(const Expr& site) {
    if (innermost_->depth_left_ == 0) [[unlikely]]
      fail(ErrorKind::StackOverflow, &site);
  }

  void poll_interrupt(const Expr* e) {
    if (interrupt_requested != 0) [[unlikely]]
      fail(ErrorKind::Interrupted, e);
  }

  // Between two steps, where an observer may stop in place of failing.
  void poll_interrupt_at_step(const Expr& e) {
    if (interrupt_requested != 0 && !observer_takes_interrupts) [[unlikely]]
      fail(ErrorKind::Interrupted, &e);
  }

  // For an observer that deals with Ctrl-C itself. It sets this when it is attached to a run.
  bool observer_takes_interrupts = false;
  static bool take_interrupt() {
    const bool was_requested = interrupt_requested != 0;
    if (was_requested) interrupt_requested = 0;
    return was_requested;
  }

  // The names of the locals that are there before a run, such as the REPL's.
  std::span<const Formal> global_variables;

  // For built-in methods, whose own variables would not be destroyed if the run failed.
  std::string& scratch() { return scratch_; }

 private:
  struct ShortString : StringObject {
    alignas(StringObject) char byte;  // not in its padding, which a 32-bit machine has
  };

  const RuntimeClass& lay_out(const Class& C);
  void* allocate(std::size_t bytes, Contents contents, const Expr* e) {
    void* memory = heap_.allocate(bytes, contents);
    if (memory == nullptr) [[unlikely]]
      fail(ErrorKind::HeapOverflow, e);
    return memory;
  }
  Value concat_to_long(Value v1, Value v2);
  Value long_substring(Value v, std::size_t position, std::size_t length);
  Value in_new_buffer(std::string_view first, std::string_view second, std::size_t room_at_each_end,
                      const Expr* e);
  Value part_of(StringBuffer& buffer, std::size_t start, std::size_t length, const Expr* e);
  std::vector<Activation> open_calls() const;  // innermost first
  void complete(RuntimeError& error) const;
  std::span<const Value> gather_receivers();

  const OpenCall* innermost_ = nullptr;
  std::byte* stack_limit_;
  ValueStack locals_;
  ValueStack operands_;
  Heap heap_;

  const Program* program_;
  const ClosureTable& closures_;
  RunOptions options_;
  std::size_t max_depth_;
  LargeStack stack_;
  std::vector<std::unique_ptr<RuntimeClass>> classes_;  // by tag, laid out when first needed
  const RuntimeClass* int_class_;
  const RuntimeClass* bool_class_;
  const RuntimeClass* string_class_;
  std::array<ShortString, 257> short_strings_{};  // one for each byte, then ""
  std::vector<Value> constants_;
  Roots constant_roots_{[this] { return std::as_bytes(std::span(constants_)); }};
  StringBuffer* newest_buffer_ = nullptr;  // until a string refers to it
  Roots buffer_root_{[this] { return std::as_bytes(std::span(&newest_buffer_, 1)); }};
  std::vector<Value> receivers_;
  Roots receiver_roots_{[this] { return std::as_bytes(gather_receivers()); }};
  std::unordered_set<const Attribute*> warned_of_;
  bool has_warned_of_input_ = false;
  std::string scratch_;
  std::optional<RuntimeError> error_;
};

}  // namespace cool::interp
