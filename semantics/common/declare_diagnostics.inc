// Declares a language's kinds of diagnostic from its table, a file of lines ERROR(Name) and
// WARNING(Name). Define DIAGNOSTICS_TABLE as the table's path, and include this file in the
// language's namespace. Each line becomes a constant `diag::Name`, and `diag::kinds` lists them
// all, so that a test can demand a program for each.

namespace diag {

#define ERROR(Name) inline constexpr DiagnosticKind Name{#Name, Severity::Error};
#define WARNING(Name) inline constexpr DiagnosticKind Name{#Name, Severity::Warning};
#include DIAGNOSTICS_TABLE
#undef ERROR
#undef WARNING

#define ERROR(Name) &(Name),
#define WARNING(Name) &(Name),
inline constexpr const DiagnosticKind* kinds[] = {
#include DIAGNOSTICS_TABLE
};
#undef ERROR
#undef WARNING

}  // namespace diag

#undef DIAGNOSTICS_TABLE
