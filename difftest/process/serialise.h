// Requests and trials as bytes, between two processes of one program. Each type lists its fields
// once, for both directions.
#pragma once

#include <cstring>
#include <type_traits>

#include "difftest/trial/trial.h"

namespace cool::difftest {

// What a worker sends back.
struct Reply {
  Trial trial = {};
  std::string file_error = {};  // a FileError's message, in place of the trial
};

template <class Archive>
void serialise(Archive& archive, Behaviour& run) {
  archive(run.output, run.termination, run.words, run.place, run.detail);
}

template <class Archive>
void serialise(Archive& archive, TrialRequest& request) {
  archive(request.seed, request.generation, request.test.text, request.test.input);
  archive(request.max_steps, request.found_mistakes);
}

template <class Archive>
void serialise(Archive& archive, Reply& reply) {
  Trial& trial = reply.trial;
  archive(reply.file_error, trial.test.text, trial.test.input, trial.stage, trial.is_reducible);
  archive(trial.oracle.usage, trial.oracle.rules, trial.oracle.unportable);
  archive(trial.verdict.kind, trial.verdict.stage, trial.verdict.symptom, trial.mistakes);
  serialise(archive, trial.oracle.behaviour);
  serialise(archive, trial.actual);
}

struct Serialiser {
  std::string bytes;

  void operator()(const auto&... fields) { (put(fields), ...); }

  void put(const std::string& text) {
    put(text.size());
    bytes += text;
  }
  template <class Plain>
  void put(const Plain& value) {
    static_assert(std::is_trivially_copyable_v<Plain>);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
};

struct Deserialiser {
  std::string_view bytes;

  void operator()(auto&... fields) { (get(fields), ...); }

  void get(std::string& text) {
    std::size_t size = 0;
    get(size);
    text = bytes.substr(0, size);
    bytes.remove_prefix(size);
  }
  template <class Plain>
  void get(Plain& value) {
    std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof value);
    bytes.remove_prefix(sizeof value);
  }
};

}  // namespace cool::difftest
