// The features of Cool that an unfinished compiler may lack. What none of them covers is the core,
// which every program uses: classes, `main`, blocks, Int and Bool constants, `self` and `out_int`.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cool::difftest {

enum class LanguageFeature : std::uint8_t {
#define FEATURE(Identifier, name, Whole, description, definition) Identifier,
#include "difftest/features/features.def"
#undef FEATURE
};

struct FeatureEntry {
  LanguageFeature feature;
  std::string_view name;
  LanguageFeature whole;  // itself, unless it is part of another
  std::string_view description;
  std::string_view definition;  // the manual's rule or section

  bool is_part() const { return whole != feature; }
};

inline constexpr std::array feature_table{
#define FEATURE(Identifier, name, Whole, description, definition) \
  FeatureEntry{LanguageFeature::Identifier, name, LanguageFeature::Whole, description, definition},
#include "difftest/features/features.def"
#undef FEATURE
};

constexpr const FeatureEntry& entry_of(LanguageFeature feature) {
  return feature_table[static_cast<std::size_t>(feature)];
}

// A set that has a part also has its whole.
class FeatureSet {
 public:
  FeatureSet() = default;
  FeatureSet(std::initializer_list<LanguageFeature> features);
  static FeatureSet all();

  bool has(LanguageFeature feature) const { return bits_[static_cast<std::size_t>(feature)]; }
  bool includes(const FeatureSet& other) const { return (other.bits_ & ~bits_).none(); }
  bool operator==(const FeatureSet&) const = default;

  void add(LanguageFeature feature);
  void add_with_parts(LanguageFeature feature);
  void remove(LanguageFeature feature);  // and its parts

  // In the order of the table, and without a whole if one of its parts is there.
  std::vector<LanguageFeature> most_specific() const;

  // The last of those.
  std::optional<LanguageFeature> most_advanced() const;

  // What to remove from `all()` to get this set.
  std::vector<LanguageFeature> left_out() const;

 private:
  std::bitset<feature_table.size()> bits_;
};

// Of a list such as "case,while". Throws UsageError at a name that is not in the table.
std::vector<LanguageFeature> parse_features(std::string_view names);

std::string join_names(const std::vector<LanguageFeature>& features, std::string_view separator);

// What `cool-diff features` prints.
std::string list_features();

}  // namespace cool::difftest
