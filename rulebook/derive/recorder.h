// Makes the document of a type derivation or of a run, in bounded memory. Whether a judgment is
// folded is decided as it begins: a call that is deep, a loop after its first turns, and more and
// more as the document grows.
#pragma once

#include "rulebook/derive/premises.h"
#include "rulebook/derive/selection.h"

namespace cool::rulebook {

class Recorder : public Observer {
 public:
  Recorder(const Program& program, System system, derivation::Where where,
           derivation::Folding folding = {}, Extent extent = Extent::Abridged);

  void begin(const OpenJudgment& judgment) override;
  void apply(const OpenJudgment& judgment) override;
  void pass_through(const OpenJudgment& judgment, const Value& result) override;
  void conclude(std::size_t depth, const Outputs& outputs) override;
  void fail(const OpenJudgment& judgment) override;
  void write(std::string_view output) override;

  // `failure` is why the innermost judgment that fails does so.
  derivation::Document finish(std::vector<SourcePtr> sources, const std::string& failure = "");

 private:
  struct Open {
    std::size_t depth;  // in the machine
    DerivedPremise self;
    std::uint16_t form;
    std::uint64_t call_depth = 0;
    std::uint64_t turn = 0;   // of a loop
    std::int64_t store = 0;   // the last that it has shown
    bool has_result = true;   // a feature has none
    bool is_written = false;  // its premises are in its node, but for a tail
    std::vector<DerivedPremise> premises = {};
    std::vector<Value> held_before = {};  // if it is folded: by each location that had a name
  };

  bool is_folding() const { return !open_.empty() && open_.back().self.node.fold; }
  bool is_innermost(const OpenJudgment& judgment) const {
    return !open_.empty() && open_.back().depth == judgment.depth;
  }
  void introduce(const OpenJudgment& root);
  void introduce_store(const OpenJudgment& root, derivation::Derivation& derivation);
  void describe_typing(const OpenJudgment& judgment, Open& open);
  void describe_evaluation(const OpenJudgment& judgment, Open& open);
  bool deserves_folding(const OpenJudgment& judgment, const Open& open) const;
  void write_premises(const OpenJudgment& judgment, const Attempt& attempt);
  void end_fold(Open& open, const Value& S);
  void close();

  const Program& program_;
  System system_;
  Selection selection_;
  derivation::Folding folding_;
  derivation::Document document_;
  DisplayNames names_{document_, program_.book};

  std::vector<Open> open_;
  std::vector<std::uint64_t> numbers_;  // of the machine's open judgments, by depth
  std::uint64_t count_ = 0;
  std::uint64_t shown_ = 0;
  bool next_restates_ = false;  // an auxiliary rule has applied
  std::string feature_;         // that is being checked, as Class.name
  int type_environments_ = 0;
  std::string output_;  // that no node has yet
  std::size_t output_size_ = 0;
};

}  // namespace cool::rulebook
