// The faults that a source file can have in any language, so that every lexer reports them alike.
#pragma once

#include <array>
#include <functional>

#include "support/diagnostics/diagnostic.h"

namespace cool {

namespace diag {
inline constexpr DiagnosticKind FileTooLarge{"FileTooLarge"};
inline constexpr DiagnosticKind BinaryFile{"BinaryFile"};
inline constexpr DiagnosticKind StrayCharacter{"StrayCharacter"};
inline constexpr DiagnosticKind NestedTooDeeply{"NestedTooDeeply"};
inline constexpr std::array source_kinds{&FileTooLarge, &BinaryFile, &StrayCharacter,
                                         &NestedTooDeeply};
}  // namespace diag

// Reports and returns true if the file is too large, or binary. Comments and strings may hold any
// bytes, so a file is binary only if `lex` also finds fault with it.
bool refuse_if_not_source(const Source& source, Diagnostics& diagnostics,
                          const std::function<void(Diagnostics&)>& lex);

// Reports the character that starts `span`, by name if word processors put it into programs.
Diagnostic& report_stray_character(Span span, Diagnostics& diagnostics);

void report_nested_too_deeply(Span span, Diagnostics& diagnostics);

}  // namespace cool
