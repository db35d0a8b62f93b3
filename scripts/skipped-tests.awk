# Reads CTest's log, and says in one line which tests were skipped and how to run them.
# GoogleTest prints the reason for a skip on the line after "FILE:LINE: Skipped".

function tests(n) { return n == 1 ? "1 test" : n " tests" }

is_reason && / is missing/ {
  ++lacking
  if (!seen[$1]++) tools = tools (tools == "" ? "" : ", ") $1
}
is_reason && !/ is missing/ { ++unsanitized }
{ is_reason = /:[0-9]+: Skipped$/ }

END {
  if (lacking)
    line = tests(lacking) " for lack of " tools " (run `scripts/setup --ci`, then test again)"
  if (unsanitized)
    line = line (lacking ? ", and " : "") tests(unsanitized) " unsuited to the sanitizers (run `scripts/test`)"
  print (line == "" ? "No test was skipped." : "Skipped " line ".")
}
