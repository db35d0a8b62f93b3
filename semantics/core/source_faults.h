// The faults that a source file can have in any language, so that every lexer reports them alike.
#pragma once

#include <array>

#include "semantics/core/diagnostic.h"

namespace cool {

namespace diag {
inline constexpr DiagnosticKind FileTooLarge{"FileTooLarge"};
inline constexpr DiagnosticKind BinaryFile{"BinaryFile"};
inline constexpr DiagnosticKind StrayCharacter{"StrayCharacter"};
inline constexpr DiagnosticKind NestedTooDeeply{"NestedTooDeeply"};
inline constexpr std::array source_kinds{&FileTooLarge, &BinaryFile, &StrayCharacter,
                                         &NestedTooDeeply};
}  // namespace diag

// Each reports and returns true if the file has the fault. Comments and strings may hold any
// bytes, so ask whether a file is binary only once it has failed to lex.
bool refuse_if_too_large(const Source& source, Diagnostics& diagnostics);
bool refuse_if_binary(const Source& source, Diagnostics& diagnostics);

// Reports the character that starts `span`, by name if word processors put it into programs.
Diagnostic& report_stray_character(Span span, Diagnostics& diagnostics);

void report_nested_too_deeply(Span span, Diagnostics& diagnostics);

}  // namespace cool
