// The kinds of message about a KOOL program, beside those of support/diagnostics/source_errors.h.
#pragma once

#include <array>

#include "support/diagnostics/diagnostic.h"

namespace cool::kool::fault {

inline constexpr DiagnosticKind UnclosedComment{"UnclosedComment"};
inline constexpr DiagnosticKind UnclosedString{"UnclosedString"};
inline constexpr DiagnosticKind BadEscape{"BadEscape"};
inline constexpr DiagnosticKind Syntax{"Syntax"};
inline constexpr DiagnosticKind MisplacedDeclaration{"MisplacedDeclaration"};
inline constexpr DiagnosticKind DuplicateClass{"DuplicateClass"};
inline constexpr DiagnosticKind InheritanceCycle{"InheritanceCycle"};
inline constexpr DiagnosticKind UndeclaredClass{"UndeclaredClass"};
inline constexpr DiagnosticKind DuplicateMember{"DuplicateMember"};
inline constexpr DiagnosticKind UndeclaredMember{"UndeclaredMember"};
inline constexpr DiagnosticKind UsedBeforeDeclared{"UsedBeforeDeclared"};
inline constexpr DiagnosticKind NoConstructor{"NoConstructor"};
inline constexpr DiagnosticKind NoMain{"NoMain"};
inline constexpr DiagnosticKind BadOverride{"BadOverride"};
inline constexpr DiagnosticKind NotASubtype{"NotASubtype"};
inline constexpr DiagnosticKind WrongType{"WrongType"};
inline constexpr DiagnosticKind UnequalTypes{"UnequalTypes"};
inline constexpr DiagnosticKind ArgumentCount{"ArgumentCount"};
inline constexpr DiagnosticKind NotAssignable{"NotAssignable"};
inline constexpr DiagnosticKind IncompatibleCast{"IncompatibleCast"};
inline constexpr DiagnosticKind MisplacedReturn{"MisplacedReturn"};
inline constexpr DiagnosticKind NeverAnInstance{"NeverAnInstance", Severity::Warning};

inline constexpr std::array kinds{&UnclosedComment,  &UnclosedString,       &BadEscape,
                                  &Syntax,           &MisplacedDeclaration, &DuplicateClass,
                                  &InheritanceCycle, &UndeclaredClass,      &DuplicateMember,
                                  &UndeclaredMember, &UsedBeforeDeclared,   &NoConstructor,
                                  &NoMain,           &BadOverride,          &NotASubtype,
                                  &WrongType,        &UnequalTypes,         &ArgumentCount,
                                  &NotAssignable,    &IncompatibleCast,     &MisplacedReturn,
                                  &NeverAnInstance};

}  // namespace cool::kool::fault
